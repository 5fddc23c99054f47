"""The Find menu."""

from calculators.common.declaration.asking import Ask, limit_of

_SHAPE = ("mechanism", "screw", "second_pitch", "second_major_diameter", "link_angle")

ASKS = (
    Ask("effort", "The hand force, or torque", means={}, prefers={"raise_torque": "handle_force"}),
    Ask("", "The torque to turn it"),
    Ask("travel_per_turn", "The travel in one turn"),
    Ask(
        "most_load",
        "The most load that it bears",
        (*_SHAPE, "nut", "nut_length", "load"),
        limit_of("load"),
        needs=("mechanism", "screw"),
    ),
    Ask(
        "handle_for_pull",
        "The handle length",
        (*_SHAPE, "load", "nut", "handle_length"),
        {"vary": "handle_length", "until": "handle_force"},
        needs=("mechanism", "screw", "load"),
        example={"mechanism": "turnbuckle", "screw": "M20", "load": "8kN", "equals": "150N"},
    ),
)
