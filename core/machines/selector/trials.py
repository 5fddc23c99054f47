"""One job tried on every screw of a family."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from math import inf
from typing import Annotated, ClassVar, NamedTuple

from core.errors import InputError
from core.machines import steady_load
from core.mechanics import ranges
from core.mechanics.friction import LUBRICATIONS, NUTS
from core.mechanics.materials import Material, is_steel
from core.parts.duty import AXIAL_LOAD
from core.parts.handle import HandleInputs
from core.parts.holding import HoldingInputs
from core.parts.motor import MotorInputs
from core.parts.nut_wear import WearInputs
from core.parts.shaft import ShaftInputs
from core.parts.thread_drive import Drive, DriveInputs, add_drive
from core.sheet import Scratch
from core.sheet.checks import Check, Status
from core.sheet.inputs import Called, OneOf, UnstatedChoice, names_of
from core.sheet.verdict import Verdict
from core.threads.catalogue import FAMILIES
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw, ScrewInputs
from core.threads.sizes import Size, Standing
from core.units import MM


class Choice(NamedTuple):
    name: str
    families: tuple[str, ...]


FAMILY_CHOICES = {
    "any": Choice("Trapezoidal, Acme, ball", ("trapezoidal", "acme", "ball")),
    "trapezoidal": Choice("Trapezoidal", ("trapezoidal",)),
    "acme": Choice("Acme", ("acme",)),
    "ball": Choice("Ball screws", ("ball",)),
    "stub-acme": Choice("Stub Acme", ("stub-acme",)),
    "square": Choice("Square", ("square",)),
    "buttress": Choice("Buttress", ("buttress",)),
    "rod": Choice("Threaded rod", ("metric", "unified")),
}
LIST_LENGTHS = {"best": "The best few", "all": "All that pass"}
USUAL_NUT_RATIO = 2.0
SPAN_IN_TRAVELS = 1.2  # with room for the nut and for overrun: our own rule
PRINTER_SCREW = MM.to_si(8)

# The inputs that pass unchanged to each screw's own calculation.
JOB = (
    "load", "linear_speed", "service_factor", "max_motor_speed", "required_life", "use",
    *MotorInputs.defaults(), *HoldingInputs.defaults(), *ShaftInputs.defaults(),
    *HandleInputs.defaults(),
)  # fmt: skip
SLIDING_NUT = (
    "friction", "nut", "lubrication", "pressure_limit", "nut_yield_strength", "pv_limit",
    "duty_cycle", "wear_rate", "wear_allowance",
)  # fmt: skip
_SPEED = Called(
    "speed",
    "Enter the speed of the nut, or a handle length if it is turned by hand.",
    unless=("handle_length",),
)


@dataclass(frozen=True, kw_only=True)
class Inputs(WearInputs, ShaftInputs, MotorInputs, HoldingInputs, HandleInputs):
    SAMPLES: ClassVar[int] = 9  # each is a run of the whole catalogue
    STRIDE: ClassVar[int] = 1
    PRECISION: ClassVar[float] = 2e-3

    screw: str | None = None  # one to compare with the selection
    load: Annotated[float | None, ranges.LOAD, AXIAL_LOAD] = None
    linear_speed: Annotated[float | None, ranges.SPEED, _SPEED] = None
    travel: Annotated[float | None, ranges.LENGTH] = None
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    family: Annotated[str, OneOf(names_of(FAMILY_CHOICES))] = "any"
    must_hold: Annotated[str | None, ranges.MUST_HOLD, Called("need to hold")] = UnstatedChoice(
        "no"
    )
    nut: Annotated[str, OneOf(names_of(NUTS)), Called("nut material")] = "bronze"
    lubrication: Annotated[str, OneOf(LUBRICATIONS)] = "oiled"
    nut_length_ratio: Annotated[float, ranges.NUT_RATIO] = USUAL_NUT_RATIO
    max_motor_speed: Annotated[float | None, ranges.ROTATION, Called("top motor speed")] = None
    show: Annotated[str, OneOf(LIST_LENGTHS)] = "best"

    def ruled_out(self) -> dict[str, str]:
        sliding = (*SLIDING_NUT, "nut_length_ratio") if self.family == "ball" else ()
        return super().ruled_out() | dict.fromkeys(sliding, "a ball screw has no sliding nut")

    @property
    def need_to_hold(self) -> str | None:
        """As each screw is tried. A "no" is not trusted by hand: nothing holds a handle let go."""
        return "yes" if self.must_hold == "yes" else None if self.is_by_hand(0) else "no"

    @property
    def span(self) -> float | None:
        return self.length or (self.travel and SPAN_IN_TRAVELS * self.travel)


class Trial(NamedTuple):
    size: Size
    shared_job: steady_load.Inputs  # named for some screw of this sort and diameter
    model: steady_load.Model
    efficiency: float
    checks: Mapping[str, Check]
    verdict: Verdict

    @property
    def job(self) -> steady_load.Inputs:
        return replace(self.shared_job, screw=self.size.name)

    @property
    def diameter(self) -> float:
        return self.model.screw.major_diameter

    @property
    def governing(self) -> Check:
        return self.verdict.governing or self.checks[self.verdict.missing[0]]

    @property
    def nearest(self) -> Check:
        """The check that sets the verdict, or in a pass the one that is nearest to changing it."""
        if self.verdict.status is not Status.PASS:
            return self.governing
        passes = (check for check in self.checks.values() if check.status is Status.PASS)
        return max(passes, key=lambda check: check.share_of_a_pass or 0.0)

    @property
    def faults(self) -> list[Check]:
        return [check for check in self.checks.values() if check.is_fault]


def sizes_in(family: str) -> tuple[Size, ...]:
    def order(size: Size) -> tuple[float, bool, float, int, float]:
        diameter = round(size.unit.to_si(size.diameter), 6)
        # Nothing is saved by going below a printer's T8, which is the easiest of all to buy.
        is_t8 = diameter == PRINTER_SCREW and size.standing is Standing.TRADE
        floor = 0 if family == "rod" else PRINTER_SCREW
        return max(diameter, floor), not is_t8, -diameter, size.standing, size.lead

    sizes = [size for key in FAMILY_CHOICES[family].families for size in FAMILIES[key].sizes]
    return tuple(sorted(sizes, key=order))


class _Contact(NamedTuple):
    friction: float | None
    nut: str
    lubrication: str
    is_steel: bool


class _Unloaded(NamedTuple):
    """The part of a screw's calculation that no job changes."""

    size: Size
    screw: Screw
    drive: Drive


