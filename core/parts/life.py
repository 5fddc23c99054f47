"""The fatigue life of what rolls, over the duty: a ball nut, and a support block."""

from collections.abc import Sequence

from core.mechanics import ball_screw
from core.mechanics.ball_screw import SHORT_LIFE
from core.mechanics.support_units import SupportUnit
from core.parts.ball_nut import BallNutInputs, rolling_speed
from core.parts.duty import LESS_LOAD, LESS_SPEED, Duty
from core.parts.mounting import LARGER_BLOCKS
from core.sheet import Scratch, Sheet
from core.sheet.checks import Check, Status, Topic
from core.sheet.fixes import more
from core.sheet.formula import Term
from core.sheet.unknown import Unknown, lacking
from core.units import FORCE, HOURS, AtMost
from core.writing.text import Text

LIFE = Topic(
    "life", "Ball screw life", "the ball screw wears out too soon",
    "the ball screw lasts under 1000 hours", (*more("dynamic_rating"), *LESS_LOAD, *LESS_SPEED),
    limits=("required_life",), uses=("dynamic_rating", "load_factor"), answers=("required_life",),
)  # fmt: skip
SUPPORT_LIFE = Topic(
    "support_life", "Support block life", "the support block wears out too soon",
    "the support block lasts under 1000 hours", (*LESS_LOAD, *LESS_SPEED), LARGER_BLOCKS,
    by_size=False, answers=("required_life",),
)  # fmt: skip
NO_LOAD = 1e-9
BOTH_FLANKS = 2**0.3  # the rise in load that shortens life as a second, equal flank does
MEAN_LOAD = Term("F_m", "Mean load, worse direction", FORCE)
_UNRECORDED = Scratch()
_OTHER_LIFE = ball_screw.life.named("N_2", "Life in revolutions, other direction")
_BLOCK_LIFE = ball_screw.life.named("N_sup", "Support block life in revolutions", C_a="C_sup")
_BLOCK_HOURS = ball_screw.running_hours.named(
    "t_sup", "Support block life in hours of running", N="N_sup"
)


def check_life(sheet: Sheet, inputs: BallNutInputs, duty: Duty, C_a: float) -> None:
    if duty.is_cycle:
        sheet.check(_over_a_cycle(sheet, inputs, duty, C_a))
    else:
        sheet.check(_steady(sheet, inputs, C_a, duty.force, rolling_speed(duty)))


def _steady(sheet: Sheet, inputs: BallNutInputs, C_a: float, force: float, speed: float) -> Check:
    sheet.section = "Ball screw life"
    turns = sheet.result(
        "life_revolutions", ball_screw.steady_life, C_a=C_a, f_w=inputs.load_factor, F_m=force
    )
    hours = sheet.result("life_hours", ball_screw.running_hours, N=turns, n=speed)
    return _judged(LIFE, inputs, hours, hours)


def _over_a_cycle(sheet: Sheet, inputs: BallNutInputs, duty: Duty, C_a: float) -> Check:
    sheet.section = "Ball screw life: each flank counts only the loads that press on it"
    N_c, t, running = _totals(duty)
    needs, f_w = lacking(N_c, duty.force), inputs.load_factor
    if duty.preload:
        sheet.note(Text("For life, each flank carries the preload too, by HIWIN's rule."))

    def mean(on: Sheet, sign: int) -> float:
        if needs:
            return Unknown(*needs)
        loads = [ball_screw.flank_load(sign * p.force, duty.preload) for p in duty.moving]
        return _add_mean(on, duty, loads)

    by_sign = {sign: mean(_UNRECORDED, sign) or 0.0 for sign in (1, -1)}
    worse = max(by_sign, key=by_sign.__getitem__)
    F_m = sheet.report("mean_load", MEAN_LOAD, mean(sheet, worse))
    if not needs and F_m < NO_LOAD:
        return LIFE.inapplicable(Text("There is no load."))
    turns = sheet.result("life_one_direction", ball_screw.life, C_a=C_a, f_w=f_w, F_m=F_m)
    if by_sign[-worse] < NO_LOAD or not turns:
        sheet.report("life_revolutions", ball_screw.combined_life.term, turns)
    else:
        other = sheet.step(_OTHER_LIFE, C_a=C_a, f_w=f_w, F_m=mean(sheet, -worse))
        turns = sheet.result("life_revolutions", ball_screw.combined_life, N_1=turns, N_2=other)
    hours = sheet.result("life_hours", ball_screw.life_hours, N=turns, N_c=N_c, t=t)
    if needs == ("travel",):
        return _without_travel(inputs, duty, C_a)
    return _judged(LIFE, inputs, hours, hours * running / t)


