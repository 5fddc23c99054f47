"""The fatigue life of a ball screw over the cycle."""

from math import cbrt

from core.assess.ball_nut import rating
from core.assess.cycle import Machine, Move, Phase, six_phases
from core.mechanics import ball_screw
from core.sheet import Scratch, Sheet
from core.sheet.checks import Status, Topic, at_least
from core.threads.screw import Screw
from core.units import FORCE, HOURS
from core.writing.text import Text

LIFE = Topic("life", "Ball screw life")
NO_LOAD = 1e-9

_back_mean = ball_screw.move_mean_load.named(
    "F_back", "Cubic mean load over the move back", F_1="F_4", F_2="F_5", F_3="F_6"
)
_other_mean = ball_screw.mean_load.named("F_m_2", "Mean load, other direction")
_other_life = ball_screw.life.named("N_2", "Life in revolutions, other direction", F_m="F_m_2")
_BOTH = ball_screw.combined_life.term


def add_life(
    sheet: Sheet, machine: Machine, screw: Screw, move: Move, phases: tuple[Phase, ...]
) -> None:
    inputs = machine.inputs
    C_a, x = rating(sheet, screw, "dynamic_rating", inputs.dynamic_rating), inputs.travel
    if x is None:
        sheet.check(LIFE.skipped("Add the travel."))
        return
    sheet.section = "Ball screw life: each flank counts only the loads that press on it"
    x_a = sheet.step(ball_screw.ramp_distance, L=screw.lead, n=move.screw_speed, t_a=move.ramp_time)

    def means(on: Sheet, sign: int) -> dict[str, float]:
        F = [max(sign * phase.force, 0.0) / inputs.screws for phase in six_phases(phases)]
        return {
            "F_out": on.step(ball_screw.move_mean_load, F_1=F[0], F_2=F[1], F_3=F[2], x_a=x_a, x=x),
            "F_back": on.step(_back_mean, F_1=F[3], F_2=F[4], F_3=F[5], x_a=x_a, x=x),
        }

    by_sign = {sign: ball_screw.mean_load(**means(Scratch(), sign)) for sign in (1, -1)}
    worse = max(by_sign, key=by_sign.__getitem__)
    F_m = sheet.result("mean_load", ball_screw.mean_load, **means(sheet, worse))
    if C_a is None or F_m < NO_LOAD:
        sheet.check(
            LIFE.skipped("Add the nut's dynamic rating." if C_a is None else "There is no load.")
        )
        return
    f_w = inputs.load_factor
    turns = sheet.result("life_one_direction", ball_screw.life, C_a=C_a, f_w=f_w, F_m=F_m)
    if by_sign[-worse] < NO_LOAD:
        sheet.report("life_revolutions", _BOTH, turns)
    else:
        F_m = sheet.step(_other_mean, **means(sheet, -worse))
        other = sheet.step(_other_life, C_a=C_a, f_w=f_w, F_m=F_m)
        turns = sheet.result("life_revolutions", ball_screw.combined_life, N_1=turns, N_2=other)
    t = sheet.values["cycle_time"].value
    life = sheet.result("life_hours", ball_screw.life_hours, N=turns, L=screw.lead, x=x, t=t)

    estimate = Text("Nine screws in ten outlast {}.", HOURS(life))
    if inputs.required_life is None:
        sheet.check(LIFE.judged(Status.NOT_CHECKED, Text("{} Add the life required.", estimate)))
        return
    used = inputs.required_life / life
    stronger = at_least("dynamic_rating", "a dynamic rating", FORCE(C_a * cbrt(used)))
    message = Text("{} You need {}.", estimate, HOURS(inputs.required_life))
    sheet.check(LIFE.rated(used, message, lambda: [stronger]))
