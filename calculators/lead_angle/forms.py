"""The inputs of the lead angle calculator."""

from calculators.common.forms import shared
from calculators.common.forms.base import Group
from calculators.common.forms.fields import ChoiceField, QuantityField
from core import ranges
from core.lead_angle import UNKNOWNS, Inputs

_DIAMETER_IS_GIVEN = ("lead_angle", "lead")


class LeadAngleForm(shared.ScrewFields, shared.FrictionFields):
    inputs = Inputs
    groups = (
        Group("", ("screw", "solve_for", "lead_angle", "lead", "pitch_diameter")),
        Group(
            "Or by pitch and size", ("pitch", "starts", "thread", "major_diameter", "root_diameter")
        ),
        Group("Friction", ("friction", "nut", "lubrication")),
        shared.OWN_PROFILE,
    )

    solve_for = ChoiceField(UNKNOWNS, "Solve for", "Any two of the three give the other.")
    lead_angle = QuantityField(
        ranges.LEAD_ANGLE,
        "Lead angle",
        "lambda_",
        "In degrees, or as 4°03′.",
        when=("lead", "pitch_diameter"),
    )
    lead = shared.lead_field(when=("lead_angle", "pitch_diameter"))
    major_diameter = shared.diameter_field("Major", when=_DIAMETER_IS_GIVEN)
    pitch_diameter = shared.diameter_field("Pitch", when=_DIAMETER_IS_GIVEN)
    root_diameter = shared.diameter_field("Root", when=_DIAMETER_IS_GIVEN)
