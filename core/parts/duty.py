"""What a screw is asked to do, as phases of force, speed and time; and the ways of asking less."""

from typing import NamedTuple

from core.sheet.fixes import Lever, less
from core.sheet.inputs import Called
from core.sheet.unknown import Names, Unknown, greatest

AXIAL_LOAD = Called("load", "Enter the axial load.")

# Each calculator has some of these inputs, and only those that were given are tried.
LESS_LOAD = less("load", "torque", "handle_force", "mass", "process_force", "preload")
LESS_SPEED = less("speed", "linear_speed", "input_speed")
LARGER_SCREW = tuple(
    Lever(f"{which}_diameter", True, f"a larger screw, with a {which} diameter")
    for which in ("root", "major", "pitch")
)


class Phase(NamedTuple):
    """Forces and torques are positive outward, which is upward under a weight."""

    force: float  # on one screw, with any service factor
    speed: float  # of the screw at its fastest, in turns per second
    torque: float  # at whatever turns the train, while it moves
    time: float = Unknown()
    name: str = ""
    direction: int = 1  # or -1 on the way back, and 0 in a rest
    ramp: int = 0  # the sign of the acceleration

    @property
    def turns(self) -> float:
        return self.speed * self.time / (2 if self.ramp else 1)


class Duty(NamedTuple):
    phases: tuple[Phase, ...]
    # The most of each, in any phase:
    force: float
    compression: float
    speed: float
    torque: float
    twist: float  # the torque in the screw's body

    held: float  # the working load at rest, on all the screws together
    service_factor: float = 1.0
    stroke: float = Unknown("stroke")  # of the nut along the screw
    by_hand: bool = False
    powered: bool = False  # neither, where the inputs do not say
    preload: float = 0.0
    omitted: Names = ()  # inputs for lack of which the torque is too low

    @property
    def is_cycle(self) -> bool:
        return len(self.phases) > 1

    @property
    def moving(self) -> tuple[Phase, ...]:
        return tuple(phase for phase in self.phases if phase.direction)


def duty_of(phases: tuple[Phase, ...], in_tension: bool, twist: float, held: float) -> Duty:
    """`in_tension` is the screw's state under a positive force."""
    moving = [phase for phase in phases if phase.direction]
    force = compression = greatest(*(abs(phase.force) for phase in moving))
    if in_tension:
        compression = greatest(0.0, *(-phase.force for phase in moving)) if moving[1:] else 0.0
    speed = greatest(*(phase.speed for phase in moving))
    torque = greatest(*(abs(phase.torque) for phase in moving))
    return Duty(phases, force, compression, speed, torque, twist, held)
