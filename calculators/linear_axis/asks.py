"""The Find menu."""

from calculators.common.declaration.asking import Ask, limit_of

ASKS = (
    Ask("", "The motor's torque"),
    Ask(
        "steps_per_mm",
        "Steps per mm",
        ("screw", "lead", "steps_per_turn", "microsteps", "gear_ratio"),
        example={"screw": "Tr8x8", "steps_per_turn": "200", "microsteps": "16"},
        question="What are my steps per mm?",
    ),
    Ask(
        "top_speed_passing",
        "The fastest that it can move",
        (
            "screw",
            "mass",
            "incline",
            "acceleration_time",
            "motor_torque",
            "length",
            "support",
            "linear_speed",
        ),
        limit_of("linear_speed"),
        needs=("screw", "mass", "length", "support"),
    ),
    Ask(
        "most_mass",
        "The most mass that it moves",
        ("screw", "incline", "linear_speed", "acceleration_time", "motor_torque", "mass"),
        limit_of("mass"),
        needs=("screw", "linear_speed", "acceleration_time"),
    ),
    Ask(
        "required_brake_torque",
        "The brake that it needs",
        ("screw", "mass", "incline", "nut"),
        needs=("screw", "mass", "incline"),
    ),
)
