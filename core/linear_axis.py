"""From a mass and a move to the motor, the brake and the checks on the screw."""

from typing import NamedTuple

from core.assess.axis import Inputs
from core.assess.cycle import Machine, Move, Phase, add_machine, add_move, add_phases
from core.assess.demand import Demand
from core.assess.drive import add_drive
from core.assess.driven_screw import add_strength
from core.assess.life import NO_LOAD, add_life
from core.assess.motor import add_heating, check_motor, peak_of
from core.assess.power_off import add_power_off
from core.assess.shaft import Shaft, add_shaft, resolve_material
from core.assess.steppers import add_steps
from core.assess.strength import doubt_motor_torque
from core.mechanics import motion
from core.sheet import Result, Sheet
from core.sheet.checks import at_most
from core.sheet.formula import Term
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE, LENGTH, SPEED, TORQUE
from core.writing.text import Text, listed

__all__ = ["Inputs", "Model", "calculate"]


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    move: Move
    phases: tuple[Phase, ...]
    shaft: Shaft | None
    demand: Demand


def calculate(inputs: Inputs) -> Result[Model]:
    sheet = Sheet(inputs)
    screw = resolve_screw(sheet, inputs)
    material = resolve_material(sheet, inputs)
    drive = add_drive(sheet, inputs, screw)
    machine = add_machine(sheet, inputs, screw, material, drive)
    move = add_move(sheet, machine, inputs.linear_speed, inputs.acceleration_time)
    phases = add_phases(sheet, machine, move)
    force = _add_extremes(sheet, machine, move, phases)
    demand = Demand(
        force,
        move.screw_speed,
        less_load=lambda factor: None,  # mass, slope and process force all share in it
        less_speed=lambda factor: at_most("linear_speed", "a speed", SPEED(move.speed * factor)),
    )

    check_motor(sheet, machine, move, phases)
    strongest = inputs.motor_curve.strongest if inputs.motor_curve else inputs.motor_torque
    if strongest:
        name = "motor_curve" if inputs.motor_curve else "motor_torque"
        doubt_motor_torque(sheet, screw, material.yield_strength, strongest, peak_of(phases), name)
    add_heating(sheet, machine, move, phases, holding=add_power_off(sheet, machine, drive))
    add_steps(sheet, machine, move, demand)

    shaft = add_shaft(sheet, inputs, screw, material, demand)
    if force < NO_LOAD:
        sheet.warn(
            Text("Nothing loads the screw: add guide friction, an incline or an acceleration time.")
        )
    else:
        add_strength(sheet, inputs, screw, drive, material.yield_strength, demand)
        if inputs.rolls(screw):
            add_life(sheet, machine, screw, move, phases)
    for name, words in (("screw_length", "screw"), ("length", "unsupported length")):
        if inputs.travel and (length := getattr(inputs, name)) and inputs.travel > length * 1.001:
            sheet.warn(Text("Longer than the {}, {}.", words, LENGTH(length)), "travel")
    headline = "peak_torque" if move.ramp_time else "steady_torque"
    return sheet.finish(Model(inputs, screw, move, phases, shaft, demand), headline)


def _add_extremes(sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...]) -> float:
    """Reports the steady and peak figures, and returns the greatest force on one screw."""
    steady = next(phase for phase in phases if not phase.is_ramp)
    sheet.report("steady_force", Term("F_2", "Steady force, moving out", FORCE), steady.force)
    sheet.report("steady_torque", Term("T_2", "Steady torque, moving out", TORQUE), steady.torque)
    force = max(abs(phase.force) for phase in phases)
    if move.ramp_time:
        sheet.report("peak_force", Term("F_peak", "Peak force", FORCE), force)
        sheet.report("peak_torque", Term("T_peak", "Peak torque", TORQUE), peak_of(phases))
        if machine.inertia_missing:
            message = "Peak and RMS torque are too low until you add {}."
            sheet.warn(Text(message, listed(machine.inertia_missing)))
    if machine.inputs.screws == 1:
        return force
    return sheet.result(
        "screw_force", motion.force_per_screw, F_peak=force, N_s=machine.inputs.screws
    )
