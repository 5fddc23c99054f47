"""Finding the size at which a check starts to pass, where algebra will not."""

from collections.abc import Callable


def boundary(
    passes: Callable[[float], bool], failing: float, factor: float, tries: int = 40
) -> float | None:
    """The passing value nearest to `failing`, sought in steps of `factor`, then by bisection."""
    for _ in range(tries):
        passing = failing * factor
        if passes(passing):
            break
        failing = passing
    else:
        return None
    for _ in range(11):
        middle = (failing + passing) / 2
        failing, passing = (failing, middle) if passes(middle) else (middle, passing)
    return passing
