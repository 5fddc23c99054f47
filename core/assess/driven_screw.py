"""The strength of a motor-driven screw and its nut, whether that slides or rolls."""

from dataclasses import dataclass

from core.assess.ball_nut import BallNutInputs, add_ball_nut
from core.assess.demand import Demand
from core.assess.drive import Drive, DriveInputs
from core.assess.nut import NutInputs, add_nut, threads_in
from core.assess.shaft import ShaftInputs
from core.assess.strength import Margin, add_body_stress, add_thread_strength
from core.sheet import Sheet
from core.threads.screw import Screw
from core.writing.text import Text

_USUAL_MARGIN = Margin()


@dataclass(frozen=True, kw_only=True)
class DrivenScrewInputs(DriveInputs, ShaftInputs, NutInputs, BallNutInputs):
    @property
    def ball_ratings(self) -> list[str]:
        """The names of the ratings that were entered."""
        return ["static_rating"] if self.static_rating else []

    def rolls(self, screw: Screw) -> bool:
        """A ball screw is known by its name, or by a rating where nothing says that it slides."""
        slides = screw.flank_angle is not None or self.nut or self.nut_length
        return bool(screw.ball or (not slides and self.ball_ratings))


def add_strength(
    sheet: Sheet,
    inputs: DrivenScrewInputs,
    screw: Screw,
    drive: Drive,
    yield_strength: float,
    demand: Demand,
) -> None:
    twist = drive.torque_for(demand.force, screw.lead)
    body = add_body_stress(sheet, screw, yield_strength, demand, twist, _USUAL_MARGIN)
    if inputs.rolls(screw):
        add_ball_nut(sheet, inputs, screw, demand)
        return
    for name in inputs.ball_ratings:
        sheet.warn(Text("Not used: this screw has a sliding nut."), name)
    nut = add_nut(sheet, inputs, screw, demand)
    if screw.flank_angle is not None and screw.major_diameter:
        threads = threads_in(sheet, inputs, nut, yield_strength)
        add_thread_strength(sheet, screw, body, threads, demand, _USUAL_MARGIN)
