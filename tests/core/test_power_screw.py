from math import pi

import pytest
from hypothesis import given

from core import lead_angle, lead_screw_torque, linear_axis
from core.errors import InputError, JammedScrew
from core.mechanics.wear import pressure_limit
from core.power_screw import Inputs, calculate
from tests.support.strategies import collars, frictions, loads, screws, shafts

JACK = {"thread": "square", "major_diameter": 0.032, "pitch": 0.004, "friction": 0.08, "load": 6400}


def run(**inputs):
    return calculate(Inputs(**inputs))


@given(screws(), frictions, collars, loads)
def test_efficiency_is_a_share(screw, friction, collar, load):
    result = run(**screw, **friction, **collar, load=load)
    assert 0 < result["total_efficiency"] <= result["efficiency"] <= 1
    work_in = 2 * pi * result["raise_torque"]
    assert result["total_efficiency"] == pytest.approx(load * result["lead"] / work_in)


@given(screws(), loads)
def test_without_friction_work_is_conserved(screw, load):
    result = run(**screw, friction=0, load=load)
    assert 2 * pi * result["raise_torque"] == pytest.approx(load * screw["pitch"] * screw["starts"])
    assert result["lower_torque"] == pytest.approx(-result["raise_torque"])
    assert result["efficiency"] == result["backdrive_efficiency"] == 1


@given(screws(), frictions, collars, loads)
def test_locking_agrees_with_the_sign_of_the_lowering_torque(screw, friction, collar, load):
    result = run(**screw, **friction, **collar, load=load)
    assert result["self_locking"] == (result["thread_lower_torque"] > 0)
    assert result["holds_load"] == (result["backdrive_torque"] == 0)


@given(screws(), frictions, collars, loads)
def test_load_to_torque_to_load(screw, friction, collar, load):
    torque = run(**screw, **friction, **collar, load=load)["raise_torque"]
    back = run(**screw, **friction, **collar, solve_for="load", torque=torque)
    assert back["load"] == pytest.approx(load)


@given(screws(), frictions, shafts, loads)
def test_all_calculators_agree_on_one_screw(screw, friction, shaft, load):
    jack = run(**screw, **friction, **shaft, load=load)
    angle = lead_angle.calculate(lead_angle.Inputs(**screw, **friction))
    drive = lead_screw_torque.calculate(
        lead_screw_torque.Inputs(**screw, **friction, **shaft, load=load)
    )
    lift = {"mass": load / 9.80665, "incline": pi / 2, "linear_speed": 0.01}
    axis = linear_axis.calculate(linear_axis.Inputs(**screw, **friction, **shaft, **lift))
    for other in (angle, drive, axis):
        for name in ("lead_angle", "root_diameter", "efficiency", "self_locking"):
            assert other[name] == jack[name]
    for other, torque in ((drive, "required_torque"), (axis, "steady_torque")):
        assert other[torque] == pytest.approx(jack["raise_torque"])
        for name in ("backdrive_torque", "critical_speed", "buckling_load", "von_mises_stress"):
            assert other[name] == pytest.approx(jack[name])


def test_a_jammed_screw_is_an_error():
    with pytest.raises(JammedScrew, match=r"^friction:"):
        run(thread="acme", lead=0.2, pitch_diameter=0.01, friction=0.3, load=100)


@pytest.mark.parametrize(
    ("model", "diameter"), [("uniform-wear", 0.06), ("uniform-pressure", 0.0622222)]
)
def test_collar_models(model, diameter):
    ring = {"collar_outer_diameter": 0.08, "collar_inner_diameter": 0.04, "collar_model": model}
    result = run(**JACK, **ring, collar_friction=0.1)
    assert result["collar_torque"] == pytest.approx(6400 * 0.1 * diameter / 2, rel=1e-5)


@pytest.mark.parametrize(
    ("collar", "name"),
    [
        ({"collar_friction": 0.1}, "collar_diameter"),
        ({"collar_diameter": 0.04}, "collar_friction"),
        ({"collar_friction": 0.1, "collar_outer_diameter": 0.04}, "collar_inner_diameter"),
        ({"collar_outer_diameter": 0.04, "collar_inner_diameter": 0.05}, "collar_inner_diameter"),
    ],
)
def test_half_a_collar_is_not_left_out_quietly(collar, name):
    with pytest.raises(InputError, match=f"^{name}:"):
        run(**JACK, **collar)


