"""One load at one speed, on a screw that is driven directly. The selector tries many of these."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import ranges, torque
from core.mechanics.materials import Material, is_steel
from core.parts.duty import AXIAL_LOAD, LESS_SPEED, Duty, Phase
from core.parts.handle import HandleInputs, add_pull, check_pull, pull_named
from core.parts.machine import DrivenInputs, Machine, judge, steady_duty
from core.parts.nut_wear import StrokeInputs
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import Shaft, resolve_material
from core.parts.speed import SpeedInputs, add_speed
from core.parts.thread_drive import Drive, add_drive
from core.parts.train import Naming, add_torques, train_of
from core.sheet import Sheet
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

_WORKING = Naming("F", "working_torque", "T", "Torque before service factor")
_REQUIRED = Naming("F_d", "required_torque", "T_req", "Required torque")
_PULL = pull_named("F_h", "Handle force", "T_req")


@dataclass(frozen=True, kw_only=True)
class Inputs(DrivenInputs, StrokeInputs, SpeedInputs, HandleInputs):
    load: Annotated[float | None, ranges.LOAD, AXIAL_LOAD] = None
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    max_motor_speed: Annotated[float | None, ranges.ROTATION, Called("top motor speed")] = None


class Model(NamedTuple):
    screw: Screw
    shaft: Shaft
    duty: Duty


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
    F, L, train = inputs.need("load"), screw.lead, train_of(drive, screw.lead)
    F_d = sheet.result("design_load", torque.design_load, F=F, K_s=inputs.service_factor)
    add_torques(sheet, train, F, _WORKING)
    (required,) = add_torques(sheet, train, F_d, _REQUIRED)

    sheet.section = "Speed and power"
    speed = add_speed(sheet, inputs, L)
    sheet.result("power", torque.power, T=required, n=speed)
    if most := inputs.max_motor_speed:
        message = Text("Turns at {}; the motor reaches {}.", ROTATION(speed), ROTATION(most))
        sheet.check(MOTOR_SPEED.rated(speed / most, message))
    check_pull(sheet, inputs, add_pull(sheet, inputs, "handle_force", _PULL, required))

    duty = steady_duty(inputs, train, Phase(F_d, speed, required), twist=required, held=F)
    shaft, _, available = judge(sheet, inputs, Machine(screw, material, train, duty))

    sheet.section = "What the motor can do"
    thrust = sheet.result(
        "available_thrust", torque.thrust, T_m=available, L=L, eta=train.efficiency
    )
    sheet.result("thrust_margin", torque.thrust_margin, F_m=thrust, F_d=F_d)
    sheet.result("torque_utilization", torque.torque_utilization, T_req=required, T_m=available)
    return Model(screw, shaft, duty)
