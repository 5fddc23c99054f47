"""What else a screw's name tells, with each figure linked to the calculation that gives it."""

from functools import lru_cache
from typing import Any

from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.layout import Scene, Table
from calculators.lead_screw_torque.calculator import CALCULATOR as TORQUE
from calculators.linear_axis.calculator import CALCULATOR as AXIS
from core.lead_angle import Model
from core.parts.contact import FRICTION_INPUTS
from core.sheet import Value
from core.threads.screw import DIMENSIONS
from core.units import System

# A round load, torque and span in each system.
_ROUND = {"metric": ("1000N", "1Nm", "1000mm"), "inch": ("100lbf", "10lbf-in", "36in")}


def other_answers(scene: Scene[Model]) -> Table | None:
    if "screw" not in scene.given or scene.model.unknown != "lead_angle":
        return None
    kept = ("screw", *DIMENSIONS, *FRICTION_INPUTS)
    return _table(tuple(item for item in scene.given.items() if item[0] in kept), scene.system)


@lru_cache(maxsize=128)  # seven calculations take 20 ms, and most people ask of the same few screws
def _table(screw: tuple[tuple[str, str], ...], system: System) -> Table:
    load, torque, span = _ROUND[system]
    shaft = {"length": span, "support": "fixed-simple"}
    questions: tuple[tuple[str, Calculator[Any], str, dict[str, str]], ...] = (
        ("Torque to raise {load}", TORQUE, "required_torque", {"load": load}),
        ("Thrust from {motor_torque}", TORQUE, "available_thrust", {"motor_torque": torque}),
        ("Travel at {speed}", TORQUE, "linear_speed", {"speed": "100rpm"}),
        ("Whips, over {length}, at", TORQUE, "critical_speed", shaft),
        ("Buckles, over {length}, at", TORQUE, "buckling_load", shaft),
        (
            "Steps, at {steps_per_turn} × {microsteps}",
            AXIS,
            "steps_per_mm",
            {"steps_per_turn": "200", "microsteps": "16"},
        ),
        ("Life at {load} and {speed}", TORQUE, "life_hours", {"load": load, "speed": "1000rpm"}),
    )
    rows, links = [], []
    for words, calculator, find, inputs in questions:
        given = dict(screw) | inputs
        form = calculator.form(given | {"find": find})
        if form.is_valid() and isinstance(value := form.calculate().values[find], Value):
            texts = {name: cleaned.text for name, cleaned in form.given.items()}
            rows.append((words.format(**texts), value.quantity.text(system)))
            links.append(f"{calculator.link(given, system)}&find={find}")
    caption = (
        "Torque and thrust are at the top of the friction range, and the span has one end "
        "fixed. Open a row to put in your own figures."
    )
    return Table(caption, ("For this screw", "Answer"), rows, links)
