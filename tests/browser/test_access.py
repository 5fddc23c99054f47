"""Accessibility, small screens and paper."""

from io import BytesIO

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.site import SLUGS, example_link
from tests.support.typing_in import reveal

CALCULATOR_PAGES = [f"{prefix}/{slug}/" for slug in SLUGS for prefix in ("", "/embed")]
COMPARISON = "/compare/?a=/power-screw/%3Fscrew=Tr20x4%26load=5kN&b=nonsense&screw=Tr8x8"
PAGES = [
    COMPARISON,
    "/power-screw/?screw=Tr20x4&load=5kN&vary=handle_length&until=handle_force&equals=100N",
    *("/", "/threads/", "/api/", "/compare/", "/nowhere", "/embed/nowhere"),
    *CALCULATOR_PAGES,
    *(f"{path}?screw=T8&friction=x" for path in CALCULATOR_PAGES),
    "/power-screw/?screw=Tr8x4&load=9kN&nut=bronze&lubrication=dry&nut_length=9&root_diameter=5",
]
OPEN_ALL = "document.querySelectorAll('details:not(#embed, .menu)').forEach(d => d.open = true)"


@pytest.mark.parametrize("path", PAGES)
def test_axe_finds_nothing_light_or_dark(visit, path):
    page = visit(path)
    page.evaluate(OPEN_ALL)
    for scheme, options in (
        ("light", {}),
        ("dark", {"runOnly": ["color-contrast", "link-in-text-block"]}),
    ):
        page.emulate_media(color_scheme=scheme)
        found = Axe().run(page, options=options | {"resultTypes": ["violations"]})
        assert found.violations_count == 0, found.generate_report()


@pytest.mark.parametrize(
    "path", ["/", "/threads/", "/api/", COMPARISON, *(f"/{slug}/" for slug in SLUGS)]
)
def test_nothing_sticks_out_on_a_phone_or_at_double_zoom(visit, path):
    page = visit(path)
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
    for width in (320, 640, 960):
        page.set_viewport_size({"width": width, "height": 400})
        assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize("size", [{"width": 375, "height": 420}, {"width": 1280, "height": 720}])
def test_the_headline_stays_in_view_while_typing(visit, size):
    page = visit(example_link("power-screw"), viewport=size)
    expect(page.locator("#verdict")).to_be_in_viewport(ratio=1)
    reveal(page, "length").fill("400")
    expect(page.locator("#id_length")).to_be_in_viewport()
    expect(page.locator("#headline")).to_be_in_viewport(ratio=1)


def test_by_keyboard_alone(visit):
    page = visit("/lead-angle/")
    keys = page.keyboard
    keys.press("Tab")
    keys.press("Enter")  # the skip link
    keys.press("Tab")
    keys.press("ArrowRight")
    expect(page.locator("[data-result=lead]")).to_contain_text("0.3150")
    while not page.evaluate("document.activeElement.name === 'screw'"):
        keys.press("Tab")
    keys.type("T8")
    expect(page.locator("#announcement")).to_contain_text("No result. Screw:")
    keys.press("Tab")
    keys.press("Enter")
    expect(page.locator("#id_screw")).to_have_value("Tr8x1.5")
    expect(page.locator("#id_screw")).to_be_focused()


def test_the_page_prints_its_inputs_results_and_working(visit):
    text = "".join(
        sheet.extract_text()
        for sheet in PdfReader(BytesIO(visit(example_link("power-screw")).pdf())).pages
    )
    assert all(part in text for part in ("Collar diameter", "65.35", "Archard"))
    assert not any(part in text for part in ("Copy link", "Collar outside", "Common questions"))
