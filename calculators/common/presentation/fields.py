"""What the form shows beside each field. A live update sends this in place of the fields."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.common.calculation.outcome import Outcome
from calculators.common.forms import conversion
from calculators.common.forms.fields import QuantityField
from calculators.common.forms.filling import snapshot
from calculators.common.forms.question import LIMIT
from calculators.common.presentation.form import in_force
from calculators.common.presentation.offers import offers_at
from calculators.common.presentation.result import Presentation
from calculators.common.query.links import encoded
from calculators.common.query.parameters import MARKS, PASTE
from core.errors import MissingInput, Refusal
from core.threads.screw import DIMENSIONS
from core.writing.text import Text


class Offer(NamedTuple):
    """A link beside a field. Without `controls`, its words go into that field."""

    words: str
    query: str
    controls: Mapping[str, str] | None = None


class FieldState(NamedTuple):
    tone: str = ""  # error, missing, warning or note
    message: str = ""
    placeholder: str = ""
    hidden: bool = False
    candidates: tuple[Offer, ...] = ()
    origin: str = ""  # example or solved, where it was not typed
    summary: str = ""  # for the line of its closed group
    offered: tuple[str, ...] = ()  # the only options worth choosing, if that is known


BLANK = FieldState()


def field_states(outcome: Outcome) -> dict[str, FieldState]:
    warnings = {remark.about: remark.text for remark in reversed(outcome.warnings)}
    refusals = {missing.name: missing for missing in outcome.wanting} | dict(outcome.errors)
    ruled_out, summaries = (
        outcome.draft.ruled_out if outcome.draft else frozenset(),
        in_force(outcome),
    )
    idle = outcome.form.unused | (set() if outcome.question.wants_target else {"equals"})
    # Most fields are empty, and have nothing to say but their placeholder.
    spoken_of = {*outcome.form.given, *refusals, *warnings, *outcome.question.parameters}
    spoken_of |= {outcome.question.vary, *outcome.leftovers.in_force}
    states = {}
    for name in outcome.controls:
        if name in idle or (name in ruled_out and name not in summaries and name not in refusals):
            states[name] = FieldState(hidden=True)
            continue
        if name not in spoken_of:
            placeholder = name in outcome.derived and _placeholder(outcome, name)
            states[name] = FieldState(placeholder=placeholder) if placeholder else BLANK
            continue
        tone, message, offers = _message(outcome, name, refusals.get(name), warnings.get(name))
        origin = "example" if name in outcome.leftovers.in_force else ""
        if outcome.solution and name == outcome.question.vary:
            origin = "solved"
        links = tuple(Offer(value, _query_with(outcome, name, value)) for value in offers)
        links += tuple(
            Offer(each.words, each.link.partition("?")[2], each.controls)
            for each in offers_at(outcome, name)
        )
        state = FieldState(
            tone,
            message,
            _placeholder(outcome, name),
            False,
            links,
            origin,
            summaries.get(name, ""),
            _targets(outcome) if name == "until" else (),
        )
        states[name] = BLANK if state == BLANK else state
    return states


def _message(
    outcome: Outcome, name: str, refusal: Refusal | None, warning: Text | None
) -> tuple[str, str, tuple[str, ...]]:
    """Its tone, its words, and the values that it offers."""
    cleaned = outcome.form.given.get(name)
    if refusal:
        tone = "missing" if isinstance(refusal, MissingInput) else "error"
        return tone, refusal.message.render(outcome.system), refusal.candidates
    if cleaned and (meant := _perhaps_meant(outcome, name)):
        return "note", f"Converted from {cleaned.text}. Or did you mean", (meant,)
    if warning:
        read_as = f"{cleaned.note.rstrip('.')}. " if cleaned and name in ("screw", PASTE) else ""
        return "warning", read_as + warning.render(outcome.system), ()
    if (former := outcome.replaced.get(name)) and cleaned and former != cleaned.text:
        return "note", "Solved. Or go back to", (former,)
    if name == "equals" and outcome.question.wants_target:
        label, kind = outcome.calculator.results[outcome.question.until]
        unit = kind.unit(outcome.system).label if kind else ""
        return "note", f"{label}, in {unit} unless you give a unit." if unit else f"{label}.", ()
    if outcome.solution and name == outcome.question.vary:
        return "note", "Solved. Type here to stop solving.", ()
    if name in outcome.assumed:
        return "note", "Assumed for this example.", ()
    return ("note", cleaned.note, ()) if cleaned and cleaned.note else ("", "", ())


def _perhaps_meant(outcome: Outcome, name: str) -> str:
    """People often type the number first and then choose its unit, which converts it."""
    _, unit, origin, _ = outcome.entries[name]
    if origin is None or unit is None or origin.system != outcome.system or unit is origin.unit:
        return ""
    return f"{origin.text} {unit.label}" if origin.text.strip()[-1].isdigit() else ""


def _placeholder(outcome: Outcome, name: str) -> str:
    field, derived, unit = (
        outcome.controls[name],
        outcome.derived.get(name, ""),
        outcome.entries[name].unit,
    )
    if isinstance(derived, str):
        return derived
    return field.placeholder(derived, unit) if isinstance(field, QuantityField) and unit else ""


def _query_with(outcome: Outcome, name: str, value: str) -> str:
    cleared = DIMENSIONS if name == "screw" else ()
    kept = {other: text for other, text in outcome.given.items() if other not in cleared}
    if name not in outcome.fields:
        return outcome.link_with(kept, **{name: value}).partition("?")[2]
    return outcome.link_with(kept | {name: value}).partition("?")[2]


def _targets(outcome: Outcome) -> tuple[str, ...]:
    moved = outcome.moved - {outcome.question.vary}
    return (LIMIT, outcome.question.until, *sorted(moved)) if moved else ()


def memory(outcome: Outcome) -> dict[str, str]:
    """The form's hidden parameters."""
    texts = {name: entry.text for name, entry in outcome.entries.items()}
    example, touched, _, _ = outcome.leftovers
    return {
        "from": outcome.system,
        "typed": conversion.packed(outcome.entries),
        "before": snapshot(texts),
        "example": example.key if example else "",
        "touched": ".".join(touched),
        "aimed": f"{outcome.question.until}:{texts['equals']}",
        "replaced": encoded(outcome.replaced),
        "beside": outcome.query.get("beside"),
        **{name: outcome.marks[name] for name in MARKS},
    }


def live_update(outcome: Outcome, shown: Presentation | None) -> dict[str, Any]:
    """For static/js/fields.js: the state of each field, and the values that the server changed."""
    values, defaults = memory(outcome), outcome.form.defaults()
    for name in outcome.form.edited:
        entry, default = outcome.entries[name], defaults.get(name)
        values[name] = entry.text or (default if isinstance(default, str) else "")
        if entry.unit:
            values[f"{name}_unit"] = entry.unit.key
    if outcome.entries["equals"].text != outcome.query.get("equals"):
        values["equals"] = outcome.entries["equals"].text
    states = {name: state for name, state in field_states(outcome).items() if state is not BLANK}
    errors = (
        f"{outcome.label(name)}: {e.message.render(outcome.system)}"
        for name, e in outcome.errors.items()
    )
    announcement = shown.description if shown else f"No result. {next(errors)}"
    return {
        "fields": states,
        "values": values,
        "announcement": announcement,
        "refused": not outcome.only_lacks_inputs,
    }
