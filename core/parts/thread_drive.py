"""A screw's efficiency in both directions: entered, from friction, or that of a ball screw."""

from dataclasses import dataclass, replace
from math import tan
from typing import Annotated, NamedTuple

from core.mechanics import ranges, torque
from core.mechanics.friction import BALL_SCREW_EFFICIENCY, METAL_FRICTION
from core.parts.collar import CollarInputs
from core.parts.contact import Contact, FrictionInputs, add_contact, add_lead_angle
from core.sheet import Sheet
from core.sheet.formula import Term
from core.sheet.inputs import Called, Overrides
from core.sheet.unknown import Names, Unknown, lacking
from core.threads.screw import Screw, ScrewInputs
from core.units import ANGLE, FRACTION, RATIO
from core.writing.text import Text

EFFICIENCY = Term("eta", "Efficiency", FRACTION)
# Makers who leave out the flank angle, or round up, print efficiencies this much higher.
OPTIMISM_ALLOWED = 1.05
# A cautious designer may allow this for seals and bearings. Less is a sliding screw's figure.
LEAST_OF_A_BALL_SCREW = 0.7
_IN_AN_EFFICIENCY = (*CollarInputs.defaults(), "body_torque", "gear_efficiency")
_EFFICIENCY = Called(
    "efficiency", "Enter an efficiency, or name a screw.", ("friction", "nut", "screw", "thread")
)


@dataclass(frozen=True, kw_only=True)
class DriveInputs(ScrewInputs, FrictionInputs):
    efficiency: Annotated[
        float | None, ranges.EFFICIENCY, _EFFICIENCY, Overrides(_IN_AN_EFFICIENCY)
    ] = None


class Drive(NamedTuple):
    efficiency: float
    best_efficiency: float
    backdrive_efficiency: float
    self_locking: bool
    contact: Contact | None = None  # None when only an efficiency is known
    from_friction: bool = False  # whether `efficiency` is the contact's
    needs: Names = ()  # what would give it a contact


def drive_of(contact: Contact) -> Drive:
    efficiencies = contact.efficiency, contact.best_efficiency, contact.backdrive_efficiency
    if contact.needs:
        return Drive(*efficiencies, False, needs=contact.needs)
    return Drive(*efficiencies, contact.self_locking, contact, True)


def add_drive(sheet: Sheet, inputs: DriveInputs, screw: Screw, is_steel: bool = True) -> Drive:
    entered, lead_angle = inputs.efficiency, add_lead_angle(sheet, screw)
    if screw.ball:
        return _from_efficiency(sheet, entered, screw, lead_angle)
    geometry = lacking(lead_angle, screw.flank_angle)
    if entered is None and (inputs.gives_friction or screw.has_flanks):
        contact = add_contact(sheet, inputs, screw, lead_angle, is_steel)
        sheet.entered_or("efficiency", None, contact.efficiency)
        return drive_of(contact)
    if entered and inputs.gives_friction and not geometry:
        return _entered_over(
            sheet, entered, add_contact(sheet, inputs, screw, lead_angle, is_steel)
        )
    needs = geometry if inputs.gives_friction else (*geometry, "nut")
    drive = _from_efficiency(sheet, inputs.need("efficiency"), screw, lead_angle)
    return drive._replace(needs=needs)


def add_own_drive(
    sheet: Sheet, inputs: DriveInputs, screw: Screw, is_steel: bool, gear: float = 1.0
) -> Drive:
    """The screw's own, where an entered efficiency is that of a whole machine around it.

    `gear` is the best efficiency of the rest of that machine.
    """
    entered = inputs.efficiency
    if entered is None or not (
        screw.ball or (screw.has_flanks and screw.pitch_diameter and screw.lead)
    ):
        return add_drive(sheet, inputs, screw, is_steel)
    drive = add_drive(sheet, replace(inputs, efficiency=None), screw, is_steel)
    best = drive.best_efficiency * gear
    if entered > best * OPTIMISM_ALLOWED:
        message = "The screw {} is no more than {} efficient. Clear this to work from its friction."
        sheet.doubt(
            Text(message, "with its gear" if gear < 1 else "alone", FRACTION(best)), "efficiency"
        )
    return drive


