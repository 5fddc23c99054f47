"""What the form shows beside each field. A live update sends this in place of the fields."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.forms.fields import QuantityField
from calculators.common.presentation.actions import Action, action, drop, stated_in_name
from calculators.common.presentation.form import in_force
from calculators.common.presentation.notices import corrections
from calculators.common.query.parameters import PASTE
from core.errors import MissingInput, Refusal


class FieldState(NamedTuple):
    tone: str = ""  # error, missing, warning or note
    message: str = ""
    offers: Sequence[Action] = ()
    placeholder: str = ""  # what is in use while it is empty
    summary: str = ""  # for the line of its closed group
    hidden: bool = False


def field_states(outcome: Outcome) -> dict[str, FieldState]:
    form, draft = outcome.form, outcome.form.answer.draft
    refusals = {missing.name: missing for missing in form.answer.wanting} | dict(outcome.errors)
    # An input not yet reached is no error, and only the next is asked for.
    for name in [name for name, each in refusals.items() if isinstance(each, MissingInput)][1:]:
        del refusals[name]
    summaries, derived = in_force(outcome), _derived(outcome)
    idle = form.unused | (set() if outcome.question.wants_target else {"equals"})
    idle |= (draft.ruled_out if draft else set()) - summaries.keys() - refusals.keys()
    return {
        name: FieldState(hidden=True)
        if name in idle
        else _said(outcome, name, refusals.get(name))._replace(
            placeholder=derived.get(name, ""), summary=summaries.get(name, "")
        )
        for name in outcome.fields
    }


def _said(outcome: Outcome, name: str, refusal: Refusal | None) -> FieldState:
    cleaned, system = outcome.form.given.get(name), outcome.system
    if isinstance(refusal, MissingInput):
        return FieldState("missing", refusal.message.render(system))
    if refusal:
        offers = [action(outcome, text, {name: text}) for text in refusal.candidates]
        offers += [drop(outcome, name)] if cleaned else []  # it is readable, but at odds
        return FieldState("error", refusal.message.render(system), offers)
    if cleaned and name == outcome.question.unknown:
        keep = action(outcome, f"Use {cleaned.text}", {name: cleaned.canonical, "until": None})
        idle = ", so what is typed here is not used" if outcome.query.get(name) else ""
        return FieldState("note", f"Being solved for{idle}.", [keep])
    if name == "equals" and (kind := outcome.form.results()[outcome.question.until].kind):
        unit = kind.unit(system).label
        return FieldState("note", f"In {unit}, unless you give a unit.") if unit else FieldState()
    offers = stated_in_name(outcome) if name == "screw" else corrections(outcome, name)
    if warning := next((each.text for each in outcome.warnings if each.about == name), None):
        read_as = f"{cleaned.note.rstrip('.')}. " if cleaned and name in ("screw", PASTE) else ""
        return FieldState("warning", read_as + warning.render(system), offers)
    if name in outcome.assumed:
        return FieldState("note", "Assumed for this example.")
    is_as_typed = outcome.links.entries[name] == outcome.form.entries[name]
    note = cleaned.note if cleaned and is_as_typed else ""
    return FieldState("note", note, offers) if note else FieldState()


def _derived(outcome: Outcome) -> dict[str, str]:
    """What stands in for each empty field, in the unit of its menu."""
    form, draft = outcome.form, outcome.form.answer.draft
    screw = form.given.get("screw")
    texts = {"thread": screw.implies if screw else ""}
    values = {name: (value,) for name, value in form.defaults().items()}
    for name, ends in (values | dict(draft.derived if draft else {})).items():
        field = outcome.fields.get(name)
        if isinstance(field, QuantityField) and (unit := outcome.links.entries[name].unit):
            texts[name] = field.placeholder(ends, unit)
    return texts
