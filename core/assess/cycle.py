"""One cycle, out and back: the move, and the force and motor torque in each phase.

Forces and torques are positive outward, which is upward on an incline.
"""

from typing import NamedTuple

from core.assess.axis import Inputs
from core.assess.drive import Drive
from core.mechanics import motion, torque
from core.mechanics.materials import Material
from core.sheet import Sheet
from core.sheet.formula import Term
from core.threads.screw import Screw
from core.units import INERTIA, SPEED, STANDARD_GRAVITY
from core.writing.text import Text

# Name, direction of travel, sign of the acceleration.
_PHASES = (
    ("Out, speeding up", 1, 1),
    ("Out, steady", 1, 0),
    ("Out, slowing", 1, -1),
    ("Back, speeding up", -1, -1),
    ("Back, steady", -1, 0),
    ("Back, slowing", -1, 1),
)
_FORCES = [
    (motion.outward_force if direction > 0 else motion.return_force).named(
        f"F_{n}", f"{name}: force"
    )
    for n, (name, direction, _) in enumerate(_PHASES, 1)
]
_TORQUES = [
    [
        formula.named(f"T_{n}", f"{name}: torque, {case}", F=f"F_{n}")
        for formula, case in (
            (motion.torque_driving, "driving the load"),
            (motion.torque_braking, "holding the load back"),
            (motion.torque_unlocking, "unscrewing against friction"),
        )
    ]
    for n, (name, _, _) in enumerate(_PHASES, 1)
]


class Machine(NamedTuple):
    """Everything about the axis that does not depend on the move."""

    inputs: Inputs
    lead: float
    efficiency: float
    lowering_efficiency: float
    weight: float
    resistance: float
    rotating_inertia: float
    inertia_missing: tuple[str, ...]


class Move(NamedTuple):
    speed: float
    acceleration: float  # zero when no acceleration time was given
    ramp_time: float
    cruise_time: float | None
    screw_speed: float
    motor_speed: float


class Phase(NamedTuple):
    name: str
    direction: int
    ramp: int  # the sign of the acceleration
    force: float
    torque: float
    duration: float | None

    @property
    def is_ramp(self) -> bool:
        return self.ramp != 0


def add_machine(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material, drive: Drive
) -> Machine:
    if drive.from_friction and drive.contact:
        angles = {"lambda_": drive.contact.lead_angle, "phi": drive.contact.angle.high}
        lowering = sheet.step(torque.lowering_efficiency, **angles)
    else:
        lowering = sheet.step(torque.estimated_lowering_efficiency, eta=drive.efficiency)

    sheet.section = "Forces"
    gravity = {"m": inputs.mass, "g": STANDARD_GRAVITY, "theta": inputs.incline}
    weight = sheet.step(motion.weight_along_axis, **gravity)
    resistance = sheet.step(
        motion.resistance,
        mu_g=inputs.guide_friction or 0.0, F_drag=inputs.guide_drag or 0.0,
        F_p=inputs.process_force or 0.0, **gravity,
    )  # fmt: skip
    if inputs.guide_friction is None and inputs.guide_drag is None:
        sheet.note(
            Text("No guide friction or drag was given, so the guides count as frictionless.")
        )
    inertia, missing = _add_inertia(sheet, inputs, screw, material)
    return Machine(
        inputs, screw.lead, drive.efficiency, lowering, weight, resistance, inertia, missing
    )


