"""A motor given by one figure: what it gives, whether that is believable, and a hard stop."""

from dataclasses import dataclass
from typing import Annotated

from core.mechanics import ranges, strength, torque
from core.parts.duty import LARGER_SCREW, LESS_LOAD
from core.parts.shaft import Limits
from core.sheet import Sheet
from core.sheet.checks import Check, Topic
from core.sheet.fixes import Lever, less, more
from core.sheet.inputs import Called, CheckedInputs, OneOf
from core.sheet.unknown import Unknown, lacking
from core.threads.screw import Screw
from core.units import FORCE, POWER, TORQUE
from core.writing.text import Text

MOTOR_TORQUE = Topic(
    "motor_torque", "Motor torque", "the motor is too weak",
    levers=(
        *more("motor_torque", "motor_power", "acceleration_time"), *LESS_LOAD,
        *less("acceleration", "linear_speed", "speed", "input_speed"),
    ),
    essential=False, limits=("motor_torque", "motor_power", "motor_curve"),
    uses=("motor_torque_type",),
)  # fmt: skip
STALL = Topic(
    "stall", "Hard stop", warning="a hard stop would damage the screw",
    levers=(*less("motor_torque"), Lever("length", False, "a span"), *LARGER_SCREW),
    essential=False,
)  # fmt: skip
TORQUE_TYPES = {"running": "Running torque, at speed", "holding": "Holding torque only"}
LESS_AT_SPEED = "A stepper gives far less at speed: take the figure from its torque-speed curve."

# In N·m. Above the first, a figure may be N·cm mistyped. No usual stepper is above the second.
LARGE_TORQUE, LARGEST_STEPPER = 5, 12


@dataclass(frozen=True, kw_only=True)
class MotorInputs(CheckedInputs):
    motor_torque: Annotated[
        float | None, ranges.TORQUE, Called("motor torque", unless=("motor_power",))
    ] = None
    motor_torque_type: Annotated[
        str | None, OneOf(TORQUE_TYPES), Called("kind of torque figure")
    ] = None
    motor_power: Annotated[float | None, ranges.POWER] = None

    @property
    def has_motor(self) -> bool:
        return bool(self.motor_torque or self.motor_power)


def add_available_torque(sheet: Sheet, inputs: MotorInputs, speed: float) -> float:
    """Given both a torque and a power, the weaker counts."""
    if not inputs.motor_torque:
        sheet.set_aside("it describes the motor torque, which is empty", "motor_torque_type")
    if not inputs.motor_power:
        return inputs.need("motor_torque")
    by_power = sheet.result(
        "torque_from_power", torque.torque_from_power, W_m=inputs.motor_power, n=speed
    )
    sheet.feeds(by_power, "motor_power")
    return min(filter(None, (by_power, inputs.motor_torque)), default=by_power)


def against_figure(
    inputs: MotorInputs, needed: float, available: float, speed: float, when: str = ""
) -> Check:
    is_figure = available == inputs.motor_torque

    def message() -> Text:
        how: Text | str = " running" if inputs.motor_torque_type == "running" else ""
        if inputs.motor_power and not is_figure:
            how = Text(" from its {} at this speed", POWER(inputs.motor_power))
        return Text(
            "Takes {}{}; the motor gives {}{}.", TORQUE(needed), when, TORQUE(available), how
        )

    check = MOTOR_TORQUE.rated(needed / available, message)
    check = check.pending(lacking(speed) if inputs.motor_power else ())
    if inputs.motor_torque and inputs.motor_torque_type == "holding":
        caveat = f"That is only a holding torque. {LESS_AT_SPEED}"
        return check.doubted("the motor's figure is only a holding torque", caveat)
    return check


def doubt_motor_torque(
    sheet: Sheet,
    screw: Screw,
    yield_strength: float,
    motor: float,
    needed: float,
    name: str = "motor_torque",
) -> None:
    """Catches N·cm entered as N·m, the commonest slip with a stepper's data sheet."""
    diameter, shear_yield = screw.widest_root, strength.shear_yield(S_y=yield_strength)
    if diameter and strength.torsional_stress(T=motor, d_3=diameter) > shear_yield:
        message = "At a stall, {} would twist this screw off. Check the unit: N·cm?"
        sheet.doubt(Text(message, TORQUE(motor)), name)
    elif needed and motor > max(LARGE_TORQUE, 10 * needed):
        message = "{} is over ten times what the load needs. Check the unit: N·cm?"
        remark = sheet.doubt if motor > LARGEST_STEPPER else sheet.warn
        remark(Text(message, TORQUE(motor)), name)


def full_torque(inputs: MotorInputs, speed: float) -> float:
    """At a stop. From a power, the least that it can be."""
    if inputs.motor_power and not inputs.motor_torque:
        return torque.torque_from_power(W_m=inputs.motor_power, n=speed)
    return inputs.need("motor_torque")


def check_stall(
    sheet: Sheet,
    thrust: float,
    limits: Limits,
    yielding: float,
    static_rating: float | None = None,
    *others: tuple[str, float | None],
) -> None:
    """A stop at either end of the travel can compress the screw, whichever way the load acts."""
    bounds = {"the screw buckles at": limits.buckling_load}
    if yielding:
        bounds["the screw yields at"] = yielding
    if static_rating is not None:
        bounds["the nut's static rating is"] = static_rating
    bounds |= {words: bound for words, bound in others if bound}
    known = {words: bound for words, bound in bounds.items() if bound}
    words, bound = min(known.items(), key=lambda item: item[1], default=("", Unknown()))

    def message() -> Text:
        sentence = (
            "Run into a stop, the motor pushes with up to {}; {} {}. Limit its torque, or see "
            "that it cannot reach one."
        )
        return Text(
            sentence if thrust > bound else sentence.partition(" Limit")[0],
            FORCE(thrust),
            words,
            FORCE(bound),
        )

    sheet.check(STALL.advised(thrust / bound, message).pending(lacking(*bounds.values())))