class _Failed(Exception):
    """Its argument is the name of the check."""


class _Screening(Scratch):
    """Gives up at the first check that fails."""

    def check(self, check: Check) -> None:
        if check.status is Status.FAIL:
            raise _Failed(check.name)
        self.checks[check.topic.name] = check


class Trials:
    """The family's screws in order. Each is tried once it is reached, and only as far as needed."""

    def __init__(self, inputs: Inputs, material: Material) -> None:
        self.inputs, self._material = inputs, material
        self._screws = _unloaded_family(inputs.family, _contact(inputs))
        self._jobs: dict[tuple[bool, float], steady_load.Inputs] = {}
        self._screened: dict[int, Trial | None] = {}
        self._first_failed: dict[int, str] = {}
        self._failures: dict[int, Trial] = {}

    def __len__(self) -> int:
        return len(self._screws)

    def unfailing(self, widest: float = inf) -> Iterator[Trial]:
        return filter(None, map(self._screen, self._within(widest)))

    def failing(self, widest: float = inf) -> Iterator[Trial]:
        return (self._failure(n) for n in self._within(widest) if not self._screen(n))

    def each(self) -> Iterator[Trial]:
        return self.sound_in(())

    def sound_in(self, checks: Collection[str], widest: float = inf) -> Iterator[Trial]:
        """Those with no fault in these checks, whatever else they fail."""
        for n in self._within(widest):
            if (trial := self._screen(n)) or self._first_failed[n] not in checks:
                trial = trial or self._failure(n)
                if not any(check.name in checks for check in trial.faults):
                    yield trial

    @property
    def sample_job(self) -> steady_load.Inputs:
        """That of a sliding screw, if there is one, since it uses more of the inputs."""
        sliding = (each for each in self._screws if not each.size.ball)
        return _job(self.inputs, next(sliding, self._screws[0]).size)

    def _within(self, widest: float) -> Iterator[int]:
        return (n for n, each in enumerate(self._screws) if each.screw.major_diameter <= widest)

    def _screen(self, n: int) -> Trial | None:
        if n not in self._screened:
            try:
                self._screened[n] = self._try(n, _Screening)
            except _Failed as failure:
                self._screened[n], self._first_failed[n] = None, failure.args[0]
        return self._screened[n]

    def _failure(self, n: int) -> Trial:
        if n not in self._failures:
            self._failures[n] = self._try(n, Scratch)
        return self._failures[n]

    def _try(self, n: int, sheet: type[Scratch]) -> Trial:
        unloaded = self._screws[n]
        key = unloaded.size.ball is None, unloaded.screw.major_diameter
        if key not in self._jobs:
            self._jobs[key] = _job(self.inputs, unloaded.size)
        return _try(sheet(self._jobs[key]), self._jobs[key], self._material, unloaded)


def try_named(inputs: Inputs, material: Material) -> Trial | None:
    size = ScrewInputs(screw=inputs.screw).size
    if size is None:
        return None
    try:
        job = _job(inputs, size)
        return _try(Scratch(job), job, material, _unloaded(size, _contact(inputs)))
    except InputError as error:
        raise InputError("screw", error.message) from None


def _contact(inputs: Inputs) -> _Contact:
    return _Contact(inputs.friction, inputs.nut, inputs.lubrication, is_steel(inputs.material))


def _unloaded(size: Size, contact: _Contact) -> _Unloaded:
    friction, nut, lubrication, steel = contact
    inputs = DriveInputs(screw=size.name, friction=friction, nut=nut, lubrication=lubrication)
    screw = resolve_screw(Scratch(), inputs)
    return _Unloaded(size, screw, add_drive(Scratch(), inputs, screw, steel))


@lru_cache(maxsize=32)  # hundreds of screws, which would double the time of a search
def _unloaded_family(family: str, contact: _Contact) -> list[_Unloaded]:
    return [_unloaded(size, contact) for size in sizes_in(family)]


def _job(inputs: Inputs, size: Size) -> steady_load.Inputs:
    values = {name: getattr(inputs, name) for name in (JOB if size.ball else JOB + SLIDING_NUT)}
    values |= {"must_hold": inputs.need_to_hold, "length": inputs.span, "stroke": inputs.travel}
    if not size.ball:
        values["nut_length"] = inputs.nut_length_ratio * size.unit.to_si(size.diameter)
    return steady_load.Inputs(screw=size.name, **values)


def _try(sheet: Scratch, job: steady_load.Inputs, material: Material, unloaded: _Unloaded) -> Trial:
    size, screw, drive = unloaded
    model = steady_load.put_under_load(sheet, job, screw, material, drive)
    return Trial(size, job, model, drive.efficiency, sheet.checks, sheet.verdict)
