"""Published friction ranges for a steel screw and for collars. docs/data.md gives the sources."""

from typing import NamedTuple

from core.units import RATIO
from core.writing.text import Text


class Friction(NamedTuple):
    low: float
    high: float

    @property
    def is_range(self) -> bool:
        return self.low != self.high

    @property
    def text(self) -> Text:
        if self.is_range:
            return Text("{} to {}", RATIO(self.low), RATIO(self.high))
        return Text("{}", RATIO(self.low))


class NutMaterial(NamedTuple):
    name: str
    dry: Friction
    oiled: Friction
    source: str

    def friction(self, lubrication: str) -> Friction:
        return self.dry if lubrication == "dry" else self.oiled


_THREAD_TESTS = "Shigley's table 8-5"
_MATERIAL_DATA = "material data for the polymer on steel, not from tests of nuts"

NUTS = {
    "bronze": NutMaterial("Bronze", Friction(0.15, 0.23), Friction(0.10, 0.16), _THREAD_TESTS),
    "brass": NutMaterial("Brass", Friction(0.15, 0.19), Friction(0.10, 0.15), _THREAD_TESTS),
    "cast-iron": NutMaterial(
        "Cast iron", Friction(0.15, 0.25), Friction(0.11, 0.17), _THREAD_TESTS
    ),
    "steel": NutMaterial("Steel", Friction(0.15, 0.25), Friction(0.11, 0.17), _THREAD_TESTS),
    "pom": NutMaterial("POM (acetal)", Friction(0.15, 0.35), Friction(0.05, 0.10), _MATERIAL_DATA),
    "nylon": NutMaterial("Nylon", Friction(0.15, 0.40), Friction(0.02, 0.11), _MATERIAL_DATA),
}
LUBRICATIONS = {"dry": "Dry", "oiled": "Oiled"}
METAL_FRICTION = Friction(0.10, 0.25)  # the span of the metal nuts above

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
