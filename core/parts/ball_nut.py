"""A ball nut: its ratings, static safety and speed limit."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import ball_screw, ranges
from core.mechanics.ball_screw import ROLLED_DN_LIMIT, STATIC_SAFETY_WANTED
from core.parts.duty import LESS_LOAD, LESS_SPEED, Duty
from core.parts.handle import FASTEST_HAND
from core.parts.nut_wear import LifeInputs
from core.sheet import Sheet
from core.sheet.checks import Topic
from core.sheet.fixes import less, more
from core.sheet.inputs import Called
from core.threads.screw import Screw
from core.units import DN, FORCE, RATIO, AtMost
from core.writing.text import Text

STATIC = Topic(
    "static_safety", "Static safety", "the ball nut is past its static rating",
    "the ball nut is near its static rating", (*more("static_rating"), *LESS_LOAD),
    uses=("static_rating",),
)  # fmt: skip
BALL_SPEED = Topic(
    "dn", "Ball speed (DN)", "the balls run too fast", levers=LESS_SPEED, limits=("dn_limit",)
)
PRELOAD = Topic(
    "preload", "Preload", warning="the preload is too heavy for the nut",
    levers=less("preload"), essential=False,
)  # fmt: skip
HEAVIEST_PRELOAD = 0.1  # of the dynamic rating, by THK
RATINGS = ("static_rating", "dynamic_rating")


@dataclass(frozen=True, kw_only=True)
class BallNutInputs(LifeInputs):
    static_rating: Annotated[float | None, ranges.LOAD] = None
    dynamic_rating: Annotated[float | None, ranges.LOAD] = None
    load_factor: Annotated[float, ranges.FACTOR] = 1.0
    dn_limit: Annotated[float | None, ranges.DN, Called("ball speed limit (DN)")] = None


class Ratings(NamedTuple):
    static: float
    dynamic: float


def add_ball_nut(sheet: Sheet, inputs: BallNutInputs, screw: Screw, duty: Duty) -> Ratings:
    sheet.section = "Ball nut"
    ratings = Ratings(*(_rating(sheet, inputs, screw, name) for name in RATINGS))
    check_static(sheet, ratings.static, duty.force)
    check_preload(sheet, ratings.dynamic, duty.preload)

    diameter = screw.pitch_diameter or screw.major_diameter
    limit = sheet.entered_or("dn_limit", inputs.dn_limit, ROLLED_DN_LIMIT)
    value = sheet.result("dn", ball_screw.dn, d_2=diameter, n=rolling_speed(duty))
    whose = "your limit" if inputs.dn_limit else "THK's limit for rolled screws"
    sheet.check(
        BALL_SPEED.rated(
            value / limit,
            Text("Diameter × speed is {}, against {}, {}.", DN(value), whose, DN(limit)),
        )
    )
    return ratings


def check_static(sheet: Sheet, rating: float, force: float) -> None:
    safety = sheet.result("static_safety", ball_screw.static_safety, C_0a=rating, F=force)
    words = "The static rating is {} times the load; {} is advised, more with shock."
    message = Text(words, RATIO(safety), RATIO(STATIC_SAFETY_WANTED))
    sheet.check(STATIC.rated(1 / safety, message, caution=1 / STATIC_SAFETY_WANTED))


def check_preload(sheet: Sheet, dynamic_rating: float, preload: float) -> None:
    if preload and (most := HEAVIEST_PRELOAD * dynamic_rating):
        words = "It is {}; THK advises at most {}, a tenth of the dynamic rating."
        sheet.check(
            PRELOAD.advised(preload / most, Text(words, FORCE(preload), AtMost(most, FORCE)))
        )


def rolling_speed(duty: Duty) -> float:
    """By hand, the balls are taken to run as fast as a hand can turn them."""
    return duty.speed or FASTEST_HAND if duty.by_hand else duty.speed


def _rating(sheet: Sheet, inputs: BallNutInputs, screw: Screw, name: str) -> float:
    entered, preset = inputs.need(name), getattr(screw.ball, name, None)
    if entered or preset is None:
        return entered
    message = "The {}, {}, is one catalogue's figure. Makers differ widely: enter yours."
    maker = screw.ball.maker if screw.ball else ""
    if maker:
        message = "The {}, {}, is from an older catalogue of {}'s. Check it against today's."
    sheet.note(Text(message, inputs.noun(name), FORCE(preset), maker))
    return sheet.entered_or(name, None, preset)
