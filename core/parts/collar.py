"""The thrust collar that carries the load into the frame."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import ImpossibleGeometry
from core.mechanics import ranges, torque
from core.mechanics.friction import COLLARS, Friction
from core.sheet import Sheet
from core.sheet.inputs import Accessory, Called, CheckedInputs, OneOf, Overrides, names_of
from core.sheet.unknown import Unknown, is_known, lacking
from core.threads.screw import Screw
from core.units import LENGTH
from core.writing.text import Text

COLLAR_MODELS = {
    "uniform-wear": "Uniform wear (run in)",
    "uniform-pressure": "Uniform pressure (new)",
}


_RING = ("collar_outer_diameter", "collar_inner_diameter")
_FRICTION = Called("collar friction", "Enter this, or choose a type of collar.", ("collar",))
_DIAMETER = Called("collar diameter", "Enter this, or clear the collar's friction.", _RING)
_OUTER = Called("collar's outer diameter", "Enter the outer diameter too.")
_BORE = Called("collar's bore", "Enter this too: 0 for a solid pivot.")


@dataclass(frozen=True, kw_only=True)
class CollarInputs(CheckedInputs):
    collar: Annotated[str | None, OneOf(names_of(COLLARS)), Accessory()] = None
    collar_friction: Annotated[
        float | None, ranges.BEARING_FRICTION, _FRICTION, Overrides(("collar",))
    ] = None
    collar_diameter: Annotated[
        float | None, ranges.DIAMETER, _DIAMETER, Overrides((*_RING, "collar_model"))
    ] = None
    collar_outer_diameter: Annotated[float | None, ranges.DIAMETER, _OUTER] = None
    collar_inner_diameter: Annotated[float | None, ranges.BORE, _BORE] = None
    collar_model: Annotated[str, OneOf(COLLAR_MODELS)] = "uniform-wear"


class Collar(NamedTuple):
    diameter: float
    friction: Friction


NO_COLLAR = Collar(0.0, Friction(0.0, 0.0))


def resolve_collar(sheet: Sheet, inputs: CollarInputs, screw: Screw) -> Collar:
    """Half a collar leaves the torque unknown: it is never left out quietly."""
    sheet.section = "Collar"
    diameter, friction = _diameter(sheet, inputs), _friction(sheet, inputs)
    if diameter is None:
        if friction and friction.high:
            return Collar(Unknown("collar_diameter"), friction)
        if friction is None:
            sheet.assumed.append(Text("no collar friction"))
        return NO_COLLAR
    if diameter and screw.pitch_diameter and diameter > 4 * screw.pitch_diameter:
        name = "collar_diameter" if inputs.collar_diameter else "collar_outer_diameter"
        sheet.doubt(Text("Very large for this screw: is it the right collar?"), name)
    unknown = Unknown("collar_friction")
    return Collar(diameter, friction or Friction(unknown, unknown))


def _friction(sheet: Sheet, inputs: CollarInputs) -> Friction | None:
    if inputs.collar_friction is not None:
        return Friction(inputs.collar_friction, inputs.collar_friction)
    if inputs.collar is None:
        return None
    _, friction, source = COLLARS[inputs.collar]
    sheet.derived["collar_friction"] = friction
    sheet.note(Text("Collar friction is {}, running to starting ({}).", friction.text, source))
    return friction


def _diameter(sheet: Sheet, inputs: CollarInputs) -> float | None:
    outer, inner = map(inputs.need, _RING)
    if not lacking(outer, inner) and inner >= outer * (1 - 1e-9):
        message = Text("Must be below the outer diameter, {}.", LENGTH(outer))
        raise ImpossibleGeometry("collar_inner_diameter", message)
    if inputs.collar_diameter or not (is_known(outer) or is_known(inner)):
        return inputs.collar_diameter
    worn = inputs.collar_model == "uniform-wear"
    model = torque.uniform_wear_diameter if worn else torque.uniform_pressure_diameter
    return sheet.entered_or("collar_diameter", None, sheet.step(model, D_o=outer, D_i=inner))
