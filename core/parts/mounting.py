"""The block that takes a screw's thrust, and the drag of a preloaded nut."""

from dataclasses import dataclass
from typing import Annotated

from core.mechanics import ball_screw, helix, ranges
from core.mechanics.support_units import SUPPORT_UNITS, SupportUnit
from core.parts.duty import LESS_LOAD
from core.parts.thread_drive import Drive
from core.sheet import Sheet
from core.sheet.checks import Topic
from core.sheet.fixes import Swap
from core.sheet.formula import Term
from core.sheet.inputs import Accessory, Called, CheckedInputs, OneOf, names_of
from core.sheet.unknown import Unknown
from core.threads.screw import Screw
from core.units import FORCE, LENGTH, AtMost
from core.writing.text import Text

LARGER_BLOCKS = tuple(
    Swap("support_unit", key, f"a {key} block") for key in SUPPORT_UNITS if key[0] == "B"
)
SUPPORT_LOAD = Topic(
    "support_load", "Support block", "the support block is overloaded",
    levers=LESS_LOAD, swaps=LARGER_BLOCKS, by_size=False, limits=("support_unit",),
)  # fmt: skip
PERMISSIBLE = Term("F_sup", "Load that the support block allows", FORCE, AtMost)


@dataclass(frozen=True, kw_only=True)
class MountingInputs(CheckedInputs):
    preload: Annotated[float | None, ranges.EXTRA_FORCE] = None
    support_unit: Annotated[
        str | None, OneOf(names_of(SUPPORT_UNITS)), Called("support block"), Accessory()
    ] = None

    @property
    def block(self) -> SupportUnit | None:
        return SUPPORT_UNITS.get(self.support_unit or "")


def add_preload_drag(sheet: Sheet, inputs: MountingInputs, screw: Screw, drive: Drive) -> float:
    """At one screw. One that is not known to slide is taken to roll."""
    sheet.section = "Preload"
    F_pre, L, d_2 = inputs.need("preload"), screw.lead, screw.pitch_diameter
    if screw.has_flanks:
        mu_e = drive.contact.effective.high if drive.contact else Unknown(*drive.needs)
        drag = sheet.result(
            "preload_torque", ball_screw.sliding_preload_torque, F_pre=F_pre, mu_e=mu_e, d_2=d_2
        )
    else:
        angle = helix.lead_angle(L=L, d_2=d_2)
        drag = sheet.result(
            "preload_torque", ball_screw.preload_torque, lambda_=angle, F_pre=F_pre, L=L
        )
        if drag and not screw.ball:
            sheet.assume(Text("a ball nut"), Text("The preload's drag is that of a ball nut."))
    return drag


def check_support(sheet: Sheet, inputs: MountingInputs, screw: Screw, force: float) -> None:
    block = inputs.block
    allowed = sheet.report(
        "support_load", PERMISSIBLE, block.permissible_load if block else Unknown("support_unit")
    )
    if block is None:
        return
    words = "Takes {}; THK allows {} on its {}, and unbranded blocks may differ."
    sheet.check(
        SUPPORT_LOAD.rated(
            force / allowed, Text(words, FORCE(force), PERMISSIBLE.of(allowed), block.name)
        )
    )
    if screw.major_diameter and block.bore > screw.major_diameter * 1.001:
        sheet.doubt(
            Text("Its bore, {}, is wider than the screw.", LENGTH(block.bore)), "support_unit"
        )
