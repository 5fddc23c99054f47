"""How the screw selector is laid out."""

from calculators.common import shared_panels as shared
from calculators.common.declaration import Calculator, Example, Panel, Scene
from calculators.screw_selector import listing
from calculators.screw_selector.forms import ScrewSelectorForm
from core.screw_selector import BEST_SCREW_RESULTS, Model, calculate


def first_choice(scene: Scene[Model]) -> dict[str, str] | None:
    """The other calculators get the screw that was put first."""
    best = scene.model.best
    return best and listing.inputs_of(scene, best)


CALCULATOR = Calculator[Model](
    slug="screw-selector",
    name="Screw selector",
    question="Which screw should I buy for this job?",
    summary=(
        "Tries every catalogued screw against your load, speed and span, and lists those that pass."
    ),
    form=ScrewSelectorForm,
    calculate=calculate,
    examples=(
        Example(
            "Lift table",
            {
                "load": "2kN",
                "linear_speed": "10mm/s",
                "length": "600mm",
                "support": "fixed-simple",
                "must_hold": "yes",
                "service_factor": "1.5",
                "nut": "bronze",
                "lubrication": "oiled",
            },
        ),
        Example(
            "Router gantry",
            {
                "load": "400N",
                "linear_speed": "100mm/s",
                "length": "1200mm",
                "support": "fixed-simple",
                "motor_torque": "1.5Nm",
                "max_motor_speed": "1000rpm",
            },
        ),
    ),
    headline=lambda result: "found",
    highlights=("required_torque", "screw_speed", "efficiency", "passing", "tried"),
    lead_panel=Panel(
        "The screws", (), (listing.compared, listing.candidates, listing.marginal, listing.rejected)
    ),
    panels=(Panel("The first choice", ("found", *BEST_SCREW_RESULTS, "passing", "tried")),),
    widget_fields=("load", "linear_speed", "length", "support", "must_hold"),
    api_extras=listing.as_data,
    api_schemas=listing.SCHEMAS,
    carried=first_choice,
    assumptions=(
        "Each screw gets the calculation of the lead screw torque page, driven directly at a "
        "steady speed.",
        "Ball screw ratings are one catalogue's, and their root diameters are estimates.",
        *shared.THREAD_ASSUMPTIONS,
        *shared.SHAFT_ASSUMPTIONS,
        shared.PEOPLE,
    ),
    not_covered=("Acceleration, wear and fatigue life.", "Price, stock, accuracy and backlash."),
)
