"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example(
        "Lift table",
        {
            "screw": "Tr30x6",
            "load": "20kN",
            "jacks": "4",
            "gear_ratio": "24",
            "gear_efficiency": "60%",
            "linear_speed": "5mm/s",
            "stroke": "400mm",
            "idle_torque": "0.1Nm",
            "service_factor": "1.3",
            "line_efficiency": "90%",
            "duty_cycle": "20%",
            "nut": "bronze",
            "lubrication": "greased",
            "must_hold": "yes",
            "collar": "thrust-bearing",
            "collar_diameter": "45mm",
            "length": "450mm",
            "support": "fixed-simple",
            "nut_length": "60mm",
        },
        assumed=("gear_efficiency", "idle_torque", "line_efficiency"),
    ),
    Example(
        "Maker's data",
        {
            "load": "4000lbf",
            "gear_ratio": "6",
            "lead": "0.25in",
            "efficiency": "22.1%",
            "input_speed": "900rpm",
            "stroke": "12in",
            "duty_cycle": "25%",
        },
    ),
    Example(
        "Gate valve",
        {
            "screw": "Tr40x7",
            "load": "30kN",
            "gear_ratio": "4",
            "gear_efficiency": "90%",
            "stroke": "300mm",
            "handle_length": "250mm",
            "hands": "2",
            "nut": "bronze",
            "lubrication": "greased",
            "must_hold": "yes",
            "collar": "thrust-bearing",
            "collar_diameter": "60mm",
            "length": "500mm",
            "support": "fixed-simple",
            "nut_length": "70mm",
        },
    ),
)
