"""Whether the load stays where it is when nothing turns the screw."""

from collections.abc import Iterator
from math import pi

from core.assess.contact import Contact
from core.sheet.checks import Check, Fix, Remedies, Status, Topic, at_most
from core.units import LEAD, RATIO
from core.writing.text import Text

HOLDING = Topic("holding", "Holding the load")

# A single friction figure is not trusted nearer than this to the one at which the verdict flips.
FRICTION_MARGIN = 1.25


def runs_back(must_hold: str | None, message: Text, remedies: Remedies = tuple) -> Check:
    """Back-driving fails where holding is required, and is a caution where nobody has said."""
    if must_hold == "no":
        return HOLDING.judged(Status.NOT_CHECKED, Text("Not required. {}", message))
    return HOLDING.judged(Status.FAIL if must_hold else Status.WARN, message, remedies)


def thread_holding(contact: Contact, must_hold: str | None, brake: Text) -> Check:
    """The check on the thread alone. `brake` is the sentence that says what would hold it."""
    lowest, locking = contact.friction.low, contact.locking_friction
    margin = 1.0 if contact.friction.is_range else FRICTION_MARGIN
    remedies = finer_lead(contact)
    figures = RATIO(lowest), RATIO(locking)
    if not contact.self_locking:
        near = " That is close: it may hold one day and run the next."
        message = "Back-drives: friction {} is below the {} that would lock it.{} {}"
        is_near = lowest > locking * (2 - FRICTION_MARGIN)
        check = runs_back(must_hold, Text(message, *figures, near * is_near, brake), remedies)
    elif lowest < locking * margin and must_hold != "no":
        message = "Only just self-locking: friction {} is within 25% of the {} at which it lets go."
        check = HOLDING.judged(Status.WARN, Text(message, *figures), remedies)
    else:
        message = (
            "Self-locking: friction {} is above the {} needed. Vibration can still release it."
        )
        check = HOLDING.judged(Status.PASS, Text(message, *figures))
    if must_hold == "yes" and lowest > 0:
        return check._replace(utilization=locking / lowest)
    return check


def finer_lead(contact: Contact) -> Remedies:
    def remedies() -> Iterator[Fix]:
        margin = 1.001 * (1.0 if contact.friction.is_range else FRICTION_MARGIN)
        if contact.friction.low > 0:
            lead = pi * contact.pitch_diameter * contact.effective.low / margin
            yield at_most("lead", "a lead", LEAD(lead))

    return remedies
