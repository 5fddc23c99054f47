"""The inputs of the lead screw torque calculator."""

from calculators.common.forms import shared
from calculators.common.forms.base import Group
from calculators.common.forms.fields import QuantityField
from core import ranges
from core.lead_screw_torque import Inputs


class LeadScrewTorqueForm(shared.ScrewFields, shared.FrictionFields, shared.ShaftFields):
    inputs = Inputs
    groups = (
        Group("", ("screw", "load", "lead", "efficiency", "service_factor")),
        Group("Motor and speed", ("motor_torque", "speed", "linear_speed", "max_motor_speed")),
        Group("Friction and holding", ("thread", "friction", "nut", "lubrication", "must_hold")),
        Group(
            "Diameters and pitch",
            ("pitch_diameter", "root_diameter", "major_diameter", "pitch", "starts"),
        ),
        shared.SUPPORT,
        shared.MATERIAL,
        Group(
            "Nut",
            ("nut_length", "pressure_limit", "nut_yield_strength", "static_rating", "dn_limit"),
        ),
        shared.OWN_PROFILE,
    )

    load = shared.load_field()
    efficiency = shared.EFFICIENCY
    service_factor = shared.SERVICE_FACTOR
    motor_torque = shared.MOTOR_TORQUE
    speed = shared.SCREW_SPEED
    linear_speed = QuantityField(ranges.SPEED, "Linear speed", "v", "In place of the screw speed.")
    max_motor_speed = shared.MAX_MOTOR_SPEED
    must_hold = shared.MUST_HOLD
    nut_length = shared.NUT_LENGTH
    pressure_limit = shared.PRESSURE_LIMIT
    nut_yield_strength = shared.NUT_YIELD_STRENGTH
    static_rating = shared.STATIC_RATING
    dn_limit = shared.DN_LIMIT
