"""A report's permalink is all on the paper, can be clicked, and can be copied out."""

import io
from urllib.parse import urlsplit

import pytest
from pypdf import PdfReader

from tests.support.outputs import text_of
from tests.support.site import SLUGS, api_at, client, example_link

LETTER_WIDTH = 0.602  # of DejaVu Sans Mono, in ems
MARGIN = 18 / 25.4 * 72


def printed(address, **query):
    return PdfReader(
        io.BytesIO((client.get(address, query) if query else client.get(address)).content)
    )


def assert_whole(pdf, permalink):
    assert permalink in "".join(text_of(pdf).split())
    clickable = False
    for sheet in pdf.pages:
        runs = []

        def note(text, matrix, own, font, size, runs=runs):
            if len(text := text.strip()) > 20 and text in permalink:
                runs.append((text, matrix[4] + own[4], size))

        sheet.extract_text(visitor_text=note)
        edge = float(sheet.mediabox.width) - MARGIN + 1
        for text, left, size in runs:
            assert max(left, MARGIN) + len(text) * size * LETTER_WIDTH < edge
            assert not text.endswith("-")  # a reader would drop it
        for area in (each.get_object() for each in sheet.get("/Annots", ())):
            if area.get("/A", {}).get("/URI") == permalink:
                clickable = clickable or bool(runs)
                assert area["/Rect"][2] < edge
    assert clickable


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("slug", SLUGS)
def test_in_a_report(slug, units):
    link = f"{example_link(slug)}&units={units}"
    pdf = printed(f"/{slug}/report.pdf?{urlsplit(link).query}")
    assert_whole(pdf, api_at(link)["permalink"])


@pytest.mark.parametrize("slugs", [SLUGS[:4], SLUGS[4:8]])
def test_in_a_comparison(slugs):
    links = [example_link(slug) for slug in slugs]
    pdf = printed("/compare/report.pdf", **dict(zip("abcd", links, strict=True)))
    for link in links:
        assert_whole(pdf, api_at(link)["permalink"])
