"""How far an axis gives under load: its shaft, nut, bearing and housings, in series."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import ImpossibleGeometry
from core.mechanics import accuracy, ranges
from core.mechanics import shaft as sections
from core.mechanics.ball_screw import LIFT_OFF
from core.mechanics.materials import Material
from core.parts.mounting import MountingInputs
from core.parts.shaft import ShaftInputs
from core.sheet import Sheet
from core.sheet.formula import Term
from core.sheet.inputs import Called
from core.sheet.sheet import Harsh
from core.sheet.unknown import Unknown
from core.threads.screw import Screw
from core.units import LENGTH, STIFFNESS, AtMost
from core.writing.digits import rounded_safely
from core.writing.text import Text

BEARING_STIFFNESS = Term("K_b", "Bearing stiffness", STIFFNESS)
_DEFLECTIONS = {
    part: accuracy.deflection.named(
        f"delta_{part[0]}", f"{part.capitalize()} deflection", K=f"K_{part[0]}"
    )
    for part in ("shaft", "nut", "bearing", "housing")
}
_BEARING = Called("bearing stiffness", "Enter this, or choose a support block.", ("support_unit",))


@dataclass(frozen=True, kw_only=True)
class StiffnessInputs(ShaftInputs, MountingInputs):
    load: Annotated[float | None, ranges.EXTRA_FORCE, Called("load", "Enter the axial load.")] = (
        None
    )
    travel: Annotated[float | None, ranges.LENGTH] = None
    nut_position: Annotated[float | None, ranges.POSITION] = None
    nut_stiffness: Annotated[float | None, ranges.STIFFNESS] = None
    bearing_stiffness: Annotated[float | None, ranges.STIFFNESS, _BEARING] = None
    housing_stiffness: Annotated[float | None, ranges.STIFFNESS] = None

    def lift_off(self, screw: Screw) -> float:
        """The load that takes the preload off. A sliding nut's spring gives at its own force."""
        return (self.preload or 0.0) * (1.0 if screw.has_flanks else LIFT_OFF)

    def keeps_preload(self, screw: Screw) -> bool:
        return (self.load or 0) < self.lift_off(screw)


class Give(NamedTuple):
    stiffness: float
    deflection: float
    parts: dict[str, float]  # the deflection of each
    position: float  # of the nut
    bearing: float  # its stiffness


def add_stiffness(sheet: Sheet, inputs: StiffnessInputs, screw: Screw, material: Material) -> Give:
    """A part of unknown stiffness leaves the whole unknown."""
    sheet.section = "Stiffness"
    F, position = inputs.need("load"), _position(sheet, inputs)
    A, E = sheet.step(sections.root_area, d_3=screw.root_diameter), material.elastic_modulus
    if inputs.support == "fixed-fixed":
        K_s = sheet.result(
            "shaft_stiffness",
            accuracy.clamped_shaft_stiffness,
            A=A,
            E=E,
            l=inputs.need("length"),
            a=position,
        )
    else:
        ends = 0.0 if inputs.support else Unknown("support")
        K_s = sheet.result("shaft_stiffness", accuracy.shaft_stiffness, A=A, E=E, a=position + ends)
    preset = inputs.block.stiffness if inputs.block else Unknown("bearing_stiffness")
    K_b = sheet.entered_or("bearing_stiffness", inputs.bearing_stiffness, preset)
    parts = {"shaft": K_s, "nut": _nut_stiffness(sheet, inputs, screw), "bearing": K_b}
    sheet.report("bearing_stiffness", BEARING_STIFFNESS, K_b)
    if inputs.housing_stiffness:
        parts["housing"] = inputs.housing_stiffness
    elif F:
        sheet.assume(Text("rigid housings"))
    series = accuracy.housed_stiffness if inputs.housing_stiffness else accuracy.axial_stiffness
    K = sheet.result(
        "axial_stiffness", series, **{f"K_{part[0]}": value for part, value in parts.items()}
    )
    deflections = {
        part: sheet.result(f"{part}_deflection", _DEFLECTIONS[part], F=F, K=value)
        for part, value in parts.items()
    }
    if inputs.load == 0:  # nothing gives, however soft it is
        return Give(K, sheet.report("deflection", accuracy.deflection.term, 0.0), {}, position, K_b)
    return Give(
        K, sheet.result("deflection", accuracy.deflection, F=F, K=K), deflections, position, K_b
    )


def _position(sheet: Sheet, inputs: StiffnessInputs) -> float:
    length, entered, is_clamped = (
        inputs.need("length"),
        inputs.nut_position,
        inputs.support == "fixed-fixed",
    )
    worst = length / 2 if is_clamped else length
    if entered is None:
        return sheet.entered_or("nut_position", None, worst)
    if length and entered > length * (1 - 1e-9 if is_clamped else 1 + 1e-9):
        raise ImpossibleGeometry(
            "nut_position", Text("Must be within the span, {}.", AtMost(length, LENGTH))
        )
    sheet.assume(Text("the nut at {} only", LENGTH(entered)))
    travel = inputs.travel
    reach = min(entered, length - entered) if is_clamped and length else entered
    if inputs.load and travel and reach < min(travel, worst or travel) * (1 - 1e-9):
        message = "The nut also goes where the shaft gives more. Clear this for the worst."
        sheet.doubt(Text(message), "nut_position")
    return entered


def _nut_stiffness(sheet: Sheet, inputs: StiffnessInputs, screw: Screw) -> float:
    """A ball's contact stiffens with its load. An entered figure is used as it is."""
    ball, term = screw.ball, accuracy.nut_stiffness.term
    if inputs.nut_stiffness is None and not (ball and ball.stiffness):
        _offer_a_typical_nut(sheet, inputs, screw)
    if inputs.nut_stiffness or not (ball and ball.stiffness and ball.dynamic_rating):
        return sheet.report("nut_stiffness", term, inputs.need("nut_stiffness"))
    table = {"K_cat": ball.stiffness, "C_a": ball.dynamic_rating}
    if inputs.preload and inputs.keeps_preload(screw):
        K_n = sheet.result(
            "nut_stiffness", accuracy.preloaded_nut_stiffness, F_pre=inputs.preload, **table
        )
    else:
        F = inputs.load or Unknown("load" if inputs.load is None else "nut_stiffness")
        K_n = sheet.result("nut_stiffness", accuracy.nut_stiffness, F=F, **table)
    return sheet.entered_or("nut_stiffness", None, K_n)


def _offer_a_typical_nut(sheet: Sheet, inputs: StiffnessInputs, screw: Screw) -> None:
    """Few sellers print a stiffness. A soft nut bounds the checks, and a usual one is offered."""
    d, ball = screw.major_diameter, screw.ball
    if not (d and inputs.load and (ball or screw.has_flanks)):
        return
    typical = accuracy.SLIDING_NUT_STIFFNESS * d
    if ball:
        C_a = ball.dynamic_rating or accuracy.BALL_NUT_RATING * d**2
        typical = accuracy.nut_stiffness(
            K_cat=accuracy.BALL_NUT_STIFFNESS * d, F=inputs.load, C_a=C_a
        )
    typical = rounded_safely(typical, up=False, digits=2)
    softest = typical * (accuracy.SOFT_BALL_NUT if ball else accuracy.SOFT_SLIDING_NUT)
    soft = Text("a soft nut, of {}", STIFFNESS(softest))
    sheet.taken_kindly["nut_stiffness"] = Harsh(softest, soft)
    words = "If its seller prints none, {} is our estimate for a metal nut of this size and load."
    sheet.warn(Text(words, STIFFNESS(typical)), "nut_stiffness", typical)
