"""A screw's dimensions, from a designation, from what was entered, or from both."""

from dataclasses import dataclass, replace
from math import isclose
from typing import Annotated, NamedTuple

from core import ranges
from core.errors import ImpossibleGeometry, InputError, Refusal
from core.formula import Term
from core.inputs import CheckedInputs, Need, OneOf
from core.mechanics import helix
from core.sheet import Sheet
from core.text import Text
from core.threads import forms
from core.threads.designations import read_designation, too_coarse
from core.threads.forms import FORMS, ThreadForm
from core.threads.sizes import BallNut, Size
from core.units import ANGLE, COUNT, LENGTH

# 12 TPI is often typed as 0.0833 in, so a lead may miss its pitches by this much.
LEAD_TOLERANCE = 2e-3

NEEDS_LEAD = Need("lead", "Enter the lead or the pitch, or name a screw.", ("pitch", "screw"))
NEEDS_DIAMETER = Need(
    "pitch_diameter",
    "Enter the pitch or major diameter, or name a screw.",
    ("major_diameter", "root_diameter", "screw"),
)

TERMS = {
    "lead": Term("L", "Lead", LENGTH),
    "pitch": Term("P", "Pitch", LENGTH),
    "starts": Term("n_s", "Starts", COUNT),
    "major_diameter": Term("d", "Major diameter", LENGTH),
    "pitch_diameter": Term("d_2", "Pitch diameter", LENGTH),
    "root_diameter": Term("d_3", "Root diameter", LENGTH),
    "flank_angle": Term("alpha", "Flank angle", ANGLE),
}
_ASSUMED = {
    "pitch": Term("P", "Pitch, if it has one start", LENGTH),
    "starts": Term("n_s", "Starts, assumed", COUNT),
}
DIMENSIONS = (*TERMS, "thread", "thread_depth")


@dataclass(frozen=True, kw_only=True)
class ScrewInputs(CheckedInputs):
    screw: str | None = None
    thread: Annotated[str | None, OneOf(FORMS)] = None
    flank_angle: Annotated[float | None, ranges.FLANK_ANGLE] = None
    major_diameter: Annotated[float | None, ranges.DIAMETER] = None
    pitch: Annotated[float | None, ranges.PITCH] = None
    starts: Annotated[int | None, ranges.STARTS] = None
    lead: Annotated[float | None, ranges.LEAD] = None
    thread_depth: Annotated[float | None, ranges.DEPTH] = None
    pitch_diameter: Annotated[float | None, ranges.DIAMETER] = None
    root_diameter: Annotated[float | None, ranges.DIAMETER] = None

    @property
    def size(self) -> Size | None:
        try:
            return None if self.screw is None else read_designation(self.screw)
        except Refusal as refusal:
            raise InputError("screw", refusal.message, refusal.candidates) from None

    def first_entered(self, *names: str) -> str:
        """The input to blame: the first of these that was entered, or else the designation."""
        return next((name for name in names if getattr(self, name) is not None), "screw")


class Helix(NamedTuple):
    lead: float
    pitch: float
    starts: int
    pitch_known: bool  # False when only a lead was given, so that one start is an assumption


class Screw(NamedTuple):
    """What is known of a screw. A dimension that cannot be told from the inputs is None."""

    size: Size | None
    form: ThreadForm | None
    flank_angle: float | None
    lead: float
    pitch: float
    starts: int
    major_diameter: float | None
    pitch_diameter: float | None
    root_diameter: float | None

    @property
    def ball(self) -> BallNut | None:
        return self.size.ball if self.size else None

    @property
    def flanks(self) -> tuple[float, float]:
        """Load and trailing flank. An own flank angle is on both sides, except on a buttress."""
        load = self.flank_angle or 0.0
        if self.form and self.form.trailing_flank != self.form.load_flank:
            return load, self.form.trailing_flank
        return load, load


def resolve_screw(sheet: Sheet, inputs: ScrewInputs) -> Screw:
    sheet.section = "Screw geometry"
    size = inputs.size
    form = FORMS[inputs.thread] if inputs.thread else size.form if size else None
    terms = TERMS
    if size and size.ball:
        screw = _ball_screw(sheet, inputs, size, size.ball)
    else:
        thread = resolve_helix(sheet, inputs, size)
        flank = inputs.flank_angle
        if flank is None and form:
            flank = form.load_flank
        diameters = _diameters(sheet, inputs, size, form, thread)
        screw = Screw(size, form, flank, thread.lead, thread.pitch, thread.starts, *diameters)
        _refuse_impossible(inputs, screw)
        _remark_on_assumptions(sheet, inputs, screw, thread)
        _doubt_depth(sheet, inputs, screw)
        if not thread.pitch_known:
            terms = TERMS | _ASSUMED
    for name, term in terms.items():
        if (value := getattr(screw, name)) is not None:
            sheet.report(name, term, sheet.entered_or(name, getattr(inputs, name), value))
    if size:
        _remark_on_overrides(sheet, inputs, size)
    return screw


