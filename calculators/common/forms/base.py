"""The form that every calculator's form extends."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, ClassVar

from django import forms

from calculators.common.forms.entries import Cleaned, Entry
from calculators.common.forms.fields import ChoiceField, InputField, QuantityField, Refused
from calculators.common.query.links import encoded
from calculators.common.query.parameters import LONGEST_FIELD, VERSION
from core.errors import Refusal
from core.sheet import Result
from core.sheet.inputs import CheckedInputs
from core.units import TPI, System


@lru_cache(maxsize=1024)  # a key changes one field, and the rest come again
def _remembered(field: InputField, entry: Entry) -> Cleaned | None:
    return field.clean(entry)


def _cleaned(field: InputField, entry: Entry) -> Cleaned | None:
    return _remembered(field, entry) if len(entry.text) <= LONGEST_FIELD else field.clean(entry)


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
    mode: ClassVar[str] = "solve_for"  # the choice that decides which fields apply
    not_in_mode: ClassVar[str] = "it is being solved for"
    # The example's values of these stay, named as such: the answer would be kinder without them.
    outlasts_the_example: ClassVar[Sequence[str]] = ()
    # Changing one of these over an example starts the user's own problem.
    begins_a_problem: ClassVar[Sequence[str]] = (
        "screw",
        "major_diameter",
        "pitch_diameter",
        "root_diameter",
    )

    def __init__(self, entries: dict[str, Entry], edited: Iterable[str] = ()) -> None:
        super().__init__(entries)
        self.fields = dict(self.in_order())
        self.entries = entries
        self.given: dict[str, Cleaned] = {}
        self.edited = set(edited)  # the fields that no longer show what was sent
        self.unused = self._unused()
        self.full_clean()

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
        mode = self.in_order().get(self.mode)
        if not isinstance(mode, ChoiceField):
            return set()
        chosen = mode.key_for(self.entries[self.mode].text) or self.defaults().get(self.mode)
        return {name for name, f in self.in_order().items() if f.when and chosen not in f.when}

    def _clean_fields(self) -> None:
        """As Django's, but in our order and without bound fields, which cost more than the sums."""
        for name, field in self.in_order().items():
            entry = self.entries[name]
            if name in self.unused or not (entry.text or entry.fault):
                continue
            try:
                if cleaned := _cleaned(field, entry):
                    self.given[name] = cleaned
                    self.cleaned_data[name] = cleaned.value
            except Refused as error:
                self.add_error(name, error)
        lead, starts = self.given.get("lead"), self.cleaned_data.get("starts", 1)
        if lead and lead.canonical.endswith(TPI.key) and starts > 1:
            del self.given["lead"]
            self.refuse("lead", Refusal("With several starts, TPI is the pitch. Enter it there."))

    def put(
        self, name: str, value: float | None, system: System, round_up: bool | None = None
    ) -> None:
        """Write an engine's value into a field, in the unit of its menu, or clear it."""
        field, before = self.in_order()[name], self.entries[name]
        entry = Entry(unit=before.unit)
        if value is not None and isinstance(field, QuantityField):
            entry = field.entry_for(value, before.unit or field.kind.unit(system), round_up)
        if entry != before:
            self.entries[name] = entry
            self.edited.add(name)
        self.given.pop(name, None)
        self.cleaned_data.pop(name, None)
        if name not in self.unused and (cleaned := field.clean(entry)):
            given = self.given | {name: cleaned}
            self.given = {each: given[each] for each in self.in_order() if each in given}
            self.cleaned_data[name] = cleaned.value

    def seeds(self, result: Result[Any]) -> dict[str, float | None]:
        """For the fields that are being solved for, so that another unknown starts from here."""
        return {name: result.get(name) for name in self.unused}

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
