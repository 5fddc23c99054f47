"""The parameters of a request, before any field has read them."""

from collections.abc import Iterable, Iterator, Mapping
from urllib.parse import unquote

from core.units import System

LONGEST_FIELD = 80
LONGEST_QUERY = 4096
PASTE = "motor_curve"  # the one input that may be longer than a query, and so be posted
VERSION = "1"
REPORT_DETAILS = ("title", "project", "author")
QUESTION = ("find", "vary", "until", "equals", "equals_unit")
# What a link remembers about its inputs: where they came from, and which doubts were answered.
MARKS = ("from_example", "carried", "confirmed")
# What the form alone remembers.
MEMORY = ("from", "typed", "before", "example", "touched", "aimed", "replaced", "beside")
CONTROLS = {
    "v",
    "units",
    "theme",
    "decimal",
    "embed_units",
    "partial",
    *QUESTION,
    *MARKS,
    *MEMORY,
    *REPORT_DETAILS,
}


def _pairs(query: str) -> Iterator[tuple[str, str]]:
    """As `parse_qsl`, which is slow over a form whose hundred values mostly need no decoding."""
    for pair in filter(None, query.replace("+", " ").split("&")):
        name, _, value = pair.partition("=")
        yield (unquote(name), unquote(value)) if "%" in pair else (name, value)


class Query:
    """The parameters of a request. One that is repeated with different values is a conflict."""

    def __init__(self, pairs: Mapping[str, str] | str) -> None:
        self.values: dict[str, str] = {}
        self.conflicts: set[str] = set()
        self.uploaded: dict[str, str] = {}  # each field filled from a file, and any fault in that
        self.add(_pairs(pairs) if isinstance(pairs, str) else pairs.items())

    def add(self, pairs: Iterable[tuple[str, str]]) -> None:
        for name, value in pairs:
            if self.values.setdefault(name, value) != value:
                self.conflicts.add(name)

    def get(self, name: str) -> str:
        return self.values.get(name, "")

    @property
    def system(self) -> System:
        return "inch" if self.get("units").lower() == "inch" else "metric"

    @property
    def decimal_mark(self) -> str:
        return "," if self.get("decimal").lower() == "comma" else "."

    def faults(self) -> dict[str, str]:
        found = {}
        if self.get("v") not in ("", VERSION):
            found["v"] = (
                f"This link is in a format that this site does not know (it reads v={VERSION}). "
                "It may come from a newer version of Screwcalc."
            )
        if self.get("units").lower() not in ("", "metric", "inch") or "units" in self.conflicts:
            found["units"] = "Choose metric or inch."
        if self.get("decimal").lower() not in ("", "point", "comma"):
            found["decimal"] = "Choose point or comma."
        for name in REPORT_DETAILS:
            if len(self.get(name)) > LONGEST_FIELD:
                found[name] = f"Too long: the limit is {LONGEST_FIELD} characters."
        return found
