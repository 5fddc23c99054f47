"""The sheet that a calculation is written on, and the frozen result made from it."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Generic, NamedTuple, ParamSpec, TypeVar

from core.checks import Check, Verdict, verdict_of
from core.formula import Formula, Term
from core.inputs import CheckedInputs
from core.text import Text
from core.units import Quantity
from core.working import Step

P = ParamSpec("P")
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

    def __getitem__(self, name: str) -> float:
        return self.values[name].value

    def __contains__(self, name: str) -> bool:
        return name in self.values

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks.values())


class Sheet:
    """Collects the steps, values, checks and remarks of one calculation."""

    def __init__(self, inputs: CheckedInputs | None = None) -> None:
        self.section = ""
        self.values: dict[str, Value | Flag] = {}
        self.checks: dict[str, Check] = {}
        self.steps: list[Step] = []
        self.warnings = [Remark(doubt, name) for name, doubt in inputs.doubts()] if inputs else []
        self.notes: list[Remark] = []
        self.derived: dict[str, tuple[float, ...]] = {}

    def step(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula and add it to the working."""
        value = formula.function(*args, **kwargs)
        self.steps.append(Step(self.section, formula, kwargs, value))
        return value

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """A step whose value is also reported under `name`."""
        value = formula.function(*args, **kwargs)
        self.steps.append(Step(self.section, formula, kwargs, value))
        self.values[name] = Value(formula.term, value)
        return value

    def report(self, name: str, term: Term, value: float) -> float:
        """Report a value that was entered, looked up, or worked out in an earlier step."""
        self.values[name] = Value(term, value)
        return value

    def flag(self, name: str, label: str, value: bool, wording: str = "") -> None:
        self.values[name] = Flag(label, value, wording or ("Yes" if value else "No"))

    def entered_or(self, name: str, entered: float | None, preset: float) -> float:
        """What the user entered, or else a preset, which the form shows as a placeholder."""
        if entered is not None:
            return entered
        self.derived[name] = (preset,)
        return preset

    def check(self, check: Check) -> None:
        self.checks[check.name] = check

    def warn(self, text: Text, about: str | None = None) -> None:
        self.warnings.append(Remark(text, about))

    def note(self, text: Text, about: str | None = None) -> None:
        self.notes.append(Remark(text, about))

    def finish(self, model: Model) -> Result[Model]:
        return Result(
            MappingProxyType(self.values),
            MappingProxyType(self.checks),
            tuple(self.steps),
            tuple(self.warnings),
            tuple(self.notes),
            MappingProxyType(self.derived),
            model,
        )


class Scratch(Sheet):
    """A sheet for trials, which keeps the checks but no working or values, and so is quicker."""

    def step(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)

    def report(self, name: str, term: Term, value: float) -> float:
        return value
