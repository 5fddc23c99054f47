"""Running a calculation on a fresh sheet, and freezing what it wrote."""

from collections.abc import Callable
from functools import partial
from types import MappingProxyType
from typing import TypeVar

from core.sheet.checks import Check
from core.sheet.deferring import WithDeferred
from core.sheet.fix_finder import FixFinder
from core.sheet.inputs import CheckedInputs
from core.sheet.result import Remark, Result
from core.sheet.sheet import Sheet
from core.sheet.unknown import merged
from core.writing.text import Text

Inputs = TypeVar("Inputs", bound=CheckedInputs)
Model = TypeVar("Model")


def run(work: Callable[[Sheet, Inputs], Model], inputs: Inputs) -> Result[Model]:
    """As much as these inputs allow, which may not include the headline."""
    sheet = Sheet(inputs)
    model = work(sheet, inputs)
    finder = FixFinder(work, sheet)
    for check in sheet.checks.values():
        if check.applies:
            needs = () if check.is_fault else check.needs
            sheet.usage.wait(needs, check.topic.limits + check.topic.uses)
    unused = sheet.usage.unused(inputs)
    sheet.checks = {name: _finished(check, finder) for name, check in sheet.checks.items()}
    values = WithDeferred(sheet.values, sheet.deferred) if sheet.deferred else sheet.values
    return Result(
        values=MappingProxyType(values),
        checks=MappingProxyType(sheet.checks),
        steps=tuple(sheet.steps),
        warnings=(*sheet.warnings, *(Remark(why, name) for name, why in unused.items())),
        notes=tuple(sheet.notes),
        derived=MappingProxyType(sheet.derived),
        model=model,
        inputs=inputs,
        verdict=sheet.verdict,
        headline=sheet.required[0],
        needs=merged(sheet.awaited[n].needs for n in sheet.required if n in sheet.awaited),
        awaited=MappingProxyType(sheet.awaited),
        assumed=tuple(sheet.assumed),
        unused=MappingProxyType(unused),
        ruled_out=frozenset(sheet.usage.ruled_out),
    )


def _finished(check: Check, finder: FixFinder) -> Check:
    if check.needs:
        needs = finder.inputs.simplified(check.needs)
        before = Text("{} ", check.message) if check.message.template else ""
        message = Text("{}Add {}.", before, finder.inputs.wanted(needs))
        return check._replace(needs=needs, wording=message, lead_in=check.message)
    if check.is_fault and (check.topic.levers or check.topic.by_size):
        return check._replace(remedies=partial(finder.remedies, check))
    return check
