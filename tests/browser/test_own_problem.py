"""Typing one's own problem over the example that a page opens on."""

import re
from itertools import permutations

import pytest
from playwright.sync_api import expect

from tests.support.site import SLUGS
from tests.support.typing_in import enter, reveal, settled

POWER, TORQUE = "/power-screw/", "/lead-screw-torque/"
PHONE = {"width": 375, "height": 740}
JACK = {"screw": "Tr20x4", "load": "5000", "friction": "0.15"}
# Each worked by hand: F·d₂/2·tan(λ + φ), or F·L/(2π·η) at the cautious end of the range.
PROBLEMS = [
    (POWER, JACK, "10.28"),
    (f"/embed{POWER}", JACK, "10.28"),
    (TORQUE, {"screw": "SFU1605", "load": "500"}, "0.4681"),
    (TORQUE, {"screw": "T8x8", "load": "5 kg"}, "0.1180"),
]
# F·L/(2π·i·η); twice a thread's torque; 50 µm in 300 mm, with 30 µm of backlash.
LONGER_PROBLEMS = [
    ("screw-jack", {"lead": "6", "load": "30", "gear_ratio": "6", "efficiency": "24"}, "19.89"),
    ("screw-mechanism", {"mechanism": "turnbuckle", **JACK, "load": "5 kN"}, "20.57"),
    (
        "axis-accuracy",
        {"screw": "SFU1605", "grade": "C7", "travel": "600", "load": "0", "backlash": "0.03"},
        "130.0",
    ),
]


def headline(page):
    return expect(page.locator("#headline"))


def inputs_in_link(page):
    return set(re.findall(r"[?&](\w+)=", page.url)) - {"v"}


@pytest.mark.parametrize(
    ("path", "values", "answer"),
    [(path, dict(o), answer) for path, v, answer in PROBLEMS for o in permutations(v.items())],
)
def test_the_answer_is_the_users_own_in_any_order(visit, path, values, answer):
    page = visit(path)
    enter(page, **values)
    headline(page).to_contain_text(answer)
    expect(page.locator("#leftovers")).to_have_count(0)


@pytest.mark.parametrize("order", [*permutations({"screw": "T8x8", "mass": "3"}.items())])
def test_an_axis_answers_from_a_screw_and_a_mass(visit, order):
    page = visit("/linear-axis/")
    enter(page, **dict(order))
    expect(page).to_have_url(re.compile("screw=Tr?8x8.*mass=3kg"))
    headline(page).to_contain_text("N·m")
    expect(page.locator("#leftovers")).to_contain_text("Incline")
    expect(page.locator("#results")).to_contain_text("No, it falls")
    assert not inputs_in_link(page) & {"motor_curve", "process_force", "guide_drag", "length"}


@pytest.mark.parametrize("slip", ["40x", ""])
def test_a_slip_in_typing_does_not_make_a_vertical_axis_level(visit, slip):
    page = visit("/linear-axis/")
    enter(page, screw="SFU1204", mass="8", linear_speed="40")
    for text in (slip, "40"):
        settled(page)
        page.fill("#id_linear_speed", text)
    settled(page)
    expect(page.locator("#id_incline")).to_have_value("90")
    expect(page.locator("#verdict")).to_contain_text("FALLS")


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(("slug", "values", "answer"), LONGER_PROBLEMS)
def test_a_jack_mechanism_or_budget_is_the_users_own(visit, slug, values, answer, step):
    page = visit(f"/{slug}/")
    enter(page, **dict(list(values.items())[::step]))
    headline(page).to_contain_text(answer)


def test_an_examples_speed_gives_way_to_the_users_other_speed(visit):
    page = visit("/screw-jack/")
    enter(page, input_speed="600")
    expect(page.locator("#id_linear_speed")).to_have_value("")
    expect(page.locator("#id_linear_speed")).to_have_attribute("placeholder", re.compile("^2.5"))


@pytest.mark.parametrize(
    ("slug", "typed", "kept"),
    [
        ("axis-accuracy", {"screw": "SFU1605"}, "Accuracy grade"),
        ("screw-mechanism", {"screw": "Tr12x3"}, "Must hold"),
        ("screw-selector", {"load": "3 kN"}, "Must hold"),
    ],
)
def test_a_value_whose_loss_would_flatter_the_answer_stays_and_is_named(visit, slug, typed, kept):
    page = visit(f"/{slug}/")
    enter(page, **typed)
    settled(page)
    expect(page.get_by_role("link", name="Undo")).to_be_visible()
    expect(page.locator("#leftovers")).to_contain_text(kept)


def test_a_mechanism_swaps_its_fields_and_keeps_what_was_typed(visit):
    page = visit("/screw-mechanism/?mechanism=scissor&screw=Tr20x4&load=5kN&link_angle=30")
    enter(page, mechanism="differential")
    expect(page.locator("#id_second_pitch")).to_be_visible()
    expect(page.locator("#id_link_angle")).to_be_hidden()
    enter(page, mechanism="scissor")
    expect(page.locator("#id_link_angle")).to_have_value("30")
    expect(page.locator("#id_second_pitch")).to_be_hidden()


