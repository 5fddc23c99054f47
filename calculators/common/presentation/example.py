"""The line that says what an empty page's example is of."""

from contextlib import suppress

from calculators.common.calculation.outcome import Outcome
from calculators.common.presentation.form import in_force
from core.errors import InputError
from core.sheet import run


def example_line(outcome: Outcome) -> str:
    """The inputs on which its headline rests. The rest, which only the checks use, are counted."""
    texts = {
        name: _short(outcome, name, text)
        for name, text in in_force(outcome).items()
        if name != "solve_for"
    }
    named = [text for name, text in texts.items() if outcome.solution or _counts(outcome, name)]
    more = len(texts) - len(named)
    return " · ".join([*named, f"{more} more"] if more else named)


def _short(outcome: Outcome, name: str, summary: str) -> str:
    if name in ("screw", "thread", "mechanism"):  # whose values say what they are
        return outcome.given[name] if name == "screw" else outcome.form.given[name].text
    return summary.replace(":", "", 1)


def _counts(outcome: Outcome, name: str) -> bool:
    result, form = outcome.result, outcome.form
    with suppress(InputError):
        if result:
            inputs = result.inputs.changed({name: form.inputs.defaults()[name]})
            without = run(type(form).work, inputs).values.get(result.headline)
            return without != result.values[result.headline]
    return True
