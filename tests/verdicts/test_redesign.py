"""A failing press is brought to green by clicks alone, and still does its job."""

from itertools import product

import pytest

from tests.support.designs import query_of
from tests.support.site import api, api_at, is_green, page

DRIVES = {
    "by hand": {"handle_length": "400mm", "collar": "hard-steel-bronze", "collar_diameter": "30mm"},
    "by a wheel": {"handle_length": "250mm", "hands": "2", "use": "occasional"},
    "slowly": {"speed": "15rpm", "collar": "thrust-bearing", "collar_diameter": "50mm"},
    "by a motor": {"linear_speed": "2mm/s", "motor_torque": "60Nm"},
}
LOADS = (45, 55, 70, 90, 120, 160, 200)
PRESSES = {
    f"{load} kN {how}": {
        "screw": "Tr24x5", "load": f"{load}kN", "nut": "bronze", "lubrication": "oiled",
        "nut_length": "25mm", "length": "500mm", "support": "fixed-simple", "must_hold": "yes",
    } | drive
    for load, (how, drive) in product(LOADS, DRIVES.items())
}  # fmt: skip


@pytest.mark.parametrize("name", PRESSES)
def test_the_first_fix_on_the_page_makes_a_press_green(name):
    press = PRESSES[name]
    assert api("power-screw", **press)["verdict"]["status"] == "fail"
    link = page("/power-screw/", **press).all("a", **{"class": "fix"})[0]["href"]
    assert is_green(api_at(f"/power-screw/{link}"))
    job = ("load", "length", "support", "speed", "linear_speed", "use", "must_hold")
    assert [query_of(link).get(each) for each in job] == [press.get(each) for each in job]


def test_the_json_has_it_ahead_of_the_screws_that_mend_one_check():
    body = api("power-screw", **PRESSES["120 kN slowly"])
    assert body["redesign"]["inputs"] == ["screw", "nut_length"]
    assert (
        body["checks"]["body_stress"]["alternatives"][0]["permalink"]
        == body["redesign"]["permalink"]
    )


def test_a_sound_design_is_offered_none():
    assert "redesign" not in api("power-screw")


def test_a_screw_is_not_offered_in_place_of_itself_without_its_rating():
    press = PRESSES["45 kN slowly"] | {"load": "8kN", "nut_length": "50mm", "nut_rating": "2kN"}
    offers = api("power-screw", **press)["checks"]["nut_pressure"]["alternatives"]
    assert offers
    assert "Tr24x5" not in [offer["screw"] for offer in offers]


def test_no_redesign_is_offered_that_would_only_leave_the_fault_unjudged():
    job = {
        "screw": "Tr12x3", "solve_for": "load", "torque": "0.56Nm", "speed": "535rpm",
        "collar": "hard-steel-bronze", "collar_diameter": "18mm", "nut_length": "19mm",
        "length": "110mm", "support": "simple-simple", "must_hold": "no",
    }  # fmt: skip
    pressure = (body := api("power-screw", **job))["checks"]["nut_pressure"]
    assert (pressure["status"], pressure["needs"][0]) == ("warn", "nut")
    # A longer lead lifts less, and whether that will do depends on the nut.
    steeper = api("power-screw", **job | {"screw": "Tr12x8(P2)"})
    assert steeper["checks"]["nut_pressure"]["status"] == "not_checked"
    assert "redesign" not in body


def test_a_vise_is_not_redesigned_into_one_that_needs_a_brake():
    vise = {
        "screw": "Tr20x4", "solve_for": "load", "handle_force": "150N", "hands": "2",
        "handle_length": "150mm", "length": "200mm", "support": "fixed-free", "nut": "bronze",
        "lubrication": "greased", "nut_length": "40mm", "use": "occasional",
    }  # fmt: skip
    after = api_at(api("power-screw", **vise)["redesign"]["permalink"])
    assert is_green(after)
    assert after["results"]["self_locking"]["value"]
