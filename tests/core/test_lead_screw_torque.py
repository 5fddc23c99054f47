import subprocess
import sys
from math import nan, pi

import pytest

from core.errors import InputError
from core.lead_screw_torque import Inputs, calculate

SHAFT = {"root_diameter": 0.01, "length": 0.5, "support": "simple-simple"}


def run(**changes):
    return calculate(Inputs(**{"load": 1000, "lead": 0.005, "efficiency": 0.35} | changes))


def test_the_engine_needs_no_django():
    modules = "core.lead_angle, core.power_screw, core.linear_axis, core.screw_selector"
    code = f"import sys, {modules}; sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_three_inputs_give_a_torque_and_claim_no_check():
    result = run()
    assert result["required_torque"] == pytest.approx(5 / (2 * pi * 0.35))
    assert "critical_speed" not in result
    assert result.verdict.status == "not_checked"


@pytest.mark.parametrize(
    ("name", "value"),
    [("load", -1), ("load", nan), ("load", None), ("efficiency", 1.2), ("efficiency", None),
     ("support", "glued"), ("starts", 1.5), ("service_factor", 0.5), ("screw", "banana")],
)  # fmt: skip
def test_bad_input_is_named(name, value):
    with pytest.raises(InputError) as caught:
        run(**{name: value})
    assert caught.value.name == name


def test_an_entered_efficiency_never_earns_a_pass_for_holding():
    assert run()["self_locking"]
    assert run().checks["holding"].status == "not_checked"
    assert run(must_hold="yes").checks["holding"].status == "warn"
    assert run(lead=None, screw="Tr8x8").checks["holding"].status == "warn"


def test_back_drive_torque_from_an_efficiency():
    result = run(efficiency=0.8, must_hold="yes")
    assert result["backdrive_torque"] == pytest.approx(5 * 0.75 / (2 * pi))
    assert result.verdict.governing.name == "holding"
    assert result.verdict.status == "fail"


def test_a_friction_range_sizes_at_the_top_and_holds_at_the_bottom():
    screw = {"lead": None, "efficiency": None, "screw": "Tr8x4"}
    ranged = run(**screw, nut="bronze", lubrication="dry")
    assert ranged["required_torque"] == run(**screw, friction=0.23)["required_torque"]
    assert ranged["backdrive_torque"] == run(**screw, friction=0.15)["backdrive_torque"] > 0
    assert any("changes inside" in str(warning.text) for warning in ranged.warnings)


@pytest.mark.parametrize(("friction", "status"), [(0.08, "warn"), (0.1, "warn"), (0.12, "pass")])
def test_one_friction_value_must_clear_locking_by_a_quarter(friction, status):
    result = run(lead=None, efficiency=None, screw="Tr8x2", friction=friction)
    assert result.checks["holding"].status == status


@pytest.mark.parametrize(
    ("support", "speed_factor"),
    [("fixed-free", 4.3), ("simple-simple", 12.1), ("fixed-simple", 18.9), ("fixed-fixed", 27.4)],
)
def test_critical_speed_matches_the_nbs_catalogue(support, speed_factor):
    result = run(**SHAFT | {"support": support}, elastic_modulus=206e9)
    assert result["critical_speed"] * 60 == pytest.approx(
        speed_factor * 10 / 500**2 * 1e7, rel=3e-3
    )


def test_johnson_meets_euler_at_half_the_yield_load():
    yield_load, transition = 370e6 * pi * 0.01**2 / 4, 0.0025 * pi * (2 * 200e9 / 370e6) ** 0.5
    for factor, theory in ((0.9999, "Johnson"), (1.0001, "Euler")):
        result = run(**SHAFT | {"length": transition * factor})
        assert result["buckling_load"] == pytest.approx(yield_load / 2, rel=1e-3)
        assert theory in str(result.checks["buckling"].message)


def test_tension_cannot_buckle_but_can_yield():
    result = run(**SHAFT, load=40_000, load_direction="tension")
    assert result.checks["buckling"].status == "not_checked"
    assert result.checks["body_stress"].status == "fail"


def test_a_failure_says_in_numbers_what_would_fix_it():
    # Half the Euler load is 1938 N, so 3000 N needs 10·(3000/1938)^¼ mm, or 500·√(1938/3000) mm.
    assert run(**SHAFT, load=3000).checks["buckling"].advice().replace("\xa0", " ") == (
        "Needs a larger screw, with a root diameter of at least 11.2 mm, "
        "or a span of at most 401 mm, or a load of at most 1930 N."
    )


@pytest.mark.parametrize("screw", [{"lead": 0.008}, {"lead": None, "screw": "Tr8x8"}])
def test_an_implausible_motor_draws_a_warning(screw):
    assert "motor_torque" in [w.about for w in run(**screw, motor_torque=71).warnings]
    assert "motor_torque" not in [w.about for w in run(**screw, motor_torque=0.71).warnings]


@pytest.mark.parametrize(("efficiency", "doubted"), [(0.9, True), (0.3, False), (0.1, True)])
def test_an_efficiency_that_this_thread_cannot_have(efficiency, doubted):
    assert bool(run(lead=None, screw="Tr20x4", efficiency=efficiency).warnings) == doubted


def test_a_fine_thread_fails_at_its_root_as_on_the_power_screw_page():
    result = run(lead=None, efficiency=None, screw="Tr20x2", friction=0.15, load=30_000)
    assert (result.verdict.status, result.verdict.governing.name) == ("fail", "thread_root")


def test_a_ball_nuts_rating_does_not_excuse_a_sliding_nut():
    nut = {"nut": "bronze", "nut_length": 0.01, "static_rating": 40_000}
    result = run(lead=None, screw="Tr20x4", load=15_000, **nut)
    assert result.checks["nut_pressure"].status == "fail"
    assert "static_safety" not in result


def test_a_changed_ball_screw_loses_its_catalogue_rating():
    assert "static_safety" in run(screw="SFU1605", lead=0.005, efficiency=None)
    assert "static_safety" not in run(screw="SFU1605", lead=0.010, efficiency=None)
