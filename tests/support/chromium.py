"""Finding and starting Chromium."""

import shutil
from pathlib import Path

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
LAPTOP, PHONE = {"width": 1280, "height": 800}, {"width": 375, "height": 667}
SMALL_LAPTOP = {"width": 1366, "height": 768}
WIDGET = {"width": 380, "height": 640}


def find_chromium(playwright):
    on_path = next(filter(None, map(shutil.which, NAMES)), None)
    downloaded = playwright.chromium.executable_path
    return on_path or (downloaded if Path(downloaded).exists() else None)


def launch(playwright):
    flags = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
    return playwright.chromium.launch(executable_path=find_chromium(playwright), args=flags)


def slow_down(page):
    """150 ms of latency, 1.6 Mbit/s down and 750 kbit/s up, and a processor four times slower."""
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    link = {"latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 93_750}
    session.send("Network.emulateNetworkConditions", link | {"offline": False})
    session.send("Emulation.setCPUThrottlingRate", {"rate": 4})


def watch_shifts(page):
    """`shifts` will name what moved in each layout shift, even in one that follows an input."""
    page.add_init_script("""
        window.shifts = [];
        const named = ({ node }) => node?.id || node?.className || node?.nodeName;
        new PerformanceObserver((list) => {
          for (const { sources } of list.getEntries()) shifts.push(sources.map(named).join());
        }).observe({ type: "layout-shift", buffered: true });
    """)
