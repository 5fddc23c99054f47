"""Inputs that check themselves against the rules in their annotations."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, Protocol, get_type_hints

from core.errors import InputError, MissingInput, Refusal
from core.units import COUNT, Kind
from core.writing.text import Text, listed

ROUNDING = 1e-12


@dataclass(frozen=True, slots=True)
class Range:
    """The values an input may take. Outside `usual` it is accepted with a warning."""

    kind: Kind
    low: float
    high: float
    usual: tuple[float, float] = (0, math.inf)

    def check(self, value: float) -> None:
        if self.low < value < self.high and value > ROUNDING and self.kind is not COUNT:
            return
        if self.kind is COUNT and not float(value).is_integer():
            raise Refusal("Enter a whole number.")
        if 0 < value < ROUNDING and self.low == 0:
            raise Refusal("That is too small to use: enter 0.")
        if self.low * (1 - ROUNDING) <= value <= self.high * (1 + ROUNDING):
            return
        if math.isnan(value):
            raise Refusal("Enter a number.")
        if value > self.high:
            raise Refusal(Text("Enter at most {}.", self.kind(self.high)))
        if self.low == 0:
            raise Refusal("Enter zero or more, without a minus sign.")
        if value <= 0 and not (self.low == 1 and self.kind.metric.label == ""):
            raise Refusal("Enter a value above zero.")
        raise Refusal(Text("Enter at least {}.", self.kind(self.low)))

    def doubt(self, value: float) -> Text | None:
        low, high = self.usual
        if value == 0 or low <= value <= high:
            return None
        side = "low" if value < low else "high"
        return Text("{} is unusually {}: check the figure and its unit.", self.kind(value), side)


@dataclass(frozen=True, slots=True)
class OneOf:
    options: Mapping[str, str]  # each value, and how it is worded

    def check(self, value: str) -> None:
        if value not in self.options:
            raise Refusal(f"Choose {listed(self.options, 'or')}.")


class _Named(Protocol):
    @property
    def name(self) -> str: ...


def names_of(table: Mapping[str, _Named]) -> dict[str, str]:
    return {key: row.name for key, row in table.items()}


class Need(NamedTuple):
    """An input that is required, unless one of the `alternatives` is given."""

    name: str
    message: str
    alternatives: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class CheckedInputs:
    """Base of each calculator's inputs: making one with a bad value raises `InputError`."""

    def __post_init__(self) -> None:
        given = {name: value for name, value in vars(self).items() if value is not None}
        rules = self.rules()
        for name, value in given.items():
            try:
                if name in rules:
                    rules[name].check(value)
            except Refusal as refusal:
                raise InputError(name, refusal.message) from None
        for error in self.missing(given):
            raise error

    @classmethod
    @cache
    def rules(cls) -> dict[str, Range | OneOf]:
        hints = get_type_hints(cls, include_extras=True).items()
        return {name: hint.__metadata__[0] for name, hint in hints if hasattr(hint, "__metadata__")}

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        """What the headline cannot do without."""
        return iter(())

    @classmethod
    def missing(cls, given: Mapping[str, Any]) -> Iterator[MissingInput]:
        for need in cls.needs(given):
            if need.name not in given and given.keys().isdisjoint(need.alternatives):
                yield MissingInput(need.name, need.message)

    def doubts(self) -> Iterator[tuple[str, Text]]:
        """Each input that is possible but implausible."""
        for name, rule in self.rules().items():
            value = getattr(self, name)
            if value is not None and isinstance(rule, Range) and (doubt := rule.doubt(value)):
                yield name, doubt
