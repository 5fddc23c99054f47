"""The torque on a mechanism's threads, like or opposed, at both ends of the friction range."""

from math import pi
from typing import NamedTuple

from core.errors import JammedScrew
from core.machines.mechanism.linkage import Inputs, Linkage, coarser_first
from core.mechanics import jacks, torque
from core.parts.collar import NO_COLLAR, Collar, resolve_collar
from core.parts.raising import AT_HIGH_FRICTION, AT_LOW_FRICTION, Raising
from core.sheet import Sheet
from core.sheet.unknown import greatest
from core.threads.screw import Screw

_RAISE = torque.thread_raise_torque.named("T_R_t", "Thread torque to raise", F="F_s")
_LOWER = torque.thread_lower_torque.named("T_L_t", "Thread torque to lower", F="F_s")
_LIKE_THREADS = {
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


class Torques(NamedTuple):
    raising: Raising  # its `thread` is the most that twists a screw
    lowering: float  # at high friction
    easiest: float  # to lower, at low friction
    collar: Collar | None


class _Threads(NamedTuple):
    """A mechanism's threads and collar at one end of the friction range."""

    screw: Screw
    linkage: Linkage
    mu_e: float
    collar: Collar
    mu_c: float

    def _of(self, screw: Screw) -> dict[str, float]:
        return {
            "F": self.linkage.force,
            "d_2": screw.pitch_diameter,
            "L": screw.lead,
            "mu_e": self.mu_e,
        }

    def add_raising(self, sheet: Sheet) -> Raising:
        screw, linkage, mu_e, collar, mu_c = self
        if linkage.second:
            coarse, fine = map(self._of, coarser_first(screw, linkage.second))
            if any(mu_e * each["L"] >= pi * each["d_2"] * (1 - 1e-9) for each in (coarse, fine)):
                message = "A thread this steep jams. Reduce its lead or the friction."
                raise JammedScrew("friction", message)
            up, down = sheet.step(_COARSE_UP, **coarse), sheet.step(_FINE_DOWN, **fine)
            total = sheet.result("raise_torque", _NET_UP, T_R_t=up, T_c=down)
            return Raising(greatest(up, _FINE_UP(**fine)), 0.0, total)
        up, T_c = sheet.result("thread_raise_torque", _RAISE, **self._of(screw)), 0.0
        if collar is not NO_COLLAR:
            T_c = sheet.result(
                "collar_torque",
                torque.collar_torque,
                F=linkage.force,
                mu_c=mu_c,
                d_c=collar.diameter,
            )
        total = sheet.result(
            "raise_torque",
            _LIKE_THREADS[linkage.mechanism][0],
            N_t=linkage.threads,
            T_R_t=up,
            T_c=T_c,
        )
        # A turnbuckle has a screw for each thread. A scissor jack drives both through one.
        return Raising(up * linkage.threads if linkage.mechanism == "scissor" else up, T_c, total)

    def add_lowering(self, sheet: Sheet, raising: Raising) -> float:
        if second := self.linkage.second:
            coarse, fine = map(self._of, coarser_first(self.screw, second))
            down, up = sheet.step(_COARSE_DOWN, **coarse), sheet.step(_FINE_UP, **fine)
            return sheet.result("lower_torque", _NET_DOWN, T_R_t=down, T_c=up)
        down = sheet.step(_LOWER, **self._of(self.screw))
        return sheet.result(
            "lower_torque",
            _LIKE_THREADS[self.linkage.mechanism][1],
            N_t=self.linkage.threads,
            T_R_t=down,
            T_c=raising.collar,
        )


def add_torques(
    sheet: Sheet, inputs: Inputs, screw: Screw, linkage: Linkage, low: float, high: float
) -> Torques:
    """`low` and `high` are the ends of the thread's effective friction."""
    collar = NO_COLLAR
    if inputs.mechanism == "scissor" and linkage.threads == 1:
        collar = resolve_collar(sheet, inputs, screw)
    sheet.section = "Torque"
    rough = _Threads(screw, linkage, high, collar, collar.friction.high)
    raising = rough.add_raising(sheet)
    if low == high and not collar.friction.is_range:
        lowering = rough.add_lowering(sheet, raising)
        return Torques(raising, lowering, lowering, collar)
    with sheet.under(AT_HIGH_FRICTION):
        lowering = rough.add_lowering(sheet, raising)
    sheet.section = "Torque at the low end of friction"
    smooth = rough._replace(mu_e=low, mu_c=collar.friction.low)
    with sheet.under(AT_LOW_FRICTION):
        easiest = smooth.add_lowering(sheet, smooth.add_raising(sheet))
    return Torques(raising, lowering, easiest, collar)
