"""Designs side by side."""

import csv
import io

import pytest
from pypdf import PdfReader

from tests.support.designs import query_of
from tests.support.outputs import text_of
from tests.support.site import Page, client, page

JACK = "/power-screw/?v=1&screw=Tr20x4&load=5kN&friction=0.15"  # 10.28 N·m
PAIR = {"a": JACK, "b": JACK.replace("5kN", "50kN")}


def links(shown, start):
    return [a["href"] for a in shown.all("a") if a["href"].startswith(start)]


def test_it_parts_what_differs_from_what_is_shared():
    text = page("/compare/", **PAIR).text
    differing, shared = text.split("Inputs that differ")[1].split("Inputs in common")
    assert all(part in differing for part in ("Axial load", "10.28", "102.8", "Fail"))
    assert "Friction" in shared
    assert "Axial load" not in shared


def test_the_files_hold_the_same_comparison():
    pdf, sheet = links(page("/compare/", **PAIR), "/compare/re")
    report = text_of(PdfReader(io.BytesIO(client.get(pdf).content)))
    assert all(part in report for part in ("10.28", "102.8", "Passes so far", "Fail"))
    rows = csv.reader(io.StringIO(client.get(sheet).content.decode("utf-8-sig")))
    (torques,) = (row for row in rows if "Torque to raise" in row)
    assert [float(cell.split()[0]) for cell in torques[-2:]] == pytest.approx(
        [10.28, 102.8], rel=1e-3
    )


def test_a_design_is_edited_and_returns_to_its_company():
    edit = links(page("/compare/", **PAIR), "/power-screw/?")[0]
    (back,) = links(page("/power-screw/", **query_of(edit) | {"load": "10kN"}), "/compare/")
    assert all(torque in page(back).text for torque in ("20.57", "102.8"))


def test_a_selectors_row_stands_beside_its_first_choice():
    shown = page("/screw-selector/")
    compared = page(links(shown, "/compare/")[2])
    assert len(compared.all("th", scope="col")) == 2


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"a": JACK, "b": "<script>alert(1)</script>"}, "b"),
        ({"a": JACK.replace("5kN", "5mm")}, "a"),
        ({"a": JACK, "screw": "T8"}, "screw"),
        (dict.fromkeys("abcd", JACK) | {"screw": "Tr8x8"}, "screw"),
    ],
)
def test_a_fault_is_shown_at_its_field_with_what_was_typed(query, field):
    for path in ("/compare/", "/compare/results.csv"):
        response = client.get(path, query)
        assert response.status_code == 400
        control = Page(response).one("input", **{"aria-invalid": "true"})
        assert (control["name"], control["value"]) == (field, query[field])
        assert b"<script>alert" not in response.content
