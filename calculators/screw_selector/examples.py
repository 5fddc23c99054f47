"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example(
        "Lift table",
        {
            "load": "2kN",
            "linear_speed": "10mm/s",
            "length": "600mm",
            "support": "fixed-simple",
            "must_hold": "yes",
            "service_factor": "1.5",
            "nut": "bronze",
            "lubrication": "oiled",
        },
    ),
    Example(
        "Router gantry",
        {
            "load": "400N",
            "linear_speed": "100mm/s",
            "length": "1200mm",
            "support": "fixed-simple",
            "must_hold": "no",
            "motor_torque": "1.5Nm",
            "max_motor_speed": "1000rpm",
        },
    ),
    Example(
        "Hand jack",
        {
            "load": "50kN",
            "length": "300mm",
            "support": "fixed-free",
            "family": "square",
            "must_hold": "yes",
            "handle_length": "800mm",
        },
    ),
)
