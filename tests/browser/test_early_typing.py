"""On a slow link, the fields can be used before the script has come."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.support.typing_in import enter, settled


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


def test_a_unit_chosen_early_names_the_number(visit):
    page = visit("/healthz")
    with without_its_script_yet(page, "/lead-screw-torque/?load=2N&lead=5mm&efficiency=35"):
        page.select_option("[name=load_unit]", "kN")
    expect(page.locator("#id_load")).to_have_value("2")
    expect(page.locator("#headline")).to_contain_text("4.547")
