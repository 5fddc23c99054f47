"""The outline of one tooth, for drawings."""

from math import tan
from typing import NamedTuple

from core.threads.screw import Screw


class Tooth(NamedTuple):
    """Positions along the axis are from the middle of the tooth at the pitch line."""

    crest_radius: float
    root_radius: float
    crest: tuple[float, float]
    root: tuple[float, float]
    caveat: str


def tooth_of(screw: Screw) -> Tooth:
    d_2, pitch = screw.pitch_diameter, screw.pitch
    sketched = min(pitch / 2, d_2 / 6)
    d = screw.major_diameter or d_2 + sketched
    d_3 = screw.root_diameter or d_2 - sketched
    load, trailing = (tan(angle or 0) for angle in screw.flanks)

    def edges(diameter: float) -> tuple[float, float]:
        height = (diameter - d_2) / 2
        left, right = -pitch / 4 + height * load, pitch / 4 - height * trailing
        middle = (left + right) / 2
        half = min(max(right - left, 0), pitch) / 2
        return middle - half, middle + half

    known = screw.major_diameter and screw.root_diameter and screw.has_flanks
    return Tooth(d / 2, d_3 / 2, edges(d), edges(d_3), "" if known else " The profile is a sketch.")
