"""The screw from the side, its unwrapped triangle and its profile, all to scale."""

from math import ceil, cos, pi, sin, tan

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.drawing.canvas import WIDTH, Canvas, Point, path_through
from calculators.common.drawing.chart import evenly
from calculators.common.drawing.tooth import Tooth, tooth_of
from core.lead_angle import Model
from core.sheet.unknown import lacking
from core.units import ANGLE, LENGTH

MOST_TEETH = 48
FIRST_START = 'class="first-start"'


def _length(scene: Scene[Model], value: float) -> str:
    return LENGTH(value).text(scene.system, trim=True)


def side_view(scene: Scene[Model]) -> Figure | None:
    if not scene.model.lead_angle:
        return None
    screw, tooth = scene.model.screw, tooth_of(scene.model.screw)
    left, width, axis = 10, 300, 108
    scale = min(52 / tooth.crest_radius, width / (1.4 * screw.lead))
    pitch, lead, radius = screw.pitch * scale, screw.lead * scale, tooth.crest_radius * scale
    teeth = max(MOST_TEETH, 2 * screw.starts)
    shown = min(width, teeth * pitch)
    left_hand = bool(screw.size and screw.size.left_hand)

    canvas = Canvas(212)
    canvas.marks.append(f'<svg x="{left}" width="{shown:.1f}" height="212">')
    canvas.box(
        "metal", -2, axis - tooth.root_radius * scale, shown + 4, 2 * tooth.root_radius * scale
    )
    flank, crest = _half_turn(tooth, scale, -lead if left_hand else lead, axis)
    canvas.marks.append(
        f'<defs><g id="turn"><path opacity=".45" d="{flank}"/><path d="{crest}"/></g></defs>'
    )
    first = min(0.15 * shown, (shown - lead) / 2)
    for index in range(-ceil((first + lead / 2) / pitch) - 1, ceil((shown + lead / 2) / pitch) + 1):
        start, x = index % screw.starts, first + index * pitch
        shade = f'class="other-start" fill-opacity="{0.85 - 0.5 * start / screw.starts:.2f}"'
        canvas.marks.append(f'<use href="#turn" x="{x:.1f}" {shade if start else FIRST_START}/>')
        if screw.starts > 1 and pitch > 7.5 and 5 < x < shown - 5:
            canvas.text(
                x,
                axis - radius - 5,
                str(start + 1),
                "middle small quiet" if start else "middle small accent",
            )
    canvas.marks.append("</svg>")
    canvas.line("centre", (left - 6, axis), (left + shown + 6, axis))

    canvas.span(
        left + first, left + first + lead, 24, axis - radius - (17 if screw.starts > 1 else 3)
    )
    canvas.text(max(left + first + lead / 2, 50), 17, f"lead {_length(scene, screw.lead)}")
    below = left + first + (-lead if left_hand else lead) / 2
    below += pitch * ceil((left + first - below) / pitch)
    canvas.span(below, below + pitch, 186, axis + radius + 3)
    canvas.text(max(below + pitch / 2, 54), 203, f"pitch {_length(scene, screw.pitch)}")
    if screw.major_diameter:
        x = left + shown + 18
        canvas.dimension((x, axis - radius), (x, axis + radius))
        canvas.upright_text(x + 17, axis, f"Ø{_length(scene, screw.major_diameter)}")
    starts = "One start" if screw.starts == 1 else f"{screw.starts} starts (the first in colour)"
    caption = f"{starts}, {'left' if left_hand else 'right'} hand.{tooth.caveat}"
    return canvas.figure(
        caption, f"The screw from the side, with a lead of {_length(scene, screw.lead)}. {caption}"
    )


def _half_turn(tooth: Tooth, scale: float, lead: float, axis: float) -> tuple[str, str]:
    """The visible half turn of one thread: the whole ridge, and its crest."""

    def edge(radius: float, offset: float) -> list[Point]:
        turn = evenly(0, pi, 13)
        return [
            (offset * scale + lead * t / (2 * pi), axis - radius * scale * cos(t)) for t in turn
        ]

    crest_left, crest_right = (edge(tooth.crest_radius, x) for x in tooth.crest)
    root_left, root_right = (edge(tooth.root_radius, x) for x in tooth.root)
    ridge = [
        crest_left[0],
        *root_left,
        crest_left[-1],
        crest_right[-1],
        *root_right[::-1],
        crest_right[0],
    ]
    return path_through(ridge) + "Z", path_through(crest_left + crest_right[::-1]) + "Z"


