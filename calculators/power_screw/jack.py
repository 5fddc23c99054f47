"""The screw as a jack, with its diameters, nut and collar in proportion."""

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.drawing.canvas import Canvas, Point, path_through
from calculators.common.drawing.tooth import Tooth, tooth_of
from core.power_screw import Model
from core.units import FORCE, LENGTH, TORQUE

_AXIS, _COLLAR, _THREAD_TOP, _NUT_TOP, _THREAD_END, _GROUND = 168, 62, 98, 176, 272, 296


def jack(scene: Scene[Model]) -> Figure | None:
    if "raise_torque" not in scene.result or scene.model.contact is None:
        return None
    inputs, screw, collar, system = (
        scene.model.inputs,
        scene.model.screw,
        scene.model.collar,
        scene.system,
    )

    def length(value: float) -> str:
        return LENGTH(value).text(system, trim=True)

    tooth = tooth_of(screw)
    collar_outside = inputs.collar_outer_diameter or 1.25 * collar.diameter
    scale = min(
        27 / tooth.crest_radius, 130 / (collar_outside or 1e-9), 84 / (inputs.nut_length or 1e-9)
    )
    radius = tooth.crest_radius * scale
    nut_height = inputs.nut_length * scale if inputs.nut_length else 50
    nut_edge = radius + 15
    canvas = Canvas(_GROUND + 22)

    for side in (-1, 1):
        outline = (
            (nut_edge, _NUT_TOP),
            (nut_edge + 13, _NUT_TOP),
            (nut_edge + 30, _GROUND - 9),
            (nut_edge + 46, _GROUND - 9),
            (nut_edge + 46, _GROUND),
            (nut_edge, _GROUND),
        )
        canvas.shape("frame", *((_AXIS + side * x, y) for x, y in outline))
    canvas.box("nut", _AXIS - nut_edge, _NUT_TOP, 2 * nut_edge, nut_height)
    canvas.path(_threaded_outline(tooth, screw.pitch, screw.lead, scale), "metal")
    head = max(radius + 4, collar_outside * scale / 2)
    canvas.box("metal", _AXIS - head, _COLLAR + 6, 2 * head, _THREAD_TOP - _COLLAR - 6)
    canvas.box("nut" if collar.diameter else "frame", _AXIS - head, _COLLAR, 2 * head, 6)
    canvas.box("frame", _AXIS - head - 4, _COLLAR - 14, 2 * head + 8, 14)
    canvas.line("centre", (_AXIS, _COLLAR - 14), (_AXIS, _GROUND))

    load = FORCE(scene.result["load"]).text(system, trim=True)
    canvas.arrow((_AXIS, 6), (_AXIS, _COLLAR - 16))
    canvas.text(_AXIS + 9, 20, load, "start strong")
    effort = TORQUE(scene.result["raise_torque"]).text(system)
    canvas.text(4, 110, effort, "start strong")
    if collar.diameter:
        canvas.line(
            "dimension", (_AXIS - collar.diameter * scale / 2, _COLLAR + 3), (92, 38), (4, 38)
        )
        canvas.text(4, 33, f"collar Ø{length(collar.diameter)}", "start")
    if inputs.handle_length:
        canvas.box("frame", _AXIS + head, 79, 344 - _AXIS - head, 8)
        canvas.path("M286 91l6 -16M291 91l6 -16", "dimension")
        canvas.span(_AXIS, 344, 108, 90)
        canvas.text(290, 123, length(inputs.handle_length))

    diameter = screw.major_diameter or scene.model.contact.pitch_diameter
    canvas.line("dimension", (_AXIS - radius, 140), (4, 140))
    canvas.text(4, 135, f"{'Ø' if screw.major_diameter else 'pitch Ø'}{length(diameter)}", "start")
    canvas.text(4, 155, f"lead {length(screw.lead)}", "start")
    if inputs.nut_length:
        x = _AXIS + nut_edge + 42
        for y in (_NUT_TOP, _NUT_TOP + nut_height):
            canvas.line("dimension", (_AXIS + nut_edge, y), (x + 3, y))
        canvas.dimension((x, _NUT_TOP), (x, _NUT_TOP + nut_height))
        canvas.text(
            x + 7, _NUT_TOP + nut_height / 2 + 4, f"nut {length(inputs.nut_length)}", "start"
        )
    if inputs.length:
        x = _AXIS + nut_edge + 8
        canvas.dimension((x, _THREAD_TOP + 14), (x, _NUT_TOP))
        canvas.text(x + 7, 156, f"span {length(inputs.length)}", "start")
    canvas.line("ground", (40, _GROUND), (296, _GROUND))
    description = (
        f"A jack with a screw of {length(diameter)} diameter raising {load} with {effort}."
    )
    return canvas.figure(
        "Diameters, pitch and nut are in proportion; handle and span are not.", description
    )


def _threaded_outline(tooth: Tooth, pitch: float, lead: float, scale: float) -> str:
    """Down the right-hand side and up the left, which is half a lead further on."""
    step = pitch * scale
    sides: list[list[Point]] = []
    for side, shift in ((1, 0.0), (-1, lead / 2 % pitch * scale)):
        points = [(_AXIS + side * tooth.root_radius * scale, float(_THREAD_TOP))]
        corners = (
            (tooth.root_radius, tooth.root[1]), (tooth.crest_radius, tooth.crest[1]),
            (tooth.crest_radius, tooth.crest[0]), (tooth.root_radius, tooth.root[0]),
        )  # fmt: skip
        teeth = int((_THREAD_END - _THREAD_TOP - shift) / step) if step > 2.5 else 0  # else a blur
        for index in range(teeth):
            centre = _THREAD_TOP + shift + (index + 0.5) * step
            points += [
                (_AXIS + side * radius * scale, centre - along * scale) for radius, along in corners
            ]
        sides.append([*points, (points[0][0], float(_THREAD_END))])
    return path_through(sides[0] + sides[1][::-1]) + "Z"
