"""A ball nut: its ratings, static safety, speed limit and fatigue life."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import ball_screw, ranges
from core.mechanics.ball_screw import ROLLED_DN_LIMIT, SHORT_LIFE, STATIC_SAFETY_WANTED
from core.parts.duty import LESS_LOAD, LESS_SPEED, Demand
from core.parts.handle import FASTEST_HAND
from core.parts.nut_wear import LifeInputs
from core.sheet import Sheet
from core.sheet.checks import Check, Topic
from core.sheet.fixes import less, more
from core.sheet.inputs import Called
from core.threads.screw import Screw
from core.units import DN, FORCE, HOURS, RATIO, AtMost
from core.writing.text import Text

STATIC = Topic(
    "static_safety", "Static safety", "the ball nut is past its static rating",
    "the ball nut is near its static rating", (*more("static_rating"), *LESS_LOAD),
    uses=("static_rating",),
)  # fmt: skip
BALL_SPEED = Topic(
    "dn", "Ball speed (DN)", "the balls run too fast", levers=LESS_SPEED, limits=("dn_limit",)
)
LIFE = Topic(
    "life", "Ball screw life", "the ball screw wears out too soon",
    "the ball screw lasts under 1000 hours", (*more("dynamic_rating"), *LESS_LOAD, *LESS_SPEED),
    limits=("required_life",), uses=("dynamic_rating", "load_factor"),
)  # fmt: skip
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


def add_ball_nut(sheet: Sheet, inputs: BallNutInputs, screw: Screw, demand: Demand) -> Ratings:
    sheet.section = "Ball nut"
    ratings = Ratings(*(_rating(sheet, inputs, screw, name) for name in RATINGS))
    check_static(sheet, ratings.static, demand.force)
    check_preload(sheet, ratings.dynamic, demand.preload)

    diameter = screw.pitch_diameter or screw.major_diameter
    limit = sheet.entered_or("dn_limit", inputs.dn_limit, ROLLED_DN_LIMIT)
    value = sheet.result("dn", ball_screw.dn, d_2=diameter, n=rolling_speed(demand))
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


def rolling_speed(demand: Demand) -> float:
    """By hand, the balls are taken to run as fast as a hand can turn them."""
    return demand.speed or FASTEST_HAND if demand.by_hand else demand.speed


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


def add_steady_life(
    sheet: Sheet, inputs: BallNutInputs, rating: float, force: float, speed: float
) -> Check:
    """At a constant load and speed."""
    sheet.section = "Ball screw life"
    turns = sheet.result(
        "life_revolutions", ball_screw.steady_life, C_a=rating, f_w=inputs.load_factor, F_m=force
    )
    sheet.feeds(turns, *LIFE.uses)
    hours = sheet.result("life_hours", ball_screw.running_hours, N=turns, n=speed)
    return judge_life(inputs, hours, hours)


def judge_life(
    inputs: LifeInputs, hours: float, running_hours: float, topic: Topic = LIFE
) -> Check:
    parts = "screws" if topic is LIFE else "bearings"
    if required := inputs.required_life:
        message = Text(
            "Nine {} in ten outlast {}. You need {}.", parts, AtMost(hours, HOURS), HOURS(required)
        )
        return topic.rated(required / hours, message)
    words = "Nine {} in ten outlast {} of running. With no life required, we advise {}."
    message = Text(words, parts, AtMost(running_hours, HOURS), HOURS(SHORT_LIFE))
    return topic.advised(SHORT_LIFE / running_hours, message)
