"""What is not known is a range, and each check takes its own worse end.

The calculation is run again at the harshest value of each input that was not given. A check that
passes there has passed. One that passes only at the kinder end waits, and names the input.
"""

from collections.abc import Callable, Mapping
from typing import Any

from core.errors import InputError
from core.sheet.checks import Check, Status
from core.sheet.sheet import Harsh, Scratch, Sheet
from core.writing.text import Text, listed

Work = Callable[[Sheet, Any], object]


def judge_at_harshest(work: Work, sheet: Sheet) -> None:
    """`sheet` is as `work` left it. Only its checks change."""
    harsh = dict(sheet.taken_kindly)
    if harsh:
        _withhold_passes(sheet, harsh, _checks_at(work, sheet, harsh))
    for name, ends in sheet.bounded.items():
        if _grant_passes(work, sheet, harsh, name, ends):
            harsh[name] = ends[0]


def _checks_at(work: Work, sheet: Sheet, harsh: Mapping[str, Harsh]) -> Mapping[str, Check]:
    try:
        inputs = sheet.inputs.changed({name: end.value for name, end in harsh.items()})
        work(trial := Scratch(inputs), inputs)
    except InputError:
        return {}
    return trial.checks


def _withhold_passes(sheet: Sheet, harsh: Mapping[str, Harsh], there: Mapping[str, Check]) -> None:
    how, applying = _in_words(harsh), {n: c for n, c in sheet.checks.items() if c.applies}
    for name, worst in there.items():
        check = applying.get(name)
        if check and check.status is not Status.PASS:
            continue
        if worst.status is not Status.PASS and worst.applies:
            topic = (check or worst).topic._replace(essential=True)
            words = Text("{} That may not hold with {}.", check.message, how) if check else Text("")
            sheet.check(topic.waiting((*harsh, *worst.needs), words))
        elif check and (worst.utilization or 0) > (check.utilization or 0):
            words = Text("{} It passes even with {}.", check.message, how)
            sheet.check(check._replace(wording=words))


def _grant_passes(
    work: Work, sheet: Sheet, harsh: Mapping[str, Harsh], name: str, ends: tuple[Harsh, ...]
) -> bool:
    """Not where the answer could spoil a check that is not itself holding up the verdict."""
    open_checks = [c.name for c in sheet.checks.values() if c.needs == (name,) and not c.is_fault]
    outcomes = []
    for end in ends:
        if not open_checks:
            return False
        there = _checks_at(work, sheet, {**harsh, name: end})
        open_checks = [n for n in open_checks if n in there and there[n].status is Status.PASS]
        outcomes.append(there)
    settled = {*sheet.verdict.missing, *(n for n, check in sheet.checks.items() if check.is_fault)}
    if any(c.is_fault and n not in settled for there in outcomes for n, c in there.items()):
        return False
    for each in open_checks:
        worst = outcomes[0][each]
        words = Text("{} That is even with {}.", worst.message, ends[0].words)
        sheet.check(worst._replace(wording=words))
    return bool(open_checks)


def _in_words(harsh: Mapping[str, Harsh]) -> Text:
    return Text(listed(["{}"] * len(harsh)), *(end.words for end in harsh.values()))
