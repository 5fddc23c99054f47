"""The full design check of a jack, vise or press."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from core.assess.collar import Collar, CollarInputs, resolve_collar
from core.assess.contact import NEEDS_FRICTION, Contact, add_contact, add_lead_angle
from core.assess.demand import NEEDS_LOAD, Demand, Scaled
from core.assess.holding import HOLDING, finer_lead, thread_holding
from core.assess.nut import WearInputs, add_nut, add_pv, add_wear, threads_in
from core.assess.shaft import Shaft, ShaftInputs, add_shaft, resolve_material
from core.assess.strength import Margin, add_body_stress, add_thread_strength
from core.errors import InputError
from core.mechanics import ranges, torque
from core.sheet import Result, Scratch, Sheet
from core.sheet.checks import Status, at_most
from core.sheet.formula import Term
from core.sheet.inputs import Need, OneOf
from core.sheet.variant import Variant
from core.threads.geometry import resolve_screw
from core.threads.screw import NEEDS_DIAMETER, NEEDS_LEAD, Screw, ScrewInputs
from core.units import FORCE, ROTATION, TORQUE
from core.writing.text import Text

UNKNOWNS = {"torque": "Torque, from a load", "load": "Load, from an effort"}
BODY_TORQUES = {"thread": "Thread torque", "total": "Thread and collar"}
LOAD = Term("F", "Load", FORCE)

# Raising is hardest at the top of the friction range. Holding is least sure at the bottom.
_AT_LOW_FRICTION = Variant(
    "low", "at low friction", ("mu_e", "mu_c"),
    {
        "load": "load_high", "collar_torque": "collar_torque_low",
        "raise_torque": "raise_torque_low", "thread_lower_torque": "thread_lower_torque",
        "lower_torque": "lower_torque",
    },
)  # fmt: skip
_AT_HIGH_FRICTION = Variant("high", "at high friction", (), {"lower_torque": "lower_torque_high"})


@dataclass(frozen=True, kw_only=True)
class Inputs(ScrewInputs, WearInputs, CollarInputs, ShaftInputs):
    solve_for: Annotated[str, OneOf(UNKNOWNS)] = "torque"
    load: Annotated[float | None, ranges.LOAD] = None
    torque: Annotated[float | None, ranges.TORQUE] = None
    handle_force: Annotated[float | None, ranges.HAND_FORCE] = None
    handle_length: Annotated[float | None, ranges.SPAN] = None
    speed: Annotated[float | None, ranges.ROTATION] = None
    must_hold: Annotated[str | None, ranges.MUST_HOLD] = None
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


class Jack(NamedTuple):
    """The screw and its collar at one end of the friction range."""

    d_2: float
    L: float
    mu_e: float
    mu_c: float
    d_c: float


class Raising(NamedTuple):
    thread: float
    collar: float
    total: float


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
    slippery, rough = (
        Jack(contact.pitch_diameter, screw.lead, mu_e, mu_c, collar.diameter)
        for mu_e, mu_c in zip(contact.effective, collar.friction, strict=True)
    )

    sheet.section = "Torque"
    load, most_load, less_load = _add_load(sheet, inputs, rough, slippery)
    raising = _add_raising(sheet, load, rough)
    sheet.result(
        "total_efficiency", torque.total_efficiency,
        eta=contact.efficiency, T_R_t=raising.thread, T_R=raising.total,
    )  # fmt: skip
    if slippery == rough:
        easiest = hardest = _add_lowering(sheet, load, rough, raising)
    else:
        with sheet.under(_AT_HIGH_FRICTION):
            hardest = _add_lowering(sheet, load, rough, raising)
        sheet.section = "Torque at the low end of friction"
        with sheet.under(_AT_LOW_FRICTION):
            eased = _add_raising(sheet, most_load, slippery)
            easiest = _add_lowering(sheet, most_load, slippery, eased)
    _check_holding(sheet, inputs, contact, easiest)
    _add_effort(sheet, inputs, load, screw, raising.total, hardest)

    # Where an effort sets the load, the parts must bear the most that it can give.
    loaded = rough if most_load == load else slippery
    demand = Demand(
        most_load,
        inputs.speed,
        less_load,
        lambda factor: at_most("speed", "a speed", ROTATION((inputs.speed or 0) * factor)),
    )

    def twist(growth: float) -> float:
        grown = _add_raising(Scratch(), most_load, loaded._replace(d_2=loaded.d_2 + growth))
        return grown.thread if inputs.body_torque == "thread" else grown.total

    margin = Margin(inputs.required_safety_factor)
    body = add_body_stress(sheet, screw, material.yield_strength, demand, twist, margin)
    shaft = add_shaft(sheet, inputs, screw, material, demand)
    nut = add_nut(sheet, inputs, screw, demand)
    add_pv(sheet, inputs, nut, demand)
    add_wear(sheet, inputs, screw, nut, demand)
    threads = threads_in(sheet, inputs, nut, material.yield_strength)
    add_thread_strength(sheet, screw, body, threads, demand, margin)
    headline = "load" if inputs.solve_for == "load" else "raise_torque"
    return sheet.finish(Model(inputs, screw, contact, collar, shaft, demand), headline)


def _add_load(
    sheet: Sheet, inputs: Inputs, rough: Jack, slippery: Jack
) -> tuple[float, float, Scaled]:
    """The load that is sure to be raised, and the most that may be."""
    load, applied, hand = inputs.load or 0.0, inputs.torque or 0.0, inputs.handle_force or 0.0
    if inputs.solve_for == "torque":
        sheet.report("load", LOAD, load)
        return load, load, lambda factor: at_most("load", "a load", FORCE(load * factor))
    if applied and hand:
        raise InputError("handle_force", "Give a torque or a hand force, not both.")
    if hand:
        applied = sheet.step(torque.handle_torque, F_h=hand, R=inputs.handle_length or 0.0)
        sheet.derived["torque"] = (applied,)
    load = most = sheet.result("load", torque.load_from_torque, T=applied, **rough._asdict())
    if slippery != rough:
        with sheet.under(_AT_LOW_FRICTION):
            most = sheet.result("load", torque.load_from_torque, T=applied, **slippery._asdict())
        message = (
            "At low friction the same effort gives {}: the checks and the brake use that load."
        )
        sheet.note(Text(message, FORCE(most)))
    if hand:
        return (
            load,
            most,
            lambda share: at_most("handle_force", "a hand force", FORCE(hand * share)),
        )
    return load, most, lambda share: at_most("torque", "a torque", TORQUE(applied * share))


def _add_raising(sheet: Sheet, F: float, jack: Jack) -> Raising:
    d_2, L, mu_e, mu_c, d_c = jack
    T_R_t = sheet.result(
        "thread_raise_torque", torque.thread_raise_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
    )
    T_c = sheet.result("collar_torque", torque.collar_torque, F=F, mu_c=mu_c, d_c=d_c)
    T_R = sheet.result("raise_torque", torque.raise_torque, T_R_t=T_R_t, T_c=T_c)
    return Raising(T_R_t, T_c, T_R)


def _add_lowering(sheet: Sheet, F: float, jack: Jack, raising: Raising) -> float:
    """Negative when the load drives the screw."""
    d_2, L, mu_e, _, _ = jack
    T_L_t = sheet.result(
        "thread_lower_torque", torque.thread_lower_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
    )
    return sheet.result("lower_torque", torque.lower_torque, T_L_t=T_L_t, T_c=raising.collar)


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


def _add_effort(
    sheet: Sheet, inputs: Inputs, load: float, screw: Screw, T_R: float, T_L: float
) -> None:
    sheet.section = "Handle and power"
    if R := inputs.handle_length:
        sheet.result("handle_force", torque.handle_force, T_R=T_R, R=R)
        sheet.result("handle_lower_force", torque.handle_lower_force, T_R=T_L, R=R)
        sheet.result("ideal_advantage", torque.ideal_advantage, R=R, L=screw.lead)
        sheet.result("actual_advantage", torque.actual_advantage, F=load, R=R, T_R=T_R)
    if inputs.speed:
        sheet.result("linear_speed", torque.linear_speed, L=screw.lead, n=inputs.speed)
        sheet.result("power", torque.power, T=T_R, n=inputs.speed)
