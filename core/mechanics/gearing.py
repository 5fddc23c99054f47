"""Torque on its way through a train: thread, collar, gears and drive line."""

from math import pi

from core.mechanics.sources import DYNAMICS, OWN_RULE, STATICS, WORK
from core.sheet.formula import formula
from core.units import Count, Force, Fraction, Length, Ratio, Torque

# All our own rules. Below this ratio a gear is a belt, spur or bevel; from it, perhaps a worm.
LEAST_WORM_RATIO, STEEP_WORM_RATIO = 5, 16
WORST_LINE_EFFICIENCY = 0.7
OVERLOAD = 3  # what a motor may give at a stall, in rated torques


def worst_efficiency(ratio: float) -> float:
    return 0.7 if ratio < LEAST_WORM_RATIO else 0.3


def best_jack_gear(ratio: float) -> float:
    """The efficiency of a jack's bevel or worm, at its best."""
    if ratio < LEAST_WORM_RATIO:
        return 1.0 if ratio == 1 else 0.95
    return 0.9 if ratio < STEEP_WORM_RATIO else 0.8


@formula("T_t", WORK)
def leading_torque(*, F: Force, L: Length, eta_l: Fraction) -> Torque:
    """Thread torque while the load leads."""
    return (F * L * eta_l) / (2 * pi)


@formula("T_s", STATICS)
def with_collar(*, T: Torque, T_c: Torque) -> Torque:
    """Torque with the collar's."""
    return T + T_c


@formula("T_drag", STATICS)
def drag_of_all(*, N_s: Count, T_pre: Torque) -> Torque:
    """Preload drag of all the screws."""
    return N_s * T_pre


@formula("T_p", STATICS)
def with_drag(*, T: Torque, T_drag: Torque) -> Torque:
    """Torque with the preload's drag."""
    return T + T_drag


@formula("T_in", WORK)
def stage_torque(*, N: Count, T: Torque, i: Ratio, eta: Fraction, T_0: Torque) -> Torque:
    """Torque into a gear or drive line."""
    return (N * T) / (i * eta) + T_0


@formula("T_in", WORK)
def driven_stage_torque(*, N: Count, T: Torque, i: Ratio, eta: Fraction, T_0: Torque) -> Torque:
    """Torque into a gear or drive line that the load drives."""
    return (N * T * eta) / i + T_0


@formula("T_all", DYNAMICS)
def with_inertia(*, T: Torque, T_J: Torque) -> Torque:
    """Torque with that which spins up the rotating parts."""
    return T + T_J


@formula("T_max", OWN_RULE)
def overload_torque(*, K: Ratio, T_rated: Torque) -> Torque:
    """Most that the motor may give, from its rating."""
    return K * T_rated


@formula("T_stop", WORK)
def torque_at_screw(*, T: Torque, i: Ratio, eta_g: Fraction) -> Torque:
    """Torque at the screw."""
    return T * i * eta_g


@formula("T_b", WORK)
def holding_torque(*, F: Force, L: Length, eta_b: Fraction, i: Ratio) -> Torque:
    """Back-drive torque, at the drive."""
    return (F * L * eta_b) / (2 * pi * i)


@formula("T_b", WORK)
def collared_holding_torque(
    *, F: Force, L: Length, eta_b: Fraction, T_c_low: Torque, i: Ratio
) -> Torque:
    """Back-drive torque, beyond the collar's friction."""
    return max(0, (F * L * eta_b) / (2 * pi) - T_c_low) / i
