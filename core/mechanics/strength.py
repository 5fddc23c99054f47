"""Stresses in the body of the screw and in its threads, as magnitudes."""

from math import cbrt, pi, sqrt, tan

from core.mechanics.sources import DEFINITION, GEOMETRY, MOHR, SHIGLEY_SCREWS, STATICS
from core.sheet.formula import formula
from core.units import Angle, AtLeast, Force, Length, Ratio, Stress, Torque

FIRST_THREAD_SHARE = 0.38


@formula("sigma", SHIGLEY_SCREWS)
def axial_stress(*, F: Force, d_3: Length) -> Stress:
    """Axial stress."""
    return (4 * F) / (pi * d_3**2)


@formula("tau", SHIGLEY_SCREWS)
def torsional_stress(*, T: Torque, d_3: Length) -> Stress:
    """Torsional stress."""
    return (16 * T) / (pi * d_3**3)


@formula("sigma_vm", SHIGLEY_SCREWS)
def von_mises_stress(*, sigma: Stress, tau: Stress) -> Stress:
    """Von Mises stress in the body."""
    return sqrt(sigma**2 + 3 * tau**2)


@formula("SF", DEFINITION)
def safety_factor(*, S_y: Stress, sigma_vm: Stress) -> Ratio:
    """Safety factor in the body."""
    return S_y / sigma_vm


@formula("b", GEOMETRY)
def tooth_width(*, P: Length, d_2: Length, d_3: Length, alpha: Angle, alpha_t: Angle) -> Length:
    """Width of the screw's tooth at its root."""
    return min(P, P / 2 + ((d_2 - d_3) / 2) * (tan(alpha) + tan(alpha_t)))


nut_tooth_width = tooth_width.named(
    "b_n", "Width of the nut's tooth at the major diameter", d_2="d", d_3="d_2"
)


@formula("sigma_b", SHIGLEY_SCREWS + ", with this form's tooth width and lever arm")
def thread_bending_stress(*, k: Ratio, F: Force, d_2: Length, d_3: Length, b: Length) -> Stress:
    """Root bending stress, first thread."""
    return (3 * k * F * (d_2 - d_3)) / (pi * d_3 * b**2)


@formula("sigma_root", SHIGLEY_SCREWS)
def root_von_mises_stress(*, sigma_b: Stress, sigma: Stress, tau: Stress) -> Stress:
    """Von Mises stress, thread root."""
    return sqrt(sigma_b**2 + sigma_b * sigma + sigma**2 + 3 * tau**2)


@formula("tau_s", STATICS)
def screw_shear_stress(*, F: Force, d_3: Length, b: Length, z: Ratio) -> Stress:
    """Stripping shear in the screw."""
    return F / (pi * d_3 * b * z)


nut_shear_stress = screw_shear_stress.named("tau_n", "Stripping shear in the nut", d_3="d", b="b_n")


@formula("S_sy", "Von Mises criterion in pure shear")
def shear_yield(*, S_y: Stress) -> Stress:
    """Shear yield strength of the screw."""
    return S_y / sqrt(3)


nut_shear_yield = shear_yield.named("S_sy_n", "Shear yield strength of the nut", S_y="S_y_n")


@formula("tau_max", MOHR)
def max_shear_stress(*, sigma: Stress, tau: Stress) -> Stress:
    """Maximum shear stress."""
    return sqrt((sigma / 2) ** 2 + tau**2)


@formula("sigma_1", MOHR)
def principal_stress(*, sigma: Stress, tau_max: Stress) -> Stress:
    """Principal stress."""
    return sigma / 2 + tau_max


@formula("d_h", "Bending of a round bar", AtLeast)
def handle_diameter(*, T_R: Torque, sigma_h: Stress) -> Length:
    """Handle diameter needed."""
    return cbrt((32 * T_R) / (pi * sigma_h))


@formula("D_n", "Tension in a ring", AtLeast)
def nut_outer_diameter(*, F: Force, sigma_n: Stress, d: Length) -> Length:
    """Nut outside diameter needed."""
    return sqrt((4 * F) / (pi * sigma_n) + d**2)
