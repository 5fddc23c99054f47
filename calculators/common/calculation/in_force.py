"""The value that each input has in a calculation, be it typed, a default or worked out."""

from collections.abc import Mapping
from contextlib import suppress
from math import isclose
from typing import Any

from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.entries import Entry
from calculators.common.forms.fields import InputField, QuantityField, ScrewField
from core.errors import Refusal
from core.sheet import Result, sketch
from core.sheet.unknown import is_known
from core.threads.designations import read_designation
from core.units import System

Setting = tuple[Any, ...]  # one value, or the two ends of a range


def settings_of(form: CalculatorForm) -> dict[str, Setting]:
    """In the form's order. Of a form that lacks an input, those that are known so far."""
    typed = {name: cleaned.value for name, cleaned in form.given.items()}
    found = _settings(type(form), typed, form.answer.draft)
    return {name: setting for name, setting in found.items() if name not in form.unused}


def foreseen(
    form: type[CalculatorForm], given: Mapping[str, str]
) -> tuple[dict[str, Setting], Result[Any] | None]:
    """The same for a link of our own, with its result. The engine alone takes half the time."""
    typed, draft = {}, None
    with suppress(Refusal):
        typed = form.values_in(given)
        draft = sketch(form.work, form.inputs(**typed))
    return _settings(form, typed, draft), draft


def _settings(
    form: type[CalculatorForm], typed: Mapping[str, Any], draft: Result[Any] | None
) -> dict[str, Setting]:
    defaults, derived = form.defaults(), draft.derived if draft else {}
    found: dict[str, Setting] = {}
    for name, field in form.in_order().items():
        if name in typed:
            is_screw = isinstance(field, ScrewField)
            found[name] = (read_designation(typed[name]).name if is_screw else typed[name],)
        elif draft and name in draft.ruled_out:
            continue
        elif name in derived and all(map(is_known, derived[name])):
            found[name] = tuple(dict.fromkeys(derived[name]))
        elif name in defaults:
            found[name] = (defaults[name],)
    return found


def alike(one: Setting | None, other: Setting | None) -> bool:
    """To the precision at which a link writes a number."""
    if one is None or other is None or len(one) != len(other):
        return one is other
    return all(
        isclose(a, b, rel_tol=1e-5)
        if isinstance(a, float | int) and isinstance(b, float | int)
        else a == b
        for a, b in zip(one, other, strict=True)
    )


def in_words(field: InputField, setting: Setting, system: System) -> str:
    if isinstance(field, QuantityField):
        unit = field.kind.unit(system)
        return unit.after(field.placeholder(setting, unit))
    return setting[0] if isinstance(field, ScrewField) else field.read(Entry(setting[0])).text
