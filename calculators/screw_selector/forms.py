"""The inputs of the screw selector."""

from calculators.common.forms import shared
from calculators.common.forms.base import Group
from calculators.common.forms.fields import ChoiceField, QuantityField, ScrewField
from core import ranges
from core.screw_selector import LIST_LENGTHS, Inputs

_FAMILIES = {
    "any": "Trapezoidal, Acme, ball",
    "trapezoidal": "Trapezoidal",
    "acme": "Acme",
    "ball": "Ball screws",
    "stub-acme": "Stub Acme",
    "buttress": "Buttress",
    "rod": "Threaded rod",
}


class ScrewSelectorForm(shared.FrictionFields, shared.ShaftFields):
    inputs = Inputs
    groups = (
        Group("", ("screw", "load", "linear_speed", "length", "support", "family", "must_hold")),
        Group(
            "Margin and motor",
            ("service_factor", "motor_torque", "max_motor_speed", "load_direction"),
        ),
        Group(
            "Nut, for sliding screws",
            (
                "nut",
                "lubrication",
                "friction",
                "nut_length_ratio",
                "pressure_limit",
                "nut_yield_strength",
            ),
        ),
        shared.MATERIAL,
        Group("The list", ("show",)),
    )

    screw = ScrewField(
        "Compare with",
        "Optional: a screw that you have in mind, to see how it fares beside the rest.",
    )
    load = shared.load_field()
    linear_speed = QuantityField(ranges.SPEED, "Linear speed", "v", "How fast the nut must travel.")
    family = ChoiceField(_FAMILIES, "Family", "Which part of the catalogue to try.")
    must_hold = shared.MUST_HOLD
    service_factor = shared.SERVICE_FACTOR
    motor_torque = shared.MOTOR_TORQUE
    max_motor_speed = shared.MAX_MOTOR_SPEED
    nut_length_ratio = QuantityField(
        ranges.NUT_RATIO, "Nut length ÷ diameter", "", "The nut with which each screw is tried."
    )
    pressure_limit = shared.PRESSURE_LIMIT
    nut_yield_strength = shared.NUT_YIELD_STRENGTH
    show = ChoiceField(LIST_LENGTHS, "Show", "The JSON always lists them all.")
