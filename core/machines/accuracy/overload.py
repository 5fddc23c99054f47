"""An accurate axis that breaks must not be green: the checks that its load alone allows."""

from core.machines.accuracy.stiffness import StiffnessInputs
from core.mechanics import ball_screw
from core.mechanics.materials import Material
from core.parts.ball_nut import check_preload, check_static
from core.parts.duty import Duty
from core.parts.mounting import check_support
from core.parts.shaft import WEAKEST_ENDS, WHIRLING, add_shaft
from core.parts.strength import Margin, add_body_stress
from core.sheet import Sheet
from core.sheet.sheet import Harsh
from core.sheet.unknown import Unknown
from core.threads.screw import Screw
from core.writing.text import Text

_SECTIONS = ("Body stress", "Buckling")


def check_overload(
    sheet: Sheet, inputs: StiffnessInputs, screw: Screw, material: Material, duty: Duty
) -> None:
    check_support(sheet, inputs, screw, duty.force)
    has_rating = _check_ball_nut(sheet, inputs, screw)
    left = (
        "speed, life and holding"
        if has_rating or not inputs.load
        else "the nut's strength, speed, life and holding"
    )
    message = "This page judges accuracy. Check {} on the linear axis page."
    sheet.assume(Text("{} are checked elsewhere", left), Text(message, left))
    if duty.force == 0 or inputs.load is None:
        return
    trial = Sheet(inputs)
    add_body_stress(trial, screw, material.yield_strength, duty.force, duty.twist, Margin())
    add_shaft(trial, inputs, screw, material, duty)
    del trial.checks[WHIRLING.name]  # no speed is asked for
    sheet.checks |= trial.checks
    sheet.steps += [step for step in trial.steps if step.section in _SECTIONS]
    sheet.derived |= trial.derived
    if inputs.support is None:  # clamped ends are the worst for a warm screw
        sheet.bounded["support"] = (WEAKEST_ENDS, Harsh("fixed-fixed", Text("both ends fixed")))


def loaded_by(inputs: StiffnessInputs, twist: float, thermal: float) -> Duty:
    """`thermal` is the push of a warm screw on its bearings."""
    load = inputs.need("load")
    force, compression = load + thermal, inputs.compression_of(load) + thermal
    return Duty((), force, compression, Unknown("speed"), twist, twist or 0.0, force)


def _check_ball_nut(sheet: Sheet, inputs: StiffnessInputs, screw: Screw) -> bool:
    """Returns whether the nut has ratings to check."""
    ball, force = screw.ball, inputs.load or 0.0
    if not (ball and ball.static_rating and ball.dynamic_rating):
        return False
    sheet.section = "Ball nut"
    if inputs.preload:
        force = sheet.step(ball_screw.preloaded_nut_load, F=force, F_pre=inputs.preload)
        check_preload(sheet, ball.dynamic_rating, inputs.preload)
    if force:
        check_static(sheet, ball.static_rating, force)
    return True
