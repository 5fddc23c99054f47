"""How the power screw calculator is laid out."""

from calculators.common.declaration import shared
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Panel
from calculators.common.drawing import shaft
from calculators.power_screw import charts
from calculators.power_screw.examples import EXAMPLES
from calculators.power_screw.forms import PowerScrewForm
from calculators.power_screw.jack import jack
from core.power_screw import Model, calculate

CALCULATOR = Calculator[Model](
    slug="power-screw",
    name="Power screw",
    question="Will my jack, vise or press work, and what fails first?",
    summary=(
        "Torque to raise and lower, self-locking, strength, buckling, nut pressure and wear, in "
        "one pass."
    ),
    form=PowerScrewForm,
    calculate=calculate,
    examples=EXAMPLES,
    highlights=(
        "raise_torque",
        "lower_torque",
        "efficiency",
        "handle_force",
        "safety_factor",
        "total_efficiency",
    ),
    panels=(
        Panel(
            "Torque",
            (
                "load",
                "load_high",
                "thread_raise_torque",
                "collar_torque",
                "raise_torque",
                "raise_torque_low",
                "thread_lower_torque",
                "collar_torque_low",
                "lower_torque",
                "lower_torque_high",
                "linear_speed",
                "power",
            ),
            (charts.work_split,),
        ),
        Panel(
            "Holding",
            (
                "self_locking",
                "holds_load",
                "backdrive_torque",
                "locking_friction",
                "effective_friction",
                "friction_angle",
            ),
            (charts.efficiency_against_friction,),
        ),
        Panel(
            "Efficiency",
            (
                "efficiency",
                "efficiency_high",
                "total_efficiency",
                "backdrive_efficiency",
                "lead_angle",
                "best_lead_angle",
            ),
            (charts.efficiency_map,),
        ),
        Panel(
            "Handle and screw",
            (
                "handle_force",
                "handle_lower_force",
                "ideal_advantage",
                "actual_advantage",
                *shared.GEOMETRY,
            ),
            (jack,),
        ),
        Panel("Strength", (*shared.BODY, *shared.THREADS)),
        Panel("Nut and wear", (*shared.NUT, "wear_life", "wear_travel")),
        Panel(
            "Buckling and speed", (*shared.BUCKLING, *shared.WHIRLING), (shaft.load_against_span,)
        ),
    ),
    assumptions=(
        "The load is steady and along the axis. A negative lowering torque means that it drives "
        "the screw.",
        *shared.THREAD_ASSUMPTIONS,
        *shared.SHAFT_ASSUMPTIONS,
        "For root stress the first thread carries 38% of the load; for pressure and stripping, "
        "all share it equally.",
        shared.PEOPLE,
    ),
    not_covered=(
        "Fatigue, shock, side loads and stress raisers such as keyways.",
        "The strength of the handle, collar and frame.",
        "Heating over a long duty, and the loss of lubricant.",
    ),
)
