"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example("Tr8x8", {"screw": "Tr8x8", "friction": "0.15"}),
    Example("1/2-10 Acme", {"screw": "1/2-10 Acme", "nut": "bronze", "lubrication": "oiled"}),
    Example("Lead and diameter", {"lead": "12mm", "pitch_diameter": "32mm"}),
)
