"""Fields that several calculators have."""

from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import ChoiceField, QuantityField, ScrewField
from core import ranges
from core.assess.shaft import LOAD_DIRECTIONS
from core.mechanics.friction import LUBRICATIONS, NUTS
from core.mechanics.materials import MATERIALS, OWN_MATERIAL
from core.mechanics.shaft import SUPPORTS
from core.threads.forms import FORMS

THREAD_DETAILS = ("thread", "major_diameter", "pitch", "starts", "pitch_diameter", "root_diameter")
OWN_PROFILE = Group("Own thread profile", ("flank_angle", "thread_depth"))
MATERIAL = Group("Screw material", ("material", "elastic_modulus", "density", "yield_strength"))
SUPPORT = Group("Length and supports", ("length", "support", "load_direction"))


def load_field(when: tuple[str, ...] = ()) -> QuantityField:
    hint = "The force along the screw; kg and lb are read as weights."
    return QuantityField(ranges.LOAD, "Axial load", "F", hint, when=when)


def lead_field(when: tuple[str, ...] = ()) -> QuantityField:
    return QuantityField(ranges.LEAD, "Lead", "L", "Travel in one turn: pitch × starts.", when=when)


def diameter_field(which: str, when: tuple[str, ...] = ()) -> QuantityField:
    symbol, hint = {
        "Major": ("d", "Outside diameter, over the crests."),
        "Pitch": ("d_2", "Mean diameter, where the flanks bear."),
        "Root": ("d_3", "Diameter of the solid core."),
    }[which]
    return QuantityField(ranges.DIAMETER, f"{which} diameter", symbol, hint, when=when)


SERVICE_FACTOR = QuantityField(
    ranges.FACTOR, "Service factor", "K_s", "Multiplies the load, for shock and the unknown."
)
SCREW_SPEED = QuantityField(ranges.ROTATION, "Screw speed", "n", "How fast the screw turns.")
MOTOR_TORQUE = QuantityField(
    ranges.TORQUE, "Motor torque", "T_m", "Usable at your speed, not the holding torque."
)
MAX_MOTOR_SPEED = QuantityField(
    ranges.ROTATION, "Top motor speed", "n_m", "The fastest at which it gives that torque."
)
EFFICIENCY = QuantityField(
    ranges.EFFICIENCY, "Efficiency", "eta", "Or leave it empty, and give the friction below."
)
NUT_LENGTH = QuantityField(ranges.LENGTH, "Nut length", "l_n", "The length of thread engaged.")
PRESSURE_LIMIT = QuantityField(
    ranges.PRESSURE, "Pressure limit", "p_safe", "Your nut maker's; we have bronze and cast iron."
)
NUT_YIELD_STRENGTH = QuantityField(
    ranges.STRENGTH, "Nut yield strength", "S_y_n", "For stripping; we have brass and steel."
)
STATIC_RATING = QuantityField(
    ranges.LOAD, "Static rating", "C_0a", "From the ball nut's data sheet."
)
DN_LIMIT = QuantityField(ranges.DN, "DN limit", "DN", "The ball nut's limit on diameter × speed.")
MUST_HOLD = ChoiceField(
    {"yes": "Yes, unpowered", "no": "No, or it has a brake"},
    "Must hold its load",
    "If so, a screw that back-drives fails.",
    blank="Not stated",
)


class ScrewFields(CalculatorForm):
    screw = ScrewField(
        "Screw", "As on the listing or drawing: Tr20x4, 1/2-10 Acme, M8. Or enter the dimensions."
    )
    thread = ChoiceField(
        {key: form.name for key, form in FORMS.items()},
        "Thread form",
        "Sets the flank angle and the thread's depth.",
    )
    flank_angle = QuantityField(
        ranges.FLANK_ANGLE, "Flank angle", "alpha", "Half the included angle: 14.5° for Acme."
    )
    major_diameter = diameter_field("Major")
    pitch = QuantityField(ranges.PITCH, "Pitch", "P", "From one crest to the next, or in TPI.")
    starts = QuantityField(
        ranges.STARTS,
        "Starts",
        "n_s",
        "Separate threads: count them on the end face.",
        words={"single": "1", "double": "2", "triple": "3", "quadruple": "4"},
    )
    lead = lead_field()
    thread_depth = QuantityField(
        ranges.DEPTH, "Thread depth", "h", "Crest to root, for a thread of your own."
    )
    pitch_diameter = diameter_field("Pitch")
    root_diameter = diameter_field("Root")


class FrictionFields(CalculatorForm):
    friction = QuantityField(
        ranges.FRICTION, "Friction", "mu", "Coefficient in the thread; or choose a nut."
    )
    nut = ChoiceField(
        {key: nut.name for key, nut in NUTS.items()},
        "Nut material",
        "With the lubrication, gives a friction range.",
    )
    lubrication = ChoiceField(
        LUBRICATIONS, "Lubrication", "Oil lowers torque, and can undo self-locking."
    )


class ShaftFields(CalculatorForm):
    length = QuantityField(
        ranges.SPAN, "Unsupported length", "l", "The longest free span, over the whole travel."
    )
    support = ChoiceField(
        {key: s.name for key, s in SUPPORTS.items()},
        "End supports",
        "Fixed is a bearing pair; simple is one bearing.",
    )
    load_direction = ChoiceField(
        LOAD_DIRECTIONS, "Screw is in", "Only a screw in compression can buckle."
    )
    material = ChoiceField(
        {key: material.name for key, material in MATERIALS.items()} | {OWN_MATERIAL: "Own values"},
        "Material",
        "Any value entered below replaces its own.",
    )
    elastic_modulus = QuantityField(
        ranges.MODULUS, "Elastic modulus", "E", "Stiffness: sets whirling and buckling."
    )
    density = QuantityField(ranges.DENSITY, "Density", "rho", "Sets whirling and inertia.")
    yield_strength = QuantityField(
        ranges.STRENGTH, "Yield strength", "S_y", "Of the bar as supplied."
    )
