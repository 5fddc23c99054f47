"""The checks as they are shown, each with links to what would finish or mend it."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.presentation.verdict import STATUS_WORDS, percent
from core.sheet.checks import Check, Status
from core.sheet.unknown import Names

_ORDER = (Status.FAIL, Status.WARN, Status.PASS, Status.NOT_CHECKED)


class Action(NamedTuple):
    """A change that one click makes: by its link, or with scripts by setting the controls."""

    words: str
    link: str
    controls: Mapping[str, str]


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


def action(outcome: Outcome, words: str, changes: Mapping[str, Any], **marks: str) -> Action:
    controls = dict(marks)
    for name, value in changes.items():
        default = outcome.form.defaults().get(name)
        value = default if value is None and isinstance(default, str) else value
        controls |= outcome.fields[name].controls(value, outcome.system)
    if changes and outcome.question.until:
        controls["until"] = ""
    return Action(words, outcome.link(changes, **marks), controls)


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
    fixes, swaps, alternatives = check.remedies()
    for swap in (*alternatives, *swaps):
        yield action(outcome, swap.wording, swap.changes)
    for fix in fixes:
        yield action(
            outcome, fix.text(outcome.system), {fix.name: fix.rounded(outcome.system).value}
        )
