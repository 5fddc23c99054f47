"""The browser's clipboard, which outlives a test's own context."""

from tests.support.drivers import until

CLIPBOARD = ["clipboard-read", "clipboard-write"]


def copied_by(page, action):
    """What the action copies, however long it is held, and never what an earlier test left."""
    page.evaluate("navigator.clipboard.writeText('')")
    action()
    return until(lambda: page.evaluate("navigator.clipboard.readText()"))
