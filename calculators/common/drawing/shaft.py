"""The screw on its supports, and its limits against the span."""

from collections.abc import Callable
from math import cos, pi, sin, sqrt
from typing import Protocol, TypeVar

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.drawing.canvas import Canvas, path_through
from calculators.common.drawing.chart import Axis, Chart, evenly
from core.mechanics.shaft import END_WORDS
from core.parts.duty import Duty
from core.parts.shaft import THEORIES, Shaft
from core.threads.screw import Screw
from core.units import FORCE, KIP, KN, LENGTH, ROTATION, RPM, AtMost, System, Unit

_LEFT, _RIGHT, _AXIS = 44, 316, 74


class Supported(Protocol):
    @property
    def screw(self) -> Screw: ...
    @property
    def shaft(self) -> Shaft: ...
    @property
    def duty(self) -> Duty: ...


S = TypeVar("S", bound=Supported)


def supports(scene: Scene[S]) -> Figure | None:
    shaft, system = scene.model.shaft, scene.system
    if shaft.needs or not scene.model.duty.force:
        return None
    canvas = Canvas(172)
    radius = min(max((_RIGHT - _LEFT) * shaft.root_diameter / shaft.length / 2, 5), 15)
    canvas.box(
        "metal",
        _LEFT - 14,
        _AXIS - radius,
        _RIGHT - _LEFT + 28 - 14 * ("free" in shaft.support.ends),
        2 * radius,
    )
    threads = "".join(
        f"M{x} {_AXIS - radius:.1f}l4 {2 * radius:.1f}" for x in range(_LEFT + 12, _RIGHT - 12, 6)
    )
    canvas.path(threads, "hatch")
    canvas.path(_bent_shape(shaft.support.ends), "curve dashed")
    for x, end in zip((_LEFT, _RIGHT), shaft.support.ends, strict=True):
        _end(canvas, x, end, radius)

    canvas.box("nut", 226, _AXIS - radius - 7, 30, 2 * radius + 14)
    ends = ((282, 30), (226, 30))
    canvas.arrow(*(ends if shaft.compression else ends[::-1]))
    canvas.line("dimension", (241, 34), (241, _AXIS - radius - 7))
    sense = "compression" if shaft.compression else "tension"
    load = f"{FORCE(scene.model.duty.force).text(system, trim=True)}, {sense}"
    canvas.text(254, 19, load)
    root = f"root Ø{LENGTH(shaft.root_diameter).text(system, trim=True)}"
    canvas.text(150, _AXIS + radius + 17, root, "middle quiet")
    span = LENGTH(shaft.length).text(system, trim=True)
    canvas.span(_LEFT, _RIGHT, 150, 132)
    canvas.text(180, 145, f"span {span}")
    description = f"The screw with {shaft.support.in_words}: span {span}, {root}, {load}."
    return canvas.figure("The screw on its supports, and how it bows.", description)


def _bent_shape(ends: tuple[str, str]) -> str:
    """A sketch of the first mode, which is level at a fixed end."""
    shapes = {
        ("fixed", "free"): lambda t: 1 - cos(pi * t / 2),
        ("simple", "simple"): lambda t: sin(pi * t),
        ("fixed", "simple"): lambda t: 1.7 * t * sin(pi * t),
        ("fixed", "fixed"): lambda t: sin(pi * t) ** 2,
    }
    shape: Callable[[float], float] = shapes[ends]
    return path_through(
        (_LEFT + t * (_RIGHT - _LEFT), _AXIS - 28 * shape(t)) for t in evenly(0, 1, 25)
    )


def _end(canvas: Canvas, x: float, end: str, radius: float) -> None:
    if end == "fixed":
        for top in (_AXIS - radius - 16, _AXIS + radius):
            canvas.box("frame", x - 13, top, 26, 16)
            canvas.dot("ball", x - 6, top + 8, 3.5)
            canvas.dot("ball", x + 6, top + 8, 3.5)
    elif end == "simple":
        foot = _AXIS + radius + 16
        canvas.shape("frame", (x, _AXIS + radius), (x - 11, foot), (x + 11, foot))
    canvas.text(x, 125, END_WORDS[end], "middle quiet")


