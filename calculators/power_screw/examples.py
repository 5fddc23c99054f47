"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

_ADDED = {
    "handle_length": "400mm",
    "nut": "bronze",
    "nut_length": "64mm",
    "speed": "10rpm",
    "nut_yield_strength": "125MPa",
    "stroke": "200mm",
    "wear_rate": "2e-6mm3/Nm",
    "length": "300mm",
    "support": "fixed-free",
    "required_strokes": "5000",
}
EXAMPLES = (
    Example(
        "Worked example",
        {
            "load": "10000N",
            "friction": "0.12",
            "thread": "acme",
            "major_diameter": "40mm",
            "pitch": "8mm",
            "collar_friction": "0.10",
            "collar_diameter": "60mm",
            **_ADDED,
        },
        assumed=tuple(_ADDED),
    ),
    Example(
        "Screw jack",
        {
            "screw": "Tr30x6",
            "load": "2tf",
            "handle_length": "500mm",
            "collar": "hard-steel-bronze",
            "collar_outer_diameter": "50mm",
            "collar_inner_diameter": "20mm",
            "nut": "bronze",
            "lubrication": "oiled",
            "nut_length": "48mm",
            "length": "200mm",
            "support": "fixed-free",
            "must_hold": "yes",
        },
    ),
    Example(
        "Bench vise",
        {
            "screw": "Tr20x4",
            "solve_for": "load",
            "handle_force": "150N",
            "handle_length": "200mm",
            "friction": "0.15",
            "collar_friction": "0.15",
            "collar_diameter": "28mm",
            "nut": "cast-iron",
            "nut_length": "40mm",
            "load_direction": "tension",
            "must_hold": "yes",
        },
    ),
    Example(
        "Press",
        {
            "screw": "Tr50x8",
            "load": "50kN",
            "collar": "thrust-bearing",
            "collar_diameter": "70mm",
            "nut": "bronze",
            "lubrication": "oiled",
            "nut_length": "100mm",
            "speed": "15rpm",
            "length": "600mm",
            "support": "fixed-simple",
            "material": "steel-1045",
        },
    ),
    Example(
        "Printer Z axis",
        {
            "screw": "Tr8x8",
            "load": "3kgf",
            "nut": "pom",
            "lubrication": "dry",
            "nut_length": "15mm",
            "speed": "75rpm",
            "stroke": "250mm",
            "length": "300mm",
            "support": "fixed-free",
        },
    ),
)
QUESTIONS = (
    Example(
        "How hard must I pull on the handle?",
        {"screw": "Tr30x6", "load": "20kN", "handle_length": "500mm"},
        find="handle_force",
        fields=("screw", "load", "handle_length", "friction", "collar_friction", "collar_diameter"),
    ),
)
