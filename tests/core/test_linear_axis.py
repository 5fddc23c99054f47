from math import pi, sin

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.linear_axis import Inputs, calculate
from core.reading.motor_curve import read_motor_curve
from tests.support.strategies import screws, spread

G = 9.80665
LIFT = {
    "screw": "SFU1605", "efficiency": 0.9, "mass": 15, "incline": pi / 2, "linear_speed": 0.05,
    "acceleration_time": 0.1, "travel": 0.15, "screw_length": 0.3, "motor_inertia": 3e-5,
}  # fmt: skip
IDEAL_TORQUE = 15 * G * 0.005 / (2 * pi)


def run(**changes):
    return calculate(Inputs(**LIFT | changes))


@given(
    screws(),
    spread(0.1, 500),
    st.floats(0.01, pi / 2),
    spread(0.01, 1),
    spread(0.005, 2),
    spread(0.2, 5),
)
def test_a_frictionless_cycle_takes_no_net_work(screw, mass, incline, speed, travel, ratio):
    model = run(
        **screw, screw=None, efficiency=None, friction=0, mass=mass, incline=incline,
        linear_speed=speed, travel=travel, gear_ratio=ratio,
    ).model  # fmt: skip
    work = [
        phase.torque
        * phase.direction
        * 2
        * pi
        * model.move.motor_speed
        * phase.time
        / (1 + abs(phase.ramp))
        for phase in model.duty.moving
    ]
    assert sum(work[:3]) == pytest.approx(mass * G * sin(incline) * travel, rel=1e-6)
    assert sum(work) == pytest.approx(0, abs=1e-9 * sum(map(abs, work)))


def test_raising_divides_by_efficiency_and_lowering_multiplies():
    steady = [phase.torque for phase in run().model.duty.moving if not phase.ramp]
    assert steady == pytest.approx([IDEAL_TORQUE / 0.9, IDEAL_TORQUE * (2 - 1 / 0.9)])


def test_a_self_locking_screw_is_wound_down():
    result = run(screw=None, lead=0.005, efficiency=0.4, gear_ratio=2, gear_efficiency=0.8)
    assert result.model.duty.moving[4].torque == pytest.approx(-0.5 * IDEAL_TORQUE / (2 * 0.8))
    assert result.checks["holding"].status == "warn"


def test_a_short_move_is_triangular():
    result = run(travel=0.002)  # 0.5 m/s² over 1 mm
    assert result["top_speed"] == pytest.approx((2 * 0.5 * 0.001) ** 0.5)
    assert result["cycle_time"] == pytest.approx(4 * (2 * 0.001 / 0.5) ** 0.5)


def test_screws_share_the_force_but_not_the_torque():
    one, two = run(), run(screws=2)
    assert two["screw_force"] == pytest.approx(15 * (G + 0.5) / 2)
    assert two["steady_torque"] == one["steady_torque"]
    assert two["life_revolutions"] == pytest.approx(8 * one["life_revolutions"])


def test_equal_loads_both_ways_shorten_the_life():
    result = run(incline=0, guide_drag=100)
    assert result["life_revolutions"] == pytest.approx(result["life_one_direction"] * 2**-0.9)


def test_the_motor_holds_the_load_through_a_dwell():
    assert run(dwell_time=1e6)["rms_torque"] == pytest.approx(
        IDEAL_TORQUE * (2 - 1 / 0.9), rel=1e-4
    )


@pytest.mark.parametrize(
    ("changes", "holds", "status"),
    [
        ({}, False, "warn"),
        ({"must_hold": "yes"}, False, "fail"),
        ({"detent_torque": 0.11}, True, "warn"),
        ({"brake_torque": 0.139}, True, "pass"),  # a quarter above the pull at 95%
        ({"brake_torque": 0.12}, True, "warn"),
        ({"screw": "Tr8x8", "efficiency": 0.35}, False, "warn"),
        ({"brake_torque": 0.05}, False, "fail"),
        ({"incline": 0}, True, "not_checked"),
        ({"incline": 0, "must_hold": "yes"}, True, "pass"),
        (
            {"screw": "Tr8x2", "efficiency": None, "nut": "bronze", "lubrication": "dry"},
            True,
            "pass",
        ),
        (
            {"screw": "Tr8x4", "efficiency": None, "nut": "bronze", "lubrication": "dry"},
            False,
            "warn",
        ),
    ],
)
def test_power_off(changes, holds, status):
    result = run(**changes)
    assert (result["holds_load"], result.checks["holding"].status) == (holds, status)


@pytest.mark.parametrize(
    ("curve", "status"),
    [
        ("0,1\n900,0.5", "pass"),
        ("0,1\n300,0.05\n900,1", "fail"),
        ("0,5\n599,5", "fail"),
        ("700,5\n900,5", "warn"),
    ],
)
def test_against_a_curve_at_600_rpm(curve, status):
    assert run(motor_curve=read_motor_curve(curve).curve).checks["motor_torque"].status == status


@pytest.mark.parametrize(
    "doubt",
    [
        {"motor_torque_type": "holding"},
        {"steps_per_turn": 200},
        {"motor_inertia": None},
        {"acceleration_time": None},
    ],
)
def test_a_doubtful_motor_figure_is_no_pass(doubt):
    assert run(motor_torque=1).checks["motor_torque"].status == "pass"
    assert run(motor_torque=1, **doubt).checks["motor_torque"].status == "warn"


def test_with_a_curve_and_a_figure_the_weaker_counts():
    strong, weak = (read_motor_curve(f"0,{t}\n900,{t}").curve for t in (2, 0.1))
    for curve, figure in ((strong, 0.1), (weak, 2)):
        assert run(motor_curve=curve, motor_torque=figure).checks["motor_torque"].status == "fail"


def test_travel_beyond_the_screw_is_doubted():
    assert "travel" in [warning.about for warning in run(travel=0.9).warnings]
