"""The inputs of the axis accuracy calculator."""

from typing import ClassVar

from calculators.axis_accuracy.examples import EXAMPLES
from calculators.common.forms import shared
from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import ChoiceField, QuantityField
from core.axis_accuracy import Inputs, work
from core.units import EXPANSION, TOLERANCE, WARMING
from core.writing.text import Text


class AxisAccuracyForm(CalculatorForm):
    inputs, work = Inputs, work
    samples = tuple(example.query for example in EXAMPLES)
    groups = (
        Group(
            "",
            shared.SCREW,
            ChoiceField(
                "grade", "Accuracy grade", "Rolled screws are mostly C7. JIS and ISO differ."
            ),
            QuantityField("travel", "Travel", "x", "Over which it must be accurate."),
            QuantityField("load", "Load", "F", "Cutting, friction or weight; 0 for none."),
            QuantityField(
                "backlash",
                "Backlash",
                "b",
                Text(
                    "End play. THK's rolled screws have up to {} to {}.",
                    TOLERANCE(5e-5),
                    TOLERANCE(2e-4),
                ),
            ),
            QuantityField(
                "required_accuracy",
                "Accuracy required",
                "e_req",
                "The most that it may be out, either way.",
            ),
        ),
        Group(
            "Length and supports",
            shared.LENGTH,
            shared.SUPPORT,
            shared.SUPPORT_UNIT,
            QuantityField(
                "nut_position", "Nut position", "a", "From the thrust bearing; the worst, if empty."
            ),
            shared.LOAD_DIRECTION,
            shared.BUCKLING_FACTOR,
        ),
        Group(
            "Stiffness and preload",
            QuantityField(
                "nut_stiffness",
                "Nut stiffness",
                "K_n",
                "At your load. Makers' tables overstate it by a quarter or more.",
            ),
            shared.PRELOAD,
            QuantityField(
                "bearing_stiffness", "Bearing stiffness", "K_b", "Axial; or choose a support block."
            ),
            QuantityField(
                "housing_stiffness",
                "Housing stiffness",
                "K_h",
                "Of the nut's bracket and the bearing's seat.",
            ),
            QuantityField("mass", "Moving mass", "m", "For the axial natural frequency."),
        ),
        Group(
            "Heat, tilt and lead",
            QuantityField(
                "temperature_rise",
                "Temperature rise",
                "dT",
                Text("Of the screw as it runs; THK reckons on {} to {}.", WARMING(2), WARMING(5)),
            ),
            QuantityField(
                "expansion",
                "Thermal expansion",
                "alpha_T",
                Text("{} for steel; enter any other's.", EXPANSION(12e-6)),
            ),
            QuantityField("tilt", "Tilt", "psi", "Pitching or yawing of the carriage."),
            QuantityField(
                "tilt_offset", "Tilt offset", "h", "From the screw to the point that matters."
            ),
            QuantityField(
                "lead_tolerance", "Lead error in 300 mm", "e_300", "For a screw with no grade."
            ),
        ),
        Group(
            "Friction, for the twist of the screw",
            shared.EFFICIENCY,
            shared.FRICTION,
            shared.NUT,
            shared.LUBRICATION,
        ),
        Group("Thread", shared.LEAD, *shared.THREAD_DETAILS, *shared.OWN_PROFILE.fields),
        shared.SCREW_MATERIAL,
    )
    front = ("screw", "grade", "travel", "load", "backlash", "required_accuracy")
    folds: ClassVar = {
        "Span, supports and stiffness": (
            "length",
            "support",
            "support_unit",
            "nut_position",
            "nut_stiffness",
            "preload",
            "bearing_stiffness",
            "housing_stiffness",
            "mass",
        ),
    }
    last_fold = "Heat, tilt and more"
    in_widget = ("screw", "grade", "travel", "load", "backlash", "required_accuracy")
