"""The motor torque for a load on a lead screw, and the checks on that screw."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from core.assess.demand import NEEDS_LOAD, Demand, Scaled
from core.assess.drive import Drive, add_drive, drive_holding
from core.assess.driven_screw import DrivenScrewInputs, add_strength
from core.assess.shaft import Shaft, add_shaft, resolve_material
from core.assess.strength import doubt_motor_torque
from core.errors import InputError
from core.mechanics import motion, ranges, torque
from core.mechanics.materials import Material
from core.sheet import Result, Sheet
from core.sheet.checks import Fix, Topic, at_least, at_most
from core.sheet.inputs import Need
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE, LEAD, ROTATION, SPEED, TORQUE
from core.writing.text import Text

MOTOR_TORQUE = Topic("motor_torque", "Motor torque")
MOTOR_SPEED = Topic("motor_speed", "Motor speed")


@dataclass(frozen=True, kw_only=True)
class Inputs(DrivenScrewInputs):
    load: Annotated[float, ranges.LOAD]
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    motor_torque: Annotated[float | None, ranges.TORQUE] = None
    speed: Annotated[float | None, ranges.ROTATION] = None
    linear_speed: Annotated[float | None, ranges.SPEED] = None
    max_motor_speed: Annotated[float | None, ranges.ROTATION] = None

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        yield NEEDS_LOAD
        yield from super().needs(given)


class Model(NamedTuple):
    screw: Screw
    shaft: Shaft | None
    demand: Demand
    torque: float


def calculate(inputs: Inputs) -> Result[Model]:
    sheet = Sheet(inputs)
    screw = resolve_screw(sheet, inputs)
    material = resolve_material(sheet, inputs)
    drive = add_drive(sheet, inputs, screw)
    model = put_under_load(sheet, inputs, screw, material, drive)
    if inputs.motor_torque:
        doubt_motor_torque(sheet, screw, material.yield_strength, inputs.motor_torque, model.torque)
    return sheet.finish(model, "required_torque")


def put_under_load(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material, drive: Drive
) -> Model:
    """All that depends on the job. The selector calls this for each screw in the catalogue."""
    sheet.section = "Torque"
    F, L, eta = inputs.load, screw.lead, drive.efficiency
    F_d = sheet.result("design_load", torque.design_load, F=F, K_s=inputs.service_factor)
    sheet.result("working_torque", torque.driving_torque, F=F, L=L, eta=eta)
    required = sheet.result("required_torque", torque.required_torque, F=F_d, L=L, eta=eta)
    eta_b = drive.backdrive_efficiency
    brake = sheet.result("backdrive_torque", torque.backdrive_torque, F=F, L=L, eta_b=eta_b)

    sheet.section = "Motor"
    speed, less_speed = _add_speed(sheet, inputs, L)
    demand = Demand(
        F_d, speed, lambda factor: at_most("load", "a load", FORCE(F * factor)), less_speed
    )
    if speed:
        sheet.result("power", torque.power, T=required, n=speed)
    _check_motor_torque(sheet, inputs, screw, drive, required, demand)
    if inputs.max_motor_speed:
        _check_motor_speed(sheet, inputs.max_motor_speed, demand)

    shaft = add_shaft(sheet, inputs, screw, material, demand)
    add_strength(sheet, inputs, screw, drive, material.yield_strength, demand)
    advice = Text("A brake must hold {}, before any margin.", TORQUE(brake))
    sheet.check(drive_holding(drive, inputs.must_hold, advice))
    return Model(screw, shaft, demand, required)


def _add_speed(sheet: Sheet, inputs: Inputs, lead: float) -> tuple[float | None, Scaled]:
    n, v = inputs.speed or 0.0, inputs.linear_speed
    if n and v:
        raise InputError("linear_speed", "Clear the screw speed to use this instead.")
    if v:
        sheet.report("linear_speed", torque.linear_speed.term, v)
        n = sheet.result("screw_speed", motion.screw_speed, v=v, L=lead)
        sheet.derived["speed"] = (n,)
        return n, lambda factor: at_most("linear_speed", "a speed", SPEED(v * factor))
    if n:
        sheet.derived["linear_speed"] = (
            sheet.result("linear_speed", torque.linear_speed, L=lead, n=n),
        )
    return n or None, lambda factor: at_most("speed", "a speed", ROTATION(n * factor))


def _check_motor_torque(
    sheet: Sheet, inputs: Inputs, screw: Screw, drive: Drive, required: float, demand: Demand
) -> None:
    motor = inputs.motor_torque
    if motor is None:
        sheet.check(MOTOR_TORQUE.skipped("Add the torque that the motor gives at this speed."))
        return
    thrust = sheet.result(
        "available_thrust", torque.thrust, T_m=motor, L=screw.lead, eta=drive.efficiency
    )
    sheet.result("thrust_margin", torque.thrust_margin, F_m=thrust, F_d=demand.force)
    used = sheet.result("torque_utilization", torque.torque_utilization, T_req=required, T_m=motor)

    def remedies() -> Iterator[Fix | None]:
        yield at_least("motor_torque", "a motor torque", TORQUE(required))
        yield demand.less_load(1 / used)
        if screw.ball:  # a sliding screw loses efficiency with lead, so its torque does not scale
            yield at_most("lead", "a lead", LEAD(screw.lead / used))

    message = Text("Takes {}; the motor gives {}.", TORQUE(required), TORQUE(motor))
    sheet.check(MOTOR_TORQUE.rated(used, message, remedies))


def _check_motor_speed(sheet: Sheet, most: float, demand: Demand) -> None:
    speed = demand.speed
    if speed is None:
        sheet.check(MOTOR_SPEED.skipped("Add the speed."))
        return
    message = Text("Turns at {}; the motor reaches {}.", ROTATION(speed), ROTATION(most))
    faster = at_least("max_motor_speed", "a motor with a top speed", ROTATION(speed))
    sheet.check(
        MOTOR_SPEED.rated(speed / most, message, lambda: (faster, demand.less_speed(most / speed)))
    )
