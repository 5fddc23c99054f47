"""The question put to a calculator: its headline, and an input to chart or solve for."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import NamedTuple

from calculators.common.forms.entries import Cleaned, Entry
from calculators.common.forms.fields import ChoiceField, InputField, QuantityField
from calculators.common.query.parameters import Query
from core.errors import MissingInput, Refusal
from core.reading.quantities import read_quantity, read_unit
from core.sheet.inputs import OneOf
from core.units import Kind, Quantity
from core.writing.text import Text, listed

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
    targets = {name: f"{known.label} is…" for name, known in by_label if known.kind}
    find = NameField(
        "find",
        "Find",
        "Any result, from only the inputs that it needs.",
        blank="The usual answer",
    )
    vary = NameField(
        "vary", "Find", "Charts the answer and the checks against it.", blank="Nothing"
    )
    until = NameField(
        "until",
        "So that",
        "The most or least that passes, or the value that meets a target.",
        blank="Just chart it",
    )
    fields = (
        find.ruled_by(OneOf({name: known.label for name, known in by_label})),
        vary.ruled_by(OneOf(dict(sorted(numbers.items(), key=lambda item: item[1])))),
        until.ruled_by(OneOf({LIMIT: "Nothing fails"} | targets)),
        InputField("equals", "Target", "The value that the result must have, with its unit."),
    )
    return {field.name: field for field in fields}


class Question(NamedTuple):
    find: str = ""
    vary: str = ""
    until: str = ""
    equals: str = ""  # as a permalink has it, or else as typed
    target: Quantity | None = None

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


def read_target(entry: Entry, kind: Kind, query: Query) -> tuple[Quantity, str]:
    if not entry.text.strip():
        raise MissingInput("equals", "Enter what you want it to be.")
    unit = query.get("equals_unit")[: InputField.longest]
    usual = read_unit(unit, kind) if unit else kind.unit(query.typed_in)
    reading = read_quantity(entry.text, kind, usual)
    return kind(reading.value), reading.canonical
