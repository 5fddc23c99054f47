"""The motor against the cycle: peak torque, its torque-speed curve, and heating."""

from dataclasses import replace

from core.machines.axis.cycle import Machine, Move, Phase, peak_of, six_phases
from core.mechanics import motion
from core.mechanics.motor_curve import MotorCurve
from core.parts.motor import LESS_AT_SPEED, MOTOR_TORQUE, add_available_torque, against_figure
from core.sheet import Sheet
from core.sheet.checks import Check, Status, Topic
from core.sheet.fixes import more
from core.sheet.formula import Term
from core.sheet.unknown import lacking
from core.sheet.verdict import rank
from core.units import ROTATION, TORQUE, AtMost
from core.writing.text import Text

HEATING = Topic(
    "rms_torque", "Motor heating (RMS)", "the motor overheats",
    levers=more("motor_rated_torque", "dwell_time"),
    essential=False, limits=("motor_rated_torque",),
)  # fmt: skip
AVAILABLE = Term("T_m", "Motor torque at this speed", TORQUE)


def check_motor(sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...]) -> None:
    sheet.section = "Motor"
    inputs, peak = machine.inputs, peak_of(phases)
    available = add_available_torque(sheet, inputs, move.motor_speed)
    if curve := inputs.motor_curve:
        check = _against_curve(sheet, curve, move, peak)
        sheet.set_aside("the curve gives the torque at speed", "motor_torque_type")
        if inputs.has_motor:
            name = "motor_torque" if inputs.motor_torque else "motor_power"
            sheet.warn(Text("There is a curve as well; the lower of the two counts."), name)
            figure = against_figure(
                replace(inputs, motor_torque_type=None),
                peak,
                available,
                move.motor_speed,
                " at its peak",
            )
            is_off_the_curve = check.status is Status.FAIL and check.utilization is None
            check = check if is_off_the_curve else max(check, figure, key=rank)
    else:
        check = against_figure(inputs, peak, available, move.motor_speed, " at its peak")
        if inputs.motor_torque and inputs.steps_per_turn and inputs.motor_torque_type is None:
            caveat = f"Is that its holding torque? {LESS_AT_SPEED}"
            check = check.doubted(
                "the motor's figure may be a holding torque", caveat, ("motor_torque_type",)
            )
    rated = inputs.motor_rated_torque
    if check.status is Status.NOT_CHECKED and rated and peak and peak > rated:
        wording = Text("It takes {} at its peak, which is above the rated torque.", TORQUE(peak))
        check = check._replace(topic=MOTOR_TORQUE._replace(essential=True), wording=wording)
    sheet.check(_with_omissions(check, machine, move))


def _with_omissions(check: Check, machine: Machine, move: Move) -> Check:
    needs = machine.inertia_needs if move.has_ramps else ("acceleration_time",)
    gist = "the motor's load is understated"
    return check.doubted(gist, "The true figure is higher.", needs) if needs else check


def _against_curve(sheet: Sheet, curve: MotorCurve, move: Move, peak: float) -> Check:
    if needs := lacking(peak, move.motor_speed):
        return MOTOR_TORQUE.waiting(needs)
    speed = ROTATION(move.motor_speed)
    available = (curve.least_up_to if move.has_ramps else curve.torque_at)(move.motor_speed)
    if available is None and move.motor_speed < curve.slowest:
        if peak > curve.strongest > 0:
            message = "Takes {} at its peak, more than the {} at the top of the whole curve."
            text = Text(message, TORQUE(peak), TORQUE(curve.strongest))
            return MOTOR_TORQUE.rated(peak / curve.strongest, text)
        message = "The curve does not reach down to {}, where the axis takes {}. Add a row there."
        gist = "the motor's curve starts above this speed"
        return MOTOR_TORQUE.judged(Status.WARN, Text(message, speed, TORQUE(peak)), gist)
    if available is None:
        message = "The motor must reach {}, but its curve ends at {}, and is not extrapolated."
        text = Text(message, speed, AtMost(curve.fastest, ROTATION))
        return MOTOR_TORQUE.judged(Status.FAIL, text, "the motor is too slow")
    sheet.report("available_torque", AVAILABLE, curve.torque_at(move.motor_speed) or 0.0)
    if curve.slowest > 0:
        message = "The motor is not checked below {}, where its curve starts."
        sheet.note(Text(message, ROTATION(curve.slowest)))
    message = "Takes {} at its peak; on the way to {} the curve gives at least {}."
    text = Text(message, TORQUE(peak), speed, TORQUE(available))
    if available < 1e-9:
        return MOTOR_TORQUE.judged(Status.FAIL, text)
    return MOTOR_TORQUE.rated(peak / available, text)


def add_heating(
    sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...], holding: float
) -> float:
    """Returns the cycle's time."""
    sheet.section = "The whole cycle"
    inputs, t_a, t_c = machine.inputs, move.ramp_time, move.cruise_time
    t_d = inputs.dwell_time or 0.0
    t = sheet.result("cycle_time", motion.cycle_time, t_a=t_a, t_c=t_c, t_d=t_d)
    T = [phase.torque for phase in six_phases(phases)]
    out = sheet.step(motion.heating, T_1=T[0], T_2=T[1], T_3=T[2], t_a=t_a, t_c=t_c, t=t)
    back = sheet.step(motion.return_heating, T_1=T[3], T_2=T[4], T_3=T[5], t_a=t_a, t_c=t_c, t=t)
    rms = sheet.result(
        "rms_torque", motion.rms_torque, S_out=out, S_back=back, T_b=holding, t_d=t_d, t=t
    )
    rated = inputs.need("motor_rated_torque")
    message = Text("{} RMS over the cycle; the motor is rated at {}.", TORQUE(rms), TORQUE(rated))
    sheet.check(_with_omissions(HEATING.rated(rms / rated, message), machine, move))
    return t
