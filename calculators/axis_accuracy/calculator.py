"""How the axis accuracy calculator is laid out."""

from collections.abc import Collection

from calculators.axis_accuracy import charts
from calculators.axis_accuracy.asks import ASKS
from calculators.axis_accuracy.examples import EXAMPLES
from calculators.axis_accuracy.forms import AxisAccuracyForm
from calculators.common.declaration import shared
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.carrying import Handover
from calculators.common.declaration.layout import Panel, Scene
from core.axis_accuracy import Model
from core.units import FORCE


class AxisAccuracy(Calculator[Model]):
    def hand_over(self, scene: Scene[Model], accepts: Collection[str]) -> Handover:
        handover = Handover(scene, accepts)
        handover.put("process_force", FORCE(scene.model.inputs.load or 0.0), "load")
        if not scene.model.inputs.load:
            handover.withheld.add("load")
        return handover


CALCULATOR = AxisAccuracy(
    slug="axis-accuracy",
    name="Axis accuracy",
    question="How accurate and how stiff is my axis?",
    summary="How far out an axis may be, and which part is to blame.",
    form=AxisAccuracyForm,
    examples=EXAMPLES,
    asks=ASKS,
    drawings=(charts.budget,),
    highlights=(
        "positioning_error",
        "axial_stiffness",
        "lost_motion",
        "axial_frequency",
        "deflection",
        "lead_error",
        "shaft_stiffness",
        "thermal_growth",
        "sag",
        "preload_torque",
    ),
    panels=(
        Panel(
            "Error budget",
            (
                "lead_error",
                "thermal_growth",
                "tilt_error",
                "backlash",
                "deflection",
                "positioning_error",
                "lead_ripple",
                "wind_up",
                "worst_error",
                "lost_motion",
            ),
            (charts.budget,),
        ),
        Panel(
            "Stiffness",
            (
                "shaft_stiffness",
                "nut_stiffness",
                "bearing_stiffness",
                "axial_stiffness",
                "shaft_deflection",
                "nut_deflection",
                "bearing_deflection",
                "housing_deflection",
                "axial_frequency",
            ),
            (charts.deflection_along_travel,),
        ),
        Panel(
            "The screw and its support",
            (
                "sag",
                "preload_torque",
                "thermal_force",
                "support_load",
                "static_safety",
                *shared.GEOMETRY,
            ),
        ),
    ),
    assumptions=(
        "The errors are added as they are, as if all fell the same way at once.",
        "The axis has no scale of its own and no compensation: the controller counts the "
        "screw's turns.",
        "The shaft is as stiff as a plain bar of its root diameter, and is driven at its thrust "
        "bearing.",
        "With both ends fixed, one bearing's stiffness is counted, which errs on the safe side.",
    ),
    not_covered=(
        "Speed, life, holding and a sliding nut's pressure: the linear axis page checks those.",
        "The motor, coupling, guides and frame, and the growth of the machine and the work.",
    ),
)
