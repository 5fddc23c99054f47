"""The lead angle of a screw, or the lead or pitch diameter that gives one."""

from dataclasses import dataclass, replace
from math import isclose
from typing import Annotated, NamedTuple

from core.errors import ImpossibleGeometry, InputError, Refusal
from core.mechanics import helix, ranges
from core.parts.contact import (
    FRICTION_INPUTS,
    Contact,
    FrictionInputs,
    add_contact,
    add_lead_angle,
)
from core.parts.holding import HOLDING, thread_holding
from core.parts.other_screws import offer_other_screws
from core.sheet import Result, Scratch, Sheet, run
from core.sheet.checks import Status
from core.sheet.formula import Term
from core.sheet.inputs import Called, OneOf, Range
from core.sheet.unknown import Unknown
from core.threads.forms import FORMS
from core.threads.geometry import LEAD_TOLERANCE, resolve_helix, resolve_screw
from core.threads.screw import TERMS, Screw, ScrewInputs
from core.units import ANGLE, LENGTH
from core.writing.text import Text

UNKNOWNS = {"lead_angle": "Lead angle", "lead": "Lead", "pitch_diameter": "Pitch diameter"}
LEAD_ANGLE = Term("lambda_", "Lead angle", ANGLE)
_WANTED = Called("lead angle", "Enter the lead angle that you want.")


@dataclass(frozen=True, kw_only=True)
class Inputs(ScrewInputs, FrictionInputs):
    """What is solved for is not an input: solving for the pitch diameter ignores every diameter."""

    solve_for: Annotated[str, OneOf(UNKNOWNS)] = "lead_angle"
    lead_angle: Annotated[float | None, ranges.LEAD_ANGLE, _WANTED] = None

    def ruled_out(self) -> dict[str, str]:
        diameters = ("major_diameter", "pitch_diameter", "root_diameter")
        solved = diameters if self.solve_for == "pitch_diameter" else (self.solve_for,)
        found = dict.fromkeys(solved, "it is being solved for")
        if (size := self.size) and size.ball:
            found |= dict.fromkeys(FRICTION_INPUTS, "a ball screw has no sliding nut")
        return super().ruled_out() | found


class Model(NamedTuple):
    unknown: str
    screw: Screw
    lead_angle: float
    contact: Contact | None


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    unknown = inputs.solve_for
    sheet.required = (unknown,)
    if unknown == "lead_angle":
        screw = resolve_screw(sheet, inputs)
        offer_other_screws(sheet, inputs, screw)
        sheet.section = "Angles"
        angle = add_lead_angle(sheet, screw)
    else:
        sheet.section = f"Solving for the {UNKNOWNS[unknown].lower()}"
        angle = inputs.need("lead_angle")
        solved = (_solve_lead if unknown == "lead" else _solve_pitch_diameter)(sheet, inputs, angle)
        if isinstance(solved, Unknown):
            sheet.report(unknown, TERMS[unknown], solved)
            return Model(unknown, resolve_screw(Scratch(), ScrewInputs()), solved, None)
        screw = _resolve_solved(sheet, inputs, solved)
        sheet.section = "Angles"
        sheet.report("lead_angle", LEAD_ANGLE, angle)

    L = screw.lead
    sheet.result("helix_angle", helix.helix_angle, lambda_=angle)
    sheet.result("lead_angle_major", helix.lead_angle_major, L=L, d_2=screw.major_diameter)
    sheet.result("lead_angle_root", helix.lead_angle_root, L=L, d_2=screw.root_diameter)
    sheet.result("helix_length", helix.helix_length, L=L, d_2=screw.pitch_diameter)
    return Model(unknown, screw, angle, _add_friction(sheet, inputs, screw, angle))


def _add_friction(sheet: Sheet, inputs: Inputs, screw: Screw, angle: float) -> Contact | None:
    if screw.ball:
        message = Text("A ball screw rolls: it back-drives at any lead angle.")
        sheet.check(HOLDING.judged(Status.WARN, message))
        return None
    contact = add_contact(sheet, inputs, screw, angle)
    if contact.needs:
        sheet.check(HOLDING.waiting(contact.needs))
        return None
    sheet.check(thread_holding(contact, None, Text("Do not count on it to hold a load.")))
    return contact


