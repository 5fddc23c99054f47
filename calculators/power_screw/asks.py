"""The Find menu."""

from calculators.common.declaration.asking import Ask, limit_of
from calculators.common.drawing import shaft
from calculators.common.forms.shared import SIZE

_JACK = {
    "screw": "Tr30x6",
    "nut": "bronze",
    "nut_length": "60mm",
    "length": "300mm",
    "support": "fixed-free",
}

ASKS = (
    Ask("", "The torque to raise a load"),
    Ask(
        "handle_force",
        "The pull on the handle",
        (*SIZE, "load", "handle_length", "nut"),
        example={"screw": "Tr30x6", "load": "20kN", "handle_length": "500mm"},
        question="How hard must I pull on the handle?",
    ),
    Ask(
        "load_from_effort",
        "The load from a pull or torque",
        (*SIZE, "handle_force", "handle_length", "torque", "nut"),
        {"solve_for": "load"},
        example={"screw": "Tr20x4", "handle_force": "150N", "handle_length": "200mm"},
    ),
    Ask(
        "most_load",
        "The most load that it bears",
        (*SIZE, "nut", "nut_length", "length", "support", "load"),
        limit_of("load"),
        needs=("screw",),
        example=_JACK,
    ),
    Ask(
        "handle_for_pull",
        "The handle length",
        (*SIZE, "load", "nut", "handle_length"),
        {"vary": "handle_length", "until": "handle_force"},
        needs=("screw", "load"),
        example={"screw": "Tr30x6", "load": "20kN", "equals": "250N"},
    ),
    Ask(
        "longest_span",
        "The longest span",
        (*SIZE, "load", "support", "length"),
        limit_of("length"),
        needs=("screw", "load", "support"),
        example={"screw": "Tr30x6", "load": "20kN", "support": "fixed-free"},
        drawing=shaft.load_against_span,
    ),
)
