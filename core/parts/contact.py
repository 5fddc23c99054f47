"""Friction in the thread: its range, and the angles and efficiencies that follow from it."""

from dataclasses import dataclass
from enum import Enum, auto
from math import pi
from typing import Annotated, NamedTuple

from core.errors import JammedScrew
from core.mechanics import helix, ranges, torque
from core.mechanics.friction import LUBRICATIONS, NUTS, Friction, metal_friction
from core.sheet import Sheet
from core.sheet.formula import RIGHT_ANGLE
from core.sheet.inputs import Accessory, Called, CheckedInputs, OneOf, Overrides, names_of
from core.sheet.unknown import Names, Unknown, lacking
from core.threads.screw import Screw
from core.units import ANGLE, RATIO, AtLeast
from core.writing.text import Text, with_article

FRICTION_INPUTS = ("friction", "nut", "lubrication")
_FRICTION = Called("friction", "Enter the friction, or choose a nut.", ("nut", "screw", "thread"))


@dataclass(frozen=True, kw_only=True)
class FrictionInputs(CheckedInputs):
    friction: Annotated[
        float | None, ranges.FRICTION, _FRICTION, Overrides(("nut", "lubrication"))
    ] = None
    nut: Annotated[str | None, OneOf(names_of(NUTS)), Called("nut material"), Accessory()] = None
    lubrication: Annotated[str | None, OneOf(LUBRICATIONS)] = None

    @property
    def gives_friction(self) -> bool:
        return self.friction is not None or self.nut is not None

    @property
    def exceeded_range(self) -> Friction | None:
        table = NUTS[self.nut].friction(self.lubrication) if self.nut else None
        return table if table and (self.friction or 0) > table.high else None


class Basis(Enum):
    """What the friction rests on, which decides how far holding may rely on it."""

    KNOWN = auto()  # entered, or the table's for this nut
    ANY_METAL_NUT = auto()
    NOT_A_STEEL_SCREW = auto()


class Contact(NamedTuple):
    """Torque is sized at the top of the friction range, and holding is judged at the bottom."""

    friction: Friction
    basis: Basis
    effective: Friction
    angle: Friction
    pitch_diameter: float
    flank_angle: float
    lead_angle: float
    efficiency: float
    best_efficiency: float
    backdrive_efficiency: float
    locking_friction: float
    self_locking: bool
    exceeded_range: Friction | None  # the nut's, where the friction entered is above it

    @property
    def needs(self) -> Names:
        return lacking(self.efficiency)


def add_lead_angle(sheet: Sheet, screw: Screw) -> float:
    return sheet.result("lead_angle", helix.lead_angle, L=screw.lead, d_2=screw.pitch_diameter)


def add_contact(
    sheet: Sheet, inputs: FrictionInputs, screw: Screw, lead_angle: float, is_steel: bool = True
) -> Contact:
    sheet.section = "Friction and efficiency"
    friction, basis = _resolve_friction(sheet, inputs, screw, is_steel)
    alpha, d_2 = screw.flank_angle, screw.pitch_diameter
    mu_e = sheet.result(
        "effective_friction", torque.effective_friction, mu=friction.high, alpha=alpha
    )
    phi = sheet.result("friction_angle", torque.friction_angle, mu_e=mu_e)
    needs = lacking(lead_angle, phi)
    if not needs and lead_angle + phi >= RIGHT_ANGLE * (1 - 1e-9):
        message = "The screw jams: lead angle {} and friction angle {} reach 90°. Reduce either."
        name = "nut" if inputs.friction is None and inputs.nut else "friction"
        raise JammedScrew(name, Text(message, ANGLE(lead_angle), ANGLE(phi)))
    eta = best = sheet.result("efficiency", torque.efficiency, lambda_=lead_angle, phi=phi)
    mu_e_low, phi_low, backdrive = mu_e, phi, torque.backdrive_efficiency
    if friction.is_range:
        mu_e_low = sheet.step(torque.lowest_effective_friction, mu=friction.low, alpha=alpha)
        phi_low = sheet.step(torque.lowest_friction_angle, mu_e=mu_e_low)
        best = sheet.result(
            "efficiency_high", torque.best_efficiency, lambda_=lead_angle, phi=phi_low
        )
        backdrive = torque.highest_backdrive_efficiency
    eta_b = sheet.result("backdrive_efficiency", backdrive, lambda_=lead_angle, phi=phi_low)
    locking = sheet.result(
        "locking_friction", torque.locking_friction, lambda_=lead_angle, alpha=alpha
    )
    # tan λ < μ′, written as in the lowering torque so that the two can never disagree.
    self_locking = not needs and pi * mu_e_low * d_2 > screw.lead
    sheet.flag("self_locking", "Self-locking", Unknown(*needs) if needs else self_locking)
    if not needs and friction.low <= locking < friction.high:
        message = (
            "The verdict changes inside the friction range: it back-drives below {}, and locks "
            "above."
        )
        sheet.warn(Text(message, AtLeast(locking, RATIO)))
    return Contact(
        friction, basis, Friction(mu_e_low, mu_e), Friction(phi_low, phi),
        d_2, alpha, lead_angle, eta, best, eta_b, locking, self_locking, inputs.exceeded_range,
    )  # fmt: skip


def _resolve_friction(
    sheet: Sheet, inputs: FrictionInputs, screw: Screw, is_steel: bool
) -> tuple[Friction, Basis]:
    nut, lubrication = NUTS.get(inputs.nut or ""), inputs.lubrication
    if inputs.friction is not None:
        if nut and inputs.friction < (usual := nut.friction(lubrication)).low / 2:
            message = "Far below the {} of this nut, so the torque may be much higher."
            sheet.doubt(Text(message, usual.text), "friction")
        if table := inputs.exceeded_range:
            message = "The friction entered is used, though this nut{} has {}."
            sheet.note(Text(message, f", {lubrication}," if lubrication else "", table.text))
        elif nut and nut.is_polymer and lubrication:  # whose PV and wear depend on it
            sheet.note(Text("The friction entered is used, not the range for this nut."))
        return Friction(inputs.friction, inputs.friction), Basis.KNOWN
    friction = nut.friction(lubrication) if nut else metal_friction(lubrication)
    if screw.has_flanks:
        sheet.derived["friction"] = friction
        which = f"{lubrication or 'oiled or dry'} {nut.name.lower() if nut else 'metal'} nut"
        source = (nut or NUTS["bronze"]).source(lubrication)
        message = (
            "Friction is {} for a steel screw in {} ({}): the top sizes the torque, the bottom "
            "judges holding."
        )
        in_full = Text(message, friction.text, with_article(which), source)
        if nut and lubrication and is_steel:
            sheet.note(in_full)
        else:
            on_steel = "" if is_steel else " on steel"
            sheet.assume(Text("friction {} ({}{})", friction.text, which, on_steel), in_full)
    if not is_steel:
        return friction, Basis.NOT_A_STEEL_SCREW
    return friction, Basis.KNOWN if nut else Basis.ANY_METAL_NUT
