"""The motor against the cycle: peak torque, its torque-speed curve, and heating."""

from collections.abc import Callable, Iterator
from math import inf

from core.assess.cycle import Machine, Move, Phase, add_move, add_phases, six_phases
from core.mechanics import motion
from core.reading.motor_curve import MotorCurve
from core.sheet import Scratch, Sheet
from core.sheet.checks import Check, Fix, Status, Topic, at_least, at_most, verdict_of
from core.sheet.formula import Term
from core.sheet.search import boundary
from core.units import ROTATION, SPEED, TIME, TORQUE
from core.writing.text import Text, listed

MOTOR_TORQUE = Topic("motor_torque", "Motor torque")
HEATING = Topic("rms_torque", "Motor heating (RMS)")
AVAILABLE = Term("T_m", "Motor torque at this speed", TORQUE)

_NEEDS_CURVE = "A stepper gives far less at speed: paste its torque-speed curve."

# The share of the motor that a move with these phases uses.
Usage = Callable[[Move, tuple[Phase, ...]], float]


def peak_of(phases: tuple[Phase, ...]) -> float:
    return max(abs(phase.torque) for phase in phases)


def check_motor(sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...]) -> None:
    inputs = machine.inputs
    curve, figure = inputs.motor_curve, inputs.motor_torque
    checks = [_against_curve(sheet, curve, machine, move, phases)] if curve else []
    if figure:
        check = _against_figure(figure, machine, move, phases)
        if curve:
            sheet.warn(
                Text("There is a curve as well; the lower of the two counts."), "motor_torque"
            )
        elif inputs.motor_torque_type == "holding":
            check = _doubted(check, f"That is only a holding torque. {_NEEDS_CURVE}")
        elif inputs.steps_per_turn and inputs.motor_torque_type is None:
            check = _doubted(check, f"Is that its holding torque? {_NEEDS_CURVE}")
        checks.append(check)
    advice = "Add the motor's running torque, or paste its torque-speed curve."
    check = verdict_of(checks).governing or MOTOR_TORQUE.skipped(advice)
    sheet.check(_with_omissions(check, machine, move))


def _doubted(check: Check, caveat: str) -> Check:
    """A pass that rests on a missing or doubtful figure is only a caution."""
    if check.status is not Status.PASS:
        return check
    message = Text("{} {}", check.message, caveat)
    return check._replace(status=Status.WARN, wording=message, remedies=tuple)


def _with_omissions(check: Check, machine: Machine, move: Move) -> Check:
    if not move.ramp_time:
        return _doubted(check, "Acceleration is left out: add the acceleration time.")
    if machine.inertia_missing:
        return _doubted(check, f"The true figure is higher: add {listed(machine.inertia_missing)}.")
    return check


def _against_figure(
    available: float, machine: Machine, move: Move, phases: tuple[Phase, ...]
) -> Check:
    peak = peak_of(phases)

    def remedies() -> Iterator[Fix]:
        yield at_least("motor_torque", "a motor torque", TORQUE(peak))
        yield from _gentler_move(
            machine, lambda _, phases: peak_of(phases) / available, slower=False
        )

    message = Text("Takes {} at its peak; the motor gives {}.", TORQUE(peak), TORQUE(available))
    return MOTOR_TORQUE.rated(peak / available, message, remedies)


def _against_curve(
    sheet: Sheet, curve: MotorCurve, machine: Machine, move: Move, phases: tuple[Phase, ...]
) -> Check:
    def available_in(move: Move) -> float | None:
        return (
            curve.least_up_to(move.motor_speed)
            if move.ramp_time
            else curve.torque_at(move.motor_speed)
        )

    def usage(move: Move, phases: tuple[Phase, ...]) -> float:
        available = available_in(move)
        return peak_of(phases) / available if available and available > 1e-9 else inf

    def remedies() -> Iterator[Fix]:
        return _gentler_move(machine, usage, slower=True)

    speed, available = ROTATION(move.motor_speed), available_in(move)
    if available is None and move.motor_speed < curve.slowest:
        message = "The curve does not reach down to {}, where the axis takes {}. Add a row there."
        return MOTOR_TORQUE.judged(Status.WARN, Text(message, speed, TORQUE(peak_of(phases))))
    if available is None:
        message = "The motor must reach {}, but its curve ends at {}, and is not extrapolated."
        return MOTOR_TORQUE.judged(
            Status.FAIL, Text(message, speed, ROTATION(curve.fastest)), remedies
        )
    sheet.report("available_torque", AVAILABLE, curve.torque_at(move.motor_speed) or 0.0)
    if curve.slowest > 0:
        sheet.note(
            Text(
                "The motor is not checked below {}, where its curve starts.",
                ROTATION(curve.slowest),
            )
        )
    message = "Takes {} at its peak; on the way to {} the curve gives at least {}."
    text = Text(message, TORQUE(peak_of(phases)), speed, TORQUE(available))
    if (used := usage(move, phases)) == inf:
        return MOTOR_TORQUE.judged(Status.FAIL, text, remedies)
    return MOTOR_TORQUE.rated(used, text, remedies)


def _gentler_move(machine: Machine, usage: Usage, *, slower: bool) -> Iterator[Fix]:
    speed, ramp_time = machine.inputs.linear_speed, machine.inputs.acceleration_time

    def fits(speed: float, ramp_time: float | None) -> bool:
        move = add_move(Scratch(), machine, speed, ramp_time)
        return usage(move, add_phases(Scratch(), machine, move)) <= 1

    if (
        ramp_time
        and fits(speed, None)
        and (longer := boundary(lambda t: fits(speed, t), ramp_time, 2))
    ):
        yield at_least("acceleration_time", "an acceleration time", TIME(longer))
    if slower and (lower := boundary(lambda v: fits(v, ramp_time), speed, 0.7, tries=12)):
        yield at_most("linear_speed", "a speed", SPEED(lower))


def add_heating(
    sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...], holding: float
) -> None:
    inputs, t_a, t_c = machine.inputs, move.ramp_time, move.cruise_time
    if t_c is None:
        sheet.check(HEATING.skipped("Add the travel and dwell."))
        return
    sheet.section = "The whole cycle"
    t_d = inputs.dwell_time or 0.0
    t = sheet.result("cycle_time", motion.cycle_time, t_a=t_a, t_c=t_c, t_d=t_d)
    T = [phase.torque for phase in six_phases(phases)]
    out = sheet.step(motion.heating, T_1=T[0], T_2=T[1], T_3=T[2], t_a=t_a, t_c=t_c, t=t)
    back = sheet.step(motion.return_heating, T_1=T[3], T_2=T[4], T_3=T[5], t_a=t_a, t_c=t_c, t=t)
    rms = sheet.result(
        "rms_torque", motion.rms_torque, S_out=out, S_back=back, T_b=holding, t_d=t_d, t=t
    )
    rated = inputs.motor_rated_torque
    if rated is None:
        sheet.check(HEATING.skipped("For a servo, add its rated (continuous) torque."))
        return
    message = Text("{} RMS over the cycle; the motor is rated at {}.", TORQUE(rms), TORQUE(rated))
    stronger = at_least("motor_rated_torque", "a rated torque", TORQUE(rms))
    check = HEATING.rated(rms / rated, message, lambda: [stronger])
    sheet.check(_with_omissions(check, machine, move))
