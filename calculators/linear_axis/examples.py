"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

_ROUTER_MOTOR = {
    "motor_curve": "rpm:Nm;0:1.2;300:1.1;600:0.85;900:0.6;1200:0.45",
    "motor_inertia": "300gcm2",
    "guide_drag": "20N",
    "process_force": "100N",
    "detent_torque": "4Ncm",
    "max_step_rate": "30kHz",
}
_PRINTER_MOTOR = {
    "motor_torque": "25Ncm",
    "motor_inertia": "54gcm2",
    "guide_drag": "3N",
    "detent_torque": "1.5Ncm",
}
EXAMPLES = (
    Example(
        "Router Z",
        {
            "screw": "SFU1605",
            "mass": "15kg",
            "incline": "90deg",
            "linear_speed": "50mm/s",
            "acceleration_time": "0.1s",
            "travel": "150mm",
            "dwell_time": "1s",
            **_ROUTER_MOTOR,
            "steps_per_turn": "200",
            "microsteps": "8",
            "screw_length": "300mm",
            "length": "220mm",
            "support": "fixed-simple",
            "load_factor": "1.2",
            "required_life": "20000h",
        },
        assumed=tuple(_ROUTER_MOTOR),
    ),
    Example(
        "Printer Z",
        {
            "screw": "Tr8x8",
            "mass": "2kg",
            "incline": "90deg",
            "linear_speed": "10mm/s",
            "acceleration_time": "0.1s",
            "travel": "250mm",
            "nut": "brass",
            "lubrication": "oiled",
            **_PRINTER_MOTOR,
            "motor_torque_type": "running",
            "steps_per_turn": "200",
            "microsteps": "16",
            "screw_length": "350mm",
            "length": "300mm",
            "support": "fixed-free",
        },
        assumed=tuple(_PRINTER_MOTOR),
    ),
    Example(
        "Horizontal servo axis",
        {
            "screw": "SFU2510",
            "mass": "80kg",
            "linear_speed": "300mm/s",
            "acceleration_time": "0.1s",
            "travel": "800mm",
            "dwell_time": "1s",
            "motor_torque": "7.2Nm",
            "motor_rated_torque": "2.4Nm",
            "motor_inertia": "1.5kgcm2",
            "guide_friction": "0.003",
            "guide_drag": "15N",
            "screw_length": "1100mm",
            "length": "950mm",
            "support": "fixed-simple",
            "load_factor": "1.5",
            "required_life": "20000h",
        },
        assumed=("motor_torque", "motor_rated_torque", "motor_inertia", "guide_drag"),
    ),
)
