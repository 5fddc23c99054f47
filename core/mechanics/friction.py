"""Published friction ranges for a steel screw and for collars. docs/data.md gives the sources."""

from typing import NamedTuple

from core.units import RATIO
from core.writing.text import Text


class Friction(NamedTuple):
    low: float
    high: float

    @property
    def is_range(self) -> bool:
        return self.low is not self.high and self.low != self.high

    @property
    def text(self) -> Text:
        if self.is_range:
            return Text("{} to {}", RATIO(self.low), RATIO(self.high))
        return Text("{}", RATIO(self.low))


LUBRICATIONS = {"dry": "Dry", "oiled": "Oiled", "greased": "Greased"}


def spanning(*ranges: Friction) -> Friction:
    return Friction(min(each.low for each in ranges), max(each.high for each in ranges))


class NutMaterial(NamedTuple):
    name: str
    dry: Friction
    oiled: Friction
    lubricated: float  # Roton's one figure, for grease or oil
    is_polymer: bool = False

    @property
    def greased(self) -> Friction:
        """We found no tests in grease alone, so it is the oiled range widened to Roton's figure."""
        return spanning(self.oiled, Friction(self.lubricated, self.lubricated))

    def friction(self, lubrication: str | None) -> Friction:
        if lubrication is None:
            return spanning(self.oiled, self.dry)
        return {"dry": self.dry, "oiled": self.oiled, "greased": self.greased}[lubrication]

    def source(self, lubrication: str | None) -> str:
        polymer = "material data for the polymer on steel, not from tests of nuts"
        table = polymer if self.is_polymer else "Shigley's table 8-5"
        return (
            f"{table}, in oil, with Roton's lubricated figure"
            if lubrication == "greased"
            else table
        )


NUTS = {
    "bronze": NutMaterial("Bronze", Friction(0.15, 0.23), Friction(0.10, 0.16), 0.15),
    "brass": NutMaterial("Brass", Friction(0.15, 0.19), Friction(0.10, 0.15), 0.19),
    "cast-iron": NutMaterial("Cast iron", Friction(0.15, 0.25), Friction(0.11, 0.17), 0.15),
    "steel": NutMaterial("Steel", Friction(0.15, 0.25), Friction(0.11, 0.17), 0.16),
    "pom": NutMaterial("POM (acetal)", Friction(0.15, 0.35), Friction(0.05, 0.10), 0.125, True),
    "nylon": NutMaterial("Nylon", Friction(0.15, 0.40), Friction(0.02, 0.11), 0.125, True),
}


def metal_friction(lubrication: str | None = None) -> Friction:
    return spanning(*(nut.friction(lubrication) for nut in NUTS.values() if not nut.is_polymer))


METAL_FRICTION = metal_friction()

# Forward efficiency of a ball screw, from HIWIN's catalogue.
BALL_SCREW_EFFICIENCY = (0.85, 0.95)


class CollarType(NamedTuple):
    name: str
    friction: Friction  # running to starting
    source: str


_COLLAR_TESTS = "Shigley's table 8-6"

COLLARS = {
    "soft-steel-cast-iron": CollarType(
        "Soft steel on cast iron", Friction(0.12, 0.17), _COLLAR_TESTS
    ),
    "hard-steel-cast-iron": CollarType(
        "Hard steel on cast iron", Friction(0.09, 0.15), _COLLAR_TESTS
    ),
    "soft-steel-bronze": CollarType("Soft steel on bronze", Friction(0.08, 0.10), _COLLAR_TESTS),
    "hard-steel-bronze": CollarType("Hard steel on bronze", Friction(0.06, 0.08), _COLLAR_TESTS),
    "thrust-bearing": CollarType(
        "Thrust ball bearing",
        Friction(0.001, 0.003),
        "JTEKT's 0.0010 to 0.0015 without seals, doubled for starting",
    ),
}