def triangle(scene: Scene[Model]) -> Figure | None:
    if not scene.model.lead_angle:
        return None
    screw, angle, contact = scene.model.screw, scene.model.lead_angle, scene.model.contact
    phi = contact.angle.low if contact else 0.0
    base = min(250, 128 / max(tan(angle), tan(phi)))
    rise = max(base * tan(angle), base * tan(phi), 40)
    x, y = 16, rise + 42
    canvas = Canvas(y + 38)
    top = (x + base, y - base * tan(angle))
    canvas.shape("wedge", (x, y), (x + base, y), top)
    canvas.line("curve", (x, y), top)
    if contact:
        canvas.line("curve faint dashed", (x, y), (x + base, y - base * tan(phi)))
    arc = 0.3 * base
    canvas.line("dimension", *((x + arc * cos(t), y - arc * sin(t)) for t in evenly(0, angle, 8)))
    canvas.dimension((x + base + 9, y), (x + base + 9, top[1]))
    canvas.text(x + base + 15, (y + top[1]) / 2 + 4, f"L = {_length(scene, screw.lead)}", "start")
    canvas.span(x, x + base, y + 11, y + 2)
    around = _length(scene, screw.lead / tan(angle))
    canvas.text(x, y + 29, f"π·d₂ = {around}, once round", "start")

    canvas.line("curve", (x, 10), (x + 20, 10))
    canvas.text(x + 26, 14, f"lead angle λ = {ANGLE(angle).text()}", "start strong")
    caption = "One turn, unwrapped into a ramp."
    if contact:
        canvas.line("curve faint dashed", (x, 27), (x + 20, 27))
        lowest = ", at its lowest" if contact.friction.is_range else ""
        canvas.text(x + 26, 31, f"friction angle φ = {ANGLE(phi).text()}{lowest}", "start")
        caption += (
            " Below φ, the load stays on it."
            if contact.self_locking
            else " Steeper than φ, the load slides down it."
        )
    return canvas.figure(caption, f"A right triangle rising at {ANGLE(angle).text()}. {caption}")


def profile(scene: Scene[Model]) -> Figure | None:
    screw = scene.model.screw
    d, d_2, d_3 = screw.major_diameter, screw.pitch_diameter, screw.root_diameter
    if lacking(screw.flank_angle, screw.pitch, d, d_2, d_3):
        return None
    tooth = tooth_of(screw)
    scale = min(96 / screw.pitch, 90 / (tooth.crest_radius - tooth.root_radius))
    pitch, top = screw.pitch * scale, 40

    def level(diameter: float) -> float:
        return top + (d - diameter) / 2 * scale

    root, end = level(d_3), 8 + 2.5 * pitch
    canvas = Canvas(root + 52)
    points: list[Point] = []
    for centre in (8 + 0.75 * pitch, 8 + 1.75 * pitch):
        (a, b), (c, e) = (
            [centre + offset * scale for offset in pair] for pair in (tooth.crest, tooth.root)
        )
        points += [(c, root), (a, top), (b, top), (e, root)]
    canvas.shape("metal", (8, root + 24), (8, root), *points, (end, root), (end, root + 24))
    canvas.line("curve", points[0], points[1])
    canvas.span(points[1][0], points[5][0], 22, top - 3)
    canvas.text(points[1][0] + pitch / 2, 15, f"P = {_length(scene, screw.pitch)}")
    spread = max(level(d_3) - top, 30) / 2
    for row, (name, diameter) in enumerate((("d", d), ("d₂", d_2), ("d₃", d_3))):
        y = top + row * spread
        canvas.line("centre", (8, level(diameter)), (end, level(diameter)), (WIDTH - 100, y))
        canvas.text(WIDTH - 96, y + 4, f"{name} = {_length(scene, diameter)}", "start")
    flank = f"load flank α = {ANGLE(screw.flank_angle).text(trim=True)}"
    canvas.text(8, root + 43, flank, "start accent")
    name = screw.form.name if screw.form else "Own thread"
    return canvas.figure(
        f"{name}: the profile, without its corner radii.", f"{name} profile, {flank}."
    )
