"""The inputs of the screw mechanism calculator."""

from typing import ClassVar

from calculators.common.forms import shared
from calculators.common.forms.base import CalculatorForm, Group
from calculators.common.forms.fields import ChoiceField, QuantityField
from calculators.screw_mechanism.examples import EXAMPLES
from core.screw_mechanism import Inputs, work


class ScrewMechanismForm(CalculatorForm):
    inputs, work = Inputs, work
    samples = (
        *(example.query for example in EXAMPLES),
        "mechanism=turnbuckle&screw=M12&load=99&speed=9&length=99&support=fixed-free",
    )
    mode, not_in_mode = "mechanism", "it belongs to another mechanism"
    groups = (
        Group(
            "",
            ChoiceField("mechanism", "Mechanism", "Each shows its own fields."),
            shared.SCREW,
            QuantityField("load", "Load", "F", "The weight lifted, or the pull in the rod."),
            QuantityField(
                "second_pitch",
                "Second pitch",
                "P_B",
                "Of the other thread: the same hand, one start.",
            ).only_for("differential"),
            QuantityField(
                "second_major_diameter",
                "Second diameter",
                "d_B",
                "Its major diameter; the first's, if empty.",
            ).only_for("differential"),
            QuantityField(
                "link_angle", "Link angle", "theta", "From level, at the lowest that it lifts."
            ).only_for("scissor"),
            QuantityField(
                "link_length", "Link length", "l_k", "Of each of the four, pin to pin."
            ).only_for("scissor"),
            QuantityField("stroke", "Stroke", "x", "How far the load moves."),
            shared.HANDLE_LENGTH,
        ),
        Group(
            "Friction and holding",
            shared.FRICTION,
            shared.NUT,
            shared.LUBRICATION,
            QuantityField(
                "efficiency",
                "Overall efficiency",
                "eta",
                "Of the whole mechanism, in place of friction.",
            ),
            shared.MUST_HOLD,
            shared.BRAKE_TORQUE,
            shared.HANDS,
        ),
        Group(
            "Nuts and thrust bearing",
            ChoiceField(
                "nuts", "Nuts", "Two close the jack twice as fast, for twice the torque."
            ).only_for("scissor"),
            *(field.only_for("scissor") for field in shared.COLLAR.fields),
        ),
        Group("Thread", *shared.THREAD_DETAILS, shared.LEAD, *shared.OWN_PROFILE.fields),
        Group(
            "Nut and speed",
            shared.NUT_LENGTH,
            shared.USE,
            shared.NUT_RATING,
            shared.PRESSURE_LIMIT,
            shared.NUT_YIELD_STRENGTH,
            shared.SPEED,
            shared.PV_LIMIT,
            shared.DUTY_CYCLE,
        ),
        Group(
            shared.SHAFT.title,
            shared.LENGTH,
            shared.SUPPORT,
            ChoiceField(
                "load_direction",
                "Screw is in",
                "Only a screw in compression can buckle.",
                blank="As is usual",
            ).only_for("turnbuckle", "differential"),
            shared.BUCKLING_FACTOR,
        ),
        Group(shared.SCREW_MATERIAL.title, *shared.SCREW_MATERIAL.fields, shared.SAFETY_FACTOR),
    )
    front = (
        "mechanism",
        "screw",
        "load",
        "second_pitch",
        "second_major_diameter",
        "link_angle",
        "handle_length",
        "nut",
    )
    folds: ClassVar = {
        "Stroke, friction and holding": (
            "stroke",
            "link_length",
            "nuts",
            "friction",
            "lubrication",
            "efficiency",
            "must_hold",
            "brake_torque",
            "hands",
        ),
    }
    last_fold = "Size, span, nut length and more"
    in_widget = ("mechanism", "screw", "load", "second_pitch", "link_angle", "handle_length")
