"""Jacks and mechanisms: handles, gears, linkages, and the work done through them."""

from math import atan, cos, pi, sin, sqrt, tan

from core.mechanics import torque
from core.mechanics.sources import GEOMETRY, JACK_MAKERS, KINEMATICS, STATICS, WORK
from core.sheet.formula import formula
from core.units import (
    Angle,
    AtMost,
    Count,
    Energy,
    Force,
    Fraction,
    Hourly,
    Length,
    Ratio,
    Rotation,
    Speed,
    Time,
    Torque,
)

# Tsubaki's, for one to eight jacks.
SHARING_FACTORS = (1.0, 0.95, 0.90, 0.85, 0.80, 0.80, 0.80, 0.80)
SLIDING_DUTY, BALL_DUTY = 0.25, 0.35  # Nook's, of an hour at a jack's largest power


@formula("T", STATICS)
def torque_of_hands(*, N_h: Count, F_h: Force, R: Length) -> Torque:
    """Torque from the handle."""
    return N_h * F_h * R


@formula("F_h", STATICS)
def force_per_hand(*, T_R: Torque, N_h: Count, R: Length) -> Force:
    """Force of each hand."""
    return T_R / (N_h * R)


@formula("E", WORK)
def work(*, T_R: Torque, x: Length, L: Length) -> Energy:
    """Work over the stroke."""
    return (2 * pi * T_R * x) / L


@formula("T_L", WORK)
def estimated_lower_torque(*, F: Force, L: Length, eta: Fraction) -> Torque:
    """Torque to lower, estimated."""
    return ((F * L) / (2 * pi)) * (1 / eta - 2)


overall_raise_torque = torque.driving_torque.named("T_R", "Torque to raise")


@formula("F_j", JACK_MAKERS)
def jack_load(*, F: Force, K_s: Ratio, N_j: Count, f_d: Ratio) -> Force:
    """Load on each jack."""
    return (K_s * F) / (N_j * f_d)


@formula("eta_tot", WORK)
def jack_efficiency(*, F_j: Force, L: Length, i: Ratio, T_in: Torque) -> Fraction:
    """Efficiency of the whole jack."""
    return (F_j * L) / (2 * pi * i * T_in)


@formula("n", KINEMATICS)
def geared_screw_speed(*, n_in: Rotation, i: Ratio) -> Rotation:
    """Screw speed."""
    return n_in / i


@formula("N_in", KINEMATICS)
def input_turns(*, i: Ratio, x: Length, L: Length) -> Count:
    """Input turns for the stroke."""
    return (i * x) / L


@formula("t_x", KINEMATICS)
def stroke_time(*, x: Length, v: Speed) -> Time:
    """Time for the stroke."""
    return x / v


@formula("f_x", KINEMATICS, AtMost)
def strokes_per_hour(*, D: Fraction, t_x: Time) -> Hourly:
    """Strokes an hour, within the duty."""
    return D / t_x


@formula("s", KINEMATICS)
def twin_travel(*, L: Length) -> Length:
    """Travel per turn."""
    return 2 * L


@formula("s", KINEMATICS)
def differential_travel(*, L_c: Length, L_f: Length) -> Length:
    """Travel per turn."""
    return L_c - L_f


@formula("s", KINEMATICS)
def scissor_travel(*, N_t: Count, L: Length, theta: Angle) -> Length:
    """Lift per turn, at the bottom."""
    return (N_t * L) / tan(theta)


@formula("F_s", STATICS)
def scissor_force(*, F: Force, theta: Angle) -> Force:
    """Force in the screw, at the bottom."""
    return F / tan(theta)


@formula("F_l", STATICS)
def link_force(*, F: Force, theta: Angle) -> Force:
    """Force in each link, at the bottom."""
    return F / (2 * sin(theta))


@formula("h_0", GEOMETRY)
def scissor_height(*, l_k: Length, theta: Angle) -> Length:
    """Height at the bottom, pin to pin."""
    return 2 * l_k * sin(theta)


@formula("theta_top", GEOMETRY)
def top_link_angle(*, h_0: Length, x: Length, l_k: Length) -> Angle:
    """Link angle at the top."""
    return atan((h_0 + x) / sqrt((2 * l_k) ** 2 - (h_0 + x) ** 2))


@formula("N", KINEMATICS)
def scissor_turns(*, l_k: Length, theta: Angle, theta_top: Angle, N_t: Count, L: Length) -> Count:
    """Turns for the stroke."""
    return (2 * l_k * (cos(theta) - cos(theta_top))) / (N_t * L)


@formula("N", KINEMATICS)
def turns(*, x: Length, s: Length) -> Count:
    """Turns for the stroke."""
    return x / s


@formula("T_R", STATICS)
def threads_torque(*, N_t: Count, T_R_t: Torque, T_c: Torque) -> Torque:
    """Torque to raise."""
    return N_t * T_R_t + T_c


@formula("eta_tot", WORK)
def mechanism_efficiency(*, F: Force, s: Length, T_R: Torque) -> Fraction:
    """Efficiency of the mechanism."""
    return (F * s) / (2 * pi * T_R)


@formula("d_eq", STATICS)
def rubbing_diameter(*, d_c: Length, d_f: Length) -> Length:
    """For holding, the two threads rub as one of this pitch diameter."""
    return d_c + d_f


@formula("eta_b", WORK)
def backdriving_efficiency(*, T_L: Torque, F: Force, s: Length) -> Fraction:
    """Back-drive efficiency of the mechanism."""
    return max(0, -(2 * pi * T_L) / (F * s))
