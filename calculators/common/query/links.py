"""Writing a query."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from urllib.parse import quote

SLOTS = ("a", "b", "c", "d")  # of a comparison


@lru_cache(maxsize=512)  # the selector repeats the same values in every row's link
def _quoted(value: str) -> str:
    return quote(value, safe="/:")


def encoded(parameters: Mapping[str, str]) -> str:
    return "&".join(f"{name}={_quoted(value)}" for name, value in parameters.items())


def compare(paths: Iterable[str]) -> str:
    return f"/compare/?{encoded(dict(zip(SLOTS, paths, strict=False)))}"
