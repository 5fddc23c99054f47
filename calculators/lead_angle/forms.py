"""The inputs of the lead angle calculator."""

from typing import ClassVar

from calculators.common.forms import shared
from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import (
    ChoiceField,
    QuantityField,
)
from calculators.lead_angle.examples import EXAMPLES
from core.lead_angle import Inputs, work

_DIAMETER_IS_GIVEN = ("lead_angle", "lead")


class LeadAngleForm(CalculatorForm):
    inputs, work = Inputs, work
    samples = tuple(example.query for example in EXAMPLES)
    groups = (
        Group(
            "",
            shared.SCREW,
            ChoiceField("solve_for", "Solved for", "Any two of the three give the other."),
            QuantityField(
                "lead_angle", "Lead angle", "lambda_", "In degrees, or as 4°03′."
            ).only_for("lead", "pitch_diameter"),
            shared.LEAD.only_for("lead_angle", "pitch_diameter"),
            shared.PITCH_DIAMETER.only_for(*_DIAMETER_IS_GIVEN),
        ),
        Group(
            "Or by pitch and size",
            shared.PITCH,
            shared.STARTS,
            shared.THREAD,
            shared.MAJOR_DIAMETER.only_for(*_DIAMETER_IS_GIVEN),
            shared.ROOT_DIAMETER.only_for(*_DIAMETER_IS_GIVEN),
        ),
        Group("Friction", shared.FRICTION, shared.NUT, shared.LUBRICATION),
        shared.OWN_PROFILE,
    )
    front = ("lead_angle", "screw", "major_diameter", "pitch", "starts", "thread", "nut")
    folds: ClassVar = {
        "Lead and other diameters": ("lead", "pitch_diameter", "root_diameter"),
    }
    last_fold = "Friction and own profile"
    in_widget = ("screw", "lead_angle", "lead", "pitch_diameter", "friction")