def test_holding_by_the_collar_alone_is_a_caution():
    result = run(**JACK, starts=2, collar_friction=0.08, collar_diameter=0.04, must_hold="yes")
    assert (result["self_locking"], result["holds_load"]) == (False, True)
    assert result.checks["holding"].status == "warn"


def test_stripping_of_a_square_thread():
    result = run(**JACK, nut_length=0.04)  # ten teeth, each 2 mm wide
    assert result["screw_shear_stress"] == pytest.approx(6400 / (pi * 28 * 20) * 1e6)
    assert result["nut_shear_stress"] == pytest.approx(6400 / (pi * 32 * 20) * 1e6)


@pytest.mark.parametrize(
    ("megapascals", "status"), [(14.9, "pass"), (15.1, "warn"), (25.1, "fail")]
)
def test_bronze_at_hand_speeds(megapascals, status):
    load = megapascals * pi * 30 * 2 * 10
    result = run(**JACK | {"load": load}, nut="bronze", nut_length=0.04)
    assert result.checks["nut_pressure"].status == status


def test_allowed_pressure_follows_shigleys_rows():
    rows = {0.05: (11.0e6, 17.2e6), 0.15: (5.5e6, 9.7e6), 0.25: (1.0e6, 1.7e6)}
    for speed, limits in rows.items():
        assert pressure_limit("bronze", speed)[:2] == pytest.approx(limits)


def test_sliding_speed_matches_thks_example():
    screw = {"thread": "trapezoidal", "major_diameter": 0.032, "pitch": 0.006}
    result = run(**screw, friction=0.1, load=1080, speed=500 / 60)
    assert result["sliding_speed"] * 60 == pytest.approx(45.6, rel=2e-3)


def test_wear_by_archard():
    # 3.395 MPa over 25 turns of 94.33 mm wears 8.007e-6 mm a stroke, of the 0.4 mm allowed.
    result = run(**JACK, nut_length=0.04, stroke=0.1, wear_rate=1e-15)
    assert result["wear_life"] == pytest.approx(0.4 / 8.007e-6, rel=1e-3)


def test_no_pv_limit_or_wear_rate_is_made_up():
    result = run(**JACK, nut="brass", nut_length=0.04, stroke=0.1, speed=1)
    assert "wear_life" not in result
    assert {result.checks[name].status for name in ("pv", "wear_life")} == {"not_checked"}


def test_no_nut_is_excused_a_pressure_beyond_bronze():
    result = run(screw="Tr20x4", load=10_000, nut="nylon", lubrication="dry", nut_length=0.01)
    assert result.checks["nut_pressure"].status == "fail"


def test_an_effort_is_checked_at_the_most_load_that_it_can_give():
    press = {
        "screw": "Tr20x4",
        "solve_for": "load",
        "torque": 30,
        "length": 0.44,
        "support": "simple-simple",
    }
    ranged, slippery = run(**press, nut="bronze", lubrication="oiled"), run(**press, friction=0.10)
    assert ranged["load"] < ranged["load_high"] == pytest.approx(slippery["load"])
    assert ranged["von_mises_stress"] == pytest.approx(slippery["von_mises_stress"])
    assert ranged.checks["buckling"].status == "fail"


def test_the_brake_holds_the_most_load_that_an_effort_can_raise():
    lift = {"screw": "Tr8x8", "solve_for": "load", "torque": 1}
    ranged, slippery = run(**lift, nut="bronze", lubrication="oiled"), run(**lift, friction=0.10)
    assert ranged["backdrive_torque"] == pytest.approx(slippery["backdrive_torque"])
    assert ranged["raise_torque_low"] == pytest.approx(1)


def test_a_depth_that_does_not_suit_the_pitch_is_doubted():
    starts_left_out = JACK | {"pitch": None, "lead": 0.008, "root_diameter": 0.028}
    assert [warning.about for warning in run(**starts_left_out).warnings] == ["root_diameter"]
    assert not run(**starts_left_out, starts=2).warnings