def _plain(inputs: Inputs) -> ScrewInputs:
    """The thread's form, without the designation whose dimensions are about to change."""
    size = inputs.size
    if size and size.ball:
        raise InputError("screw", "A ball screw's dimensions are fixed: solve for the lead angle.")
    thread = inputs.thread or (size.form.key if size and size.form else None)
    return ScrewInputs(
        thread=thread, flank_angle=inputs.flank_angle, thread_depth=inputs.thread_depth
    )


def _solve_pitch_diameter(sheet: Sheet, inputs: Inputs, angle: float) -> ScrewInputs | Unknown:
    plain = _plain(inputs)
    thread = resolve_helix(sheet, inputs, inputs.size)
    d_2 = sheet.step(helix.pitch_diameter_from_angle, L=thread.lead, lambda_=angle)
    if isinstance(d_2, Unknown):
        return d_2
    _refuse_unless_within(ranges.DIAMETER, d_2, "pitch diameter")
    _refuse_unless_within(ranges.LEAD, thread.lead, "lead")
    starts = thread.starts if thread.pitch_known else None
    return replace(plain, lead=thread.lead, starts=starts, pitch_diameter=d_2)


def _solve_lead(sheet: Sheet, inputs: Inputs, angle: float) -> ScrewInputs | Unknown:
    plain = replace(_plain(inputs), root_diameter=inputs.root_diameter)
    d, starts = inputs.major_diameter, inputs.starts
    fixed_diameter = inputs.pitch_diameter or inputs.thread_depth or inputs.root_diameter
    if d and plain.thread and not (fixed_diameter or inputs.pitch or inputs.screw):
        depth = FORMS[plain.thread].contact_depth(1.0)
        lead = sheet.step(helix.lead_from_major, d=d, lambda_=angle, k=depth, n_s=starts or 1)
        if isinstance(lead, Unknown):
            return lead
        _refuse_unless_within(ranges.LEAD, lead, "lead")
        return replace(plain, major_diameter=d, lead=lead, starts=starts)

    pitch_known = bool(inputs.pitch or inputs.screw)
    if pitch_known:
        given = resolve_screw(Scratch(), replace(inputs, lead=None))
        d = given.major_diameter or None
    else:  # the diameters here do not depend on the pitch, so the finest stands in for it
        given = resolve_screw(Scratch(), replace(inputs, thread=None, lead=ranges.LEAD.low))
    d_2 = given.pitch_diameter
    lead = sheet.step(helix.lead_from_angle, d_2=d_2, lambda_=angle)
    if isinstance(lead, Unknown):
        return lead
    _refuse_unless_within(ranges.LEAD, lead, "lead")
    if pitch_known:
        starts = starts or min(max(round(lead / given.pitch), 1), int(ranges.STARTS.high))
        if not isclose(lead, starts * given.pitch, rel_tol=LEAD_TOLERANCE):
            message = "{} × a pitch of {} is a lead of {}, at {}. Your angle needs another pitch."
            nearest = starts * given.pitch
            gives = ANGLE(helix.lead_angle(L=nearest, d_2=d_2))
            sheet.warn(Text(message, starts, LENGTH(given.pitch), LENGTH(nearest), gives))
    return replace(plain, major_diameter=d, pitch_diameter=d_2, lead=lead, starts=starts)


def _refuse_unless_within(limits: Range, value: float, what: str) -> None:
    try:
        limits.check(value)
    except Refusal:
        message = Text("This angle needs a {} of {}, which no screw has.", what, LENGTH(value))
        raise ImpossibleGeometry("lead_angle", message) from None


def _resolve_solved(sheet: Sheet, inputs: Inputs, solved: ScrewInputs) -> Screw:
    try:
        screw = resolve_screw(sheet, solved)
    except ImpossibleGeometry as error:
        message = "At this angle the thread cuts through the screw. Use less, or more starts."
        raise ImpossibleGeometry("lead_angle", message) from error
    if size := inputs.size:
        kept = "diameter" if inputs.solve_for == "lead" else "lead"
        sheet.warn(
            Text("The answer is another screw, with the form and {} of {}.", kept, size.name),
            "screw",
        )
    sheet.derive(inputs.solve_for, getattr(screw, inputs.solve_for), "lead_angle")
    return screw
