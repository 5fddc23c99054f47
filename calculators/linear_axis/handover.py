"""An axis as the steady job of one of its screws, for the calculators that know no cycle."""

from collections.abc import Collection

from calculators.common.declaration.carrying import Handover
from calculators.common.declaration.layout import Scene
from core.linear_axis import Model
from core.units import POWER, SPEED, TORQUE

_OF_THE_FORCE = (
    "mass", "incline", "guide_friction", "guide_drag", "process_force", "acceleration_time",
    "acceleration", "screws",
)  # fmt: skip
_OF_THE_GEARS = ("gear_ratio", "gear_efficiency")


def as_steady_job(scene: Scene[Model], accepts: Collection[str]) -> Handover:
    handover, (inputs, screw, move, _, duty) = Handover(scene, accepts), scene.model
    if "top_speed" in scene.result:
        handover.put("linear_speed", SPEED(move.speed), "linear_speed")
    handover.steady_job(duty.force, duty.speed, screw.lead, *_OF_THE_FORCE)
    handover.withheld.update(_OF_THE_GEARS)  # the figures below are at the screw
    if "mass" in accepts and "mass" in scene.given and inputs.screws == 1:
        handover.values["mass"] = scene.given["mass"]
    if duty.compression:
        handover.values.pop("load_direction", None)
    if not inputs.incline and inputs.must_hold is None:
        handover.values["must_hold"] = "no"

    share, curve = (inputs.gear_efficiency or 1) / inputs.screws, inputs.motor_curve
    torques = [inputs.motor_torque] if inputs.motor_torque else []
    if curve and move.motor_speed and (on_curve := curve.least_up_to(move.motor_speed)):
        torques.append(on_curve)
        handover.put("motor_torque", TORQUE(on_curve), "motor_curve")
        handover.values.pop("motor_torque_type", None)
    elif inputs.motor_torque and inputs.steps_per_turn and inputs.motor_torque_type is None:
        handover.values["motor_torque_type"] = "holding"
    if torques and (curve or share * inputs.gear_ratio != 1):
        handover.put(
            "motor_torque", TORQUE(min(torques) * inputs.gear_ratio * share), *_OF_THE_GEARS
        )
    if inputs.torque_limit and share * inputs.gear_ratio != 1:  # one screw may take it all
        at_screw = inputs.torque_limit * inputs.gear_ratio * share * inputs.screws
        handover.put("torque_limit", TORQUE(at_screw), "torque_limit")
    if share != 1:
        handover.put("motor_power", POWER((inputs.motor_power or 0) * share), *_OF_THE_GEARS)
    if inputs.gear_ratio != inputs.screws:
        brake = (inputs.brake_torque or 0) * inputs.gear_ratio / inputs.screws
        handover.put("brake_torque", TORQUE(brake), "brake_torque")
    return handover
