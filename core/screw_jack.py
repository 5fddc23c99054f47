"""The motor or handwheel for one geared jack, or for several on one drive."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, NamedTuple

from core.errors import InputError
from core.mechanics import jacks, motion, ranges, torque
from core.mechanics.materials import is_steel
from core.parts.ball_nut import add_steady_life, rolling_speed
from core.parts.collar import Collar, CollarInputs, resolve_collar, without_collar
from core.parts.duty import LESS_LOAD, Demand
from core.parts.handle import HandleInputs, add_pull, check_pull, pull_named
from core.parts.hard_stop import add_jack_holding
from core.parts.machine import Checked, DrivenScrewInputs, check_screw
from core.parts.motor import add_available_torque, against_figure, check_stall, full_torque
from core.parts.nut_wear import StrokeInputs
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import Shaft, doubt_stroke, resolve_material
from core.parts.thread_drive import Drive, add_own_drive
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.fixes import less, more
from core.sheet.inputs import Called, InPlaceOf
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE, FRACTION, RATIO
from core.writing.text import Text

GEAR_LOSSES = Topic("gear_losses", "Losses in the gear")
CAPACITY = Topic(
    "capacity", "Jack's rated load", "the jack is past its rated load",
    levers=(*more("rated_load"), *LESS_LOAD), by_size=False,
    essential=False, limits=("rated_load",),
)  # fmt: skip
DUTY = Topic(
    "duty", "Duty", warning="the jack may overheat on this duty",
    levers=less("duty_cycle"), by_size=False, essential=False,
)  # fmt: skip

_THREAD_TORQUE = torque.driving_torque.named("T_t", "Thread torque", F="F_j")
_COLLAR_TORQUE = torque.collar_torque.named("T_c", "Collar torque", F="F_j")
_SCREW_TORQUE = torque.raise_torque.named("T_s", "Torque at the screw", T_R_t="T_t")
_INPUT_SPEED = motion.motor_speed.named("n_in", "Input speed")
_INPUT_POWER = torque.power.named("W_in", "Input power, each jack", T="T_in", n="n_in")
_TOTAL_POWER = torque.power.named("W_all", "Drive power, all jacks", T="T_all", n="n_in")
_PULL = pull_named("F_h", "Handle force, one jack", "T_in")
_TOTAL_PULL = pull_named("F_h_all", "Handle force, all jacks", "T_all")
_STALL = torque.stall_thrust.named("F_stall", "Thrust of one jack at a hard stop", T_m="T_s")
_SPEED = Called("speed", unless=("input_speed",))


@dataclass(frozen=True, kw_only=True)
class Inputs(DrivenScrewInputs, CollarInputs, StrokeInputs, HandleInputs):
    USUAL_BUCKLING_FACTOR: ClassVar[float] = jacks.JACK_BUCKLING_FACTOR

    load: Annotated[
        float | None, ranges.LOAD, Called("load", "Enter the load on all the jacks.")
    ] = None
    jacks: Annotated[int, ranges.JACKS, Called("number of jacks")] = 1
    sharing_factor: Annotated[float | None, ranges.SHARING] = None
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    rated_load: Annotated[float | None, ranges.LOAD] = None
    gear_ratio: Annotated[float | None, ranges.GEAR_RATIO] = (
        None  # input turns for one of the screw
    )
    gear_efficiency: Annotated[float | None, ranges.EFFICIENCY] = None
    idle_torque: Annotated[float | None, ranges.EXTRA_TORQUE] = None
    line_efficiency: Annotated[
        float | None, ranges.EFFICIENCY, Called("drive line's efficiency")
    ] = None
    linear_speed: Annotated[float | None, ranges.SPEED, _SPEED] = None
    input_speed: Annotated[float | None, ranges.ROTATION, InPlaceOf("linear_speed")] = None

    @property
    def ratio(self) -> float:
        return self.gear_ratio or 1.0

    @property
    def has_drive_line(self) -> bool:
        return self.jacks > 1 or bool(self.line_efficiency)


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    collar: Collar
    shaft: Shaft
    demand: Demand


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    screw = resolve_screw(sheet, inputs)
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    drive = add_own_drive(sheet, inputs, screw, is_steel(inputs.material), inputs.gear_efficiency)
    if inputs.efficiency:
        collar = without_collar(sheet, "the jack's efficiency includes it")
    else:
        collar = resolve_collar(sheet, inputs, screw)

    load = _add_jack_load(sheet, inputs)
    each, total = _add_torques(sheet, inputs, screw, drive, collar, load)
    input_speed, screw_speed = _add_speeds(sheet, inputs, screw)
    sheet.result("input_power", _INPUT_POWER, T=each, n=input_speed)
    sheet.result("total_power", _TOTAL_POWER, T=total, n=input_speed)
    pull = add_pull(sheet, inputs, "handle_force", _PULL, each)
    if inputs.has_drive_line:
        pull = add_pull(sheet, inputs, "total_handle_force", _TOTAL_PULL, total)
    check_pull(sheet, inputs, pull)
    own = None if inputs.efficiency and not (drive.contact or screw.ball) else drive
    add_jack_holding(sheet, inputs, own, load * inputs.jacks, screw.lead, inputs.ratio)

    by_hand = inputs.is_by_hand(input_speed)
    sheet.required = (_headline(inputs, by_hand),)
    powered = not by_hand and bool(inputs.has_motor or inputs.linear_speed or inputs.input_speed)
    demand = Demand(load, inputs.compression_of(load), screw_speed, by_hand, powered)
    checked = check_screw(sheet, inputs, screw, material, drive, demand, inputs.need("stroke"))
    if checked.ratings:
        sheet.check(
            add_steady_life(sheet, inputs, checked.ratings.dynamic, load, rolling_speed(demand))
        )
    doubt_stroke(sheet, "stroke", inputs.stroke, length=inputs.length)
    _add_stroke(sheet, inputs, screw, demand)
    _add_motor(sheet, inputs, screw, drive, checked, total, input_speed)
    return Model(inputs, screw, collar, checked.shaft, demand)


def _headline(inputs: Inputs, by_hand: bool) -> str:
    if by_hand:
        return "total_handle_force" if inputs.has_drive_line else "handle_force"
    return "total_torque" if inputs.has_drive_line else "input_torque"


def _add_jack_load(sheet: Sheet, inputs: Inputs) -> float:
    sheet.section = "Load"
    f_d = sheet.entered_or(
        "sharing_factor", inputs.sharing_factor, jacks.SHARING_FACTORS[int(inputs.jacks) - 1]
    )
    if inputs.jacks > 1 and inputs.sharing_factor is None:
        message = (
            "Jacks never share a load evenly: each is sized with Tsubaki's factor of {}. For a "
            "load well off centre, enter a lower one."
        )
        sheet.assume(Text("a centred load, shared at {}", RATIO(f_d)), Text(message, RATIO(f_d)))
    if inputs.service_factor == 1:
        advice = (
            "No service factor. Tsubaki advises 1 to 1.3 when smooth, and up to 3 with heavy shock."
        )
        sheet.assume(Text("no service factor"), Text(advice))
    load = sheet.result(
        "jack_load", jacks.jack_load,
        F=inputs.need("load"), K_s=inputs.service_factor, N_j=inputs.jacks, f_d=f_d,
    )  # fmt: skip
    sheet.feeds(load, "service_factor", "sharing_factor")
    rating = inputs.need("rated_load")
    message_on_rating = Text("Carries {}; it is rated at {}.", FORCE(load), FORCE(rating))
    sheet.check(CAPACITY.rated(load / rating, message_on_rating))
    return load


def _add_torques(
    sheet: Sheet, inputs: Inputs, screw: Screw, drive: Drive, collar: Collar, F: float
) -> tuple[float, float]:
    """At one jack's input, and at the drive of all."""
    sheet.section = "Torque"
    L, i, T_0 = (
        screw.lead,
        sheet.entered_or("gear_ratio", inputs.gear_ratio, 1.0),
        inputs.idle_torque or 0.0,
    )
    if inputs.gear_ratio is None:
        sheet.assume(Text("no gear"))
    if inputs.efficiency:
        sheet.set_aside("the jack's efficiency includes it", "gear_efficiency")
        each = sheet.result(
            "input_torque", jacks.input_torque, F_j=F, L=L, i=i, eta=inputs.efficiency, T_0=T_0
        )
    else:
        T_t = sheet.result("thread_raise_torque", _THREAD_TORQUE, F=F, L=L, eta=drive.efficiency)
        T_c = sheet.result(
            "collar_torque", _COLLAR_TORQUE, F=F, mu_c=collar.friction.high, d_c=collar.diameter
        )
        T_s = sheet.result("screw_torque", _SCREW_TORQUE, T_R_t=T_t, T_c=T_c)
        sheet.feeds(T_c, *CollarInputs.defaults())
        eta_g = inputs.gear_efficiency or 1.0
        each = sheet.result(
            "input_torque", jacks.geared_input_torque, T_s=T_s, i=i, eta_g=eta_g, T_0=T_0
        )
        if i != 1 and inputs.gear_efficiency is None:
            sheet.assume(Text("a gear that loses nothing"))
            lead_in = Text(
                "A worm can lose a third of the torque or more, so the true figure is higher."
            )
            sheet.check(GEAR_LOSSES.waiting(("gear_efficiency",), lead_in))
    sheet.feeds(each, "idle_torque", "gear_efficiency", "line_efficiency")
    efficiency = sheet.result("total_efficiency", jacks.jack_efficiency, F_j=F, L=L, i=i, T_in=each)
    sheet.derived.pop("efficiency", None)  # the screw's own, which is not what that field takes
    sheet.entered_or("efficiency", inputs.efficiency, efficiency)
    if inputs.jacks > 1 and inputs.line_efficiency is None:
        sheet.assume(Text("no losses in shafts and bevel boxes"))
    eta_line = inputs.line_efficiency or 1.0
    return each, sheet.result(
        "total_torque", jacks.total_torque, N_j=inputs.jacks, T_in=each, eta_line=eta_line
    )


