"""The line that says what an empty page's example is of."""

from contextlib import suppress
from itertools import islice

from calculators.common.calculation.outcome import Outcome
from calculators.common.forms.fields import ChoiceField
from calculators.common.presentation.form import as_converted, front, in_force
from core.errors import InputError
from core.sheet import run

MOST_NAMED = 7
_SELF_EVIDENT = ("mechanism", "screw", "thread")  # whose values say what they are


def example_line(outcome: Outcome) -> str:
    """The first inputs on which its headline rests, and any target. The rest are counted."""
    names, target = [n for n in in_force(outcome) if n != "solve_for"], outcome.question.target
    leading = [*_SELF_EVIDENT, *front(outcome)]
    names.sort(key=lambda name: leading.index(name) if name in leading else len(leading))
    named = list(islice((n for n in names if outcome.solution or _counts(outcome, n)), MOST_NAMED))
    more = [name for name in names if name not in named]
    texts = [_short(outcome, name) for name in named]
    if target:
        texts.append(f"{outcome.label('equals')} {target.text(outcome.system, trim=True)}")
    texts += [f"{len(more)} more"] if len(more) > 1 else [_short(outcome, name) for name in more]
    return " · ".join(texts)


def _short(outcome: Outcome, name: str) -> str:
    field, text = outcome.fields[name], outcome.form.given[name].text
    if name in _SELF_EVIDENT:
        return outcome.given[name] if name == "screw" else text
    if isinstance(field, ChoiceField):
        return f"{field.title}: {text}"
    return f"{field.title} {as_converted(outcome, name) or text}"


def _counts(outcome: Outcome, name: str) -> bool:
    result, form = outcome.result, outcome.form
    with suppress(InputError):
        if result:
            inputs = result.inputs.changed({name: form.inputs.defaults()[name]})
            without = run(type(form).work, inputs).values.get(result.headline)
            return without != result.values[result.headline]
    return True
