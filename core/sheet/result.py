"""The frozen result of a calculation."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from core.sheet.checks import Check, Verdict, verdict_of
from core.sheet.formula import Term
from core.sheet.working import Step
from core.units import Quantity
from core.writing.text import Text

Model = TypeVar("Model")


class Value(NamedTuple):
    term: Term
    value: float

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.term.kind)


class Flag(NamedTuple):
    label: str
    value: bool
    wording: str


class Remark(NamedTuple):
    text: Text
    about: str | None = None  # the name of an input


@dataclass(frozen=True)
class Result(Generic[Model]):
    values: Mapping[str, Value | Flag]
    checks: Mapping[str, Check]
    steps: tuple[Step, ...]
    warnings: tuple[Remark, ...]  # something may be wrong
    notes: tuple[Remark, ...]  # what was assumed or looked up
    derived: Mapping[str, tuple[float, ...]]  # what stood in for an empty input: a value or a range
    model: Model  # the resolved parts, for drawings and tables
    headline: str  # the name of the value that answers the question

    def __getitem__(self, name: str) -> float:
        return self.values[name].value

    def __contains__(self, name: str) -> bool:
        return name in self.values

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks.values())
