"""The screw as a slender shaft: whirling and buckling, both on the root section."""

from math import pi, sqrt
from typing import NamedTuple

from core.mechanics.sources import BEAM_VIBRATION, DEFINITION, GEOMETRY, SHIGLEY_COLUMNS, THK
from core.sheet.formula import formula
from core.units import (
    Area,
    AtMost,
    Density,
    Force,
    Fraction,
    Length,
    Modulus,
    Ratio,
    Rotation,
    SecondMoment,
    Stress,
)

BUCKLING_FACTOR = 2.0  # THK's and HIWIN's
JACK_BUCKLING_FACTOR, JACK_COLUMN_FACTOR = 4.0, 2.0  # Tsubaki's, which go together
DESIGN_COLUMN_FACTOR = 1.2  # the most that Shigley's table 4-2 recommends

# A simple support holds the end in place, and lets it tilt.
END_WORDS = {"fixed": "fixed", "simple": "supported", "free": "free"}


class Support(NamedTuple):
    name: str
    ends: tuple[str, str]
    eigenvalue: float
    column_factor: float

    @property
    def in_words(self) -> str:
        """For a sentence, which has more room than a menu."""
        near, far = (END_WORDS[end] for end in self.ends)
        return f"both ends {near}" if near == far else f"one end {near} and the other {far}"


SUPPORTS = {
    "fixed-free": Support("One end fixed, one free", ("fixed", "free"), 1.8751, 0.25),
    "simple-simple": Support("Both ends supported", ("simple", "simple"), pi, 1),
    "fixed-simple": Support("One fixed, one supported", ("fixed", "simple"), 3.9266, 2),
    "fixed-fixed": Support("Both ends fixed", ("fixed", "fixed"), 4.7300, 4),
}


@formula("A", GEOMETRY)
def root_area(*, d_3: Length) -> Area:
    """Root area."""
    return pi * d_3**2 / 4


@formula("I", GEOMETRY)
def second_moment(*, d_3: Length) -> SecondMoment:
    """Second moment of area at the root."""
    return pi * d_3**4 / 64


@formula("n_cr", BEAM_VIBRATION)
def critical_speed(
    *, beta: Ratio, l: Length, E: Modulus, I: SecondMoment, rho: Density, A: Area
) -> Rotation:
    """Critical speed."""
    return (beta**2 / (2 * pi * l**2)) * sqrt((E * I) / (rho * A))


@formula("n_max", THK, AtMost)
def max_speed(*, n_cr: Rotation) -> Rotation:
    """Allowed speed, unloaded (80% of critical)."""
    return 0.8 * n_cr


@formula("U_n", DEFINITION)
def speed_utilization(*, n: Rotation, n_max: Rotation) -> Fraction:
    """Speed utilization."""
    return n / n_max


@formula("SR", SHIGLEY_COLUMNS)
def slenderness(*, l: Length, d_3: Length) -> Ratio:
    """Slenderness."""
    return (4 * l) / d_3


@formula("SR_t", SHIGLEY_COLUMNS)
def transition_slenderness(*, C: Ratio, E: Modulus, S_y: Stress) -> Ratio:
    """Slenderness above which Euler applies."""
    return sqrt((2 * pi**2 * C * E) / S_y)


@formula("F_cr", SHIGLEY_COLUMNS)
def euler_load(*, C: Ratio, E: Modulus, I: SecondMoment, l: Length) -> Force:
    """Buckling load, slender screw (Euler)."""
    return (C * pi**2 * E * I) / l**2


@formula("F_cr", SHIGLEY_COLUMNS)
def johnson_load(*, A: Area, S_y: Stress, SR: Ratio, C: Ratio, E: Modulus) -> Force:
    """Buckling load, stocky screw (Johnson)."""
    return A * (S_y - (S_y * SR / (2 * pi)) ** 2 / (C * E))


@formula("F_max", THK, AtMost)
def allowed_compression(*, F_cr: Force, K_b: Ratio) -> Force:
    """Allowed compression."""
    return F_cr / K_b


elastic_load = euler_load.named("F_E", "Euler load")


@formula("n_cr_F", "First mode of a column under end load; exact on simple supports")
def loaded_critical_speed(*, n_cr: Rotation, F: Force, F_E: Force) -> Rotation:
    """Critical speed under this compression."""
    return n_cr * sqrt(max(0, 1 - F / F_E))


loaded_max_speed = max_speed.named("n_max_F", "Allowed speed under this load", n_cr="n_cr_F")
