"""The Find menu."""

from calculators.common.declaration.asking import Ask, limit_of

ASKS = (
    Ask(
        "effort",
        "The motor's power, or hand force",
        means={},
        prefers={"total_torque": "total_power", "input_torque": "total_power"},
    ),
    Ask("", "The torque, or hand force"),
    Ask(
        "most_load",
        "The most load that it bears",
        ("screw", "jacks", "linear_speed", "nut", "nut_length", "length", "support", "load"),
        limit_of("load"),
        needs=("screw",),
    ),
    Ask(
        "wheel_for_pull",
        "The size of handwheel",
        ("screw", "load", "gear_ratio", "gear_efficiency", "nut", "handle_length"),
        {"vary": "handle_length", "until": "handle_force"},
        needs=("screw", "load"),
        example={
            "screw": "Tr40x7",
            "load": "30kN",
            "gear_ratio": "4",
            "gear_efficiency": "90%",
            "equals": "200N",
        },
    ),
    Ask(
        "stroke_time",
        "The time for a stroke",
        ("screw", "stroke", "gear_ratio", "input_speed", "linear_speed"),
    ),
    Ask(
        "longest_span",
        "The longest span",
        ("screw", "load", "jacks", "support", "length"),
        limit_of("length"),
        needs=("screw", "load", "support"),
    ),
)
