"""The headline and the checks against one input."""

from itertools import pairwise

from calculators.common.declaration.layout import Figure
from calculators.common.drawing.canvas import WIDTH, Point
from calculators.common.drawing.chart import Axis, Chart
from core.sheet import Value
from core.sheet.sweeping import Sweep
from core.units import PER_CENT, Quantity, System

TOP = 1.5  # of the utilization axis


def _across(sweep: Sweep, title: str, system: System) -> Axis:
    return Axis(title, sweep.kind.unit(system), max(sweep.values))


def headline_chart(
    sweep: Sweep, title: str, headline: Value, present: Quantity, system: System
) -> Figure | None:
    points = [(x, y) for x, y in zip(sweep.values, sweep.headline, strict=True) if y is not None]
    if len(points) < 2:
        return None
    # A result that soars at one end would flatten the part around the present value.
    times = max(5, 1.5 * points[-1][0] / sweep.present) if sweep.present else 5
    reach = times * abs(headline.value) or float("inf")
    heights = [0.0, *(y for _, y in points if abs(y) <= reach)]
    unit = headline.term.kind.unit(system)
    chart = Chart(
        _across(sweep, title, system),
        Axis(headline.label, unit, 1.1 * max(heights), 1.1 * min(heights)),
    )
    chart.curve([(x, y) for x, y in points if chart.y.low <= y <= chart.y.high], "curve")
    here = f"{headline.quantity.text(system)} at {present.text(system, trim=True)}"
    chart.mark(sweep.present, headline.value, here, below=points[-1][1] > points[0][1])
    return chart.figure(
        f"{headline.label} against {title.lower()}.", f"{headline.label} is now {here}."
    )


def checks_chart(sweep: Sweep, title: str, system: System) -> Figure | None:
    """Each line is numbered as in the table beside it."""
    chart, drawn = Chart(_across(sweep, title, system), Axis("Utilization", PER_CENT, TOP)), 0
    chart.region([(0, 1), (chart.x.high, 1)])
    chart.curve([(sweep.present, 0), (sweep.present, TOP)], "curve faint dashed")
    x, top = chart.at(sweep.present, TOP)
    chart.text(x + 4, top + 12, "now", "start quiet halo")
    taken: list[Point] = [(x + 10, top + 12), (x + 22, top + 12)]
    for number, course in enumerate(sweep.courses, 1):
        pairs = zip(sweep.values, course.utilizations, strict=True)
        points = _below_the_top([(x, y) for x, y in pairs if y is not None])
        way = course.gives_way
        is_in_view = way is not None and way.value <= chart.x.high
        if len(points) > 1:
            chart.curve(points, "curve" if is_in_view else "curve faint")
            _number(chart, max(points, key=lambda point: (point[1], point[0])), number, taken)
            drawn += 1
        if way and is_in_view:
            height = 1.0 if course.failure else course.check.caution
            chart.dot(
                "point failing" if course.failure else "ring", *chart.at(way.value, height), 4
            )
    caption = "Each check, numbered as in the table. A dot marks where it gives way."
    return (
        chart.figure(caption, f"Utilization against {title.lower()}. {caption}") if drawn else None
    )


def _below_the_top(points: list[Point]) -> list[Point]:
    kept = [point for point in points if point[1] <= TOP]
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if (y_0 > TOP) != (y_1 > TOP):
            kept.append((x_0 + (x_1 - x_0) * (TOP - y_0) / (y_1 - y_0), TOP))
    return sorted(kept)


def _number(chart: Chart, end: Point, number: int, taken: list[Point]) -> None:
    x, y = chart.at(*end)
    x, y = x - 7, y + (11 if end[1] > 0.95 * TOP else -3)
    step = 15 if x < WIDTH / 2 else -15
    while any(abs(x - other_x) < 14 and abs(y - other_y) < 11 for other_x, other_y in taken):
        x += step
    taken.append((x, y))
    chart.text(x, y, str(number), "middle strong halo")
