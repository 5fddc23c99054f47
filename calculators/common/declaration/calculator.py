"""How a calculator is declared. Page, widget, JSON, CSV and PDF are all made from this."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from calculators.common.declaration.carrying import Handover
from calculators.common.declaration.layout import Badge, Listing, Panel, Scene
from calculators.common.forms.base import CalculatorForm
from core.assess.holding import HOLDING
from core.sheet import Sheet
from core.sheet.checks import Status
from core.units import System

Model = TypeVar("Model")


class Example(NamedTuple):
    title: str
    query: Mapping[str, str]
    assumed: Sequence[str] = ()  # inputs that are our own guesses, and are labelled so


@dataclass(frozen=True, eq=False, kw_only=True)
class Calculator(Generic[Model]):
    slug: str
    name: str
    question: str
    summary: str
    form: type[CalculatorForm]
    work: Callable[[Sheet, Any], Model]
    examples: Sequence[Example]  # the page opens on the first
    highlights: Sequence[str]
    panels: Sequence[Panel[Model]]
    assumptions: Sequence[str]
    not_covered: Sequence[str]

    @property
    def title(self) -> str:
        return self.name if self.name.endswith("selector") else f"{self.name} calculator"

    @property
    def path(self) -> str:
        return f"/{self.slug}/"

    @property
    def listings(self) -> list[Listing[Model]]:
        return [panel.listing for panel in self.panels if panel.listing]

    def link(self, given: Mapping[str, str], system: System = "metric") -> str:
        return f"{self.path}?{self.form.query(given, system)}"

    def hand_over(self, scene: Scene[Model], accepts: Collection[str]) -> Handover:
        """The design, for another calculator that has the inputs in `accepts`."""
        return Handover(scene, accepts)

    def badge(self, scene: Scene[Model]) -> Badge | None:
        """Whether it locks, where friction decides that: an entered efficiency earns no badge."""
        result = scene.result
        if "self_locking" not in result or "locking_friction" not in result:
            return None
        if not result["self_locking"]:
            return Badge("BACK-DRIVES", Status.WARN)
        sure = result.checks[HOLDING.name].status is Status.PASS
        return Badge("SELF-LOCKING", Status.PASS if sure else Status.WARN)
