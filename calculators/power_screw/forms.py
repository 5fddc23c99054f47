"""The inputs of the power screw calculator."""

from calculators.common.forms import shared
from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import (
    ChoiceField,
    QuantityField,
)
from core.power_screw import Inputs


class PowerScrewForm(CalculatorForm):
    inputs = Inputs
    groups = (
        Group(
            "",
            shared.SCREW,
            ChoiceField(
                "solve_for", "Solve for", "The load can come from a torque or a hand force."
            ),
            shared.LOAD.only_for("torque"),
            QuantityField(
                "torque", "Applied torque", "T", "Or leave it empty, and give a hand force."
            ).only_for("load"),
            QuantityField(
                "handle_force", "Hand force", "F_h", "At the end of the handle."
            ).only_for("load"),
            QuantityField(
                "handle_length", "Handle length", "R", "From the screw's axis to the hand."
            ),
            shared.FRICTION,
        ),
        Group(
            "Thread", *shared.THREAD_DETAILS, shared.LEAD, shared.THREAD_DEPTH, shared.FLANK_ANGLE
        ),
        Group(
            "Collar",
            ChoiceField(
                "collar",
                "Collar type",
                "Gives a friction range, running to starting.",
                blank="None, or own friction",
            ),
            QuantityField(
                "collar_friction", "Collar friction", "mu_c", "Coefficient at the thrust face."
            ),
            QuantityField(
                "collar_diameter",
                "Collar diameter",
                "d_c",
                "Its mean; or give the outer and inner.",
            ),
            QuantityField(
                "collar_outer_diameter",
                "Collar outside",
                "D_o",
                "Outer diameter of the thrust face.",
            ),
            QuantityField(
                "collar_inner_diameter",
                "Collar bore",
                "D_i",
                "Inner diameter; 0 for a solid pivot.",
            ),
            ChoiceField("collar_model", "Collar model", "Used with the outer and inner diameters."),
        ),
        Group(
            "Nut and speed",
            shared.NUT,
            shared.LUBRICATION,
            shared.NUT_LENGTH,
            shared.SPEED,
            shared.PRESSURE_LIMIT,
            QuantityField(
                "pv_limit", "PV limit", "PV", "Your nut maker's; bushing limits are too high."
            ),
            shared.NUT_YIELD_STRENGTH,
        ),
        Group(
            "Wear",
            QuantityField("stroke", "Stroke", "x", "Travel under load, one way."),
            QuantityField(
                "wear_rate", "Wear rate", "k", "Such as 1e-6; we have dry POM and nylon."
            ),
            QuantityField(
                "wear_allowance", "Wear allowed", "w", "A tenth of the pitch, unless you say."
            ),
            QuantityField(
                "required_strokes", "Strokes required", "N", "The life that the nut must reach."
            ),
        ),
        shared.SHAFT,
        shared.SCREW_MATERIAL,
        Group(
            "Design rules",
            shared.MUST_HOLD,
            QuantityField(
                "required_safety_factor",
                "Safety factor",
                "SF",
                "Required on yield. Unset: fail below 1, warn below 2.",
            ),
            ChoiceField(
                "body_torque", "Body carries", "The collar's too, if its torque passes through it."
            ),
        ),
    )
    in_widget = ("screw", "load", "torque", "handle_force", "handle_length", "friction")
