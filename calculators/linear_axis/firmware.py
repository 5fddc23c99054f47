"""Lines to copy into a controller's settings. They are always in millimetres."""

import re

from calculators.common.declaration.layout import Scene, Snippet
from core.linear_axis import Model
from core.units import MM, MM_MIN, MM_S, PER_MM
from core.writing.digits import typeable


def _axis(scene: Scene[Model]) -> str:
    return "Z" if scene.model.inputs.incline else "X"


def _motion(scene: Scene[Model]) -> tuple[float, float | None, float | None] | None:
    """Steps per mm, speed and acceleration, where there is a stepper."""
    result = scene.result
    if "steps_per_mm" not in result:
        return None
    acceleration = MM.from_si(result["acceleration"]) if "acceleration" in result else None
    checked_speed = scene.model.move.speed or None  # a short move never reaches the one typed
    return PER_MM.from_si(result["steps_per_mm"]), checked_speed, acceleration


def _decimal(value: float) -> str:
    """Firmware reads no exponents."""
    return f"{float(typeable(value, 8)):.8f}".rstrip("0").rstrip(".")


def klipper(scene: Scene[Model]) -> Snippet | None:
    inputs = scene.model.inputs
    if "steps_per_mm" not in scene.result:
        return None
    lines = [
        f"[stepper_{_axis(scene).lower()}]",
        f"rotation_distance: {_decimal(MM.from_si(scene.model.screw.lead))}",
        f"full_steps_per_rotation: {_decimal(inputs.steps_per_turn or 0)}",
        f"microsteps: {_decimal(inputs.microsteps or 0)}",
    ]
    if inputs.gear_ratio != 1:
        typed = scene.given.get("gear_ratio", "")
        as_teeth = re.fullmatch(r"[\d.]+:[\d.]+", typed)
        lines.append(f"gear_ratio: {typed if as_teeth else _decimal(inputs.gear_ratio) + ':1'}")
    return Snippet("Klipper, in printer.cfg", "\n".join(lines))


def marlin(scene: Scene[Model]) -> Snippet | None:
    if not (motion := _motion(scene)):
        return None
    (steps, speed, acceleration), axis = motion, _axis(scene)
    lines = [f"M92 {axis}{_decimal(steps)}"]
    lines += [f"M203 {axis}{_decimal(MM_S.from_si(speed))}"] if speed else []
    lines += [f"M201 {axis}{_decimal(acceleration)}"] if acceleration else []
    return Snippet("Marlin, as G-code", "\n".join([*lines, "M500"]))


def grbl(scene: Scene[Model]) -> Snippet | None:
    if not (motion := _motion(scene)):
        return None
    (steps, speed, acceleration), axis = motion, "XYZ".index(_axis(scene))
    lines = [f"$10{axis}={_decimal(steps)}"]
    lines += [f"$11{axis}={_decimal(MM_MIN.from_si(speed))}"] if speed else []
    lines += [f"$12{axis}={_decimal(acceleration)}"] if acceleration else []
    return Snippet(f"grbl, {_axis(scene)} axis", "\n".join(lines))
