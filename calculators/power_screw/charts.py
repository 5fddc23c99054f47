"""Where the work goes, and efficiency against lead angle and friction."""

from math import radians

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.drawing.canvas import WIDTH, Canvas, Point
from calculators.common.drawing.chart import Axis, Chart, evenly
from core.mechanics import torque
from core.power_screw import Model
from core.sheet.formula import RIGHT_ANGLE
from core.units import ANGLE, DEG, FRACTION, ONE, PER_CENT, RATIO, TORQUE, AtLeast

MAP_FRICTIONS = (0.05, 0.10, 0.15, 0.20, 0.30)
_MAP_ANGLES = (
    0.2,
    1,
    2,
    3,
    4.5,
    6,
    8,
    10,
    13,
    16,
    20,
    25,
    30,
    35,
    40,
    45,
    50,
    55,
    60,
    65,
    70,
    75,
    80,
    85,
)


def work_split(scene: Scene[Model]) -> Figure | None:
    result = scene.result
    if "raise_torque" not in result or "collar_torque" not in result:
        return None
    total, useful = result["raise_torque"], result["total_efficiency"]
    collar = result["collar_torque"] / total
    parts = (
        ("useful", "Raises the load", useful),
        ("loss", "Thread friction", max(1 - useful - collar, 0)),
        ("second-loss", "Collar friction", collar),
    )
    canvas, left, words = Canvas(112), 2.0, []
    for row, (style, name, share) in enumerate(parts):
        canvas.box(style, left, 4, share * (WIDTH - 4), 32)
        left += share * (WIDTH - 4)
        y = 60 + 21 * row
        canvas.box(style, 2, y - 10, 12, 12)
        canvas.text(22, y, name, "start")
        canvas.text(240, y, f"{share:.1%}", "end strong")
        canvas.text(WIDTH - 2, y, TORQUE(share * total).text(scene.system), "end")
        words.append(f"{name}: {share:.1%}.")
    return canvas.figure("Where the work of raising goes.", " ".join(words))


def _friction_angle(friction: float, flank: float) -> float:
    return torque.friction_angle(mu_e=torque.effective_friction(mu=friction, alpha=flank))


def _efficiency_curve(phi: float, steepest: float) -> list[Point]:
    angles = [
        a for a in map(radians, _MAP_ANGLES) if a <= steepest * 1.001 and a + phi < RIGHT_ANGLE
    ]
    return [(0, 0 if phi else 1), *((a, torque.efficiency(lambda_=a, phi=phi)) for a in angles)]


def _blank_map(flank: float, steepest: float) -> Chart:
    chart = Chart(Axis("Lead angle", DEG, steepest), Axis("Thread efficiency", PER_CENT, 1))
    # A screw locks where its efficiency is under that at φ = λ.
    boundary = [(a, torque.efficiency(lambda_=a, phi=a)) for a in evenly(1e-4, RIGHT_ANGLE / 2, 16)]
    chart.region(boundary)
    chart.text(*chart.at(radians(10), 0.06), "self-locking", "start accent")
    for friction in MAP_FRICTIONS:
        points = _efficiency_curve(_friction_angle(friction, flank), chart.x.high)
        chart.curve(points, "curve faint")
        x, y = chart.at(*points[min(len(points) - 1, _MAP_ANGLES.index(55) + 1)])
        chart.text(x, y + 3, f"μ {friction:.2f}", "middle quiet halo small")
    return chart


def efficiency_map(scene: Scene[Model]) -> Figure | None:
    contact, best = scene.model.contact, scene.result.get("best_lead_angle")
    if contact is None or best is None:
        return None
    steepest = radians(60) if contact.lead_angle < radians(60) else RIGHT_ANGLE
    chart = _blank_map(contact.flank_angle, steepest)
    chart.curve(_efficiency_curve(contact.angle.high, chart.x.high), "curve")
    peak = torque.efficiency(lambda_=best, phi=contact.angle.high)
    chart.dot("ring", *chart.at(best, peak), 4)
    here = f"{FRACTION(contact.efficiency).text()} at {ANGLE(contact.lead_angle).text()}"
    chart.mark(contact.lead_angle, contact.efficiency, here, below=True)
    optimum = f"{peak:.0%} at {ANGLE(best).text()}"
    caption = f"Efficiency against lead angle. The ring is the optimum: {optimum}."
    return chart.figure(caption, f"This screw: {here}. {caption}")


def _friction_curves(angle: float, flank: float, highest: float) -> Chart:
    chart = Chart(Axis("Friction μ", ONE, highest), Axis("Thread efficiency", PER_CENT, 1))
    locking = torque.locking_friction(lambda_=angle, alpha=flank)
    frictions = [chart.x.high * t**2 for t in evenly(0, 1, 16)]
    angles = [(mu, _friction_angle(mu, flank)) for mu in frictions]
    turning = [(mu, phi) for mu, phi in angles if angle + phi < RIGHT_ANGLE]
    backward = [
        (mu, torque.backdrive_efficiency(lambda_=angle, phi=phi))
        for mu, phi in angles
        if mu < locking
    ]
    if locking < chart.x.high:
        chart.region([(locking, 1), (chart.x.high, 1)])
        backward.append((locking, 0))
    chart.curve(backward, "curve faint dashed")
    chart.curve([(mu, torque.efficiency(lambda_=angle, phi=phi)) for mu, phi in turning], "curve")
    chart.legend(("curve", "raising"), ("curve faint dashed", "back-driven"))
    return chart


def efficiency_against_friction(scene: Scene[Model]) -> Figure | None:
    contact = scene.model.contact
    if contact is None:
        return None
    (low, high), locking = contact.friction, contact.locking_friction
    chart = _friction_curves(contact.lead_angle, contact.flank_angle, max(0.3, 1.2 * high))
    if low < high:
        chart.dot("ring", *chart.at(low, scene.result["efficiency_high"]), 4)
    chart.mark(high, contact.efficiency, f"μ = {RATIO(high).text(trim=True)}")
    caption = (
        f"Efficiency against friction. It self-locks above μ = {AtLeast(locking, RATIO).text()}"
    )
    caption += ", shaded." if locking < chart.x.high else "."
    return chart.figure(caption, caption)
