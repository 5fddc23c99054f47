"""Applying any one suggested fix, as it is printed, makes its check pass."""

from dataclasses import replace
from math import pi

from hypothesis import given
from hypothesis import strategies as st

from core import lead_screw_torque, linear_axis, power_screw
from core.reading.motor_curve import read_motor_curve
from core.units import SYSTEMS
from tests.support.strategies import choice, collars, frictions, loads, screws, shafts, spread

systems = choice(SYSTEMS)
holding = choice([None, "yes"])


def applied(inputs, screw, name, value):
    if name not in ("root_diameter", "lead"):
        return replace(inputs, **{name: value})
    if screw.ball:
        growth = value - screw.root_diameter if name == "root_diameter" else 0
        return replace(inputs, major_diameter=screw.major_diameter + growth, **{name: value})
    if name == "root_diameter":  # a larger screw with the same thread
        return replace(inputs, major_diameter=screw.major_diameter + value - screw.root_diameter)
    same_flanks = {"pitch_diameter": screw.pitch_diameter, "major_diameter": None}
    return replace(inputs, lead=value, pitch=None, starts=None, **same_flanks)


def assert_fixes_work(module, inputs, system):
    result = module.calculate(inputs)
    for check in result.checks.values():
        if check.status == "fail" and check.name not in ("holding", "motor_torque"):
            # Cast iron that slides faster than its table may need two changes at once.
            assert check.fixes or "At that speed" in str(check.message)
        for fix in check.fixes:
            value = fix.rounded(system).value
            limits = inputs.rules()[fix.name]
            if limits.low <= value <= limits.high:
                mended = module.calculate(applied(inputs, result.model.screw, fix.name, value))
                assert mended.checks[check.name].status == "pass", (check.name, fix)


wear = st.fixed_dictionaries(
    {"nut_length": spread(0.005, 0.2), "stroke": st.just(0.2), "wear_rate": st.just(1e-15)},
    optional={
        "speed": spread(0.05, 50),
        "pv_limit": spread(5e4, 1e6),
        "required_strokes": st.integers(100, 100_000),
        "required_safety_factor": spread(1, 5),
        "nut_yield_strength": spread(3e7, 3e8),
        "body_torque": st.just("total"),
    },
)
efforts = st.one_of(
    st.fixed_dictionaries({"load": loads}),
    st.fixed_dictionaries({"solve_for": st.just("load"), "torque": spread(0.5, 2000)}),
)


@given(screws(), frictions, collars, shafts, wear, efforts, holding, systems)
def test_power_screw(screw, friction, collar, shaft, nut, effort, must_hold, system):
    inputs = power_screw.Inputs(
        **screw, **friction, **collar, **shaft, **nut, **effort, must_hold=must_hold
    )
    assert_fixes_work(power_screw, inputs, system)


drives = st.tuples(screws(), frictions).map(lambda pair: pair[0] | pair[1]) | st.just(
    {"screw": "SFU1605"}
)


@given(drives, shafts, loads, spread(0.1, 100), spread(0.1, 100), holding, systems)
def test_lead_screw_torque(drive, shaft, load, speed, motor, must_hold, system):
    job = {"load": load, "service_factor": 1.5, "speed": speed, "must_hold": must_hold}
    limits = {"motor_torque": motor, "max_motor_speed": 20, "nut_length": 0.03}
    assert_fixes_work(
        lead_screw_torque, lead_screw_torque.Inputs(**drive, **shaft, **job, **limits), system
    )


motors = st.one_of(
    st.fixed_dictionaries(
        {"motor_torque": spread(0.1, 20), "motor_torque_type": st.just("running")}
    ),
    st.just({"motor_curve": read_motor_curve("0,3\n600,2\n1500,0.5").curve}),
)


@given(
    drives, shafts, motors, spread(1, 2000), spread(0.005, 0.5), spread(0.01, 1), holding, systems
)
def test_linear_axis(drive, shaft, motor, mass, speed, ramp, must_hold, system):
    inputs = linear_axis.Inputs(
        **drive, **shaft, **motor, mass=mass, incline=pi / 3, linear_speed=speed,
        acceleration_time=ramp, travel=0.3, motor_inertia=3e-5, motor_rated_torque=1,
        steps_per_turn=200, microsteps=16, max_step_rate=30_000, required_life=7e7,
        nut_length=0.03, must_hold=must_hold,
    )  # fmt: skip
    assert_fixes_work(linear_axis, inputs, system)
