"""The catalogued screws to try in place of one that falls short."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import inf, log

from core.parts.ball_nut import RATINGS
from core.sheet import Sheet
from core.sheet.fixes import Swap
from core.threads import forms
from core.threads.catalogue import CATALOGUE
from core.threads.forms import ThreadForm
from core.threads.screw import DIMENSIONS, Screw, ScrewInputs
from core.threads.sizes import Size, Standing
from core.units import INCH

# A screw within reason is this much larger at most, or this much smaller.
LARGER, SMALLER = 3.0, 0.5
LARGEST_ROOT_SHARE = 0.95  # of the next diameter out


def offer_other_screws(sheet: Sheet, inputs: ScrewInputs, screw: Screw) -> None:
    """A named screw's dimensions cannot be changed one by one: it is swapped for another."""
    if screw.size:
        sheet.fixed = DIMENSIONS
    elif outer := inputs.pitch_diameter or inputs.major_diameter:
        sheet.ceilings["root_diameter"] = LARGEST_ROOT_SHARE * outer
    if screw.major_diameter and screw.lead and (screw.form or screw.ball):
        sheet.other_sizes = partial(_swaps, screw, tuple(sheet.given))


def _swaps(screw: Screw, given: tuple[str, ...], any_size: bool) -> Iterator[Swap]:
    its_own = RATINGS if screw.ball else ("nut_rating",)
    clears = tuple(name for name in given if name in (*DIMENSIONS, *its_own))
    caveat = ""
    if not set(given).isdisjoint(its_own):
        caveat = f" (with its own {'ratings' if screw.ball else 'nut'})"
    form = screw.form
    is_inch = screw.size is not None and screw.size.unit is INCH
    if form is forms.ANSI_BUTTRESS or (form is forms.SQUARE and is_inch):  # we list none of these
        form = forms.ACME if is_inch else forms.TRAPEZOIDAL
    left_hand = bool(screw.size and screw.size.left_hand)
    for size in _nearest_first(form, screw.major_diameter, screw.lead, inf if any_size else LARGER):
        name = replace(size, left_hand=True).name if left_hand else size.name
        if not (screw.size and size.name == screw.size.name):
            yield Swap("screw", name, name + caveat, clears)
        elif overridden := tuple(each for each in clears if each in DIMENSIONS):
            yield Swap("screw", name, name, overridden)


def _nearest_first(
    form: ThreadForm | None, diameter: float, lead: float, most: float
) -> list[Size]:
    """Common sizes from its own diameter up, its own rarer pitches, then smaller sizes."""

    def growth(size: Size) -> float:
        return round(size.unit.to_si(size.diameter) / diameter, 6)

    def remoteness(size: Size) -> tuple[bool, bool, float, float]:
        is_rare, change = size.standing is Standing.STANDARD, size.unit.to_si(size.lead) / lead
        return growth(size) < 1, is_rare, abs(log(growth(size))), abs(log(change))

    sizes = [
        size
        for size in CATALOGUE
        if size.form is form and SMALLER <= growth(size) <= most
        if size.standing is not Standing.STANDARD or growth(size) == 1
    ]
    return sorted(sizes, key=remoteness)
