"""One cycle, out and back: the move, and the force and motor torque in each phase.

Forces and torques are positive outward, which is upward on an incline.
"""

from math import isclose
from typing import NamedTuple

from core.errors import InputError
from core.machines.axis.inputs import Inputs
from core.mechanics import motion, torque
from core.mechanics.materials import Material
from core.parts.mounting import add_preload_drag
from core.parts.thread_drive import Drive
from core.sheet import Sheet
from core.sheet.checks import Topic
from core.sheet.fixes import more
from core.sheet.formula import RIGHT_ANGLE, Term
from core.sheet.unknown import Names, greatest, lacking
from core.threads.screw import Screw
from core.units import INERTIA, RATIO, SPEED, STANDARD_GRAVITY
from core.writing.text import Text

INERTIA_MATCH = Topic(
    "inertia_ratio", "Inertia ratio", warning="the load's inertia is large for the motor",
    levers=more("motor_inertia", "gear_ratio"), essential=False,
)  # fmt: skip
HIGHEST_INERTIA_RATIO = 30  # our own rule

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
_WITH_DRAG = [
    motion.with_drag.named(f"T_{n}_p", f"{name}: torque, with the preload drag", T=f"T_{n}")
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
    inertia_needs: Names
    nut_drag: float  # of one preloaded nut
    drag: float  # of them all, at the motor


class Move(NamedTuple):
    speed: float
    acceleration: float  # zero when no acceleration time was given
    ramp_time: float
    cruise_time: float
    screw_speed: float
    motor_speed: float

    @property
    def has_ramps(self) -> bool:
        return self.acceleration != 0


class Phase(NamedTuple):
    name: str
    direction: int
    ramp: int  # the sign of the acceleration
    force: float
    torque: float
    duration: float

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
    gravity = {"m": inputs.need("mass"), "g": STANDARD_GRAVITY, "theta": inputs.incline}
    weight = sheet.step(motion.weight_along_axis, **gravity)
    resistance = sheet.step(
        motion.resistance,
        mu_g=inputs.guide_friction or 0.0, F_drag=inputs.guide_drag or 0.0,
        F_p=inputs.process_force or 0.0, **gravity,
    )  # fmt: skip
    sheet.feeds(resistance, "guide_friction", "guide_drag", "process_force")
    if not inputs.incline and "incline" not in sheet.given:
        sheet.assumed.insert(0, Text("a horizontal axis"))
    if isclose(inputs.incline, RIGHT_ANGLE):
        sheet.set_aside("no weight bears on vertical guides, so enter their drag", "guide_friction")
    if inputs.mass and inputs.guide_friction is None and inputs.guide_drag is None:
        message = "No guide friction or drag was given, so the guides count as frictionless."
        sheet.assume(Text("frictionless guides"), Text(message))
    drag = nut_drag = add_preload_drag(sheet, inputs, screw, drive)
    if inputs.preload:
        train = {"i": inputs.gear_ratio, "eta_g": inputs.gear_efficiency}
        drag = sheet.step(motion.drag_at_motor, N_s=inputs.screws, T_pre=drag, **train)
    inertia, missing = _add_inertia(sheet, inputs, screw, material)
    return Machine(
        inputs,
        screw.lead,
        drive.efficiency,
        lowering,
        weight,
        resistance,
        inertia,
        missing,
        nut_drag,
        drag,
    )


def _add_inertia(
    sheet: Sheet, inputs: Inputs, screw: Screw, material: Material
) -> tuple[float, Names]:
    """Of the rotating parts that are known, and what the others need."""
    sheet.section = "Inertia"
    i, length = (
        inputs.gear_ratio,
        inputs.screw_length or inputs.length or inputs.need("screw_length"),
    )
    screws = sheet.result(
        "screw_inertia", motion.screw_inertia,
        N_s=inputs.screws, rho=material.density, d=screw.major_diameter, l_s=length,
    )  # fmt: skip
    sheet.feeds(screws, "screw_length", "density", "material")
    if screws and inputs.screw_length is None:
        sheet.feeds(screws, "length")
        sheet.derived["screw_length"] = (length,)
        sheet.note(Text("For its inertia, the screw is taken to be as long as its span."))
    J_s, J_c, J_M = screws or 0.0, inputs.coupling_inertia or 0.0, inputs.need("motor_inertia")
    J_m = sheet.step(motion.mass_inertia, m=inputs.need("mass"), L=screw.lead)
    J_L = sheet.result("load_inertia", motion.load_inertia, J_s=J_s, J_c=J_c, J_m=J_m, i=i)
    if not screws:
        sheet.report("load_inertia", Term("J_L", "Load inertia, without the screw", INERTIA), J_L)
    sheet.feeds(J_L, "coupling_inertia", "motor_inertia")
    ratio = sheet.result("inertia_ratio", motion.inertia_ratio, J_L=J_L, J_M=J_M)
    if J_M:
        words = "The load's inertia is {} times the rotor's; above {} a motor is hard to control."
        message = Text(words, RATIO(ratio), RATIO(HIGHEST_INERTIA_RATIO))
        sheet.check(
            INERTIA_MATCH.advised(ratio / HIGHEST_INERTIA_RATIO, message).pending(lacking(screws))
        )
    rotating = sheet.step(motion.rotating_inertia, J_M=J_M or 0.0, J_s=J_s, J_c=J_c, i=i)
    return rotating, lacking(screws, J_M)


def add_move(sheet: Sheet, machine: Machine) -> Move:
    sheet.section = "The move"
    inputs = machine.inputs
    speed, travel = inputs.need("linear_speed"), inputs.need("travel")
    a, t_a = inputs.acceleration or 0.0, inputs.acceleration_time or 0.0
    if a and t_a:
        raise InputError("acceleration", "Clear the acceleration time to use this instead.")
    if a:
        sheet.report("acceleration", motion.acceleration.term, a)
        t_a = sheet.entered_or(
            "acceleration_time", None, sheet.step(motion.ramp_time, v=speed, a=a)
        )
    else:
        found = sheet.result(
            "acceleration", motion.acceleration, v=speed, t_a=inputs.need("acceleration_time")
        )
        sheet.feeds(sheet.entered_or("acceleration", None, found), "acceleration_time")
        a = found if t_a else 0.0
    if travel and speed and speed * t_a > travel * (1 + 1e-9):
        speed = sheet.result("top_speed", motion.triangular_speed, a=a, x=travel)
        t_a, t_c = sheet.step(motion.ramp_time, v=speed, a=a), 0.0
        message = "The travel is too short for full speed: the move peaks at {}."
        sheet.note(Text(message, SPEED(speed)))
    else:
        t_c = sheet.step(motion.cruise_time, x=travel, v=speed, t_a=t_a)
    n = sheet.result("screw_speed", motion.screw_speed, v=speed, L=machine.lead)
    n_m = sheet.result("motor_speed", motion.motor_speed, n=n, i=inputs.gear_ratio)
    sheet.feeds(n, "linear_speed")
    sheet.feeds(t_c, "travel", "dwell_time")
    return Move(speed, a, t_a, t_c, n, n_m)


def add_phases(sheet: Sheet, machine: Machine, move: Move) -> tuple[Phase, ...]:
    sheet.section = "Force and torque in each phase"
    inputs, spin_up, phases = machine.inputs, 0.0, []
    if move.has_ramps:
        epsilon = sheet.step(motion.motor_acceleration, n_m=move.motor_speed, t_a=move.ramp_time)
        spin_up = sheet.step(motion.inertia_torque, J_r=machine.rotating_inertia, epsilon=epsilon)
    for (name, direction, ramp), force_of, (driving, braking, unlocking), with_drag in zip(
        _PHASES, _FORCES, _TORQUES, _WITH_DRAG, strict=True
    ):
        if ramp and not move.has_ramps:
            continue
        F = sheet.step(
            force_of,
            F_g=machine.weight,
            F_r=machine.resistance,
            m=inputs.need("mass"),
            a=ramp * move.acceleration if ramp else 0.0,
        )
        train = {"L": machine.lead, "i": inputs.gear_ratio, "eta_g": inputs.gear_efficiency}
        T_J = ramp * spin_up if ramp else 0.0
        if lacking(F, machine.efficiency) or F * direction >= 0:
            T = sheet.step(driving, F=F, eta=machine.efficiency, T_J=T_J, **train)
        else:
            eta_l = machine.lowering_efficiency
            T = sheet.step(braking if eta_l > 0 else unlocking, F=F, eta_l=eta_l, T_J=T_J, **train)
        if inputs.preload:
            T = sheet.step(with_drag, T=T, T_drag=direction * machine.drag)
        duration = move.ramp_time if ramp else move.cruise_time
        phases.append(Phase(name, direction, ramp, F, T, duration))
    return tuple(phases)


def six_phases(phases: tuple[Phase, ...]) -> tuple[Phase, ...]:
    """Without an acceleration time the ramps take no time, and the steady phase stands in."""
    return phases if len(phases) == 6 else tuple(phase for phase in phases for _ in range(3))


def peak_of(phases: tuple[Phase, ...]) -> float:
    return greatest(*(abs(phase.torque) for phase in phases))
