"""Links that take a calculation elsewhere: into a frame, or to another calculator."""

from html import escape
from math import ceil
from typing import Any, NamedTuple

from calculators.common.calculation.carried import Carried, verdict_key
from calculators.common.calculation.evaluate import Visit
from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Scene
from calculators.common.declaration.registry import CALCULATORS
from calculators.common.presentation.example import example_line
from calculators.common.presentation.form import in_force, widget_fields
from calculators.common.presentation.result import presented
from calculators.common.query.links import SLOTS, address, compare, encoded
from calculators.common.query.parameters import REPORT_DETAILS, Query
from core.threads.screw import DIMENSIONS
from core.units import SYSTEMS, System

THEMES = {"auto": "Follow the reader's system", "light": "Light", "dark": "Dark"}
WIDGET_WIDTH = 380
# In pixels, from static/css/widget.css: all but the fields, with room for an error; one field;
# and a line of small print, with the letters that it holds in the narrowest frame.
_WIDGET_FRAME, _WIDGET_ROW, _WIDGET_LINE, _LINE_LETTERS = 330, 40, 18, 34


class Embedding(NamedTuple):
    theme: str
    system: System
    path: str
    width: int
    height: int
    iframe: str
    fluid: str  # for a host that strips styles, as WordPress does
    script: str


def theme_of(outcome: Outcome) -> str:
    theme = outcome.query.get("theme")
    return theme if theme in THEMES else "auto"


def _height(seen: Visit) -> int:
    """Of the widget in its narrowest frame, as it opens."""
    typed, shown = seen.typed, presented(seen.answered)
    fields = widget_fields(typed)
    small_print = [" · ".join(t for name, t in in_force(typed).items() if name not in fields)]
    if seen.shows_example:
        small_print.append(f"Example: {example_line(seen.answered)}. Use these inputs")
    if shown:
        doubts = (f"{each.text} Drop it It is right" for each in shown.notices if each.is_urgent)
        small_print += [*shown.caveats, *doubts]
    rows = sum(name not in typed.form.unused for name in fields)
    lines = sum(ceil(len(text) / _LINE_LETTERS) for text in small_print)
    return _WIDGET_FRAME + _WIDGET_ROW * rows + _WIDGET_LINE * lines


def embedding(seen: Visit, width: int = WIDGET_WIDTH, tallest: int | None = None) -> Embedding:
    outcome = seen.typed
    calculator, theme = outcome.calculator, theme_of(outcome)
    system = next((s for s in SYSTEMS if s == outcome.query.get("embed_units")), outcome.system)
    query = outcome.links.permanent() | {"theme": theme}
    if system != outcome.system:
        query |= {"units": "" if system == "metric" else system, "from": outcome.system}
    path = address(f"/embed{calculator.path}", query)
    height = _height(seen)
    height = min(height, tallest or height)
    start = f'<iframe src="{escape(outcome.site + path)}" title="{calculator.title}"'
    iframe, fluid = (
        f'{start} width="{wide}" height="{height}" style="border:0;max-width:{most}" '
        'frameborder="0" loading="lazy"></iframe>'
        for wide, most in ((width, "100%"), ("100%", f"{width}px"))
    )
    script = f'<script src="{escape(outcome.site)}/embed/resize.js" async></script>'
    return Embedding(theme, system, path, width, height, iframe, fluid, script)


def report_details(outcome: Outcome) -> str:
    """The title block, to add to the query of a file."""
    details = {name: text for name in REPORT_DETAILS if (text := outcome.query.get(name))}
    return f"&{encoded(details)}" if details else ""


def comparison_link(outcome: Outcome) -> str:
    """This design, after those that it was opened from."""
    own = outcome.calculator.designs(outcome.scene) if outcome.scene else []
    earlier = Query(outcome.query.get("beside"))
    paths = [*filter(None, map(earlier.get, SLOTS))][: len(SLOTS) - 1]
    return compare([*paths, *(own or [outcome.links.permalink()])])


def oembed_url(outcome: Outcome) -> str:
    return f"{outcome.site}/oembed?{encoded({'url': outcome.permalink, 'format': 'json'})}"


def onward_links(outcome: Outcome) -> list[tuple[Calculator[Any], str]]:
    """The same screw, and whatever else applies, in each of the other calculators."""
    if outcome.scene is None:
        return []
    others = (other for other in CALCULATORS.values() if other is not outcome.calculator)
    return [(other, link) for other in others if (link := _carry(outcome, outcome.scene, other))]


def _carry(outcome: Outcome, scene: Scene[Any], other: Calculator[Any]) -> str | None:
    handover = outcome.calculator.hand_over(scene, other.form.in_order())
    taken, result = handover.taken, scene.result
    if not (taken and other.takes(handover.size)) or handover.values.keys().isdisjoint(
        ("screw", *DIMENSIONS)
    ):
        return None
    in_force = [name for name in result.inputs.given if name not in result.unused]
    left = [n for n in in_force if n in handover.values and n not in taken]
    converted = [name for name in in_force if name in handover.converted]
    carried = Carried(
        outcome.calculator, verdict_key(outcome.verdict), tuple(left), tuple(converted)
    )
    link = other.link(taken, outcome.system)
    if marked := [name for name in outcome.from_example if name in taken]:
        link += f"&from_example={'.'.join(marked)}"
    if left or converted or carried.is_in_doubt:
        return f"{link}&{encoded({'carried': carried.parameter})}"
    return link
