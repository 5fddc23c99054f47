"""Results that cost far more than the headline, and so are worked out only when they are read."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

T = TypeVar("T")


class WithDeferred(Mapping[str, T]):
    def __init__(self, known: Mapping[str, T], deferred: Mapping[str, Callable[[], T]]) -> None:
        self._known, self._deferred = known, deferred

    def __getitem__(self, name: str) -> T:
        return self._deferred[name]() if name in self._deferred else self._known[name]

    def __contains__(self, name: object) -> bool:
        return name in self._known or name in self._deferred

    def __iter__(self) -> Iterator[str]:
        return iter((*self._known, *self._deferred))

    def __len__(self) -> int:
        return len(self._known) + len(self._deferred)
