"""What a turnbuckle, a differential screw or a scissor jack asks of its threads."""

from dataclasses import dataclass
from math import isclose
from typing import Annotated, NamedTuple

from core.errors import ImpossibleGeometry, InputError
from core.mechanics import jacks, ranges
from core.parts.collar import CollarInputs
from core.parts.handle import HandleInputs
from core.parts.machine import MachineInputs
from core.parts.nut_wear import StrokeInputs
from core.parts.shaft import LOAD_DIRECTIONS
from core.sheet import Scratch, Sheet
from core.sheet.formula import Term
from core.sheet.inputs import Called, OneOf
from core.sheet.unknown import Unknown, lacking
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw, ScrewInputs
from core.units import FORCE, LENGTH, AtMost
from core.writing.text import Text

MECHANISMS = {
    "turnbuckle": "Turnbuckle",
    "differential": "Differential screw",
    "scissor": "Scissor jack",
}
SCISSOR_NUTS = {"one": "One nut and a thrust bearing", "two": "Two, left and right hand"}
OWN_INPUTS = {
    "turnbuckle": ("load_direction",),
    "differential": ("load_direction", "second_pitch", "second_major_diameter"),
    "scissor": ("link_angle", "link_length", "nuts", *CollarInputs.defaults()),
}
SCREW_FORCE = Term("F_s", "Force in the screw", FORCE)
_LINK_ANGLE = Called("link angle", "Enter the links' angle from level, at the lowest.")


@dataclass(frozen=True, kw_only=True)
class Inputs(MachineInputs, CollarInputs, HandleInputs, StrokeInputs):
    mechanism: Annotated[str | None, OneOf(MECHANISMS)] = None
    load: Annotated[float | None, ranges.LOAD] = None
    # Each mechanism has its own usual direction.
    load_direction: Annotated[str | None, OneOf(LOAD_DIRECTIONS)] = None  # type: ignore[assignment]
    second_pitch: Annotated[float | None, ranges.PITCH, Called("second thread's pitch")] = None
    second_major_diameter: Annotated[
        float | None, ranges.DIAMETER, Called("second thread's diameter")
    ] = None
    link_angle: Annotated[float | None, ranges.LINK_ANGLE, _LINK_ANGLE] = None
    link_length: Annotated[float | None, ranges.SPAN] = None
    nuts: Annotated[str, OneOf(SCISSOR_NUTS)] = "one"
    speed: Annotated[float | None, ranges.ROTATION] = None
    required_safety_factor: Annotated[float | None, ranges.FACTOR] = None

    def ruled_out(self) -> dict[str, str]:
        own = OWN_INPUTS.get(self.mechanism or "")
        others = [
            name for names in OWN_INPUTS.values() for name in names if own and name not in own
        ]
        found = dict.fromkeys(others, "it belongs to another mechanism")
        if self.mechanism == "scissor" and self.nuts == "two":
            found |= dict.fromkeys(CollarInputs.defaults(), "two nuts take each other's thrust")
        return super().ruled_out() | found


class Linkage(NamedTuple):
    mechanism: str
    travel: float  # of the load, in one turn
    force: float  # in the screw
    is_compressed: bool
    stroke: float  # by which the screw between the nuts grows or shortens
    threads: int = 1  # like ones, working together
    second: Screw | None = None  # an unlike one, working against the first
    top_angle: float | None = None


def add_linkage(sheet: Sheet, inputs: Inputs, screw: Screw, mechanism: str) -> Linkage:
    sheet.section = MECHANISMS[mechanism]
    if mechanism == "scissor":
        return _scissor(sheet, inputs, screw)
    force, x = sheet.report("screw_force", SCREW_FORCE, inputs.need("load")), inputs.need("stroke")
    direction = inputs.load_direction or ("tension" if mechanism == "turnbuckle" else "compression")
    if inputs.load_direction is None:
        sheet.assume(Text("the screw is in {}", direction))
    if mechanism == "turnbuckle":
        travel = sheet.result("travel_per_turn", jacks.twin_travel, L=screw.lead)
        linkage = Linkage(mechanism, travel, force, direction == "compression", x, 2)
    else:
        second = _second_thread(sheet, inputs, screw)
        coarse, fine = coarser_first(screw, second)
        travel = sheet.result(
            "travel_per_turn", jacks.differential_travel, L_c=coarse.lead, L_f=fine.lead
        )
        linkage = Linkage(mechanism, travel, force, direction == "compression", x, 1, second)
    sheet.result("turns", jacks.turns, x=x, s=travel)
    return linkage


