"""In Chromium: bytes on a first visit, keystroke to result, and movement in the form."""

from statistics import quantiles

from playwright.sync_api import sync_playwright

from calculators.common.declaration.registry import CALCULATORS
from tests.support.chromium import launch
from tests.support.server import serving
from tests.support.typing_in import reveal

WATCH = """() => {
  const fields = () => [...document.querySelectorAll(".field")].map((f) => f.offsetTop).join();
  const before = fields();
  Object.assign(window, { times: [], shifts: 0 });
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("calculated", () => requestAnimationFrame(() => setTimeout(() => {
    times.push(performance.now() - pressed);
    shifts += fields() !== before;
  })), true);
}"""
PAINTED = """async (count) => {
  do await new Promise((later) => setTimeout(later, 120));
  while (times.length <= count);
}"""


def first_visit(browser, url):
    """The page, and the kB of headers and bodies that it took with an empty cache."""
    page, requests = browser.new_context().new_page(), []
    page.on("requestfinished", lambda request: requests.append(request))
    page.goto(url, wait_until="networkidle")
    sizes = [request.sizes() for request in requests]
    return page, sum(s["responseBodySize"] + s["responseHeadersSize"] for s in sizes) / 1000


def run(report):
    with serving() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        for slug in CALCULATORS:
            report(
                f"{slug}: widget", first_visit(browser, f"{server.url}/embed/{slug}/")[1], 35, " kB"
            )
            page, size = first_visit(browser, f"{server.url}/{slug}/")
            report(f"{slug}: first visit", size, 80, " kB")
            first = page.locator("#id_load, #id_mass, #id_friction").first
            reveal(page, first.get_attribute("name")).click()
            page.evaluate(WATCH)
            page.keyboard.press("End")
            for count in range(60):
                page.keyboard.press("Backspace" if count % 2 else str(count // 2 % 9 + 1))
                page.evaluate(PAINTED, count)
            slowest = quantiles(page.evaluate("times"), n=20)[-1]
            report(f"{slug}: keystroke to paint, p95", slowest, 150, " ms")
            report(f"{slug}: updates that moved a field", page.evaluate("shifts"), 0, "")
            for context in browser.contexts:
                context.close()
