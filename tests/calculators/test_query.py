"""The query: what it means, what is refused, and the permalink made from it."""

import dataclasses
import json
from urllib.parse import urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.common.declaration.registry import CALCULATORS
from calculators.common.forms.fields import QuantityField
from calculators.common.query.parameters import QUESTION
from tests.support.site import (
    EXAMPLE_IDS,
    EXAMPLES,
    SLUGS,
    Page,
    api,
    api_at,
    client,
    page,
    results,
)
from tests.support.strategies import spread

TORQUE = "lead-screw-torque"
BASIC = {"load": "1000N", "lead": "5mm", "efficiency": "35%"}


@pytest.mark.parametrize("slug", SLUGS)
def test_a_form_has_exactly_the_engines_inputs_and_limits(slug):
    form = CALCULATORS[slug].form
    inputs = {field.name for field in dataclasses.fields(form.inputs)}
    assert set(form.base_fields) == inputs == set(form().fields) - set(QUESTION)
    assert next(name for name in form.in_order() if name != form.mode) == "screw"
    for name, field in form.in_order().items():
        if isinstance(field, QuantityField):
            assert field.limits is form.inputs.rules()[name]


def test_with_any_input_nothing_comes_from_the_example():
    assert results(TORQUE, utm_source="x")["required_torque"] == pytest.approx(2.842, rel=1e-3)
    assert set(api(TORQUE, load="1000N")["errors"]) == {"lead", "efficiency"}
    assert set(api(TORQUE, screw="")["errors"]) == {"load", "lead", "efficiency"}
    assert "available_thrust" not in results(TORQUE, **BASIC)


@pytest.mark.parametrize(
    ("query", "newtons"),
    [
        ({"load": "2"}, 2),
        ({"load": "2", "units": "inch"}, 8.896443),
        ({"load": "2", "load_unit": "kN", "units": "inch"}, 2000),
        ({"load": "2", "load_unit": "daN"}, 20),
        ({"load": "2 N", "load_unit": "kN", "units": "inch"}, 2),
    ],
)
def test_a_typed_unit_beats_the_menu_which_beats_the_system(query, newtons):
    assert results(TORQUE, **BASIC | query)["design_load"] == pytest.approx(newtons)


@pytest.mark.parametrize(
    ("query", "name", "says"),
    [
        ({"v": "2"}, "v", "newer version"),
        ({"units": "cubits"}, "units", "metric or inch"),
        ({"load_unit": "mm"}, "load", "load_unit"),
        ({"load": ["1", "2"]}, "load", "twice"),
        ({"load": "1" * 81}, "load", "80 characters"),
        ({"load": "5 mm"}, "load", "unit of length"),
        ({"load": "-5"}, "load", "above zero"),
        ({"efficiency": "120%"}, "efficiency", "at most 100%"),
        ({"support": "glued"}, "support", "fixed-free"),
        ({"material": "custom"}, "elastic_modulus", "Enter"),
        ({"screw": "T8"}, "screw", "Tr8x8(P2)"),
    ],
)
def test_bad_input_is_an_error_on_its_field(query, name, says):
    response = client.get(f"/api/v1/{TORQUE}/", BASIC | query)
    assert response.status_code == 400
    assert says in response.json()["errors"][name][0]


def test_a_page_with_an_error_keeps_what_was_typed_and_shows_no_result():
    hostile = '"><script>alert(1)</script>'
    shown = page(f"/{TORQUE}/", load=hostile, lead="1 1/2 in", efficiency="35", support=hostile)
    assert shown.one("input", name="load")["value"] == hostile
    assert shown.one("input", name="load")["aria-invalid"] == "true"
    assert shown.one("input", name="lead")["value"] == "1 1/2 in"
    assert all("src" in script for script in shown.all("script"))
    assert not shown.all("math")


def test_an_overlong_query_is_refused_with_the_limit():
    for route in (f"/{TORQUE}/", f"/api/v1/{TORQUE}/", f"/embed/{TORQUE}/"):
        response = client.get(route, {"x": "1" * 4100})
        assert response.status_code == 414
        assert b"4 kB" in response.content


def test_the_permalink_is_ascii_in_the_forms_order_at_the_precision_typed():
    body = api(TORQUE, efficiency="35", lead="1½″", load="1,50 kN", motor_torque="40 N·cm", x="1")
    assert urlsplit(body["permalink"]).query == (
        "v=1&load=1.50kN&lead=1-1/2in&efficiency=35%25&motor_torque=40Ncm"
    )
    assert body["warnings"] == ["Unknown parameter ignored: x"]


