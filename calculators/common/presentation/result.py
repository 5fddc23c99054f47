"""A result put into words and units, once, for the page, the widget and the files."""

import re
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.layout import Badge, Exhibit, Panel, Scene
from calculators.common.forms.entries import Entry
from core.sheet import Flag, Value
from core.sheet.checks import Check, Status
from core.sheet.working import Line
from core.units import ANGLE, System, other_system
from core.writing.digits import degrees_and_minutes, significant
from core.writing.notation import Notation

STATUS_WORDS = {
    Status.PASS: "Pass",
    Status.WARN: "Caution",
    Status.FAIL: "Fail",
    Status.NOT_CHECKED: "Not checked",
}


class Row(NamedTuple):
    name: str
    label: str
    symbol: str
    number: str
    unit: str

    @property
    def text(self) -> str:
        return self.number + self.unit


class CheckRow(NamedTuple):
    name: str
    title: str
    status: Status
    word: str
    utilization: float | None
    caution: float
    percent: str
    message: str
    advice: str


class ShownPanel(NamedTuple):
    title: str
    rows: list[Row]
    exhibits: list[Exhibit]
    leads: bool


ShownStep = tuple[str, str, Line]  # label, source, mathematics


def percent(utilization: float | None) -> str:
    """Whole per cent, but never a rounding that hides which side of the limit it is on."""
    if utilization is None:
        return ""
    share = utilization * 100
    if share > 999:
        return "over 999%"
    if 100 + 1e-7 < share < 100.5:
        return f"{max(share, 100.1):.1f}%"
    return "under 1%" if share < 0.5 else f"{share:.0f}%"


@lru_cache(maxsize=1024)
def _row(name: str, value: Value | Flag, system: System) -> Row:
    if isinstance(value, Flag):
        return Row(name, value.label, "", value.wording, "")
    symbol, label, kind = value.term
    return Row(name, label, symbol, value.quantity.number(system), kind.unit(system).after(""))


class Presentation:
    def __init__(self, outcome: Outcome, scene: Scene[Any]) -> None:
        self.outcome, self.scene, self.calculator = outcome, scene, outcome.calculator
        self.result, self.system = scene.result, scene.system
        self.headline = self.row(self.result.headline)
        self.verdict = self.result.verdict

    def row(self, name: str) -> Row:
        return _row(name, self.result.values[name], self.system)

    @property
    def headline_aside(self) -> str:
        """The headline in the other system of units, or an angle in degrees and minutes."""
        value = self.result.values[self.headline.name]
        if isinstance(value, Flag):
            return ""
        if value.term.kind is ANGLE:
            return degrees_and_minutes(value.value)
        return value.quantity.text(other_system(self.system))

    @property
    def badge(self) -> Badge | None:
        return self.calculator.badge(self.scene)

    @property
    def verdict_word(self) -> str:
        return STATUS_WORDS[self.verdict.status]

    @cached_property
    def verdict_text(self) -> str:
        _, governing, unchecked = self.verdict
        if governing is None:
            return "More inputs are needed for any check."
        if governing.utilization is None:
            gist = re.split(r"[.:;](?: |$)", governing.message.render(self.system))[0]
            text = f"{governing.title}: {gist[0].lower()}{gist[1:]}."
        else:
            thin = governing.status is Status.WARN and governing.caution < 1
            text = f"{governing.title} governs, at {percent(governing.utilization)}"
            text += ": a thin margin." if thin else "."
        return f"{text} {unchecked} not checked." if unchecked else text

    @property
    def statement(self) -> str:
        return f"{self.headline.label}: {self.headline.text}"

    @property
    def description(self) -> str:
        return f"{self.statement}. {self.verdict_word}: {self.verdict_text}"

    @property
    def highlights(self) -> list[Row]:
        names = [
            n for n in self.calculator.highlights if n in self.result and n != self.headline.name
        ]
        return [self.row(name) for name in names[:4]]

    @cached_property
    def checks(self) -> list[CheckRow]:
        """Failures first, then by how near each is to its limit."""
        order = (Status.FAIL, Status.WARN, Status.PASS, Status.NOT_CHECKED)
        ranked = sorted(
            self.result.checks.values(),
            key=lambda c: (order.index(c.status), -(c.utilization or 0)),
        )
        return [self._check_row(check) for check in ranked]

    def _check_row(self, check: Check) -> CheckRow:
        return CheckRow(
            check.name, check.title, check.status, STATUS_WORDS[check.status],
            check.utilization, check.caution, percent(check.utilization),
            check.message.render(self.system), check.advice(self.system),
        )  # fmt: skip

    @property
    def warnings(self) -> list[str]:
        return [self.outcome.sentence(remark) for remark in self.outcome.warnings]

    @property
    def notes(self) -> list[str]:
        notes = [self.outcome.sentence(remark) for remark in self.result.notes]
        screw = self.outcome.form.given.get("screw")
        return [f"Screw read as {screw.text}.", *notes] if screw else notes

    @cached_property
    def panels(self) -> list[ShownPanel]:
        return [shown for panel in self.calculator.panels if (shown := self._panel(panel))]

    def _panel(self, panel: Panel[Any]) -> ShownPanel | None:
        rows = [self.row(name) for name in panel.results if name in self.result.values]
        exhibits = [exhibit for draw in panel.exhibits if (exhibit := draw(self.scene))]
        return ShownPanel(panel.title, rows, exhibits, panel.leads) if rows or exhibits else None

    def working(self, notation: Notation) -> list[tuple[str, list[ShownStep]]]:
        sections: list[tuple[str, list[ShownStep]]] = []
        for step in self.result.steps:
            if not sections or sections[-1][0] != step.section:
                sections.append((step.section, []))
            line = step.written(notation, self.system)
            sections[-1][1].append((step.formula.term.label, step.formula.source, line))
        return sections

    @property
    def inputs(self) -> list[Row]:
        """The inputs given, as typed, and the choices that were left at their defaults."""
        outcome, rows = self.outcome, []
        for name, field in outcome.fields.items():
            if cleaned := outcome.form.given.get(name):
                entry, text = outcome.entries[name], cleaned.text
                if entry.origin and entry.unit and entry.text != entry.origin.text:
                    converted = significant(entry.unit.from_si(cleaned.value), trim=True)
                    text = f"{entry.unit.after(converted)} ({text})"
                remark = " (assumed)" if name in outcome.assumed else ""
                rows.append(Row(name, field.title, field.symbol, text, remark))
            elif isinstance(default := outcome.form.defaults().get(name), str):
                text = field.read(Entry(default)).text
                rows.append(Row(name, field.title, field.symbol, text, " (default)"))
        return rows


def presented(outcome: Outcome) -> Presentation | None:
    return Presentation(outcome, outcome.scene) if outcome.scene else None
