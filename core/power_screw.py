"""The full design check of a jack, vise or press."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.assess.collar import Collar, CollarInputs, resolve_collar
from core.assess.contact import Contact, add_contact, add_lead_angle
from core.assess.demand import AXIAL_LOAD, Demand
from core.assess.drive import drive_of
from core.assess.holding import Held, HoldingInputs, add_holding
from core.assess.motor import (
    MotorInputs,
    add_available_torque,
    against_figure,
    check_stall,
    doubt_motor_torque,
    full_torque,
)
from core.assess.nut import NutInputs, add_nut
from core.assess.nut_wear import StrokeInputs, StrokeWearInputs, add_wear
from core.assess.other_screws import offer_other_screws
from core.assess.shaft import (
    WHIRLING,
    Limits,
    Shaft,
    ShaftInputs,
    add_shaft,
    doubt_stroke,
    resolve_material,
)
from core.assess.strength import Margin, add_body_stress, add_thread_strength
from core.errors import InputError
from core.mechanics import ranges, torque
from core.mechanics.materials import is_steel
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.fixes import less, more
from core.sheet.formula import Term
from core.sheet.inputs import Called, OneOf
from core.sheet.unknown import Unknown, is_known, lacking
from core.sheet.variant import Variant
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw, ScrewInputs
from core.units import FORCE, RPM
from core.writing.text import Text

HAND_FORCE = Topic(
    "handle_force", "Hand force", warning="it takes more than one hand can give",
    levers=(*more("handle_length"), *less("load", "handle_force", "torque")), essential=False,
)  # fmt: skip
# Our own rules: the most that one person pulls at a handle, how fast, and how long it may be.
STRONGEST_HAND, FASTEST_HAND, LONGEST_HANDLE = 400, RPM.to_si(60), 1.5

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


_EFFORT = Called(
    "torque", "Enter the torque, or a hand force and handle length.", ("handle_force",)
)


@dataclass(frozen=True, kw_only=True)
class Inputs(
    ScrewInputs,
    NutInputs,
    StrokeWearInputs,
    StrokeInputs,
    CollarInputs,
    ShaftInputs,
    HoldingInputs,
    MotorInputs,
):
    solve_for: Annotated[str, OneOf(UNKNOWNS)] = "torque"
    load: Annotated[float | None, ranges.LOAD, AXIAL_LOAD] = None
    torque: Annotated[float | None, ranges.TORQUE, _EFFORT] = None
    handle_force: Annotated[float | None, ranges.HAND_FORCE, Called("hand force")] = None
    handle_length: Annotated[float | None, ranges.SPAN] = None
    speed: Annotated[float | None, ranges.ROTATION] = None
    body_torque: Annotated[str, OneOf(BODY_TORQUES)] = "thread"
    required_safety_factor: Annotated[float | None, ranges.FACTOR] = None

    @property
    def is_by_hand(self) -> bool:
        return bool(self.handle_length) and not self.has_motor and (self.speed or 0) <= FASTEST_HAND


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    contact: Contact
    collar: Collar
    shaft: Shaft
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


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    sheet.required = ("load" if inputs.solve_for == "load" else "raise_torque",)
    screw = resolve_screw(sheet, inputs)
    if screw.ball:
        raise InputError(
            "screw", "A ball screw does not slide: use the lead screw torque calculator."
        )
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    contact = add_contact(
        sheet, inputs, screw, add_lead_angle(sheet, screw), is_steel(inputs.material)
    )
    sheet.result("best_lead_angle", torque.best_lead_angle, phi=contact.angle.high)
    collar = resolve_collar(sheet, inputs, screw)
    slippery, rough = (
        Jack(contact.pitch_diameter, screw.lead, mu_e, mu_c, collar.diameter)
        for mu_e, mu_c in zip(contact.effective, collar.friction, strict=True)
    )
    if not (contact.friction.is_range or collar.friction.is_range):
        slippery = rough

    sheet.section = "Torque"
    load, most_load = _add_load(sheet, inputs, rough, slippery)
    raising = eased = _add_raising(sheet, load, rough)
    sheet.result(
        "total_efficiency", torque.total_efficiency,
        eta=contact.efficiency, T_R_t=raising.thread, T_R=raising.total,
    )  # fmt: skip
    if slippery is rough:
        easiest = hardest = _add_lowering(sheet, load, rough, raising)
    else:
        with sheet.under(_AT_HIGH_FRICTION):
            hardest = _add_lowering(sheet, load, rough, raising)
        sheet.section = "Torque at the low end of friction"
        with sheet.under(_AT_LOW_FRICTION):
            eased = _add_raising(sheet, most_load, slippery)
            easiest = _add_lowering(sheet, most_load, slippery, eased)
    _add_holding(sheet, inputs, contact, most_load, screw.lead, easiest)
    _add_effort(sheet, inputs, load, screw, raising.total, hardest)

    # Where an effort sets the load, the parts must bear the most that it can give.
    worst = raising if inputs.solve_for == "torque" else eased
    twist = worst.thread if inputs.body_torque == "thread" else worst.total
    powered = not inputs.is_by_hand and (inputs.has_motor or bool(inputs.speed))
    demand = Demand(
        most_load,
        inputs.compression_of(most_load),
        inputs.need("speed"),
        inputs.is_by_hand,
        powered,
    )
    margin = Margin(inputs.required_safety_factor)
    body = add_body_stress(sheet, screw, material.yield_strength, most_load, twist, margin)
    shaft, limits = add_shaft(sheet, inputs, screw, material, demand)
    if not (demand.powered or demand.by_hand) and (whirling := sheet.checks[WHIRLING.name]).needs:
        sheet.check(
            whirling._replace(wording=Text("If it is turned by hand, give the handle length."))
        )
    doubt_stroke(sheet, "stroke", inputs.stroke, length=inputs.length)
    nut = add_nut(sheet, inputs, screw, demand)
    add_wear(sheet, inputs, screw, nut, inputs.need("stroke"))
    yielding = add_thread_strength(sheet, screw, body, nut.engaged, nut.yield_strength, margin)
    _add_motor(sheet, inputs, raising.total, rough, slippery, limits, yielding)
    if inputs.motor_torque:
        doubt_motor_torque(
            sheet, screw, material.yield_strength, inputs.motor_torque, raising.total
        )
    return Model(inputs, screw, contact, collar, shaft, demand)


def _add_load(sheet: Sheet, inputs: Inputs, rough: Jack, slippery: Jack) -> tuple[float, float]:
    """The load that is sure to be raised, and the most that may be."""
    if inputs.solve_for == "torque":
        sheet.rule_out("the torque is being solved for", "torque", "handle_force")
        load = sheet.report("load", LOAD, inputs.need("load"))
        return load, load
    sheet.rule_out("the load is being solved for", "load")
    applied = inputs.need("torque")
    if inputs.handle_force:
        if applied:
            raise InputError("handle_force", "Give a torque or a hand force, not both.")
        applied = sheet.step(
            torque.handle_torque, F_h=inputs.handle_force, R=inputs.need("handle_length")
        )
        sheet.entered_or("torque", None, applied)
    load = most = sheet.result("load", torque.load_from_torque, T=applied, **rough._asdict())
    sheet.feeds(load, "torque", "handle_force")
    if slippery is not rough:
        with sheet.under(_AT_LOW_FRICTION):
            most = sheet.result("load", torque.load_from_torque, T=applied, **slippery._asdict())
        if most:
            message = (
                "At low friction the same effort gives {}: the checks and the brake use that load."
            )
            sheet.note(Text(message, FORCE(most)))
    return load, most


def _add_raising(sheet: Sheet, F: float, jack: Jack) -> Raising:
    d_2, L, mu_e, mu_c, d_c = jack
    T_R_t = sheet.result(
        "thread_raise_torque", torque.thread_raise_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
    )
    T_c = sheet.result("collar_torque", torque.collar_torque, F=F, mu_c=mu_c, d_c=d_c)
    T_R = sheet.result("raise_torque", torque.raise_torque, T_R_t=T_R_t, T_c=T_c)
    sheet.feeds(T_c, *CollarInputs.defaults())
    return Raising(T_R_t, T_c, T_R)


def _add_lowering(sheet: Sheet, F: float, jack: Jack, raising: Raising) -> float:
    """Negative when the load drives the screw."""
    d_2, L, mu_e, _, _ = jack
    T_L_t = sheet.result(
        "thread_lower_torque", torque.thread_lower_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
    )
    return sheet.result("lower_torque", torque.lower_torque, T_L_t=T_L_t, T_c=raising.collar)


def _add_holding(
    sheet: Sheet, inputs: Inputs, contact: Contact, load: float, lead: float, to_lower: float
) -> None:
    sheet.section = "Holding"
    pull = sheet.result("backdrive_torque", torque.brake_torque, T_L=to_lower)
    holds = to_lower > 0 if is_known(to_lower) else Unknown(*lacking(to_lower))
    spare = to_lower if holds and not contact.self_locking else 0.0
    sheet.flag("holds_load", "Holds the load", holds, "Yes, by the collar" if spare else "")
    held = Held(load, lead, pull, spare_on_collar=spare)
    sheet.check(add_holding(sheet, inputs, drive_of(contact), held).check)


def _add_effort(
    sheet: Sheet, inputs: Inputs, load: float, screw: Screw, T_R: float, T_L: float
) -> None:
    sheet.section = "Handle and power"
    R, n = inputs.need("handle_length"), inputs.need("speed")
    pull = sheet.result("handle_force", torque.handle_force, T_R=T_R, R=R)
    sheet.result("handle_lower_force", torque.handle_lower_force, T_R=T_L, R=R)
    sheet.feeds(
        sheet.result("ideal_advantage", torque.ideal_advantage, R=R, L=screw.lead), "handle_length"
    )
    sheet.result("actual_advantage", torque.actual_advantage, F=load, R=R, T_R=T_R)
    sheet.feeds(sheet.result("linear_speed", torque.linear_speed, L=screw.lead, n=n), "speed")
    sheet.result("power", torque.power, T=T_R, n=n)
    if R:
        sheet.ceilings["handle_length"] = LONGEST_HANDLE
        message = Text(
            "Takes {} at the handle; we advise no more than {}.", FORCE(pull), FORCE(STRONGEST_HAND)
        )
        sheet.check(HAND_FORCE.advised(pull / STRONGEST_HAND, message))


def _add_motor(
    sheet: Sheet,
    inputs: Inputs,
    needed: float,
    rough: Jack,
    slippery: Jack,
    limits: Limits,
    yielding: float,
) -> None:
    sheet.section = "Motor"
    available = add_available_torque(sheet, inputs, inputs.need("speed"))
    thrust = sheet.result("available_thrust", torque.available_load, T=available, **rough._asdict())
    full = full_torque(inputs, inputs.need("speed"))
    stall = sheet.result("stall_thrust", torque.stall_load, T=full, **slippery._asdict())
    sheet.feeds(thrust, *CollarInputs.defaults())
    sheet.feeds(stall, "motor_torque")
    if inputs.has_motor:
        sheet.check(against_figure(inputs, needed, available, inputs.need("speed")))
    if full:
        check_stall(sheet, stall, limits, yielding)
