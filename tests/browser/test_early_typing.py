"""On a slow link, the fields can be used before the script has come."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.support.typing_in import enter, settled

TORQUE = "/lead-screw-torque/"


@contextmanager
def without_its_script_yet(page, path):
    page.route("**/*.js", lambda route: None)
    page.goto(path, wait_until="commit")
    page.wait_for_selector("#announcement", state="attached")
    yield
    page.unroute("**/*.js")
    page.wait_for_load_state()
    settled(page)


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_a_problem_is_the_users_own(visit, prefix):
    page = visit("/healthz")
    with without_its_script_yet(page, f"{prefix}/power-screw/"):
        enter(page, screw="Tr20x4", load="5000", friction="0.15")
    expect(page.locator("#headline")).to_contain_text("10.28")


def test_a_value_typed_over_the_unknown_ends_the_solve(visit):
    page = visit("/healthz")
    solve = "/power-screw/?screw=Tr20x4&load=5kN&friction=0.15&vary=load&until=raise_torque"
    with without_its_script_yet(page, f"{solve}&equals=20Nm"):
        enter(page, load="2.5 kN")
    expect(page.locator("#id_load")).to_have_value("2.5 kN")
    expect(page.locator("#headline")).to_contain_text("5.14")  # half of 10.28


@pytest.mark.parametrize(
    ("typed", "shown", "torque"), [({}, "1", "2.842"), ({"load": "2"}, "2", "5.684")]
)
def test_a_unit_menu_converts_only_a_value_that_was_left_alone(visit, typed, shown, torque):
    page = visit("/healthz")
    with without_its_script_yet(page, TORQUE):
        page.select_option("[name=load_unit]", "kN")
        enter(page, **typed)
    expect(page.locator("#id_load")).to_have_value(shown)
    expect(page.locator("#headline")).to_contain_text(torque)
