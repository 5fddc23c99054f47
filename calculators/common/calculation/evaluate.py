"""One query through one calculator: fill the form, validate it, calculate."""

from typing import Any

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.filling import read_entries
from calculators.common.query.parameters import Query
from core.errors import InputError, Refusal
from core.sheet import Result, run


def evaluate(calculator: Calculator[Any], query: Query, site: str = "") -> Outcome:
    fields = calculator.form.in_order()
    is_example = fields.keys().isdisjoint(query.values)
    example = {**calculator.examples[0].query, "units": query.system, "from": "metric"}
    entries, edited = read_entries(fields, Query(example) if is_example else query)
    form = calculator.form(entries)
    draft = _calculate(calculator, form)
    errors = {name: Refusal(text) for name, text in query.faults().items()} | form.refusals()
    return Outcome(calculator, query, site, form, edited, is_example, draft, errors)


def _calculate(calculator: Calculator[Any], form: CalculatorForm) -> Result[Any] | None:
    """With a field unreadable, the rest still show what is derived and what else is needed."""
    unread = set(form.errors)
    try:
        result = run(calculator.work, form.inputs(**form.cleaned_data))
    except InputError as error:
        if not unread:
            form.refuse(error.name, error)
        return None
    for missing in result.lacking:
        if unread.isdisjoint((missing.name, *form.inputs.called(missing.name).unless)):
            form.refuse(missing.name, missing)
    return result
