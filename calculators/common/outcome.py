"""One query through one calculator: its form, and a result or the errors."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields
from functools import cached_property
from typing import Any

from calculators.common.declaration import Calculator, Scene
from calculators.common.forms.base import encoded
from calculators.common.forms.fields import LONGEST_FIELD
from calculators.common.forms.query import CONTROLS, REPORT_DETAILS, Query, read_entries
from core.errors import InputError, MissingInput, Refusal
from core.sheet import Remark, Result, Scratch
from core.text import Text
from core.threads.geometry import resolve_screw
from core.threads.screw import ScrewInputs
from core.units import other_system


class Outcome:
    def __init__(self, calculator: Calculator[Any], query: Query, site: str = "") -> None:
        self.calculator, self.query, self.site, self.system = calculator, query, site, query.system
        self.fields = calculator.form.in_order()
        self.is_example = self.fields.keys().isdisjoint(query.values)
        if self.is_example:
            query = Query({**calculator.examples[0].query, "units": self.system, "from": "metric"})
        self.entries, self.edited = read_entries(self.fields, query)
        self.form = calculator.form(self.entries)
        self.result: Result[Any] | None = None
        faults = self.query.faults() | {
            name: f"Too long: the limit is {LONGEST_FIELD} characters."
            for name in REPORT_DETAILS
            if len(self.query.get(name)) > LONGEST_FIELD
        }
        if self.form.is_valid() and not faults:
            try:
                self.result = calculator.calculate(self.form.inputs(**self.form.cleaned_data))
            except InputError as error:
                self.form.refuse(error.name, error)
        self.errors = {name: Refusal(text) for name, text in faults.items()} | self.form.refusals()
        self.given = {name: cleaned.canonical for name, cleaned in self.form.given.items()}

    @property
    def status(self) -> int:
        return 400 if self.errors else 200

    @property
    def only_lacks_inputs(self) -> bool:
        return all(isinstance(error, MissingInput) for error in self.errors.values())

    @cached_property
    def scene(self) -> Scene[Any] | None:
        return Scene(self.result, self.system, self.given, self.site) if self.result else None

    @cached_property
    def query_string(self) -> str:
        """The permalink's query. Text that could not be read is in it as typed."""
        if not self.errors:
            converted = any(
                e.origin and e.origin.system != self.system for e in self.entries.values()
            )
            query = self.form.query(self.given, self.system)
            return f"{query}&from={other_system(self.system)}" if converted else query
        unread = {
            name: e
            for name, e in self.entries.items()
            if name in self.errors and name not in self.given
        }
        query = self.form.query(
            self.given | {name: e.text for name, e in unread.items()}, self.system
        )
        menus = {
            f"{name}_unit": e.unit.key
            for name, e in unread.items()
            if e.text and e.unit and e.unit.key
        }
        return f"{query}&{encoded(menus)}" if menus else query

    @property
    def path(self) -> str:
        return f"{self.calculator.path}?{self.query_string}"

    @property
    def permalink(self) -> str:
        return self.site + self.path

    @cached_property
    def warnings(self) -> list[Remark]:
        doubts = [
            Remark(Text("{}", c.doubt), name) for name, c in self.form.given.items() if c.doubt
        ]
        return doubts + list(self.result.warnings if self.result else ())

    def sentence(self, remark: Remark) -> str:
        """A remark as it reads away from its field."""
        text = remark.text.render(self.system)
        return f"{self.label(remark.about)}: {text}" if remark.about else text

    def label(self, name: str) -> str:
        if name in self.fields:
            return self.fields[name].title
        return "Link version" if name == "v" else name.capitalize()

    def uses(self, names: Iterable[str]) -> bool:
        """Whether any of these fields is wrong, or holds something other than its default."""
        defaults, given = self.form.defaults(), self.form.given
        return any(
            n in self.errors or (n in given and given[n].value != defaults.get(n)) for n in names
        )

    @property
    def ignored(self) -> list[str]:
        """A sentence for each parameter that played no part."""
        known = CONTROLS | {name + end for name in self.fields for end in ("", "_unit", "_from")}
        unknown = [name for name in self.query.values if name not in known]
        unused = [name for name in self.fields if name in self.form.unused and self.query.get(name)]
        return [f"Unknown parameter ignored: {name[:LONGEST_FIELD]}" for name in unknown] + [
            f"Ignored, as it does not apply to this solve_for: {name}" for name in unused
        ]

    @cached_property
    def derived(self) -> dict[str, tuple[float, ...]]:
        """What stands in for each empty field. A screw's dimensions show despite other errors."""
        defaults = {n: (v,) for n, v in self.form.defaults().items() if not isinstance(v, str)}
        if self.result:
            return defaults | dict(self.result.derived)
        sheet, given = Scratch(), self.form.given
        names = {field.name for field in fields(ScrewInputs)} & given.keys()
        values: dict[str, Any] = {name: given[name].value for name in names}
        with suppress(InputError):
            resolve_screw(sheet, ScrewInputs(**values))
        return defaults | sheet.derived

    @cached_property
    def assumed(self) -> set[str]:
        """An example's own guesses, for as long as most of them are still in the form."""
        for example in self.calculator.examples:
            kept = {name for name in example.assumed if self.given.get(name) == example.query[name]}
            if len(kept) > max(2, len(example.assumed) / 2):
                return kept
        return set()
