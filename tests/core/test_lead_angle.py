from math import degrees, radians

import pytest
from hypothesis import given

from core.errors import InputError
from core.lead_angle import Inputs, calculate
from tests.support.strategies import screws


@pytest.mark.parametrize(
    ("name", "angle", "locking"),
    [("Tr8x2", 5.197, 0.088), ("Tr8x4", 10.309, 0.176), ("Tr8x8", 19.991, 0.351)],
)
def test_printer_screws(name, angle, locking):
    result = calculate(Inputs(screw=name, friction=0.15))
    assert degrees(result["lead_angle"]) == pytest.approx(angle, abs=5e-4)
    assert degrees(result["helix_angle"]) == pytest.approx(90 - angle, abs=5e-4)
    assert result["locking_friction"] == pytest.approx(locking, abs=5e-4)
    assert result["self_locking"] is (locking < 0.15)


@given(screws())
def test_solving_for_each_unknown_round_trips(screw):
    first = calculate(Inputs(**screw))
    angle, lead, d_2 = first["lead_angle"], first["lead"], first["pitch_diameter"]
    without_pitch = {name: value for name, value in screw.items() if name != "pitch"}
    for known in (screw, without_pitch, {"pitch_diameter": d_2}):
        solved = calculate(Inputs(solve_for="lead", lead_angle=angle, **known))
        assert (solved["lead"], solved["pitch_diameter"]) == pytest.approx((lead, d_2))
    for known in (screw, {"lead": lead}):
        solved = calculate(Inputs(solve_for="pitch_diameter", lead_angle=angle, **known))
        assert solved["pitch_diameter"] == pytest.approx(d_2)


def test_a_solved_lead_that_fits_no_whole_number_of_starts_says_so():
    result = calculate(Inputs(solve_for="lead", screw="Tr20x4", lead_angle=radians(5)))
    assert result["lead"] == pytest.approx(0.004947, rel=1e-3)
    assert any("another pitch" in str(warning.text) for warning in result.warnings)


def test_a_major_diameter_needs_a_form():
    with pytest.raises(InputError, match=r"^thread:"):
        calculate(Inputs(lead=0.004, major_diameter=0.02))
