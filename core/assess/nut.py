"""A sliding nut: contact pressure, PV and wear."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.assess.contact import FrictionInputs
from core.assess.demand import Demand
from core.assess.strength import Threads
from core.mechanics import helix, ranges, wear
from core.mechanics.friction import NUTS
from core.mechanics.materials import NUT_YIELD_STRENGTHS
from core.mechanics.wear import PressureLimit
from core.sheet import Sheet
from core.sheet.checks import Fix, Status, Topic, at_least
from core.sheet.formula import Term
from core.sheet.search import boundary
from core.threads.screw import Screw
from core.units import COUNT, LENGTH, PV, SLIDING_SPEED, STRESS, WEAR_RATE
from core.writing.text import Text

PRESSURE = Topic("nut_pressure", "Nut pressure")
HEATING = Topic("pv", "Nut heating (PV)")
WEAR = Topic("wear_life", "Wear life")
SAFE_PRESSURE = Term("p_safe", "Safe pressure", STRESS)


@dataclass(frozen=True, kw_only=True)
class NutInputs(FrictionInputs):
    nut_length: Annotated[float | None, ranges.LENGTH] = None
    pressure_limit: Annotated[float | None, ranges.PRESSURE] = None
    nut_yield_strength: Annotated[float | None, ranges.STRENGTH] = None


@dataclass(frozen=True, kw_only=True)
class WearInputs(NutInputs):
    pv_limit: Annotated[float | None, ranges.PV] = None
    stroke: Annotated[float | None, ranges.LENGTH] = None
    wear_rate: Annotated[float | None, ranges.WEAR_RATE] = None
    wear_allowance: Annotated[float | None, ranges.DEPTH] = None
    required_strokes: Annotated[int | None, ranges.STROKES] = None


class Nut(NamedTuple):
    length: float
    engaged: float
    pressure: float
    helix_length: float
    pv: float | None

    def longer(self, factor: float) -> Fix:
        return at_least("nut_length", "a nut length", LENGTH(self.length * factor))


def add_nut(sheet: Sheet, inputs: NutInputs, screw: Screw, demand: Demand) -> Nut | None:
    d, d_2, F = screw.major_diameter, screw.pitch_diameter, demand.force
    if d is None or d_2 is None:
        sheet.check(PRESSURE.skipped("Name a screw, or add its form, major diameter and pitch."))
        return None
    sheet.section = "Nut"
    path = sheet.step(helix.helix_length, L=screw.lead, d_2=d_2)
    sliding = demand.speed and sheet.result(
        "sliding_speed", wear.sliding_speed, s=path, n=demand.speed
    )
    limit = _pressure_limit(sheet, inputs, sliding or 0.0)
    if limit and limit.covers_speed:
        sheet.report("safe_pressure", SAFE_PRESSURE, limit.safe)
        sheet.result(
            "nut_length_needed", wear.nut_length_needed,
            F=F, P=screw.pitch, d=d, d_2=d_2, p_safe=limit.safe,
        )  # fmt: skip
    if inputs.nut_length is None:
        sheet.check(PRESSURE.skipped("Add the nut length."))
        return None
    engaged = sheet.result(
        "engaged_threads", wear.engaged_threads, l_n=inputs.nut_length, P=screw.pitch
    )
    if engaged < 1:
        sheet.warn(Text("Shorter than one pitch: no full thread is engaged."), "nut_length")
    pressure = sheet.result("nut_pressure", wear.nut_pressure, F=F, d=d, d_2=d_2, z=engaged)
    pv = sheet.result("pv", wear.pv, p=pressure, v_s=sliding) if sliding else None
    nut = Nut(inputs.nut_length, engaged, pressure, path, pv)
    _check_pressure(sheet, inputs, nut, limit, sliding, demand)
    return nut


def _pressure_limit(sheet: Sheet, inputs: NutInputs, sliding: float) -> PressureLimit | None:
    if inputs.pressure_limit is not None:
        return PressureLimit(inputs.pressure_limit, inputs.pressure_limit)
    limit = wear.pressure_limit(inputs.nut, sliding) if inputs.nut else None
    if limit and limit.covers_speed:
        sheet.derived["pressure_limit"] = (limit.safe, limit.most)
    return limit


def _check_pressure(
    sheet: Sheet,
    inputs: NutInputs,
    nut: Nut,
    limit: PressureLimit | None,
    sliding: float | None,
    demand: Demand,
) -> None:
    if limit is None or (not limit.covers_speed and nut.pressure <= limit.most):
        advice = "Choose the nut material, or enter a pressure limit."
        if inputs.nut:
            where = " at this sliding speed" if limit else ""
            name = NUTS[inputs.nut].name
            advice = f"{name}: we found no published nut pressure limit{where}. Enter your maker's."
        if nut.pressure > wear.HIGHEST_PRESSURE:
            excessive = Text("{} is more than even bronze bears. {}", STRESS(nut.pressure), advice)
            sheet.check(PRESSURE.judged(Status.WARN, excessive))
        else:
            sheet.check(PRESSURE.skipped(advice))
        return
    excess = nut.pressure / limit.safe

    def is_safe_at(speed: float) -> bool:
        slower = wear.pressure_limit(inputs.nut or "", speed)
        return slower is not None and slower.covers_speed and nut.pressure <= slower.safe

    def remedies() -> Iterator[Fix | None]:
        if limit.covers_speed:
            yield nut.longer(excess)
            yield demand.less_load(1 / excess)
        if sliding and inputs.pressure_limit is None and is_safe_at(0):
            slower = boundary(is_safe_at, sliding, 0.5)
            yield demand.less_speed(slower / sliding) if slower else None

    def message() -> Text:
        pressure, safe, most = STRESS(nut.pressure), STRESS(limit.safe), STRESS(limit.most)
        if inputs.pressure_limit is not None:
            return Text("{} against your limit of {}.", pressure, most)
        if not limit.covers_speed:
            words = "{} is above even the {} allowed at 0.2 m/s. At that speed, the nut must be {}."
            return Text(words, pressure, most, LENGTH(nut.length * excess))
        pace = Text("when sliding at {}", SLIDING_SPEED(sliding)) if sliding else "at hand speeds"
        return Text("{}; safe up to {} and too much above {}, {}.", pressure, safe, most, pace)

    sheet.check(
        PRESSURE.rated(nut.pressure / limit.most, message, remedies, limit.safe / limit.most)
    )


def threads_in(sheet: Sheet, inputs: NutInputs, nut: Nut | None, screw_yield: float) -> Threads:
    strength = inputs.nut_yield_strength
    if preset := NUT_YIELD_STRENGTHS.get(inputs.nut or ""):
        strength = sheet.entered_or("nut_yield_strength", strength, preset)
    return Threads(nut.engaged if nut else None, screw_yield, strength)


def add_pv(sheet: Sheet, inputs: WearInputs, nut: Nut | None, demand: Demand) -> None:
    if nut is None or nut.pv is None:
        sheet.check(HEATING.skipped("Add the nut length." if nut is None else "Add the speed."))
        return
    if inputs.pv_limit is None:
        advice = "Enter your maker's PV limit: published bushing limits are too high for nuts."
        sheet.check(HEATING.skipped(advice))
        return
    used = nut.pv / inputs.pv_limit
    message = Text("{} against your limit of {}.", PV(nut.pv), PV(inputs.pv_limit))
    sheet.check(
        HEATING.rated(used, message, lambda: (nut.longer(used), demand.less_speed(1 / used)))
    )


def add_wear(
    sheet: Sheet, inputs: WearInputs, screw: Screw, nut: Nut | None, demand: Demand
) -> None:
    rate = _wear_rate(sheet, inputs)
    default_allowance = wear.WEAR_ALLOWANCE_IN_PITCHES * screw.pitch
    allowance = sheet.entered_or("wear_allowance", inputs.wear_allowance, default_allowance)
    if nut is None or inputs.stroke is None:
        sheet.check(WEAR.skipped("Add the nut length and the stroke."))
        return
    if rate is None:
        advice = (
            "Enter a wear rate from a test or a maker: we found one only for dry POM and nylon."
        )
        sheet.check(WEAR.skipped(advice))
        return
    if allowance > screw.pitch / 2:
        sheet.warn(Text("This is more than the thickness of the thread."), "wear_allowance")
    sheet.section = "Wear"
    life = sheet.result(
        "wear_life", wear.wear_life,
        w=allowance, L=screw.lead, k=rate, p=nut.pressure, s=nut.helix_length, x=inputs.stroke,
    )  # fmt: skip
    sheet.result("wear_travel", wear.wear_travel, N=life, x=inputs.stroke)
    estimate = Text(
        "About {} loaded strokes; tests scatter by a factor of two or three.", COUNT(life)
    )
    if inputs.required_strokes is None:
        sheet.check(WEAR.judged(Status.NOT_CHECKED, Text("{} Add the strokes required.", estimate)))
        return
    used, scatter = inputs.required_strokes / life, 3

    def remedies() -> Iterator[Fix | None]:
        yield nut.longer(used * scatter)
        yield demand.less_load(1 / (used * scatter))

    message = Text("{} You need {}.", estimate, COUNT(inputs.required_strokes))
    sheet.check(WEAR.rated(used, message, remedies, caution=1 / scatter))


def _wear_rate(sheet: Sheet, inputs: WearInputs) -> float | None:
    preset = wear.DRY_WEAR_RATES.get(inputs.nut or "") if inputs.lubrication == "dry" else None
    if preset is None:
        return inputs.wear_rate
    if inputs.wear_rate is None and inputs.stroke:
        message = "The wear rate, {}, is from Shigley's table of dry bushing materials."
        sheet.note(Text(message, WEAR_RATE(preset)))
    return sheet.entered_or("wear_rate", inputs.wear_rate, preset)
