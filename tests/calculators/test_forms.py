"""Each calculator's form is an ordinary Django form, which calls the engine."""

import pytest
from django.http import QueryDict

from calculators.common.declaration.registry import CALCULATORS
from calculators.lead_screw_torque.forms import LeadScrewTorqueForm
from calculators.power_screw.forms import PowerScrewForm
from core.errors import InputError
from core.sheet import Result
from tests.support.site import EXAMPLE_IDS, EXAMPLES, results

JOB = {"load": "500 N", "lead": "8 mm", "efficiency": "40%"}


@pytest.mark.parametrize(
    "data",
    [
        JOB,
        {"load": 500, "lead": 8, "efficiency": 40, "screw": None},
        QueryDict("load=0.5&load_unit=kN&lead=8&efficiency=40"),
    ],
)
def test_a_dict_goes_in_and_a_result_comes_out(data):
    form = LeadScrewTorqueForm(data)
    assert form.is_valid()
    assert (form.cleaned_data["load"], form.cleaned_data["speed"]) == (500, None)
    assert isinstance(form.calculate(), Result)
    assert form.calculate()["required_torque"] == pytest.approx(1.5915, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        ({"load": "heavy"}, "load", "number"),
        ({"load": ""}, "load", "Enter the"),
        ({"root_diameter": "12", "major_diameter": "10"}, "root_diameter", "below"),
        ({"find": "torqe"}, "find", "no such name"),
        ({"units": "cubits"}, "__all__", "metric or inch"),
    ],
)
def test_what_the_field_or_the_engine_refuses_is_in_its_errors(change, name, words):
    form = LeadScrewTorqueForm(JOB | change)
    assert not form.is_valid()
    assert list(form.errors) == [name]
    assert words in form.errors[name][0]
    with pytest.raises(InputError, match=words):
        form.calculate()


def test_it_solves():
    job = {"screw": "Tr20x4", "load": "5 kN", "friction": "0.15"}  # 10.28 N·m
    form = PowerScrewForm(job | {"vary": "handle_length", "until": "handle_force", "equals": "100"})
    assert form.calculate().inputs.handle_length == pytest.approx(0.1028, rel=1e-3)


def test_unbound_it_is_not_valid_and_django_can_render_it():
    assert (LeadScrewTorqueForm().is_valid(), LeadScrewTorqueForm().errors) == (False, {})
    assert 'name="load" value="500 N"' in LeadScrewTorqueForm(JOB).as_p()


@pytest.mark.parametrize(("slug", "example"), EXAMPLES, ids=EXAMPLE_IDS)
def test_it_gives_what_the_api_does(slug, example):
    result = CALCULATORS[slug].form(example.query).calculate()
    assert set(result.values) == set(results(slug, **example.query))
