"""Checks, what would mend a failed one, and the verdict over them all."""

from collections.abc import Callable, Iterable
from enum import StrEnum
from typing import NamedTuple

from core.units import Quantity, System
from core.writing.digits import rounded_safely
from core.writing.text import Text

# A value exactly at its limit passes, whatever the last bit of a float says.
TOLERANCE = 1 + 1e-9


class Status(StrEnum):
    NOT_CHECKED = "not_checked"
    PASS = "pass"
    WARN = "warn"
    FAIL = "fail"


SEVERITY = {status: rank for rank, status in enumerate(Status)}


class Fix(NamedTuple):
    """A bound on one input that, met alone, makes a check pass."""

    name: str
    wording: str
    bound: Quantity
    at_least: bool

    def rounded(self, system: System = "metric") -> Quantity:
        kind = self.bound.kind
        unit = kind.unit(system)
        return kind(unit.to_si(rounded_safely(unit.from_si(self.bound.value), up=self.at_least)))

    def text(self, system: System = "metric") -> str:
        side = "at least" if self.at_least else "at most"
        return f"{self.wording} of {side} {self.rounded(system).text(system, trim=True)}"


def at_least(name: str, wording: str, bound: Quantity) -> Fix:
    return Fix(name, wording, bound, True)


def at_most(name: str, wording: str, bound: Quantity) -> Fix:
    return Fix(name, wording, bound, False)


# Words and fixes are made on demand: the selector makes thousands of checks, and shows a few.
Wording = Text | Callable[[], Text]
Remedies = Callable[[], Iterable[Fix | None]]


class Check(NamedTuple):
    name: str
    title: str
    status: Status
    wording: Wording
    utilization: float | None = None
    remedies: Remedies = tuple
    caution: float = 1.0  # the utilization above which it warns

    @property
    def message(self) -> Text:
        return self.wording if isinstance(self.wording, Text) else self.wording()

    @property
    def fixes(self) -> tuple[Fix, ...]:
        if self.status in (Status.PASS, Status.NOT_CHECKED):
            return ()
        return tuple(fix for fix in self.remedies() if fix is not None)

    def advice(self, system: System = "metric") -> str:
        fixes = [fix.text(system) for fix in self.fixes]
        return f"Needs {', or '.join(fixes)}." if fixes else ""


class Topic(NamedTuple):
    """What a check is about, before its outcome is known."""

    name: str
    title: str

    def rated(
        self, utilization: float, message: Wording, remedies: Remedies = tuple, caution: float = 1.0
    ) -> Check:
        """Fail above a utilization of 1, and warn above `caution`."""
        if utilization > TOLERANCE:
            status = Status.FAIL
        else:
            status = Status.WARN if utilization > caution * TOLERANCE else Status.PASS
        return Check(self.name, self.title, status, message, utilization, remedies, caution)

    def judged(self, status: Status, message: Wording, remedies: Remedies = tuple) -> Check:
        return Check(self.name, self.title, status, message, None, remedies)

    def skipped(self, what_to_add: str) -> Check:
        return Check(self.name, self.title, Status.NOT_CHECKED, Text(what_to_add))


class Verdict(NamedTuple):
    status: Status
    governing: Check | None
    unchecked: int


def verdict_of(checks: Iterable[Check]) -> Verdict:
    """The worst status, and among the checks that have it the one most used up."""
    governing, worst, unchecked = None, (0, 0.0), 0
    for check in checks:
        if check.status is Status.NOT_CHECKED:
            unchecked += 1
        elif (rank := (SEVERITY[check.status], check.utilization or 0.0)) > worst:
            governing, worst = check, rank
    return Verdict(governing.status if governing else Status.NOT_CHECKED, governing, unchecked)
