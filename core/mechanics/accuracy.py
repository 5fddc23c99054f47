"""How far an axis is from where it was sent: lead, heat, tilt, and the give of its parts."""

from math import cbrt, pi, sin, sqrt

from core.mechanics.sources import (
    BEAM_DEFLECTION,
    DEFINITION,
    DYNAMICS,
    GEOMETRY,
    OWN_RULE,
    STATICS,
)
from core.sheet.formula import formula
from core.units import (
    PPM_K,
    Acceleration,
    Area,
    Density,
    Deviation,
    Expansion,
    Force,
    Frequency,
    Length,
    Mass,
    Modulus,
    Ratio,
    SecondMoment,
    Stiffness,
    Tilt,
    Torque,
    Warming,
)

THK_ACCURACY = "THK general catalogue, accuracy and rigidity"
STEEL_EXPANSION = PPM_K.to_si(12)
USUAL_WARMING = 5.0  # the top of the range that THK reckons on, in kelvin
# Our own rules, for a nut with no data sheet. Stiffnesses are in N/m for each metre of diameter:
# the least of a table of SFU nuts at 30% of their rating, and a cautious one for a sliding nut.
BALL_NUT_STIFFNESS, SLIDING_NUT_STIFFNESS = 1.5e10, 5e9
BALL_NUT_RATING = 5e7  # dynamic, in N for each square metre of diameter squared
SOFT_BALL_NUT, SOFT_SLIDING_NUT = 0.5, 0.1  # of those. The second allows for a polymer
SAG_FACTORS = {
    "fixed-free": 1 / 8,
    "simple-simple": 5 / 384,
    "fixed-simple": 1 / 185,
    "fixed-fixed": 1 / 384,
}


@formula("e_L", THK_ACCURACY)
def lead_error(*, e_300: Deviation, x: Length, x_300: Length) -> Deviation:
    """Lead error."""
    return (e_300 * x) / x_300


@formula("e_T", THK_ACCURACY)
def thermal_growth(*, alpha_T: Expansion, dT: Warming, x: Length) -> Deviation:
    """Thermal growth."""
    return alpha_T * dT * x


@formula("F_T", STATICS)
def thermal_force(
    *, alpha_T: Expansion, dT: Warming, l: Length, A: Area, E: Modulus, K_b: Stiffness
) -> Force:
    """Force of warming between fixed ends."""
    return (alpha_T * dT * l) / (l / (A * E) + 2 / K_b)


@formula("e_tilt", THK_ACCURACY)
def tilt_error(*, h: Length, psi: Tilt) -> Deviation:
    """Tilt error."""
    return h * sin(psi)


@formula("K_s", THK_ACCURACY)
def shaft_stiffness(*, A: Area, E: Modulus, a: Length) -> Stiffness:
    """Shaft stiffness."""
    return (A * E) / a


@formula("K_s", THK_ACCURACY)
def clamped_shaft_stiffness(*, A: Area, E: Modulus, l: Length, a: Length) -> Stiffness:
    """Shaft stiffness."""
    return (A * E * l) / (a * (l - a))


@formula("K_n", THK_ACCURACY)
def nut_stiffness(*, K_cat: Stiffness, F: Force, C_a: Force) -> Stiffness:
    """Nut stiffness."""
    return 0.8 * K_cat * cbrt(F / (0.3 * C_a))


@formula("K_n", THK_ACCURACY)
def preloaded_nut_stiffness(*, K_cat: Stiffness, F_pre: Force, C_a: Force) -> Stiffness:
    """Nut stiffness."""
    return 0.8 * K_cat * cbrt(F_pre / (0.1 * C_a))


@formula("K", THK_ACCURACY)
def axial_stiffness(*, K_s: Stiffness, K_n: Stiffness, K_b: Stiffness) -> Stiffness:
    """Axial stiffness."""
    return 1 / (1 / K_s + 1 / K_n + 1 / K_b)


@formula("K", THK_ACCURACY)
def housed_stiffness(
    *, K_s: Stiffness, K_n: Stiffness, K_b: Stiffness, K_h: Stiffness
) -> Stiffness:
    """Axial stiffness."""
    return 1 / (1 / K_s + 1 / K_n + 1 / K_b + 1 / K_h)


@formula("delta", THK_ACCURACY)
def deflection(*, F: Force, K: Stiffness) -> Deviation:
    """Deflection, in all."""
    return F / K


@formula("delta", DEFINITION)
def known_deflection(
    *, delta_s: Deviation, delta_n: Deviation, delta_b: Deviation, delta_h: Deviation
) -> Deviation:
    """Deflection of the parts that are known."""
    return delta_s + delta_n + delta_b + delta_h


@formula("e_rev", STATICS)
def lost_motion(*, b: Deviation, delta: Deviation) -> Deviation:
    """Lost motion on reversal."""
    return b + 2 * delta


@formula("e_w", "Torsion of a round bar, with a Poisson's ratio of 0.3")
def wind_up(*, T: Torque, a: Length, L: Length, E: Modulus, d_3: Length) -> Deviation:
    """Travel lost to twist (wind-up)."""
    return ((32 * T * a) / (pi * (E / 2.6) * d_3**4)) * (L / (2 * pi))


@formula("e", THK_ACCURACY)
def positioning_error(
    *, e_L: Deviation, e_T: Deviation, e_tilt: Deviation, b: Deviation, delta: Deviation
) -> Deviation:
    """Positioning error."""
    return e_L + e_T + e_tilt + b + delta


@formula("e_max", OWN_RULE)
def worst_error(*, e: Deviation, e_v: Deviation, e_w: Deviation) -> Deviation:
    """Worst-case error."""
    return e + e_v + e_w


@formula("f_n", DYNAMICS)
def axial_frequency(*, K: Stiffness, m: Mass) -> Frequency:
    """Axial natural frequency."""
    return sqrt(K / m) / (2 * pi)


@formula("A_m", GEOMETRY)
def mean_area(*, d: Length, d_3: Length) -> Area:
    """Mean section, for its weight."""
    return pi * (d + d_3) ** 2 / 16


@formula("y", BEAM_DEFLECTION)
def sag(
    *, c: Ratio, rho: Density, g: Acceleration, A_m: Area, l: Length, E: Modulus, I: SecondMoment
) -> Deviation:
    """Sag, lying level."""
    return (c * rho * g * A_m * l**4) / (E * I)
