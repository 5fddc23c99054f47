"""The example's values in a form that someone is typing their own problem into.

The form names its `example`, and lists the fields that were `touched`. A link only marks what is
still `from_example`, so nothing is ever cleared from a link.
"""

from collections.abc import Mapping
from itertools import islice
from typing import Any, NamedTuple

from calculators.common.declaration.calculator import Calculator, Example
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.question import Question
from calculators.common.query.parameters import Query
from core.errors import InputError
from core.sheet import Result, Scratch, run
from core.threads.screw import DIMENSIONS


class Leftovers(NamedTuple):
    example: Example | None = None  # the one being typed over
    touched: tuple[str, ...] = ()
    in_force: tuple[str, ...] = ()
    cleared: tuple[str, ...] = ()  # as the user's own problem began

    @property
    def is_untouched(self) -> bool:
        return self.example is not None and not (self.touched or self.cleared)

    @property
    def leaking(self) -> tuple[str, ...]:
        """Those in force in an answer that is no longer the example's."""
        return () if self.is_untouched else self.in_force

    def restorable(self, form: CalculatorForm) -> dict[str, str]:
        """What undoing puts back: all but what describes the example's screw."""
        query = self.example.query if self.example else {}
        of_its_screw = ("screw", *DIMENSIONS) if "screw" in form.given else ("screw",)
        return {name: query[name] for name in self.cleared if name not in of_its_screw}


def find_leftovers(
    calculator: Calculator[Any],
    form: CalculatorForm,
    query: Query,
    question: Question,
    opened: Example | None,
) -> Leftovers:
    example = opened or calculator.example_named(query.get("example"))
    texts = {name: cleaned.canonical for name, cleaned in form.given.items()}
    said = {*query.get("touched").split("."), question.unknown}
    if example is None:
        marked = set(query.get("from_example").split(".")) - said
        theirs = {item for each in calculator.openings for item in each.query.items()}
        return Leftovers(
            in_force=tuple(n for n, t in texts.items() if n in marked and (n, t) in theirs)
        )

    usual = {name: value for name, value in form.defaults().items() if isinstance(value, str)}
    shown = {
        name: entry.text.strip() for name, entry in form.entries.items() if name not in form.unused
    }
    theirs_by_name = {n: t for n, t in example.query.items() if n in shown and t != usual.get(n)}
    theirs_by_name.pop(form.mode, None)
    filled = [name for name, text in shown.items() if text and text != usual.get(name)]
    changed = [name for name in filled if texts.get(name, "") != example.query.get(name)]
    touched = tuple(name for name in shown if name in said or name in changed)
    in_force = tuple(n for n in filled if n in theirs_by_name and n not in touched)
    rivals = _rivals(calculator, form, in_force, {*touched} & {*texts})
    in_force = tuple(name for name in in_force if name not in rivals)
    # Clearing cannot be taken back, so it waits while a value is half typed.
    if not form.errors and any(n in touched and n in texts for n in form.begins_a_problem):
        in_force = _indispensable(calculator, form, question, in_force, rivals, touched)
    cleared = tuple(name for name in theirs_by_name if name not in (*touched, *in_force))
    return Leftovers(example, touched, in_force, cleared)


def _rivals(
    calculator: Calculator[Any], form: CalculatorForm, theirs: tuple[str, ...], typed: set[str]
) -> set[str]:
    """The example's values that say in another way what the user typed, and would refuse it."""
    called = form.inputs.called
    rivals = {n for n in theirs for t in typed if t in called(n).unless or n in called(t).unless}
    if rivals:
        try:
            calculator.work(Scratch(inputs := form.inputs(**form.cleaned_data)), inputs)
        except InputError as error:
            return rivals if error.name in typed | rivals else set()
    return set()


def _indispensable(
    calculator: Calculator[Any],
    form: CalculatorForm,
    question: Question,
    theirs: tuple[str, ...],
    gone: set[str],
    touched: tuple[str, ...],
) -> tuple[str, ...]:
    """Starting from the user's own inputs, the example's that the headline turns out to need."""
    wanted = question.until if question.wants_target else question.find
    kept = [name for name in form.outlasts_the_example if name in theirs]

    def attempt(*more: str) -> Result[Any] | None:
        values = {
            n: v
            for n, v in form.cleaned_data.items()
            if n not in (*theirs, *gone) or n in (*kept, *more)
        }
        try:
            result = run(calculator.work, form.inputs(**values))
        except InputError:
            return None
        return result.headed_by(wanted if wanted in (*result.values, *result.awaited) else None)

    if (result := attempt()) is None:
        return theirs  # the user's own inputs are not yet a screw, so wait
    while result and (more := _stand_ins(result, theirs, question).keys() - kept):
        kept += more
        result = attempt()
    if result and any(need in touched and need != question.unknown for need in result.needs):
        return theirs  # emptied, to be typed again: what the headline needs is not yet known
    if result and not result.needs and result[result.headline] == 0 and result.headline != "found":
        # Nothing loads the screw yet. Keep the first value that does, until the user gives one.
        loading = (n for n in theirs if (r := attempt(n)) and not r.needs and r[r.headline])
        kept += islice(loading, 1)
    return tuple(name for name in theirs if name in kept)


def _stand_ins(
    result: Result[Any], theirs: tuple[str, ...], question: Question
) -> Mapping[str, str]:
    found = {}
    for need in result.needs:
        options = (need, *result.inputs.called(need).unless)
        if need != question.unknown and (name := next((n for n in options if n in theirs), None)):
            found[name] = need
    return found
