"""The inputs of the power screw calculator."""

from typing import Any

from calculators.common.forms import shared
from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import (
    ChoiceField,
    QuantityField,
)
from core.power_screw import Inputs
from core.sheet import Result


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
            shared.PV_LIMIT,
            shared.NUT_YIELD_STRENGTH,
            shared.DUTY_CYCLE,
        ),
        Group(
            "Wear",
            shared.STROKE,
            shared.WEAR_RATE,
            shared.WEAR_ALLOWANCE,
            shared.REQUIRED_STROKES,
            shared.REQUIRED_LIFE,
        ),
        shared.SHAFT,
        shared.SCREW_MATERIAL,
        Group(
            "Motor and brake",
            shared.MOTOR_TORQUE,
            shared.MOTOR_TORQUE_TYPE,
            shared.MOTOR_POWER,
            shared.BRAKE_TORQUE,
        ),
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

    def seeds(self, result: Result[Any]) -> dict[str, float | None]:
        """The effort is a torque or a hand force, whichever was last given."""
        if "load" in self.unused:
            return super().seeds(result)
        if self.entries["handle_force"].text and "handle_force" in result:
            return {"handle_force": result["handle_force"], "torque": None}
        return {"handle_force": None, "torque": result.get("raise_torque")}
