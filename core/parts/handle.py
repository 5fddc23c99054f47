"""A screw turned by hand."""

from dataclasses import dataclass
from typing import Annotated

from core.mechanics import jacks, ranges, torque
from core.sheet import Sheet
from core.sheet.checks import Topic
from core.sheet.fixes import Lever, Swap, less, more
from core.sheet.formula import Formula
from core.sheet.inputs import Accessory, Called, CheckedInputs
from core.units import FORCE, POWER, ROTATION, RPM, AtMost
from core.writing.text import Text

HAND_FORCE = Topic(
    "handle_force", "Hand force", warning="it takes more than one hand can give",
    levers=(
        *more("handle_length"), Lever("hands", True, "a number of hands"),
        *less("load", "handle_force", "torque"),
    ),
    swaps=(Swap("collar", "thrust-bearing", "a thrust bearing", ("collar_friction",)),),
    essential=False,
)  # fmt: skip
# Our own rules: the most that one person pulls at a handle, how fast, and how long it may be.
STRONGEST_HAND, FASTEST_HAND, LONGEST_HANDLE = 400, RPM.to_si(60), 1.5
# Past these, in speed and in watts, it is not believed that a person turns it, even in a burst.
FASTEST_CRANK, MOST_HAND_POWER = RPM.to_si(150), 500

Pull = tuple[Formula[...], Formula[...]]  # for one hand, and for several


def pull_named(symbol: str, label: str, torque_symbol: str) -> Pull:
    return (
        torque.handle_force.named(symbol, label, T_R=torque_symbol),
        jacks.force_per_hand.named(symbol, f"{label}, each hand", T_R=torque_symbol),
    )


TO_RAISE = pull_named("F_h", "Handle force to raise", "T_R")
TO_LOWER = pull_named("F_h_L", "Handle force to lower", "T_L")


@dataclass(frozen=True, kw_only=True)
class HandleInputs(CheckedInputs):
    handle_length: Annotated[float | None, ranges.SPAN, Accessory()] = None
    hands: Annotated[int, ranges.HANDS, Called("number of hands"), Accessory()] = 1

    def is_by_hand(self, speed: float) -> bool:
        """`speed` is the handle's."""
        has_motor = getattr(self, "has_motor", False)
        return bool(self.handle_length) and not has_motor and (speed or 0) <= FASTEST_HAND


def add_pull(sheet: Sheet, inputs: HandleInputs, name: str, pull: Pull, T: float) -> float:
    R = inputs.need("handle_length")
    if inputs.hands == 1:
        force = sheet.result(name, pull[0], T_R=T, R=R)
    else:
        force = sheet.result(name, pull[1], T_R=T, N_h=inputs.hands, R=R)
    return force


def check_pull(sheet: Sheet, inputs: HandleInputs, force: float) -> None:
    if inputs.handle_length and inputs.given.get("use") == "at-rest":
        sheet.check(HAND_FORCE.inapplicable(Text("Does not apply: it is not turned under load.")))
    elif inputs.handle_length:
        sheet.ceilings["handle_length"] = LONGEST_HANDLE
        where = "at the handle" if inputs.hands == 1 else "from each hand"
        words = "Takes {} {}; we advise no more than {}."
        message = Text(words, FORCE(force), where, AtMost(STRONGEST_HAND, FORCE))
        sheet.check(HAND_FORCE.advised(force / STRONGEST_HAND, message))


def doubt_cranking(sheet: Sheet, inputs: HandleInputs, T: float, speed: float) -> None:
    """The torque and speed are the handle's."""
    if not (inputs.is_by_hand(0) and T and speed):
        return
    power = torque.power(T=T, n=speed)
    if speed > FASTEST_CRANK or power > MOST_HAND_POWER:
        words = "It would take {} at {}, more than a hand can. Lower the speed, or give the motor."
        sheet.doubt(Text(words, POWER(power), ROTATION(speed)), "handle_length")
