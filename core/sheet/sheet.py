"""The sheet that a calculation is written on."""

from collections.abc import Iterator
from contextlib import contextmanager
from types import MappingProxyType
from typing import ParamSpec, TypeVar

from core.sheet.checks import Check
from core.sheet.formula import Formula, Term
from core.sheet.inputs import CheckedInputs
from core.sheet.result import Flag, Remark, Result, Value
from core.sheet.variant import Relabeller, Variant
from core.sheet.working import Step
from core.writing.text import Text

P = ParamSpec("P")
Model = TypeVar("Model")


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
        self._relabeller: Relabeller | None = None

    @contextmanager
    def under(self, variant: Variant) -> Iterator[None]:
        """Within this, steps and results are labelled as belonging to `variant`."""
        self._relabeller = Relabeller(variant)
        yield
        self._relabeller = None

    def step(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula and add it to the working."""
        return self.result("", formula, *args, **kwargs)

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """A step whose value is also reported under `name`."""
        if self._relabeller:
            name, formula = self._relabeller.relabel(name, formula)
        value = formula.function(*args, **kwargs)
        self.steps.append(Step(self.section, formula, kwargs, value))
        if name:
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

    def finish(self, model: Model, headline: str) -> Result[Model]:
        return Result(
            MappingProxyType(self.values),
            MappingProxyType(self.checks),
            tuple(self.steps),
            tuple(self.warnings),
            tuple(self.notes),
            MappingProxyType(self.derived),
            model,
            headline,
        )


class Scratch(Sheet):
    """A sheet for trials, which keeps the checks but no working or values, and so is quicker."""

    def step(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)

    def report(self, name: str, term: Term, value: float) -> float:
        return value
