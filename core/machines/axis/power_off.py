"""Whether the axis moves when the power goes. Guide friction is not counted on to hold it."""

from core.machines.axis.cycle import Machine
from core.machines.axis.inputs import Inputs
from core.mechanics import motion
from core.parts.holding import HOLDING, Held, Holding, add_holding
from core.parts.thread_drive import Drive
from core.sheet import Sheet
from core.sheet.checks import Check, Status
from core.sheet.unknown import Unknown, is_known, lacking
from core.writing.text import Text


def add_power_off(sheet: Sheet, machine: Machine, drive: Drive) -> float:
    """Returns the torque with which the load turns the motor."""
    sheet.section = "Power off"
    inputs = machine.inputs
    force = machine.weight if inputs.incline else 0.0
    # A cut ends with the power. A press or clamp that must hold goes on pushing.
    if inputs.must_hold == "yes" and inputs.process_force:
        force = sheet.step(motion.held_force, F_g=force, F_p=inputs.process_force)
    pull = sheet.result(
        "backdrive_torque", motion.holding_torque,
        F=force, L=machine.lead, eta_b=drive.backdrive_efficiency, i=inputs.gear_ratio,
    )  # fmt: skip
    if force == 0:
        check, holds, wording = _at_rest(sheet, inputs.must_hold)
    else:
        held = Held(force, machine.lead, pull, inputs.gear_ratio, detent=inputs.detent_torque or 0)
        check, holds, wording = add_holding(sheet, inputs, drive, held)
        if check.needs and drive.efficiency and drive.self_locking and not drive.contact:
            check = check._replace(status=Status.WARN, gist="it may back-drive")
    if inputs.process_force and inputs.must_hold is None:
        check = _if_it_stays_on(sheet, inputs, check, force)
    if not holds:
        wording = "No, it falls" if inputs.incline else "No, it is pushed back"
    elif force == 0 and not drive.self_locking:
        wording = "Only while level"
    elif force and not (wording or drive.contact):
        wording = "Not proven"
    answer = holds if is_known(pull) or force == 0 else Unknown(*lacking(pull))
    sheet.flag("holds_load", "Holds with the power off", answer, wording)
    sheet.check(check._replace(topic=check.topic._replace(title="Power off")))
    return pull


def _at_rest(sheet: Sheet, must_hold: str | None) -> Holding:
    sheet.set_aside("nothing moves a level axis", "brake_torque", "detent_torque")
    level = Text("Horizontal: gravity does not move it.")
    if must_hold == "yes":
        return Holding(HOLDING.judged(Status.PASS, level), True)
    return Holding(
        HOLDING.inapplicable(Text("Not required. {}", level) if must_hold else level), True
    )


def _if_it_stays_on(sheet: Sheet, inputs: Inputs, check: Check, weight: float) -> Check:
    """Nobody has said whether it does, so a brake that holds only the weight has not yet passed."""
    message = (
        "The process force is taken to end with the power. For a press or a clamp, say that it "
        "must hold its load."
    )
    sheet.assume(Text("the process force ends with the power"), Text(message))
    if not sheet.proposals.get("brake_torque"):
        return check
    sheet.proposals["brake_torque"] *= 1 + (inputs.process_force or 0) / weight
    if (
        check.status is Status.PASS
        and 0 < (inputs.brake_torque or 0) < sheet.proposals["brake_torque"]
    ):
        words = Text("The brake holds the weight, but not the process force as well.")
        return HOLDING.waiting(("must_hold",), words)
    return check
