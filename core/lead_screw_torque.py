"""The motor torque for a load on a lead screw, and the checks on that screw."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import ranges, torque
from core.mechanics.materials import Material, is_steel
from core.parts.ball_nut import add_steady_life, rolling_speed
from core.parts.duty import AXIAL_LOAD, LESS_SPEED, Demand
from core.parts.handle import HandleInputs, add_pull, check_pull, pull_named
from core.parts.holding import Held, add_holding
from core.parts.machine import DrivenScrewInputs, check_screw
from core.parts.motor import (
    add_available_torque,
    against_figure,
    check_stall,
    doubt_motor_torque,
    full_torque,
)
from core.parts.nut_wear import StrokeInputs
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import Shaft, doubt_stroke, resolve_material
from core.parts.speed import SpeedInputs, add_speed
from core.parts.thread_drive import Drive, add_drive
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.fixes import more
from core.sheet.inputs import Called
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import ROTATION
from core.writing.text import Text

MOTOR_SPEED = Topic(
    "motor_speed", "Motor speed", "the motor is too slow",
    levers=(*more("max_motor_speed"), *LESS_SPEED), essential=False, limits=("max_motor_speed",),
)  # fmt: skip

_PULL = pull_named("F_h", "Handle force", "T_req")


@dataclass(frozen=True, kw_only=True)
class Inputs(DrivenScrewInputs, StrokeInputs, SpeedInputs, HandleInputs):
    load: Annotated[float | None, ranges.LOAD, AXIAL_LOAD] = None
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    max_motor_speed: Annotated[float | None, ranges.ROTATION, Called("top motor speed")] = None


class Model(NamedTuple):
    screw: Screw
    shaft: Shaft
    demand: Demand
    torque: float


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    sheet.required = ("required_torque",)
    screw = resolve_screw(sheet, inputs)
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    drive = add_drive(sheet, inputs, screw, is_steel(inputs.material))
    return put_under_load(sheet, inputs, screw, material, drive)


def put_under_load(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material, drive: Drive
) -> Model:
    """All that depends on the job. The selector calls this for each screw in the catalogue."""
    sheet.section = "Torque"
    F, L, eta, eta_b = inputs.need("load"), screw.lead, drive.efficiency, drive.backdrive_efficiency
    F_d = sheet.result("design_load", torque.design_load, F=F, K_s=inputs.service_factor)
    sheet.feeds(F_d, "service_factor")
    sheet.result("working_torque", torque.driving_torque, F=F, L=L, eta=eta)
    required = sheet.result("required_torque", torque.required_torque, F=F_d, L=L, eta=eta)
    pull = sheet.result("backdrive_torque", torque.backdrive_torque, F=F, L=L, eta_b=eta_b)
    held = Held(F_d, L, pull * inputs.service_factor)
    sheet.check(add_holding(sheet, inputs, drive, held).check)

    sheet.section = "Motor"
    speed = add_speed(sheet, inputs, L)
    sheet.result("power", torque.power, T=required, n=speed)
    available = add_available_torque(sheet, inputs, speed)
    thrust = sheet.result("available_thrust", torque.thrust, T_m=available, L=L, eta=eta)
    sheet.feeds(thrust, "motor_torque")
    sheet.result("thrust_margin", torque.thrust_margin, F_m=thrust, F_d=F_d)
    sheet.result("torque_utilization", torque.torque_utilization, T_req=required, T_m=available)
    sheet.check(against_figure(inputs, required, available, speed))
    if most := inputs.max_motor_speed:
        message = Text("Turns at {}; the motor reaches {}.", ROTATION(speed), ROTATION(most))
        sheet.check(MOTOR_SPEED.rated(speed / most, message))
    full, best = full_torque(inputs, speed), drive.best_efficiency
    stall = sheet.result("stall_thrust", torque.stall_thrust, T_m=full, L=L, eta_max=best)

    if inputs.handle_length or not sheet.is_trial:
        check_pull(sheet, inputs, add_pull(sheet, inputs, "handle_force", _PULL, required))

    by_hand = inputs.is_by_hand(speed)
    powered = not by_hand and (inputs.has_motor or inputs.has_speed)
    demand = Demand(F_d, inputs.compression_of(F_d), speed, by_hand, powered)
    shaft, limits, yielding, ratings = check_screw(
        sheet, inputs, screw, material, drive, demand, inputs.need("stroke")
    )
    if not ratings:
        doubt_stroke(sheet, "stroke", inputs.stroke, length=inputs.length)
    else:
        sheet.check(add_steady_life(sheet, inputs, ratings.dynamic, F_d, rolling_speed(demand)))
    if inputs.motor_torque:
        doubt_motor_torque(sheet, screw, material.yield_strength, full, required)
    if full:
        check_stall(sheet, stall, limits, yielding, ratings.static if ratings else None)
    return Model(screw, shaft, demand, required)
