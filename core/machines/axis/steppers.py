"""Steps per millimetre, and the pulse rate that the controller must keep up."""

from core.machines.axis.cycle import Machine, Move
from core.mechanics import motion, ranges
from core.parts.duty import LESS_SPEED
from core.sheet import Sheet
from core.sheet.checks import Topic
from core.sheet.fixes import more
from core.sheet.formula import Term
from core.units import FIRMWARE_LENGTH, ROTATION, RPM, STEP_RATE, AtMost
from core.writing.text import Text

PULSES = Topic(
    "step_rate", "Step rate", "the controller cannot pulse so fast",
    levers=(*LESS_SPEED, *more("max_step_rate")), essential=False, limits=("max_step_rate",),
)  # fmt: skip
# Our own rules. More steps than this mean a servo that takes pulses.
FASTEST_STEPPER, MOST_FULL_STEPS = RPM.to_si(3000), 500
ROTATION_DISTANCE = Term("L", "Klipper's rotation distance", FIRMWARE_LENGTH)


def add_steps(sheet: Sheet, machine: Machine, move: Move) -> None:
    sheet.section = "Steps"
    inputs, L, i = machine.inputs, machine.lead, machine.inputs.gear_ratio
    full, micro, most = map(inputs.need, ("steps_per_turn", "microsteps", "max_step_rate"))
    sheet.report("rotation_distance", ROTATION_DISTANCE, L)
    step = sheet.result("full_step_travel", motion.full_step_travel, L=L, N_full=full, i=i)
    density = sheet.result(
        "steps_per_mm", motion.steps_per_length, N_full=full, N_micro=micro, i=i, L=L
    )
    rate = sheet.result("step_rate", motion.step_rate, k_s=density, v=move.speed)
    sheet.feeds(step, "steps_per_turn")
    sheet.feeds(density, "microsteps")
    _doubt_speed(sheet, machine, move.motor_speed)
    if full or micro or most:
        message = Text("Takes {}; the controller gives {}.", STEP_RATE(rate), STEP_RATE(most))
        sheet.check(PULSES.rated(rate / most, message))


def _doubt_speed(sheet: Sheet, machine: Machine, speed: float) -> None:
    inputs = machine.inputs
    steps, curve = inputs.steps_per_turn, inputs.motor_curve
    is_stepper = (steps and steps <= MOST_FULL_STEPS) or inputs.motor_torque_type == "holding"
    fastest = FASTEST_STEPPER if is_stepper else ranges.ROTATION.usual[1]
    if (steps or is_stepper) and speed and speed > fastest and not curve:
        message = (
            "That is {} at the motor, and few such motors pass {}. Check the speed, the lead "
            "and any ratio."
        )
        sheet.doubt(Text(message, ROTATION(speed), AtMost(fastest, ROTATION)), "linear_speed")
