"""The full design check of a jack, vise or press."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import InputError
from core.machines.proportions import ProportionInputs, add_principal_stresses, add_proportions
from core.mechanics import jacks, ranges, torque
from core.mechanics.materials import is_steel
from core.parts.collar import Collar, CollarInputs, resolve_collar, without_collar
from core.parts.contact import Contact, add_contact, add_lead_angle
from core.parts.duty import AXIAL_LOAD, Demand
from core.parts.handle import TO_LOWER, TO_RAISE, HandleInputs, add_pull, check_pull
from core.parts.holding import HoldingInputs
from core.parts.motor import (
    MotorInputs,
    add_available_torque,
    against_figure,
    check_stall,
    doubt_motor_torque,
    full_torque,
)
from core.parts.nut_wear import StrokeInputs, StrokeWearInputs, add_wear
from core.parts.other_screws import offer_other_screws
from core.parts.raising import AT_HIGH_FRICTION, AT_LOW_FRICTION, Overall, Thread, add_load_holding
from core.parts.shaft import (
    Limits,
    Shaft,
    ShaftInputs,
    add_shaft,
    doubt_stroke,
    resolve_material,
)
from core.parts.sliding_nut import NutInputs, add_nut
from core.parts.speed import SpeedInputs, add_speed
from core.parts.strength import Margin, add_body_stress, add_thread_strength
from core.parts.thread_drive import Drive, DriveInputs, add_own_drive, drive_of
from core.sheet import Result, Sheet, run
from core.sheet.formula import Term
from core.sheet.inputs import Called, InPlaceOf, OneOf
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import FORCE
from core.writing.text import Text

UNKNOWNS = {"torque": "Torque, from a load", "load": "Load, from an effort"}
BODY_TORQUES = {"thread": "Thread torque", "total": "Thread and collar"}
LOAD = Term("F", "Load", FORCE)


_EFFORT = Called(
    "torque", "Enter the torque, or a hand force and handle length.", ("handle_force",)
)


@dataclass(frozen=True, kw_only=True)
class Inputs(
    DriveInputs,
    HandleInputs,
    SpeedInputs,
    ProportionInputs,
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
    handle_force: Annotated[
        float | None, ranges.HAND_FORCE, Called("hand force"), InPlaceOf("torque")
    ] = None
    body_torque: Annotated[str, OneOf(BODY_TORQUES)] = "thread"
    required_safety_factor: Annotated[float | None, ranges.FACTOR] = None


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    contact: Contact | None
    collar: Collar
    shaft: Shaft
    demand: Demand


class Jack(NamedTuple):
    drive: Drive
    collar: Collar
    rough: Thread | Overall
    slippery: Thread | Overall  # the same, where friction is no range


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
    drive, collar, rough, slippery = _add_jack(sheet, inputs, screw)

    sheet.section = "Torque"
    load, most_load = _add_load(sheet, inputs, rough, slippery)
    raising = eased = rough.add_raising(sheet, load)
    if not inputs.efficiency:
        sheet.result(
            "total_efficiency", torque.total_efficiency,
            eta=drive.efficiency, T_R_t=raising.thread, T_R=raising.total,
        )  # fmt: skip
    if slippery is rough:
        easiest = hardest = rough.add_lowering(sheet, load, raising)
    else:
        with sheet.under(AT_HIGH_FRICTION):
            hardest = rough.add_lowering(sheet, load, raising)
        sheet.section = "Torque at the low end of friction"
        with sheet.under(AT_LOW_FRICTION):
            eased = slippery.add_raising(sheet, most_load)
            easiest = slippery.add_lowering(sheet, most_load, eased)
    add_load_holding(
        sheet, inputs, drive, most_load, screw.lead, None if inputs.efficiency else easiest
    )
    speed = _add_effort(sheet, inputs, load, screw, raising.total, hardest)

    # Where an effort sets the load, the parts must bear the most that it can give.
    worst = raising if inputs.solve_for == "torque" else eased
    twist = worst.thread if inputs.body_torque == "thread" else worst.total
    by_hand = inputs.is_by_hand(speed)
    powered = not by_hand and (inputs.has_motor or inputs.has_speed)
    demand = Demand(most_load, inputs.compression_of(most_load), speed, by_hand, powered)
    margin = Margin(inputs.required_safety_factor)
    body = add_body_stress(sheet, screw, material.yield_strength, most_load, twist, margin)
    add_principal_stresses(sheet, body)
    shaft, limits = add_shaft(sheet, inputs, screw, material, demand)
    doubt_stroke(sheet, "stroke", inputs.stroke, length=inputs.length)
    nut = add_nut(sheet, inputs, screw, demand)
    add_wear(sheet, inputs, screw, nut, inputs.need("stroke"))
    yielding = add_thread_strength(sheet, screw, body, nut.engaged, nut.yield_strength, margin)
    add_proportions(sheet, inputs, screw, nut, most_load, raising.total)
    _add_motor(sheet, inputs, raising.total, speed, rough, slippery, limits, yielding)
    if inputs.motor_torque:
        doubt_motor_torque(
            sheet, screw, material.yield_strength, inputs.motor_torque, raising.total
        )
    return Model(inputs, screw, drive.contact, collar, shaft, demand)


def _add_jack(sheet: Sheet, inputs: Inputs, screw: Screw) -> Jack:
    steel = is_steel(inputs.material)
    if inputs.efficiency:
        overall, drive = (
            Overall(screw.lead, inputs.efficiency),
            add_own_drive(sheet, inputs, screw, steel),
        )
        return Jack(
            drive, without_collar(sheet, "the overall efficiency includes it"), overall, overall
        )
    contact = add_contact(sheet, inputs, screw, add_lead_angle(sheet, screw), steel)
    sheet.result("best_lead_angle", torque.best_lead_angle, phi=contact.angle.high)
    collar = resolve_collar(sheet, inputs, screw)
    slippery, rough = (
        Thread(contact.pitch_diameter, screw.lead, mu_e, mu_c, collar.diameter)
        for mu_e, mu_c in zip(contact.effective, collar.friction, strict=True)
    )
    is_range = contact.friction.is_range or collar.friction.is_range
    return Jack(drive_of(contact), collar, rough, slippery if is_range else rough)


def _add_load(
    sheet: Sheet, inputs: Inputs, rough: Thread | Overall, slippery: Thread | Overall
) -> tuple[float, float]:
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
        F_h, R = inputs.handle_force, inputs.need("handle_length")
        if inputs.hands == 1:
            applied = sheet.step(torque.handle_torque, F_h=F_h, R=R)
        else:
            applied = sheet.step(jacks.torque_of_hands, N_h=inputs.hands, F_h=F_h, R=R)
        sheet.entered_or("torque", None, applied)
    load = most = rough.add_load(sheet, "load", applied)
    sheet.feeds(load, "torque", "handle_force")
    if slippery is not rough:
        with sheet.under(AT_LOW_FRICTION):
            most = slippery.add_load(sheet, "load", applied)
        if most:
            message = (
                "At low friction the same effort gives {}: the checks and the brake use that load."
            )
            sheet.note(Text(message, FORCE(most)))
    return load, most


def _add_effort(
    sheet: Sheet, inputs: Inputs, load: float, screw: Screw, T_R: float, T_L: float
) -> float:
    """Returns the screw's speed."""
    sheet.section = "Handle, work and power"
    R, L = inputs.need("handle_length"), screw.lead
    check_pull(sheet, inputs, add_pull(sheet, inputs, "handle_force", TO_RAISE, T_R))
    add_pull(sheet, inputs, "handle_lower_force", TO_LOWER, T_L)
    sheet.feeds(sheet.result("ideal_advantage", torque.ideal_advantage, R=R, L=L), "handle_length")
    sheet.result("actual_advantage", torque.actual_advantage, F=load, R=R, T_R=T_R)
    sheet.feeds(sheet.result("work", jacks.work, T_R=T_R, x=inputs.need("stroke"), L=L), "stroke")
    n = add_speed(sheet, inputs, L)
    sheet.result("power", torque.power, T=T_R, n=n)
    return n


def _add_motor(
    sheet: Sheet,
    inputs: Inputs,
    needed: float,
    speed: float,
    rough: Thread | Overall,
    slippery: Thread | Overall,
    limits: Limits,
    yielding: float,
) -> None:
    sheet.section = "Motor"
    available, full = add_available_torque(sheet, inputs, speed), full_torque(inputs, speed)
    thrust = rough.add_load(sheet, "available_thrust", available)
    stall = slippery.add_load(sheet, "stall_thrust", full)
    sheet.feeds(thrust, *CollarInputs.defaults())
    sheet.feeds(stall, "motor_torque")
    if inputs.has_motor:
        sheet.check(against_figure(inputs, needed, available, speed))
    if full:
        check_stall(sheet, stall, limits, yielding)