def speed_against_span(scene: Scene[S]) -> Figure | None:
    shaft, speed, system = scene.model.shaft, scene.model.duty.speed, scene.system
    if shaft.needs:
        return None
    unloaded, allowed = scene.result["max_speed"], shaft.allowed_speed(shaft.length)
    spans = Axis("Span", LENGTH.unit(system), 2 * shaft.length)
    chart = Chart(spans, Axis("Speed", RPM, max(2 * unloaded, 1.25 * (speed or 0))))

    def falling_from(at_own_span: float) -> list[tuple[float, float]]:
        shortest = shaft.length * sqrt(at_own_span / chart.y.high)
        lengths = [shortest * (spans.high / shortest) ** t for t in evenly(0, 1, 20)]
        return [(length, at_own_span * (shaft.length / length) ** 2) for length in lengths]

    limit = [(length, shaft.allowed_speed(length)) for length, _ in falling_from(unloaded)]
    chart.region([(0, chart.y.high), (limit[0][0], chart.y.high), *limit])
    chart.curve(falling_from(scene.result["critical_speed"]), "curve faint dashed")
    chart.curve(limit, "curve")
    chart.legend(("curve faint dashed", "critical, unloaded"), ("curve", "allowed"))
    description = (
        f"Allowed speed falls with the span; here it is {AtMost(allowed, ROTATION).text()}."
    )
    if speed:
        chart.mark(shaft.length, speed, ROTATION(speed).text(trim=True), failing=speed > allowed)
        description += f" The screw turns at {ROTATION(speed).text()}."
    else:
        chart.mark(shaft.length, allowed, f"up to {AtMost(allowed, ROTATION).text()}")
    return chart.figure("Allowable speed against span.", description)


def load_against_span(scene: Scene[S]) -> Figure | None:
    shaft, force, system = scene.model.shaft, scene.model.shaft.compression, scene.system
    if shaft.needs or not shaft.compression:
        return None
    transition, buckling = shaft.transition_length(), scene.result["buckling_load"]
    longest = max(1.8 * shaft.length, min(1.5 * transition, 6 * shaft.length))
    spans = Axis("Span", LENGTH.unit(system), longest)
    # A slender screw's curve starts a little short of the span at which it carries the load.
    carrying = shaft.length * min(0.45, sqrt(buckling / force / 3))
    shortest = carrying if carrying > transition else spans.high / 200
    lengths = [shortest + (spans.high - shortest) * t**2 for t in evenly(0, 1, 20)]
    loads = [(length, shaft.limits(length).buckling_load) for length in lengths]
    highest = max(loads[0][1], force) * 1.05
    chart = Chart(spans, Axis("Load", _force_unit(highest, system), highest))
    allowed = [(x, shaft.design_limits(x).buckling_load / shaft.buckling_factor) for x in lengths]
    chart.region([(0, allowed[0][1]), *allowed])
    chart.curve(loads, "curve faint dashed")
    chart.curve(allowed, "curve")
    if shortest < transition < spans.high:
        x, top = chart.at(transition, chart.y.high)
        chart.curve([(transition, 0), (transition, chart.y.high)], "dimension")
        chart.text(x - 4, top + 12, "stocky", "end quiet halo")
        chart.text(x + 4, top + 12, "slender", "start quiet halo")
    chart.legend(("none", ""), ("curve faint dashed", "buckles"), ("curve", "allowed"))
    chart.mark(
        shaft.length,
        force,
        FORCE(force).text(system, trim=True),
        failing=force > scene.result["allowed_compression"],
    )
    theory = THEORIES[shaft.limits().theory]
    buckles, carries = FORCE(buckling).text(system), FORCE(force).text(system)
    description = f"At this span the screw buckles at {buckles}; it carries {carries}."
    return chart.figure(f"Buckling load against span. Here it is {theory}.", description)


def _force_unit(highest: float, system: System) -> Unit:
    large = KN if system == "metric" else KIP
    return large if large.from_si(highest) > 5 else FORCE.unit(system)
