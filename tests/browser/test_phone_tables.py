"""Wide tables on a narrow screen."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.support.site import SLUGS, example_link

pytestmark = pytest.mark.parametrize("width", [320, 375])

# The cells that are cut off, or whose words spill into the next.
OUT_OF_PLACE = """(cells) => cells.filter((cell) => cell.checkVisibility() && (
    cell.getBoundingClientRect().right > innerWidth || cell.scrollWidth > cell.clientWidth + 1
)).map((cell) => cell.textContent)"""
LABELS = "(cells) => cells.map((cell) => getComputedStyle(cell, '::before').content)"


def on_a_phone(visit, path, width):
    return visit(path, viewport={"width": width, "height": 640})


@pytest.mark.parametrize("slugs", [SLUGS[:4], SLUGS[4:8]])
def test_a_comparison_keeps_its_column_names_in_view(visit, width, slugs):
    designs = dict(zip("abcd", map(example_link, slugs), strict=True))
    page = on_a_phone(visit, f"/compare/?{urlencode(designs)}", width)
    row = page.locator(".comparison tr:not(.sentences)").last
    row.scroll_into_view_if_needed()
    names = page.locator(".comparison thead th").all()
    for name, cell in zip(names, row.locator("td").all(), strict=True):
        expect(name).to_be_in_viewport(ratio=0.99)
        assert name.bounding_box()["x"] == pytest.approx(cell.bounding_box()["x"], abs=1)
    assert not page.locator(".comparison :is(th, td)").evaluate_all(OUT_OF_PLACE)


def test_the_selectors_reasons_have_the_whole_width(visit, width):
    page = on_a_phone(visit, example_link("screw-selector"), width)
    why = page.locator('td[data-label="Why"]').first
    expect(why).to_be_visible()
    assert why.bounding_box()["width"] > 0.75 * width
    assert not page.locator(".stacks :is(th, td)").evaluate_all(OUT_OF_PLACE)


def test_a_thread_shows_every_figure_with_its_name(visit, width):
    page = on_a_phone(visit, "/threads/", width)
    row = page.locator("tr", has=page.get_by_role("link", name="Tr20x4", exact=True))
    cells = row.locator("[data-label]")
    figures = dict(zip(cells.evaluate_all(LABELS), cells.all_inner_texts(), strict=True))
    assert (figures['"Pitch dia."'], figures['"Root dia."']) == ("18", "15.5")  # ISO 2904
    assert not page.locator("tbody :is(th, td)").evaluate_all(OUT_OF_PLACE)
