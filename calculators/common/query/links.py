"""Writing a query."""

from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import quote


@lru_cache(maxsize=512)  # the selector repeats the same values in every row's link
def _quoted(value: str) -> str:
    return quote(value, safe="/:")


def encoded(parameters: Mapping[str, str]) -> str:
    return "&".join(f"{name}={_quoted(value)}" for name, value in parameters.items())
