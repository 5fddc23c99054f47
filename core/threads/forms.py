"""Thread forms: their flank angles, and the standards' basic diameters."""

from collections.abc import Callable
from dataclasses import dataclass
from math import radians

from core.mechanics import sources
from core.sheet.formula import Formula, formula
from core.units import INCH, MM, Length

SMALLEST_ISO_PITCH = MM.to_si(1.5)


@formula("d_2", sources.GEOMETRY)
def half_pitch_in(*, d: Length, P: Length) -> Length:
    """Pitch diameter."""
    return d - P / 2


@formula("d_3", sources.GEOMETRY)
def square_root_diameter(*, d: Length, P: Length) -> Length:
    """Root diameter."""
    return d - P


@formula("d_3", sources.ASME_ACME)
def acme_root(*, d: Length, P: Length, c: Length) -> Length:
    """Root diameter, with the standard's allowance."""
    return d - P - c


@formula("d_2", sources.ASME_STUB_ACME)
def stub_acme_pitch_diameter(*, d: Length, P: Length) -> Length:
    """Pitch diameter."""
    return d - 0.3 * P


@formula("d_3", sources.ASME_STUB_ACME)
def stub_acme_root(*, d: Length, P: Length, c: Length) -> Length:
    """Root diameter, with the standard's allowance."""
    return d - 0.6 * P - c


@formula("d_3", sources.ISO_TRAPEZOIDAL)
def trapezoidal_root(*, d: Length, P: Length, a_c: Length) -> Length:
    """Root diameter, with the standard's crest clearance."""
    return d - P - 2 * a_c


@formula("d_2", sources.DIN_BUTTRESS)
def din_buttress_pitch_diameter(*, d: Length, P: Length) -> Length:
    """Pitch diameter."""
    return d - 0.75 * P


@formula("d_3", sources.DIN_BUTTRESS)
def din_buttress_root(*, d: Length, P: Length) -> Length:
    """Root diameter."""
    return d - 1.73554 * P


@formula("d_2", sources.ASME_BUTTRESS)
def ansi_buttress_pitch_diameter(*, d: Length, P: Length) -> Length:
    """Pitch diameter."""
    return d - 0.6 * P


@formula("d_3", sources.ASME_BUTTRESS)
def ansi_buttress_root(*, d: Length, P: Length) -> Length:
    """Root diameter."""
    return d - 1.32542 * P


@formula("d_2", sources.SIXTY_DEGREE)
def vee_pitch_diameter(*, d: Length, P: Length) -> Length:
    """Pitch diameter."""
    return d - 0.649519 * P


@formula("d_3", sources.SIXTY_DEGREE)
def vee_root(*, d: Length, P: Length) -> Length:
    """Root diameter."""
    return d - 1.22687 * P


def acme_allowance(pitch: float) -> dict[str, float]:
    """0.020 in for 10 TPI and coarser, 0.010 in for finer."""
    return {"c": INCH.to_si(0.020 if round(INCH.factor / pitch, 3) <= 10 else 0.010)}


def crest_clearance(pitch: float) -> dict[str, float]:
    """A pitch between two of the standard's ranges takes the larger clearance."""
    steps = ((1.5, 0.15), (5, 0.25), (12, 0.5))
    millimetres = round(MM.from_si(pitch), 3)
    return {"a_c": MM.to_si(next((gap for upto, gap in steps if millimetres <= upto), 1.0))}


def no_clearance(pitch: float) -> dict[str, float]:
    return {}


@dataclass(frozen=True, eq=False)
class ThreadForm:
    key: str
    name: str
    load_flank: float
    trailing_flank: float
    pitch_diameter: Formula[...]
    root_diameter: Formula[...]
    clearance: Callable[[float], dict[str, float]] = no_clearance
    overlap: float = 0.5  # the depth over which the flanks touch, in pitches

    def contact_depth(self, pitch: float) -> float:
        """d − d₂, which is the same at any diameter."""
        return -self.pitch_diameter(d=0.0, P=pitch)

    def root_drop(self, pitch: float) -> float:
        """d − d₃, which is the same at any diameter."""
        return -self.root_diameter(d=0.0, P=pitch, **self.clearance(pitch))


_ACME, _TRAPEZOIDAL, _VEE = radians(14.5), radians(15), radians(30)

SQUARE = ThreadForm("square", "Square", 0, 0, half_pitch_in, square_root_diameter)
ACME = ThreadForm("acme", "Acme", _ACME, _ACME, half_pitch_in, acme_root, acme_allowance)
STUB_ACME = ThreadForm(
    "stub-acme",
    "Stub Acme",
    _ACME,
    _ACME,
    stub_acme_pitch_diameter,
    stub_acme_root,
    acme_allowance,
    0.3,
)
TRAPEZOIDAL = ThreadForm(
    "trapezoidal", "Trapezoidal", _TRAPEZOIDAL, _TRAPEZOIDAL,
    half_pitch_in, trapezoidal_root, crest_clearance,
)  # fmt: skip
BUTTRESS = ThreadForm(
    "buttress", "Buttress (DIN 513)", radians(3), radians(30),
    din_buttress_pitch_diameter, din_buttress_root, overlap=0.75,
)  # fmt: skip
ANSI_BUTTRESS = ThreadForm(
    "buttress-ansi", "Buttress (ASME B1.9)", radians(7), radians(45),
    ansi_buttress_pitch_diameter, ansi_buttress_root, overlap=0.6,
)  # fmt: skip
METRIC = ThreadForm(
    "metric", "Metric rod", _VEE, _VEE, vee_pitch_diameter, vee_root, overlap=0.54127
)
UNIFIED = ThreadForm(
    "unified", "Unified rod", _VEE, _VEE, vee_pitch_diameter, vee_root, overlap=0.54127
)

FORMS = {
    form.key: form
    for form in (TRAPEZOIDAL, ACME, STUB_ACME, SQUARE, BUTTRESS, ANSI_BUTTRESS, METRIC, UNIFIED)
}
DEEPEST_OVERLAP = max(form.overlap for form in FORMS.values())
