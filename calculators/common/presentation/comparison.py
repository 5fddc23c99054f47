"""Up to four designs as one table: what differs between them, and how each fares."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from calculators.common.calculation.outcome import Outcome, same
from calculators.common.forms.entries import Entry
from calculators.common.presentation.result import Presentation, result_row
from calculators.common.presentation.verdict import STATUS_WORDS, percent
from core.sheet.checks import Status
from core.units import System


class Design(NamedTuple):
    slot: str
    link: str  # as it was given
    outcome: Outcome | None
    shown: Presentation | None
    fault: str = ""

    @property
    def title(self) -> str:
        screw = self.outcome.form.given.get("screw") if self.outcome else None
        name = screw.text.partition(":")[0] if screw else ""
        return f"{self.slot.upper()}: {name}" if name else self.slot.upper()


class Cell(NamedTuple):
    text: str
    tone: str = ""  # a status


class Line(NamedTuple):
    name: str
    label: str
    cells: list[Cell]


class Block(NamedTuple):
    title: str
    lines: list[Line]


_EMPTY = Cell("–")


class Comparison:
    def __init__(self, designs: Iterable[Design], system: System) -> None:
        self.designs, self.system = [design for design in designs if design.shown], system
        self._shown = [design.shown for design in self.designs if design.shown]

    @property
    def blocks(self) -> list[Block]:
        inputs = list(self._inputs())
        blocks = (
            Block("Verdict", list(self._verdicts())),
            Block("Inputs that differ", [line for line, is_same in inputs if not is_same]),
            Block("Margin left on each check", list(self._checks())),
            Block("Main results", list(self._results())),
            Block("Inputs in common", [line for line, is_same in inputs if is_same]),
        )
        return [block for block in blocks if block.lines]

    def _line(self, name: str, label: str, cell: Callable[[Presentation], Cell]) -> Line:
        return Line(name, label, [cell(shown) for shown in self._shown])

    def _verdicts(self) -> Iterator[Line]:
        yield self._line("verdict", "Verdict", lambda s: Cell(s.verdict_word, s.verdict_tone))
        yield self._line("reason", "Why", lambda s: Cell(s.grounds))
        if any(shown.warnings for shown in self._shown):
            yield self._line("warnings", "Warnings", lambda s: Cell(" ".join(s.warnings) or "None"))
        yield self._line("calculator", "Calculator", lambda s: Cell(s.calculator.name))

    def _inputs(self) -> Iterator[tuple[Line, bool]]:
        """By value, so that 1 kN and 1000 N are the same. An empty one has its default."""
        labels = {n: s.outcome.label(n) for s in self._shown for n in s.outcome.form.given}
        for name, label in labels.items():
            values, cells = zip(*(_input(shown, name) for shown in self._shown), strict=True)
            yield Line(name, label, list(cells)), all(same(values[0], value) for value in values)

    def _checks(self) -> Iterator[Line]:
        titles = {
            c.name: c.title
            for s in self._shown
            for c in s.result.checks.values()
            if _matters(s, c.name)
        }
        for name, title in titles.items():
            yield Line(name, title, [_margin(shown, name) for shown in self._shown])

    def _results(self) -> Iterator[Line]:
        names = [n for s in self._shown for n in (s.result.headline, *s.calculator.highlights)]
        for name in dict.fromkeys(names):
            values = [shown.result.values.get(name) for shown in self._shown]
            rows = [value and result_row(name, value, self.system) for value in values]
            if label := next((row.label for row in rows if row), None):
                yield Line(name, label, [Cell(row.text) if row else _EMPTY for row in rows])


def _input(shown: Presentation, name: str) -> tuple[object, Cell]:
    outcome = shown.outcome
    if cleaned := outcome.form.given.get(name):
        text = cleaned.text.partition(":")[0] if name == "screw" else cleaned.text
        return text if name == "screw" else cleaned.value, Cell(text)
    default = outcome.form.defaults().get(name)
    if default is None:
        return None, _EMPTY
    field = outcome.fields[name]
    return default, Cell(field.read(Entry(field.written(default, outcome.system))).text)


def _matters(shown: Presentation, name: str) -> bool:
    return (
        shown.result.checks[name].status is not Status.NOT_CHECKED or name in shown.verdict.missing
    )


def _margin(shown: Presentation, name: str) -> Cell:
    check = shown.result.checks.get(name)
    if check is None or not check.applies:
        return _EMPTY
    word, used = STATUS_WORDS[check.status], check.utilization
    if used is None:
        return Cell(word, check.status)
    margin = f"{percent(1 - used)} left" if used <= 1 else f"{percent(used - 1)} over"
    return Cell(
        f"{word}, {margin.removeprefix('over ')}" if used < 11 else f"{word}, far over",
        check.status,
    )
