"""The screw between what turns it and the load on its nut."""

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.drawing.canvas import Canvas
from calculators.common.drawing.shaft import S
from core.units import FORCE, LENGTH, TORQUE, Kind

_LEFT, _RIGHT, _AXIS, _RADIUS, _NUT = 78, 346, 104, 19, 226


def drive(scene: Scene[S]) -> Figure | None:
    screw, result = scene.model.screw, scene.result
    if not screw.lead:
        return None

    def text(kind: Kind, value: float) -> str:
        return kind(value).text(scene.system, trim=True)

    diameter = screw.major_diameter or screw.pitch_diameter
    canvas, top, bottom = Canvas(196), _AXIS - _RADIUS, _AXIS + _RADIUS
    canvas.box("frame", 8, _AXIS - 34, 54, 68)
    canvas.box("metal", 62, _AXIS - 8, _LEFT - 62, 16)
    canvas.box("metal", _LEFT, top, _RIGHT - _LEFT, 2 * _RADIUS)
    scale = 2 * _RADIUS / (diameter or 4 * screw.pitch)
    pitch = min(max(screw.pitch * scale, 4), 40)
    lead = min(pitch * screw.starts, 110)
    crests = range(int((_RIGHT - _LEFT - lead / 2) / pitch) + 1)
    slant = -lead / 2 if screw.size and screw.size.left_hand else lead / 2
    first = _LEFT + max(-slant, 0)
    canvas.path(
        "".join(f"M{first + n * pitch:.1f} {top}l{slant:.1f} {2 * _RADIUS}" for n in crests),
        "hatch",
    )
    canvas.box("nut", _NUT, top - 11, 52, 2 * _RADIUS + 22)
    canvas.line("centre", (2, _AXIS), (_RIGHT + 10, _AXIS))
    canvas.text(_NUT + 26, bottom + 26, "nut", "middle quiet")

    start = first + pitch * round(24 / pitch) + slant
    canvas.span(start, start + lead, bottom + 22, bottom + 3)
    canvas.text(start + lead / 2, bottom + 39, f"{text(LENGTH, screw.lead)} a turn")
    if screw.major_diameter:
        canvas.text(_RIGHT, bottom + 17, f"Ø{text(LENGTH, screw.major_diameter)}", "end")

    description = f"A screw that moves its nut {text(LENGTH, screw.lead)} a turn."
    is_thrust = result.headline == "available_thrust"
    force = result.get("available_thrust" if is_thrust else "design_load")
    torque = (
        getattr(result.inputs, "motor_torque", 0) if is_thrust else result.get("required_torque")
    )
    if force:
        canvas.line("dimension", (_NUT + 26, top - 11), (_NUT + 26, 46))
        canvas.arrow((_RIGHT, 50), (_NUT + 28, 50))
        canvas.text(_RIGHT, 40, text(FORCE, force), "end strong")
        description += f" The load is {text(FORCE, force)}."
    if torque:
        canvas.path(f"M30 {_AXIS + 42}A13 46 0 1 1 44 {_AXIS - 30}", "force")
        canvas.arrow((43, _AXIS - 34), (47, _AXIS - 14))
        canvas.text(8, 40, text(TORQUE, torque), "start strong")
        description += f" It is turned with {text(TORQUE, torque)}."
    return canvas.figure("The screw, its torque and its load.", description)
