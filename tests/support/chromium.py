"""Finding a Chromium. Run as a module, it gets one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")


def find_chromium(playwright):
    on_path = next(filter(None, map(shutil.which, NAMES)), None)
    downloaded = playwright.chromium.executable_path
    return on_path or (downloaded if Path(downloaded).exists() else None)


def launch(playwright):
    flags = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
    return playwright.chromium.launch(executable_path=find_chromium(playwright), args=flags)


def _installers():
    if shutil.which("apt-get") and os.geteuid() == 0:
        yield [["apt-get", "update", "-qq"], ["apt-get", "install", "-y", "-qq", "chromium"]]
    yield [[sys.executable, "-m", "playwright", "install", "chromium"]]


def ensure_chromium():
    with sync_playwright() as playwright:
        for commands in _installers():
            if find_chromium(playwright):
                return
            for command in commands:
                subprocess.run(command, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})
        if not find_chromium(playwright):
            print("NO CHROMIUM COULD BE INSTALLED: the browser tests cannot run.", file=sys.stderr)


if __name__ == "__main__":
    ensure_chromium()
