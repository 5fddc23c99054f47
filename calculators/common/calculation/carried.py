"""What a link from another calculator says of where it came from: the `carried` parameter.

It is `slug:verdict:left:converted`, then `:name~value` for each value that may not be the same
here. Lists are joined by dots, and a converted input may name what it became: `speed-linear_speed`.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from calculators.common.calculation.in_force import Setting, alike, in_words, settings_of
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.registry import CALCULATORS
from calculators.common.forms.base import CalculatorForm
from calculators.common.forms.fields import ChoiceField, InputField, QuantityField, ScrewField
from core.errors import Refusal
from core.sheet import Remark
from core.sheet.verdict import Verdict
from core.threads.designations import read_designation
from core.writing.text import Text, listed

_LARGEST = 1e15  # in SI units, beyond any input
_VERDICTS = {
    "fail": ", where it failed",
    "warn": ", where it drew a caution",
    "doubt": ", which had it from a page where it did not pass",
    "open": ", where its checks were not complete",
    "pass": "",
}


class Carried(NamedTuple):
    source: Calculator[Any]
    verdict: str
    left: tuple[str, ...]
    converted: Mapping[str, str]  # each input, and the one that it became, if the link says
    there: Mapping[str, Setting]

    @property
    def parameter(self) -> str:
        converted = (f"{name}-{into}" if into else name for name, into in self.converted.items())
        there = (
            "~".join(
                [name, *(v if isinstance(v, str) else f"{v:.7g}".replace("+", "") for v in setting)]
            )
            for name, setting in self.there.items()
        )
        lists = ".".join(self.left), ".".join(converted)
        return ":".join((self.source.slug, self.verdict, *lists, *there))

    @property
    def is_in_doubt(self) -> bool:
        """A design must not turn green by leaving behind what was wrong with it."""
        return bool(self.left) if self.verdict == "open" else self.verdict != "pass"

    def remarks(self, here: CalculatorForm) -> list[Remark]:
        """It reads the fields as they now stand, so that it stays true when they are edited."""
        fields = self.source.form.in_order()
        words = [f"Carried from {self.source.name}{_VERDICTS[self.verdict]}."]
        if self.left:
            words.append(f"Left behind: {listed(fields[n].title_within for n in self.left)}.")
        words += [*self._conversions(here), *self._changes(here)]
        if self.there and len(words) == 1 and not self.is_in_doubt:
            return []  # every value has turned out the same
        return [Remark(Text("{}", " ".join(words)), "carried")]

    def _conversions(self, here: CalculatorForm) -> Iterator[str]:
        theirs, ours = self.source.form.in_order(), here.in_order()
        for into in dict.fromkeys(self.converted.values()):
            sources = [into] if into in self.there else []
            sources += [name for name, target in self.converted.items() if target == into]
            names = listed(theirs[name].title_within for name in sources)
            if into in ours:
                yield f"“{ours[into].title}” here was worked out from your {names}."
            else:
                yield f"Converted to suit the fields here: {names}."

    def _changes(self, here: CalculatorForm) -> Iterator[str]:
        theirs, ours, now = self.source.form.in_order(), here.in_order(), settings_of(here)
        system = here.query.system
        for name, setting in self.there.items():
            is_a_choice = isinstance(theirs[name], ChoiceField)
            if name in ours and (name in now or is_a_choice) and not alike(setting, now.get(name)):
                was = in_words(theirs[name], setting, system)
                becomes = in_words(ours[name], now[name], system) if name in now else "not chosen"
                yield f"{ours[name].title}: {was} there, but {becomes} here."


def verdict_key(verdict: Verdict) -> str:
    if verdict.governing and verdict.governing.is_fault:
        return str(verdict.status)
    if "carried" in verdict.doubted:
        return "doubt"
    return "pass" if verdict.is_green else "open"


def read_carried(parameter: str) -> Carried | None:
    """Only numbers and our own names are read from it, so a link cannot put words on the page."""
    slug, verdict, left, converted, *rest = [*parameter.split(":"), "", "", ""]
    if slug not in CALCULATORS or verdict not in _VERDICTS:
        return None
    fields = CALCULATORS[slug].form.in_order()
    known = {name for each in CALCULATORS.values() for name in each.form.in_order()}
    into = dict(pair.partition("-")[::2] for pair in converted.split("."))
    values = dict(part.partition("~")[::2] for part in rest)
    there = {n: _setting(field, values[n]) for n, field in fields.items() if n in values}
    return Carried(
        CALCULATORS[slug],
        verdict,
        tuple(name for name in fields if name in left.split(".")),
        {name: into[name] if into[name] in known else "" for name in fields if name in into},
        {name: setting for name, setting in there.items() if setting},
    )


def _setting(field: InputField, text: str) -> Setting:
    """Empty, if it cannot be read."""
    if isinstance(field, ChoiceField):
        return (text,) if text in field.options else ()
    with suppress(ValueError, Refusal):
        if isinstance(field, ScrewField) and not field.too_long(text):
            return (read_designation(text).name,)
        if isinstance(field, QuantityField):
            numbers = tuple(map(float, text.split("~", 1)))
            if all(n == 0 or 1 / _LARGEST < abs(n) < _LARGEST for n in numbers):
                return numbers
    return ()
