"""The line beside the headline that says what is still the example's, with its clicks."""

from typing import NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.presentation.checks import Action, action


class ExampleLine(NamedTuple):
    is_untouched: bool
    in_force: tuple[str, ...]
    settle: tuple[Action, ...]  # clear them, or keep them
    cleared: int
    undo: Action | None


def example_line(outcome: Outcome) -> ExampleLine:
    leftovers, leaking = outcome.leftovers, outcome.leftovers.leaking
    them = "it" if len(leaking) == 1 else "them"
    settle = (
        action(outcome, f"Clear {them}", dict.fromkeys(leaking), from_example=""),
        action(outcome, f"Keep {them}", {}, from_example="", example=""),
    ) if leaking else ()  # fmt: skip
    undo, restorable = None, leftovers.restorable(outcome.form)
    if restorable:
        marked = ".".join((*leftovers.in_force, *restorable))
        link = outcome.link_with(outcome.given | restorable, from_example=marked)
        undo = Action("Undo", link, {})
    return ExampleLine(leftovers.is_untouched, leaking, settle, len(restorable), undo)
