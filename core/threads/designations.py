"""From what is printed on a listing or a drawing to one size, or else to the candidates."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from core.errors import Refusal
from core.threads import forms
from core.threads.catalogue import CATALOGUE, catalogued, sizes_of
from core.threads.clues import Clues, Measure, clues_in, tidied
from core.threads.forms import ThreadForm
from core.threads.sizes import BallNut, Size, Standing
from core.units import INCH, MM, Unit
from core.writing.digits import typeable
from core.writing.text import Text

# The coarsest standard thread is Tr22x8. Anything coarser names a lead, not a pitch.
COARSEST_PITCH_RATIO = 0.37
MOST_CANDIDATES = 6
MOST_STARTS_SOLD = 8
# Up to this diameter in mm, one pitch is sold with several leads, so it does not settle the size.
SMALL_SCREW = 12

_BY_NAME = {size.name: size for size in CATALOGUE}
_BALL = re.compile(
    r"(?<![a-z\d.])(?P<series>[sd]f[a-z]{1,3}|rm)?[ -]?r?0?(?P<diameter>[1-9]\d|08)[ x-]?"
    r"(?P<lead>\d\d|(?<=[ x-])\d)(?:(?:-t?|t)(?P<circuits>\d(?:\.\d)?))?(?![\d.])"
)


@lru_cache(maxsize=1024)
def read_designation(name: str) -> Size:
    """The size that `name` stands for. Raises `Refusal`, with candidates if it has any."""
    if size := _BY_NAME.get(name) or _ball_screw(tidied(name)):
        return size
    try:
        clues = clues_in(name)
        if not clues.numbers:
            raise Refusal("Add the size, as in Tr8x8, 1/2-10 Acme or M8.")
        size = _inch_size(clues) if _is_inch(clues) else _metric_size(clues)
    except Refusal as refusal:
        raise Refusal(refusal.message, refusal.candidates or _completions(name)) from None
    return replace(size, left_hand=clues.left_hand)


def too_coarse(form: ThreadForm, diameter: float, pitch: float) -> bool:
    """Deeper than any standard thread. Stub Acme is shallow, and so may be coarser."""
    return min(pitch, 2 * form.contact_depth(pitch)) > COARSEST_PITCH_RATIO * diameter


def _bare(name: str) -> str:
    return re.sub(r"^tr?|\s", "", tidied(name))


_BARE_NAMES = [(_bare(size.name), size) for size in CATALOGUE]


def _completions(name: str) -> list[str]:
    typed = _bare(name)
    found = [size for bare, size in _BARE_NAMES if bare.startswith(typed)]
    found.sort(key=lambda size: size.standing)
    return [size.name for size in found[:MOST_CANDIDATES]]


def _undecided(question: str | Text, sizes: Iterable[Size]) -> Refusal:
    names = dict.fromkeys(
        catalogued(size).name for size in sizes if _has_a_core(size) and _is_nameable(size)
    )
    return Refusal(question, list(names)[:MOST_CANDIDATES])


def _is_nameable(size: Size) -> bool:
    """Past these bounds, the numbers in a name could no longer be told from a length."""
    if size.unit is INCH:
        return size.diameter < 10 and 1e-3 < size.pitch < 1 and size.starts <= 100
    return (
        size.diameter <= 2000
        and size.pitch > 0.01
        and size.starts <= 100
        and size.lead <= _longest_lead(size.form, size.diameter)
    )


def _longest_lead(form: ThreadForm | None, diameter: float) -> float:
    return diameter / 2 if form is forms.METRIC else min(4.5 * diameter, max(60, 2 * diameter))


def _has_a_core(size: Size) -> bool:
    pitch, diameter = size.unit.to_si(size.pitch), size.unit.to_si(size.diameter)
    return size.form is None or size.form.root_drop(pitch) < diameter


def _ball_screw(text: str) -> Size | None:
    matches = [
        m
        for m in _BALL.finditer(text)
        if m["series"] or not text[m.end() :].lstrip().startswith("mm")
    ]
    found = max(matches, key=lambda match: bool(match["series"]), default=None)
    if not found:
        return None
    bare = found.start() == 0 and re.fullmatch(r"\d{4}(-\d)?", text)
    named = found["series"] or "ball" in text
    diameter, lead = int(found["diameter"]), int(found["lead"])
    listed = next((size for size in sizes_of(None, diameter) if size.lead == lead), None)
    if not lead or not (named or (bare and listed)):
        return None
    series = "SFU" if found["series"] in (None, "rm") else found["series"].upper()
    circuits = float(found["circuits"] or 0) or None
    left_hand = bool(re.search(r"\b(lh|left)", text))
    if listed is None or listed.ball is None:
        return Size(None, MM, diameter, lead, ball=BallNut(series), left_hand=left_hand)
    if series == "SFU" and circuits in (None, listed.ball.circuits):
        return replace(listed, left_hand=left_hand)
    # Another nut on the same screw: the ratings are not this one's.
    nut = BallNut(series, circuits, listed.ball.ball_diameter)
    return replace(listed, standing=Standing.UNLISTED, ball=nut, left_hand=left_hand)


def _is_inch(clues: Clues) -> bool:
    diameter = clues.numbers[0]
    if clues.prefixed or "trapezoidal" in clues.families or diameter.unit == "mm":
        return False
    stated = diameter.unit == "in" or diameter.fractional or clues.tpi is not None
    return stated or bool(clues.families & {"stub", "unc", "unified"}) or diameter.number <= 6


def _in_unit(measure: Measure | None, unit: Unit) -> float | None:
    if measure is None:
        return None
    if measure.unit not in ("", "mm", "in"):
        raise Refusal("Give diameter, pitch and lead in millimetres or inches.")
    typed = {"": unit, "mm": MM, "in": INCH}[measure.unit]
    return measure.number if typed is unit else unit.from_si(typed.to_si(measure.number))


def _whole_starts(lead: float, pitch: float) -> int | None:
    starts = round(lead / pitch)
    return starts if starts >= 1 and abs(lead / pitch / starts - 1) < 2e-3 else None


def _sized(
    form: ThreadForm, unit: Unit, diameter: float, pitch: float, lead: float | None, clues: Clues
) -> Size:
    starts = (clues.starts or 1) if lead is None else _whole_starts(lead, pitch)
    if lead is not None and (starts is None or clues.starts not in (None, starts)):
        wording = "no whole number of" if starts is None else f"not {clues.starts}"
        nearest = max(int(lead / pitch), 1)
        raise _undecided(
            Text("A lead of {} is {} pitches of {}.", typeable(lead), wording, typeable(pitch)),
            (Size(form, unit, diameter, pitch, count) for count in (nearest, nearest + 1)),
        )
    size = catalogued(Size(form, unit, diameter, pitch, starts or 1))
    if not _has_a_core(size):
        raise _undecided("That pitch would cut through the screw.", sizes_of(form, diameter))
    if clues.starts == 0 or not _is_nameable(size):
        raise Refusal("That is beyond the sizes that have names. Enter its dimensions instead.")
    return size


def _metric_form(clues: Clues) -> ThreadForm | None:
    named = {
        "trapezoidal": forms.TRAPEZOIDAL,
        "metric": forms.METRIC,
        "buttress": forms.BUTTRESS,
        "square": forms.SQUARE,
    }
    found = [form for family, form in named.items() if family in clues.families]
    if len(found) > 1 or clues.families & {"stub", "unc", "unified", "ball"}:
        raise Refusal("That names no single thread form. Try Tr8x8, M8 or SFU1605.")
    return found[0] if found else None


def _metric_size(clues: Clues) -> Size:
    form = _metric_form(clues)
    if form is None:
        # "8x8", or a seller's "8mm Acme": probably trapezoidal, but that is for the user to say.
        guess = _metric_size(replace(clues, families={"trapezoidal"}))
        rods = [s for s in sizes_of(forms.METRIC, guess.diameter) if s.pitch == guess.pitch]
        raise _undecided("Which thread form? Start with Tr, M or S.", [*rods, guess])
    diameter = _in_unit(clues.numbers[0], MM) or 0.0
    pitch = MM.from_si(INCH.to_si(1 / clues.tpi)) if clues.tpi else _in_unit(clues.pitch, MM)
    lead = _in_unit(clues.lead, MM)
    bare = _thread_numbers(form, diameter, clues)
    match [number for number in bare if number not in (pitch, lead)], pitch, lead:
        case [first, second], None, None if second > MOST_STARTS_SOLD * first:  # a short length
            return _from_one_number(form, diameter, first, clues)
        case [first, second], None, None:
            return _sized(form, MM, diameter, min(first, second), max(first, second), clues)
        case [number], None, None:
            return _from_one_number(form, diameter, number, clues)
        case [number], None, _:
            return _sized(form, MM, diameter, number, lead, clues)
        case [number], float(stated), None:
            return _sized(form, MM, diameter, stated, number, clues)
        case [], float(stated), _ if bare or lead or clues.starts or diameter > SMALL_SCREW:
            return _sized(form, MM, diameter, stated, lead, clues)
        case [], None, float(stated):
            return _from_lead(form, diameter, stated, clues)
        case [], _, _:
            return _without_lead(form, diameter, pitch, clues)
    raise Refusal("There are more numbers here than a size has.")


def _thread_numbers(form: ThreadForm, diameter: float, clues: Clues) -> list[float]:
    """The unlabelled numbers that are neither a length nor the diameter said again."""
    return [
        measure.number
        for measure in clues.numbers[1:]
        if measure.unit in ("", "mm")
        and measure.number <= _longest_lead(form, diameter)
        and not (measure.unit and measure.number == diameter and not measure.after_times)
    ]


def _without_lead(form: ThreadForm, diameter: float, pitch: float | None, clues: Clues) -> Size:
    listed = sizes_of(form, diameter)
    matching = [s for s in listed if clues.starts in (None, s.starts) and pitch in (None, s.pitch)]
    if pitch is not None and len(matching) < 2:
        return _sized(form, MM, diameter, pitch, None, clues)
    if form is forms.METRIC and (clues.fine or not listed):
        raise Refusal("Add the pitch, as in M8x1.")
    if form is forms.METRIC:
        return _sized(form, MM, diameter, listed[0].pitch, None, clues)
    raise _undecided("That does not give the lead. Add it, as in Tr8x8.", matching or listed)


def _from_one_number(form: ThreadForm, diameter: float, number: float, clues: Clues) -> Size:
    """Standards put the lead after the ×; beside a count of starts, many people put the pitch."""
    if clues.starts in (None, 0, 1):
        return _from_lead(form, diameter, number, clues)
    readings = [Size(form, MM, diameter, p, clues.starts) for p in (number / clues.starts, number)]
    pitches = {size.pitch for size in sizes_of(form, diameter)}
    likely = [size for size in readings if size.pitch in pitches] or [
        size for size in readings if not too_coarse(form, diameter, size.pitch)
    ]
    if len(likely) != 1:
        raise _undecided(Text("Is {} the lead or the pitch?", typeable(number)), readings)
    return _sized(form, MM, diameter, likely[0].pitch, None, clues)


def _from_lead(form: ThreadForm, diameter: float, lead: float, clues: Clues) -> Size:
    listed = sizes_of(form, diameter)
    if clues.starts is not None:
        size = _sized(form, MM, diameter, lead / (clues.starts or 1), None, clues)
        meant = [s for s in listed if (s.pitch, s.starts) == (lead, clues.starts)]
        if meant and size.standing is Standing.UNLISTED:
            raise _undecided(Text("Is {} the lead or the pitch?", typeable(lead)), [*meant, size])
        return size
    sold = [size for size in listed if size.lead == lead]
    if single := [size for size in sold if size.starts == 1]:
        return single[0]
    plausible = [] if too_coarse(form, diameter, lead) else [Size(form, MM, diameter, lead)]
    if len(sold + plausible) == 1:
        return _sized(form, MM, diameter, (sold + plausible)[0].pitch, lead, clues)
    possible = [
        Size(form, MM, diameter, size.pitch, starts)
        for size in listed
        if (starts := _whole_starts(lead, size.pitch))
    ]
    raise _undecided(
        Text("A lead of {} can be cut with several pitches. Add it, as in (P2).", typeable(lead)),
        sold + plausible + possible,
    )


def _inch_forms(clues: Clues) -> list[ThreadForm]:
    named = {
        "stub": forms.STUB_ACME,
        "acme": forms.ACME,
        "buttress": forms.ANSI_BUTTRESS,
        "square": forms.SQUARE,
        "unc": forms.UNIFIED,
        "unified": forms.UNIFIED,
    }
    found = {form for family, form in named.items() if family in clues.families}
    if len(found) > 1 or "ball" in clues.families:
        raise Refusal("That names no single thread form. Try 1/2-10 Acme or SFU1605.")
    return list(found) or [forms.ACME, forms.UNIFIED]


def _inch_pitch(clues: Clues, lead: float | None) -> float | None:
    """The second number is threads per inch, unless it is small enough to be the pitch itself."""
    others = [m for m in clues.numbers[1:] if not m.unit or (m.unit == "in" and m.number < 1)]
    pitch = 1 / clues.tpi if clues.tpi else _in_unit(clues.pitch, INCH)
    if pitch is None and others:
        number = others.pop(0).number
        pitch = number if number < 1 else 1 / number
    if len(others) > 1 or any(other.number < 6 for other in others):  # one may be the length
        raise Refusal("There are more numbers here than a size has.")
    if pitch is None and lead and clues.starts:
        return lead / clues.starts
    return pitch


def _inch_size(clues: Clues) -> Size:
    choices = _inch_forms(clues)
    diameter = _in_unit(clues.numbers[0], INCH) or 0.0
    if diameter > 4 and choices == [forms.UNIFIED] and not clues.numbers[0].unit:
        raise Refusal("Write a numbered size with its sign, as in #10-24.")
    listed = [size for form in choices for size in sizes_of(form, diameter)]
    lead = _in_unit(clues.lead, INCH)
    pitch = _inch_pitch(clues, lead)
    if pitch is None and listed and "unc" in clues.families:
        pitch = listed[0].pitch
    if pitch is None:
        raise _undecided("Add the threads per inch, as in 1/2-10.", listed)
    if too_coarse(choices[0], diameter, pitch):
        # Some makers count turns per inch, so that their 1/2-2 has a lead of half an inch.
        by_lead = [size for size in listed if abs(size.lead / pitch - 1) < 1e-3]
        raise _undecided("Too coarse for a pitch. Give the TPI and the starts.", by_lead or listed)
    readings = [_sized(form, INCH, diameter, pitch, lead, clues) for form in choices]
    if len(readings) == 1 or readings[0].starts > 1 or clues.pitch:  # rod is not named so
        return readings[0]
    known = [size for size in readings if size.standing is not Standing.UNLISTED]
    if len(known) == 1:
        return known[0]
    raise _undecided("Is that an Acme screw or threaded rod?", readings)
