"""A ball nut's ratings, its static safety and its speed limit."""

from dataclasses import dataclass
from typing import Annotated

from core.assess.demand import Demand
from core.mechanics import ball_screw, ranges
from core.mechanics.ball_screw import ROLLED_DN_LIMIT, STATIC_SAFETY_WANTED
from core.sheet import Sheet
from core.sheet.checks import Topic, at_least
from core.sheet.inputs import CheckedInputs
from core.threads.screw import Screw
from core.units import DN, FORCE, RATIO
from core.writing.text import Text

STATIC = Topic("static_safety", "Static safety")
BALL_SPEED = Topic("dn", "Ball speed (DN)")


@dataclass(frozen=True, kw_only=True)
class BallNutInputs(CheckedInputs):
    static_rating: Annotated[float | None, ranges.LOAD] = None
    dn_limit: Annotated[float | None, ranges.DN] = None


def rating(sheet: Sheet, screw: Screw, name: str, entered: float | None) -> float | None:
    preset: float | None = getattr(screw.ball, name, None)
    if preset is None:
        return entered
    if entered is None:
        message = "The {}, {}, is one catalogue's figure. Makers differ widely: enter yours."
        sheet.note(Text(message, name.replace("_", " "), FORCE(preset)))
    return sheet.entered_or(name, entered, preset)


def add_ball_nut(sheet: Sheet, inputs: BallNutInputs, screw: Screw, demand: Demand) -> None:
    sheet.section = "Ball nut"
    _check_static_safety(sheet, rating(sheet, screw, "static_rating", inputs.static_rating), demand)
    diameter = screw.pitch_diameter or screw.major_diameter
    if diameter is None or demand.speed is None:
        sheet.check(BALL_SPEED.skipped("Add the speed." if diameter else "Add the major diameter."))
        return
    limit = sheet.entered_or("dn_limit", inputs.dn_limit, ROLLED_DN_LIMIT)
    value = sheet.result("dn", ball_screw.dn, d_2=diameter, n=demand.speed)
    whose = "your limit" if inputs.dn_limit else "THK's limit for rolled screws"
    message = Text("{} against {}, {}.", DN(value), whose, DN(limit))
    sheet.check(
        BALL_SPEED.rated(value / limit, message, lambda: [demand.less_speed(limit / value)])
    )


def _check_static_safety(sheet: Sheet, static_rating: float | None, demand: Demand) -> None:
    if static_rating is None:
        sheet.check(STATIC.skipped("Add the nut's static rating, from its maker."))
        return
    safety = sheet.result(
        "static_safety", ball_screw.static_safety, C_0a=static_rating, F=demand.force
    )
    message = "The static rating is {} times the load; {} is advised, more with shock."
    sheet.check(
        STATIC.rated(
            1 / safety,
            Text(message, RATIO(safety), RATIO(STATIC_SAFETY_WANTED)),
            lambda: (
                at_least(
                    "static_rating", "a static rating", FORCE(demand.force * STATIC_SAFETY_WANTED)
                ),
                demand.less_load(safety / STATIC_SAFETY_WANTED),
            ),
            caution=1 / STATIC_SAFETY_WANTED,
        )
    )
