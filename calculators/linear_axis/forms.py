"""The inputs of the linear axis calculator."""

from calculators.common.forms import shared
from calculators.common.forms.base import Group
from calculators.common.forms.fields import ChoiceField, CurveField, GearRatioField, QuantityField
from core import ranges
from core.axis.inputs import TORQUE_TYPES, Inputs

_STEP_ANGLES = {
    f"{angle}{unit}": steps
    for angle, steps in (("1.8", "200"), ("0.9", "400"))
    for unit in ("", "°", "deg", " deg")
}
_STEP_FRACTIONS = {f"1/{2**power}": str(2**power) for power in range(9)}


class LinearAxisForm(shared.ScrewFields, shared.FrictionFields, shared.ShaftFields):
    inputs = Inputs
    groups = (
        Group(
            "",
            (
                "screw",
                "mass",
                "incline",
                "linear_speed",
                "acceleration_time",
                "travel",
                "dwell_time",
            ),
        ),
        Group("Lead and friction", ("lead", "efficiency", "friction", "nut", "lubrication")),
        Group(
            "Motor",
            (
                "motor_torque",
                "motor_torque_type",
                "motor_curve",
                "motor_rated_torque",
                "motor_inertia",
            ),
        ),
        Group("Guides and process", ("guide_friction", "guide_drag", "process_force")),
        Group("Power off", ("must_hold", "detent_torque", "brake_torque")),
        Group("Stepper", ("steps_per_turn", "microsteps", "max_step_rate")),
        Group(
            "Drive train",
            ("screws", "screw_length", "gear_ratio", "gear_efficiency", "coupling_inertia"),
        ),
        shared.SUPPORT,
        Group("Sliding nut", ("nut_length", "pressure_limit", "nut_yield_strength")),
        Group(
            "Ball nut",
            ("dynamic_rating", "static_rating", "load_factor", "required_life", "dn_limit"),
        ),
        Group("Thread", (*shared.THREAD_DETAILS, *shared.OWN_PROFILE.names)),
        shared.MATERIAL,
    )

    mass = QuantityField(ranges.MASS, "Moving mass", "m", "Everything that the nut moves.")
    incline = QuantityField(
        ranges.INCLINE, "Incline", "theta", "0 is horizontal, 90 vertical; the words work too.",
        words={"horizontal": "0deg", "vertical": "90deg"},
    )  # fmt: skip
    linear_speed = QuantityField(ranges.SPEED, "Linear speed", "v", "The top speed of the move.")
    acceleration_time = QuantityField(
        ranges.RAMP_TIME,
        "Acceleration time",
        "t_a",
        "From rest to top speed; stopping takes the same.",
    )
    travel = QuantityField(ranges.LENGTH, "Travel", "x", "One way.")
    dwell_time = QuantityField(
        ranges.DWELL_TIME, "Dwell", "t_d", "The pause after each move; none if empty."
    )
    efficiency = shared.EFFICIENCY

    guide_friction = QuantityField(
        ranges.BEARING_FRICTION, "Guide friction", "mu_g", "Coefficient of the rails or ways."
    )
    guide_drag = QuantityField(
        ranges.EXTRA_FORCE, "Guide drag", "F_drag", "Seals, preload and cable chain."
    )
    process_force = QuantityField(
        ranges.EXTRA_FORCE, "Process force", "F_p", "Cutting or pushing, against the motion."
    )

    motor_torque = QuantityField(
        ranges.TORQUE, "Motor torque", "T_m", "The most that it gives at your speed."
    )
    motor_torque_type = ChoiceField(
        TORQUE_TYPES,
        "That figure is",
        "A stepper's headline figure is its holding torque.",
        blank="Not stated",
    )
    motor_curve = CurveField(
        "Torque-speed curve",
        "Paste two columns, rpm then torque. Units in a header row beat the menu.",
    )
    motor_rated_torque = QuantityField(
        ranges.TORQUE, "Rated torque", "T_rated", "A servo's continuous torque."
    )
    motor_inertia = QuantityField(
        ranges.INERTIA, "Rotor inertia", "J_M", "From the motor's data sheet."
    )

    must_hold = shared.MUST_HOLD
    detent_torque = QuantityField(
        ranges.EXTRA_TORQUE, "Detent torque", "T_det", "What an unpowered stepper resists."
    )
    brake_torque = QuantityField(
        ranges.EXTRA_TORQUE, "Brake torque", "T_brake", "Of a power-off brake on the motor shaft."
    )

    steps_per_turn = QuantityField(
        ranges.STEPS,
        "Steps per turn",
        "N_full",
        "200 for a 1.8° motor, 400 for 0.9°.",
        words=_STEP_ANGLES,
    )
    microsteps = QuantityField(
        ranges.MICROSTEPS,
        "Microsteps",
        "N_micro",
        "As set on the driver: 16 for 1/16.",
        words=_STEP_FRACTIONS,
    )
    max_step_rate = QuantityField(
        ranges.STEP_RATE, "Top step rate", "f_max", "The fastest that the controller pulses."
    )

    screws = QuantityField(
        ranges.SCREWS, "Screws", "N_s", "On this one motor, sharing the load equally."
    )
    screw_length = QuantityField(ranges.SPAN, "Screw length", "l_s", "End to end, for its inertia.")
    gear_ratio = GearRatioField(
        ranges.GEAR_RATIO, "Gear or belt ratio", "i", "Motor turns per screw turn: 3, or 60:20."
    )
    gear_efficiency = QuantityField(
        ranges.EFFICIENCY, "Gear efficiency", "eta_g", "Of the gearbox or belt."
    )
    coupling_inertia = QuantityField(
        ranges.EXTRA_INERTIA,
        "Coupling inertia",
        "J_c",
        "All couplings and pulleys that turn with the screws.",
    )

    nut_length = shared.NUT_LENGTH
    pressure_limit = shared.PRESSURE_LIMIT
    nut_yield_strength = shared.NUT_YIELD_STRENGTH
    dynamic_rating = QuantityField(
        ranges.LOAD, "Dynamic rating", "C_a", "For a million revolutions, from the data sheet."
    )
    static_rating = shared.STATIC_RATING
    load_factor = QuantityField(
        ranges.FACTOR, "Load factor", "f_w", "THK: 1–1.2 to 0.25 m/s, 1.2–1.5 to 1 m/s."
    )
    required_life = QuantityField(
        ranges.LIFE, "Life required", "t_req", "Hours of running this cycle."
    )
    dn_limit = shared.DN_LIMIT
