"""The calculation at an address. The address is only parsed, never fetched."""

from urllib.parse import urlsplit

from calculators.common.calculation.evaluate import evaluate
from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.registry import CALCULATORS
from calculators.common.query.parameters import LONGEST_QUERY, Query


def outcome_at(link: str, site: str, **changes: str) -> Outcome | None:
    """From a page's or a widget's path and query. A change to nothing clears its parameter."""
    try:
        parts = urlsplit(link.strip())
    except ValueError:
        return None
    calculator = CALCULATORS.get(parts.path.removeprefix("/embed").strip("/"))
    if calculator is None or len(parts.query) > LONGEST_QUERY:
        return None
    return evaluate(calculator, Query(parts.query).changed(changes), site, in_part=True)
