"""Torque, efficiency and self-locking."""

from math import atan, cos, pi, tan

from core.mechanics.sources import DEFINITION, KINEMATICS, OWN_RULE, SHIGLEY_SCREWS, STATICS, WORK
from core.sheet.formula import RIGHT_ANGLE, formula
from core.units import (
    Angle,
    AtLeast,
    AtMost,
    Force,
    Fraction,
    Length,
    Power,
    Ratio,
    Rotation,
    Speed,
    Torque,
)


@formula("mu_e", SHIGLEY_SCREWS)
def effective_friction(*, mu: Ratio, alpha: Angle) -> Ratio:
    """Effective friction."""
    return mu / cos(alpha)


lowest_effective_friction = effective_friction.named(
    "mu_e_low", "Effective friction, low end", mu="mu_low"
)


@formula("phi", SHIGLEY_SCREWS)
def friction_angle(*, mu_e: Ratio) -> Angle:
    """Friction angle."""
    return atan(mu_e)


lowest_friction_angle = friction_angle.named("phi_low", "Friction angle, low end", mu_e="mu_e_low")


@formula("eta", SHIGLEY_SCREWS)
def efficiency(*, lambda_: Angle, phi: Angle) -> Fraction:
    """Thread efficiency."""
    return tan(lambda_) / tan(lambda_ + phi)


best_efficiency = efficiency.named("eta_max", "Thread efficiency at low friction", phi="phi_low")


@formula("eta_l", SHIGLEY_SCREWS)
def lowering_efficiency(*, lambda_: Angle, phi: Angle) -> Fraction:
    """Efficiency when the load leads; below zero, the motor must push it along."""
    return tan(lambda_ - phi) / tan(lambda_)


@formula("eta_l", WORK)
def estimated_lowering_efficiency(*, eta: Fraction) -> Fraction:
    """Efficiency when the load leads; below zero, the motor must push it along."""
    return 2 - 1 / eta


@formula("eta_b", SHIGLEY_SCREWS)
def backdrive_efficiency(*, lambda_: Angle, phi: Angle) -> Fraction:
    """Back-drive efficiency."""
    return max(0, tan(lambda_ - phi) / tan(lambda_))


highest_backdrive_efficiency = backdrive_efficiency.named(
    "eta_b", "Back-drive efficiency at low friction", phi="phi_low"
)


@formula("eta_b", WORK)
def estimated_backdrive_efficiency(*, eta: Fraction) -> Fraction:
    """Back-drive efficiency, estimated."""
    return max(0, 2 - 1 / eta)


@formula("mu_lock", SHIGLEY_SCREWS, AtLeast)
def locking_friction(*, lambda_: Angle, alpha: Angle) -> Ratio:
    """Friction needed to self-lock."""
    return tan(lambda_) * cos(alpha)


@formula("lambda_opt", SHIGLEY_SCREWS + ", maximised")
def best_lead_angle(*, phi: Angle) -> Angle:
    """Most efficient lead angle."""
    return (RIGHT_ANGLE - phi) / 2


@formula("F_d", DEFINITION)
def design_load(*, F: Force, K_s: Ratio) -> Force:
    """Design load."""
    return K_s * F


@formula("T", WORK)
def driving_torque(*, F: Force, L: Length, eta: Fraction) -> Torque:
    """Torque before service factor."""
    return (F * L) / (2 * pi * eta)


@formula("F_m", WORK, AtMost)
def thrust(*, T_m: Torque, L: Length, eta: Fraction) -> Force:
    """Available thrust."""
    return (2 * pi * T_m * eta) / L


@formula("F_spare", DEFINITION, AtMost)
def thrust_margin(*, F_m: Force, F_d: Force) -> Force:
    """Thrust margin."""
    return F_m - F_d


@formula("U_T", DEFINITION)
def torque_utilization(*, T_req: Torque, T_m: Torque) -> Fraction:
    """Torque utilization."""
    return T_req / T_m


@formula("T_b", WORK)
def backdrive_torque(*, F: Force, L: Length, eta_b: Fraction) -> Torque:
    """Back-drive torque."""
    return (F * L * eta_b) / (2 * pi)


@formula("eta_brake", OWN_RULE)
def brake_efficiency(*, lambda_: Angle, mu_e: Ratio, K: Ratio) -> Fraction:
    """Back-drive efficiency with the friction reduced, for sizing a brake."""
    return max(0, tan(lambda_ - atan(mu_e / K)) / tan(lambda_))


@formula("T_brake", OWN_RULE, AtLeast)
def required_brake_torque(
    *, F: Force, L: Length, eta_brake: Fraction, eta_b: Fraction, K: Ratio, i: Ratio
) -> Torque:
    """Brake to fit, with its margin."""
    return (F * L * max(eta_brake, K * eta_b)) / (2 * pi * i)