def _add_speeds(sheet: Sheet, inputs: Inputs, screw: Screw) -> tuple[float, float]:
    """Of the input and of the screw."""
    sheet.section = "Speed, power and handle"
    if inputs.input_speed and inputs.linear_speed:
        raise InputError("input_speed", "Clear the lifting speed to use this instead.")
    if n_in := inputs.input_speed:
        sheet.report("input_speed", _INPUT_SPEED.term, n_in)
        n = sheet.result("screw_speed", jacks.geared_screw_speed, n_in=n_in, i=inputs.ratio)
        v = sheet.result("linear_speed", torque.linear_speed, L=screw.lead, n=n)
        sheet.entered_or("linear_speed", None, v)
        return n_in, n
    v = sheet.report("linear_speed", torque.linear_speed.term, inputs.need("linear_speed"))
    n = sheet.result("screw_speed", motion.screw_speed, v=v, L=screw.lead)
    n_in = sheet.result("input_speed", _INPUT_SPEED, n=n, i=inputs.ratio)
    return sheet.entered_or("input_speed", None, n_in), n


def _add_stroke(sheet: Sheet, inputs: Inputs, screw: Screw, demand: Demand) -> None:
    sheet.section = "Stroke and duty"
    x, L = inputs.need("stroke"), screw.lead
    sheet.feeds(sheet.result("input_turns", jacks.input_turns, i=inputs.ratio, x=x, L=L), "stroke")
    time = sheet.result("stroke_time", jacks.stroke_time, x=x, v=demand.speed * L)
    allowed, duty = jacks.BALL_DUTY if screw.ball else jacks.SLIDING_DUTY, inputs.need("duty_cycle")
    sheet.result("strokes_per_hour", jacks.strokes_per_hour, D=min(duty or 1, allowed), t_x=time)
    sheet.counts("stroke")
    if demand.by_hand:
        sheet.check(DUTY.inapplicable(Text("Does not apply at hand speeds.")))
        return
    sheet.counts("duty_cycle")
    sheet.feeds(0.0, "duty_cycle")
    words = "Runs {} of the time; jack makers allow about {} at full power, for the gearbox's heat."
    sheet.check(DUTY.advised(duty / allowed, Text(words, FRACTION(duty), FRACTION(allowed))))


