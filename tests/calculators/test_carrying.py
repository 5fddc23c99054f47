"""Taking a design to another calculator says what changes."""

from urllib.parse import urlsplit

import pytest

from calculators.common.declaration.registry import CALCULATORS
from tests.support.site import EXAMPLE_IDS, EXAMPLES, api, api_at, is_green, page

JOB = "screw=Tr30x6&load=20kN&length=300mm&support=fixed-free"
JACK = f"/power-screw/?{JOB}&friction=0.12&collar_friction=0.1&collar_diameter=40mm&speed=10rpm"


def onward(address):
    links = (a["href"] for a in page(address).all("a", **{"class": "onward"}))
    return {urlsplit(link).path.strip("/"): link for link in links}


def said(link):
    notes = (text for text in api_at(link)["warnings"] if text.startswith("Carried"))
    return " ".join(notes).replace("\N{NO-BREAK SPACE}", " ")


def test_a_buckling_factor_that_doubles_is_announced_until_it_is_put_back():
    link = onward(JACK)["screw-jack"]
    assert "Buckling factor: 2 there, but 4 here." in page(link).text
    assert "Buckling factor" not in said(f"{link}&buckling_factor=2")


def test_a_converted_input_says_what_it_became():
    words = "“Efficiency” here was worked out from your collar friction and collar diameter."
    assert words in said(onward(JACK)["lead-screw-torque"])


def test_nobody_is_invited_to_drop_the_efficiency_that_holds_their_collar():
    link = onward(JACK)["lead-screw-torque"]
    assert "Drop it" not in page(link).text
    assert "Drop it" in page(link.partition("&carried=")[0]).text


def test_a_typed_value_that_changes_gives_both_figures():
    link = onward(f"/lead-screw-torque/?{JOB}&service_factor=1.5".replace("20kN", "2kN"))
    assert "Load: 2000 N there, but 3000 N here." in said(link["power-screw"])


def test_a_change_that_shows_only_once_the_page_is_filled_in_is_announced():
    link = onward("/lead-screw-torque/?screw=Tr20x4&load=2kN")["screw-selector"]
    filled = f"{link}&linear_speed=5mm/s&length=300mm&support=fixed-simple&family=trapezoidal"
    assert "0.1 – 0.25 there, but 0.1 – 0.16 here" in said(filled)  # any metal; oiled bronze


def test_the_selector_says_that_it_hands_over_its_choice_and_not_the_named_screw():
    job = "load=2kN&linear_speed=10mm/s&length=600mm&support=fixed-simple&screw=Tr8x2"
    assert "Tr8x2 there, but" in said(onward(f"/screw-selector/?{job}")["lead-screw-torque"])


def test_nothing_is_said_where_nothing_changes():
    links = onward(f"/lead-screw-torque/?{JOB}&friction=0.12&must_hold=no".replace("20kN", "2kN"))
    assert not said(links["power-screw"])


def hints(link):
    """The figures that a page shows in its empty fields."""
    fields = page(link).all("input")
    shown = {a["name"]: a.get("placeholder", "") for a in fields if not a.get("value", "x")}
    return {name: text for name, text in shown.items() if text[:1].isdigit()}


@pytest.mark.parametrize(("slug", "example"), EXAMPLES, ids=EXAMPLE_IDS)
def test_whatever_is_not_the_same_on_arrival_is_named(slug, example):
    start = CALCULATORS[slug].link(example.query)
    body, hinted, theirs = api_at(start), hints(start), CALCULATORS[slug].form
    if slug in ("screw-jack", "screw-mechanism"):
        hinted.pop("efficiency", None)  # of the whole machine, and so not the screw's
    for other, link in onward(start).items():
        arrival = api_at(link)
        if "errors" in arrival:
            continue
        typed = [
            name
            for name, given in body["inputs"].items()
            if name in example.query and name not in (*body["unused"], "solve_for", "family")
            if given["value"] != theirs.defaults().get(name)
            if given["value"] != arrival["inputs"].get(name, {}).get("value")
        ]
        there = hints(link)
        filled = [name for name in hinted if there.get(name, hinted[name]) != hinted[name]]
        forms, words = (theirs, CALCULATORS[other].form), said(link).lower()
        for name in (*typed, *filled):
            titles = [form.in_order()[name].title for form in forms if name in form.in_order()]
            assert any(title.lower() in words for title in titles), (other, name)


def test_a_stored_link_reads_as_it_did():
    carried = "lead-screw-torque:fail:motor_torque:service_factor"
    body = api("power-screw", screw="Tr20x4", load="5kN", friction="0.15", carried=carried)
    assert body["warnings"][0] == (
        "Carried from Lead screw torque, where it failed. Left behind: motor torque. "
        "Converted to suit the fields here: service factor."
    )
    assert body["permalink"].endswith(f"carried={carried}")


@pytest.mark.parametrize(
    "part", ["load~Call us", "load~nan", "load~1e999", "load~", "nut~gold", "screw~Call us", "x~1"]
)
def test_a_damaged_mark_puts_no_words_on_the_page(part):
    body = api("screw-jack", screw="Tr20x4", load="5kN", carried=f"power-screw:warn:::{part}")
    assert body["warnings"][0] == "Carried from Power screw, where it drew a caution."


def test_a_failure_that_was_left_behind_is_still_doubted_two_pages_on():
    job = "screw=Tr20x4&load=1kN&nut=bronze&nut_length=40mm&length=200mm&support=fixed-simple"
    too_weak = f"/power-screw/?{job}&speed=15rpm&required_safety_factor=50"
    assert api_at(too_weak)["verdict"]["status"] == "fail"
    second = onward(onward(too_weak)["lead-screw-torque"])["screw-jack"]
    assert is_green(api_at(second.partition("&carried=")[0]))
    assert api_at(second)["verdict"]["doubted"] == ["carried"]
    assert "from a page where it did not pass" in said(second)


def test_the_selector_s_assumption_that_nothing_need_hold_is_not_carried_as_an_answer():
    job = "/screw-selector/?load=6kN&linear_speed=120mm/s&length=150mm&support=fixed-free"
    assert not is_green(api_at(onward(f"{job}&family=ball")["lead-screw-torque"]))
    assert is_green(api_at(onward(f"{job}&family=ball&must_hold=no")["lead-screw-torque"]))
