"""Yield in the body of the screw and at the root of its thread, and stripping."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from core.assess.demand import Demand
from core.assess.shaft import larger_screw
from core.mechanics import strength
from core.sheet import Sheet
from core.sheet.checks import Check, Fix, Remedies, Topic, at_least
from core.sheet.search import boundary
from core.threads.screw import Screw
from core.units import LENGTH, RATIO, STRESS, TORQUE
from core.writing.text import Text

BODY = Topic("body_stress", "Body stress")
THREAD_ROOT = Topic("thread_root", "Thread root stress")
SCREW_STRIPPING = Topic("screw_stripping", "Stripping of the screw")
NUT_STRIPPING = Topic("nut_stripping", "Stripping of the nut")

_NUT_STRENGTH_UNKNOWN = NUT_STRIPPING.skipped(
    "Enter the nut's yield strength: we have sourced figures only for brass and steel."
)

# Our own rule where the user sets none: fail below 1, warn below 2.
USUAL_SAFETY_FACTOR = 2.0


class Margin(NamedTuple):
    """The safety factor to be met. `required` is the user's, and missing it is a failure."""

    required: float | None = None

    @property
    def wanted(self) -> float:
        return self.required or USUAL_SAFETY_FACTOR

    def judge(self, topic: Topic, stress: float, limit: float, remedies: Remedies) -> Check:
        def message() -> Text:
            figures = STRESS(stress), STRESS(limit), RATIO(limit / stress), RATIO(self.wanted)
            rule = "required" if self.required else "advised"
            return Text("{} against a yield of {}: safety factor {}, with {} {}.", *figures, rule)

        if self.required:
            return topic.rated(stress * self.required / limit, message, remedies)
        return topic.rated(stress / limit, message, remedies, caution=1 / USUAL_SAFETY_FACTOR)


class Body(NamedTuple):
    axial: float
    torsional: float


def add_body_stress(
    sheet: Sheet,
    screw: Screw,
    yield_strength: float,
    demand: Demand,
    torque: Callable[[float], float],
    margin: Margin,
) -> Body | None:
    """`torque` gives the twisting torque of a screw whose diameters are that much larger."""
    d_3 = screw.root_diameter
    if d_3 is None:
        sheet.check(BODY.skipped("Add the root diameter, or name a screw."))
        return None
    sheet.section = "Body stress"
    sigma = sheet.result("axial_stress", strength.axial_stress, F=demand.force, d_3=d_3)
    tau = sheet.result("torsional_stress", strength.torsional_stress, T=torque(0), d_3=d_3)
    stress = sheet.result("von_mises_stress", strength.von_mises_stress, sigma=sigma, tau=tau)
    sheet.result("safety_factor", strength.safety_factor, S_y=yield_strength, sigma_vm=stress)
    allowed = yield_strength / margin.wanted

    def holds_at(root: float) -> bool:
        return allowed >= strength.von_mises_stress(
            sigma=strength.axial_stress(F=demand.force, d_3=root),
            tau=strength.torsional_stress(T=torque(root - d_3), d_3=root),
        )

    def remedies() -> Iterator[Fix | None]:
        yield larger_screw(boundary(holds_at, d_3, 1.5))
        yield demand.less_load(allowed / stress)

    sheet.check(margin.judge(BODY, stress, yield_strength, remedies))
    return Body(sigma, tau)


def doubt_motor_torque(
    sheet: Sheet,
    screw: Screw,
    yield_strength: float,
    motor: float,
    needed: float,
    name: str = "motor_torque",
) -> None:
    """Catches N·cm entered as N·m, the commonest slip with a stepper's data sheet."""
    diameter = screw.root_diameter or screw.pitch_diameter or screw.major_diameter
    shear_yield = strength.shear_yield(S_y=yield_strength)
    if diameter and strength.torsional_stress(T=motor, d_3=diameter) > shear_yield:
        message = "At a stall, {} would twist this screw off. Check the unit: N·cm?"
    elif motor > 5 and motor > 10 * needed:
        message = "{} is over ten times what the load needs. Check the unit: N·cm?"
    else:
        return
    sheet.warn(Text(message, TORQUE(motor)), name)