def _add_motor(
    sheet: Sheet,
    inputs: Inputs,
    screw: Screw,
    drive: Drive,
    checked: Checked,
    needed: float,
    speed: float,
) -> None:
    sheet.section = "Motor"
    check = against_figure(inputs, needed, add_available_torque(sheet, inputs, speed), speed)
    if inputs.jacks > 1 and inputs.line_efficiency is None:
        check = check.doubted(
            "the motor's load is understated", "The true figure is higher.", ("line_efficiency",)
        )
    sheet.check(check)
    if inputs.handle_length:  # with a motor, the jack is no longer judged at hand speeds
        sheet.feeds(0.0, "motor_power")
    full = full_torque(inputs, speed)
    eta_g = (inputs.line_efficiency or 1.0) * (
        1.0 if inputs.efficiency else inputs.gear_efficiency or 1.0
    )
    # On a common shaft, the jack that meets its stop first takes all of the motor's torque.
    T_s = sheet.step(motion.torque_per_screw, T_m=full, i=inputs.ratio, eta_g=eta_g, N_s=1)
    eta = inputs.efficiency or drive.best_efficiency
    thrust = sheet.result("stall_thrust", _STALL, T_m=T_s, L=screw.lead, eta_max=eta)
    sheet.feeds(thrust, "motor_torque")
    if full:
        static = checked.ratings.static if checked.ratings else None
        check_stall(
            sheet,
            thrust,
            checked.limits,
            checked.yielding,
            static,
            ("the jack is rated at", inputs.rated_load),
        )
