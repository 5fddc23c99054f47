"""Links and snippets as users have stored them. Never edit an entry: only add."""

import json
from html import unescape

import pytest

from tests.support.server import ROOT
from tests.support.site import SLUGS, api_at, client

FROZEN = json.loads((ROOT / "tests/release/frozen-v1.json").read_text(encoding="utf-8"))


def test_every_calculator_has_one():
    assert {entry["permalink"].split("/")[1] for entry in FROZEN} == set(SLUGS)


@pytest.mark.parametrize("entry", FROZEN, ids=lambda entry: entry["permalink"][:40])
def test_a_stored_link_opens_whole(entry):
    body = api_at(entry["permalink"])
    assert not [warning for warning in body["warnings"] if "ignored" in warning.lower()]
    assert set(body["inputs"]) == set(entry["inputs"])
    source = unescape(entry["snippet"].split('"')[1]).removeprefix("https://screws.example.org")
    for address in (entry["permalink"], source):
        response = client.get(address)
        assert response.status_code == 200
        assert f'id="headline">{entry["headline"]}<' in response.content.decode()
