"""The thrust collar that carries the load into the frame."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import ImpossibleGeometry, MissingInput
from core.mechanics import ranges, torque
from core.mechanics.friction import COLLARS, Friction
from core.sheet import Sheet
from core.sheet.inputs import CheckedInputs, OneOf, names_of
from core.units import LENGTH
from core.writing.text import Text

COLLAR_MODELS = {
    "uniform-wear": "Uniform wear (run in)",
    "uniform-pressure": "Uniform pressure (new)",
}


@dataclass(frozen=True, kw_only=True)
class CollarInputs(CheckedInputs):
    collar: Annotated[str | None, OneOf(names_of(COLLARS))] = None
    collar_friction: Annotated[float | None, ranges.BEARING_FRICTION] = None
    collar_diameter: Annotated[float | None, ranges.DIAMETER] = None
    collar_outer_diameter: Annotated[float | None, ranges.DIAMETER] = None
    collar_inner_diameter: Annotated[float | None, ranges.BORE] = None
    collar_model: Annotated[str, OneOf(COLLAR_MODELS)] = "uniform-wear"


class Collar(NamedTuple):
    diameter: float
    friction: Friction


NO_COLLAR = Collar(0.0, Friction(0.0, 0.0))


def resolve_collar(sheet: Sheet, inputs: CollarInputs) -> Collar:
    sheet.section = "Collar"
    diameter, friction = _diameter(sheet, inputs), _friction(sheet, inputs)
    if diameter is None:
        if friction and friction.high:
            raise MissingInput("collar_diameter", "Enter this, or clear the collar's friction.")
        return NO_COLLAR
    if friction is None:
        raise MissingInput("collar_friction", "Enter this, or choose a type of collar.")
    return Collar(diameter, friction)


def _friction(sheet: Sheet, inputs: CollarInputs) -> Friction | None:
    if inputs.collar_friction is not None:
        if inputs.collar:
            sheet.warn(Text("This entry overrides the type of collar."), "collar_friction")
        return Friction(inputs.collar_friction, inputs.collar_friction)
    if inputs.collar is None:
        return None
    preset = COLLARS[inputs.collar]
    sheet.derived["collar_friction"] = preset.friction
    sheet.note(
        Text(
            "Collar friction is {}, running to starting ({}).", preset.friction.text, preset.source
        )
    )
    return preset.friction


def _diameter(sheet: Sheet, inputs: CollarInputs) -> float | None:
    outer, inner = inputs.collar_outer_diameter, inputs.collar_inner_diameter
    if outer is None and inner is None:
        return inputs.collar_diameter
    if outer is not None and inner is not None and inner >= outer * (1 - 1e-9):
        message = Text("Must be below the outer diameter, {}.", LENGTH(outer))
        raise ImpossibleGeometry("collar_inner_diameter", message)
    if inputs.collar_diameter is not None:
        sheet.warn(Text("This entry overrides the outer and inner diameters."), "collar_diameter")
        return inputs.collar_diameter
    if outer is None:
        raise MissingInput("collar_outer_diameter", "Enter the outer diameter too.")
    if inner is None:
        raise MissingInput("collar_inner_diameter", "Enter this too: 0 for a solid pivot.")
    worn = inputs.collar_model == "uniform-wear"
    model = torque.uniform_wear_diameter if worn else torque.uniform_pressure_diameter
    return sheet.entered_or("collar_diameter", None, sheet.step(model, D_o=outer, D_i=inner))
