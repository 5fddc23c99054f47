"""An axis's error budget and its stiffness, as ball screw makers teach them."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from core.machines.accuracy.lead import (
    LeadAccuracyInputs,
    add_lead_error,
    add_thermal_growth,
    add_tilt_error,
    resolve_expansion,
)
from core.machines.accuracy.overload import check_overload, loaded_by
from core.machines.accuracy.stiffness import Give, StiffnessInputs, add_stiffness
from core.mechanics import accuracy, ranges, torque
from core.mechanics import shaft as sections
from core.mechanics.grades import GRADES
from core.mechanics.materials import Material, is_steel
from core.parts.mounting import add_preload_drag
from core.parts.other_screws import offer_other_screws
from core.parts.shaft import doubt_stroke, resolve_material
from core.parts.thread_drive import DriveInputs, add_drive
from core.sheet import Result, Sheet, run
from core.sheet.checks import Topic
from core.sheet.fixes import Lever, Swap, less, more
from core.sheet.formula import Term
from core.sheet.inputs import Called
from core.sheet.unknown import Unknown, is_known, lacking
from core.threads.geometry import resolve_screw
from core.threads.screw import Screw
from core.units import DEVIATION, FORCE, STANDARD_GRAVITY
from core.writing.text import Text, listed

ACCURACY = Topic(
    "accuracy", "Accuracy", "the axis is not accurate enough",
    levers=(
        *less("backlash", "temperature_rise", "lead_tolerance", "tilt", "tilt_offset"),
        *less("load", "travel"),
        *more("nut_stiffness", "bearing_stiffness", "housing_stiffness"),
        Lever("root_diameter", True, "a larger screw, with a root diameter"),
    ),
    limits=("required_accuracy",), uses=("grade", "support"),
)  # fmt: skip
_PUSHED_BY_WARMING = {"support_load", "body_stress", "buckling"}
BACKLASH = Term("b", "Backlash", DEVIATION)
SO_FAR = Term("e", "Positioning error, so far", DEVIATION)
WORST_SO_FAR = Term("e_max", "Worst-case error, so far", DEVIATION)
_TORQUE = torque.driving_torque.named("T_t", "Torque to drive the load")
_WITH_DRAG = torque.raise_torque.named("T", "Torque in the shaft", T_R_t="T_t", T_c="T_pre")


@dataclass(frozen=True, kw_only=True)
class Inputs(DriveInputs, StiffnessInputs, LeadAccuracyInputs):
    mass: Annotated[float | None, ranges.MASS, Called("moving mass")] = None
    backlash: Annotated[float | None, ranges.PLAY] = None
    required_accuracy: Annotated[float | None, ranges.ACCURACY, Called("accuracy required")] = None


class Model(NamedTuple):
    inputs: Inputs
    screw: Screw
    material: Material
    budget: dict[str, float]  # each source of error in words, and its size or what it waits for
    give: Give


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    sheet.required = ("worst_error",)
    screw = resolve_screw(sheet, inputs)
    offer_other_screws(sheet, inputs, screw)
    material = resolve_material(sheet, inputs)
    aside = Sheet()  # the friction's working is not wanted here, but what it assumes is
    drive = add_drive(aside, inputs, screw, is_steel(inputs.material))
    lead = add_lead_error(sheet, inputs)
    alpha = resolve_expansion(sheet, inputs, inputs.material)
    heat, tilt = add_thermal_growth(sheet, inputs, alpha), add_tilt_error(sheet, inputs)
    give = add_stiffness(sheet, inputs, screw, material)
    play = _add_backlash(sheet, inputs, screw)
    sheet.result("lost_motion", accuracy.lost_motion, b=play, delta=give.deflection)
    sheet.result(
        "axial_frequency", accuracy.axial_frequency, K=give.stiffness, m=inputs.need("mass")
    )
    drag = add_preload_drag(sheet, inputs, screw, drive)
    twist, wind_up = _add_wind_up(sheet, inputs, screw, material, drive.efficiency, drag)
    if wind_up or inputs.gives_friction:
        sheet.notes += aside.notes
        sheet.assumed += aside.assumed
    _add_sag(sheet, inputs, screw, material)

    budget = {"lead error": lead.error, "thermal growth": heat, "tilt": tilt, "backlash": play}
    budget |= {f"{part} deflection": size for part, size in give.parts.items()}
    error = _add_budget(sheet, budget, give)
    budget |= {"uneven lead": lead.ripple, "twist of the screw": wind_up}
    worst = sheet.result(
        "worst_error", accuracy.worst_error, e=error, e_v=lead.ripple or 0.0, e_w=wind_up or 0.0
    )
    if worst and lacking(*budget.values()):
        sheet.report("worst_error", WORST_SO_FAR, worst)
    _check_accuracy(sheet, inputs, budget, worst)
    thermal = _add_thermal_force(sheet, inputs, screw, material, alpha, give.bearing)
    duty = loaded_by(inputs, twist, thermal if thermal or inputs.load == 0 else 0.0)
    check_overload(sheet, inputs, screw, material, duty)
    for name in sheet.checks.keys() & _PUSHED_BY_WARMING:  # while unknown, it lets none pass
        if sheet.checks[name].applies:
            sheet.check(sheet.checks[name].pending(lacking(thermal)))
    doubt_stroke(sheet, "travel", inputs.need("travel"), length=inputs.length)
    return Model(inputs, screw, material, budget, give)


def _add_backlash(sheet: Sheet, inputs: Inputs, screw: Screw) -> float:
    is_tight = inputs.keeps_preload(screw)
    preset = 0.0 if is_tight else Unknown("backlash")
    if inputs.backlash is None and is_tight:
        sheet.assume(Text("no backlash, as the nut is preloaded"))
    elif inputs.preload and not is_tight:
        message = "A load over {} takes this preload off, and the backlash returns."
        sheet.warn(Text(message, FORCE(inputs.lift_off(screw))), "preload")
    return sheet.report("backlash", BACKLASH, sheet.entered_or("backlash", inputs.backlash, preset))


def _add_wind_up(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material, efficiency: float, drag: float
) -> tuple[float, float]:
    """The torque in the shaft, and the travel lost to it. The motor is at the thrust bearing."""
    sheet.section = "Twist and sag"
    F, L = inputs.need("load"), screw.lead
    T = sheet.step(
        _TORQUE, F=F, L=L, eta=sheet.entered_or("efficiency", inputs.efficiency, efficiency)
    )
    if inputs.preload:
        T = sheet.step(_WITH_DRAG, T_R_t=T, T_c=drag)
    a = inputs.nut_position or inputs.need("length")
    wind_up = sheet.result(
        "wind_up",
        accuracy.wind_up,
        T=T,
        a=a,
        L=L,
        E=material.elastic_modulus,
        d_3=screw.root_diameter,
    )
    return T, 0.0 if inputs.load == 0 and not inputs.preload else wind_up


def _add_sag(sheet: Sheet, inputs: Inputs, screw: Screw, material: Material) -> None:
    d_3, (_, E, rho, _) = screw.root_diameter, material
    c = accuracy.SAG_FACTORS.get(inputs.support or "", Unknown("support"))
    A_m = sheet.step(accuracy.mean_area, d=screw.major_diameter or d_3, d_3=d_3)
    I = sheet.step(sections.second_moment, d_3=d_3)
    sheet.result(
        "sag",
        accuracy.sag,
        c=c,
        rho=rho,
        g=STANDARD_GRAVITY,
        A_m=A_m,
        l=inputs.need("length"),
        E=E,
        I=I,
    )


def _add_budget(sheet: Sheet, budget: dict[str, float], give: Give) -> float:
    """The sum of what is known. What is not is named beside it."""
    sheet.section = "Error budget"
    missing = [name for name, size in budget.items() if not is_known(size)]
    if not any(budget.values()) and missing:
        return sheet.report(
            "positioning_error", accuracy.positioning_error.term, budget[missing[0]]
        )
    delta = give.deflection
    if not is_known(delta) and any(give.parts.values()):
        known = {f"delta_{part[0]}": size or 0.0 for part, size in give.parts.items()}
        delta = sheet.step(accuracy.known_deflection, **{"delta_h": 0.0} | known)
    e_L, e_T, e_tilt, b, *_ = (size or 0.0 for size in budget.values())
    error = sheet.result(
        "positioning_error",
        accuracy.positioning_error,
        e_L=e_L,
        e_T=e_T,
        e_tilt=e_tilt,
        b=b,
        delta=delta or 0.0,
    )
    if missing:
        sheet.report("positioning_error", SO_FAR, error)
        sheet.warn(
            Text("The true error is larger. Not known, and so left out: {}.", listed(missing))
        )
    return error


def _check_accuracy(sheet: Sheet, inputs: Inputs, budget: dict[str, float], worst: float) -> None:
    required = inputs.need("required_accuracy")

    def message() -> Text:
        name = max(budget, key=lambda name: budget[name] or 0)
        largest = (
            Text(" The largest part is {}, {}.", name, DEVIATION(budget[name])) if worst else ""
        )
        words = "Up to {}, counting uneven lead and the screw's twist; you need {}.{}"
        return Text(words, DEVIATION(worst), DEVIATION(required), largest)

    standard = (inputs.grade or "C")[0]
    finer = [Swap("grade", key, f"grade {key}") for key in reversed(GRADES) if key[0] == standard]
    swaps = (*finer, Swap("support", "fixed-fixed", "both ends fixed"))
    check = ACCURACY._replace(swaps=swaps).rated(worst / required, message)
    needs = tuple(name for name in lacking(*budget.values()) if name not in sheet.taken_kindly)
    check = check.pending(needs, "before the parts that are not known")
    sheet.check(check)


def _add_thermal_force(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material, alpha: float, K_b: float
) -> float:
    """A screw stretched to allow for it puts the same force on its bearings when cold."""
    if inputs.support != "fixed-fixed" or not inputs.temperature_rise:
        return 0.0
    sheet.section = "Warming between fixed ends"
    force = sheet.result(
        "thermal_force", accuracy.thermal_force,
        alpha_T=alpha, dT=inputs.temperature_rise, l=inputs.need("length"),
        A=sections.root_area(d_3=screw.root_diameter), E=material.elastic_modulus, K_b=K_b,
    )  # fmt: skip
    if force:
        message = (
            "Held at both ends, the warm screw pushes with {}. The checks add that to the load."
        )
        sheet.note(Text(message, FORCE(force)))
    return force
