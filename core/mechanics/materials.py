"""Screw materials. Where sources differ, the lower yield strength is taken."""

from typing import NamedTuple

from core.units import GPA, MPA


class Material(NamedTuple):
    name: str
    elastic_modulus: float
    density: float
    yield_strength: float


def _material(name: str, modulus: float, density: float, strength: float) -> Material:
    return Material(name, GPA.to_si(modulus), density, MPA.to_si(strength))


MATERIALS = {
    "steel": _material("Steel, 1018 cold drawn", 200, 7850, 370),
    "steel-1045": _material("Steel, 1045 cold drawn", 200, 7830, 530),
    "steel-4140": _material("Steel, 4140 normalized", 205, 7830, 620),
    "stainless": _material("Stainless, 304 annealed", 193, 8030, 205),
    "stainless-316": _material("Stainless, 316L annealed", 193, 8000, 172),
    "stainless-17-4": _material("Stainless, 17-4PH H1150", 200, 7800, 725),
    "aluminium": _material("Aluminium, 6061-T6", 69, 2700, 241),
    "aluminium-7075": _material("Aluminium, 7075-T6", 71, 2810, 462),
    "titanium": _material("Titanium, Ti-6Al-4V", 114, 4430, 828),
    "brass": _material("Brass, C36000 half hard", 97, 8490, 310),
}
OWN_MATERIAL = "custom"


def is_steel(material: str) -> bool:
    return material.startswith(("steel", "stainless"))


# The weakest published grade of each. The polymers' are short-term figures, without creep.
NUT_YIELD_STRENGTHS = {
    nut: MPA.to_si(strength)
    for nut, strength in (
        ("bronze", 97), ("brass", 124), ("cast-iron", 98), ("steel", 220),
        ("pom", 56), ("nylon", 50),
    )
}  # fmt: skip
