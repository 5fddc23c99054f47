"""One query through one calculator: fill the form, validate it, calculate."""

from typing import Any

from calculators.common.calculation.leftovers import find_leftovers
from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.filling import read_entries
from calculators.common.forms.question import Question, read_question
from calculators.common.query.parameters import Query
from core.errors import InputError, MissingInput, Refusal
from core.sheet import Result, Value, run
from core.sheet.probing import Probe
from core.sheet.solving import Solution, solve_for_limit, solve_for_value
from core.writing.digits import typeable


def evaluate(
    calculator: Calculator[Any], query: Query, site: str = "", *, in_part: bool = False
) -> Outcome:
    """With `in_part`, another result may stand in for a usual headline that lacks an input."""
    fields = calculator.form.in_order()
    question, errors = read_question(calculator.question_fields, calculator.results, query)
    opened = None
    if fields.keys().isdisjoint(query.values):
        opened = calculator.opening(query.get("example"), question.find)
        question = question._replace(find=question.find or opened.find)
    filling = Query({**opened.query, "units": query.system, "from": "metric"}) if opened else query
    form = calculator.form(*read_entries(fields, filling))
    leftovers = find_leftovers(calculator, form, query, question, opened)
    for name in leftovers.cleared:
        form.put(name, None, query.system)

    errors = {name: Refusal(text) for name, text in query.faults().items()} | errors
    replaced = _replaced(form, question, query)
    draft = probe = solution = None
    wanting: list[MissingInput] = []
    try:
        draft = calculator.result_of(form)
    except InputError as error:
        if not (form.errors or question.unknown):
            form.refuse(error.name, error)
    if draft and (seeded := _seeded_target(draft, question, query)):
        question = seeded
        errors.pop("equals", None)
    try:
        if question.vary:
            inputs = draft.inputs if draft else form.inputs(**form.cleaned_data)
            probe = Probe(calculator.work, inputs, question.vary)
        if probe and question.unknown and not (errors or form.errors):
            draft, solution = _solve(probe, form, question, query)
        if draft:
            draft, wanting = _answer(calculator, form, draft, question, in_part)
    except InputError as error:
        if error.name in calculator.question_fields:
            errors[error.name] = error
        else:
            form.refuse(error.name, error)
    errors |= form.refusals()
    if draft and not errors:
        for name, value in form.seeds(draft).items():
            form.put(name, value, query.system)
    return Outcome(
        calculator, query, site, form, question, leftovers,
        draft, probe, solution, replaced, wanting, errors,
    )  # fmt: skip


def _replaced(form: CalculatorForm, question: Question, query: Query) -> dict[str, str]:
    """What each field held before it was solved for. The script drops one that is typed in."""
    held = form.given.get(question.unknown)
    earlier = Query(query.get("replaced")).values
    kept = {name: text for name, text in earlier.items() if name in form.fields}
    return {question.unknown: held.text if held else ""} | kept if question.unknown else kept


def _seeded_target(draft: Result[Any], question: Question, query: Query) -> Question | None:
    """Choosing another result to aim at starts from its present value."""
    until, _, equals = query.get("aimed").partition(":")
    value = draft.values.get(question.until)
    if "aimed" not in query.values or until == question.until or equals != query.get("equals"):
        return None
    if not isinstance(value, Value):
        return None
    unit = value.term.kind.unit(query.system)
    number = typeable(unit.from_si(value.value))
    return question._replace(
        equals=number + unit.key, target=value.term.kind(unit.to_si(float(number))), is_seeded=True
    )


def _solve(
    probe: Probe, form: CalculatorForm, question: Question, query: Query
) -> tuple[Result[Any], Solution]:
    """The solution goes into its field, so that the next question starts from it."""
    name = question.vary
    if name in form.unused:
        raise InputError("vary", f"That cannot be the unknown here: {form.not_in_mode}.")
    if question.target is None:
        solution = solve_for_limit(probe)
    else:
        solution = solve_for_value(probe, question.until, question.target)
    form.put(name, solution.value, query.system, round_up=solution.passes_above)
    return run(probe.work, probe.inputs.changed({name: solution.value})), solution


def _answer(
    calculator: Calculator[Any],
    form: CalculatorForm,
    draft: Result[Any],
    question: Question,
    in_part: bool,
) -> tuple[Result[Any], list[MissingInput]]:
    """The result under its headline, and what the usual headline still lacks if that is another.

    With a field unreadable, the rest still show what is derived and what else is needed.
    """
    unread, inputs = set(form.errors), draft.inputs
    if unread and question.find not in (*draft.values, *draft.awaited):
        question = question._replace(find="")
    result = draft.headed_by(question.find or None)
    needs = inputs.simplified(result.needs) if in_part else result.needs
    answered = unread | {question.unknown} | ({"screw"} if "screw" in needs else set())
    lacking = [
        MissingInput(name, inputs.request(name))
        for name in needs
        if name not in (*unread, question.unknown)
        and answered.isdisjoint(inputs.called(name).unless)
    ]
    if (
        question.vary
        and not question.until
        and question.vary not in (*form.cleaned_data, *draft.derived, *form.defaults(), *unread)
    ):
        form.refuse(
            question.vary,
            MissingInput(
                question.vary, "To solve for it, choose how far. To chart it, enter a value."
            ),
        )
    if result.needs and not (question.find or unread):
        may_stand_in = in_part or question.unknown
        others = (name for name in calculator.answers if name in draft and name not in form.given)
        if may_stand_in and (
            other := next(others, None) or (question.unknown and next(iter(draft.values)))
        ):
            return draft.headed_by(other), lacking
    for missing in lacking:
        form.refuse(missing.name, missing)
    return result, []
