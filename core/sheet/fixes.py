"""The changes that may fix a check, and those that have been shown to."""

from collections.abc import Mapping
from typing import NamedTuple

from core.units import COUNT, Quantity, System
from core.writing.digits import rounded_safely
from core.writing.text import listed


class Lever(NamedTuple):
    """A way to move one input that is worth trying."""

    name: str
    upward: bool
    wording: str = ""  # where the input's own noun will not do


def more(*names: str) -> tuple[Lever, ...]:
    return tuple(Lever(name, True) for name in names)


def less(*names: str) -> tuple[Lever, ...]:
    return tuple(Lever(name, False) for name in names)


class Fix(NamedTuple):
    """A bound on one input that, met alone, makes a check pass."""

    name: str
    wording: str
    bound: Quantity
    at_least: bool

    def rounded(self, system: System = "metric") -> Quantity:
        value, kind = self.bound
        unit, whole = kind.unit(system), kind is COUNT
        return kind(unit.to_si(rounded_safely(unit.from_si(value), up=self.at_least, whole=whole)))

    def text(self, system: System = "metric") -> str:
        side = "at least" if self.at_least else "at most"
        return f"{self.wording} of {side} {self.rounded(system).text(system, trim=True)}"


class Swap(NamedTuple):
    """Another choice for one input, and the inputs that would not be true of it."""

    name: str
    value: str
    wording: str
    clears: tuple[str, ...] = ()

    @property
    def changes(self) -> Mapping[str, str | None]:
        return dict.fromkeys(self.clears) | {self.name: self.value}


class Redesign(NamedTuple):
    """One change that mends the whole design: perhaps another size, with the parts to suit it."""

    size: Swap | None
    swaps: tuple[Swap, ...] = ()
    fixes: tuple[Fix, ...] = ()

    def changes(self, system: System = "metric") -> dict[str, str | float | None]:
        swaps = (self.size, *self.swaps) if self.size else self.swaps
        chosen = {name: value for swap in swaps for name, value in swap.changes.items()}
        return chosen | {fix.name: fix.rounded(system).value for fix in self.fixes}

    def text(self, system: System = "metric") -> str:
        parts = [swap.wording for swap in self.swaps]
        parts += [f"{f.wording} of {f.rounded(system).text(system, trim=True)}" for f in self.fixes]
        if self.size is None:
            return listed(parts)
        return f"{self.size.value} with {listed(parts)}" if parts else self.size.value


class Remedies(NamedTuple):
    fixes: tuple[Fix, ...] = ()
    swaps: tuple[Swap, ...] = ()
    alternatives: tuple[Swap, ...] = ()  # other sizes of the part
