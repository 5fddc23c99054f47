"""The sheet that a calculation is written on."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import ParamSpec

from core.sheet.checks import Check
from core.sheet.fixes import Swap
from core.sheet.formula import Formula, Term
from core.sheet.inputs import CheckedInputs
from core.sheet.result import Awaited, Flag, Remark, Value
from core.sheet.unknown import Names, Unknown, lacking
from core.sheet.usage import Usage
from core.sheet.variant import Relabeller, Variant
from core.sheet.verdict import Verdict, verdict_of
from core.sheet.working import Step
from core.writing.text import Text

P = ParamSpec("P")

_NO_INPUTS = CheckedInputs()


class Sheet:
    """Collects the steps, values, checks and remarks of one calculation."""

    is_trial = False  # nobody reads a trial, so costly explanations may be left out

    def __init__(self, inputs: CheckedInputs = _NO_INPUTS) -> None:
        self.inputs, self.given = inputs, inputs.given
        doubts = inputs.doubts
        self.section = ""
        self.required: Names = ()  # the usual headline, then any result that must come with it
        self.values: dict[str, Value | Flag] = {}
        self.deferred: dict[str, Callable[[], Value | Flag]] = {}
        self.awaited: dict[str, Awaited] = {}
        self.checks: dict[str, Check] = {}
        self.steps: list[Step] = []
        self.warnings = [Remark(*doubt) for doubt in doubts]
        self.doubted = [name for _, name in doubts]
        self.notes: list[Remark] = []
        self.assumed: list[Text] = []
        self.derived: dict[str, tuple[float, ...]] = {}
        self.usage = Usage()
        # What a fix may do: inputs to leave alone, to keep below a figure, or to add; other sizes.
        self.fixed: Names = ()
        self.ceilings: dict[str, float] = {}
        self.proposals: dict[str, float] = {}
        self.other_sizes: Callable[[], Iterable[Swap]] = tuple
        self._relabeller: Relabeller | None = None

    @property
    def verdict(self) -> Verdict:
        doubted = tuple(dict.fromkeys(self.doubted))
        return verdict_of(self.checks.values(), self.given, doubted)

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
        value = formula(*args, **kwargs)
        if not isinstance(value, Unknown):
            self.steps.append(Step(self.section, formula, kwargs, value))
        return self.report(name, formula.term, value) if name else value

    def report(self, name: str, term: Term, value: float) -> float:
        """Report a value that was entered, looked up, or worked out in an earlier step."""
        if isinstance(value, Unknown):
            self.awaited[name] = Awaited(term.label, value.needs, term.kind)
        else:
            self.values[name] = Value(term, value)
        return value

    def defer(self, name: str, term: Term, work_out: Callable[[], float]) -> None:
        """Report a costly value, which is worked out only if someone reads it."""
        self.deferred[name] = lambda: Value(term, work_out())

    def value(self, name: str) -> Value | Flag | None:
        return self.deferred[name]() if name in self.deferred else self.values.get(name)

    def flag(self, name: str, label: str, value: bool | Unknown, wording: str = "") -> None:
        if isinstance(value, Unknown):
            self.awaited[name] = Awaited(label, value.needs)
        else:
            self.values[name] = Flag(label, value, wording or ("Yes" if value else "No"))

    def entered_or(self, name: str, entered: float | None, preset: float) -> float:
        """What the user entered, or else a preset, which the form shows as a placeholder."""
        if entered is not None:
            return entered
        if not isinstance(preset, Unknown):
            self.derived[name] = (preset,)
        return preset

    def check(self, check: Check) -> None:
        self.checks[check.topic.name] = check

    def warn(self, text: Text, about: str | None = None, meant: float | str | None = None) -> None:
        self.warnings.append(Remark(text, about, meant))

    def doubt(self, text: Text, about: str, meant: float | str | None = None) -> None:
        """A warning that an input may be a slip, which keeps the verdict from being complete."""
        self.warn(text, about, meant)
        self.doubted.append(about)

    def note(self, text: Text, about: str | None = None) -> None:
        self.notes.append(Remark(text, about))

    def assume(self, short: Text, in_full: Text | None = None) -> None:
        """A note of which a few words stand beside the answer."""
        self.assumed.append(short)
        self.note(in_full or Text("Assumed: {}.", short))

    def feeds(self, value: float, *names: str) -> None:
        """These inputs count through this value, and so not while it is unknown."""
        self.usage.wait(lacking(value), names)

    def set_aside(self, why: str, *names: str) -> None:
        """These inputs, if given, play no part."""
        self.usage.idle |= dict.fromkeys(names, why)

    def counts(self, *names: str) -> None:
        """These inputs play a part, though an earlier step had no use for them."""
        for name in names:
            self.usage.idle.pop(name, None)
        self.usage.ruled_out -= set(names)

    def rule_out(self, why: str, *names: str) -> None:
        """These inputs cannot apply to this design."""
        self.set_aside(why, *names)
        self.usage.ruled_out.update(names)


class Probing(Sheet):
    """A sheet for trials, which keeps the checks and values, but no working or use of inputs."""

    is_trial = True

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        if self._relabeller:
            name, formula = self._relabeller.relabel(name, formula)
        value = formula(*args, **kwargs)
        return self.report(name, formula.term, value) if name else value

    def feeds(self, value: float, *names: str) -> None:
        pass

    def set_aside(self, why: str, *names: str) -> None:
        pass

    def rule_out(self, why: str, *names: str) -> None:
        pass


class Scratch(Probing):
    """A sheet for trials whose checks alone are wanted."""

    def result(self, name: str, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        return formula(*args, **kwargs)

    def report(self, name: str, term: Term, value: float) -> float:
        return value
