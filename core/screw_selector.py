"""Every catalogued screw through the lead screw torque calculation, sorted by the outcome."""

from functools import cached_property

from core import lead_screw_torque
from core.machines.selector.advice import (
    EasedRequirement,
    is_oversize,
    none_passes,
    ways_out,
    what_drives,
)
from core.machines.selector.ranking import Ranking
from core.machines.selector.trials import JOB, SLIDING_NUT, Inputs, Trial, Trials, try_named
from core.mechanics.friction import NUTS
from core.parts.shaft import resolve_material
from core.sheet import Result, Sheet, run
from core.sheet.formula import Term
from core.sheet.unknown import Unknown, lacking
from core.units import COUNT, RATIO
from core.writing.text import LateText, Text

__all__ = ["BEST_SCREW_RESULTS", "Inputs", "Model", "calculate", "work"]

BEST_SCREW_RESULTS = (
    "required_torque", "screw_speed", "efficiency", "power", "nut_length_needed", "self_locking",
    "life_hours", "wear_hours", "handle_force",
)  # fmt: skip
_REQUIRED = ("load", "linear_speed", "length", "support")
_FOUND = "First choice of screw"


class Model(Ranking):
    compared: Trial | None = None

    @cached_property
    def is_oversize(self) -> bool:
        return self.best is not None and is_oversize(self.trials, self.best)

    @cached_property
    def ways_out(self) -> tuple[EasedRequirement, ...]:
        is_needed = self.is_oversize or not self.best
        return tuple(ways_out(self.inputs, self.material, self.best)) if is_needed else ()


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()


def work(sheet: Sheet, inputs: Inputs) -> Model:
    sheet.required = ("found",)
    material = resolve_material(sheet, inputs)
    model = Model(inputs, material)
    required = [name for name in _REQUIRED if name != "linear_speed" or not inputs.is_by_hand(0)]
    if needs := lacking(*map(inputs.need, required)):
        sheet.flag("found", _FOUND, Unknown(*needs))
        for name in (*BEST_SCREW_RESULTS, "passing", "tried"):
            sheet.flag(name, "", Unknown(*needs))
        return model
    trials, best = model.trials, model.best
    model.compared = try_named(inputs, material)

    sheet.flag("found", _FOUND, best is not None, best.size.name if best else "None")
    # A search keeps dozens of sheets, so a trial's holds on to no list of screws.
    kept = Model(inputs, material) if sheet.is_trial else model
    sheet.defer("passing", Term("", "Screws that pass", COUNT), lambda: len(kept.candidates))
    sheet.report("tried", Term("", "Screws tried", COUNT), len(trials))
    if best:
        _adopt(sheet, best)
    else:
        sheet.check(none_passes(kept, lambda: kept.ways_out))
    if sheet.is_trial:
        return model
    if best and model.is_oversize:
        sheet.warn(LateText(lambda: what_drives(trials, best, model.ways_out)))
    if best and best.size.ball and "nut" in sheet.given and inputs.family != "ball":
        sliding = next((trial.size.name for trial in model.green() if not trial.size.ball), None)
        instead = f"the smallest that passes is {sliding}" if sliding else "none passes"
        sheet.warn(Text("The first choice is a ball screw. With this nut, {}.", instead), "nut")
    locks = sheet.values.get("self_locking")
    if locks and not locks.value and inputs.need_to_hold == "no":
        sheet.assume(Text("it need not hold its load"))
    if inputs.is_by_hand(0):
        _remark_on_the_handle(sheet, inputs)
    _remark_on_the_nut(sheet, inputs, trials)
    _remark_on_use(sheet, trials)
    return model


def _adopt(sheet: Sheet, best: Trial) -> None:
    """The selection's own checks and working are those of the screw that it puts first."""
    job = best.job
    lead_screw_torque.work(own := Sheet(job), job)
    sheet.values |= {name: own.values[name] for name in BEST_SCREW_RESULTS if name in own.values}
    for check in own.checks.values():  # its fixes are on its own page
        sheet.check(check._replace(topic=check.topic._replace(levers=(), by_size=False, uses=())))
    sheet.steps += [
        step._replace(section=f"{best.size.name}: {step.section}") for step in own.steps
    ]
    sheet.notes += own.notes
    sheet.assumed += own.assumed
    for remark in own.warnings:
        if remark.about in (*JOB, *SLIDING_NUT) and remark.about not in sheet.doubted:
            sheet.warnings.append(remark)
    sheet.doubted += ["nut_length_ratio" if name == "nut_length" else name for name in own.doubted]
    sheet.derived |= {
        n: own.derived[n] for n in ("friction", "buckling_factor") if n in own.derived
    }


def _remark_on_use(sheet: Sheet, trials: Trials) -> None:
    """An input may count only for screws that are not listed, so say which were applied."""
    job = trials.sample_job
    lead_screw_torque.work(own := Sheet(job), job)
    sheet.feeds(0.0, *JOB, "pv_limit", "pressure_limit")
    sheet.usage.idle = own.usage.idle | sheet.usage.idle
    unused = sheet.usage.unused(sheet.inputs)
    optional = (
        name for name in sheet.given if name in (*JOB, *SLIDING_NUT) and name not in _REQUIRED
    )
    if applied := tuple(name for name in optional if name not in unused):
        sheet.note(
            Text("The screws were all tried with {} that you gave.", sheet.inputs.wanted(applied))
        )


def _remark_on_the_handle(sheet: Sheet, inputs: Inputs) -> None:
    collar = "A plain collar can double the pull on the handle. Open a row to add yours."
    sheet.assume(Text("no collar friction"), Text(collar))
    if inputs.need_to_hold is None:
        message = (
            "By hand, a screw that back-drives is a caution, as it spins the handle when you let "
            "go. Open its row to say that it need not hold."
        )
        sheet.note(Text(message))


def _remark_on_the_nut(sheet: Sheet, inputs: Inputs, trials: Trials) -> None:
    if inputs.family == "ball":
        sheet.rule_out("a ball screw has no sliding nut", *SLIDING_NUT, "nut_length_ratio")
        return
    nut, ratio = NUTS[inputs.nut].name, RATIO(inputs.nut_length_ratio)
    message = "The nut assumed for sliding screws: {}, {}, {} diameters long."
    short = Text("{} {} nuts, {} diameters long", inputs.lubrication, nut.lower(), ratio)
    sheet.assume(short, Text(message, nut, inputs.lubrication, ratio))
    if not (inputs.required_life or "wear_hours" in sheet.values):
        sheet.feeds(Unknown("required_life"), "wear_rate", "wear_allowance")
    elif any("wear_life" in trial.verdict.missing for trial in trials.each()):
        sheet.feeds(Unknown("wear_rate"), "wear_allowance")
        sheet.warn(
            Text("Sliding screws cannot pass for life without a wear rate."), "required_life"
        )
