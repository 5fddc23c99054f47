"""What came of one query: its form, and a result or the errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calculators.common.calculation.arrival import Arrival, read_arrival
from calculators.common.calculation.leftovers import Leftovers
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Scene
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.entries import Entry
from calculators.common.forms.fields import InputField
from calculators.common.forms.question import Question
from calculators.common.query.links import encoded
from calculators.common.query.parameters import (
    CONTROLS,
    LONGEST_FIELD,
    LONGEST_QUERY,
    MEMORY,
    Query,
)
from core.errors import MissingInput, Refusal
from core.sheet import Remark, Result
from core.sheet.probing import Probe
from core.sheet.solving import Solution
from core.sheet.sweeping import Sweep, results_moved, sweep
from core.sheet.verdict import Verdict, verdict_of
from core.units import RATIO, System, other_system
from core.writing.text import Text, listed


@dataclass(frozen=True)
class Outcome:
    calculator: Calculator[Any]
    query: Query
    site: str  # scheme and host
    form: CalculatorForm
    question: Question
    leftovers: Leftovers
    draft: Result[Any] | None  # from the inputs that could be read
    probe: Probe | None  # of the input being varied
    solution: Solution | None
    replaced: Mapping[str, str]  # by solving: what each field held before
    wanting: Sequence[MissingInput]  # by the usual headline, where another stands in for it
    errors: Mapping[str, Refusal]

    @property
    def result(self) -> Result[Any] | None:
        return None if self.errors else self.draft

    @property
    def is_example(self) -> bool:
        return self.leftovers.is_untouched

    @property
    def find(self) -> str:
        """The headline, where a link must name it."""
        stands_in = self.wanting and self.result and not self.question.unknown
        return self.result.headline if self.result and stands_in else self.question.find

    @cached_property
    def moved(self) -> set[str]:
        """The results that change with the input being varied, as far as that can be told."""
        return results_moved(self.probe) if self.probe else set()

    @cached_property
    def sweep(self) -> Sweep | None:
        result, (_, name, until, *_) = self.result, self.question
        if result is None or self.probe is None:
            return None
        present = getattr(result.inputs, name)
        if present is None:
            present = max(result.derived[name])
        known = self.calculator.results
        measured = [each for each in known if known[each].kind is not RATIO]
        wanted = (until, result.headline, *self.calculator.highlights, *measured, *known)
        results = [each for each in wanted if each in result and each != name]
        return sweep(self.probe, present, results, result.headline)

    @property
    def system(self) -> System:
        return self.query.system

    @property
    def fields(self) -> Mapping[str, InputField]:
        return self.form.in_order()

    @cached_property
    def controls(self) -> Mapping[str, InputField]:
        """The inputs, and the fields of the question."""
        return self.form.in_order() | self.calculator.question_fields

    @cached_property
    def entries(self) -> Mapping[str, Entry]:
        asked = self.question.parameters
        texts = {n: self.query.get(n) if n in self.errors else text for n, text in asked.items()}
        is_switched = self.query.get("from") not in ("", self.system)
        if texts["equals"] and not (self.question.is_seeded or is_switched):
            texts["equals"] = self.query.get("equals") + self.query.get("equals_unit")
        return self.form.entries | {name: Entry(text) for name, text in texts.items()}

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
        """The permalink's query."""
        return self._as_shown(self.marks)

    def design_query(self, system: System) -> str:
        """For an author's embed, which is their design whatever it began as."""
        marks = self.marks | {"from_example": ""}
        if system == self.system:
            return self._as_shown(marks)
        return f"{self._query(self.given, marks, system)}&from={self.system}"

    def _as_shown(self, marks: Mapping[str, str]) -> str:
        """Text that could not be read is in it as typed."""
        if not self.errors:
            converted = any(
                e.origin and e.origin.system != self.system for e in self.entries.values()
            )
            query = self._query(self.given, marks)
            return f"{query}&from={other_system(self.system)}" if converted else query
        unread = {
            name: e
            for name, e in self.form.entries.items()
            if name in self.errors and name not in self.given
        }
        query = self._query(
            self.given | {name: _for_a_link(e.text) for name, e in unread.items()}, marks
        )
        menus = {
            f"{name}_unit": e.unit.key
            for name, e in unread.items()
            if e.text and e.unit and e.unit.key
        }
        return f"{query}&{encoded(menus)}" if menus else query

    def _query(
        self, given: Mapping[str, str], marks: Mapping[str, str], system: System | None = None
    ) -> str:
        query = self.form.query(given, system or self.system)
        marks = {name: text for name, text in marks.items() if text and name not in MEMORY}
        return f"{query}&{encoded(marks)}" if marks else query

    def link_with(self, given: Mapping[str, str], **marks: str) -> str:
        return f"{self.calculator.path}?{self._query(given, self.marks | marks)}"

    def link(self, changes: Mapping[str, Any], **marks: str) -> str:
        """To this design with some inputs changed, or with None cleared. It is not solved again."""
        given = {name: text for name, text in self.given.items() if name not in changes}
        for name, value in changes.items():
            if value is not None:
                given[name] = self.fields[name].written(value, self.system)
        return self.link_with(given, **({"until": "", "equals": ""} if changes else {}) | marks)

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
        """What a link has beside its inputs."""
        carried = self.arrival.parameter if self.arrival else ""
        return self.question.parameters | {
            "find": self.find,
            "from_example": ".".join(self.leftovers.leaking),
            "carried": carried,
            "confirmed": self.confirmation(),
        }

    @property
    def doubted(self) -> list[str]:
        """The inputs that may be slips."""
        in_reading = [name for name, cleaned in self.form.given.items() if cleaned.doubt]
        in_engine = self.result.verdict.doubted if self.result else ()
        return [*in_engine, *in_reading]

    @cached_property
    def verdict(self) -> Verdict:
        """The engine's, with the doubts that only the site knows of."""
        doubted = [name for name in self.doubted if name not in self.confirmed]
        doubted += self.leftovers.leaking
        doubted += ["carried"] if self.arrival and self.arrival.is_in_doubt else []
        verdict = self.result.verdict if self.result else verdict_of(())
        return replace(verdict, doubted=tuple(dict.fromkeys(doubted)))

    @cached_property
    def warnings(self) -> list[Remark]:
        doubts = [
            Remark(Text("{}", c.doubt), name, c.meant or None)
            for name, c in self.form.given.items()
            if c.doubt
        ]
        arrival = [Remark(self.arrival.text)] if self.arrival else []
        if self.solution and self.solution.others:
            kind = self.fields[self.question.vary].kind or RATIO
            others = [kind(value) for value in self.solution.others[:3]]
            words = "There is more than one solution: also " + listed(["{}"] * len(others)) + "."
            doubts.append(Remark(Text(words, *others), self.question.vary))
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
        if name in self.controls:
            return self.controls[name].title
        return "Link version" if name == "v" else name.capitalize()

    @property
    def displaced(self) -> list[str]:
        """The inputs that were sent, though the form's mode has no use for them."""
        return [name for name in self.fields if name in self.form.unused and self.query.get(name)]

    @property
    def ignored(self) -> list[str]:
        """A sentence for each parameter that played no part."""
        known = CONTROLS | {name + end for name in self.fields for end in ("", "_unit", "_from")}
        unknown = [name for name in self.query.values if name not in known]
        if self.query.get("equals") and not self.question.wants_target:
            unknown.append("equals, which needs until to name a result")
        return [f"Unknown parameter ignored: {name[:LONGEST_FIELD]}" for name in unknown] + [
            f"Not used: {self.form.not_in_mode}. Ignored: {name}" for name in self.displaced
        ]

    @cached_property
    def assumed(self) -> set[str]:
        """An example's own guesses, for as long as most of them are still in the form."""
        for example in self.calculator.examples:
            kept = {name for name in example.assumed if self.given.get(name) == example.query[name]}
            if len(kept) > max(2, len(example.assumed) / 2):
                return kept
        return set()


def _for_a_link(unread: str) -> str:
    """Cut short, a long paste might be read as another curve, so words take its place."""
    return (
        unread
        if len(encoded({"": unread})) <= LONGEST_QUERY / 2
        else "Too long for a link: paste it again."
    )
