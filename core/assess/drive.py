"""A screw's efficiency in both directions: entered, from friction, or that of a ball screw."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import tan
from typing import Annotated, Any, NamedTuple

from core.assess.contact import Contact, FrictionInputs, add_contact, add_lead_angle
from core.assess.holding import HOLDING, runs_back, thread_holding
from core.errors import MissingInput
from core.mechanics import ranges, torque
from core.mechanics.friction import BALL_SCREW_EFFICIENCY, METAL_FRICTION
from core.sheet import Sheet
from core.sheet.checks import Check, Status
from core.sheet.formula import Term
from core.sheet.inputs import Need
from core.threads.screw import NEEDS_LEAD, Screw, ScrewInputs
from core.units import ANGLE, FRACTION, RATIO
from core.writing.text import Text

EFFICIENCY = Term("eta", "Efficiency", FRACTION)
_NEEDS_EFFICIENCY = "Enter an efficiency, or the friction or nut to work one out."


@dataclass(frozen=True, kw_only=True)
class DriveInputs(ScrewInputs, FrictionInputs):
    efficiency: Annotated[float | None, ranges.EFFICIENCY] = None
    must_hold: Annotated[str | None, ranges.MUST_HOLD] = None

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        yield NEEDS_LEAD
        yield Need("efficiency", _NEEDS_EFFICIENCY, ("friction", "nut", "screw"))


class Drive(NamedTuple):
    efficiency: float
    backdrive_efficiency: float
    self_locking: bool
    contact: Contact | None  # None when only an efficiency is known
    from_friction: bool  # whether `efficiency` is the contact's

    def torque_for(self, force: float, lead: float) -> Callable[[float], float]:
        """The driving torque of this screw with its diameters grown by some amount."""
        contact = self.contact
        if contact is None or not self.from_friction:
            return lambda growth: torque.driving_torque(F=force, L=lead, eta=self.efficiency)
        d_2, mu_e = contact.pitch_diameter, contact.effective.high
        return lambda growth: torque.thread_raise_torque(
            F=force, d_2=d_2 + growth, L=lead, mu_e=mu_e
        )


def add_drive(sheet: Sheet, inputs: DriveInputs, screw: Screw) -> Drive:
    entered = inputs.efficiency
    if entered is None and not screw.ball and inputs.friction is None and inputs.nut is None:
        raise MissingInput("efficiency", _NEEDS_EFFICIENCY)
    from_friction = entered is None and not screw.ball
    lead_angle = add_lead_angle(sheet, screw) if screw.pitch_diameter or from_friction else None
    judgeable = inputs.gives_friction and screw.flank_angle is not None
    if lead_angle is not None and (from_friction or judgeable):
        contact = add_contact(sheet, inputs, screw, lead_angle)
        return _with_friction(sheet, entered, contact)
    if inputs.gives_friction:
        reason = "a ball screw rolls" if screw.ball else "it needs a thread form and a diameter"
        sheet.warn(Text("The friction is not used: {}.", reason))
    return _without_friction(sheet, entered, screw, lead_angle)


def _with_friction(sheet: Sheet, entered: float | None, contact: Contact) -> Drive:
    eta, eta_b, locks = contact.efficiency, contact.backdrive_efficiency, contact.self_locking
    if entered is None:
        sheet.derived["efficiency"] = (eta,)
        return Drive(eta, eta_b, locks, contact, True)
    message = "This entry sets the torque; clear it to use the {} that the friction gives."
    sheet.warn(Text(message, FRACTION(eta)), "efficiency")
    sheet.values.pop("efficiency_high", None)
    sheet.report("efficiency", EFFICIENCY, entered)
    return Drive(entered, eta_b, locks, contact, False)


def _without_friction(
    sheet: Sheet, entered: float | None, screw: Screw, lead_angle: float | None
) -> Drive:
    sheet.section = "Efficiency"
    low, high = BALL_SCREW_EFFICIENCY if entered is None else (entered, entered)
    if entered is None:
        sheet.derived["efficiency"] = BALL_SCREW_EFFICIENCY
        message = (
            "A ball screw is {} to {} efficient (HIWIN): the bottom sizes the torque, the top the"
            " brake."
        )
        sheet.note(Text(message, FRACTION(low), FRACTION(high)))
    elif screw.ball and entered < BALL_SCREW_EFFICIENCY[0]:
        high = BALL_SCREW_EFFICIENCY[1]
        message = "Low for a ball screw; clear it to use 85%. The brake is still sized at {}."
        sheet.warn(Text(message, FRACTION(high)), "efficiency")
    sheet.report("efficiency", EFFICIENCY, low)
    if lead_angle is not None and screw.form:
        _doubt_efficiency(sheet, low, lead_angle, screw.flanks[0])
    if high < 0.5 and lead_angle is not None and tan(lead_angle) > METAL_FRICTION.high:
        message = (
            "At {} no metal nut locks, whatever the efficiency: the brake is sized at friction {}."
        )
        sheet.note(Text(message, ANGLE(lead_angle), RATIO(METAL_FRICTION.low)))
        phi = sheet.step(torque.friction_angle, mu_e=METAL_FRICTION.low)
        eta_b = sheet.result(
            "backdrive_efficiency", torque.backdrive_efficiency, lambda_=lead_angle, phi=phi
        )
    else:
        eta_b = sheet.result(
            "backdrive_efficiency", torque.estimated_backdrive_efficiency, eta=high
        )
    locks = eta_b == 0 and high < 0.5
    sheet.flag("self_locking", "Self-locking", locks, "Suggested" if locks else "")
    return Drive(low, eta_b, locks, None, False)


def _doubt_efficiency(sheet: Sheet, entered: float, lead_angle: float, flank: float) -> None:
    best, worst = (
        max(torque.efficiency(lambda_=lead_angle, phi=torque.friction_angle(mu_e=mu_e)), 0)
        for mu_e in (torque.effective_friction(mu=mu, alpha=flank) for mu in METAL_FRICTION)
    )
    if not worst <= entered <= best:
        message = "This screw is {} to {} in a metal nut. Clear this and choose the nut."
        sheet.warn(Text(message, f"{worst:.0%}", f"{best:.0%}"), "efficiency")


def drive_holding(drive: Drive, must_hold: str | None, brake: Text) -> Check:
    """An entered efficiency may include losses outside the thread, so it never earns a pass."""
    if drive.contact:
        if drive.self_locking and drive.efficiency > 0.5 and must_hold != "no":
            message = (
                "The friction says it locks, but no locking screw is {} efficient. Check both."
            )
            return HOLDING.judged(Status.WARN, Text(message, FRACTION(drive.efficiency)))
        return thread_holding(drive.contact, must_hold, brake)
    if not drive.self_locking:
        return runs_back(must_hold, Text("The screw back-drives. {}", brake))
    return HOLDING.judged(
        Status.WARN if must_hold == "yes" else Status.NOT_CHECKED,
        Text(
            "An efficiency under 50% suggests self-locking, but may include losses outside the "
            "thread. Add the thread form and its friction to check."
        ),
    )
