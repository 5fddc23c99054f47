"""The Find menu."""

from calculators.common.declaration.asking import Ask
from calculators.common.forms.shared import SIZE

ASKS = (
    Ask("", "The lead angle"),
    Ask("efficiency", "Its efficiency", (*SIZE, "starts", "thread", "nut", "friction")),
    Ask("locking_friction", "The friction that locks it"),
    Ask("pitch_diameter", "Its pitch diameter"),
    Ask(
        "lead_for_angle",
        "The lead for an angle",
        ("lead_angle", "major_diameter", "thread", "starts", "pitch_diameter"),
        {"solve_for": "lead"},
        example={"lead_angle": "5deg", "pitch_diameter": "18mm"},
    ),
    Ask(
        "diameter_for_angle",
        "The diameter for an angle",
        ("lead_angle", "lead", "starts", "thread"),
        {"solve_for": "pitch_diameter"},
        example={"lead_angle": "5deg", "lead": "4mm"},
    ),
)
