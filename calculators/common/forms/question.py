"""The question put to a calculator: its headline, and an input to chart or solve for."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import NamedTuple

from calculators.common.forms.entries import Cleaned, Entry
from calculators.common.forms.fields import ChoiceField, InputField, QuantityField, Refused
from calculators.common.query.parameters import Query
from core.errors import MissingInput, Refusal
from core.reading.quantities import read_quantity, read_unit
from core.sheet.inputs import OneOf
from core.units import SYSTEMS, Kind, Quantity
from core.writing.text import Text, listed, mid_sentence

LIMIT = "limit"


class Known(NamedTuple):
    """A result that a calculator can give. A yes or no has no kind."""

    label: str
    kind: Kind | None


class NameField(ChoiceField):
    """Too many options to list in an error."""

    def read(self, entry: Entry) -> Cleaned:
        if self.key_for(entry.text):
            return super().read(entry)
        close = get_close_matches(entry.text.strip().lower(), self.options, 3)
        hint = f"Try {listed(close, 'or')}." if close else "Choose one from the list."
        raise Refusal(Text("This calculator has no such name here. {}", hint))


def question_fields(
    inputs: Mapping[str, InputField], results: Mapping[str, Known]
) -> dict[str, InputField]:
    by_label = sorted(results.items(), key=lambda item: item[1].label)
    numbers = {
        name: field.title for name, field in inputs.items() if isinstance(field, QuantityField)
    }
    targets = {
        name: f"Until {mid_sentence(known.label)} is…" for name, known in by_label if known.kind
    }
    find = NameField(
        "find",
        "Headline",
        "Any result, from only the inputs that it needs.",
        blank="The usual answer",
    )
    vary = NameField(
        "vary", "Vary", "Charts the answer and the checks against it.", blank="Nothing"
    )
    until = NameField(
        "until",
        "How far",
        "To solve for it: the most or least that passes, or a target.",
        blank="Just chart it",
    )
    fields = (
        find.ruled_by(OneOf({name: known.label for name, known in by_label})),
        vary.ruled_by(OneOf(dict(sorted(numbers.items(), key=lambda item: item[1])))),
        until.ruled_by(OneOf({LIMIT: "As far as it will go"} | targets)),
        InputField("equals", "Target", "The value that the result must have, with its unit."),
    )
    return {field.name: field for field in fields}


class Question(NamedTuple):
    find: str = ""
    vary: str = ""
    until: str = ""
    equals: str = ""  # as a permalink has it, or else as typed
    target: Quantity | None = None
    is_seeded: bool = False  # the target is the present value, and was not typed

    @property
    def parameters(self) -> dict[str, str]:
        return {"find": self.find, "vary": self.vary, "until": self.until, "equals": self.equals}

    @property
    def unknown(self) -> str:
        """The input that is being solved for."""
        return self.vary if self.until else ""

    @property
    def wants_target(self) -> bool:
        return self.until not in ("", LIMIT)


def read_question(
    fields: Mapping[str, InputField], results: Mapping[str, Known], query: Query
) -> tuple[Question, dict[str, Refusal]]:
    names, errors = {}, {}
    for name in ("find", "vary", "until"):
        fault = "Given twice in the address, with different values." * (name in query.conflicts)
        try:
            if cleaned := fields[name].clean(Entry(query.get(name), fault=fault)):
                names[name] = cleaned.value
        except Refused as error:
            errors[name] = error.refusal
    question = Question(**names)
    if question.until and not (question.vary or "vary" in errors):
        errors["vary"] = MissingInput("vary", "Choose the input to solve for.")
    kind = results[question.until].kind if question.wants_target else None
    if kind is None:
        return question, errors
    try:
        target, canonical = _read_target(query, kind)
    except Refusal as refusal:
        return question._replace(equals=query.get("equals")), errors | {"equals": refusal}
    return question._replace(equals=canonical, target=target), errors


def _read_target(query: Query, kind: Kind) -> tuple[Quantity, str]:
    text, unit = query.get("equals"), query.get("equals_unit")
    if not text.strip():
        raise MissingInput("equals", "Enter the value that the result must have.")
    if max(len(text), len(unit)) > InputField.longest:
        raise Refusal(f"Too long: the limit is {InputField.longest} characters.")
    if "equals" in query.conflicts:
        raise Refusal("Given twice in the address, with different values.")
    typed_in = next((system for system in SYSTEMS if system == query.get("from")), query.system)
    reading = read_quantity(text, kind, read_unit(unit, kind) if unit else kind.unit(typed_in))
    return kind(reading.value), reading.canonical
