from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.chromium import find_chromium, launch
from tests.support.installing import do_without

# Long enough for a starved machine. Speed is the benchmarks' business.
PATIENCE_MS = 20_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        if not find_chromium(playwright):
            do_without("Chromium")
        yield launch(playwright)


@pytest.fixture
def visit(browser, server):
    """Opens a path in a new browser context. A script error or a CSP refusal fails the test."""
    contexts, faults = [], []

    def open_page(path, **options):
        contexts.append(browser.new_context(base_url=server.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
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


@pytest.fixture
def blog(tmp_path):
    """Publishes some HTML on another loopback port, and gives its address."""
    host = ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)
    )
    Thread(target=host.serve_forever, args=(0.01,)).start()

    def publish(html):
        (tmp_path / "index.html").write_text(f"<!doctype html>{html}", encoding="utf-8")
        return f"http://localhost:{host.server_port}/"

    yield publish
    host.shutdown()
    host.server_close()
