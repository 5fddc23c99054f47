"""What a textbook's design of a jack goes on to: other stresses, and the handle and nut to make."""

from dataclasses import dataclass
from math import ceil
from typing import Annotated

from core.mechanics import ranges, strength, wear
from core.parts.sliding_nut import Nut
from core.parts.strength import Body
from core.sheet import Sheet
from core.sheet.inputs import Called, CheckedInputs
from core.threads.screw import Screw


@dataclass(frozen=True, kw_only=True)
class ProportionInputs(CheckedInputs):
    handle_stress: Annotated[float | None, ranges.STRENGTH, Called("handle's allowable stress")] = (
        None
    )
    nut_stress: Annotated[float | None, ranges.STRENGTH, Called("nut's allowable stress")] = None


def add_principal_stresses(sheet: Sheet, body: Body) -> None:
    sheet.section = "Principal stresses"
    shear = sheet.result(
        "max_shear_stress", strength.max_shear_stress, sigma=body.axial, tau=body.torsional
    )
    sheet.result("principal_stress", strength.principal_stress, sigma=body.axial, tau_max=shear)


def add_proportions(
    sheet: Sheet, inputs: ProportionInputs, screw: Screw, nut: Nut, load: float, effort: float
) -> None:
    sheet.section = "Handle and nut to make"
    threads = nut.length_needed / screw.pitch
    whole = ceil(threads * (1 - 1e-9)) if threads else threads
    sheet.result("whole_thread_nut_length", wear.whole_thread_nut_length, z=whole, P=screw.pitch)
    sigma_h, sigma_n = inputs.need("handle_stress"), inputs.need("nut_stress")
    sheet.result("handle_diameter", strength.handle_diameter, T_R=effort, sigma_h=sigma_h)
    sheet.result(
        "nut_outer_diameter",
        strength.nut_outer_diameter,
        F=load,
        sigma_n=sigma_n,
        d=screw.major_diameter,
    )
