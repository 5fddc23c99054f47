"""Every catalogued screw through the lead screw torque calculation, sorted by the outcome."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from math import inf
from typing import Annotated, Any, NamedTuple

from core import lead_screw_torque
from core.assess.contact import FrictionInputs
from core.assess.demand import NEEDS_LOAD
from core.assess.drive import Drive, DriveInputs, add_drive
from core.assess.holding import HOLDING
from core.assess.nut import PRESSURE
from core.assess.shaft import ShaftInputs, resolve_material
from core.errors import InputError
from core.mechanics import ranges
from core.mechanics.friction import LUBRICATIONS, NUTS
from core.mechanics.materials import Material
from core.sheet import Result, Scratch, Sheet
from core.sheet.checks import Check, Fix, Status, Topic, Verdict, verdict_of
from core.sheet.formula import Term
from core.sheet.inputs import Need, OneOf, names_of
from core.threads.catalogue import FAMILIES
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw, ScrewInputs
from core.threads.sizes import Size
from core.units import COUNT, RATIO
from core.writing.text import Text, listed


class Choice(NamedTuple):
    name: str
    families: tuple[str, ...]


FAMILY_CHOICES = {
    "any": Choice("Trapezoidal, Acme, ball", ("trapezoidal", "acme", "ball")),
    "trapezoidal": Choice("Trapezoidal", ("trapezoidal",)),
    "acme": Choice("Acme", ("acme",)),
    "ball": Choice("Ball screws", ("ball",)),
    "stub-acme": Choice("Stub Acme", ("stub-acme",)),
    "buttress": Choice("Buttress", ("buttress",)),
    "rod": Choice("Threaded rod", ("metric", "unified")),
}
SELECTION = Topic("selection", "Selection")
LIST_LENGTHS = {"best": "The best few", "all": "All that pass"}
NEAREST_MISSES = 5
USUAL_NUT_RATIO = 2.0

# The inputs that pass unchanged to each screw's own calculation.
JOB = (
    "load", "linear_speed", "service_factor", "motor_torque", "max_motor_speed", "must_hold",
    "length", "support", "load_direction", "material", "elastic_modulus", "density",
    "yield_strength",
)  # fmt: skip
SLIDING_NUT = ("friction", "nut", "lubrication", "pressure_limit", "nut_yield_strength")
BEST_SCREW_RESULTS = (
    "required_torque", "screw_speed", "efficiency", "power", "nut_length_needed", "self_locking",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Inputs(FrictionInputs, ShaftInputs):
    screw: str | None = None  # one to compare with the selection
    load: Annotated[float, ranges.LOAD]
    linear_speed: Annotated[float, ranges.SPEED]
    service_factor: Annotated[float, ranges.FACTOR] = 1.0
    family: Annotated[str, OneOf(names_of(FAMILY_CHOICES))] = "any"
    must_hold: Annotated[str, ranges.MUST_HOLD] = "no"
    nut: Annotated[str, OneOf(names_of(NUTS))] = "bronze"
    lubrication: Annotated[str, OneOf(LUBRICATIONS)] = "oiled"
    nut_length_ratio: Annotated[float, ranges.NUT_RATIO] = USUAL_NUT_RATIO
    pressure_limit: Annotated[float | None, ranges.PRESSURE] = None
    nut_yield_strength: Annotated[float | None, ranges.STRENGTH] = None
    motor_torque: Annotated[float | None, ranges.TORQUE] = None
    max_motor_speed: Annotated[float | None, ranges.ROTATION] = None
    show: Annotated[str, OneOf(LIST_LENGTHS)] = "best"

    @classmethod
    def needs(cls, given: Mapping[str, Any]) -> Iterator[Need]:
        yield NEEDS_LOAD
        yield Need("linear_speed", "Enter the speed of the nut.")
        yield Need("length", "Enter the longest unsupported length.")
        yield Need("support", "Choose how the ends are held.")


class Trial(NamedTuple):
    size: Size
    job: lead_screw_torque.Inputs
    model: lead_screw_torque.Model
    efficiency: float
    checks: Mapping[str, Check]
    verdict: Verdict

    @property
    def governing(self) -> Check:
        return self.verdict.governing or SELECTION.skipped("Too little is known of this screw.")

    @property
    def utilization(self) -> float | None:
        return self.governing.utilization

    @property
    def nut_unchecked(self) -> bool:
        check = self.checks.get(PRESSURE.name)
        return check is not None and check.status is Status.NOT_CHECKED

    @property
    def faults(self) -> list[Check]:
        return [
            check for check in self.checks.values() if check.status in (Status.FAIL, Status.WARN)
        ]


class Model(NamedTuple):
    inputs: Inputs
    best: Trial | None
    candidates: tuple[Trial, ...]  # pass every check made, smallest and commonest first
    marginal: tuple[Trial, ...]  # fail none, but with a caution
    rejected: tuple[Trial, ...]  # the nearest misses
    compared: Trial | None


def calculate(inputs: Inputs) -> Result[Model]:
    sheet = Sheet(inputs)
    material = resolve_material(sheet, inputs)
    trials = _try_all(inputs, material)
    candidates, marginal, failed = (
        [trial for trial in trials if trial.verdict.status is status]
        for status in (Status.PASS, Status.WARN, Status.FAIL)
    )
    candidates.sort(key=lambda trial: trial.nut_unchecked)
    best = next(iter(candidates or marginal), None)
    failed.sort(key=lambda trial: _distance_from_passing(trial, best))

    sheet.flag(
        "found", "Smallest screw that passes", best is not None, best.size.name if best else "None"
    )
    sheet.report("passing", Term("", "Screws that pass", COUNT), len(candidates))
    sheet.report("tried", Term("", "Screws tried", COUNT), len(trials))
    if best:
        _adopt(sheet, best)
    else:
        sheet.check(_what_to_relax(failed))
    if inputs.family != "ball":
        message = "The nut assumed for sliding screws: {}, {}, {} diameters long."
        nut = NUTS[inputs.nut].name
        sheet.note(Text(message, nut, inputs.lubrication, RATIO(inputs.nut_length_ratio)))
    if any(trial.nut_unchecked for trial in candidates):
        sheet.warn(
            Text(
                "Some nuts are not checked, for want of a published limit: enter a pressure limit."
            )
        )
    compared = _compare(inputs, material)
    return sheet.finish(
        Model(
            inputs,
            best,
            tuple(candidates),
            tuple(marginal),
            tuple(failed[:NEAREST_MISSES]),
            compared,
        ),
        "found",
    )


@lru_cache(maxsize=len(FAMILY_CHOICES))
def sizes_in(family: str) -> tuple[Size, ...]:
    sizes = [size for key in FAMILY_CHOICES[family].families for size in FAMILIES[key].sizes]
    return tuple(
        sorted(sizes, key=lambda s: (round(s.unit.to_si(s.diameter), 6), s.standing, s.lead))
    )


class _Unloaded(NamedTuple):
    """The part of a screw's calculation that no job changes."""

    size: Size
    screw: Screw
    drive: Drive


