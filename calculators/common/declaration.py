"""How a calculator is declared. Page, widget, JSON, CSV and PDF are all made from this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from calculators.common.forms.base import CalculatorForm
from core.checks import Status
from core.sheet import Result
from core.units import System

Model = TypeVar("Model")


class Figure(NamedTuple):
    svg: str
    caption: str
    form: str = "figure"


class Table(NamedTuple):
    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    links: Sequence[str] = ()  # one a row, on its first cell
    text_columns: Sequence[int] = (0,)  # the others hold figures
    form: str = "table"


class Snippet(NamedTuple):
    caption: str
    code: str
    form: str = "snippet"


Exhibit = Figure | Table | Snippet


class Badge(NamedTuple):
    text: str
    status: Status


@dataclass(frozen=True)
class Scene(Generic[Model]):
    """A result, with what a drawing or table needs to show it."""

    result: Result[Model]
    system: System
    given: Mapping[str, str]  # the inputs as a permalink has them
    site: str  # scheme and host

    @property
    def model(self) -> Model:
        return self.result.model


@dataclass(frozen=True)
class Panel(Generic[Model]):
    """Results by name, then exhibits. What a calculation lacks is left out."""

    title: str
    results: Sequence[str] = ()
    exhibits: Sequence[Callable[[Scene[Model]], Exhibit | None]] = ()


class Example(NamedTuple):
    title: str
    query: Mapping[str, str]
    assumed: Sequence[str] = ()  # inputs that are our own guesses, and are labelled so


def nothing(scene: Scene[Any]) -> None:
    return None


@dataclass(frozen=True, eq=False, kw_only=True)
class Calculator(Generic[Model]):
    slug: str
    name: str
    question: str
    summary: str
    form: type[CalculatorForm]
    calculate: Callable[[Any], Result[Model]]
    examples: Sequence[Example]  # the page opens on the first
    headline: Callable[[Result[Model]], str]  # the name of a result
    highlights: Sequence[str]
    panels: Sequence[Panel[Model]]
    widget_fields: Sequence[str]
    assumptions: Sequence[str]
    not_covered: Sequence[str]
    lead_panel: Panel[Model] | None = None  # shown ahead of the checks
    badge: Callable[[Scene[Model]], Badge | None] = nothing
    # Further top-level keys of the JSON, and the JSON Schema of each.
    api_extras: Callable[[Scene[Model]], Mapping[str, Any] | None] = nothing
    api_schemas: Mapping[str, Any] = field(default_factory=dict)
    # The inputs to take to another calculator, where they are not simply those given.
    carried: Callable[[Scene[Model]], Mapping[str, str] | None] = nothing

    @property
    def title(self) -> str:
        return self.name if self.name.endswith("selector") else f"{self.name} calculator"

    @property
    def path(self) -> str:
        return f"/{self.slug}/"

    def link(self, given: Mapping[str, str], system: System = "metric") -> str:
        return f"{self.path}?{self.form.query(given, system)}"
