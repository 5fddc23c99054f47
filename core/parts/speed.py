"""How fast a screw turns, from its own speed or from its nut's."""

from dataclasses import dataclass
from typing import Annotated

from core.errors import InputError
from core.mechanics import motion, ranges, torque
from core.sheet import Sheet
from core.sheet.inputs import Called, CheckedInputs, InPlaceOf


@dataclass(frozen=True, kw_only=True)
class SpeedInputs(CheckedInputs):
    speed: Annotated[float | None, ranges.ROTATION, Called("speed", unless=("linear_speed",))] = (
        None
    )
    linear_speed: Annotated[float | None, ranges.SPEED, Called("speed"), InPlaceOf("speed")] = None


def add_speed(sheet: Sheet, inputs: SpeedInputs, lead: float) -> float:
    n, v = inputs.need("speed"), inputs.linear_speed
    if n and v:
        raise InputError("linear_speed", "Clear the screw speed to use this instead.")
    if v:
        sheet.report("linear_speed", torque.linear_speed.term, v)
        n = sheet.result("screw_speed", motion.screw_speed, v=v, L=lead)
        return sheet.derive("speed", n, "linear_speed")
    sheet.report("screw_speed", motion.screw_speed.term, n)
    v = sheet.result("linear_speed", torque.linear_speed, L=lead, n=n)
    sheet.derive("linear_speed", v, "speed")
    return n
