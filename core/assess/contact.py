"""Friction in the thread: its range, and the angles and efficiencies that follow from it."""

from dataclasses import dataclass
from math import pi
from typing import Annotated, NamedTuple

from core.errors import JammedScrew, MissingInput
from core.mechanics import helix, ranges, torque
from core.mechanics.friction import LUBRICATIONS, NUTS, Friction
from core.sheet import Sheet
from core.sheet.formula import RIGHT_ANGLE
from core.sheet.inputs import CheckedInputs, Need, OneOf, names_of
from core.threads.geometry import pitch_diameter_of
from core.threads.screw import Screw
from core.units import ANGLE, RATIO
from core.writing.text import Text

NEEDS_FRICTION = Need("friction", "Enter the friction, or choose a nut and lubrication.", ("nut",))


@dataclass(frozen=True, kw_only=True)
class FrictionInputs(CheckedInputs):
    friction: Annotated[float | None, ranges.FRICTION] = None
    nut: Annotated[str | None, OneOf(names_of(NUTS))] = None
    lubrication: Annotated[str | None, OneOf(LUBRICATIONS)] = None

    @property
    def gives_friction(self) -> bool:
        return self.friction is not None or bool(self.nut and self.lubrication)


class Contact(NamedTuple):
    """Torque is sized at the top of the friction range, and holding is judged at the bottom."""

    friction: Friction
    effective: Friction
    angle: Friction
    pitch_diameter: float
    flank_angle: float
    lead_angle: float
    efficiency: float
    backdrive_efficiency: float
    locking_friction: float
    self_locking: bool


def resolve_friction(sheet: Sheet, inputs: FrictionInputs) -> Friction:
    if inputs.friction is not None:
        if inputs.nut and inputs.lubrication:
            sheet.note(Text("The friction entered is used, not the range for this nut."))
        return Friction(inputs.friction, inputs.friction)
    if inputs.nut is None:
        raise MissingInput(NEEDS_FRICTION.name, NEEDS_FRICTION.message)
    if inputs.lubrication is None:
        raise MissingInput("lubrication", "Choose dry or oiled, or enter the friction.")
    nut = NUTS[inputs.nut]
    friction = sheet.derived["friction"] = nut.friction(inputs.lubrication)
    message = (
        "Friction is {} for a steel screw ({}): the top sizes the torque, the bottom judges "
        "holding."
    )
    sheet.note(Text(message, friction.text, nut.source))
    return friction


def add_lead_angle(sheet: Sheet, screw: Screw) -> float:
    return sheet.result("lead_angle", helix.lead_angle, L=screw.lead, d_2=pitch_diameter_of(screw))


def add_contact(sheet: Sheet, inputs: FrictionInputs, screw: Screw, lead_angle: float) -> Contact:
    sheet.section = "Friction and efficiency"
    friction, alpha = resolve_friction(sheet, inputs), screw.flank_angle
    if alpha is None:
        raise MissingInput("thread", "Choose the thread form: its flank angle sets the friction.")
    mu_e = sheet.result(
        "effective_friction", torque.effective_friction, mu=friction.high, alpha=alpha
    )
    phi = sheet.result("friction_angle", torque.friction_angle, mu_e=mu_e)
    if lead_angle + phi >= RIGHT_ANGLE * (1 - 1e-9):
        message = "The screw jams: lead angle {} and friction angle {} reach 90°. Reduce either."
        name = "nut" if inputs.friction is None else "friction"
        raise JammedScrew(name, Text(message, ANGLE(lead_angle), ANGLE(phi)))
    eta = sheet.result("efficiency", torque.efficiency, lambda_=lead_angle, phi=phi)
    mu_e_low, phi_low, backdrive = mu_e, phi, torque.backdrive_efficiency
    if friction.is_range:
        mu_e_low = sheet.step(torque.lowest_effective_friction, mu=friction.low, alpha=alpha)
        phi_low = sheet.step(torque.lowest_friction_angle, mu_e=mu_e_low)
        sheet.result("efficiency_high", torque.best_efficiency, lambda_=lead_angle, phi=phi_low)
        backdrive = torque.highest_backdrive_efficiency
    eta_b = sheet.result("backdrive_efficiency", backdrive, lambda_=lead_angle, phi=phi_low)
    locking = sheet.result(
        "locking_friction", torque.locking_friction, lambda_=lead_angle, alpha=alpha
    )
    d_2 = pitch_diameter_of(screw)
    # tan λ < μ′, written as in the lowering torque so that the two can never disagree.
    self_locking = pi * mu_e_low * d_2 > screw.lead
    sheet.flag("self_locking", "Self-locking", self_locking)
    if friction.low <= locking < friction.high:
        message = (
            "The verdict changes inside the friction range: it back-drives below {}, and locks "
            "above."
        )
        sheet.warn(Text(message, RATIO(locking)))
    return Contact(
        friction, Friction(mu_e_low, mu_e), Friction(phi_low, phi),
        d_2, alpha, lead_angle, eta, eta_b, locking, self_locking,
    )  # fmt: skip
