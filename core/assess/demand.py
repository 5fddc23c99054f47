"""What a job asks of one screw."""

from collections.abc import Callable
from typing import NamedTuple

from core.sheet.checks import Fix
from core.sheet.inputs import Need

NEEDS_LOAD = Need("load", "Enter the axial load.")

# Given the factor by which a quantity must shrink, the fix in terms of the calculator's own input.
Scaled = Callable[[float], Fix | None]


class Demand(NamedTuple):
    force: float
    speed: float | None  # of the screw, in turns per second
    less_load: Scaled
    less_speed: Scaled
