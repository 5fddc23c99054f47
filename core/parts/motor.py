"""What is known of a motor: a torque, a power, a curve, a rating, and any limit set on it."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import ranges
from core.mechanics.motor_curve import MotorCurve
from core.sheet.inputs import Accessory, Called, CheckedInputs, OneOf

TORQUE_TYPES = {"running": "Running torque, at speed", "holding": "Holding torque only"}
HARD_STOPS = {"possible": "It can run into one", "prevented": "Limit switches prevent it"}
_TORQUE = Called("motor torque", unless=("motor_power",))


class Motor(NamedTuple):
    torque: float | None
    torque_type: str | None
    power: float | None
    limit: float | None
    curve: MotorCurve | None = None
    rated_torque: float | None = None
    takes_steps: bool = False
    is_stepper: bool = False  # and not a servo that takes steps


@dataclass(frozen=True, kw_only=True)
class MotorInputs(CheckedInputs):
    motor_torque: Annotated[float | None, ranges.TORQUE, _TORQUE, Accessory()] = None
    motor_torque_type: Annotated[
        str | None, OneOf(TORQUE_TYPES), Called("kind of torque figure")
    ] = None
    motor_power: Annotated[float | None, ranges.POWER, Accessory()] = None
    torque_limit: Annotated[float | None, ranges.TORQUE, Accessory()] = None
    hard_stop: Annotated[str | None, OneOf(HARD_STOPS), Accessory()] = None

    @property
    def motor(self) -> Motor:
        return Motor(self.motor_torque, self.motor_torque_type, self.motor_power, self.torque_limit)

    @property
    def has_motor(self) -> bool:
        return bool(self.motor_torque or self.motor_power)
