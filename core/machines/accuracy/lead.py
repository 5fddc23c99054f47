"""The errors that an axis has with no load on it: lead, heat and tilt."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.errors import InputError
from core.mechanics import accuracy, ranges
from core.mechanics.grades import GRADES, REFERENCE_TRAVEL
from core.sheet import Sheet
from core.sheet.formula import Term
from core.sheet.inputs import Called, CheckedInputs, OneOf, Overrides, names_of
from core.sheet.sheet import Harsh
from core.sheet.unknown import Unknown
from core.units import DEVIATION, LENGTH, WARMING, AtMost
from core.writing.text import Text

RIPPLE = Term("e_v", "Unevenness of the lead (ripple)", DEVIATION)
_GRADE = Called(
    "accuracy grade", "Choose the screw's grade, or enter its lead error.", ("lead_tolerance",)
)


@dataclass(frozen=True, kw_only=True)
class LeadAccuracyInputs(CheckedInputs):
    travel: Annotated[float | None, ranges.LENGTH] = None
    grade: Annotated[str | None, OneOf(names_of(GRADES)), _GRADE] = None
    lead_tolerance: Annotated[
        float | None, ranges.PLAY, Called("lead error over 300 mm"), Overrides(("grade",))
    ] = None
    temperature_rise: Annotated[float | None, ranges.WARMING] = None
    expansion: Annotated[float | None, ranges.EXPANSION, Called("thermal expansion")] = None
    tilt: Annotated[float | None, ranges.TILT] = None
    tilt_offset: Annotated[float | None, ranges.LENGTH, Called("height above the guides")] = None


class Lead(NamedTuple):
    error: float
    ripple: float


def add_lead_error(sheet: Sheet, inputs: LeadAccuracyInputs) -> Lead:
    sheet.section = "Lead, heat and tilt"
    grade, x = GRADES.get(inputs.grade or ""), inputs.need("travel")
    per_300 = inputs.lead_tolerance
    if per_300 is None and grade and grade.steps and x:
        step = next((step for step in grade.steps if x <= step.length * (1 + 1e-9)), None)
        if step is None:
            message = "The table for this grade ends at {}. Enter the maker's lead error instead."
            raise InputError("grade", Text(message, AtMost(grade.steps[-1].length, LENGTH)))
        sheet.note(Text("Lead accuracy is from the row for lengths up to {}.", LENGTH(step.length)))
        error = sheet.report("lead_error", accuracy.lead_error.term, step.mean_error)
        return Lead(error, sheet.report("lead_ripple", RIPPLE, step.fluctuation / 2))
    if per_300 is None:
        per_300 = sheet.entered_or(
            "lead_tolerance", None, (grade.per_300 or x) if grade else Unknown("grade")
        )
    error = sheet.result(
        "lead_error", accuracy.lead_error, e_300=per_300, x=x, x_300=REFERENCE_TRAVEL
    )
    # The figure holds for any 300 mm, and all of it may fall within a shorter travel.
    ripple = error if isinstance(error, Unknown) else max(per_300 - error, 0.0)
    return Lead(error, sheet.report("lead_ripple", RIPPLE, ripple))


def resolve_expansion(sheet: Sheet, inputs: LeadAccuracyInputs, material: str) -> float:
    preset = accuracy.STEEL_EXPANSION if material.startswith("steel") else Unknown("expansion")
    return sheet.entered_or("expansion", inputs.expansion, preset)


def add_thermal_growth(sheet: Sheet, inputs: LeadAccuracyInputs, alpha: float) -> float:
    rise = inputs.need("temperature_rise")
    growth = sheet.result(
        "thermal_growth", accuracy.thermal_growth, alpha_T=alpha, dT=rise, x=inputs.need("travel")
    )
    if inputs.temperature_rise is None:
        usual = accuracy.USUAL_WARMING
        sheet.taken_kindly["temperature_rise"] = Harsh(usual, Text("{} of warming", WARMING(usual)))
        sheet.assume(Text("no warming in the figures, though the checks allow {}", WARMING(usual)))
    return growth if inputs.temperature_rise else 0.0


def add_tilt_error(sheet: Sheet, inputs: LeadAccuracyInputs) -> float:
    h, psi = inputs.need("tilt_offset"), inputs.need("tilt")
    error = sheet.result("tilt_error", accuracy.tilt_error, h=h, psi=psi)
    if inputs.tilt is None and inputs.tilt_offset is None:
        sheet.assume(Text("guides that do not tilt"))
        return 0.0
    return 0.0 if inputs.tilt == 0 else error
