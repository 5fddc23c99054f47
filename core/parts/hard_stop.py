"""Whether a geared jack holds. A worm may run back once it is shaken, so it earns no credit."""

from core.mechanics import motion
from core.parts.holding import FRICTION_MARGIN, Held, HoldingInputs, add_holding
from core.parts.thread_drive import Drive
from core.sheet import Sheet
from core.sheet.unknown import Unknown, is_known
from core.writing.text import Text

_PULL_BACK = motion.holding_torque.named("T_b", "Back-drive torque at the input, all jacks")


def add_jack_holding(
    sheet: Sheet, inputs: HoldingInputs, drive: Drive | None, force: float, L: float, i: float
) -> None:
    """`drive` is the screw's own, if that is known, and `force` is on all the jacks."""
    sheet.section = "Holding"
    drive = drive or _of_an_unknown_screw(sheet, inputs, _PULL_BACK(F=force, L=L, eta_b=1, i=i))
    pull = sheet.result(
        "backdrive_torque", _PULL_BACK, F=force, L=L, eta_b=drive.backdrive_efficiency, i=i
    )
    check, holds, wording = add_holding(sheet, inputs, drive, Held(force, L, pull, i))
    sheet.flag(
        "holds_load", "Holds the load", pull if isinstance(pull, Unknown) else holds, wording
    )
    sheet.check(check)
    if inputs.must_hold == "yes" and check.needs and not check.is_fault:
        sheet.feeds(pull, "must_hold")


def _of_an_unknown_screw(sheet: Sheet, inputs: HoldingInputs, frictionless: float) -> Drive:
    """A jack's efficiency has the worm's losses in it, and says nothing of its screw."""
    unknown = Unknown("screw")
    sheet.flag("self_locking", "Self-locking", unknown)
    for name in ("self_locking", "backdrive_efficiency", "efficiency"):
        sheet.values.pop(name, None)
    brake = inputs.brake_torque
    if brake and is_known(frictionless) and brake >= FRICTION_MARGIN * frictionless:
        sheet.note(Text("The screw is not known, so the brake is judged with no friction at all."))
        return Drive(1.0, 1.0, 1.0, False)
    return Drive(unknown, unknown, unknown, False, needs=("screw",))
