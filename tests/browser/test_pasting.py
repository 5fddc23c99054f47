import pytest
from playwright.sync_api import expect

from tests.calculators.test_pasting import LONG, TABLE
from tests.support.clipboard import CLIPBOARD
from tests.support.typing_in import enter, reveal

AXIS = "/linear-axis/?v=1&screw=SFU1605&mass=5kg&guide_drag=20N&linear_speed=25mm/s"
AVAILABLE = '[data-result="available_torque"] dd'


def choose(page, content):
    reveal(page, "motor_curve")
    file = {"name": "curve.csv", "mimeType": "text/csv", "buffer": content}
    page.get_by_label("from a file").set_input_files(file)


def test_a_long_paste_stays_as_pasted_and_its_address_reopens(visit):
    page = visit(AXIS, permissions=CLIPBOARD)
    page.evaluate("text => navigator.clipboard.writeText(text)", LONG)
    reveal(page, "motor_curve").press("ControlOrMeta+V")
    expect(page.locator(AVAILABLE)).to_contain_text("1.880")
    expect(page.locator("#motor_curve-message")).to_contain_text("Thinned from 1250 rows")
    enter(page, linear_speed="50")
    expect(page.locator(AVAILABLE)).to_contain_text("1.760")
    expect(page.locator("#id_motor_curve")).to_have_value(LONG)
    expect(visit(page.url).locator(AVAILABLE)).to_contain_text("1.760")


def test_a_chosen_file_fills_the_field(visit):
    page = visit(AXIS)
    choose(page, b"0,1\n" * 300_000)
    expect(page.locator("#stale")).to_contain_text("256 kB")
    choose(page, TABLE.encode("utf-16"))
    expect(page.locator(AVAILABLE)).to_contain_text("1.500")
    expect(page.locator("#id_motor_curve")).to_have_value(TABLE.replace("\r", ""))


@pytest.mark.parametrize(("content", "torque"), [(TABLE, "1.500"), (LONG, "1.880")], ids=len)
def test_a_file_without_javascript(visit, content, torque):
    page = visit(AXIS, java_script_enabled=False)
    choose(page, content.encode("cp1252"))
    page.get_by_role("button", name="Calculate").first.click()
    expect(page.locator(AVAILABLE)).to_contain_text(torque)


def test_a_listing_fills_its_length_and_material(visit):
    page = visit("/lead-screw-torque/?v=1&load=100N")
    page.locator("#id_screw").fill("304 stainless Tr12x3 lead screw, 500mm long, 2 pcs")
    page.get_by_role("link", name="span to 500").click()
    expect(page.get_by_role("link", name="span to")).to_have_count(0)
    page.get_by_role("link", name="Set material").click()
    expect(page.locator("#id_material")).to_have_value("stainless")
    expect(page.locator("#id_length")).to_have_value("500")


def test_one_click_turns_a_ratio_round(visit):
    page = visit(f"{AXIS}&gear_ratio=1:15")
    page.locator("#caveats").get_by_role("link", name="Use 15:1").click()
    expect(page.locator('[data-result="motor_speed"] dd')).to_contain_text("4500")
