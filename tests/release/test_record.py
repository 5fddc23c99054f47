"""What was released goes on working. Later releases may only add to it."""

import subprocess
import sys

import pytest

from core import errors, lead_screw_torque
from core.sheet import Result
from tests.release.facts import agrees, read, today
from tests.support.server import ROOT

RECORD = read()


@pytest.mark.parametrize("subject", RECORD, ids=lambda subject: subject[:70])
def test_every_recorded_fact_still_holds(subject):
    now = today(subject)
    changed = {
        name: (recorded, now.get(name, "gone"))
        for name, recorded in RECORD[subject].items()
        if name not in now or not agrees(recorded, now[name])
    }
    assert not changed


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--help"], ["--version", "serve"]),
        (["serve", "--help"], ["--host", "127.0.0.1", "--port", "8000", "--workers"]),
    ],
)
def test_the_command_keeps_its_flags(arguments, words):
    command = [sys.executable, "-m", "calculators.cli", *arguments]
    usage = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT).stdout
    assert [word for word in words if word not in usage] == []


def test_a_result_keeps_its_shape():
    shaft = {"root_diameter": 0.01, "length": 0.5, "support": "simple-simple"}
    job = {"load": 3000, "lead": 0.005, "efficiency": 0.35, "motor_torque": 710, **shaft}
    result = lead_screw_torque.calculate(lead_screw_torque.Inputs(**job))
    assert isinstance(result, Result)
    assert "design_load" in result
    assert result["design_load"] == result.values["design_load"].quantity.value == 3000
    assert (result.values["design_load"].term.label, result.derived["density"]) == (
        "Design load",
        (7850,),
    )
    assert result.steps[0].formula.source
    assert (result.warnings[0].about, result.notes) == ("motor_torque", ())
    status, governing, unchecked = result.verdict
    assert (status, governing.name, governing.title) == ("fail", "buckling", "Buckling")
    assert (result.verdict.governing, result.verdict.unchecked) == (governing, unchecked)
    assert governing.utilization == pytest.approx(3000 / 1938, rel=1e-3)  # half the Euler load
    assert "lbf" in governing.message.render("inch")
    fix = next(fix for fix in governing.fixes if fix.name == "load")
    assert (fix.at_least, fix.rounded().value) == (False, pytest.approx(1930))
    assert fix.text() in governing.advice()


def test_an_error_keeps_its_shape():
    with pytest.raises(errors.InputError) as caught:
        lead_screw_torque.calculate(lead_screw_torque.Inputs(screw="T8", load=1, friction=0.1))
    assert (caught.value.name, "Tr8x2" in caught.value.candidates) == ("screw", True)
    assert str(caught.value) == f"screw: {caught.value.message}"