@formula("F_stall", WORK)
def stall_thrust(*, T_m: Torque, L: Length, eta_max: Fraction) -> Force:
    """Thrust at a hard stop."""
    return (2 * pi * T_m * eta_max) / L


@formula("F_stall", WORK)
def collared_thrust(
    *, T_m: Torque, L: Length, eta_max: Fraction, mu_c: Ratio, d_c: Length
) -> Force:
    """Thrust at a hard stop, through a collar."""
    return T_m / (L / (2 * pi * eta_max) + mu_c * d_c / 2)


@formula("T_m", KINEMATICS)
def torque_from_power(*, W_m: Power, n: Rotation) -> Torque:
    """Motor torque at this speed."""
    return W_m / (2 * pi * n)


@formula("v", KINEMATICS)
def linear_speed(*, L: Length, n: Rotation) -> Speed:
    """Linear speed."""
    return L * n


max_linear_speed = linear_speed.named(
    "v_max", "Allowed linear speed, unloaded", n="n_max"
).written_as(AtMost)


@formula("W", KINEMATICS)
def power(*, T: Torque, n: Rotation) -> Power:
    """Power."""
    return 2 * pi * n * T


steady_power = power.named("W", "Steady power, moving out", T="T_2", n="n_m")
peak_power = power.named("W_peak", "Peak power", T="T_peak", n="n_m")


@formula("T_R_t", SHIGLEY_SCREWS)
def thread_raise_torque(*, F: Force, d_2: Length, L: Length, mu_e: Ratio) -> Torque:
    """Thread torque to raise."""
    return (F * d_2 / 2) * ((L + pi * mu_e * d_2) / (pi * d_2 - mu_e * L))


@formula("T_L_t", SHIGLEY_SCREWS)
def thread_lower_torque(*, F: Force, d_2: Length, L: Length, mu_e: Ratio) -> Torque:
    """Thread torque to lower."""
    return (F * d_2 / 2) * ((pi * mu_e * d_2 - L) / (pi * d_2 + mu_e * L))


@formula("d_c", STATICS)
def uniform_wear_diameter(*, D_o: Length, D_i: Length) -> Length:
    """Collar friction diameter, for uniform wear."""
    return (D_o + D_i) / 2


@formula("d_c", STATICS)
def uniform_pressure_diameter(*, D_o: Length, D_i: Length) -> Length:
    """Collar friction diameter, for uniform pressure."""
    return (2 / 3) * ((D_o**3 - D_i**3) / (D_o**2 - D_i**2))


@formula("T_c", SHIGLEY_SCREWS)
def collar_torque(*, F: Force, mu_c: Ratio, d_c: Length) -> Torque:
    """Collar torque."""
    return F * mu_c * d_c / 2


@formula("T_R", SHIGLEY_SCREWS)
def raise_torque(*, T_R_t: Torque, T_c: Torque) -> Torque:
    """Torque to raise."""
    return T_R_t + T_c


@formula("T_L", SHIGLEY_SCREWS)
def lower_torque(*, T_L_t: Torque, T_c: Torque) -> Torque:
    """Torque to lower."""
    return T_L_t + T_c


@formula("eta_tot", SHIGLEY_SCREWS)
def total_efficiency(*, eta: Fraction, T_R_t: Torque, T_R: Torque) -> Fraction:
    """Total efficiency, with the collar."""
    return eta * (T_R_t / T_R)


@formula("F", SHIGLEY_SCREWS + ", solved for the load")
def load_from_torque(
    *, T: Torque, d_2: Length, L: Length, mu_e: Ratio, mu_c: Ratio, d_c: Length
) -> Force:
    """Load raised."""
    return (2 * T) / (d_2 * ((L + pi * mu_e * d_2) / (pi * d_2 - mu_e * L)) + mu_c * d_c)


available_load = load_from_torque.named("F_m", "Available thrust", T="T_m").written_as(AtMost)


@formula("T", STATICS)
def handle_torque(*, F_h: Force, R: Length) -> Torque:
    """Torque from the handle."""
    return F_h * R


@formula("F_h", STATICS)
def handle_force(*, T_R: Torque, R: Length) -> Force:
    """Handle force to raise."""
    return T_R / R


@formula("MA_ideal", WORK)
def ideal_advantage(*, R: Length, L: Length) -> Ratio:
    """Ideal mechanical advantage."""
    return (2 * pi * R) / L


@formula("MA", STATICS)
def actual_advantage(*, F: Force, R: Length, T_R: Torque) -> Ratio:
    """Actual mechanical advantage."""
    return (F * R) / T_R
