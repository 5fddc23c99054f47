"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example(
        "Scissor jack",
        {
            "mechanism": "scissor",
            "screw": "Tr18x4",
            "load": "4kN",
            "link_angle": "25deg",
            "link_length": "160mm",
            "stroke": "150mm",
            "handle_length": "200mm",
            "nut": "bronze",
            "lubrication": "greased",
            "must_hold": "yes",
            "collar": "thrust-bearing",
            "collar_diameter": "22mm",
            "nut_length": "32mm",
        },
    ),
    Example(
        "Turnbuckle",
        {
            "mechanism": "turnbuckle",
            "screw": "M20",
            "load": "8kN",
            "stroke": "60mm",
            "handle_length": "300mm",
            "nut": "steel",
            "lubrication": "oiled",
            "must_hold": "yes",
            "nut_length": "30mm",
        },
    ),
    Example(
        "Differential jack",
        {
            "mechanism": "differential",
            "screw": "Tr40x7",
            "load": "15kN",
            "second_pitch": "6mm",
            "second_major_diameter": "30mm",
            "stroke": "5mm",
            "handle_length": "400mm",
            "nut": "bronze",
            "lubrication": "oiled",
            "must_hold": "yes",
            "nut_length": "48mm",
            "length": "150mm",
            "support": "fixed-free",
        },
    ),
)
