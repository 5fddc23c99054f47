"""Newcomers, from the home page to their answer, on a laptop and on a phone."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.typing_in import enter

SCREENS = {"laptop": {"width": 1280, "height": 800}, "phone": {"width": 375, "height": 740}}


@pytest.fixture(params=SCREENS)
def ask(request, visit):
    def follow(question):
        page = visit("/", viewport=SCREENS[request.param])
        page.get_by_role("link", name=question).click()
        page.wait_for_load_state()
        return page

    return follow


def headline(page):
    return expect(page.locator("#headline"))


def test_a_student_works_a_textbook_example_and_finds_the_friction(ask):
    page = ask("Will my jack, vise or press work")  # Shigley's example 8-1
    enter(page, thread="square", major_diameter="32", pitch="4", starts="2", load="6.4 kN")
    enter(page, friction="0.1", collar_friction="0.08", collar_diameter="40")
    page.locator("[data-field=friction] .aid").click()
    enter(page, until="raise_torque")
    enter(page, equals="26.177")
    headline(page).to_contain_text("0.0800")
    expect(page.locator("[data-result=lower_torque]")).to_contain_text("9.77")


def test_a_printer_owner_needs_no_load_for_steps_or_thrust(ask):
    page = ask("What are my steps per mm?")
    enter(page, screw="T8x2", steps_per_turn="200", microsteps="32")
    headline(page).to_contain_text("3200")
    page = ask("How much can my motor lift?")
    enter(page, screw="SFU1605", motor_torque="1 Nm", motor_torque_type="running")
    headline(page).to_contain_text("1068")  # 2π × 0.85 × 1 N·m / 5 mm
    expect(page).to_have_url(re.compile("find=available_thrust"))


def test_a_jack_designer_solves_for_one_unknown_after_another(ask):
    page = ask("Will my jack, vise or press work")
    enter(page, screw="Tr20x4", load="5 kN", friction="0.15")
    page.locator("[data-field=handle_length] .aid").click()
    enter(page, until="handle_force", equals="100")
    headline(page).to_contain_text("102.8")  # 10.28 N·m over 100 N

    page.locator("#handle_length-message").get_by_role("link", name="Use 102.8").click()
    page.locator("[data-field=load] .aid").click()
    enter(page, until="handle_force", equals="200")
    headline(page).to_contain_text("10\u202f000")
    expect(page.locator("#id_load")).to_have_value("5 kN")
    enter(page, until="")
    headline(page).to_contain_text("10.28")


def test_any_result_becomes_the_headline_and_its_widget_has_just_its_fields(visit):
    page = visit("/lead-screw-torque/?screw=SFU1605&length=1000&support=fixed-simple&load=1kN")
    page.locator("[data-result=buckling_load] dt").click()
    expect(page.locator(".what")).to_contain_text("Buckling load")
    page.click("#embed summary")
    fields = page.frame_locator("#preview iframe").locator(".field:visible label")
    expect(fields).to_contain_text(["Screw", "Unsupported length", "End supports"])
    assert not any("load" in label for label in fields.all_inner_texts())


def test_solving_and_comparing_without_javascript(visit):
    page = visit("/power-screw/?screw=Tr20x4&load=5kN&friction=0.15", java_script_enabled=False)
    page.get_by_text("Solve or chart").click()
    page.select_option("#id_vary", "load")
    page.get_by_role("button", name="Calculate").first.click()
    expect(page.get_by_role("heading", name="What if the axial load changes")).to_be_visible()
    page.get_by_role("link", name="Compare").click()
    page.get_by_label("Try another screw").fill("Tr30x6")
    page.keyboard.press("Enter")
    expect(page.locator("table")).to_contain_text("B: Tr30x6")
