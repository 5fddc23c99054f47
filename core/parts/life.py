"""The fatigue life of a ball screw over the cycle."""

from core.machines.axis.cycle import Machine, Move, Phase, six_phases
from core.mechanics import ball_screw
from core.parts.ball_nut import LIFE, add_steady_life, judge_life
from core.parts.duty import Demand
from core.parts.mounting import check_support_life
from core.sheet import Scratch, Sheet
from core.sheet.checks import Check, Status
from core.sheet.unknown import Unknown, lacking
from core.writing.text import Text

NO_LOAD = 1e-9
BOTH_FLANKS = 2**0.3  # the rise in load that shortens life as a second, equal flank does
_UNRECORDED = Scratch()

_back_mean = ball_screw.move_mean_load.named(
    "F_back", "Cubic mean load over the move back", F_1="F_4", F_2="F_5", F_3="F_6"
)
_other_mean = ball_screw.mean_load.named("F_m_2", "Mean load, other direction")
_other_life = ball_screw.life.named("N_2", "Life in revolutions, other direction", F_m="F_m_2")
_BOTH = ball_screw.combined_life.term


def add_life(
    sheet: Sheet,
    machine: Machine,
    move: Move,
    phases: tuple[Phase, ...],
    demand: Demand,
    C_a: float,
    t: float,
) -> Check:
    """`t` is the cycle's time."""
    inputs, L, x = machine.inputs, machine.lead, machine.inputs.need("travel")
    sheet.section = "Ball screw life: each flank counts only the loads that press on it"
    x_a = sheet.step(ball_screw.ramp_distance, L=L, n=move.screw_speed, t_a=move.ramp_time)
    needs, preload = lacking(x, x_a, demand.force), inputs.preload or 0.0
    if preload:
        sheet.note(Text("For life, each flank carries the preload too, by HIWIN's rule."))

    def means(on: Sheet, sign: int) -> dict[str, float]:
        if needs:
            return {"F_out": Unknown(*needs), "F_back": Unknown(*needs)}
        F = [
            ball_screw.flank_load(sign * phase.force / inputs.screws, preload)
            for phase in six_phases(phases)
        ]
        return {
            "F_out": on.step(ball_screw.move_mean_load, F_1=F[0], F_2=F[1], F_3=F[2], x_a=x_a, x=x),
            "F_back": on.step(_back_mean, F_1=F[3], F_2=F[4], F_3=F[5], x_a=x_a, x=x),
        }

    by_sign = {sign: ball_screw.mean_load(**means(_UNRECORDED, sign)) or 0.0 for sign in (1, -1)}
    worse, f_w = max(by_sign, key=by_sign.__getitem__), inputs.load_factor
    F_m = sheet.result("mean_load", ball_screw.mean_load, **means(sheet, worse))
    if not needs and F_m < NO_LOAD:
        return LIFE.inapplicable(Text("There is no load."))
    turns = sheet.result("life_one_direction", ball_screw.life, C_a=C_a, f_w=f_w, F_m=F_m)
    if by_sign[-worse] < NO_LOAD or not turns:
        sheet.report("life_revolutions", _BOTH, turns)
    else:
        F_m = sheet.step(_other_mean, **means(sheet, -worse))
        other = sheet.step(_other_life, C_a=C_a, f_w=f_w, F_m=F_m)
        turns = sheet.result("life_revolutions", ball_screw.combined_life, N_1=turns, N_2=other)
    hours = sheet.result("life_hours", ball_screw.life_hours, N=turns, L=L, x=x, t=t)
    if needs == ("travel",):
        return _without_travel(machine, phases, demand, C_a)
    return judge_life(inputs, hours, hours * (t - 2 * (inputs.dwell_time or 0.0)) / t)


def _without_travel(
    machine: Machine, phases: tuple[Phase, ...], demand: Demand, C_a: float
) -> Check:
    """It passes if it would at its peak load all the time. A long move bears the steady one."""
    inputs = machine.inputs
    peak = ball_screw.flank_load(demand.force, inputs.preload or 0.0)
    # With a preload, both flanks wear at once.
    both = BOTH_FLANKS if inputs.preload else 1.0
    harshest = add_steady_life(_UNRECORDED, inputs, C_a, both * peak, demand.speed)
    if harshest.status is Status.PASS:
        return harshest._replace(
            wording=Text("{} That is at its peak load all the time.", harshest.message)
        )
    steady = min(abs(phase.force) for phase in phases if not phase.is_ramp) / inputs.screws
    if steady < NO_LOAD:
        return LIFE.waiting((*lacking(C_a), "travel"))
    check = add_steady_life(_UNRECORDED, inputs, C_a, steady, demand.speed)
    return check.pending(("travel",), "at its lighter steady load, without a pause")


def add_support_life(
    sheet: Sheet, machine: Machine, move: Move, phases: tuple[Phase, ...], demand: Demand, t: float
) -> None:
    """Its bearings carry the load either way. Without a travel, they are judged at the peak."""
    inputs, x = machine.inputs, machine.inputs.travel
    if inputs.block is None:
        return
    mean, speed, running = demand.force, demand.speed, 1.0
    if x and t and mean:
        x_a = ball_screw.ramp_distance(L=machine.lead, n=move.screw_speed, t_a=move.ramp_time)
        F = [abs(phase.force) / inputs.screws for phase in six_phases(phases)]
        out, back = (
            ball_screw.move_mean_load(F_1=F[n], F_2=F[n + 1], F_3=F[n + 2], x_a=x_a, x=x)
            for n in (0, 3)
        )
        moving = t - 2 * (inputs.dwell_time or 0.0)
        mean = ball_screw.mean_load(F_out=out, F_back=back)
        speed, running = 2 * x / machine.lead / moving, moving / t
    check_support_life(sheet, inputs, inputs.block, mean, inputs.load_factor, speed, running)
