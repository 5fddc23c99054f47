"""Which fields stand in view for a question, and the line that sums up each closed group."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from core.errors import InputError
from core.sheet import run
from core.threads.screw import DIMENSIONS

STUDY = ("vary", "until", "equals")


class Section(NamedTuple):
    title: str  # the first has none, and is always open
    names: Sequence[str]


def fields_for(calculator: Calculator[Any], find: str) -> tuple[str, ...]:
    """The short form of one result: the screw, and what else it needs. None, for the usual one."""
    for question in calculator.questions:
        if question.find == find:
            return tuple(question.fields)
    fields = calculator.form.in_order()
    screws = [example.query.get("screw") for example in calculator.examples]
    for screw in (None, *screws) if find else ():
        with suppress(InputError):  # only some screws have this result
            needs = (
                run(calculator.form.work, calculator.form.inputs(**{"screw": screw}))
                .headed_by(find)
                .needs
            )
            several = sum(name in DIMENSIONS for name in needs) > 1
            needs = ("screw", *(name for name in needs if not (several and name in DIMENSIONS)))
            return tuple(name for name in fields if name in needs)
    return ()


def sections(outcome: Outcome) -> list[Section]:
    first, *others = outcome.calculator.form.groups
    short = fields_for(outcome.calculator, outcome.question.find) or first.names
    rest = [
        Section(g.title or "More inputs", [n for n in g.names if n not in short])
        for g in (first, *others)
    ]
    return [
        Section("", (*short, "find")),
        Section("Solve or chart", STUDY),
        *(s for s in rest if s.names),
    ]


def widget_fields(outcome: Outcome, find: str) -> Sequence[str]:
    calculator, question = outcome.calculator, outcome.question
    names = fields_for(calculator, find) or calculator.form.in_widget
    return [*names, "equals"] if question.wants_target else names


def in_force(outcome: Outcome) -> dict[str, str]:
    """Each input that says something, as its group's summary has it."""
    defaults, texts = outcome.form.defaults(), {}
    for name, cleaned in outcome.form.given.items():
        if cleaned.value != defaults.get(name):
            texts[name] = f"{outcome.fields[name].title}: {cleaned.text}"
    if vary := outcome.question.vary:
        verb = "Solving for" if outcome.question.until else "Charting"
        texts["vary"] = f"{verb} {outcome.fields[vary].title_within}"
    return texts
