"""The nut: contact pressure, sliding and wear. docs/data.md gives the sources."""

from bisect import bisect_left
from math import inf, pi
from typing import NamedTuple

from core.mechanics.sources import ARCHARD, DEFINITION, GEOMETRY, KINEMATICS, SHIGLEY_SCREWS
from core.sheet.formula import formula
from core.units import (
    MM3_NM,
    MPA,
    MPA_M_S,
    AtLeast,
    AtMost,
    Count,
    Distance,
    Force,
    Hours,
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

# Safe at any speed at which bronze is: Misumi's ratings on our area, and a textbook's for steel.
_SAFE_AT_MOST = {"brass": 8, "steel": 10, "pom": 0.8, "nylon": 0.8}
_TOP_BY_HAND = _SAFE_AT_MOST | {"steel": 13}  # the top of that textbook's range
_POLYMERS = ("pom", "nylon")
POLYMER_OVERLOAD = 5  # in safe pressures: our own rule
OCCASIONAL_ALLOWANCE = 1.2  # a textbook's, for a hand drive
OCCASIONAL_DUTY = 0.25  # the most that can be called occasional: our own rule
LEAST_DUTY_CREDITED = 0.2  # to a rated nut, which is jack makers' duty: our own rule
HAND_SLIDING_SPEED = 0.05  # m/s: the table's first row with a speed

# Dry on steel, from tables of bushing materials. A nut bears less, so these only ever warn.
DRY_PV_LIMITS = {"pom": MPA_M_S.to_si(0.175), "nylon": MPA_M_S.to_si(0.105)}
DRY_METAL_PV = MPA_M_S.to_si(0.35)  # our own rule: the table of pressures is for lubricated nuts
DRY_WEAR_RATES = {"pom": MM3_NM.to_si(1.01e-6), "nylon": MM3_NM.to_si(4.03e-6)}
WEAR_ALLOWANCE_IN_PITCHES = 0.1


class PressureLimit(NamedTuple):
    safe: float  # pass up to here
    most: float  # fail above here


def pressure_limit(nut: str, sliding_speed: float) -> PressureLimit:
    """No nut is allowed more than bronze at the same speed."""
    safe, most = _bronze(sliding_speed)
    if nut == "cast-iron":
        own_safe, own_most = _cast_iron(sliding_speed)
        safe, most = min(safe, own_safe), min(most, own_most)
    elif nut in _POLYMERS:
        most = min(most, POLYMER_OVERLOAD * _SAFE_AT_MOST[nut])
    return PressureLimit(MPA.to_si(min(safe, _SAFE_AT_MOST.get(nut, safe))), MPA.to_si(most))


def occasional_limit(nut: str, sliding_speed: float, yield_strength: float) -> PressureLimit:
    """To the top of the table's range and a fifth more. Slowly, a metal then only wears faster."""
    most = pressure_limit(nut, sliding_speed).most
    safe = OCCASIONAL_ALLOWANCE * min(most, MPA.to_si(_TOP_BY_HAND.get(nut, inf)))
    at_rest = resting_limit(nut, yield_strength)
    if nut not in _POLYMERS and sliding_speed <= HAND_SLIDING_SPEED:
        most = max(most, at_rest.most)
    return PressureLimit(safe, max(safe, most))


def resting_limit(nut: str, yield_strength: float) -> PressureLimit:
    """Our own rule, from the yield of the weaker part. A polymer creeps."""
    safe, most = (1 / 10, 1 / 4) if nut in _POLYMERS else (1 / 3, 1 / 2)
    return PressureLimit(safe * yield_strength, most * yield_strength)


def _bronze(speed: float) -> tuple[float, float]:
    # The last row's PV, 0.25 to 0.43 MPa·m/s, brackets the 0.39 of THK's example at 0.78 m/s.
    fastest, safe, most = _SAFE_PRESSURES["bronze"][-1]
    if speed > fastest:
        return safe * fastest / speed, most * fastest / speed
    return _between_rows("bronze", speed)


def _cast_iron(speed: float) -> tuple[float, float]:
    """Past its last row, it keeps the share of bronze's figures that it has there."""
    fastest, safe, most = _SAFE_PRESSURES["cast-iron"][-1]
    if speed <= fastest:
        return _between_rows("cast-iron", speed)
    there, here = _bronze(fastest), _bronze(speed)
    return safe * here[0] / there[0], most * here[1] / there[1]


def _between_rows(nut: str, speed: float) -> tuple[float, float]:
    rows = _SAFE_PRESSURES[nut]
    above = max(bisect_left(rows, (speed,)), 1)
    (v_0, safe_0, most_0), (v_1, safe_1, most_1) = rows[above - 1], rows[above]
    share = (speed - v_0) / (v_1 - v_0)
    return safe_0 + share * (safe_1 - safe_0), most_0 + share * (most_1 - most_0)


@formula("H", GEOMETRY)
def flank_overlap(*, d: Length, d_2: Length, k: Ratio, P: Length) -> Length:
    """Depth over which the flanks touch."""
    return min(d - d_2, k * P)


@formula("z", GEOMETRY)
def engaged_threads(*, l_n: Length, P: Length) -> Ratio:
    """Engaged threads."""
    return l_n / P


@formula("p", SHIGLEY_SCREWS)
def nut_pressure(*, F: Force, d_2: Length, H: Length, z: Ratio) -> Stress:
    """Contact pressure."""
    return F / (pi * d_2 * H * z)


@formula("l_n_min", SHIGLEY_SCREWS + ", solved for the length", AtLeast)
def nut_length_needed(*, F: Force, P: Length, d_2: Length, H: Length, p_safe: Stress) -> Length:
    """Nut length needed."""
    return (F * P) / (pi * d_2 * H * p_safe)


@formula("l_n_whole", GEOMETRY, AtLeast)
def whole_thread_nut_length(*, z: Count, P: Length) -> Length:
    """Nut length in whole threads."""
    return z * P


@formula("v_s", KINEMATICS)
def sliding_speed(*, s: Length, n: Rotation) -> SlidingSpeed:
    """Sliding speed."""
    return s * n


@formula("PV", DEFINITION)
def pv(*, p: Stress, v_s: SlidingSpeed) -> PressureSpeed:
    """Pressure × speed (PV)."""
    return p * v_s


@formula("N", ARCHARD, AtMost)
def wear_life(*, w: Length, L: Length, k: WearRate, p: Stress, s: Length, x: Length) -> Count:
    """Wear life in loaded strokes."""
    return (w * L) / (k * p * s * x)


@formula("x_life", ARCHARD, AtMost)
def wear_travel(*, N: Count, x: Length) -> Distance:
    """Wear life in loaded travel."""
    return N * x


@formula("t_wear", ARCHARD, AtMost)
def wear_hours(*, w: Length, k: WearRate, p: Stress, v_s: SlidingSpeed) -> Hours:
    """Wear life in hours of running."""
    return w / (k * p * v_s)
