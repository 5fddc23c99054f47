"""From a mass and a move to the motor, the brake and the checks on the screw."""

from typing import NamedTuple

from core.machines.axis.cycle import Axis, Move, add_axis, add_move, add_phases
from core.machines.axis.inputs import Inputs
from core.machines.axis.power_off import add_held_force, word_as_power_off
from core.machines.axis.steppers import add_steps
from core.mechanics import gearing, motion, torque
from core.mechanics.materials import is_steel
from core.parts.duty import Duty, Phase, duty_of
from core.parts.life import NO_LOAD
from core.parts.machine import Machine, judge
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import Shaft, doubt_stroke, resolve_material
from core.parts.thread_drive import add_drive
from core.parts.train import Stage, Train, efficiency_of, gear_efficiency, train_of
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.formula import Term
from core.sheet.unknown import Unknown, is_known
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE, TORQUE
from core.writing.text import Text

__all__ = ["Inputs", "Model", "calculate", "work"]

PEAK_LOAD = Topic("peak_load", "Load while accelerating")
_RAMP = "acceleration_time"


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    move: Move
    shaft: Shaft
    duty: Duty


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    screw = resolve_screw(sheet, inputs)
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    axis = add_axis(sheet, inputs, screw, material, _add_train(sheet, inputs, screw))
    move = add_move(sheet, axis)
    duty = _add_duty(sheet, axis, move, add_phases(sheet, axis, move))
    sheet.required = ("peak_torque" if move.has_ramps else "steady_torque", "motor_speed")

    shaft, *_ = judge(sheet, inputs, Machine(screw, material, axis.train, duty))
    word_as_power_off(sheet, axis, duty.held)
    add_steps(sheet, axis, move)
    doubt_stroke(sheet, "travel", inputs.need("travel"), screw_length=inputs.screw_length)
    return Model(inputs, screw, move, shaft, duty)


def _add_train(sheet: Sheet, inputs: Inputs, screw: Screw) -> Train:
    drive = add_drive(sheet, inputs, screw, is_steel(inputs.material))
    is_judged = inputs.has_motor or bool(inputs.motor_curve or inputs.motor_rated_torque)
    i, eta = inputs.gear_ratio, gear_efficiency(sheet, inputs.gear_ratio, is_judged)
    if i == 1 and inputs.screws > 1:
        eta = efficiency_of(sheet, "gear_efficiency", "drive line", gearing.WORST_LINE_EFFICIENCY)
    gear = Stage("", "T_g", "Torque through the gear", i, eta)
    return train_of(drive, screw.lead, None, () if i == eta == 1 else (gear,))


def _add_duty(sheet: Sheet, axis: Axis, move: Move, phases: tuple[Phase, ...]) -> Duty:
    """Reports the steady and peak figures too."""
    inputs, train = axis.inputs, axis.train
    duty = duty_of(phases, inputs.load_direction == "tension", 0.0, 0.0)
    steady = next(phase for phase in duty.moving if not phase.ramp)
    F_2, T_2 = steady.force * inputs.screws, steady.torque
    sheet.report("steady_force", Term("F_2", "Steady force, moving out", FORCE), F_2)
    sheet.report("steady_torque", Term("T_2", "Steady torque, moving out", TORQUE), T_2)
    sheet.result("power", torque.steady_power, T=T_2, n=move.motor_speed)
    F_peak, ramps = duty.force * inputs.screws, 0.0 if move.has_ramps else Unknown(_RAMP)
    sheet.report("peak_force", Term("F_peak", "Peak force", FORCE), F_peak + ramps)
    sheet.report("peak_torque", Term("T_peak", "Peak torque", TORQUE), duty.torque + ramps)
    sheet.result("peak_power", torque.peak_power, T=duty.torque + ramps, n=move.motor_speed)
    sheet.result(
        "cycle_time", motion.cycle_time,
        t_a=move.ramp_time, t_c=move.cruise_time, t_d=inputs.dwell_time or 0.0,
    )  # fmt: skip
    if not move.has_ramps:
        sheet.check(PEAK_LOAD.waiting((_RAMP,), Text("The checks count steady forces only.")))
    elif axis.inertia_needs and duty.torque:
        message = "Peak and RMS torque are too low until you add {}."
        sheet.warn(Text(message, inputs.wanted(axis.inertia_needs)))
    if is_known(F_peak) and F_peak < NO_LOAD:
        message = "Nothing loads the screw: add guide friction, an incline or an acceleration time."
        sheet.warn(Text(message))
        F_peak = Unknown("guide_friction")
        duty = duty._replace(force=F_peak, compression=F_peak)
    elif inputs.load_direction == "tension" and duty.compression:
        message = "The force reverses, and compresses the screw with up to {}."
        sheet.note(Text(message, FORCE(duty.compression)))
    if inputs.screws > 1:
        sheet.result("screw_force", motion.force_per_screw, F_peak=F_peak, N_s=inputs.screws)
    twist = torque.driving_torque(F=duty.force, L=train.lead, eta=train.efficiency)
    return duty._replace(
        twist=twist + axis.nut_drag if inputs.preload else twist,
        held=add_held_force(sheet, axis),
        stroke=inputs.need("travel"),
        powered=True,
        preload=inputs.preload or 0.0,
        omitted=axis.inertia_needs if move.has_ramps else (_RAMP,),
    )
