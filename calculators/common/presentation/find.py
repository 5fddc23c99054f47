"""The Find menu, its choices for something else, and the inputs that can be charted."""

from collections.abc import Mapping

from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.asking import AN_INPUT, OTHER
from calculators.common.forms.fields import ChoiceField, QuantityField
from calculators.common.forms.question import LIMIT
from calculators.common.presentation.actions import Action
from core.sheet.sweeping import results_moved


def choices(outcome: Outcome) -> dict[str, str]:
    return {ask.key: ask.words for ask in outcome.calculator.asks} | {OTHER: "Something else"}


def other_choices(outcome: Outcome) -> dict[str, Mapping[str, str]]:
    inputs = {
        n: words for n, words in _options(outcome, "vary").items() if n not in outcome.form.unused
    }
    return {
        "A result": _options(outcome, "find"),
        "An input, solved for": {AN_INPUT + name: words for name, words in inputs.items()},
    }


def targets(outcome: Outcome) -> dict[str, str]:
    """Not the results that are known to stay the same whatever the unknown is."""
    draft, probe, *_ = outcome.form.answer
    still = draft.values.keys() - results_moved(probe) if draft and probe else set()
    idle = (still | {outcome.question.vary}) - {LIMIT, outcome.question.until}
    return {name: words for name, words in _options(outcome, "until").items() if name not in idle}


def charts(outcome: Outcome) -> list[Action]:
    """One for each number that is in force, typed or derived, and one to put the chart away."""
    result, links = outcome.result, outcome.links
    if result is None or outcome.solution:
        return []
    in_use = (*outcome.given, *result.derived, *outcome.form.defaults())
    idle = {*result.unused, *result.ruled_out, *outcome.form.unused, outcome.question.vary}
    names = {
        name: field.title
        for name, field in outcome.fields.items()
        if isinstance(field, QuantityField) and name in in_use and name not in idle
    }
    names |= {"": "No chart"} if outcome.question.vary else {}
    return [
        Action(words, links.address(vary=name), {"vary": name}) for name, words in names.items()
    ]


def _options(outcome: Outcome, name: str) -> Mapping[str, str]:
    field = outcome.fields[name]
    return field.options if isinstance(field, ChoiceField) else {}