def _unloaded(size: Size, friction: float | None, nut: str, lubrication: str) -> _Unloaded:
    inputs = DriveInputs(screw=size.name)
    if not size.ball:
        inputs = replace(inputs, friction=friction, nut=nut, lubrication=lubrication)
    screw = resolve_screw(Scratch(), inputs)
    return _Unloaded(size, screw, add_drive(Scratch(), inputs, screw))


@lru_cache(maxsize=32)
def _unloaded_family(
    family: str, friction: float | None, nut: str, lubrication: str
) -> list[_Unloaded]:
    return [_unloaded(size, friction, nut, lubrication) for size in sizes_in(family)]


def _try_all(inputs: Inputs, material: Material) -> list[Trial]:
    family = _unloaded_family(inputs.family, inputs.friction, inputs.nut, inputs.lubrication)
    jobs: dict[tuple[bool, float | None], lead_screw_torque.Inputs] = {}
    trials = []
    for unloaded in family:
        key = unloaded.size.ball is None, unloaded.screw.major_diameter
        if key not in jobs:
            jobs[key] = _job(inputs, unloaded)
        trials.append(_try(jobs[key], material, unloaded))
    return trials


def _job(inputs: Inputs, unloaded: _Unloaded) -> lead_screw_torque.Inputs:
    """The job with its nut. Beyond its name, it suits any screw of this sort and diameter."""
    size = unloaded.size
    values = {name: getattr(inputs, name) for name in (JOB if size.ball else JOB + SLIDING_NUT)}
    if not size.ball:
        values["nut_length"] = inputs.nut_length_ratio * size.unit.to_si(size.diameter)
    return lead_screw_torque.Inputs(screw=size.name, **values)