def pitch_diameter_of(screw: Screw) -> float:
    """The pitch diameter, for a calculation that cannot go on without it."""
    if screw.pitch_diameter is not None:
        return screw.pitch_diameter
    if screw.major_diameter is not None:
        raise InputError("thread", "Choose the thread form, or enter the pitch diameter.")
    raise InputError("pitch_diameter", NEEDS_DIAMETER.message)


def resolve_helix(sheet: Sheet, inputs: ScrewInputs, size: Size | None) -> Helix:
    lead, pitch, starts = inputs.lead, inputs.pitch, inputs.starts
    if size and pitch is None and (lead is None or starts is None):
        pitch = size.unit.to_si(size.pitch)
    if lead is None:
        if pitch is None:
            raise InputError("lead", NEEDS_LEAD.message)
        starts = starts or (size.starts if size else 1)
        return Helix(sheet.step(helix.lead, n_s=starts, P=pitch), pitch, int(starts), True)
    if pitch is None:
        if starts is None:
            return Helix(lead, lead, 1, False)
        return Helix(lead, sheet.step(helix.pitch, L=lead, n_s=starts), int(starts), True)
    whole = max(round(lead / pitch), 1)
    if not isclose(lead, whole * pitch, rel_tol=LEAD_TOLERANCE) or whole > ranges.STARTS.high:
        message = "The lead must be a whole number of {} pitches, such as {}."
        example = LENGTH(min(whole, ranges.STARTS.high) * pitch)
        raise ImpossibleGeometry("lead", Text(message, LENGTH(pitch), example))
    if starts is not None and starts != whole:
        raise ImpossibleGeometry("starts", Text("This lead and pitch make {}.", whole))
    return Helix(lead, pitch, whole, True)


def _diameters(
    sheet: Sheet, inputs: ScrewInputs, size: Size | None, form: ThreadForm | None, thread: Helix
) -> tuple[float | None, float | None, float | None]:
    d, d_2, d_3 = inputs.major_diameter, inputs.pitch_diameter, inputs.root_diameter
    depth, pitch = inputs.thread_depth, thread.pitch
    if d is None and size:
        d = size.unit.to_si(size.diameter)
    if d is None and (depth or thread.pitch_known):
        d = _major_from_inside(sheet, inputs, form, pitch)
    if d is None:
        return d, d_2, d_3
    if d_2 is None:
        if depth:
            d_2 = sheet.step(helix.pitch_diameter_from_depth, d=d, h=depth)
        elif d_3 and inputs.major_diameter and not size:
            d_2 = sheet.step(helix.mean_diameter, d=d, d_3=d_3)
        elif form:
            d_2 = sheet.step(form.pitch_diameter, d=d, P=pitch)
    if d_3 is None:
        if depth:
            d_3 = sheet.step(helix.root_from_depth, d=d, h=depth)
        elif form:
            d_3 = sheet.step(form.root_diameter, d=d, P=pitch, **form.clearance(pitch))
    return d, d_2, d_3


def _major_from_inside(
    sheet: Sheet, inputs: ScrewInputs, form: ThreadForm | None, pitch: float
) -> float | None:
    if depth := inputs.thread_depth:
        contact_depth, root_drop = depth, 2 * depth
    elif form:
        contact_depth, root_drop = form.contact_depth(pitch), form.root_drop(pitch)
    else:
        return None
    if inputs.pitch_diameter:
        return sheet.step(helix.major_diameter, d_2=inputs.pitch_diameter, H=contact_depth)
    if inputs.root_diameter:
        return sheet.step(helix.major_from_root, d_2=inputs.root_diameter, H=root_drop)
    return None


