"""Typing one's own problem into a page that opens empty."""

import re
from itertools import permutations

import pytest
from playwright.sync_api import expect

from calculators.common.declaration.registry import CALCULATORS
from tests.support.site import SLUGS, example_link
from tests.support.typing_in import enter, held_in_fields, reveal, settled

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
    ("screw-jack", {"lead": "6", "load": "30 kN", "gear_ratio": "6", "efficiency": "24"}, "19.89"),
    ("screw-mechanism", {"mechanism": "turnbuckle", **JACK, "load": "5 kN"}, "20.57"),
    (
        "axis-accuracy",
        {"screw": "SFU1605", "grade": "C7", "travel": "600", "load": "0", "backlash": "0.03"},
        "130.0",
    ),
]


def headline(page):
    return expect(page.locator("#headline"))


@pytest.mark.parametrize(
    ("path", "values", "answer"),
    [(path, dict(o), answer) for path, v, answer in PROBLEMS for o in permutations(v.items())],
)
def test_the_answer_is_the_users_own_in_any_order(visit, path, values, answer):
    page = visit(path)
    enter(page, **values)
    headline(page).to_contain_text(answer)


@pytest.mark.parametrize("prefix", ["", "/embed"])
@pytest.mark.parametrize("slug", SLUGS)
def test_a_page_opens_empty_beside_its_example(visit, prefix, slug):
    page = visit(f"{prefix}/{slug}/")
    assert not any(page.eval_on_selector_all(".control > input", "all => all.map((c) => c.value)"))
    expect(page.locator("#summary")).to_contain_text("Example")
    answer = page.inner_text("#headline")

    first = page.locator(".text:visible input").first
    first.press("5")
    expect(page.locator("#example")).to_have_count(0)
    expect(page.locator("#summary")).not_to_contain_text("Example")
    expect(page.locator("[aria-invalid], [data-status=error], .errors")).to_have_count(0)

    first.press("Backspace")
    page.get_by_role("link", name="Use these inputs").click()
    expect(page).to_have_url(re.compile("v=1"))
    headline(page).to_have_text(answer)
    expect(page.locator("#example")).to_have_count(0)
    link = f"{prefix}{example_link(slug)}&find={CALCULATORS[slug].asks[0].key}"
    assert held_in_fields(page) == held_in_fields(visit(link))


def test_a_hint_does_not_look_like_a_value_in_use(visit):
    page = visit(TORQUE)
    looks = "c => ['color', 'fontStyle'].map((name) => getComputedStyle(c, '::placeholder')[name])"
    hint, in_use = (page.locator(f"#id_{n}").evaluate(looks) for n in ("screw", "starts"))
    assert all(one != other for one, other in zip(hint, in_use, strict=True))


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(("slug", "values", "answer"), LONGER_PROBLEMS)
def test_a_jack_mechanism_or_budget_is_the_users_own(visit, slug, values, answer, step):
    page = visit(f"/{slug}/")
    enter(page, **dict(list(values.items())[::step]))
    headline(page).to_contain_text(answer)


def test_a_mechanism_swaps_its_fields_and_keeps_what_was_typed(visit):
    page = visit("/screw-mechanism/?mechanism=scissor&screw=Tr20x4&load=5kN&link_angle=30")
    enter(page, mechanism="differential")
    expect(page.locator("#id_second_pitch")).to_be_visible()
    expect(page.locator("#id_link_angle")).to_be_hidden()
    page.reload()
    enter(page, mechanism="scissor")
    expect(page.locator("#id_link_angle")).to_have_value("30")
    expect(page.locator("#id_second_pitch")).to_be_hidden()


@pytest.mark.parametrize("scripts", [True, False])
def test_the_other_calculators_are_under_one_menu(visit, scripts):
    page = visit(POWER, viewport=PHONE, java_script_enabled=scripts)
    page.locator(".masthead summary").click()
    page.locator(".masthead").get_by_role("link", name="Axis accuracy").click()
    expect(page.locator("h1")).to_contain_text("Axis accuracy")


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
    assert page.evaluate("document.documentElement.scrollHeight") < 4500
    for link, target in (("Checks", "#checks"), ("Results", "#results"), ("Inputs", "#id_find")):
        page.locator(".jumps").get_by_role("link", name=link).click()
        expect(page.locator(target)).to_be_in_viewport()


def test_the_field_in_use_stays_put_on_a_phone(visit):
    page = visit(POWER, viewport=PHONE)
    before = page.locator("#id_screw").bounding_box()["y"]
    enter(page, screw="Tr20x4")
    settled(page)
    assert page.locator("#id_screw").bounding_box()["y"] == pytest.approx(before, abs=2)


def test_a_ball_screw_has_no_sliding_nut(visit):
    page = visit(f"{TORQUE}?screw=Tr16x4&load=500N")
    nut = reveal(page, "nut")
    expect(nut).to_be_visible()
    enter(page, screw="SFU1605")
    expect(nut).to_be_hidden()
