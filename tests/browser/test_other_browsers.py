"""The main journeys in Firefox and WebKit. One test each, so that a browser starts once."""

import pytest

from tests.support.drivers import firefox, until, webkit

TORQUE = "/lead-screw-torque/?v=1&load=1000N&lead=5mm&efficiency=35%25"
HEADLINE, LOAD = "#headline", "#id_load"


def agree(browser, load, torque):
    browser.expect(HEADLINE, torque)
    until(lambda: browser.run("return document.readyState"), "complete")
    until(lambda: browser.read(LOAD, "value") == load and not browser.read("#summary[aria-busy]"))
    assert (browser.read(LOAD, "value"), browser.read(HEADLINE)[:6].strip()) == (load, torque)


def back_and_reload_keep_fields_and_result_together(browser, site, blog):
    browser.open(site + TORQUE)
    browser.type(LOAD, "200")
    browser.expect(HEADLINE, "0.4547")
    browser.click('.masthead a[href="/"]')
    browser.expect("h1", "Lead screw numbers")
    browser.send("Back")
    agree(browser, "200", "0.4547")
    browser.send("Refresh")
    agree(browser, "200", "0.4547")


def the_address_ends_on_the_last_of_many_inputs(browser, site, blog):
    browser.open(site + TORQUE)
    browser.run("""
        const form = document.getElementById("calculator");
        let load = 0;
        const type = () => {
          if (++load > 130) return;
          form.elements.load.value = load;
          form.elements.load.dispatchEvent(new Event("input", { bubbles: true }));
        };
        form.addEventListener("changed", type);
        type();
    """)
    until(lambda: browser.read(HEADLINE), "0.2956", seconds=90)
    until(lambda: browser.run("return location.search"), "load=130N", seconds=5)
    browser.expect("#copy [data-copy]", "load=130N", "dataset.copy")


def back_undoes_the_switch_of_units(browser, site, blog):
    browser.open(site + TORQUE)
    browser.click('[name="units"][value="inch"]')
    browser.expect(HEADLINE, "20.12")
    browser.run("history.back()")
    agree(browser, "1000", "2.274")


def a_name_an_error_the_units_and_the_working(browser, site, blog):
    browser.open(f"{site}/lead-angle/")
    browser.type("#id_screw", "T8")
    browser.expect("#screw-message", "Tr8x4")
    browser.type("#id_screw", "Tr8x2")
    browser.expect(HEADLINE, "5.197")
    browser.click('[name="units"][value="inch"]')
    browser.expect('[data-result="lead"]', "0.07874")
    browser.click("#working summary")
    browser.expect("#steps", "5.197")
    assert browser.read("#steps mfrac", "getBoundingClientRect().height") > 20


def a_sandboxed_widget_has_its_style_and_script(browser, site, blog):
    frame = f'<iframe sandbox="allow-scripts" src="{site}/embed/lead-angle/" width=380 height=600>'
    browser.open(blog(f"{frame}</iframe>"))
    browser.send("SwitchToFrame", id=0)
    browser.click("#id_screw")
    browser.type("#id_screw", "Tr8x2")
    browser.expect(HEADLINE, "5.197")
    assert browser.run("return getComputedStyle(document.querySelector('main')).padding") == "10px"


JOURNEYS = (
    back_and_reload_keep_fields_and_result_together,
    the_address_ends_on_the_last_of_many_inputs,
    back_undoes_the_switch_of_units,
    a_name_an_error_the_units_and_the_working,
    a_sandboxed_widget_has_its_style_and_script,
)


@pytest.mark.parametrize("start", [firefox, webkit])
def test_the_main_journeys(start, server, blog, subtests):
    with start() as browser:
        for journey in JOURNEYS:
            with subtests.test(journey.__name__):
                journey(browser, server.url, blog)