def _try(job: lead_screw_torque.Inputs, material: Material, unloaded: _Unloaded) -> Trial:
    (size, screw, drive), sheet = unloaded, Scratch()
    model = lead_screw_torque.put_under_load(sheet, job, screw, material, drive)
    verdict = verdict_of(sheet.checks.values())
    return Trial(size, job, model, drive.efficiency, sheet.checks, verdict)


def _compare(inputs: Inputs, material: Material) -> Trial | None:
    size = ScrewInputs(screw=inputs.screw).size
    if size is None:
        return None
    try:
        unloaded = _unloaded(size, inputs.friction, inputs.nut, inputs.lubrication)
        return _try(_job(inputs, unloaded), material, unloaded)
    except InputError as error:
        raise InputError("screw", error.message) from None


def _distance_from_passing(trial: Trial, best: Trial | None) -> tuple[bool, int, float]:
    """Misses no larger than the screw that passes come first, then those that fail least."""
    larger = best and (trial.model.screw.major_diameter or 0) > (
        best.model.screw.major_diameter or 0
    )
    failures = [
        check.utilization or inf for check in trial.checks.values() if check.status is Status.FAIL
    ]
    return bool(larger), len(failures), max(failures)


def _adopt(sheet: Sheet, best: Trial) -> None:
    """The selection's own checks and working are those of the screw that it puts first."""
    result = lead_screw_torque.calculate(replace(best.job, screw=best.size.name))
    sheet.values |= {name: result.values[name] for name in BEST_SCREW_RESULTS if name in result}
    sheet.checks |= result.checks
    sheet.steps += [
        step._replace(section=f"{best.size.name}: {step.section}") for step in result.steps
    ]
    sheet.notes += result.notes
    sheet.warnings += [remark for remark in result.warnings if remark.about == "motor_torque"]
    sheet.derived |= {
        name: result.derived[name] for name in ("friction",) if name in result.derived
    }


def _what_to_relax(failed: list[Trial]) -> Check:
    nearest: dict[frozenset[str], Trial] = {}
    for trial in failed:
        nearest.setdefault(frozenset(check.name for check in trial.faults), trial)
    fewest_faults = sorted(nearest.values(), key=lambda trial: len(trial.faults))[:NEAREST_MISSES]
    options: dict[str, Fix] = {}
    for trial in fewest_faults:
        for fix in _single_changes(trial):
            options[fix.name] = _by_demand([fix, options.get(fix.name, fix)])[0]
    closest = fewest_faults[0]
    faults = listed(check.title.lower() for check in closest.faults)
    message = Text(
        "No screw meets every requirement. The nearest, {}, falls short on {}.",
        closest.size.name,
        faults,
    )
    only_runs_back = [t for t in failed if [check.name for check in t.faults] == [HOLDING.name]]
    if brakeable := min(
        only_runs_back, key=lambda t: t.model.screw.major_diameter or 0, default=None
    ):
        message = Text(
            "{} With a brake in place of self-locking, {} passes.", message, brakeable.size.name
        )
    return SELECTION.judged(Status.FAIL, message, options.values)


def _single_changes(trial: Trial) -> Iterator[Fix]:
    """The changes to one input of the job that mend every fault of this screw."""
    per_fault = [{fix.name: fix for fix in check.fixes} for check in trial.faults]
    for name in JOB:
        if all(name in fixes for fixes in per_fault):
            yield _by_demand([fixes[name] for fixes in per_fault])[-1]


def _by_demand(fixes: list[Fix]) -> list[Fix]:
    """Bounds on one input, the easiest to meet first."""
    return sorted(fixes, key=lambda fix: fix.bound.value, reverse=not fixes[0].at_least)
