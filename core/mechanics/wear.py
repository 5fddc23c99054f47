"""The nut: contact pressure, sliding and wear. docs/data.md gives the sources."""

from itertools import pairwise
from math import pi
from typing import NamedTuple

from core.mechanics.sources import ARCHARD, DEFINITION, GEOMETRY, KINEMATICS, SHIGLEY_SCREWS
from core.sheet.formula import formula
from core.units import (
    MM3_NM,
    MPA,
    Count,
    Distance,
    Force,
    Length,
    PressureSpeed,
    Ratio,
    Rotation,
    SlidingSpeed,
    Stress,
    WearRate,
)

# Shigley's table 8-4: sliding speed in m/s, then the two ends of the safe pressure in MPa.
_SAFE_PRESSURES = {
    "bronze": (
        (0, 15, 25),
        (0.05, 11.0, 17.2),
        (0.10, 5.5, 9.7),
        (0.20, 5.5, 9.7),
        (0.25, 1.0, 1.7),
    ),
    "cast-iron": ((0, 12.4, 17.2), (0.04, 12.4, 17.2), (0.10, 4.1, 6.9), (0.20, 4.1, 6.9)),
}

HIGHEST_PRESSURE = MPA.to_si(_SAFE_PRESSURES["bronze"][0][2])

# Dry on steel, from Shigley's table of bushing materials.
DRY_WEAR_RATES = {"pom": MM3_NM.to_si(1.01e-6), "nylon": MM3_NM.to_si(4.03e-6)}
WEAR_ALLOWANCE_IN_PITCHES = 0.1


class PressureLimit(NamedTuple):
    safe: float  # pass up to here
    most: float  # fail above here
    covers_speed: bool = True  # False past the table, where only a failure can be told


def pressure_limit(nut: str, sliding_speed: float) -> PressureLimit | None:
    """The table's limits, on straight lines between its rows."""
    rows = _SAFE_PRESSURES.get(nut)
    if rows is None:
        return None
    for (v_0, safe_0, most_0), (v_1, safe_1, most_1) in pairwise(rows):
        if sliding_speed <= v_1:
            share = (sliding_speed - v_0) / (v_1 - v_0)
            safe, most = safe_0 + share * (safe_1 - safe_0), most_0 + share * (most_1 - most_0)
            return PressureLimit(MPA.to_si(safe), MPA.to_si(most))
    speed, safe, most = rows[-1]
    if nut != "bronze":
        return PressureLimit(MPA.to_si(safe), MPA.to_si(most), covers_speed=False)
    # The last row's PV, 0.25 to 0.43 MPa·m/s, brackets the 0.39 of THK's example at 0.78 m/s.
    slowdown = speed / sliding_speed
    return PressureLimit(MPA.to_si(safe * slowdown), MPA.to_si(most * slowdown))


@formula("z", GEOMETRY)
def engaged_threads(*, l_n: Length, P: Length) -> Ratio:
    """Engaged threads."""
    return l_n / P


@formula("p", SHIGLEY_SCREWS)
def nut_pressure(*, F: Force, d: Length, d_2: Length, z: Ratio) -> Stress:
    """Contact pressure."""
    return F / (pi * d_2 * (d - d_2) * z)


@formula("l_n_min", SHIGLEY_SCREWS + ", solved for the length")
def nut_length_needed(*, F: Force, P: Length, d: Length, d_2: Length, p_safe: Stress) -> Length:
    """Nut length needed."""
    return (F * P) / (pi * d_2 * (d - d_2) * p_safe)


@formula("v_s", KINEMATICS)
def sliding_speed(*, s: Length, n: Rotation) -> SlidingSpeed:
    """Sliding speed."""
    return s * n


@formula("PV", DEFINITION)
def pv(*, p: Stress, v_s: SlidingSpeed) -> PressureSpeed:
    """Pressure × speed."""
    return p * v_s


@formula("N", ARCHARD)
def wear_life(*, w: Length, L: Length, k: WearRate, p: Stress, s: Length, x: Length) -> Count:
    """Wear life in loaded strokes."""
    return (w * L) / (k * p * s * x)


@formula("x_life", ARCHARD)
def wear_travel(*, N: Count, x: Length) -> Distance:
    """Wear life in loaded travel."""
    return N * x