@pytest.mark.parametrize(("slug", "example"), EXAMPLES, ids=EXAMPLE_IDS)
def test_examples_give_results_that_their_permalinks_repeat(slug, example):
    body = api(slug, **example.query)
    assert api_at(body["permalink"]) == body
    assert body["verdict"]["status"] != "fail"
    labelled = page(f"/{slug}/", **example.query).text.count("Assumed for this example")
    assert labelled == len(example.assumed)


def test_an_input_that_the_unknown_replaces_is_reported():
    body = api("lead-angle", screw="Tr8x8", lead_angle="5")
    assert body["results"]["lead_angle"]["value"] == pytest.approx(19.991, abs=1e-3)
    assert "lead_angle" in body["warnings"][0]


def test_a_dimension_beside_a_designation_overrides_it_visibly():
    body = api("lead-angle", screw="Tr20x4", pitch_diameter="17.8mm")
    assert body["results"]["pitch_diameter"]["value"] == pytest.approx(0.0178)
    assert body["warnings"] == ["Pitch diameter: This entry overrides Tr20x4."]


@given(spread(1, 1e5), spread(0.02, 0.5), spread(0.3, 2), spread(5, 100), spread(1, 500))
def test_metric_and_inch_entry_agree(pounds, lead, root, span, motor):
    common = {"efficiency": "40", "speed": "300", "support": "fixed-simple"}
    inch = {
        "load": pounds,
        "lead": lead,
        "root_diameter": root,
        "length": span,
        "motor_torque": motor,
    }
    factors = {"load": 4.4482216152605, "motor_torque": 0.1129848290276167}
    metric = {name: f"{value * factors.get(name, 25.4):.14g}" for name, value in inch.items()}
    assert results(TORQUE, **inch, **common, units="inch") == pytest.approx(
        results(TORQUE, **metric, **common), rel=1e-7
    )


def _texts_for(field):
    anything = st.text(st.characters(codec="utf-8"), max_size=90)
    if isinstance(field, QuantityField):
        unit, (low, high) = field.kind.metric, (field.limits.low, field.limits.high)
        values = st.sampled_from([low, high, 0]) | spread(max(low, 1e-12), high)
        numbers = values.map(lambda value: f"{unit.from_si(value):.12g}{unit.key}")
        return st.one_of(numbers, numbers, numbers, st.just(""), anything)
    names = ["Tr8x8", "M3", "5-2 Acme", "SFU2010", "SFU1605", "Sq32x4", "0,0\n9,0", "0,1\n1e6,1e7"]
    return st.sampled_from([*getattr(field, "options", names), ""]) | anything


@st.composite
def edited_examples(draw):
    slug, example = draw(st.sampled_from(EXAMPLES))
    fields = CALCULATORS[slug].form.in_order()
    names = draw(st.lists(st.sampled_from(list(fields)), min_size=1, max_size=4))
    edits = {name: draw(_texts_for(fields[name])) for name in names}
    return slug, dict(example.query) | edits | {"units": draw(st.sampled_from(["metric", "inch"]))}


@given(
    edited_examples(), st.sampled_from(["/{}/", "/embed/{}/", "/{}/results.csv", "/{}/report.pdf"])
)
def test_any_text_in_any_field_gives_a_result_or_a_field_error(edited, route):
    slug, query = edited
    answer, other = (client.get(r.format(slug), query) for r in ("/api/v1/{}/", route))
    assert answer.status_code == other.status_code
    body = json.loads(answer.content, parse_constant=pytest.fail)
    if answer.status_code == 200:
        assert api_at(body["permalink"])["results"] == body["results"]
    else:
        assert answer.status_code == 400
        assert set(body["errors"]) <= set(CALCULATORS[slug].form.in_order())
    if "html" in other["Content-Type"]:
        paths = [attributes["d"] for attributes in Page(other).all("path")]
        assert not any("nan" in path or "inf" in path for path in paths)


CONTROLS = [
    "v", "units", "from", "typed", "before", "theme", "embed_units", "partial", "title",
    "load_unit", "load_from", "url", "maxwidth", "format",
]  # fmt: skip
ROUTES = [f"/{TORQUE}/", f"/embed/{TORQUE}/", f"/api/v1/{TORQUE}/", "/oembed", "/", "/nowhere/"]
_control_values = st.text(st.characters(codec="utf-8"), max_size=40) | st.sampled_from(
    [
        "inch",
        "metric",
        "kN",
        "load~metric~N~1e400",
        "load~inch~lbf~5",
        "screw=&lead=5mm",
        "http://[",
    ]
)


@given(st.sampled_from(ROUTES), st.dictionaries(st.sampled_from(CONTROLS), _control_values))
def test_no_other_parameter_breaks_a_route(route, controls):
    assert client.get(route, BASIC | controls).status_code in (200, 400, 404, 414, 501)