def _totals(duty: Duty) -> tuple[float, float, float]:
    """Of one cycle: its turns, its time, and the time for which it moves."""
    turns, running = sum(p.turns for p in duty.moving), sum(p.time for p in duty.moving)
    return turns, sum(phase.time for phase in duty.phases), running


def _add_mean(sheet: Sheet, duty: Duty, loads: Sequence[float]) -> float:
    """The cubic mean, weighted by turns."""
    N_c, mean = _totals(duty)[0], 0.0
    for phase, F in zip(duty.moving, loads, strict=True):
        if F and phase.turns:
            step = ball_screw.mean_so_far(phase.name)
            mean = sheet.step(step, F_m=mean, F=F, N_k=phase.turns, N_c=N_c)
    return mean


def _without_travel(inputs: BallNutInputs, duty: Duty, C_a: float) -> Check:
    """It passes if it would at its peak load all the time. A long move bears the steady one."""
    peak = ball_screw.flank_load(duty.force, duty.preload)
    both = BOTH_FLANKS if duty.preload else 1.0  # with a preload, both flanks wear at once
    harshest = _steady(_UNRECORDED, inputs, C_a, both * peak, duty.speed)
    if harshest.status is Status.PASS:
        words = Text("{} That is at its peak load all the time.", harshest.message)
        return harshest._replace(wording=words)
    steady = min(abs(phase.force) for phase in duty.moving if not phase.ramp)
    if steady < NO_LOAD:
        return LIFE.waiting((*lacking(C_a), "travel"))
    check = _steady(_UNRECORDED, inputs, C_a, steady, duty.speed)
    return check.pending(("travel",), "at its lighter steady load, without a pause")


def check_support_life(sheet: Sheet, inputs: BallNutInputs, duty: Duty, block: SupportUnit) -> None:
    """Its bearings carry the load either way. Without a travel, they are judged at the peak."""
    sheet.section = "Support block"
    mean, speed, share = duty.force, duty.speed, 1.0
    N_c, t, running = _totals(duty)
    if N_c and mean:
        mean = _add_mean(_UNRECORDED, duty, [abs(phase.force) for phase in duty.moving])
        speed, share = N_c / running, running / t
    turns = sheet.step(_BLOCK_LIFE, C_a=block.dynamic_rating, f_w=inputs.load_factor, F_m=mean)
    hours = sheet.result("support_life", _BLOCK_HOURS, N=turns, n=speed)
    sheet.check(_judged(SUPPORT_LIFE, inputs, hours / share, hours))


def _judged(topic: Topic, inputs: BallNutInputs, hours: float, running_hours: float) -> Check:
    parts = "screws" if topic is LIFE else "bearings"
    if required := inputs.required_life:
        words = "Nine {} in ten outlast {}. You need {}."
        message = Text(words, parts, AtMost(hours, HOURS), HOURS(required))
        return topic.rated(required / hours, message)
    words = "Nine {} in ten outlast {} of running. With no life required, we advise {}."
    message = Text(words, parts, AtMost(running_hours, HOURS), HOURS(SHORT_LIFE))
    return topic.advised(SHORT_LIFE / running_hours, message)
