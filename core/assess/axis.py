"""What describes a driven axis."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from core.assess.driven_screw import DrivenScrewInputs
from core.mechanics import ranges
from core.reading.motor_curve import MotorCurve
from core.sheet.inputs import Need, OneOf

TORQUE_TYPES = {"running": "Running torque, at speed", "holding": "Holding torque only"}


@dataclass(frozen=True, kw_only=True)
class Inputs(DrivenScrewInputs):
    mass: Annotated[float, ranges.MASS]
    incline: Annotated[float, ranges.INCLINE] = 0.0
    guide_friction: Annotated[float | None, ranges.BEARING_FRICTION] = None
    guide_drag: Annotated[float | None, ranges.EXTRA_FORCE] = None
    process_force: Annotated[float | None, ranges.EXTRA_FORCE] = None

    linear_speed: Annotated[float, ranges.SPEED]
    acceleration_time: Annotated[float | None, ranges.RAMP_TIME] = None
    travel: Annotated[float | None, ranges.LENGTH] = None
    dwell_time: Annotated[float | None, ranges.DWELL_TIME] = None

    screws: Annotated[int, ranges.SCREWS] = 1
    screw_length: Annotated[float | None, ranges.SPAN] = None
    gear_ratio: Annotated[float, ranges.GEAR_RATIO] = 1.0  # motor turns for one of the screw
    gear_efficiency: Annotated[float, ranges.EFFICIENCY] = 1.0
    coupling_inertia: Annotated[float | None, ranges.EXTRA_INERTIA] = None

    motor_inertia: Annotated[float | None, ranges.INERTIA] = None
    motor_torque: Annotated[float | None, ranges.TORQUE] = None
    motor_torque_type: Annotated[str | None, OneOf(TORQUE_TYPES)] = None
    motor_rated_torque: Annotated[float | None, ranges.TORQUE] = None
    motor_curve: MotorCurve | None = None
    detent_torque: Annotated[float | None, ranges.EXTRA_TORQUE] = None
    brake_torque: Annotated[float | None, ranges.EXTRA_TORQUE] = None

    steps_per_turn: Annotated[int | None, ranges.STEPS] = None
    microsteps: Annotated[int | None, ranges.MICROSTEPS] = None
    max_step_rate: Annotated[float | None, ranges.STEP_RATE] = None

    dynamic_rating: Annotated[float | None, ranges.LOAD] = None
    load_factor: Annotated[float, ranges.FACTOR] = 1.0
    required_life: Annotated[float | None, ranges.LIFE] = None

    @property
    def ball_ratings(self) -> list[str]:
        return super().ball_ratings + (["dynamic_rating"] if self.dynamic_rating else [])

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        yield Need("mass", "Enter the moving mass.")
        yield Need("linear_speed", "Enter the speed of the axis.")
        yield from super().needs(given)