def coarser_first(first: Screw, second: Screw) -> tuple[Screw, Screw]:
    is_swapped = first.lead and second.lead and second.lead > first.lead
    return (second, first) if is_swapped else (first, second)


def _second_thread(sheet: Sheet, inputs: Inputs, first: Screw) -> Screw:
    """Of the first's form and hand, with one start."""
    pitch = inputs.second_pitch
    diameter = sheet.entered_or(
        "second_major_diameter", inputs.second_major_diameter, first.major_diameter
    )
    if pitch is None:
        unknown = Unknown("second_pitch")
        return first._replace(
            size=None, lead=unknown, pitch=unknown, pitch_diameter=unknown, root_diameter=unknown
        )
    if first.lead and isclose(pitch, first.lead, rel_tol=1e-9):
        message = "Equal leads go nowhere: this must differ from the first thread's {}."
        raise ImpossibleGeometry("second_pitch", Text(message, LENGTH(first.lead)))
    if first.starts > 1:
        sheet.assume(Text("one start on the second thread"))
    try:
        form = first.form.key if first.form else None
        own = ScrewInputs(
            thread=form,
            flank_angle=inputs.flank_angle,
            major_diameter=diameter or None,
            pitch=pitch,
        )
        second = resolve_screw(Scratch(), own)
    except InputError as error:
        raise ImpossibleGeometry("second_pitch", error.message) from None
    for name in ("pitch_diameter", "root_diameter"):
        term = Term(
            "d_2_B" if name[0] == "p" else "d_3_B",
            f"Second thread's {name.replace('_', ' ')}",
            LENGTH,
        )
        if needs := lacking(diameter, second.flank_angle, getattr(second, name)):
            waits = ("major_diameter",) * (not diameter) + ("thread",) * (form is None)
            second = second._replace(**{name: Unknown(*waits or needs)})  # type: ignore[arg-type]
        sheet.report(f"second_{name}", term, getattr(second, name))
    return second


def _scissor(sheet: Sheet, inputs: Inputs, screw: Screw) -> Linkage:
    """The screw's force falls as the links rise, so the bottom is the worst of the lift."""
    F, theta, l_k, x = map(inputs.need, ("load", "link_angle", "link_length", "stroke"))
    N_t = 2 if inputs.nuts == "two" else 1
    sheet.assume(
        Text("links and pins that are strong enough"),
        Text("The links and pins are not checked, and are taken to be frictionless."),
    )
    force = sheet.result("screw_force", jacks.scissor_force, F=F, theta=theta)
    sheet.result("link_force", jacks.link_force, F=F, theta=theta)
    travel = sheet.result(
        "travel_per_turn", jacks.scissor_travel, N_t=N_t, L=screw.lead, theta=theta
    )
    h_0 = sheet.result("lowest_height", jacks.scissor_height, l_k=l_k, theta=theta)
    if h_0 and x and h_0 + x >= 2 * l_k * (1 - 1e-6):
        message = "The links stand upright after a lift of {}. Shorten this, or lengthen them."
        raise ImpossibleGeometry("stroke", Text(message, AtMost(2 * l_k - h_0, LENGTH)))
    top = sheet.result("top_link_angle", jacks.top_link_angle, h_0=h_0, x=x, l_k=l_k)
    turns = sheet.result(
        "turns", jacks.scissor_turns, l_k=l_k, theta=theta, theta_top=top, N_t=N_t, L=screw.lead
    )
    return Linkage(
        "scissor", travel, force, False, turns * N_t * screw.lead, N_t, top_angle=top or None
    )
