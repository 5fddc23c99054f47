"""What a job asks of one screw, and the ways of asking less."""

from typing import NamedTuple

from core.sheet.fixes import Lever, less
from core.sheet.inputs import Called

AXIAL_LOAD = Called("load", "Enter the axial load.")

# Each calculator has some of these inputs, and only those that were given are tried.
LESS_LOAD = less("load", "torque", "handle_force", "mass", "process_force", "preload")
LESS_SPEED = less("speed", "linear_speed", "input_speed")
LARGER_SCREW = tuple(
    Lever(f"{which}_diameter", True, f"a larger screw, with a {which} diameter")
    for which in ("root", "major", "pitch")
)


class Demand(NamedTuple):
    force: float  # the greatest, in either direction
    compression: float
    speed: float  # of the screw, in turns per second
    by_hand: bool = False
    powered: bool = False  # neither, where the inputs do not say
    preload: float = 0.0
    drag: float = 0.0  # the torque that the preload takes
