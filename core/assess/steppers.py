"""Steps per millimetre, and the pulse rate that the controller must keep up."""

from core.assess.cycle import Machine, Move
from core.assess.demand import Demand
from core.mechanics import motion
from core.sheet import Sheet
from core.sheet.checks import Topic, at_least
from core.sheet.formula import Term
from core.units import LENGTH, STEP_RATE
from core.writing.text import Text

PULSES = Topic("step_rate", "Step rate")
ROTATION_DISTANCE = Term("L", "Klipper's rotation distance", LENGTH)


def add_steps(sheet: Sheet, machine: Machine, move: Move, demand: Demand) -> None:
    inputs, L = machine.inputs, machine.lead
    full, micro, most = inputs.steps_per_turn, inputs.microsteps, inputs.max_step_rate
    sheet.section = "Steps"
    sheet.report("rotation_distance", ROTATION_DISTANCE, L)
    if full:
        sheet.result(
            "full_step_travel", motion.full_step_travel, L=L, N_full=full, i=inputs.gear_ratio
        )
    if not (full and micro):
        if full or micro or most:
            sheet.check(PULSES.skipped("Add both the steps per turn and the microsteps."))
        return
    density = sheet.result(
        "steps_per_mm",
        motion.steps_per_length,
        N_full=full,
        N_micro=micro,
        i=inputs.gear_ratio,
        L=L,
    )
    rate = sheet.result("step_rate", motion.step_rate, k_s=density, v=move.speed)
    if most is None:
        sheet.check(PULSES.skipped("Add the controller's highest step rate."))
        return
    faster = at_least("max_step_rate", "a controller with a step rate", STEP_RATE(rate))
    message = Text("Takes {}; the controller gives {}.", STEP_RATE(rate), STEP_RATE(most))
    sheet.check(
        PULSES.rated(rate / most, message, lambda: (demand.less_speed(most / rate), faster))
    )
