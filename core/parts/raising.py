"""The torque to raise and lower: through a thread and its collar, or at an overall efficiency."""

from typing import NamedTuple, Protocol

from core.mechanics import jacks, torque
from core.sheet import Sheet
from core.sheet.formula import Formula, Term
from core.sheet.variant import Variant
from core.units import FRACTION, Quantity

OVERALL_EFFICIENCY = Term("eta_tot", "Overall efficiency, as entered", FRACTION)
# Raising is hardest at the top of the friction range. Holding is least sure at the bottom.
AT_LOW_FRICTION = Variant(
    "low", "at low friction", ("mu_e", "mu_c"),
    {
        "load": "load_high", "collar_torque": "collar_torque_low",
        "raise_torque": "raise_torque_low", "thread_lower_torque": "thread_lower_torque",
        "lower_torque": "lower_torque",
    },
)  # fmt: skip
AT_HIGH_FRICTION = Variant("high", "at high friction", (), {"lower_torque": "lower_torque_high"})

_LOADS: dict[str, tuple[Formula[...], Formula[...]]] = {
    "load": (
        torque.load_from_torque,
        torque.thrust.named("F", "Load raised", T_m="T").written_as(Quantity),
    ),
    "available_thrust": (torque.available_load, torque.thrust),
}


class Raising(NamedTuple):
    thread: float
    collar: float
    total: float


class Turning(Protocol):
    def add_raising(self, sheet: Sheet, F: float) -> Raising: ...

    def add_lowering(self, sheet: Sheet, F: float, raising: Raising) -> float: ...


class Thread(NamedTuple):
    """The screw and its collar at one end of the friction range."""

    d_2: float
    L: float
    mu_e: float
    mu_c: float
    d_c: float
    sums: tuple[int, Formula[...], Formula[...]] | None = None  # of like threads, up and down

    def add_raising(self, sheet: Sheet, F: float) -> Raising:
        d_2, L, mu_e, mu_c, d_c, sums = self
        T_R_t = sheet.result(
            "thread_raise_torque", torque.thread_raise_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
        )
        T_c = sheet.result("collar_torque", torque.collar_torque, F=F, mu_c=mu_c, d_c=d_c)
        if sums:
            T_R = sheet.result("raise_torque", sums[1], N_t=sums[0], T_R_t=T_R_t, T_c=T_c)
        else:
            T_R = sheet.result("raise_torque", torque.raise_torque, T_R_t=T_R_t, T_c=T_c)
        return Raising(T_R_t, T_c, T_R)

    def add_lowering(self, sheet: Sheet, F: float, raising: Raising) -> float:
        """Negative when the load drives the screw."""
        d_2, L, mu_e, _, _, sums = self
        T_L_t = sheet.result(
            "thread_lower_torque", torque.thread_lower_torque, F=F, d_2=d_2, L=L, mu_e=mu_e
        )
        if sums:
            T_c = raising.collar
            return sheet.result("lower_torque", sums[2], N_t=sums[0], T_R_t=T_L_t, T_c=T_c)
        return sheet.result("lower_torque", torque.lower_torque, T_L_t=T_L_t, T_c=raising.collar)

    def add_load(self, sheet: Sheet, name: str, T: float) -> float:
        d_2, L, mu_e, mu_c, d_c, _ = self
        return sheet.result(name, _LOADS[name][0], T=T, d_2=d_2, L=L, mu_e=mu_e, mu_c=mu_c, d_c=d_c)


class Overall(NamedTuple):
    """A machine known only by its travel in a turn and its efficiency."""

    L: float
    eta: float

    def add_raising(self, sheet: Sheet, F: float) -> Raising:
        sheet.report("total_efficiency", OVERALL_EFFICIENCY, self.eta)
        T_R = sheet.result("raise_torque", jacks.overall_raise_torque, F=F, L=self.L, eta=self.eta)
        return Raising(T_R, 0.0, T_R)

    def add_lowering(self, sheet: Sheet, F: float, raising: Raising) -> float:
        return sheet.result(
            "lower_torque", jacks.estimated_lower_torque, F=F, L=self.L, eta=self.eta
        )

    def add_load(self, sheet: Sheet, name: str, T: float) -> float:
        return sheet.result(name, _LOADS[name][1], T_m=T, L=self.L, eta=self.eta)


class BothWays(NamedTuple):
    raising: Raising  # at high friction
    hardest: float  # to lower, at high friction
    eased: Raising  # at low friction
    easiest: float


def add_both_ways(
    sheet: Sheet, rough: Turning, slippery: Turning, load: float, most_load: float
) -> BothWays:
    """At each end of the friction range. The low end bears `most_load`."""
    raising = rough.add_raising(sheet, load)
    if slippery == rough:
        lowering = rough.add_lowering(sheet, load, raising)
        return BothWays(raising, lowering, raising, lowering)
    with sheet.under(AT_HIGH_FRICTION):
        hardest = rough.add_lowering(sheet, load, raising)
    sheet.section = "Torque at the low end of friction"
    with sheet.under(AT_LOW_FRICTION):
        eased = slippery.add_raising(sheet, most_load)
        return BothWays(raising, hardest, eased, slippery.add_lowering(sheet, most_load, eased))
