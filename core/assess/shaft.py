"""The screw between its supports: its material, critical speed and buckling."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt
from typing import Annotated, NamedTuple

from core.assess.demand import Demand
from core.errors import MissingInput
from core.mechanics import ranges
from core.mechanics import shaft as formulas
from core.mechanics.materials import MATERIALS, OWN_MATERIAL, Material
from core.mechanics.shaft import SUPPORTS, Support
from core.sheet import Scratch, Sheet
from core.sheet.checks import Fix, Topic, at_least, at_most
from core.sheet.inputs import CheckedInputs, OneOf, names_of
from core.sheet.search import boundary
from core.threads.screw import Screw
from core.units import FORCE, LENGTH, ROTATION
from core.writing.text import Text, listed

WHIRLING = Topic("critical_speed", "Critical speed")
BUCKLING = Topic("buckling", "Buckling")
_IN_TENSION = BUCKLING.skipped("Does not apply: a screw in tension cannot buckle.")
_UNRECORDED = Scratch()  # steps and results leave nothing on it
LOAD_DIRECTIONS = {"compression": "Compression", "tension": "Tension"}
_PROPERTIES = ("elastic_modulus", "density", "yield_strength")


@dataclass(frozen=True, kw_only=True)
class ShaftInputs(CheckedInputs):
    length: Annotated[float | None, ranges.SPAN] = None
    support: Annotated[str | None, OneOf(names_of(SUPPORTS))] = None
    load_direction: Annotated[str, OneOf(LOAD_DIRECTIONS)] = "compression"
    material: Annotated[str, OneOf(names_of(MATERIALS) | {OWN_MATERIAL: "Own values"})] = "steel"
    elastic_modulus: Annotated[float | None, ranges.MODULUS] = None
    density: Annotated[float | None, ranges.DENSITY] = None
    yield_strength: Annotated[float | None, ranges.STRENGTH] = None


class Shaft(NamedTuple):
    root_diameter: float
    length: float
    support: Support
    material: Material
    in_compression: bool

    def buckling_load(self, length: float) -> float:
        shaft = Shaft(self.root_diameter, length, self.support, self.material, self.in_compression)
        return _add_buckling_load(_UNRECORDED, shaft, *_add_section(_UNRECORDED, shaft))[0]

    def transition_length(self) -> float:
        """The span at which Johnson's parabola meets Euler's curve."""
        _, modulus, _, strength = self.material
        slenderness = formulas.transition_slenderness(
            C=self.support.column_factor, E=modulus, S_y=strength
        )
        return slenderness / formulas.slenderness(l=1, d_3=self.root_diameter)


def resolve_material(sheet: Sheet, inputs: ShaftInputs) -> Material:
    preset = MATERIALS.get(inputs.material)
    values = []
    for name in _PROPERTIES:
        entered = getattr(inputs, name)
        if preset is None and entered is None:
            raise MissingInput(name, "Enter this, or choose a material from the list.")
        values.append(sheet.entered_or(name, entered, getattr(preset, name, entered)))
    return Material(preset.name if preset else "Own material", *values)


def larger_screw(root_diameter: float | None) -> Fix | None:
    if root_diameter is None:
        return None
    return at_least("root_diameter", "a larger screw, with a root diameter", LENGTH(root_diameter))


def add_shaft(
    sheet: Sheet, inputs: ShaftInputs, screw: Screw, material: Material, demand: Demand
) -> Shaft | None:
    d_3, length, support = screw.root_diameter, inputs.length, inputs.support
    in_compression = inputs.load_direction == "compression"
    if d_3 is None or length is None or support is None:
        wanted = {"root diameter": d_3, "unsupported length": length, "end supports": support}
        advice = f"Add the {listed(name for name, value in wanted.items() if value is None)}."
        sheet.check(WHIRLING.skipped(advice))
        sheet.check(BUCKLING.skipped(advice) if in_compression else _IN_TENSION)
        return None
    shaft = Shaft(d_3, length, SUPPORTS[support], material, in_compression)
    sheet.section = "Critical speed"
    area, moment = _add_section(sheet, shaft)
    _check_speed(sheet, shaft, _add_max_speed(sheet, shaft, area, moment), demand)
    sheet.section = "Buckling"
    buckling_load, theory = _add_buckling_load(sheet, shaft, area, moment)
    if in_compression:
        _check_buckling(sheet, shaft, buckling_load, theory, demand)
    else:
        sheet.check(_IN_TENSION)
    return shaft


def _add_section(sheet: Sheet, shaft: Shaft) -> tuple[float, float]:
    d_3 = shaft.root_diameter
    return sheet.step(formulas.root_area, d_3=d_3), sheet.step(formulas.second_moment, d_3=d_3)


def _add_max_speed(sheet: Sheet, shaft: Shaft, area: float, moment: float) -> float:
    critical = sheet.result(
        "critical_speed", formulas.critical_speed,
        beta=shaft.support.eigenvalue, l=shaft.length,
        E=shaft.material.elastic_modulus, I=moment, rho=shaft.material.density, A=area,
    )  # fmt: skip
    return sheet.result("max_speed", formulas.max_speed, n_cr=critical)


def _add_buckling_load(sheet: Sheet, shaft: Shaft, area: float, moment: float) -> tuple[float, str]:
    """The load, and the name of the theory that gave it."""
    C, (_, E, _, S_y), l = shaft.support.column_factor, shaft.material, shaft.length
    SR = sheet.result("slenderness", formulas.slenderness, l=l, d_3=shaft.root_diameter)
    if sheet.step(formulas.transition_slenderness, C=C, E=E, S_y=S_y) <= SR:
        return sheet.result("buckling_load", formulas.euler_load, C=C, E=E, I=moment, l=l), "Euler"
    load = sheet.result("buckling_load", formulas.johnson_load, A=area, S_y=S_y, SR=SR, C=C, E=E)
    return load, "Johnson"


def _check_speed(sheet: Sheet, shaft: Shaft, allowed: float, demand: Demand) -> None:
    speed = demand.speed
    if speed is None:
        sheet.check(WHIRLING.skipped("Add the speed."))
        return
    sheet.section = "Critical speed"
    used = sheet.result("speed_utilization", formulas.speed_utilization, n=speed, n_max=allowed)

    def remedies() -> Iterator[Fix | None]:
        yield larger_screw(shaft.root_diameter * used)
        yield at_most("length", "a span", LENGTH(shaft.length / sqrt(used)))
        yield demand.less_speed(1 / used)

    def message() -> Text:
        words = "Turns at {}; {} is allowed, 80% of the speed at which it whips."
        return Text(words, ROTATION(speed), ROTATION(allowed))

    sheet.check(WHIRLING.rated(used, message, remedies))


def _check_buckling(
    sheet: Sheet, shaft: Shaft, buckling_load: float, theory: str, demand: Demand
) -> None:
    allowed = sheet.result("allowed_compression", formulas.allowed_compression, F_cr=buckling_load)

    def carries(root: float = shaft.root_diameter, length: float = shaft.length) -> bool:
        load = shaft._replace(root_diameter=root).buckling_load(length)
        return formulas.allowed_compression(F_cr=load) >= demand.force

    def remedies() -> Iterator[Fix | None]:
        yield larger_screw(boundary(carries, shaft.root_diameter, 1.5))
        if carries(length=shaft.root_diameter):
            span = boundary(lambda length: carries(length=length), shaft.length, 0.6)
            yield at_most("length", "a span", LENGTH(span)) if span else None
        yield demand.less_load(allowed / demand.force)

    def message() -> Text:
        words = "Carries {}; {} is allowed, half the {} buckling load."
        return Text(words, FORCE(demand.force), FORCE(allowed), theory)

    sheet.check(BUCKLING.rated(demand.force / allowed, message, remedies))
