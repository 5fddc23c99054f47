"""The full design check of a jack, vise or press."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from core import ranges
from core.assess.collar import Collar, CollarInputs, resolve_collar
from core.assess.contact import NEEDS_FRICTION, Contact, add_contact, add_lead_angle
from core.assess.demand import NEEDS_LOAD, Demand, Scaled
from core.assess.holding import HOLDING, finer_lead, thread_holding
from core.assess.nut import WearInputs, add_nut, add_pv, add_wear, threads_in
from core.assess.shaft import Shaft, ShaftInputs, add_shaft, resolve_material
from core.assess.strength import Margin, add_body_stress, add_thread_strength
from core.checks import Status, at_most
from core.errors import InputError
from core.formula import Term
from core.inputs import Need, OneOf
from core.mechanics import torque
from core.sheet import Result, Sheet
from core.text import Text
from core.threads.geometry import resolve_screw
from core.threads.screw import NEEDS_DIAMETER, NEEDS_LEAD, Screw, ScrewInputs
from core.units import FORCE, ROTATION, TORQUE

UNKNOWNS = {"torque": "Torque, from a load", "load": "Load, from an effort"}
BODY_TORQUES = {"thread": "Thread torque", "total": "Thread and collar"}
LOAD = Term("F", "Load", FORCE)

_LOW, _HIGH = " at low friction", " at high friction"
_load_at_low = torque.load_from_torque.named(
    "F_high", "Load raised" + _LOW, mu_e="mu_e_low", mu_c="mu_c_low"
)
_collar_at_low = torque.collar_torque.named("T_c_low", "Collar torque" + _LOW, mu_c="mu_c_low")
_thread_raise_at_low = torque.thread_raise_torque.named(
    "T_R_t_low", "Thread torque to raise" + _LOW, mu_e="mu_e_low"
)
_raise_at_low = torque.raise_torque.named(
    "T_R_low", "Torque to raise" + _LOW, T_R_t="T_R_t_low", T_c="T_c_low"
)
_thread_lower_at_low = torque.thread_lower_torque.named(
    "T_L_t", "Thread torque to lower" + _LOW, mu_e="mu_e_low"
)
_lower_at_low = torque.lower_torque.named("T_L", "Torque to lower" + _LOW, T_c="T_c_low")
_thread_lower_at_high = torque.thread_lower_torque.named(
    "T_L_t_high", "Thread torque to lower" + _HIGH
)
_lower_at_high = torque.lower_torque.named(
    "T_L_high", "Torque to lower" + _HIGH, T_L_t="T_L_t_high"
)
_handle_to_lower = torque.handle_force.named("F_h_L", "Handle force to lower", T_R="T_L")


@dataclass(frozen=True, kw_only=True)
class Inputs(ScrewInputs, WearInputs, CollarInputs, ShaftInputs):
    solve_for: Annotated[str, OneOf(UNKNOWNS)] = "torque"
    load: Annotated[float | None, ranges.LOAD] = None
    torque: Annotated[float | None, ranges.TORQUE] = None
    handle_force: Annotated[float | None, ranges.HAND_FORCE] = None
    handle_length: Annotated[float | None, ranges.SPAN] = None
    speed: Annotated[float | None, ranges.ROTATION] = None
    must_hold: Annotated[str | None, ranges.YES_OR_NO] = None
    body_torque: Annotated[str, OneOf(BODY_TORQUES)] = "thread"
    required_safety_factor: Annotated[float | None, ranges.FACTOR] = None

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        if given.get("solve_for") != "load":
            yield NEEDS_LOAD
        elif "handle_force" in given:
            yield Need("handle_length", "Enter the handle length too.", ("torque",))
        else:
            yield Need("torque", "Enter the torque, or a hand force and handle length.")
        yield NEEDS_LEAD
        yield NEEDS_DIAMETER
        yield Need("thread", "Choose the thread form, or name a screw.", ("screw", "flank_angle"))
        yield NEEDS_FRICTION


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    contact: Contact
    collar: Collar
    shaft: Shaft | None
    demand: Demand


class Torques(NamedTuple):
    to_raise: float
    to_lower: float  # at the low end of friction: negative when the load drives the screw
    hardest_to_lower: float


def calculate(inputs: Inputs) -> Result[Model]:
    sheet = Sheet(inputs)
    screw = resolve_screw(sheet, inputs)
    if screw.ball:
        raise InputError(
            "screw", "A ball screw does not slide: use the lead screw torque calculator."
        )
    material = resolve_material(sheet, inputs)
    contact = add_contact(sheet, inputs, screw, add_lead_angle(sheet, screw))
    sheet.result("best_lead_angle", torque.best_lead_angle, phi=contact.angle.high)
    collar = resolve_collar(sheet, inputs)
    if collar.diameter > 4 * contact.pitch_diameter:
        name = inputs.first_entered("collar_diameter", "collar_outer_diameter")
        sheet.warn(Text("Very large for this screw: is it the right collar?"), name)

    sheet.section = "Torque"
    load, less_load = _add_load(sheet, inputs, screw, contact, collar)
    # Where an effort sets the load, the parts must bear the most that it can give.
    is_slippery = "load_high" in sheet.values
    demand = Demand(
        sheet.values["load_high" if is_slippery else "load"].value,
        inputs.speed,
        less_load,
        lambda factor: at_most("speed", "a speed", ROTATION((inputs.speed or 0) * factor)),
    )
    torques = _add_torques(sheet, load, demand.force, screw, contact, collar)
    _check_holding(sheet, inputs, contact, torques.to_lower)
    _add_effort(sheet, inputs, load, screw, torques)

    def twist(growth: float) -> float:
        end = 0 if is_slippery else 1  # of the friction ranges
        F, d_2 = demand.force, contact.pitch_diameter + growth
        thread = torque.thread_raise_torque(F=F, d_2=d_2, L=screw.lead, mu_e=contact.effective[end])
        if inputs.body_torque == "thread":
            return thread
        return thread + torque.collar_torque(F=F, mu_c=collar.friction[end], d_c=collar.diameter)

    margin = Margin(inputs.required_safety_factor)
    body = add_body_stress(sheet, screw, material.yield_strength, demand, twist, margin)
    shaft = add_shaft(sheet, inputs, screw, material, demand)
    nut = add_nut(sheet, inputs, screw, demand)
    add_pv(sheet, inputs, nut, demand)
    add_wear(sheet, inputs, screw, nut, demand)
    threads = threads_in(sheet, inputs, nut, material.yield_strength)
    add_thread_strength(sheet, screw, body, threads, demand, margin)
    return sheet.finish(Model(inputs, screw, contact, collar, shaft, demand))


def _add_load(
    sheet: Sheet, inputs: Inputs, screw: Screw, contact: Contact, collar: Collar
) -> tuple[float, Scaled]:
    load, applied, hand = inputs.load or 0.0, inputs.torque or 0.0, inputs.handle_force or 0.0
    if inputs.solve_for == "torque":
        sheet.report("load", LOAD, load)
        return load, lambda factor: at_most("load", "a load", FORCE(load * factor))
    if applied and hand:
        raise InputError("handle_force", "Give a torque or a hand force, not both.")
    if hand:
        applied = sheet.step(torque.handle_torque, F_h=hand, R=inputs.handle_length or 0.0)
        sheet.derived["torque"] = (applied,)
    known = {"T": applied, "d_2": contact.pitch_diameter, "L": screw.lead, "d_c": collar.diameter}
    load = sheet.result(
        "load",
        torque.load_from_torque,
        mu_e=contact.effective.high,
        mu_c=collar.friction.high,
        **known,
    )
    if contact.friction.is_range or collar.friction.is_range:
        most = sheet.result(
            "load_high", _load_at_low, mu_e=contact.effective.low, mu_c=collar.friction.low, **known
        )
        message = (
            "At low friction the same effort gives {}: the checks and the brake use that load."
        )
        sheet.note(Text(message, FORCE(most)))
    if hand:
        return load, lambda factor: at_most("handle_force", "a hand force", FORCE(hand * factor))
    return load, lambda factor: at_most("torque", "a torque", TORQUE(applied * factor))


def _add_torques(
    sheet: Sheet, F: float, F_low: float, screw: Screw, contact: Contact, collar: Collar
) -> Torques:
    """`F_low` is the load at the low end of friction, which is greater where an effort sets it."""
    thread = {"F": F, "d_2": contact.pitch_diameter, "L": screw.lead}
    (mu_e_low, mu_e), (mu_c_low, mu_c), d_c = contact.effective, collar.friction, collar.diameter
    T_R_t = sheet.result("thread_raise_torque", torque.thread_raise_torque, mu_e=mu_e, **thread)
    T_c = sheet.result("collar_torque", torque.collar_torque, F=F, mu_c=mu_c, d_c=d_c)
    T_R = sheet.result("raise_torque", torque.raise_torque, T_R_t=T_R_t, T_c=T_c)
    sheet.result(
        "total_efficiency", torque.total_efficiency, eta=contact.efficiency, T_R_t=T_R_t, T_R=T_R
    )
    if not (contact.friction.is_range or collar.friction.is_range):
        T_L_t = sheet.result("thread_lower_torque", torque.thread_lower_torque, mu_e=mu_e, **thread)
        T_L = sheet.result("lower_torque", torque.lower_torque, T_L_t=T_L_t, T_c=T_c)
        return Torques(T_R, T_L, T_L)

    T_L_t = sheet.step(_thread_lower_at_high, mu_e=mu_e, **thread)
    hardest = sheet.result("lower_torque_high", _lower_at_high, T_L_t=T_L_t, T_c=T_c)
    sheet.section = "Torque at the low end of friction"
    thread["F"] = F_low
    T_c_low = sheet.result("collar_torque_low", _collar_at_low, F=F_low, mu_c=mu_c_low, d_c=d_c)
    T_R_t_low = sheet.step(_thread_raise_at_low, mu_e=mu_e_low, **thread)
    sheet.result("raise_torque_low", _raise_at_low, T_R_t=T_R_t_low, T_c=T_c_low)
    T_L_t = sheet.result("thread_lower_torque", _thread_lower_at_low, mu_e=mu_e_low, **thread)
    T_L = sheet.result("lower_torque", _lower_at_low, T_L_t=T_L_t, T_c=T_c_low)
    return Torques(T_R, T_L, hardest)


def _check_holding(sheet: Sheet, inputs: Inputs, contact: Contact, to_lower: float) -> None:
    sheet.section = "Holding"
    brake = sheet.result("backdrive_torque", torque.brake_torque, T_L=to_lower)
    holds = to_lower > 0
    by_collar = holds and not contact.self_locking
    sheet.flag("holds_load", "Holds the load", holds, "Yes, by the collar" if by_collar else "")
    if by_collar:
        message = "The thread back-drives. Only collar friction holds the load, with {} to spare."
        status = Status.NOT_CHECKED if inputs.must_hold == "no" else Status.WARN
        sheet.check(HOLDING.judged(status, Text(message, TORQUE(to_lower)), finer_lead(contact)))
    else:
        advice = Text("A brake must hold {}, before any margin.", TORQUE(brake))
        sheet.check(thread_holding(contact, inputs.must_hold, advice))


def _add_effort(sheet: Sheet, inputs: Inputs, load: float, screw: Screw, torques: Torques) -> None:
    sheet.section = "Handle and power"
    if R := inputs.handle_length:
        sheet.result("handle_force", torque.handle_force, T_R=torques.to_raise, R=R)
        sheet.result("handle_lower_force", _handle_to_lower, T_R=torques.hardest_to_lower, R=R)
        sheet.result("ideal_advantage", torque.ideal_advantage, R=R, L=screw.lead)
        sheet.result("actual_advantage", torque.actual_advantage, F=load, R=R, T_R=torques.to_raise)
    if inputs.speed:
        sheet.result("linear_speed", torque.linear_speed, L=screw.lead, n=inputs.speed)
        sheet.result("power", torque.power, T=torques.to_raise, n=inputs.speed)
