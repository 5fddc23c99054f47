"""Links and snippets as users have stored them. Never edit an entry: only add."""

import json
from html import unescape

import pytest

from tests.support.server import ROOT
from tests.support.site import SLUGS, api_at, client, page

FROZEN = json.loads((ROOT / "tests/release/frozen-v1.json").read_text(encoding="utf-8"))


def test_every_calculator_has_one():
    assert {entry["permalink"].split("/")[1] for entry in FROZEN} == set(SLUGS)


@pytest.mark.parametrize("entry", FROZEN, ids=lambda entry: entry["permalink"][:40])
def test_a_stored_link_opens_whole(entry):
    body = api_at(entry["permalink"])
    assert not [warning for warning in body["warnings"] if "ignored" in warning.lower()]
    assert set(body["inputs"]) == set(entry["inputs"])
    source = unescape(entry["snippet"].split('"')[1]).removeprefix("https://screws.example.org")
    headline = entry["headline"]
    if worst := body["results"].get("worst_error"):  # which is judged, and so leads the page
        assert f"{body['results']['positioning_error']['value'] * 1e6:#.4g}" == headline
        headline = f"{worst['value'] * 1e6:#.4g}"
    for address in (entry["permalink"], source):
        response = client.get(address)
        assert response.status_code == 200
        assert f'id="headline">{headline}<' in response.content.decode()


JACK = "/power-screw/?v=1&screw=Tr20x4&load=5&load_unit=kN&friction=0.15"  # 10.28 N·m


@pytest.mark.parametrize("prefix", ["", "/embed"])
@pytest.mark.parametrize(
    "memory",
    [
        "example=worked-example&touched=screw",
        "before=screw%3DTr8x8%26starts%3D4&starts=1",
        "aimed=raise_torque:20Nm&replaced=load%3D2kN",
        "load_from=N&typed=load~metric~N~5000&from=metric",
    ],
)
def test_an_address_with_a_retired_parameter_opens_with_the_values_that_it_holds(prefix, memory):
    shown = page(f"{prefix}{JACK}&{memory}")
    assert "10.28" in shown.text
    assert shown.one("input", name="load")["value"] == "5"
    assert not [each for each in api_at(f"{JACK}&{memory}")["warnings"] if "ignored" in each]


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_what_a_link_marks_as_the_examples_stays_in_doubt(prefix):
    link = "/power-screw/?v=1&screw=Tr40x7&load=10000N&friction=0.2&from_example=load.friction"
    shown = page(prefix + link)
    assert "Still from the example: load." in shown.text
    assert api_at(link)["verdict"]["doubted"] == ["load"]
    assert prefix or "from_example=load" in shown.one("textarea", id="snippet")["data-preview"]
