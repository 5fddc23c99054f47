"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example(
        "Worked example",
        {
            "load": "1000N",
            "lead": "5mm",
            "efficiency": "35%",
            "service_factor": "1.25",
            "motor_torque": "4Nm",
            "speed": "600rpm",
            "pitch_diameter": "12mm",
            "root_diameter": "10mm",
            "length": "500mm",
            "support": "simple-simple",
            "material": "steel",
        },
    ),
    Example(
        "T8 with a small stepper",
        {
            "screw": "Tr8x8",
            "load": "5kgf",
            "service_factor": "1.5",
            "motor_torque": "25Ncm",
            "speed": "150rpm",
            "nut": "brass",
            "lubrication": "oiled",
            "length": "300mm",
            "support": "fixed-free",
        },
    ),
    Example(
        "Ball screw",
        {
            "screw": "SFU1605",
            "load": "1.5kN",
            "motor_torque": "2Nm",
            "speed": "1200rpm",
            "must_hold": "no",
            "length": "800mm",
            "support": "fixed-simple",
        },
    ),
)
