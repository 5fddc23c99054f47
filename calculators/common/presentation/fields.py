"""What the form shows beside each field. A live update sends this in place of the fields."""

from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.forms import conversion
from calculators.common.forms.fields import QuantityField
from calculators.common.forms.filling import snapshot
from calculators.common.presentation.result import Presentation
from core.errors import MissingInput
from core.threads.screw import DIMENSIONS


class FieldState(NamedTuple):
    tone: str = ""  # error, missing, warning or note
    message: str = ""
    placeholder: str = ""
    hidden: bool = False
    candidates: tuple[tuple[str, str], ...] = ()  # a value, and the query that has it


BLANK = FieldState()


def field_states(outcome: Outcome) -> dict[str, FieldState]:
    warnings = {remark.about: remark.text for remark in reversed(outcome.warnings)}
    states = {}
    for name in outcome.fields:
        cleaned = outcome.form.given.get(name)
        placeholder = _placeholder(outcome, name)
        if name in outcome.form.unused:
            state = FieldState(hidden=True)
        elif refusal := outcome.errors.get(name):
            offers = tuple(
                (value, _query_with(outcome, name, value)) for value in refusal.candidates
            )
            tone = "missing" if isinstance(refusal, MissingInput) else "error"
            message = refusal.message.render(outcome.system)
            state = FieldState(tone, message, placeholder, False, offers)
        elif cleaned and (meant := _perhaps_meant(outcome, name)):
            offers = ((meant, _query_with(outcome, name, meant)),)
            state = FieldState(
                "note", f"Converted from {cleaned.text}. Or did you mean", candidates=offers
            )
        elif name in warnings:
            state = FieldState("warning", warnings[name].render(outcome.system), placeholder)
        elif name in outcome.assumed:
            state = FieldState("note", "Assumed for this example.")
        elif cleaned and cleaned.note:
            state = FieldState("note", cleaned.note)
        else:
            state = FieldState(placeholder=placeholder) if placeholder else BLANK
        states[name] = state
    return states


def _perhaps_meant(outcome: Outcome, name: str) -> str:
    """People often type the number first and then choose its unit, which converts it."""
    _, unit, origin, _ = outcome.entries[name]
    if origin is None or unit is None or origin.system != outcome.system or unit is origin.unit:
        return ""
    return f"{origin.text} {unit.label}" if origin.text.strip()[-1].isdigit() else ""


def _placeholder(outcome: Outcome, name: str) -> str:
    field, derived, unit = (
        outcome.fields[name],
        outcome.derived.get(name, ""),
        outcome.entries[name].unit,
    )
    if isinstance(derived, str):
        return derived
    return field.placeholder(derived, unit) if isinstance(field, QuantityField) and unit else ""


def _query_with(outcome: Outcome, name: str, value: str) -> str:
    cleared = DIMENSIONS if name == "screw" else ()
    kept = {other: text for other, text in outcome.given.items() if other not in cleared}
    return outcome.form.query(kept | {name: value}, outcome.system)


def memory(outcome: Outcome) -> dict[str, str]:
    """The form's hidden parameters."""
    texts = {name: entry.text for name, entry in outcome.entries.items()}
    return {
        "from": outcome.system,
        "typed": conversion.packed(outcome.entries),
        "before": snapshot(texts),
        **outcome.marks,
    }


def live_update(outcome: Outcome, shown: Presentation | None) -> dict[str, Any]:
    """For static/js/live.js: the state of each field, and the values that the server changed."""
    values = memory(outcome)
    for name in outcome.edited:
        entry = outcome.entries[name]
        values[name] = entry.text
        if entry.unit:
            values[f"{name}_unit"] = entry.unit.key
    states = {name: state for name, state in field_states(outcome).items() if state is not BLANK}
    errors = (
        f"{outcome.label(name)}: {e.message.render(outcome.system)}"
        for name, e in outcome.errors.items()
    )
    announcement = shown.description if shown else f"No result. {next(errors)}"
    return {"fields": states, "values": values, "announcement": announcement}
