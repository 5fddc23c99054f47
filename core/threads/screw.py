"""What may be said of a screw, and what is known of it once that is resolved."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import InputError, Refusal
from core.mechanics import ranges
from core.sheet.formula import Term
from core.sheet.inputs import CheckedInputs, Need, OneOf, names_of
from core.threads.designations import read_designation
from core.threads.forms import FORMS, ThreadForm
from core.threads.sizes import BallNut, Size
from core.units import ANGLE, COUNT, LENGTH

NEEDS_LEAD = Need("lead", "Enter the lead or the pitch, or name a screw.", ("pitch", "screw"))
NEEDS_DIAMETER = Need(
    "pitch_diameter",
    "Enter the pitch or major diameter, or name a screw.",
    ("major_diameter", "root_diameter", "screw"),
)

TERMS = {
    "lead": Term("L", "Lead", LENGTH),
    "pitch": Term("P", "Pitch", LENGTH),
    "starts": Term("n_s", "Starts", COUNT),
    "major_diameter": Term("d", "Major diameter", LENGTH),
    "pitch_diameter": Term("d_2", "Pitch diameter", LENGTH),
    "root_diameter": Term("d_3", "Root diameter", LENGTH),
    "flank_angle": Term("alpha", "Flank angle", ANGLE),
}
DIMENSIONS = (*TERMS, "thread", "thread_depth")


@dataclass(frozen=True, kw_only=True)
class ScrewInputs(CheckedInputs):
    screw: str | None = None
    thread: Annotated[str | None, OneOf(names_of(FORMS))] = None
    flank_angle: Annotated[float | None, ranges.FLANK_ANGLE] = None
    major_diameter: Annotated[float | None, ranges.DIAMETER] = None
    pitch: Annotated[float | None, ranges.PITCH] = None
    starts: Annotated[int | None, ranges.STARTS] = None
    lead: Annotated[float | None, ranges.LEAD] = None
    thread_depth: Annotated[float | None, ranges.DEPTH] = None
    pitch_diameter: Annotated[float | None, ranges.DIAMETER] = None
    root_diameter: Annotated[float | None, ranges.DIAMETER] = None

    @property
    def size(self) -> Size | None:
        try:
            return None if self.screw is None else read_designation(self.screw)
        except Refusal as refusal:
            raise InputError("screw", refusal.message, refusal.candidates) from None

    def first_entered(self, *names: str) -> str:
        """The input to blame: the first of these that was entered, or else the designation."""
        return next((name for name in names if getattr(self, name) is not None), "screw")


class Screw(NamedTuple):
    """What is known of a screw. A dimension that cannot be told from the inputs is None."""

    size: Size | None
    form: ThreadForm | None
    flank_angle: float | None
    lead: float
    pitch: float
    starts: int
    major_diameter: float | None
    pitch_diameter: float | None
    root_diameter: float | None

    @property
    def ball(self) -> BallNut | None:
        return self.size.ball if self.size else None

    @property
    def flanks(self) -> tuple[float, float]:
        """Load and trailing flank. An own flank angle is on both sides, except on a buttress."""
        load = self.flank_angle or 0.0
        if self.form and self.form.trailing_flank != self.form.load_flank:
            return load, self.form.trailing_flank
        return load, load
