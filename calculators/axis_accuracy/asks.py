"""The Find menu."""

from calculators.common.declaration.asking import Ask

_MOUNTING = ("length", "support", "support_unit", "nut_stiffness")

ASKS = (
    Ask("", "How far out it may be"),
    Ask("lost_motion", "The motion lost on reversing", ("screw", "load", "backlash", *_MOUNTING)),
    Ask("axial_stiffness", "Its stiffness", ("screw", "load", *_MOUNTING)),
    Ask("axial_frequency", "Its natural frequency", ("screw", "mass", "load", *_MOUNTING)),
    Ask("sag", "How much the screw sags", ("screw", "length", "support")),
)
