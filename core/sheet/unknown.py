"""A value that waits for inputs. It flows through the arithmetic, gathering what is lacking.

So no part lists what it needs: a result, or a check, needs whatever its formulas were not given.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

Names = tuple[str, ...]

# It stands wherever a float does, but is none: a function of it raises, and cannot give a NaN.
if TYPE_CHECKING:
    _Number = float
else:
    _Number = object


class Unknown(_Number):
    """False in a test. It cannot be compared, so no check can pass on it."""

    __slots__ = ("needs",)

    if TYPE_CHECKING:

        def __new__(cls, *needs: str) -> "Unknown": ...

    def __init__(self, *needs: str) -> None:
        self.needs = needs

    def __bool__(self) -> bool:
        return False

    def __repr__(self) -> str:
        return f"Unknown{self.needs}"

    def _with(self, other: float = 0.0, /) -> "Unknown":
        if not isinstance(other, Unknown) or other.needs == self.needs:
            return self
        return Unknown(*dict.fromkeys(self.needs + other.needs))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _with
    __truediv__ = __rtruediv__ = __neg__ = __abs__ = _with


def lacking(*values: object) -> Names:
    """The inputs that any of these values waits for."""
    if Unknown not in map(type, values):
        return ()
    return merged(value.needs for value in values if isinstance(value, Unknown))


def merged(groups: Iterable[Names]) -> Names:
    return tuple(dict.fromkeys(name for group in groups for name in group))


def is_known(value: float) -> bool:
    return not isinstance(value, Unknown)


def greatest(*values: float) -> float:
    return Unknown(*needs) if (needs := lacking(*values)) else max(values)
