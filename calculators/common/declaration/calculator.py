"""How a calculator is declared. Page, widget, JSON, CSV and PDF are all made from this."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from django.utils.text import slugify

from calculators.common.declaration.carrying import Handover
from calculators.common.declaration.layout import Badge, Listing, Panel, Scene
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.question import Known
from calculators.common.query.links import address
from core.assess.holding import HOLDING
from core.sheet.checks import Status
from core.threads.sizes import Size
from core.units import System

Model = TypeVar("Model")

# The questions under which the menu and the home page group the calculators.
TOPICS = WHICH_SCREW, WILL_IT_MOVE, WILL_IT_LIFT = "Which screw?", "Will it move?", "Will it lift?"


class Example(NamedTuple):
    title: str
    query: Mapping[str, str]
    assumed: Sequence[str] = ()  # inputs that are our own guesses, and are labelled so
    find: str = ""  # for a question: the result that answers it, and its short form
    fields: Sequence[str] = ()

    @property
    def key(self) -> str:
        return self.find or slugify(self.title)


@dataclass(frozen=True, eq=False, kw_only=True)
class Calculator(Generic[Model]):
    slug: str
    name: str
    topic: str  # one of TOPICS
    question: str
    summary: str
    form: type[CalculatorForm]
    examples: Sequence[Example]  # an empty page shows the first
    questions: Sequence[Example] = ()  # others that it answers, each from a few inputs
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

    @property
    def openings(self) -> tuple[Example, ...]:
        return (*self.examples, *self.questions)

    def example_named(self, key: str) -> Example | None:
        return next((each for each in self.openings if each.key == key), None) if key else None

    def opening(self, key: str, find: str) -> Example:
        """The example for a query with no inputs: if a result is asked for, one that has it."""
        having = (e for e in self.examples if find and find in self.form(e.query).calculate())
        return self.example_named(key or find) or next(having, self.examples[0])

    @property
    def answers(self) -> list[str]:
        """The results that may stand in for the headline, best first."""
        return [*(question.find for question in self.questions), *self.highlights]

    @property
    def results(self) -> dict[str, Known]:
        """In the order of its panels."""
        known = self.form.results()
        return {n: known[n] for panel in self.panels for n in panel.results if n in known}

    def designs(self, scene: Scene[Model]) -> list[str]:
        """The links to set side by side, where they are not simply this page's."""
        return []

    def link(self, given: Mapping[str, str], system: System = "metric") -> str:
        return address(self.path, self.form.permalink(given, system))

    def hand_over(self, scene: Scene[Model], accepts: Collection[str]) -> Handover:
        """The design, for another calculator that has the inputs in `accepts`."""
        return Handover(scene, accepts)

    def takes(self, screw: Size | None) -> bool:
        return True

    def badge(self, scene: Scene[Model]) -> Badge | None:
        """Whether it locks, where friction decides that: an entered efficiency earns no badge."""
        result = scene.result
        if "self_locking" not in result or "locking_friction" not in result:
            return None
        if not result["self_locking"]:
            return Badge("BACK-DRIVES", Status.WARN)
        sure = result.checks[HOLDING.name].status is Status.PASS
        return Badge("SELF-LOCKING", Status.PASS if sure else Status.WARN)
