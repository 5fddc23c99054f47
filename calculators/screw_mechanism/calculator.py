"""How the screw mechanism calculator is laid out."""

from collections.abc import Collection

from calculators.common.declaration import shared
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.carrying import Handover
from calculators.common.declaration.layout import Panel, Scene
from calculators.screw_mechanism import drawings
from calculators.screw_mechanism.asks import ASKS
from calculators.screw_mechanism.examples import EXAMPLES
from calculators.screw_mechanism.forms import ScrewMechanismForm
from core.screw_mechanism import Model
from core.threads.sizes import Size
from core.units import FORCE


class ScrewMechanism(Calculator[Model]):
    def takes(self, screw: Size | None) -> bool:
        """No other calculator knows which mechanism is meant."""
        return False

    def hand_over(self, scene: Scene[Model], accepts: Collection[str]) -> Handover:
        """The first thread alone, under the force in the screw."""
        handover, duty = Handover(scene, accepts), scene.model.duty
        handover.withheld.update(("efficiency", "stroke", "brake_torque", "handle_length", "hands"))
        if duty is None or not duty.force:
            handover.withheld.add("load")
            return handover
        handover.values["load_direction"] = "compression" if duty.compression else "tension"
        handover.put("load", FORCE(duty.force), "link_angle")
        handover.withheld.add("travel")
        handover.steady_job(duty.force, duty.speed, scene.model.screw.lead, "link_angle")
        return handover


CALCULATOR = ScrewMechanism(
    slug="screw-mechanism",
    name="Screw mechanism",
    question="How hard is it to turn, and will it hold?",
    summary="For a scissor jack, turnbuckle or differential screw.",
    form=ScrewMechanismForm,
    examples=EXAMPLES,
    asks=ASKS,
    drawings=(drawings.mechanism,),
    highlights=(
        "raise_torque",
        "handle_force",
        "screw_force",
        "travel_per_turn",
        "total_efficiency",
        "lower_torque",
    ),
    panels=(
        Panel(
            "Torque and travel",
            (
                "screw_force",
                "thread_raise_torque",
                "collar_torque",
                "raise_torque",
                "raise_torque_low",
                "thread_lower_torque",
                "collar_torque_low",
                "lower_torque",
                "lower_torque_high",
                "handle_force",
                "handle_lower_force",
                "travel_per_turn",
                "turns",
                "total_efficiency",
                "work",
            ),
            (drawings.mechanism,),
        ),
        Panel("Over the lift", (), (drawings.force_over_the_lift, drawings.torque_over_the_lift)),
        Panel("The links", ("link_force", "lowest_height", "top_link_angle")),
        Panel("Holding and friction", ("holds_load", *shared.BRAKE, *shared.FRICTION)),
        Panel("Strength and nut", (*shared.BODY, *shared.THREADS, *shared.NUT)),
        Panel("Buckling and speed", (*shared.BUCKLING, *shared.WHIRLING)),
        Panel(
            "The screw",
            (*shared.GEOMETRY, "lead_angle", "second_pitch_diameter", "second_root_diameter"),
        ),
    ),
    assumptions=(
        "A negative lowering torque means that the load drives the screw.",
        "A turnbuckle's rods, and a differential screw's nuts, are kept from turning.",
        "A differential screw's stresses are shown for its thinner thread. Each check is that of "
        "the thread that fares worse, in a nut of the same length.",
        "A scissor jack has four equal links, and is judged at its lowest.",
        *shared.THREAD_ASSUMPTIONS,
        *shared.SHAFT_ASSUMPTIONS,
        shared.PEOPLE,
    ),
    not_covered=(
        "Links, pins, hooks and a turnbuckle's body, and the friction in any of them.",
        "Side loads, tipping, fatigue and wear.",
    ),
)