def _add_inertia(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material
) -> tuple[float, tuple[str, ...]]:
    sheet.section = "Inertia"
    missing, J_s, i = [], 0.0, inputs.gear_ratio
    length, d = inputs.screw_length or inputs.length, screw.major_diameter
    if length and d:
        if inputs.screw_length is None:
            sheet.derived["screw_length"] = (length,)
            sheet.note(Text("For its inertia, the screw is taken to be as long as its span."))
        J_s = sheet.result(
            "screw_inertia",
            motion.screw_inertia,
            N_s=inputs.screws,
            rho=material.density,
            d=d,
            l_s=length,
        )
    else:
        missing.append("the screw's length" if d else "the screw's major diameter and length")
    J_c = inputs.coupling_inertia or 0.0
    J_m = sheet.step(motion.mass_inertia, m=inputs.mass, L=screw.lead)
    J_L = sheet.result("load_inertia", motion.load_inertia, J_s=J_s, J_c=J_c, J_m=J_m, i=i)
    if missing:
        sheet.report("load_inertia", Term("J_L", "Load inertia, without the screw", INERTIA), J_L)
    if inputs.motor_inertia:
        sheet.result("inertia_ratio", motion.inertia_ratio, J_L=J_L, J_M=inputs.motor_inertia)
    else:
        missing.append("the rotor's inertia")
    rotating = sheet.step(
        motion.rotating_inertia, J_M=inputs.motor_inertia or 0.0, J_s=J_s, J_c=J_c, i=i
    )
    return rotating, tuple(missing)


def add_move(sheet: Sheet, machine: Machine, speed: float, ramp_time: float | None) -> Move:
    sheet.section = "The move"
    travel, a, t_a = machine.inputs.travel, 0.0, ramp_time or 0.0
    if t_a:
        a = sheet.result("acceleration", motion.acceleration, v=speed, t_a=t_a)
    is_triangular = bool(travel and speed * t_a > travel * (1 + 1e-9))
    if travel and is_triangular:
        speed = sheet.result("top_speed", motion.triangular_speed, a=a, x=travel)
        t_a = sheet.step(motion.ramp_time, v=speed, a=a)
        sheet.note(
            Text("The travel is too short for full speed: the move peaks at {}.", SPEED(speed))
        )
    t_c = None
    if travel:
        t_c = 0.0 if is_triangular else sheet.step(motion.cruise_time, x=travel, v=speed, t_a=t_a)
    n = sheet.result("screw_speed", motion.screw_speed, v=speed, L=machine.lead)
    n_m = sheet.result("motor_speed", motion.motor_speed, n=n, i=machine.inputs.gear_ratio)
    return Move(speed, a, t_a, t_c, n, n_m)


def add_phases(sheet: Sheet, machine: Machine, move: Move) -> tuple[Phase, ...]:
    sheet.section = "Force and torque in each phase"
    inputs, spin_up, phases = machine.inputs, 0.0, []
    if move.ramp_time:
        epsilon = sheet.step(motion.motor_acceleration, n_m=move.motor_speed, t_a=move.ramp_time)
        spin_up = sheet.step(motion.inertia_torque, J_r=machine.rotating_inertia, epsilon=epsilon)
    for (name, direction, ramp), force_of, (driving, braking, unlocking) in zip(
        _PHASES, _FORCES, _TORQUES, strict=True
    ):
        if ramp and not move.ramp_time:
            continue
        F = sheet.step(
            force_of,
            F_g=machine.weight,
            F_r=machine.resistance,
            m=inputs.mass,
            a=ramp * move.acceleration,
        )
        train = {"L": machine.lead, "i": inputs.gear_ratio, "eta_g": inputs.gear_efficiency}
        if F * direction >= 0:
            T = sheet.step(driving, F=F, eta=machine.efficiency, T_J=ramp * spin_up, **train)
        else:
            eta_l = machine.lowering_efficiency
            T = sheet.step(
                braking if eta_l > 0 else unlocking, F=F, eta_l=eta_l, T_J=ramp * spin_up, **train
            )
        duration = move.ramp_time if ramp else move.cruise_time
        phases.append(Phase(name, direction, ramp, F, T, duration))
    return tuple(phases)


def six_phases(phases: tuple[Phase, ...]) -> tuple[Phase, ...]:
    """Without an acceleration time the ramps take no time, and the steady phase stands in."""
    return phases if len(phases) == 6 else tuple(phase for phase in phases for _ in range(3))
