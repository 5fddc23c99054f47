"""The motor against the duty: its peak torque at speed, and its heating."""

from core.mechanics import motion, torque
from core.mechanics.motor_curve import MotorCurve
from core.parts.duty import LESS_LOAD, LESS_SPEED, Duty
from core.parts.motor import Motor
from core.sheet import Sheet
from core.sheet.checks import Check, Status, Topic
from core.sheet.fixes import less, more
from core.sheet.formula import Term
from core.sheet.unknown import Unknown, lacking
from core.sheet.verdict import rank
from core.units import FRACTION, POWER, ROTATION, TORQUE, AtMost
from core.writing.text import Text

MOTOR_TORQUE = Topic(
    "motor_torque", "Motor torque", "the motor is too weak", "the stepper may lose steps",
    levers=(
        *more("motor_torque", "motor_power", "torque_limit", "acceleration_time"), *LESS_LOAD,
        *less("acceleration"), *LESS_SPEED,
    ),
    essential=False, limits=("motor_torque", "motor_power", "motor_curve", "steps_per_turn"),
    uses=("motor_torque_type",),
)  # fmt: skip
HEATING = Topic(
    "rms_torque", "Motor heating (RMS)", "the motor overheats",
    levers=more("motor_rated_torque", "dwell_time"),
    essential=False, limits=("motor_rated_torque",),
)  # fmt: skip
AVAILABLE = Term("T_m", "Motor torque at this speed", TORQUE)
STEPPER_SHARE = 0.7  # of its curve, as it loses steps without warning: our own rule
_LESS_AT_SPEED = "A stepper gives far less at speed: take the figure from its torque-speed curve."


def check_motor(sheet: Sheet, motor: Motor, duty: Duty, speed: float) -> float:
    """`speed` is the motor's. Returns the torque that it has there, by its figures."""
    sheet.section = "Motor"
    available = _add_available(sheet, motor, speed)
    check = _against_figure(motor, duty, available, speed)
    if motor.curve:
        on_curve = _against_curve(sheet, motor, motor.curve, duty, speed)
        if motor.torque or motor.power:
            name = "motor_torque" if motor.torque else "motor_power"
            sheet.warn(Text("There is a curve as well; the lower of the two counts."), name)
        is_off_the_curve = on_curve.status is Status.FAIL and on_curve.utilization is None
        check = on_curve if is_off_the_curve else max(on_curve, check, key=rank)
    if motor.limit and duty.torque:
        words = Text("Takes {}; it is limited to {}.", TORQUE(duty.torque), TORQUE(motor.limit))
        limited = MOTOR_TORQUE.rated(duty.torque / motor.limit, words)
        if limited.is_fault or not check.needs:
            check = max(check, limited._replace(gist="the torque limit is too low"), key=rank)
        available = available and min(available, motor.limit)
    rated = motor.rated_torque
    if check.status is Status.NOT_CHECKED and rated and duty.torque and duty.torque > rated:
        words = Text("It takes {} at its peak, above the rated torque.", TORQUE(duty.torque))
        check = check._replace(topic=MOTOR_TORQUE._replace(essential=True), wording=words)
    sheet.check(_with_omissions(check, duty))
    return available


def _add_available(sheet: Sheet, motor: Motor, speed: float) -> float:
    """Given both a torque and a power, the weaker counts."""
    if not motor.power:
        return motor.torque or Unknown("motor_torque")
    by_power = sheet.result("torque_from_power", torque.torque_from_power, W_m=motor.power, n=speed)
    if by_power and not (motor.torque or motor.curve):
        sheet.assume(Text("the motor gives its full power at {}", ROTATION(speed)))
    return min(filter(None, (by_power, motor.torque)), default=by_power)


