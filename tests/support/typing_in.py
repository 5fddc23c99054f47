"""Filling a form in the browser as a person does."""

from playwright.sync_api import expect


def reveal(page, name):
    """The field's control, once its group has been opened."""
    control = page.locator(f"#id_{name}")
    control.wait_for(state="attached")  # all() does not wait for a page that is still arriving
    for group in page.locator(f"details:not([open]):has(#id_{name}) > summary").all():
        group.click()
    return control


def enter(page, **values):
    """Key by key, over whatever the field held."""
    for name, text in values.items():
        control = reveal(page, name)
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(text)
        else:
            control.select_text()
            control.press_sequentially(text, delay=10)


def unfold(page, title):
    """Opens the fold or the menu with this title, in `main`."""
    page.locator("main summary").filter(has_text=title).first.click()


def ask_for(page, words, **more):
    """Chooses in the Find menu, and in those under it, each once its fields have come."""
    page.select_option("#id_find", label=words)
    settled(page)
    for name, value in more.items():
        page.select_option(f"#id_{name}", value)
        settled(page)


def painted(page):
    """Once what has happened so far is on the screen, and its observers have been told."""
    page.evaluate("""() => new Promise((done) =>
        requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))""")


def held_in_fields(page):
    """The value of every control that has a parameter's name."""
    return page.eval_on_selector_all(
        ".control > [name]", "all => Object.fromEntries(all.map((c) => [c.name, c.value]))"
    )


def settled(page):
    """Once every part that is open has caught up with the fields."""
    expect(page.locator("[aria-busy]:not(details:not([open]) *)")).to_have_count(0)
