"""How the lead screw torque calculator is laid out."""

from calculators.common.declaration import shared
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Panel, Scene
from calculators.common.drawing import shaft
from calculators.lead_screw_torque.examples import EXAMPLES
from calculators.lead_screw_torque.forms import LeadScrewTorqueForm
from core.lead_screw_torque import Model, calculate
from core.units import ROTATION, SPEED
from core.writing.digits import typeable


class LeadScrewTorque(Calculator[Model]):
    def carried(self, scene: Scene[Model]) -> dict[str, str]:
        """The axis and the selector take a linear speed, and the power screw a turning one."""
        speeds = {"speed": ROTATION, "linear_speed": SPEED}
        derived = {
            name: typeable(unit.from_si(scene.result.derived[name][0])) + unit.key
            for name, kind in speeds.items()
            if name in scene.result.derived
            for unit in [kind.unit(scene.system)]
        }
        return derived | dict(scene.given)


CALCULATOR = LeadScrewTorque(
    slug="lead-screw-torque",
    name="Lead screw torque",
    question="How much torque does my screw need, and is my motor enough?",
    summary=(
        "Motor torque from a load and a lead, with thrust, critical speed, buckling and "
        "back-driving."
    ),
    form=LeadScrewTorqueForm,
    calculate=calculate,
    examples=EXAMPLES,
    highlights=(
        "available_thrust",
        "linear_speed",
        "power",
        "critical_speed",
        "efficiency",
        "design_load",
    ),
    panels=(
        Panel(
            "Torque and thrust",
            (
                "design_load",
                "working_torque",
                "required_torque",
                "available_thrust",
                "thrust_margin",
                "torque_utilization",
                "screw_speed",
                "linear_speed",
                "power",
                "backdrive_torque",
            ),
        ),
        Panel("Critical speed", shared.WHIRLING, (shaft.speed_against_span,)),
        Panel("Buckling", shared.BUCKLING, (shaft.supports,)),
        Panel("The screw", (*shared.GEOMETRY, "lead_angle", *shared.FRICTION)),
        Panel("Stress and nut", (*shared.BODY, *shared.THREADS, *shared.NUT, *shared.BALL_NUT)),
    ),
    assumptions=(
        "The load is steady, and the screw drives against it.",
        "The service factor applies to torque and to every check, but not to the back-drive "
        "torque.",
        *shared.THREAD_ASSUMPTIONS,
        *shared.SHAFT_ASSUMPTIONS,
        shared.PEOPLE,
    ),
    not_covered=(
        "Torque to accelerate the load, screw and rotor.",
        "Drag from bearings, seals, preload or a thrust collar.",
        "Wear, fatigue and side loads.",
    ),
)
