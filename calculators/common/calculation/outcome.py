"""What came of one query: its form, and a result or the errors."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calculators.common.calculation.arrival import Arrival, read_arrival
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Scene
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.entries import Entry
from calculators.common.forms.fields import InputField
from calculators.common.query.links import encoded
from calculators.common.query.parameters import CONTROLS, LONGEST_FIELD, Query
from core.errors import MissingInput, Refusal
from core.sheet import Remark, Result
from core.sheet.verdict import Verdict, verdict_of
from core.units import System, other_system
from core.writing.text import Text


@dataclass(frozen=True)
class Outcome:
    calculator: Calculator[Any]
    query: Query
    site: str  # scheme and host
    form: CalculatorForm
    edited: Collection[str]  # the fields that no longer show what was sent
    is_example: bool
    draft: Result[Any] | None  # from the inputs that could be read
    errors: Mapping[str, Refusal]

    @property
    def result(self) -> Result[Any] | None:
        return None if self.errors else self.draft

    @property
    def system(self) -> System:
        return self.query.system

    @property
    def fields(self) -> Mapping[str, InputField]:
        return self.form.in_order()

    @property
    def entries(self) -> Mapping[str, Entry]:
        return self.form.entries

    @cached_property
    def given(self) -> dict[str, str]:
        """The inputs as a permalink has them."""
        return {name: cleaned.canonical for name, cleaned in self.form.given.items()}

    @property
    def status(self) -> int:
        return 400 if self.errors else 200

    @property
    def only_lacks_inputs(self) -> bool:
        return all(isinstance(error, MissingInput) for error in self.errors.values())

    @cached_property
    def scene(self) -> Scene[Any] | None:
        return (
            Scene(self.result, self.system, self.given, self.site, self.link)
            if self.result
            else None
        )

    @cached_property
    def query_string(self) -> str:
        """The permalink's query. Text that could not be read is in it as typed."""
        if not self.errors:
            converted = any(
                e.origin and e.origin.system != self.system for e in self.entries.values()
            )
            query = self._query(self.given, self.marks)
            return f"{query}&from={other_system(self.system)}" if converted else query
        unread = {
            name: e
            for name, e in self.entries.items()
            if name in self.errors and name not in self.given
        }
        query = self._query(self.given | {name: e.text for name, e in unread.items()}, self.marks)
        menus = {
            f"{name}_unit": e.unit.key
            for name, e in unread.items()
            if e.text and e.unit and e.unit.key
        }
        return f"{query}&{encoded(menus)}" if menus else query

    def _query(self, given: Mapping[str, str], marks: Mapping[str, str]) -> str:
        query, marks = self.form.query(given, self.system), {n: v for n, v in marks.items() if v}
        return f"{query}&{encoded(marks)}" if marks else query

    def link(self, changes: Mapping[str, Any], **marks: str) -> str:
        """To this calculation with some inputs changed, or with None cleared."""
        given = {name: text for name, text in self.given.items() if name not in changes}
        for name, value in changes.items():
            if value is not None:
                given[name] = self.fields[name].written(value, self.system)
        return f"{self.calculator.path}?{self._query(given, self.marks | marks)}"

    @property
    def path(self) -> str:
        return f"{self.calculator.path}?{self.query_string}"

    @property
    def permalink(self) -> str:
        return self.site + self.path

    @cached_property
    def arrival(self) -> Arrival | None:
        return read_arrival(self.query.get("carried"))

    @cached_property
    def confirmed(self) -> list[str]:
        """The doubted inputs that the user has said are right. An edit takes that back."""
        said = self.query.get("confirmed").split("|")
        return [name for name, text in self.given.items() if f"{name}:{text}" in said]

    def confirmation(self, *more: str) -> str:
        names = (*self.confirmed, *more)
        return "|".join(f"{name}:{text}" for name, text in self.given.items() if name in names)

    @cached_property
    def marks(self) -> dict[str, str]:
        carried = self.arrival.parameter if self.arrival else ""
        return {"carried": carried, "confirmed": self.confirmation()}

    @cached_property
    def verdict(self) -> Verdict:
        """The engine's, with the doubts that only the site knows of."""
        verdict = self.result.verdict if self.result else verdict_of(())
        doubted = [*verdict.doubted, *(name for name, c in self.form.given.items() if c.doubt)]
        doubted += ["carried"] if self.arrival and self.arrival.is_in_doubt else []
        return replace(
            verdict, doubted=tuple(dict.fromkeys(n for n in doubted if n not in self.confirmed))
        )

    @cached_property
    def warnings(self) -> list[Remark]:
        doubts = [
            Remark(Text("{}", c.doubt), name) for name, c in self.form.given.items() if c.doubt
        ]
        arrival = [Remark(self.arrival.text)] if self.arrival else []
        return [*arrival, *doubts, *(self.result.warnings if self.result else ())]

    @cached_property
    def derived(self) -> dict[str, tuple[float, ...] | str]:
        """What stands in for each empty field."""
        defaults, screw = self.form.defaults(), self.form.given.get("screw")
        derived: dict[str, tuple[float, ...] | str] = {"thread": screw.implies if screw else ""}
        derived |= {
            name: (value,) for name, value in defaults.items() if not isinstance(value, str)
        }
        return derived | dict(self.draft.derived if self.draft else {})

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
    def assumed(self) -> set[str]:
        """An example's own guesses, for as long as most of them are still in the form."""
        for example in self.calculator.examples:
            kept = {name for name in example.assumed if self.given.get(name) == example.query[name]}
            if len(kept) > max(2, len(example.assumed) / 2):
                return kept
        return set()
