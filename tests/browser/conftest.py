import os

import pytest
from playwright.sync_api import sync_playwright

from tests.support.chromium import find_chromium, launch


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        if not find_chromium(playwright):
            stop = pytest.fail if os.environ.get("CI") else pytest.skip
            stop("NO CHROMIUM: THE BROWSER TESTS DID NOT RUN")
        yield launch(playwright)


@pytest.fixture
def visit(browser, server):
    """Opens a path in a new browser context. A script error or a CSP refusal fails the test."""
    contexts, faults = [], []

    def open_page(path, **options):
        contexts.append(browser.new_context(base_url=server.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(10_000)
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "console",
            lambda line: (
                "violates" in line.text
                and "frame-anc" not in line.text
                and faults.append(line.text)
            ),
        )
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
