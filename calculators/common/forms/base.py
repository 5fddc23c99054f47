"""The form that every calculator's form extends."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, ClassVar

from django import forms

from calculators.common.forms.entries import Cleaned, Entry
from calculators.common.forms.fields import ChoiceField, InputField, Refused
from calculators.common.query.links import encoded
from calculators.common.query.parameters import VERSION
from core.errors import Refusal
from core.sheet.inputs import CheckedInputs
from core.units import System


class Group:
    """Fields that stand together. The first group has no title, and is always open."""

    def __init__(self, title: str, *fields: InputField) -> None:
        self.title, self.fields = title, fields
        self.names = tuple(field.name for field in fields)


class CalculatorForm(forms.Form):
    """Its data are entries. A subclass orders and words the fields; `inputs` gives their rules."""

    inputs: ClassVar[type[CheckedInputs]]
    groups: ClassVar[Sequence[Group]]
    in_widget: ClassVar[Sequence[str]]

    def __init__(self, entries: Mapping[str, Entry]) -> None:
        super().__init__(entries)
        self.fields = dict(self.in_order())
        self.entries = entries
        self.given: dict[str, Cleaned] = {}
        self.unused = self._unused()

    @classmethod
    @cache
    def in_order(cls) -> dict[str, InputField]:
        rules = cls.inputs.rules()
        return {f.name: f.ruled_by(rules.get(f.name)) for g in cls.groups for f in g.fields}

    @classmethod
    @cache
    def defaults(cls) -> dict[str, Any]:
        return {name: value for name, value in cls.inputs.defaults().items() if value is not None}

    @classmethod
    def query(cls, given: Mapping[str, str], system: System = "metric") -> str:
        """A permalink's query: the version, then each input that this form has, in its order."""
        inputs = {name: given[name] for name in cls.in_order() if name in given}
        units = {"units": system} if system != "metric" else {}
        return encoded({"v": VERSION} | inputs | units)

    def _unused(self) -> set[str]:
        """The fields that do not apply to what is being solved for."""
        mode = self.in_order().get("solve_for")
        if not isinstance(mode, ChoiceField):
            return set()
        unknown = mode.key_for(self.entries["solve_for"].text) or self.defaults()["solve_for"]
        return {name for name, f in self.in_order().items() if f.when and unknown not in f.when}

    def _clean_fields(self) -> None:
        """As Django's, but in our order and without bound fields, which cost more than the sums."""
        for name, field in self.in_order().items():
            try:
                if name not in self.unused and (cleaned := field.clean(self.entries[name])):
                    self.given[name] = cleaned
                    self.cleaned_data[name] = cleaned.value
            except Refused as error:
                self.add_error(name, error)

    def refuse(self, name: str, refusal: Refusal) -> None:
        shown = name in self.fields and name not in self.unused
        self.add_error(name if shown else next(iter(self.in_order())), Refused(refusal))

    def refusals(self) -> dict[str, Refusal]:
        errors = self.errors.as_data()
        return {
            name: error.refusal
            for name in self.in_order()
            for error in errors.get(name, ())
            if isinstance(error, Refused)
        }
