"""The checks on a motor-driven screw and its nut, whether that slides or rolls."""

from dataclasses import dataclass
from typing import NamedTuple

from core.mechanics import ball_screw, torque
from core.mechanics.materials import OWN_MATERIAL, Material, is_steel
from core.parts.ball_nut import RATINGS, BallNutInputs, Ratings, add_ball_nut
from core.parts.contact import FRICTION_INPUTS
from core.parts.duty import Demand
from core.parts.holding import HoldingInputs
from core.parts.motor import MotorInputs
from core.parts.nut_wear import StrokeWearInputs, add_wear
from core.parts.shaft import Limits, Shaft, ShaftInputs, add_shaft
from core.parts.sliding_nut import NutInputs, add_nut
from core.parts.strength import Margin, add_body_stress, add_thread_strength
from core.parts.thread_drive import Drive, DriveInputs
from core.sheet import Sheet
from core.threads.screw import Screw
from core.writing.text import Text

OF_A_SLIDING_NUT = (
    *FRICTION_INPUTS, "nut_length", "pressure_limit", "nut_yield_strength", "pv_limit",
    "duty_cycle", "stroke", "wear_rate", "wear_allowance",
)  # fmt: skip
OF_A_BALL_NUT = (*RATINGS, "load_factor", "dn_limit")
_USUAL_MARGIN = Margin()


@dataclass(frozen=True, kw_only=True)
class DrivenScrewInputs(
    DriveInputs, ShaftInputs, NutInputs, StrokeWearInputs, BallNutInputs, HoldingInputs, MotorInputs
):
    def slides(self, screw: Screw) -> bool:
        return not screw.ball and bool(screw.has_flanks or self.nut or self.nut_length)

    def rolls(self, screw: Screw) -> bool:
        """A ball screw is known by its name, or by a rating where nothing says that it slides."""
        rated = self.static_rating or self.dynamic_rating
        return bool(screw.ball or (rated and not self.slides(screw)))


class Checked(NamedTuple):
    shaft: Shaft
    limits: Limits
    yielding: float  # the load at which the screw yields
    ratings: Ratings | None  # of a ball nut


def check_screw(
    sheet: Sheet,
    inputs: DrivenScrewInputs,
    screw: Screw,
    material: Material,
    drive: Drive,
    demand: Demand,
    stroke: float,
) -> Checked:
    shaft, limits = add_shaft(sheet, inputs, screw, material, demand)
    twist = torque.driving_torque(F=demand.force, L=screw.lead, eta=drive.efficiency)
    if demand.preload:
        sheet.section = "Preload"
        force = sheet.step(ball_screw.preloaded_nut_load, F=demand.force, F_pre=demand.preload)
        demand, twist = demand._replace(force=force), twist + demand.drag
    body = add_body_stress(
        sheet, screw, material.yield_strength, demand.force, twist, _USUAL_MARGIN
    )
    if inputs.rolls(screw):
        sheet.rule_out("a ball screw has no sliding nut", *OF_A_SLIDING_NUT)
        if screw.ball and inputs.material != OWN_MATERIAL and not is_steel(inputs.material):
            sheet.doubt(Text("A ball screw's ratings are for hardened steel."), "material")
        if inputs.required_strokes:
            message = "Not used: a ball screw's life is checked in hours. Enter the life required."
            sheet.doubt(Text(message), "required_strokes")
        else:
            sheet.rule_out("a ball screw's life is checked in hours", "required_strokes")
        return Checked(
            shaft, limits, body.yields_at(body.combined), add_ball_nut(sheet, inputs, screw, demand)
        )
    if inputs.slides(screw):
        sheet.rule_out("this screw has a sliding nut", *OF_A_BALL_NUT)
    else:
        sheet.set_aside("name a ball screw, or add its ratings", *OF_A_BALL_NUT)
    nut = add_nut(sheet, inputs, screw, demand)
    add_wear(sheet, inputs, screw, nut, stroke)
    yielding = add_thread_strength(
        sheet, screw, body, nut.engaged, nut.yield_strength, _USUAL_MARGIN
    )
    return Checked(shaft, limits, yielding, None)
