"""The checks as they are shown, each with links to what would finish or mend it."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.presentation.actions import Action, action, keeping_solved
from calculators.common.presentation.verdict import STATUS_WORDS, percent
from core.sheet import obstacles
from core.sheet.checks import Check, Status
from core.sheet.unknown import Names
from core.writing.text import listed

_ORDER = (Status.FAIL, Status.WARN, Status.PASS, Status.NOT_CHECKED)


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
    needs: Names
    lead_in: str
    is_optional: bool


def check_rows(outcome: Outcome, checks: Mapping[str, Check]) -> list[CheckRow]:
    """Those that apply. Failures first, then by how near each is to its limit."""
    missing = outcome.verdict.missing
    rows = [
        CheckRow(
            check.name, check.title, check.status, STATUS_WORDS[check.status],
            check.utilization, check.caution, percent(check.utilization),
            check.message.render(outcome.system).strip(), check.advice(outcome.system), check.needs,
            check.lead_in.render(outcome.system),
            check.status is Status.NOT_CHECKED and check.name not in missing,
        )
        for check in checks.values()
        if check.applies
    ]  # fmt: skip
    rows = [row._replace(word="Optional") if row.is_optional else row for row in rows]
    return sorted(
        rows, key=lambda r: (_ORDER.index(r.status), r.is_optional, -(r.utilization or 0))
    )


def remedies(outcome: Outcome, check: Check) -> Iterator[Action]:
    """Each was proved at any solved value, and so keeps that value and ends the solve."""
    fixes, swaps, alternatives = check.remedies()
    ways: list[tuple[str, Mapping[str, Any]]] = [
        (s.value if s.clears else s.wording, s.changes) for s in (*alternatives, *swaps)
    ]
    ways += [(f.text(outcome.system), {f.name: f.rounded(outcome.system).value}) for f in fixes]
    name = outcome.question.unknown
    for words, changes in ways:
        if dropped := [outcome.fields[n].title_within for n, v in changes.items() if v is None]:
            words += f", dropping the {listed(dropped)}"
        if name and name not in changes:
            words += f", keeping the {outcome.fields[name].title_within} as solved"
        if name and (probe := outcome.form.answer.probe) and probe.displaced:
            words += f" in place of the {obstacles.rivals(probe)}"
        yield (keeping_solved if name else action)(outcome, words, changes)
