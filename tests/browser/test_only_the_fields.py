"""The answer follows from the fields alone, and only the user changes a field."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.chromium import PHONE
from tests.support.designs import MAKERS, Dice
from tests.support.site import SLUGS
from tests.support.typing_in import ask_for, enter, held_in_fields, reveal, settled, unfold

POWER, TORQUE = "/power-screw/", "/lead-screw-torque/"
JACK = f"{POWER}?v=1&screw=Tr20x4&load=5kN&friction=0.15"  # 10.28 N·m


def headline(page):
    return expect(page.locator("#headline"))


def changed_by(page, action):
    before = held_in_fields(page)
    action()
    settled(page)
    return {name: text for name, text in held_in_fields(page).items() if text != before[name]}


def test_a_stray_letter_in_the_name_changes_nothing_else(visit):
    page = visit(POWER)  # Shigley's example 8-1
    enter(page, screw="Sq32x4", starts="2", load="6400", friction="0.08")
    enter(page, collar_diameter="40", collar_friction="0.08")
    for key in ("End", "x", "Backspace"):
        page.press("#id_screw", key)
        settled(page)
    headline(page).to_contain_text("26.18")
    expect(page.locator("[data-result=self_locking]")).to_contain_text("No")


def test_no_service_factor_comes_from_the_example(visit):
    page = visit(TORQUE)
    enter(page, load="500", lead="8", efficiency="40%")
    headline(page).to_contain_text("1.592")  # 500 N × 8 mm / (2π × 0.4)


def test_no_starts_come_from_the_example(visit):
    page = visit("/lead-angle/")
    enter(page, pitch="4", major_diameter="20")
    expect(page.locator("#verdict")).to_contain_text("Choose the thread form")
    enter(page, thread="trapezoidal")
    headline(page).to_contain_text("4.046")  # atan(4 / 18π)


def test_a_fix_changes_what_it_says_and_back_undoes_it(visit):
    page = visit(POWER)
    page.get_by_role("link", name="Press", exact=True).click()
    enter(page, load="200")
    unfold(page, "Checks")
    settled(page)
    before, fix = held_in_fields(page), page.get_by_role("link", name="Tr65x10", exact=True).first
    assert changed_by(page, fix.click) == {"screw": "Tr65x10"}
    expect(page.locator("#verdict")).to_contain_text("Fail")  # its nut is still too short
    page.go_back()
    expect(page.locator("#id_screw")).to_have_value("Tr50x8")
    assert held_in_fields(page) == before
    whole = page.get_by_role("link", name="Tr65x10 with a nut length of 190 mm")
    assert changed_by(page, whole.click) == {"screw": "Tr65x10", "nut_length": "190"}
    expect(page.locator("#verdict")).to_contain_text("Pass")


def test_a_unit_menu_names_the_unit_of_the_number_typed(visit):
    page = visit(f"{TORQUE}?lead=8mm&efficiency=40")
    enter(page, load="5")
    choose = page.locator("[name=load_unit]").select_option
    assert changed_by(page, lambda: choose("kgf")) == {"load_unit": "kgf"}
    headline(page).to_contain_text("0.1561")  # 49.03 N × 8 mm / (2π × 0.4)


def test_solving_for_the_load_fills_no_field(visit):
    page = visit(f"{JACK}&handle_length=200mm")
    assert changed_by(page, lambda: ask_for(page, "The load from a pull or torque")) == {
        "find": "load_from_effort"
    }
    enter(page, handle_force="102.84")
    headline(page).to_contain_text("10\u202f000")  # twice 10.28 N·m


def test_a_solved_value_is_a_result(visit):
    page = visit(f"{JACK}&vary=handle_length&until=handle_force")
    assert changed_by(page, lambda: enter(page, equals="100")) == {"equals": "100"}
    headline(page).to_contain_text("102.8")
    assert held_in_fields(visit(page.url)) == held_in_fields(page)


def test_a_jacks_screw_and_nut_stay(visit):
    page = visit("/screw-jack/")
    enter(page, screw="Tr30x6", load="20 kN", nut="bronze")
    typed = {"efficiency": "24", "input_speed": "600"}
    assert changed_by(page, lambda: enter(page, **typed)) == typed


def test_back_after_a_jump_on_a_phone_keeps_the_edits(visit):
    page = visit(JACK, viewport=PHONE)
    page.locator(".jumps").get_by_role("link", name="Inputs").click()
    enter(page, load="10")
    settled(page)
    page.go_back()
    expect(page).to_have_url(re.compile("load=10kN&friction=0.15$"))
    page.reload()
    expect(page.locator("#id_load")).to_have_value("10")
    headline(page).to_contain_text("20.57")


@pytest.mark.parametrize("click", ["text=Inch", "text=Clear all"])
def test_back_undoes_the_switch_and_clear(visit, click):
    page = visit(POWER)
    enter(page, screw="Tr20x4", load="0,5 tf", friction="0.15")
    settled(page)
    before, answer = held_in_fields(page), page.inner_text("#headline")
    page.click(click)
    expect(page.locator("#id_load")).not_to_have_value("0,5 tf")
    page.go_back()
    headline(page).to_have_text(answer)
    assert held_in_fields(page) == before


@pytest.mark.parametrize("prefix", ["", "/embed"])
@pytest.mark.parametrize(
    ("name", "left", "screw", "torque"),
    [("efficiency", "35", "SFU1605", "0.4681"), ("root_diameter", "10", "SFU1605", "0.4681")],
)
def test_a_value_that_sits_ill_stays_and_is_doubted(visit, prefix, name, left, screw, torque):
    page = visit(f"{prefix}{TORQUE}?screw=Tr14x3&load=500N&must_hold=no&{name}={left}")
    assert changed_by(page, lambda: enter(page, screw=screw)) == {"screw": screw}
    expect(page.locator("#caveats .doubt")).to_be_visible()
    drop = page.locator("#caveats").get_by_role("link", name="Drop it")
    assert changed_by(page, drop.click) == {name: ""}
    headline(page).to_contain_text(torque)  # 500 N × 5 mm / (2π × 0.85)
    expect(page.locator("#caveats .doubt")).to_have_count(0)


def _random_edit(page, slug, dice):
    """Makes one, and gives the control that it was to."""
    designs = [MAKERS[slug](dice) for _ in range(2)]
    name, text = dice.choice([*designs[0].items(), *list(designs[1].items())[:3]])
    if page.locator(f"[data-field={name}][hidden]").count():
        return None
    control, roll = reveal(page, name), dice.random()
    menu = page.locator(f"[name={name}_unit]")
    if control.evaluate("control => control.tagName") == "SELECT":
        control.select_option(text)
    elif roll < 0.15 and menu.count():
        menu.select_option(index=dice.randrange(menu.locator("option").count()))
        return f"{name}_unit"
    else:
        control.fill("" if roll < 0.25 else f"{text}?" if roll < 0.3 else text)
    return name


@pytest.mark.parametrize("slug", SLUGS)
def test_on_a_random_walk_no_other_field_changes_and_the_address_reopens(visit, slug):
    dice = Dice(slug)
    page, twin = visit(f"/{slug}/"), visit("/healthz")
    page.get_by_role("link", name="Use these inputs").click()
    expect(page.locator("#example")).to_have_count(0)
    page.wait_for_load_state()
    for _ in range(14):
        before, edited = held_in_fields(page), _random_edit(page, slug, dice)
        expect(page.locator("[aria-busy]:not(#steps)")).to_have_count(0)
        after = held_in_fields(page)
        assert {name for name in after if after[name] != before[name]} <= {edited}
        twin.goto(page.url)
        for name, text in held_in_fields(twin).items():
            # A field with % printed beside it reopens without a second one.
            assert after.pop(name) in (text, f"{text}%"), page.url
        assert not after
        for region in ("#summary", "#caveats", "#results", "#checks", "#figures"):
            assert twin.text_content(region).split() == page.text_content(region).split(), page.url
