"""The Find menu."""

from calculators.common.declaration.asking import Ask, limit_of
from calculators.common.drawing import shaft
from calculators.common.forms.shared import SIZE

ASKS = (
    Ask("", "The torque to turn it", question="How much torque do I need?"),
    Ask(
        "available_thrust",
        "The load that my motor lifts",
        (*SIZE, "motor_torque", "motor_torque_type", "nut"),
        example={"screw": "Tr8x8", "motor_torque": "0.3Nm"},
        question="How much can my motor lift?",
    ),
    Ask(
        "critical_speed",
        "The speed at which it whips",
        (*SIZE, "length", "support"),
        example={"screw": "SFU1605", "length": "1000mm", "support": "fixed-simple"},
        question="How fast before it whips?",
        drawing=shaft.speed_against_span,
    ),
    Ask(
        "buckling_load",
        "The load at which it buckles",
        (*SIZE, "length", "support"),
        example={"screw": "Tr16x4", "length": "600mm", "support": "simple-simple"},
        question="How hard can it push before it buckles?",
        drawing=shaft.supports,
    ),
    Ask(
        "linear_speed",
        "How fast the nut travels",
        ("screw", "lead", "speed"),
        example={"screw": "Tr8x8", "speed": "300rpm"},
        question="How fast will the nut travel?",
    ),
    Ask(
        "longest_span",
        "The longest span",
        (*SIZE, "load", "speed", "support", "length"),
        limit_of("length"),
        needs=("screw", "load", "support"),
        example={"screw": "Tr16x4", "load": "2kN", "speed": "300rpm", "support": "fixed-simple"},
        drawing=shaft.supports,
    ),
)