@pytest.mark.parametrize("scripts", [True, False])
def test_the_menu_opens_by_question_on_a_phone(visit, scripts):
    page = visit(POWER, viewport=PHONE, java_script_enabled=scripts)
    page.get_by_role("button", name="Will it move?").click()
    page.locator(".masthead").get_by_role("link", name="Axis accuracy").click()
    expect(page.locator("h1")).to_contain_text("Axis accuracy")


def test_a_diameter_begins_a_problem_as_a_name_does(visit):
    page = visit(POWER)  # Shigley's example 8-1, without its collar
    enter(page, load="6.4 kN", friction="0.08", thread="square", pitch="4", starts="2")
    enter(page, major_diameter="32")
    headline(page).to_contain_text("15.94")


def test_a_value_typed_as_the_example_has_it_is_kept(visit):
    page = visit(POWER)
    enter(page, collar_diameter="60", collar_friction="0.10", **JACK)
    headline(page).to_contain_text("25.28")


def test_what_the_headline_still_needs_is_named_and_can_be_cleared(visit):
    page = visit(POWER)
    enter(page, screw="Tr20x4")
    expect(page.locator("#leftovers")).to_contain_text("Axial load")
    expect(page.locator("[data-field=load]")).to_have_attribute("data-origin", "example")
    expect(visit(page.url).locator("#leftovers")).to_contain_text("Axial load")
    page.get_by_role("link", name="Clear it").click()
    expect(page.locator("#id_load")).to_have_value("")
    expect(page.locator("#leftovers")).to_have_count(0)


def test_an_edit_short_of_a_new_screw_names_all_that_remains(visit):
    page = visit(POWER)
    enter(page, load="5000")
    expect(page.locator("#leftovers")).to_contain_text("Collar diameter")
    page.get_by_role("link", name="Keep them").click()
    expect(page.locator("#leftovers")).to_have_count(0)
    enter(page, screw="Tr20x4", friction="0.15")
    headline(page).to_contain_text("25.28")


def test_one_click_undoes_the_clearing(visit):
    page = visit(POWER)
    enter(page, **JACK)
    headline(page).to_contain_text("10.28")
    page.get_by_role("link", name="Undo").click()
    headline(page).to_contain_text("25.28")
    expect(page.locator("#leftovers")).to_contain_text("Collar diameter")


def test_undo_keeps_what_was_typed_a_moment_before(visit):
    page, held = visit(POWER), []
    enter(page, screw="Tr20x4", friction="0.15")
    headline(page).to_contain_text("20.57")
    page.route(re.compile("load=5000&.*touched"), lambda route: held.append(route))
    with page.expect_request(re.compile("load=5000&")):
        page.fill("#id_load", "5000")
    page.get_by_role("link", name="Undo").click()
    held[0].continue_()
    headline(page).to_contain_text("25.28")


def test_a_reload_midway_does_not_turn_the_example_into_a_design(visit):
    page = visit(POWER)
    page.click("#id_load")
    page.keyboard.type("5000")  # over the example's value
    headline(page).to_contain_text("32.68")
    page.reload()
    enter(page, screw="Tr20x4", friction="0.15")
    headline(page).to_contain_text("10.28")


DESIGN = "?v=1&screw=Tr40x7&load=10000N&friction=0.12&collar_diameter=60mm&collar_friction=0.10"


def test_nothing_is_cleared_from_a_permalink(visit):
    page = visit(POWER + DESIGN)
    enter(page, **JACK)
    headline(page).to_contain_text("25.28")


def test_a_widgets_reader_sees_changes_and_drops_the_authors_inputs(visit):
    page = visit(f"/embed{POWER}{DESIGN}")
    enter(page, **JACK)
    headline(page).to_contain_text("25.28")
    expect(page.locator("#more summary")).to_contain_text("Collar diameter: 60 mm")
    enter(page, collar_diameter="30")
    headline(page).to_contain_text("17.78")
    for name in ("collar diameter", "collar friction"):
        page.get_by_role("button", name=f"Drop {name}").click()
    headline(page).to_contain_text("10.28")


@pytest.mark.parametrize("slug", SLUGS)
def test_a_page_opens_short_with_its_checks_and_results_a_tap_away(visit, slug):
    page = visit(f"/{slug}/", viewport=PHONE)
    assert page.locator(".field:visible").count() <= 12
    assert page.evaluate("document.documentElement.scrollHeight") < 8500
    for link, target in (("Checks", "#checks"), ("Results", "#figures"), ("Inputs", "#id_screw")):
        page.locator(".jumps").get_by_role("link", name=link).click()
        expect(page.locator(target)).to_be_in_viewport()


def test_the_field_in_use_stays_put_on_a_phone(visit):
    page = visit(POWER, viewport=PHONE)
    before = page.locator("#id_screw").bounding_box()["y"]
    enter(page, screw="Tr20x4")
    expect(page.locator("#leftovers")).to_be_visible()
    assert page.locator("#id_screw").bounding_box()["y"] == pytest.approx(before, abs=2)


def test_a_ball_screw_has_no_sliding_nut(visit):
    page = visit(f"{TORQUE}?screw=Tr16x4&load=500N")
    nut = reveal(page, "nut")
    expect(nut).to_be_visible()
    enter(page, screw="SFU1605")
    expect(nut).to_be_hidden()