def _ball_screw(sheet: Sheet, inputs: ScrewInputs, size: Size, nut: BallNut) -> Screw:
    for name in ("thread", "flank_angle", "thread_depth", "pitch", "starts"):
        if getattr(inputs, name) is not None:
            raise InputError(name, "This does not apply to a ball screw: clear it.")
    d = inputs.major_diameter or size.unit.to_si(size.diameter)
    lead = inputs.lead or size.unit.to_si(size.lead)
    d_3 = inputs.root_diameter
    if d_3 is None and nut.ball_diameter:
        d_3 = sheet.step(helix.ball_screw_root, d=d, D_w=nut.ball_diameter)
        sheet.note(
            Text("The root diameter, {}, is an estimate: diameter less one ball.", LENGTH(d_3))
        )
    if d_3 is not None and not 0 < d_3 < min(d, inputs.pitch_diameter or d):
        name = inputs.first_entered("root_diameter", "pitch_diameter", "major_diameter")
        raise ImpossibleGeometry(name, "The root must be the smallest diameter, and above zero.")
    if not (
        isclose(d, size.unit.to_si(size.diameter)) and isclose(lead, size.unit.to_si(size.lead))
    ):
        size = replace(size, ball=replace(nut, dynamic_rating=None, static_rating=None))
    return Screw(size, None, None, lead, lead, 1, d, inputs.pitch_diameter or d, d_3)


def _refuse_impossible(inputs: ScrewInputs, screw: Screw) -> None:
    d, d_2, d_3 = screw.major_diameter, screw.pitch_diameter, screw.root_diameter
    if any(diameter is not None and diameter <= 0 for diameter in (d_2, d_3)):
        name = inputs.first_entered("thread_depth", "pitch", "starts", "major_diameter", "lead")
        if inputs.lead and not (inputs.thread_depth or inputs.pitch or inputs.starts or screw.size):
            raise ImpossibleGeometry("starts", "With one start, this lead cuts through the screw.")
        raise ImpossibleGeometry(name, "A thread this deep would cut through the screw.")
    for inner, outer, inner_name, outer_name in (
        (d_3, d, "root_diameter", "major_diameter"),
        (d_2, d, "pitch_diameter", "major_diameter"),
        (d_3, d_2, "root_diameter", "pitch_diameter"),
    ):
        if inner is None or outer is None or inner < outer * (1 - 1e-9):
            continue
        name = inputs.first_entered(inner_name, outer_name, "thread_depth", "pitch", "lead")
        if name == outer_name:
            label = TERMS[inner_name].label.lower()
            raise ImpossibleGeometry(name, Text("Must be above the {}, {}.", label, LENGTH(inner)))
        label = TERMS[outer_name].label.lower()
        raise ImpossibleGeometry(name, Text("Must be below the {}, {}.", label, LENGTH(outer)))


def _remark_on_assumptions(sheet: Sheet, inputs: ScrewInputs, screw: Screw, thread: Helix) -> None:
    if not thread.pitch_known and (screw.major_diameter or (screw.form and screw.root_diameter)):
        sheet.note(Text("One start is assumed, so the pitch equals the lead."))
    if inputs.root_diameter or inputs.thread_depth or not (screw.form and screw.major_diameter):
        return
    if too_coarse(screw.form, screw.major_diameter, screw.pitch):
        message = "A pitch of {} is very coarse for this diameter: check the number of starts."
        sheet.warn(Text(message, LENGTH(screw.pitch)), "starts")
    if screw.form is forms.TRAPEZOIDAL and screw.pitch < forms.SMALLEST_ISO_PITCH * 0.999:
        sheet.note(Text("The standard stops at a 1.5 mm pitch; its clearance there is assumed."))


def _doubt_depth(sheet: Sheet, inputs: ScrewInputs, screw: Screw) -> None:
    """A depth far from the form's own usually means a wrong pitch, or starts left out."""
    d, d_3 = screw.major_diameter, screw.root_diameter
    if screw.form is None or d_3 is None or not (inputs.root_diameter or inputs.thread_depth):
        return
    outside = d or (screw.pitch_diameter or 0) + screw.form.contact_depth(screw.pitch)
    depth, usual = (outside - d_3) / 2, screw.form.root_drop(screw.pitch) / 2
    if (d or screw.pitch_diameter) and not 0.76 < depth / usual < 1.5:
        message = "Check the pitch and starts: this makes the thread {} deep, and {} is usual."
        name = inputs.first_entered("root_diameter", "thread_depth")
        sheet.warn(Text(message, LENGTH(depth), LENGTH(usual)), name)


def _remark_on_overrides(sheet: Sheet, inputs: ScrewInputs, size: Size) -> None:
    for name in DIMENSIONS:
        if getattr(inputs, name) is not None:
            sheet.warn(Text("This entry overrides {}.", size.name), name)