def _entered_over(sheet: Sheet, entered: float, contact: Contact) -> Drive:
    if entered > contact.best_efficiency * OPTIMISM_ALLOWED:
        message = "The friction allows no more than {}. Clear this to use the friction."
        sheet.doubt(Text(message, FRACTION(contact.best_efficiency)), "efficiency")
    else:
        message = "This sets the torque, in place of the {} that the thread's friction alone gives."
        sheet.warn(Text(message, FRACTION(contact.efficiency)), "efficiency")
    sheet.values.pop("efficiency_high", None)
    sheet.report("efficiency", EFFICIENCY, entered)
    best = max(entered, contact.best_efficiency)
    return Drive(entered, best, contact.backdrive_efficiency, contact.self_locking, contact)


def _from_efficiency(sheet: Sheet, entered: float | None, screw: Screw, lead_angle: float) -> Drive:
    sheet.section = "Efficiency"
    low, high = BALL_SCREW_EFFICIENCY if entered is None else (entered, entered)
    if entered is None:
        sheet.derived["efficiency"] = BALL_SCREW_EFFICIENCY
        message = (
            "A ball screw is {} to {} efficient (HIWIN): the bottom sizes the torque, the top "
            "the brake."
        )
        short = Text("efficiency {} to {}", FRACTION(low), FRACTION(high))
        sheet.assume(short, Text(message, FRACTION(low), FRACTION(high)))
    elif screw.ball and entered < BALL_SCREW_EFFICIENCY[0]:
        high = BALL_SCREW_EFFICIENCY[1]
        message = "Low for a ball screw: without it, 85% is used. The brake is still sized at {}."
        remark = sheet.doubt if entered < LEAST_OF_A_BALL_SCREW else sheet.warn
        remark(Text(message, FRACTION(high)), "efficiency")
    sheet.report("efficiency", EFFICIENCY, low)
    eta_b, best = torque.estimated_backdrive_efficiency(eta=high), high
    if screw.ball:
        best = max(high, BALL_SCREW_EFFICIENCY[1])
    elif high and lead_angle and screw.has_flanks:
        best = max(high, _doubt_efficiency(sheet, low, lead_angle, screw.flank_angle))
    if high and lead_angle and not screw.ball and _runs_back_harder(high, lead_angle, eta_b):
        message = "An efficiency says little of back-driving at {}: that is worked at friction {}."
        sheet.note(Text(message, ANGLE(lead_angle), RATIO(METAL_FRICTION.low)))
        phi = sheet.step(torque.friction_angle, mu_e=METAL_FRICTION.low)
        eta_b = sheet.result(
            "backdrive_efficiency", torque.backdrive_efficiency, lambda_=lead_angle, phi=phi
        )
    else:
        sheet.result("backdrive_efficiency", torque.estimated_backdrive_efficiency, eta=high)
    if isinstance(high, Unknown):
        sheet.flag("self_locking", "Self-locking", high)
        return Drive(high, high, high, False)
    locks = eta_b == 0 and high < 0.5
    sheet.flag("self_locking", "Self-locking", locks, "Suggested" if locks else "")
    return Drive(low, best, eta_b, locks)


def _runs_back_harder(entered: float, lead_angle: float, estimate: float) -> bool:
    """Whether a thread that cannot be locking back-drives harder, oiled, than was estimated."""
    cannot_lock = entered >= 0.5 or tan(lead_angle) > METAL_FRICTION.high
    phi = torque.friction_angle(mu_e=METAL_FRICTION.low)
    return cannot_lock and torque.backdrive_efficiency(lambda_=lead_angle, phi=phi) > estimate


def _doubt_efficiency(sheet: Sheet, entered: float, lead_angle: float, flank: float) -> float:
    """Returns the best that a metal nut gives. Too low a figure errs on the safe side."""
    best, worst = (
        max(torque.efficiency(lambda_=lead_angle, phi=torque.friction_angle(mu_e=mu_e)), 0)
        for mu_e in (torque.effective_friction(mu=mu, alpha=flank) for mu in METAL_FRICTION)
    )
    if not worst <= entered <= best:
        message = "This screw is {} to {} in a metal nut. Clear this and choose the nut."
        remark = sheet.doubt if entered > best * OPTIMISM_ALLOWED else sheet.warn
        remark(Text(message, f"{worst:.0%}", f"{best:.0%}"), "efficiency")
    return best
