"""Every formula at once: its dimensions, and that what is printed is what was computed."""

import io
import math
import random
import re
from xml.etree import ElementTree

import pint
import pytest
import typst
from fontTools.ttLib import TTFont

import core.axis_accuracy
import core.lead_angle
import core.linear_axis
import core.power_screw
import core.screw_jack
import core.screw_mechanism
import core.screw_selector  # noqa: F401
from core import units
from core.mechanics.jacks import backdriving_efficiency
from core.sheet.formula import FORMULAS, formula
from core.sheet.working import Step
from core.units import SYSTEMS, Length
from core.writing.notation import MATHML, TYPST
from tests.support.site import client

PINT = pint.UnitRegistry()
DECLARED = list(FORMULAS)
each_formula = pytest.mark.parametrize("subject", DECLARED, ids=lambda f: f.function.__name__)

# What each printed unit means, independently of core.units. A turn counts as 1.
PRINTED_UNITS = {"°": "degree", "%": "percent", "rpm": "1/minute", "steps/mm": "1/mm", "h": "hour"}
PRINTED_UNITS |= {"/h": "1/hour", "°F": "rankine", "ppm/°F": "ppm/rankine"}
PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-", "\u202f")


def either(function):
    """min and max, where a bare 0 may stand beside a quantity."""
    return lambda *values: function(values, key=lambda v: PINT.Quantity(v).to_base_units().m)


def of_angle(function):
    return lambda value: function(PINT.Quantity(value).to("radian").m)


FUNCTIONS = {
    "sin": of_angle(math.sin),
    "cos": of_angle(math.cos),
    "tan": of_angle(math.tan),
    "arctan": lambda value: math.atan(PINT.Quantity(value).to("").m),
    "min": either(min),
    "max": either(max),
}


def quantity(text):
    number, power, unit = re.fullmatch(
        r"(−?[\d.\u202f]+)(?:×10([⁻⁰¹²³⁴-⁹]+))?\xa0?(.*)", text
    ).groups()
    value = float(number.translate(PLAIN)) * 10 ** int((power or "0").translate(PLAIN))
    unit = PRINTED_UNITS.get(unit, unit.replace("rpm", "(1/minute)"))
    return (value * PINT.Quantity(f"1.0 * {unit}")).to_base_units() if unit else value


def as_python(node, converts=False):
    """MathML read back as a reader would, so that a misplaced bracket changes the value."""
    parts = [as_python(child, converts) for child in node]
    if node.get("class") == "conversion" and not converts:
        return ""
    match node.tag:
        case "mn":
            return f"quantity({node.text!r})"
        case "mi":
            return {"π": "pi", "90°": "right_angle"}.get(node.text, node.text)
        case "mo":
            return {"×": "*", "÷": "/", "−": "-"}.get(node.text, node.text)
        case "mfrac":
            return "(({}) / ({}))".format(*parts)
        case "msup":
            return "{} ** ({})".format(*parts)
        case "msqrt" | "mroot":
            return f"({parts[0]}) ** (1 / {parts[1] if parts[1:] else 2})"
    return " * ".join(parts) if [child.tag for child in node] == ["mn", "mi"] else " ".join(parts)


def read_back(mathml):
    names = FUNCTIONS | {"quantity": quantity, "pi": math.pi, "right_angle": math.pi / 2}
    return PINT.Quantity(eval(as_python(ElementTree.fromstring(mathml)), names)).to_base_units()


def keyed_in(mathml):
    """On a pocket calculator in degrees, which takes no notice of units."""

    def number(text):
        digits = re.match(r"−?[\d.\u202f]+(?:×10[⁻⁰¹²³⁴-⁹]+)?", text)[0]
        return quantity(digits) / (100 if text.endswith("%") else 1)

    def of_degrees(name):
        return lambda degrees: getattr(math, name)(math.radians(degrees))

    keys = {name: of_degrees(name) for name in ("sin", "cos", "tan")}
    keys |= {"arctan": lambda x: math.degrees(math.atan(x)), "pi": math.pi, "right_angle": 90}
    return eval(as_python(ElementTree.fromstring(mathml), True), keys | {"quantity": number})


def step_of(subject):
    dice = random.Random(subject.function.__name__)
    while True:
        arguments = {name: dice.uniform(0.2, 0.7) for name in subject.kinds}
        try:
            value = subject(**arguments)
        except ValueError:  # no such triangle
            continue
        nudged = subject(
            **{name: x * dice.uniform(0.9999, 1.0001) for name, x in arguments.items()}
        )
        if math.isclose(value, nudged, rel_tol=5e-4):  # not a difference of near equals
            return Step("", subject, arguments, value)


@each_formula
def test_dimensions_are_those_declared(subject):
    computed = read_back(step_of(subject).written(MATHML, "metric").substituted)
    declared = PINT.Quantity(f"1.0 * {subject.term.kind.metric.definition}")
    assert computed.m == 0 or computed.dimensionality == declared.dimensionality


@each_formula
@pytest.mark.parametrize("system", SYSTEMS)
def test_printed_substitution_gives_the_printed_result(subject, system):
    line = step_of(subject).written(MATHML, system)
    assert read_back(line.substituted).m == pytest.approx(read_back(line.result).m, rel=1.5e-3)


@each_formula
@pytest.mark.parametrize("system", SYSTEMS)
def test_a_pocket_calculator_gives_the_printed_result(subject, system):
    line = step_of(subject).written(MATHML, system)
    assert keyed_in(line.substituted) == pytest.approx(keyed_in(line.result), rel=1.5e-3)


def test_the_maths_font_has_all_that_the_working_shows():
    lines = (step_of(subject).written(MATHML, system) for subject in DECLARED for system in SYSTEMS)
    shown = set(re.sub("<.*?>", "", "".join(part for line in lines for part in line)))
    font = client.get("/static/fonts/maths.woff2").getvalue()
    assert len(font) < 100_000
    with TTFont(io.BytesIO(font)) as subset:
        assert "MATH" in subset
        assert [c for c in shown if ord(c) not in subset.getBestCmap()] == []


def test_every_formula_typesets(tmp_path):
    lines = [step_of(subject).written(TYPST, "inch") for subject in DECLARED]
    source = tmp_path / "all.typ"
    source.write_text("\n\n".join(f"$ {' = '.join(line)} $" for line in lines), encoding="utf-8")
    assert typst.compile(str(source)).startswith(b"%PDF")


def test_negative_numbers_are_bracketed():
    line = Step("", backdriving_efficiency, {"T_L": -2.0, "F": 1e4, "s": 0.002}, 0.628).written(
        MATHML, "metric"
    )
    assert "<mrow><mo>(</mo><mn>−2\xa0N·m</mn><mo>)</mo></mrow>" in line.substituted


def test_what_cannot_be_shown_is_refused():
    def chooses(*, x: Length) -> Length:
        """A choice."""
        return x if x > 0 else 0

    def hides(*, x: Length) -> Length:
        """A constant from elsewhere."""
        return x * units.STANDARD_GRAVITY

    def two_steps(*, x: Length) -> Length:
        """Two statements."""
        y = x
        return y + x

    for function in (chooses, hides, two_steps):
        with pytest.raises(TypeError):
            formula("x", "")(function)
