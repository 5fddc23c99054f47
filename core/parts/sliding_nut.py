"""A sliding nut: its contact pressure, and the heat of sliding."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.mechanics import helix, ranges, wear
from core.mechanics.materials import NUT_YIELD_STRENGTHS
from core.mechanics.wear import PressureLimit
from core.parts.contact import FrictionInputs
from core.parts.duty import LESS_LOAD, LESS_SPEED, Demand
from core.sheet import Sheet
from core.sheet.checks import Check, Status, Topic
from core.sheet.fixes import Swap, more
from core.sheet.formula import Term
from core.sheet.inputs import Called
from core.sheet.unknown import Unknown, lacking
from core.threads.forms import DEEPEST_OVERLAP
from core.threads.screw import Screw
from core.units import FRACTION, PV, RATIO, SLIDING_SPEED, STRESS, AtMost
from core.writing.text import Text

EASIER_ON_THE_NUT = (*more("nut_length"), *LESS_LOAD, *LESS_SPEED)
_BRONZE = (Swap("nut", "bronze", "a bronze nut"),)
PRESSURE = Topic(
    "nut_pressure", "Nut pressure", "the nut is overloaded", "the nut's pressure is high",
    EASIER_ON_THE_NUT, _BRONZE, limits=("pressure_limit",), uses=("nut", "duty_cycle"),
)  # fmt: skip
HEATING = Topic(
    "pv", "Nut heating (PV)", "the nut overheats", "the nut may overheat",
    EASIER_ON_THE_NUT, essential=False, limits=("pv_limit",),
)  # fmt: skip
ONLY_ON_DUTY = "the nut lasts only on this duty"
SAFE_PRESSURE = Term("p_safe", "Safe pressure", STRESS, AtMost)

# In diameters. Far threads carry little, so a fix stops at the first, and the second is doubted.
LONGEST_NUT_OFFERED, LONGEST_NUT_BELIEVED = 3, 5


@dataclass(frozen=True, kw_only=True)
class NutLimitInputs(FrictionInputs):
    pressure_limit: Annotated[float | None, ranges.PRESSURE] = None
    nut_yield_strength: Annotated[float | None, ranges.STRENGTH] = None
    pv_limit: Annotated[float | None, ranges.PV, Called("heating limit (PV)")] = None
    duty_cycle: Annotated[float | None, ranges.DUTY] = None


@dataclass(frozen=True, kw_only=True)
class NutInputs(NutLimitInputs):
    nut_length: Annotated[float | None, ranges.LENGTH] = None


class Nut(NamedTuple):
    engaged: float
    pressure: float
    helix_length: float
    sliding_speed: float
    yield_strength: float
    length_needed: float


def add_nut(sheet: Sheet, inputs: NutInputs, screw: Screw, demand: Demand) -> Nut:
    sheet.section = "Nut"
    F, d, d_2, P = demand.force, screw.major_diameter, screw.pitch_diameter, screw.pitch
    path = sheet.step(helix.helix_length, L=screw.lead, d_2=d_2)
    sliding = sheet.result("sliding_speed", wear.sliding_speed, s=path, n=demand.speed)
    overlap = screw.form.overlap if screw.form else DEEPEST_OVERLAP
    H = sheet.step(wear.flank_overlap, d=d, d_2=d_2, k=overlap, P=P)
    z = sheet.result("engaged_threads", wear.engaged_threads, l_n=inputs.need("nut_length"), P=P)
    pressure = sheet.result("nut_pressure", wear.nut_pressure, F=F, d_2=d_2, H=H, z=z)
    pv = sheet.result("pv", wear.pv, p=pressure, v_s=sliding)
    _doubt_length(sheet, inputs.nut_length, z, d)

    steady, on_duty = _limits(inputs, sliding or 0.0)
    safe = steady.safe if inputs.nut or inputs.pressure_limit else Unknown("nut")
    safe = sheet.report("safe_pressure", SAFE_PRESSURE, safe if H else H)
    needed = sheet.result(
        "nut_length_needed", wear.nut_length_needed, F=F, P=P, d_2=d_2, H=H, p_safe=safe
    )
    sheet.feeds(safe, "nut", "pressure_limit")
    if sliding and inputs.pressure_limit is None:
        sheet.feeds(safe, "pv_limit")
    sheet.feeds(z, "nut_length")
    if safe and inputs.pressure_limit is None:
        sheet.derived["pressure_limit"] = steady

    preset = NUT_YIELD_STRENGTHS.get(inputs.nut or "", Unknown("nut"))
    strength = sheet.entered_or("nut_yield_strength", inputs.nut_yield_strength, preset)
    nut = Nut(z, pressure, path, sliding, strength, needed)
    sheet.check(_check_pressure(sheet, inputs, nut, steady, on_duty, demand))
    sheet.check(_check_heating(inputs, nut, pv, demand))
    return nut


def _doubt_length(sheet: Sheet, length: float | None, engaged: float, diameter: float) -> None:
    if engaged and engaged < 1:
        sheet.doubt(Text("Shorter than one pitch: no full thread is engaged."), "nut_length")
    if length and diameter:
        sheet.ceilings["nut_length"] = LONGEST_NUT_OFFERED * diameter
        if length > LONGEST_NUT_BELIEVED * diameter * 1.001:
            message = "That is {} diameters, and so long a nut does not share the load evenly."
            sheet.doubt(Text(message, RATIO(round(length / diameter, 1))), "nut_length")


def _limits(inputs: NutInputs, sliding: float) -> tuple[PressureLimit, PressureLimit]:
    """Running without a pause, and on its duty. Bronze is the kindest nut to assume."""
    if own := inputs.pressure_limit:
        return PressureLimit(own, own), PressureLimit(own, own)
    nut, speed = inputs.nut or "bronze", 0.0 if inputs.pv_limit else sliding
    steady = wear.pressure_limit(nut, speed)
    return steady, wear.pressure_limit(
        nut, speed * inputs.duty_cycle
    ) if inputs.duty_cycle else steady


def _check_pressure(
    sheet: Sheet,
    inputs: NutInputs,
    nut: Nut,
    steady: PressureLimit,
    on_duty: PressureLimit,
    demand: Demand,
) -> Check:
    sliding, duty = nut.sliding_speed, inputs.duty_cycle
    if inputs.pressure_limit and not inputs.pv_limit:
        sheet.set_aside("your pressure limit replaces the table that it eases", "duty_cycle")
    elif not sliding:
        sheet.set_aside("it counts only with a speed", "duty_cycle")

    def message() -> Text:
        pressure = STRESS(nut.pressure)
        safe, most = AtMost(steady.safe, STRESS), AtMost(on_duty.most, STRESS)
        if inputs.pressure_limit:
            return Text("{} against your limit of {}.", pressure, STRESS(on_duty.most))
        pace = Text("when sliding at {}", SLIDING_SPEED(sliding))
        if inputs.pv_limit or not sliding:
            pace = Text(
                "with speed left to your heating limit (PV)"
                if inputs.pv_limit
                else "at hand speeds"
            )
        elif duty:
            words = "{}; safe up to {} {} without a pause, and too much above {} on a {} duty."
            return Text(words, pressure, safe, pace, most, FRACTION(duty))
        return Text("{}; safe up to {} and too much above {}, {}.", pressure, safe, most, pace)

    check = PRESSURE.rated(nut.pressure / on_duty.most, message, steady.safe / on_duty.most)
    if check.status is Status.WARN and nut.pressure <= on_duty.safe:
        check = check._replace(gist=ONLY_ON_DUTY)
    if inputs.nut == "steel" and demand.powered:
        check = check.doubted(
            "a steel nut galls under power", "But steel galls on steel under power."
        )
    if demand.powered:
        check = check.pending(lacking(demand.speed))
    return (
        check if inputs.nut or inputs.pressure_limit else check.pending(("nut",), "even in bronze")
    )


def _check_heating(inputs: NutInputs, nut: Nut, pv: float, demand: Demand) -> Check:
    """The table of pressures covers heating, so this matters where a figure replaces it."""
    if limit := inputs.pv_limit:
        duty = inputs.duty_cycle or 1.0
        on_duty = Text(", which is {} on its duty", PV(pv * duty)) if duty < 1 else ""
        message = Text(
            "Pressure × sliding speed is {}{}, against your limit of {}.",
            PV(pv),
            on_duty,
            PV(limit),
        )
        return HEATING.rated(duty * pv / limit, message, duty)
    if pv:
        dry = (
            wear.DRY_PV_LIMITS.get(inputs.nut or "")
            if inputs.lubrication in (None, "dry")
            else None
        )
        if dry and pv > dry:
            words = "Pressure × speed, {}, is above even the {} of this polymer as a dry bushing."
            return HEATING.advised(pv / dry, Text(words, PV(pv), AtMost(dry, PV)))
    if pv and inputs.pressure_limit:
        bronze, at_rest = (wear.pressure_limit("bronze", v) for v in (nut.sliding_speed, 0))
        if bronze.most < min(nut.pressure, at_rest.safe):
            words = (
                "{} is above the {} that bronze bears at this speed, whatever its pressure limit."
            )
            message = Text(words, STRESS(nut.pressure), AtMost(bronze.most, STRESS))
            return HEATING.advised(nut.pressure / bronze.most, message)
        if pv > wear.DRY_PV_LIMITS.get(inputs.nut or "", pv):
            words = (
                "Pressure × speed, {}, is more than this polymer bears dry, whatever its "
                "pressure limit."
            )
            return HEATING._replace(essential=True).waiting(("pv_limit",), Text(words, PV(pv)))
    if demand.by_hand and not demand.speed:
        return HEATING.inapplicable(Text("Does not apply at hand speeds."))
    return HEATING.waiting((*lacking(pv), "pv_limit"))
