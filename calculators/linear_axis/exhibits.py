"""The phases of the cycle as a table and as charts."""

from calculators.common.declaration.layout import Figure, Scene, Table
from calculators.common.drawing.canvas import Point
from calculators.common.drawing.chart import Axis, Chart
from core.linear_axis import Model
from core.parts.motor_check import MOTOR_TORQUE
from core.sheet.checks import Status
from core.sheet.unknown import is_known, lacking
from core.units import FORCE, ROTATION, RPM, SECOND, TIME, TORQUE


def phase_table(scene: Scene[Model]) -> Table | None:
    if lacking(scene.model.duty.torque, scene.model.move.motor_speed):
        return None
    system, speed = scene.system, ROTATION(scene.model.move.motor_speed).number(scene.system)
    rows = [
        (
            phase.name,
            TORQUE(phase.torque).number(system),
            FORCE(phase.force * scene.model.inputs.screws).number(system),
            (f"0 to {speed}" if phase.ramp == phase.direction else f"{speed} to 0")
            if phase.ramp
            else speed,
            TIME(phase.time).number(system) if is_known(phase.time) else "–",
        )
        for phase in scene.model.duty.moving
    ]
    torque, force = TORQUE.unit(system).label, FORCE.unit(system).label
    head = ("Phase", f"Torque, {torque}", f"Force, {force}", "Motor, rpm", "Time, s")
    return Table(
        "Each phase. Positive is outward, or up; the force is for all screws together.", head, rows
    )


def torque_over_cycle(scene: Scene[Model]) -> Figure | None:
    result = scene.result
    if "rms_torque" not in result:
        return None
    points: list[Point] = []
    time = 0.0
    for phase in scene.model.duty.phases:
        if phase.time:
            torque = phase.torque if phase.direction else result["backdrive_torque"]
            points += [(time, torque), (time + phase.time, torque)]
            time += phase.time
    torques, rms = [0.0, *(torque for _, torque in points)], result["rms_torque"]
    unit = TORQUE.unit(scene.system)
    chart = Chart(
        Axis("Time", SECOND, time),
        Axis("Motor torque", unit, 1.15 * max(*torques, rms), 1.1 * min(torques)),
    )
    chart.region(points)
    chart.curve([(0, rms), (chart.x.high, rms)], "curve faint dashed")
    chart.curve(points, "curve")
    chart.legend(("curve faint dashed", "RMS"))
    when, peak = max(points, key=lambda point: abs(point[1]))
    words = f"peak {TORQUE(abs(peak)).text(scene.system)}"
    chart.mark(when, peak, words)
    description = f"Over {TIME(time).text()}: {words}, RMS {TORQUE(rms).text(scene.system)}."
    return chart.figure("Motor torque over one cycle, out and back.", description)


def demand_against_motor(scene: Scene[Model]) -> Figure | None:
    inputs, speed, peak = (
        scene.model.inputs,
        scene.model.move.motor_speed,
        scene.model.duty.torque,
    )
    if lacking(speed, peak):
        return None
    if inputs.motor_curve:
        supply, name = list(inputs.motor_curve.points), "motor's curve"
    elif inputs.motor_torque:
        supply, name = (
            [(0, inputs.motor_torque), (1.25 * speed, inputs.motor_torque)],
            "motor torque",
        )
    else:
        return None
    highest = 1.25 * max(peak, *(torque for _, torque in supply))
    chart = Chart(
        Axis("Motor speed", RPM, max(supply[-1][0], 1.1 * speed)),
        Axis("Torque", TORQUE.unit(scene.system), highest),
    )
    chart.region(supply)
    chart.curve(supply, "curve")
    if scene.model.move.ramp_time:
        chart.curve([(0, peak), (speed, peak)], "curve faint dashed")
        chart.dot("ring", *chart.at(speed, abs(scene.result["steady_torque"])), 4)
    chart.legend(("curve", name), ("curve faint dashed", "demand"))
    words = TORQUE(peak).text(scene.system)
    chart.mark(
        speed, peak, words, failing=scene.result.checks[MOTOR_TORQUE.name].status is Status.FAIL
    )
    caption = "Demand against the motor." + " The ring is the steady torque." * bool(
        scene.model.move.ramp_time
    )
    return chart.figure(caption, f"The axis takes up to {words} at {ROTATION(speed).text()}.")