class Threads(NamedTuple):
    """The threads in the nut, and the two yield strengths that they are judged against."""

    engaged: float | None
    screw_yield: float
    nut_yield: float | None


def add_thread_strength(
    sheet: Sheet, screw: Screw, body: Body | None, threads: Threads, demand: Demand, margin: Margin
) -> None:
    d_2, d_3 = screw.pitch_diameter, screw.root_diameter
    if body is None or d_2 is None or d_3 is None:
        for topic in (THREAD_ROOT, SCREW_STRIPPING, NUT_STRIPPING):
            sheet.check(topic.skipped("Add the major diameter and pitch, or name a screw."))
        return
    sheet.section = "Thread strength"
    alpha, alpha_t = screw.flanks
    width = sheet.step(
        strength.tooth_width, P=screw.pitch, d_2=d_2, d_3=d_3, alpha=alpha, alpha_t=alpha_t
    )
    # In a very short nut, even equal shares put more than 38% on each thread.
    share = max(strength.FIRST_THREAD_SHARE, 1 / threads.engaged if threads.engaged else 0)
    bending = sheet.result(
        "thread_bending_stress", strength.thread_bending_stress,
        k=share, F=demand.force, d_2=d_2, d_3=d_3, b=width,
    )  # fmt: skip
    stress = sheet.result(
        "root_von_mises_stress", strength.root_von_mises_stress,
        sigma_b=bending, sigma=body.axial, tau=body.torsional,
    )  # fmt: skip

    def remedies() -> Iterator[Fix | None]:
        yield demand.less_load(threads.screw_yield / margin.wanted / stress)
        yield at_least("yield_strength", "a yield strength", STRESS(stress * margin.wanted))

    sheet.check(margin.judge(THREAD_ROOT, stress, threads.screw_yield, remedies))
    _add_stripping(sheet, screw, width, threads, demand, margin)


def _add_stripping(
    sheet: Sheet, screw: Screw, width: float, threads: Threads, demand: Demand, margin: Margin
) -> None:
    d, d_2, d_3, z = (
        screw.major_diameter,
        screw.pitch_diameter,
        screw.root_diameter,
        threads.engaged,
    )
    if z is None or d is None or d_2 is None or d_3 is None:
        advice = "Add the nut length." if z is None else "Add the major diameter."
        sheet.check(SCREW_STRIPPING.skipped(advice))
        sheet.check(NUT_STRIPPING.skipped(advice))
        return

    def judge(topic: Topic, shear: float, limit: float) -> None:
        excess = shear * margin.wanted / limit

        def remedies() -> Iterator[Fix | None]:
            yield at_least("nut_length", "a nut length", LENGTH(z * screw.pitch * excess))
            yield demand.less_load(1 / excess)

        sheet.check(margin.judge(topic, shear, limit, remedies))

    F = demand.force
    shear = sheet.result(
        "screw_shear_stress", strength.screw_shear_stress, F=F, d_3=d_3, b=width, z=z
    )
    judge(SCREW_STRIPPING, shear, sheet.step(strength.shear_yield, S_y=threads.screw_yield))
    alpha, alpha_t = screw.flanks
    width = sheet.step(
        strength.nut_tooth_width, P=screw.pitch, d_2=d, d_3=d_2, alpha=alpha, alpha_t=alpha_t
    )
    shear = sheet.result("nut_shear_stress", strength.nut_shear_stress, F=F, d_3=d, b=width, z=z)
    if threads.nut_yield is None:
        sheet.check(_NUT_STRENGTH_UNKNOWN)
    else:
        judge(NUT_STRIPPING, shear, sheet.step(strength.nut_shear_yield, S_y=threads.nut_yield))
