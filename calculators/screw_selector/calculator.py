"""How the screw selector is laid out."""

from calculators.common.declaration import shared
from calculators.common.declaration.calculator import Calculator, Example
from calculators.common.declaration.layout import Listing, Panel, Scene
from calculators.screw_selector import listing
from calculators.screw_selector.forms import ScrewSelectorForm
from core.screw_selector import BEST_SCREW_RESULTS, Model, calculate


class ScrewSelector(Calculator[Model]):
    def carried(self, scene: Scene[Model]) -> dict[str, str]:
        """The other calculators get the screw that was put first."""
        best = scene.model.best
        return listing.inputs_of(scene, best) if best else dict(scene.given)


CALCULATOR = ScrewSelector(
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
    highlights=("required_torque", "screw_speed", "efficiency", "passing", "tried"),
    panels=(
        Panel(
            "The screws",
            (),
            (listing.compared, listing.candidates, listing.marginal, listing.rejected),
            leads=True,
            listing=Listing(listing.SCHEMAS, listing.as_data),
        ),
        Panel("The first choice", ("found", *BEST_SCREW_RESULTS, "passing", "tried")),
    ),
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
