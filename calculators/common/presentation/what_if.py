"""A solution and a sweep, in words, charts and tables."""

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.layout import Exhibit, Table
from calculators.common.drawing.sweep import checks_chart, headline_chart
from calculators.common.presentation.verdict import STATUS_WORDS, percent
from core.sheet import Value
from core.sheet.formula import Term
from core.sheet.sweeping import Sweep, Threshold
from core.units import System
from core.writing.text import mid_sentence


def solved_value(outcome: Outcome) -> Value | None:
    """The input that was solved for, as a headline."""
    solution = outcome.solution
    if solution is None or (field := outcome.fields[outcome.question.vary]).kind is None:
        return None
    side = {True: "at the least", False: "at the most", None: "solved"}[solution.passes_above]
    written_as = type(solution.quantities(field.kind)[0])
    term = Term(field.symbol, f"{field.title}, {side}", field.kind, written_as)
    return Value(term, solution.value)


def solved_sentence(outcome: Outcome) -> str:
    solution, question, value = outcome.solution, outcome.question, solved_value(outcome)
    if solution is None or value is None:
        return ""
    found = f"{outcome.fields[question.vary].title} {value.quantity.text(outcome.system)}"
    if question.target:
        label = outcome.form.results()[question.until].label
        return f"{found} makes the {mid_sentence(label)} {question.target.text(outcome.system)}."
    side = "below" if solution.passes_above else "above"
    return (
        f"{found} is the limit, with no margin left: {side} it, "
        f"{solution.cause or 'a check fails'}."
    )


def exhibits(outcome: Outcome, sweep: Sweep, headline: Value | None) -> list[Exhibit]:
    title, system = outcome.fields[sweep.name].title, outcome.system
    solved = solved_value(outcome)
    present = solved.quantity if solved else sweep.kind(sweep.present)
    charts = (
        headline and headline_chart(sweep, title, headline, present, system),
        checks_chart(sweep, title, system),
    )
    rows = [
        (
            f"{number}. {check.title}",
            f"{STATUS_WORDS[check.status]} {percent(check.utilization)}".strip(),
            _bound(caution, system),
            _bound(failure, system),
        )
        for number, (check, _, caution, failure) in enumerate(sweep.courses, 1)
    ]
    table = Table(
        f"Where each check gives way, as the {title.lower()} changes.",
        ("Check", "Now", "Caution", "Fails"),
        rows,
    )
    return [*filter(None, charts), *([table] if rows else [])]


def _bound(threshold: Threshold | None, system: System) -> str:
    if threshold is None:
        return "–"
    side = "below" if threshold.sound_above else "above"
    return f"{side} {threshold.limit.text(system, trim=True)}"
