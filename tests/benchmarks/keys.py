"""In Chromium: from a key to the painted headline."""

from statistics import median, quantiles
from time import monotonic, sleep

from playwright.sync_api import sync_playwright

from calculators.common.declaration.registry import CALCULATORS
from tests.benchmarks.figures import Figure
from tests.support.chromium import LAPTOP, PHONE, launch, slow_down
from tests.support.server import serving
from tests.support.site import example_link
from tests.support.typing_in import reveal

# The clock runs from the key's own time stamp to the first task after the frame that shows it.
WATCH = """() => {
  window.times = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  const summary = document.getElementById("summary");
  const painted = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => times.push(performance.now() - pressed);
    port2.postMessage(0);
  };
  new MutationObserver((changes) => {
    const isNew = !summary.ariaBusy || changes.some(({ type }) => type === "childList");
    if (isNew) requestAnimationFrame(painted);
  }).observe(summary, { childList: true, attributeFilter: ["aria-busy"] });
}"""
KEYS = 20


def _ready_to_type(browser, url, size, is_slow=False):
    page = browser.new_context(viewport=size).new_page()
    page.goto(url)
    first = next(n for n in ("load", "mass", "lead") if page.locator(f"#id_{n}").count())
    reveal(page, first).click()
    page.keyboard.press("End")
    page.evaluate(WATCH)
    if is_slow:
        slow_down(page)
    return page


def _one_by_one(page, pause):
    """Each key ends a value not seen before. In the pause after it, the deferred work is done."""
    field, times = page.locator("input:focus"), []
    usual = float(field.input_value() or field.get_attribute("placeholder"))
    for count in range(KEYS):
        text = f"{usual * (0.8 + count / 50):.2f}"
        field.evaluate("(field, text) => field.value = text", text[:-1])
        page.wait_for_timeout(100 + count)  # at no one moment of a frame
        page.keyboard.press(text[-1])
        page.wait_for_timeout(pause)
        times.append(page.evaluate("times.splice(0)[0]") or pause)
    page.context.close()
    return times


def _burst(page):
    """The updates painted by the time of the last key, and how long the typing took."""
    start = monotonic()
    for count in range(KEYS):
        sleep(max(start + count * 0.1 - monotonic(), 0))
        page.keyboard.press("Backspace" if count % 4 > 1 else str(count // 4 + 1))
    found = page.evaluate("times.length"), monotonic() - start
    page.context.close()
    return found


def run():
    with serving() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        for slug in CALCULATORS:
            times = _one_by_one(
                _ready_to_type(browser, server.url + example_link(slug), LAPTOP), 400
            )
            limit = 45 if slug == "power-screw" else None
            yield Figure(f"{slug}: key to headline", median(times), " ms", limit)
            yield Figure(
                f"{slug}: its p95", quantiles(times, n=20, method="inclusive")[-1], " ms", 150
            )
        for device, size in (("laptop", LAPTOP), ("phone", PHONE)):
            where = (browser, server.url + example_link("power-screw"), size, True)
            times = _one_by_one(_ready_to_type(*where), 1500)
            yield Figure(f"slow {device}: key to headline", median(times), " ms", 280)
            updates, seconds = _burst(_ready_to_type(*where))
            name = f"slow {device}: updates in {KEYS} keys, 100 ms apart"
            yield Figure(name, updates, least=6, detail=f"typed in {seconds:.2f} s")
