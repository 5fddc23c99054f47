"""A chart with two linear axes."""

from collections.abc import Iterable
from math import ceil, floor, log10

from calculators.common.drawing.canvas import WIDTH, Canvas, Point, path_through
from core.units import Unit
from core.writing.digits import significant

HEIGHT = 230
LEFT, RIGHT, TOP, BOTTOM = 56, WIDTH - 14, 12, HEIGHT - 38
CHARACTER_WIDTH = 6.2


class Axis:
    """Takes SI values, and is labelled in `unit` at round numbers that cover its range."""

    def __init__(self, title: str, unit: Unit, high: float, low: float = 0.0) -> None:
        self.title = f"{title}, {unit.label}" if unit.label else title
        low, high = unit.from_si(low), unit.from_si(high)
        rough = max(high - low, 1e-12) / 5
        magnitude = 10.0 ** floor(log10(rough))
        step = next(magnitude * m for m in (1, 2, 2.5, 5, 10) if magnitude * m >= rough * 0.999)
        first = floor(low / step + 1e-9)
        last = max(ceil(high / step - 1e-9), first + 1)
        self.ticks = tuple(step * n for n in range(first, last + 1))
        self.low, self.high = unit.to_si(self.ticks[0]), unit.to_si(self.ticks[-1])
        if self.ticks[-1] > 20_000:  # more digits would run into the title
            self.ticks = tuple(tick / 1000 for tick in self.ticks)
            self.title = f"{title}, thousand {unit.label}".strip()


class Chart(Canvas):
    def __init__(self, x: Axis, y: Axis) -> None:
        super().__init__(HEIGHT)
        self.x, self.y = x, y
        self._x_scale = (RIGHT - LEFT) / (x.high - x.low)
        self._y_scale = (BOTTOM - TOP) / (y.high - y.low)
        self._draw_axes()

    def _draw_axes(self) -> None:
        x, y = self.x, self.y
        for at, tick in zip(evenly(LEFT, RIGHT, len(x.ticks)), x.ticks, strict=True):
            self.line("grid", (at, TOP), (at, BOTTOM))
            words = significant(tick, 3, True)
            inside = min(at, WIDTH - len(words) * CHARACTER_WIDTH / 2)
            self.text(inside, BOTTOM + 15, words, "middle quiet")
        for at, tick in zip(evenly(BOTTOM, TOP, len(y.ticks)), y.ticks, strict=True):
            self.line("grid", (LEFT, at), (RIGHT, at))
            self.text(LEFT - 5, at + 4, significant(tick, 3, True), "end quiet")
        self.text((LEFT + RIGHT) / 2, HEIGHT - 5, x.title)
        self.upright_text(10, (TOP + BOTTOM) / 2, y.title)

    def at(self, x: float, y: float) -> Point:
        return LEFT + (x - self.x.low) * self._x_scale, BOTTOM - (y - self.y.low) * self._y_scale

    def outline(self, points: Iterable[Point]) -> str:
        return path_through([self.at(x, y) for x, y in points])

    def curve(self, points: Iterable[Point], style: str) -> None:
        self.path(self.outline(points), style)

    def region(self, points: list[Point], style: str = "region") -> None:
        """Shades from a curve down to zero."""
        self.path(self.outline([(points[0][0], 0), *points, (points[-1][0], 0)]) + "Z", style)

    def label(self, x: float, y: float, words: str, style: str = "", below: bool = False) -> None:
        """Words beside a point, on whichever side keeps them inside the chart."""
        left, top = self.at(x, y)
        fits = left + 8 + len(words) * CHARACTER_WIDTH < RIGHT
        top += 17 if (below and top < BOTTOM - 22) or top < TOP + 20 else -8
        self.text(
            left + (8 if fits else -8), top, words, f"{'start' if fits else 'end'} halo {style}"
        )

    def mark(
        self, x: float, y: float, words: str, *, failing: bool = False, below: bool = False
    ) -> None:
        self.dot("point failing" if failing else "point", *self.at(x, y))
        self.label(x, y, words, "strong", below)

    def legend(self, *entries: tuple[str, str], low: bool = False) -> None:
        """Line styles and their meanings, at the right-hand side."""
        top = BOTTOM + 6 - 15 * len(entries) if low else TOP + 14
        for row, (style, words) in enumerate(entries):
            y = top + 15 * row
            self.line(style, (RIGHT - 24, y - 4), (RIGHT - 6, y - 4))
            self.text(RIGHT - 29, y, words, "end halo")


def evenly(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * index / (count - 1) for index in range(count)]
