"""The inputs of the power screw calculator."""

from calculators.common.forms import shared
from calculators.common.forms.base import Group
from calculators.common.forms.fields import ChoiceField, QuantityField
from core import ranges
from core.assess.collar import COLLAR_MODELS
from core.mechanics.friction import COLLARS
from core.power_screw import BODY_TORQUES, UNKNOWNS, Inputs


class PowerScrewForm(shared.ScrewFields, shared.FrictionFields, shared.ShaftFields):
    inputs = Inputs
    groups = (
        Group(
            "",
            ("screw", "solve_for", "load", "torque", "handle_force", "handle_length", "friction"),
        ),
        Group("Thread", (*shared.THREAD_DETAILS, "lead", "thread_depth", "flank_angle")),
        Group(
            "Collar",
            (
                "collar",
                "collar_friction",
                "collar_diameter",
                "collar_outer_diameter",
                "collar_inner_diameter",
                "collar_model",
            ),
        ),
        Group(
            "Nut and speed",
            (
                "nut",
                "lubrication",
                "nut_length",
                "speed",
                "pressure_limit",
                "pv_limit",
                "nut_yield_strength",
            ),
        ),
        Group("Wear", ("stroke", "wear_rate", "wear_allowance", "required_strokes")),
        shared.SUPPORT,
        shared.MATERIAL,
        Group("Design rules", ("must_hold", "required_safety_factor", "body_torque")),
    )

    solve_for = ChoiceField(
        UNKNOWNS, "Solve for", "The load can come from a torque or a hand force."
    )
    load = shared.load_field(when=("torque",))
    torque = QuantityField(
        ranges.TORQUE,
        "Applied torque",
        "T",
        "Or leave it empty, and give a hand force.",
        when=("load",),
    )
    handle_force = QuantityField(
        ranges.HAND_FORCE, "Hand force", "F_h", "At the end of the handle.", when=("load",)
    )
    handle_length = QuantityField(
        ranges.SPAN, "Handle length", "R", "From the screw's axis to the hand."
    )
    speed = shared.SCREW_SPEED

    collar = ChoiceField(
        {key: collar.name for key, collar in COLLARS.items()},
        "Collar type",
        "Gives a friction range, running to starting.",
        blank="None, or own friction",
    )
    collar_friction = QuantityField(
        ranges.BEARING_FRICTION, "Collar friction", "mu_c", "Coefficient at the thrust face."
    )
    collar_diameter = QuantityField(
        ranges.DIAMETER, "Collar diameter", "d_c", "Its mean; or give the outer and inner."
    )
    collar_outer_diameter = QuantityField(
        ranges.DIAMETER, "Collar outside", "D_o", "Outer diameter of the thrust face."
    )
    collar_inner_diameter = QuantityField(
        ranges.BORE, "Collar bore", "D_i", "Inner diameter; 0 for a solid pivot."
    )
    collar_model = ChoiceField(
        COLLAR_MODELS, "Collar model", "Used with the outer and inner diameters."
    )

    nut_length = shared.NUT_LENGTH
    pressure_limit = shared.PRESSURE_LIMIT
    pv_limit = QuantityField(
        ranges.PV, "PV limit", "PV", "Your nut maker's; bushing limits are too high."
    )
    nut_yield_strength = shared.NUT_YIELD_STRENGTH
    stroke = QuantityField(ranges.LENGTH, "Stroke", "x", "Travel under load, one way.")
    wear_rate = QuantityField(
        ranges.WEAR_RATE, "Wear rate", "k", "Such as 1e-6; we have dry POM and nylon."
    )
    wear_allowance = QuantityField(
        ranges.DEPTH, "Wear allowed", "w", "A tenth of the pitch, unless you say."
    )
    required_strokes = QuantityField(
        ranges.STROKES, "Strokes required", "N", "The life that the nut must reach."
    )

    must_hold = shared.MUST_HOLD
    required_safety_factor = QuantityField(
        ranges.FACTOR,
        "Safety factor",
        "SF",
        "Required on yield. Unset: fail below 1, warn below 2.",
    )
    body_torque = ChoiceField(
        BODY_TORQUES, "Body carries", "The collar's too, if its torque passes through it."
    )
