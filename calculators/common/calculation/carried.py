"""What a link from another calculator says of where it came from: the `carried` parameter."""

from typing import Any, NamedTuple

from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.registry import CALCULATORS
from core.sheet.verdict import Verdict
from core.writing.text import Text, listed

_VERDICTS = {
    "fail": ", where it failed",
    "warn": ", where it drew a caution",
    "open": ", where its checks were not complete",
    "pass": "",
}


class Carried(NamedTuple):
    source: Calculator[Any]
    verdict: str
    left: tuple[str, ...]
    converted: tuple[str, ...]

    @property
    def parameter(self) -> str:
        lists = ".".join(self.left), ".".join(self.converted)
        return ":".join((self.source.slug, self.verdict, *lists))

    @property
    def is_in_doubt(self) -> bool:
        """A design must not turn green by leaving behind what was wrong with it."""
        return self.verdict in ("fail", "warn") or (self.verdict == "open" and bool(self.left))

    @property
    def text(self) -> Text:
        fields = self.source.form.in_order()
        words = f"Carried from {self.source.name}{_VERDICTS[self.verdict]}."
        for heading, names in (
            ("Left behind", self.left),
            ("Carried in other terms", self.converted),
        ):
            if names:
                words += f" {heading}: {listed(fields[name].title_within for name in names)}."
        return Text("{}", words)


def verdict_key(verdict: Verdict) -> str:
    if verdict.governing and verdict.governing.is_fault:
        return str(verdict.status)
    return "pass" if verdict.is_green else "open"


def read_carried(parameter: str) -> Carried | None:
    """Only our own names are read from it, so a link cannot put words on the page."""
    slug, verdict, *lists = [*parameter.split(":"), "", "", ""][:4]
    if slug not in CALCULATORS or verdict not in _VERDICTS:
        return None
    fields = CALCULATORS[slug].form.in_order()
    left, converted = (tuple(n for n in fields if n in names.split(".")) for names in lists)
    return Carried(CALCULATORS[slug], verdict, left, converted)