def _against_figure(motor: Motor, duty: Duty, available: float, speed: float) -> Check:
    def message() -> Text:
        how: Text | str = " running" if motor.torque_type == "running" else ""
        if motor.power and available != motor.torque:
            how = Text(" from its {} at this speed", POWER(motor.power))
        when = " at its peak" if duty.is_cycle else ""
        words = "Takes {}{}; the motor gives {}{}."
        return Text(words, TORQUE(duty.torque), when, TORQUE(available), how)

    check = MOTOR_TORQUE.rated(duty.torque / available, message)
    check = check.pending(lacking(speed) if motor.power else ())
    if motor.curve:
        return check
    if not motor.torque:  # a stepper's power says nothing of its torque at a speed
        return check.pending(("motor_torque",) if motor.is_stepper else ())
    if motor.torque_type == "holding":
        caveat = f"That is only a holding torque. {_LESS_AT_SPEED}"
        check = check.doubted("the motor's figure is only a holding torque", caveat)
        unsized = MOTOR_TORQUE._replace(
            levers=(), by_size=False
        )  # no larger figure would settle it
        asked = check._replace(
            topic=unsized, asks=("motor_curve", "motor_torque", "motor_torque_type")
        )
        return asked if check.status is Status.WARN else check
    if motor.takes_steps and motor.torque_type is None:
        caveat = f"Is that its holding torque? {_LESS_AT_SPEED}"
        gist = "the motor's figure may be a holding torque"
        return check.doubted(gist, caveat, ("motor_torque_type",))
    return _with_stepper_margin(check, motor)


def _with_stepper_margin(check: Check, motor: Motor) -> Check:
    if not (motor.is_stepper and check.utilization):
        return check
    words = "{} A stepper loses steps without warning: we advise using no more than {}."
    message = Text(words, check.message, FRACTION(STEPPER_SHARE))
    return MOTOR_TORQUE.rated(check.utilization, message, STEPPER_SHARE)


def _with_omissions(check: Check, duty: Duty) -> Check:
    gist = "the motor's load is understated"
    return (
        check.doubted(gist, "The true figure is higher.", duty.omitted) if duty.omitted else check
    )


def _against_curve(sheet: Sheet, motor: Motor, curve: MotorCurve, duty: Duty, n: float) -> Check:
    peak, speed = duty.torque, ROTATION(n)
    if needs := lacking(peak, n):
        return MOTOR_TORQUE.waiting(needs)
    has_ramps = any(phase.ramp for phase in duty.phases)
    available = (curve.least_up_to if has_ramps else curve.torque_at)(n)
    if available is None and n < curve.slowest:
        if peak > curve.strongest > 0:
            message = "Takes {} at its peak, more than the {} at the top of the whole curve."
            text = Text(message, TORQUE(peak), TORQUE(curve.strongest))
            return MOTOR_TORQUE.rated(peak / curve.strongest, text)
        message = "The curve does not reach down to {}, where the axis takes {}. Add a row there."
        gist = "the motor's curve starts above this speed"
        return MOTOR_TORQUE.judged(Status.WARN, Text(message, speed, TORQUE(peak)), gist)
    if not available:
        message = "The motor must reach {}, but its curve gives no torque above {}."
        last = max((speed for speed, torque in curve.points if torque), default=curve.slowest)
        text = Text(message, speed, AtMost(min(last, curve.fastest), ROTATION))
        too_slow = MOTOR_TORQUE._replace(levers=LESS_SPEED)
        return too_slow.judged(Status.FAIL, text, "the motor is too slow")
    sheet.report("available_torque", AVAILABLE, curve.torque_at(n) or 0.0)
    if curve.slowest > 0:
        message = "The motor is not checked below {}, where its curve starts."
        sheet.note(Text(message, ROTATION(curve.slowest)))
    message = "Takes {} at its peak; on the way to {} the curve gives at least {}."
    text = Text(message, TORQUE(peak), speed, TORQUE(available))
    return _with_stepper_margin(MOTOR_TORQUE.rated(peak / available, text), motor)


def check_heating(sheet: Sheet, motor: Motor, duty: Duty, holding: float) -> None:
    """Over a cycle. In a rest, the motor gives the `holding` torque."""
    sheet.section = "RMS torque, phase by phase"
    t, rms = sum(phase.time for phase in duty.phases), 0.0
    for phase in duty.phases:
        T = phase.torque if phase.direction else holding
        if phase.time != 0:
            step = motion.rms_so_far(phase.name)
            rms = sheet.step(step, T_rms=rms, T=T, t_k=phase.time, t=t)
    sheet.report("rms_torque", Term("T_rms", "RMS torque", TORQUE), rms)
    rated = motor.rated_torque or Unknown("motor_rated_torque")
    message = Text("{} RMS over the cycle; the motor is rated at {}.", TORQUE(rms), TORQUE(rated))
    sheet.check(_with_omissions(HEATING.rated(rms / rated, message), duty))
