"""Whether the axis falls when the power goes. Guide friction is not counted on to hold it."""

from core.assess.cycle import Machine
from core.assess.drive import Drive, drive_holding
from core.assess.holding import HOLDING
from core.mechanics import motion
from core.sheet import Sheet
from core.sheet.checks import TOLERANCE, Check, Fix, Status, at_least
from core.units import TORQUE
from core.writing.text import Text


def add_power_off(sheet: Sheet, machine: Machine, drive: Drive) -> float:
    """Returns the torque with which the load turns the motor."""
    sheet.section = "Power off"
    inputs = machine.inputs
    backdrive = sheet.result(
        "backdrive_torque", motion.holding_torque,
        F_g=machine.weight, L=machine.lead, eta_b=drive.backdrive_efficiency, i=inputs.gear_ratio,
    )  # fmt: skip
    holds, wording, check = _judge(machine, drive, backdrive)
    sheet.flag("holds_load", "Holds with the power off", holds, wording)
    sheet.check(check._replace(title="Power off"))
    return backdrive


def _judge(machine: Machine, drive: Drive, backdrive: float) -> tuple[bool, str, Check]:
    inputs = machine.inputs
    brake, detent, pull = inputs.brake_torque or 0.0, inputs.detent_torque or 0.0, TORQUE(backdrive)
    if not machine.weight:
        return True, "", HOLDING.judged(Status.PASS, Text("Horizontal: gravity does not move it."))
    check = drive_holding(
        drive, inputs.must_hold, Text("It falls unless a brake on the motor holds {}.", pull)
    )
    # An entered efficiency may count losses that will not help a brake, so a sure one holds it all.
    is_estimate = inputs.efficiency is not None and drive.contact is None
    sure = motion.holding_torque(F_g=machine.weight, L=machine.lead, eta_b=1, i=inputs.gear_ratio)
    sure = sure if is_estimate else backdrive

    def stronger_brake() -> list[Fix]:
        return [at_least("brake_torque", "a brake torque", TORQUE(sure))] if sure else []

    if drive.self_locking and not (is_estimate and sure <= brake * TOLERANCE):
        if drive.contact:
            return True, "", check
        unproven = check.status is Status.NOT_CHECKED and inputs.must_hold != "no"
        return True, "Not proven", check._replace(status=Status.WARN) if unproven else check
    if brake and backdrive <= brake * TOLERANCE:
        message = Text("The load turns the motor with {}; the brake holds {}.", pull, TORQUE(brake))
        if sure > brake * TOLERANCE:
            message = Text(
                "{} From an efficiency alone, the pull may be up to {}.", message, TORQUE(sure)
            )
            return True, "Not proven", HOLDING.judged(Status.WARN, message, stronger_brake)
        return True, "Yes, by the brake", HOLDING.rated(backdrive / brake, message)
    if detent and backdrive <= brake + detent:
        message = Text(
            "The screw back-drives with {}. It stays only by the motor's detent torque of {}, "
            "which a knock can overcome.", pull, TORQUE(detent),
        )  # fmt: skip
        status = Status.NOT_CHECKED if inputs.must_hold == "no" else Status.WARN
        return True, "Only by detent torque", HOLDING.judged(status, message, stronger_brake)
    if brake:
        message = Text(
            "It falls: the load turns the motor with {}; the brake holds {}.", pull, TORQUE(brake)
        )
        return False, "No, it falls", HOLDING.rated(backdrive / brake, message, stronger_brake)
    return (
        False,
        "No, it falls",
        check._replace(remedies=lambda: [*stronger_brake(), *check.remedies()]),
    )
