"""A mechanism's threads: like ones that work together, or two that are opposed."""

from math import pi
from typing import NamedTuple

from core.errors import JammedScrew
from core.machines.mechanism.linkage import Linkage, coarser_first
from core.mechanics import jacks, torque
from core.parts.collar import Collar
from core.parts.raising import Raising, Thread, Turning
from core.sheet import Sheet
from core.sheet.unknown import greatest
from core.threads.screw import Screw

_SUMS = {
    mechanism: (
        jacks.threads_torque.named("T_R", f"Torque to {up}"),
        jacks.threads_torque.named("T_L", f"Torque to {down}", T_R_t="T_L_t"),
    )
    for mechanism, up, down in (("turnbuckle", "tighten", "loosen"), ("scissor", "raise", "lower"))
}
_COARSE_UP, _COARSE_DOWN, _FINE_UP, _FINE_DOWN = (
    formula.named(
        f"{symbol}_{which[0]}", f"The {which} thread, {way}", L=f"L_{which[0]}", d_2=f"d_{which[0]}"
    )
    for which in ("coarser", "finer")
    for formula, symbol, way in (
        (torque.thread_raise_torque, "T_R", "raising"),
        (torque.thread_lower_torque, "T_L", "lowering"),
    )
)
_NET_UP = torque.raise_torque.named("T_R", "Torque to raise", T_R_t="T_R_c", T_c="T_L_f")
_NET_DOWN = torque.raise_torque.named("T_L", "Torque to lower", T_R_t="T_L_c", T_c="T_R_f")


class Opposed(NamedTuple):
    coarse: dict[str, float]
    fine: dict[str, float]

    def add_raising(self, sheet: Sheet, F: float) -> Raising:
        if any(each["mu_e"] * each["L"] >= pi * each["d_2"] * (1 - 1e-9) for each in self):
            message = "A thread this steep jams. Reduce its lead or the friction."
            raise JammedScrew("friction", message)
        up = sheet.step(_COARSE_UP, F=F, **self.coarse)
        down = sheet.step(_FINE_DOWN, F=F, **self.fine)
        total = sheet.result("raise_torque", _NET_UP, T_R_t=up, T_c=down)
        return Raising(greatest(up, _FINE_UP(F=F, **self.fine)), 0.0, total)

    def add_lowering(self, sheet: Sheet, F: float, raising: Raising) -> float:
        down = sheet.step(_COARSE_DOWN, F=F, **self.coarse)
        up = sheet.step(_FINE_UP, F=F, **self.fine)
        return sheet.result("lower_torque", _NET_DOWN, T_R_t=down, T_c=up)


def threads_of(screw: Screw, linkage: Linkage, collar: Collar, mu_e: float, mu_c: float) -> Turning:
    """At one end of the friction range."""
    if linkage.second:
        pair = coarser_first(screw, linkage.second)
        return Opposed(*({"d_2": s.pitch_diameter, "L": s.lead, "mu_e": mu_e} for s in pair))
    sums = (linkage.threads, *_SUMS[linkage.mechanism])
    return Thread(screw.pitch_diameter, screw.lead, mu_e, mu_c, collar.diameter, sums)
