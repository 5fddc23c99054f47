"""What may be said of a screw, and what is known of it once that is resolved."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import InputError, Refusal
from core.mechanics import ranges
from core.sheet.formula import Term
from core.sheet.inputs import Called, CheckedInputs, OneOf, names_of
from core.sheet.unknown import Names, is_known
from core.threads.designations import read_designation
from core.threads.forms import FORMS, ThreadForm
from core.threads.sizes import BallNut, Size
from core.units import ANGLE, COUNT, LENGTH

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
OF_SLIDING_THREADS = ("thread", "flank_angle", "thread_depth", "pitch", "starts")

_LEAD = Called("lead", "Enter the lead or the pitch, or name a screw.", ("pitch", "screw"))
_FORM = Called("thread form", "Choose the thread form, or name a screw.", ("screw", "flank_angle"))
_PITCH_DIAMETER = Called(
    "pitch diameter",
    "Enter the pitch or major diameter, or name a screw.",
    ("major_diameter", "root_diameter", "screw"),
)
_ROOT = Called(
    "root diameter", "Enter the root diameter, or name a screw.", ("major_diameter", "screw")
)


@dataclass(frozen=True, kw_only=True)
class ScrewInputs(CheckedInputs):
    screw: Annotated[str | None, Called("screw's name", "Name the screw, or give its size.")] = None
    thread: Annotated[str | None, OneOf(names_of(FORMS)), _FORM] = None
    flank_angle: Annotated[float | None, ranges.FLANK_ANGLE] = None
    major_diameter: Annotated[float | None, ranges.DIAMETER] = None
    pitch: Annotated[float | None, ranges.PITCH] = None
    starts: Annotated[int | None, ranges.STARTS, Called("number of starts")] = None
    lead: Annotated[float | None, ranges.LEAD, _LEAD] = None
    thread_depth: Annotated[float | None, ranges.DEPTH] = None
    pitch_diameter: Annotated[float | None, ranges.DIAMETER, _PITCH_DIAMETER] = None
    root_diameter: Annotated[float | None, ranges.DIAMETER, _ROOT] = None

    @property
    def size(self) -> Size | None:
        try:
            return None if self.screw is None else read_designation(self.screw)
        except Refusal as refusal:
            raise InputError("screw", refusal.message, refusal.candidates) from None

    def ruled_out(self) -> dict[str, str]:
        why, size = "it is for sliding threads, and this is a ball screw", self.size
        own = dict.fromkeys(OF_SLIDING_THREADS, why) if size and size.ball else {}
        return super().ruled_out() | own

    def rivals(self, name: str) -> Names:
        """Any two of lead, pitch and starts settle the third."""
        helix = {"lead", "pitch", "starts"}
        if name in helix and helix - {name} <= self.given.keys():
            return ("pitch",) if name == "lead" else ("lead",)
        return super().rivals(name)

    def increment(self, name: str) -> float | None:
        """While the pitch is settled, the lead goes up a start at a time."""
        if name != "lead" or self.starts:
            return super().increment(name)
        size = self.size
        return self.pitch or (size.unit.to_si(size.pitch) if size and not size.ball else None)

    def simplified(self, needs: Names) -> Names:
        """A name gives all the dimensions at once."""
        others = tuple(name for name in needs if name not in (*DIMENSIONS, "screw"))
        several = len(needs) - len(others) > 1 and self.screw is None
        return ("screw", *others) if several else needs

    def first_entered(self, *names: str) -> str:
        """The input to blame: the first of these that was entered, or else the designation."""
        return next((name for name in names if getattr(self, name) is not None), "screw")


class Screw(NamedTuple):
    """What is known of a screw. A dimension that cannot be told from the inputs is `Unknown`."""

    size: Size | None
    form: ThreadForm | None
    flank_angle: float
    lead: float
    pitch: float
    starts: int
    major_diameter: float
    pitch_diameter: float
    root_diameter: float

    @property
    def has_flanks(self) -> bool:
        return is_known(self.flank_angle)

    @property
    def widest_root(self) -> float:
        """The root diameter, or the kindest stand-in for it."""
        return (
            self.root_diameter or self.pitch_diameter or self.major_diameter or self.root_diameter
        )

    @property
    def ball(self) -> BallNut | None:
        return self.size.ball if self.size else None

    @property
    def flanks(self) -> tuple[float, float]:
        """Load and trailing flank. An own flank angle is on both sides, except on a buttress."""
        load = self.flank_angle
        if self.form and self.form.trailing_flank != self.form.load_flank:
            return load, self.form.trailing_flank
        return load, load
