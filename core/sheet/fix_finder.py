"""Finding what would fix a check. Nothing is offered that was not run, as it is printed."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, islice
from math import inf, log, sqrt
from typing import Any

from core.errors import InputError
from core.sheet.checks import Check, Status
from core.sheet.fixes import Fix, Lever, Remedies, Swap
from core.sheet.harshest import Work, judge_at_harshest
from core.sheet.inputs import Range
from core.sheet.search import Point, crossing
from core.sheet.sheet import Scratch, Sheet
from core.units import COUNT, SYSTEMS
from core.writing.text import with_article

# A fix is within reason if it changes its input by no more than this, within the usual range.
FARTHEST_FACTOR = 100
MOST_ALTERNATIVES = 2
PRECISION = 1e-3


class FixFinder:
    def __init__(self, work: Work, sheet: Sheet) -> None:
        self.work, self.sheet, self.inputs = work, sheet, sheet.inputs
        self._trials: dict[tuple[tuple[str, Any], ...], Sheet | None] = {(): sheet}
        self._remedies: dict[str, Remedies] = {}

    def remedies(self, check: Check) -> Remedies:
        if check.name not in self._remedies:
            goal, topic = [check.name], check.topic
            sizes = self.sheet.other_sizes(False) if topic.by_size else ()
            self._remedies[check.name] = Remedies(
                tuple(filter(None, (self.fix(lever, goal) for lever in topic.levers))),
                tuple(
                    swap
                    for _, choices in groupby(topic.swaps, key=lambda swap: swap.name)
                    for swap in self.proved(choices, goal, 1)
                ),
                self.proved(filter(self._brings_no_caution, sizes), goal, MOST_ALTERNATIVES),
            )
        return self._remedies[check.name]

    def fix(self, lever: Lever, goal: Sequence[str]) -> Fix | None:
        """The least move of this lever that makes the checks named in `goal` pass."""
        name, rule = lever.name, self.range_of(lever.name)
        if rule is None or name in self.sheet.fixed:
            return None
        present = getattr(self.inputs, name)
        bound = self._search(lever, rule, goal) if present else self.sheet.proposals.get(name)
        if not bound:
            return None
        wording = lever.wording or with_article(self.inputs.noun(name))
        for nudge in (1, 1 + PRECISION):  # the search may stop just short
            value = bound * nudge if lever.upward else bound / nudge
            fix = Fix(name, wording, rule.kind(value), lever.upward)
            if all(self._is_fixed_by({name: fix.rounded(each).value}, goal) for each in SYSTEMS):
                return fix
        return None

    def range_of(self, name: str) -> Range | None:
        rule = self.inputs.rules().get(name)
        return rule if isinstance(rule, Range) else None

    def _search(self, lever: Lever, rule: Range, goal: Sequence[str]) -> float | None:
        name, present = lever.name, getattr(self.inputs, lever.name)
        low, high = max(rule.low, rule.usual[0]), min(rule.high, rule.usual[1])
        if lever.upward:
            farthest = min(present * FARTHEST_FACTOR, high, self.sheet.ceilings.get(name, inf))
        else:
            farthest = max(present / FARTHEST_FACTOR, low)
        if farthest == present or (farthest > present) != lever.upward:
            return None

        def trial(value: float) -> Sheet | None:
            return self.trial({name: round(value) if rule.kind is COUNT else value})

        for _ in range(4):  # no real part may be as far out as that
            if trial(farthest):
                break
            farthest = sqrt(farthest * present)
        inside = Point(farthest, _excess(trial(farthest), goal))
        if inside.measure > 0:
            return None
        outside = Point(present, _excess(self.sheet, goal))
        found = crossing(lambda value: _excess(trial(value), goal), inside, outside, PRECISION)
        return round(found.value) if rule.kind is COUNT else found.value

    def proved(self, swaps: Iterable[Swap], goal: Sequence[str], most: int) -> tuple[Swap, ...]:
        known = self.inputs.defaults()
        changes = (s for s in swaps if s.name in known and getattr(self.inputs, s.name) != s.value)
        return tuple(islice((s for s in changes if self._is_fixed_by(s.changes, goal)), most))

    def trial(self, changes: Mapping[str, Any]) -> Sheet | None:
        key = tuple(changes.items())
        if key not in self._trials:
            try:
                inputs = self.inputs.changed(changes)
                self.work(sheet := Scratch(inputs), inputs)
                judge_at_harshest(self.work, sheet)
            except InputError:
                self._trials[key] = None
            else:
                self._trials[key] = sheet
        return self._trials[key]

    def _brings_no_caution(self, swap: Swap) -> bool:
        trial, before = self.trial(swap.changes), self.sheet.checks
        faults = (name for name, check in (trial.checks if trial else {}).items() if check.is_fault)
        return all(name in before and before[name].is_fault for name in faults)

    def _is_fixed_by(self, changes: Mapping[str, Any], goal: Sequence[str]) -> bool:
        """The goal passes, and nothing else newly fails, goes unchecked or falls into doubt."""
        trial = self.trial(changes)
        if trial is None or _excess(trial, goal) > 0:
            return False
        return troubles_of(trial) <= troubles_of(self.sheet)


def _excess(sheet: Sheet | None, goal: Sequence[str]) -> float:
    """How far the worst of these checks is from passing, as the logarithm of a ratio."""
    checks = [sheet.checks.get(name) if sheet else None for name in goal]
    return max(excess_of(check) if check else inf for check in checks)


def excess_of(check: Check) -> float:
    passes = check.status is Status.PASS
    if not (check.utilization and check.caution):
        return -inf if passes else inf
    excess = log(check.utilization / check.caution)
    if passes:
        return min(excess, 0.0)
    return excess if excess > 0 else inf


def troubles_of(sheet: Sheet) -> set[tuple[str, str]]:
    verdict = sheet.verdict
    return {
        *(("fails", name) for name, check in sheet.checks.items() if check.status is Status.FAIL),
        *(("lacks", n) for n, check in sheet.checks.items() if check.needs and check.is_fault),
        *(("lacks", name) for name in verdict.missing),
        *(("doubts", name) for name in verdict.doubted),
    }
