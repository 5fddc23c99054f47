"""One query through one calculator: fill the form, validate it, calculate."""

from contextlib import suppress
from dataclasses import fields
from typing import Any

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.filling import read_entries
from calculators.common.query.parameters import Query
from core.errors import InputError, Refusal
from core.sheet import Result, Scratch
from core.threads.geometry import resolve_screw
from core.threads.screw import ScrewInputs


def evaluate(calculator: Calculator[Any], query: Query, site: str = "") -> Outcome:
    is_example = calculator.form.in_order().keys().isdisjoint(query.values)
    example = {**calculator.examples[0].query, "units": query.system, "from": "metric"}
    entries, edited = read_entries(
        calculator.form.in_order(), Query(example) if is_example else query
    )
    form, faults, result = calculator.form(entries), query.faults(), None
    if form.is_valid() and not faults:
        try:
            result = calculator.calculate(form.inputs(**form.cleaned_data))
        except InputError as error:
            form.refuse(error.name, error)
    errors = {name: Refusal(text) for name, text in faults.items()} | form.refusals()
    derived = _derived(form, result)
    return Outcome(calculator, query, site, form, edited, is_example, result, errors, derived)


def _derived(
    form: CalculatorForm, result: Result[Any] | None
) -> dict[str, tuple[float, ...] | str]:
    """A screw's dimensions show despite other errors."""
    derived: dict[str, tuple[float, ...] | str] = {
        name: (value,) for name, value in form.defaults().items() if not isinstance(value, str)
    }
    if screw := form.given.get("screw"):
        derived["thread"] = screw.implies
    if result:
        return derived | dict(result.derived)
    names = {field.name for field in fields(ScrewInputs)} & form.given.keys()
    sheet, values = Scratch(), {name: form.given[name].value for name in names}
    with suppress(InputError):
        resolve_screw(sheet, ScrewInputs(**values))
    return derived | sheet.derived
