"""From a mass and a move to the motor, the brake and the checks on the screw."""

from typing import NamedTuple

from core.machines.axis.cycle import (
    Machine,
    Move,
    Phase,
    add_machine,
    add_move,
    add_phases,
    peak_of,
)
from core.machines.axis.inputs import Inputs
from core.machines.axis.power_off import add_power_off
from core.machines.axis.steppers import add_steps
from core.mechanics import motion, torque
from core.mechanics.materials import is_steel
from core.parts.duty import Demand
from core.parts.life import NO_LOAD, add_life, add_support_life
from core.parts.machine import Checked, check_screw
from core.parts.motor import check_stall, doubt_motor_torque, full_torque
from core.parts.motor_check import add_heating, check_motor
from core.parts.mounting import check_support
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import Shaft, doubt_stroke, resolve_material
from core.parts.thread_drive import Drive, add_drive
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.formula import Term
from core.sheet.unknown import Unknown, greatest, is_known
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE, TORQUE
from core.writing.text import Text

__all__ = ["Inputs", "Model", "calculate", "work"]

PEAK_LOAD = Topic("peak_load", "Load while accelerating")


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    move: Move
    phases: tuple[Phase, ...]
    shaft: Shaft
    demand: Demand


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    screw = resolve_screw(sheet, inputs)
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    drive = add_drive(sheet, inputs, screw, is_steel(inputs.material))
    machine = add_machine(sheet, inputs, screw, material, drive)
    move = add_move(sheet, machine)
    phases = add_phases(sheet, machine, move)
    demand = _add_extremes(sheet, machine, move, phases)
    sheet.required = ("peak_torque" if move.has_ramps else "steady_torque", "motor_speed")

    check_motor(sheet, machine, move, phases)
    cycle_time = add_heating(sheet, machine, move, phases, add_power_off(sheet, machine, drive))
    add_steps(sheet, machine, move)

    tight = demand._replace(preload=inputs.preload or 0.0, drag=machine.nut_drag)
    checked = check_screw(sheet, inputs, screw, material, drive, tight, inputs.need("travel"))
    if checked.ratings:
        sheet.check(
            add_life(sheet, machine, move, phases, demand, checked.ratings.dynamic, cycle_time)
        )
    check_support(sheet, inputs, screw, demand.force)
    add_support_life(sheet, machine, move, phases, demand, cycle_time)
    _add_hard_stop(sheet, inputs, screw, drive, checked, peak_of(phases), move.motor_speed)
    doubt_stroke(
        sheet, "travel", inputs.travel, screw_length=inputs.screw_length, length=inputs.length
    )
    return Model(inputs, screw, move, phases, checked.shaft, demand)


def _add_extremes(sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...]) -> Demand:
    """Reports the steady and peak figures, and returns the most that one screw must bear."""
    inputs, steady = machine.inputs, next(phase for phase in phases if not phase.is_ramp)
    sheet.report("steady_force", Term("F_2", "Steady force, moving out", FORCE), steady.force)
    sheet.report("steady_torque", Term("T_2", "Steady torque, moving out", TORQUE), steady.torque)
    sheet.result("power", torque.steady_power, T=steady.torque, n=move.motor_speed)
    sheet.feeds(steady.torque, "gear_efficiency")
    force, peak = greatest(*(abs(phase.force) for phase in phases)), peak_of(phases)
    ramps = 0.0 if move.has_ramps else Unknown("acceleration_time")
    sheet.report("peak_force", Term("F_peak", "Peak force", FORCE), force + ramps)
    sheet.report("peak_torque", Term("T_peak", "Peak torque", TORQUE), peak + ramps)
    sheet.result("peak_power", torque.peak_power, T=peak + ramps, n=move.motor_speed)
    if not move.has_ramps:
        sheet.check(
            PEAK_LOAD.waiting(("acceleration_time",), Text("The checks count steady forces only."))
        )
    elif machine.inertia_needs and peak:
        message = "Peak and RMS torque are too low until you add {}."
        sheet.warn(Text(message, inputs.wanted(machine.inertia_needs)))
    if is_known(force) and force < NO_LOAD:
        message = "Nothing loads the screw: add guide friction, an incline or an acceleration time."
        sheet.warn(Text(message))
        force = Unknown("guide_friction")
    if inputs.screws > 1:
        force = sheet.result("screw_force", motion.force_per_screw, F_peak=force, N_s=inputs.screws)

    compression = force
    if inputs.load_direction == "tension" and force:  # moving out; the force may then reverse
        compression = max(0.0, *(-phase.force for phase in phases)) / inputs.screws
        if compression:
            message = "The force reverses, and compresses the screw with up to {}."
            sheet.note(Text(message, FORCE(compression)))
    elif inputs.load_direction == "tension":
        sheet.feeds(force, "load_direction")
    return Demand(force, compression, move.screw_speed, powered=True)


def _add_hard_stop(
    sheet: Sheet,
    inputs: Inputs,
    screw: Screw,
    drive: Drive,
    checked: Checked,
    peak: float,
    speed: float,
) -> None:
    figures = {"motor_torque": inputs.motor_torque, "motor_rated_torque": inputs.motor_rated_torque}
    figures["motor_curve"] = inputs.motor_curve.strongest if inputs.motor_curve else None
    name = max(figures, key=lambda name: figures[name] or 0)
    full = figures[name] or full_torque(inputs, speed)
    sheet.section = "Hard stop"
    at_screw = full
    if (inputs.gear_ratio, inputs.gear_efficiency, inputs.screws) != (1, 1, 1):
        at_screw = sheet.step(
            motion.torque_per_screw,
            T_m=full, i=inputs.gear_ratio, eta_g=inputs.gear_efficiency, N_s=inputs.screws,
        )  # fmt: skip
    thrust = sheet.result(
        "stall_thrust",
        torque.stall_thrust,
        T_m=at_screw,
        L=screw.lead,
        eta_max=drive.best_efficiency,
    )
    if figures[name]:
        sheet.feeds(thrust, name)
        doubt_motor_torque(sheet, screw, checked.shaft.material.yield_strength, full, peak, name)
    if full:
        check_stall(
            sheet,
            thrust,
            checked.limits,
            checked.yielding,
            checked.ratings.static if checked.ratings else None,
            ("the support block allows", inputs.block.permissible_load if inputs.block else None),
        )
