"""The verdict over all the checks. It is green only when it is a pass, and complete."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from core.sheet.checks import SEVERITY, Check, Status
from core.sheet.unknown import Names


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status  # the worst of the checks made
    governing: Check | None
    unchecked: int  # of the checks that apply
    missing: Names = ()  # the checks that matter, and were not made
    doubted: Names = ()  # inputs

    def __iter__(self) -> Iterator[Status | Check | int | None]:
        """Programs unpack a verdict as these three."""
        return iter((self.status, self.governing, self.unchecked))

    @property
    def complete(self) -> bool:
        return not (self.missing or self.doubted) and self.status is not Status.NOT_CHECKED

    @property
    def is_green(self) -> bool:
        return self.status is Status.PASS and self.complete


def rank(check: Check) -> tuple[int, bool, float]:
    """The worst status first, a real limit ahead of a rule of thumb, then the most used up."""
    return SEVERITY[check.status], not check.is_advice, check.utilization or 0.0


def verdict_of(
    checks: Iterable[Check], given: Collection[str] = (), doubted: Names = ()
) -> Verdict:
    made, missing, unchecked = [], [], 0
    for check in checks:
        if check.status is not Status.NOT_CHECKED:
            made.append(check)
        elif check.applies:
            unchecked += 1
        if check.needs and check.status is not Status.FAIL:
            topic = check.topic
            if topic.essential or any(name in given for name in topic.limits):
                missing.append(topic.name)
    governing = max(made, key=rank, default=None)
    status = governing.status if governing else Status.NOT_CHECKED
    return Verdict(status, governing, unchecked, tuple(missing), doubted)
