"""One query through one calculator's form."""

from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.forms.answering import StandIns
from calculators.common.query.parameters import Query


def evaluate(
    calculator: Calculator[Any], query: Query, site: str = "", *, in_part: bool = False
) -> Outcome:
    """With no inputs, of the example. With `in_part`, another result may be the headline."""
    fields, example = calculator.form.in_order(), None
    if fields.keys().isdisjoint(query.values):
        example = calculator.opening(query.get("example"), query.get("find"))
        asked = {**example.query, "find": query.get("find") or example.find}
        query = query.changed(asked, without={"from", *(f"{name}_unit" for name in fields)})
    form = calculator.form(query, stand_ins=StandIns(calculator.answers, in_part))
    return Outcome(calculator, site, form, form.calculate() if form.is_valid() else None, example)


class Visit(NamedTuple):
    """A page or a widget. Its two sides differ only while every field is empty."""

    typed: Outcome
    answered: Outcome

    @property
    def shows_example(self) -> bool:
        return self.answered is not self.typed


def visit(calculator: Calculator[Any], query: Query, site: str) -> Visit:
    # A browser sends every field. One that is empty, or a menu as it opens, says nothing.
    fields, defaults = calculator.form.in_order(), calculator.form.defaults()
    silent = {name for name in fields if query.get(name).strip() in ("", defaults.get(name))}
    query = query.changed({}, without=silent - query.conflicts - query.uploaded.keys())
    outcome = evaluate(calculator, query, site, in_part=True)
    if outcome.example is None or calculator.example_named(query.get("example")):
        return Visit(outcome, outcome)
    blank = evaluate(calculator, query.changed({"screw": ""}), site, in_part=True)
    return Visit(blank, outcome if outcome.result else blank)
