"""Putting a question to the engine: calculate, solve, and choose the headline."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from calculators.common.forms.question import Question
from core.errors import InputError, MissingInput
from core.sheet import Result, Sheet, run
from core.sheet.inputs import CheckedInputs
from core.sheet.probing import Probe
from core.sheet.solving import Solution, solve_for_limit, solve_for_value

Work = Callable[[Sheet, Any], Any]


class Answer(NamedTuple):
    draft: Result[Any] | None = None  # from the inputs that could be read
    probe: Probe | None = None  # of the input being varied
    solution: Solution | None = None
    refusals: Sequence[InputError] = ()
    wanting: Sequence[MissingInput] = ()  # by the usual headline, where another stands in for it


class StandIns(NamedTuple):
    """The results that may take the place of a usual headline that lacks an input, best first."""

    names: Sequence[str] = ()
    always: bool = False  # as on a page. Otherwise, only beside a solved input


def answer(
    work: Work,
    inputs: CheckedInputs,
    question: Question,
    refused: Collection[str],
    stand_ins: StandIns,
) -> Answer:
    """With a field `refused`, the rest still show what is derived and what else is needed."""
    draft = probe = solution = None
    unread = {name for name in refused if name in inputs.defaults()}
    try:
        try:
            draft = run(work, inputs)
        except InputError:
            if not (unread or question.unknown):  # else what is left out may be its cause
                raise
        probe = Probe(work, inputs, question.vary) if question.vary else None
        if probe and question.unknown and not refused:
            target = question.target
            solution = (
                solve_for_value(probe, question.until, target) if target else solve_for_limit(probe)
            )
            draft = run(work, inputs.changed({question.vary: solution.value}))
        if draft is None:
            return Answer(None, probe)
        return _headed(Answer(draft, probe, solution), draft, question, unread, stand_ins)
    except InputError as error:
        return Answer(draft, probe, solution, [error])


def _headed(
    found: Answer, draft: Result[Any], question: Question, unread: set[str], stand_ins: StandIns
) -> Answer:
    inputs, (find, vary, until, *_) = draft.inputs, question
    if unread and find not in (*draft.values, *draft.awaited):
        find = ""
    result = draft.headed_by(find or None)
    needs = inputs.simplified(result.needs) if stand_ins.always else result.needs
    answered = unread | {question.unknown} | ({"screw"} if "screw" in needs else set())
    lacking = [
        MissingInput(name, inputs.request(name))
        for name in needs
        if name not in (*unread, question.unknown)
        and answered.isdisjoint(inputs.called(name).unless)
    ]
    values: Mapping[str, Any] = vars(inputs)
    unchartable = []
    if vary and not until and values[vary] is None and vary not in (*draft.derived, *unread):
        words = "To solve for it, choose how far. To chart it, enter a value."
        unchartable = [MissingInput(vary, words)]
    if result.needs and not (find or unread) and (stand_ins.always or question.unknown):
        others = [name for name in stand_ins.names if name in draft and values.get(name) is None]
        if others := others or (list(draft.values) if question.unknown else []):
            result = draft.headed_by(others[0])
            return found._replace(draft=result, refusals=unchartable, wanting=lacking)
    return found._replace(draft=result, refusals=[*unchartable, *lacking])
