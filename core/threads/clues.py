"""Taking a screw's name apart into the facts that it states.

Labelled facts ("4 start", "lead 8mm", "-7e") are lifted out first, wherever they stand. What is
left must be bare numbers: a word that we do not know is refused, since it might change the size.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from core.errors import Refusal
from core.reading.numbers import normalised
from core.writing.text import Text

_N = r"(\d+/\d+|\d+(?:\.\d+)?|\.\d+)"
_FREE = r"(?<![\d./])"  # not the tail of another number
_UNIT = r"(?: ?(mm|cm|m|in|ft)(?![a-z]))?"
_END = r"(?![a-z])"
_START = r"(?<![a-z])"

_COUNTS = {
    "one": 1, "single": 1, "two": 2, "double": 2, "twin": 2, "dual": 2, "three": 3, "triple": 3,
    "four": 4, "quad": 4, "quadruple": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "ten": 10,
}  # fmt: skip
_FAMILIES = (
    ("stub", r"stub[ -]?acme|acme[ -]?stub|stub"),
    ("trapezoidal", r"trapezoid(?:al)?|trapez(?:gewinde)?(?:spindel)?|trap|t[rp]n?|t(?=[ -]?\d)"),
    ("acme", r"acme"),
    ("ball", r"ball[ -]?screws?"),
    ("buttress", r"buttress|butt|s(?=[ -]?\d)"),
    ("square", r"square|sq"),
    ("unc", r"unc|nc"),
    ("unified", r"unf|unef|uns|un|nf|unified"),
    ("metric", r"(?<![\d.])(?<![\d.] )m(?=[ -]?\d)"),
)
_PREFIX = re.compile(rf"{_START}(?:t[rp]?n?|sq|s|(?<![\d.])(?<![\d.] )m)(?=[ -]?\d)")
_FILLER = re.compile(
    rf"""{_START}(?:
        (?:iso|din|ansi|asme)[ -]?(?:b1\.\d|\d+)? | (?:for\ )?3-?d[ -]?print(?:ers?|ing)?
      | (?:30[34]|316)l?\ (?=stainless|ss) | (?:29|30|60)\ ?(?:°|deg(?:rees?)?)
      | (?:lead|power|feed)[ -]?screws? | screws? | spindle | rods? | bar | all[ -]?thread
      | thread(?:ed|s)? | metric | imperial | coarse | fine | stainless | ss | steel
      | brass | bronze | nuts? | with | and | for | cnc | dia(?:meter)? | od | size
      | class | precision | rolled | general[ -]purpose | centrali[sz]ing
      | right[ -]?hand(?:ed)? | right | r\.?h\.? | ø | ⌀
    ){_END}""",
    re.VERBOSE,
)
_TOLERANCE = re.compile(
    rf"(?:{_FREE}(?:[3-9][ceghf]){{1,2}}(?:/(?:[3-9][ceghf]){{1,2}})?|{_FREE}[1-4][gcab]){_END}"
    rf"(?:-[lns]{_END}(?! ?=? ?\d))?"
)


class Measure(NamedTuple):
    number: float
    unit: str = ""
    fractional: bool = False
    after_times: bool = False


@dataclass
class Clues:
    families: set[str] = field(default_factory=set)
    numbers: list[Measure] = field(default_factory=list)  # unlabelled, in order
    pitch: Measure | None = None
    lead: Measure | None = None
    tpi: float | None = None
    starts: int | None = None
    left_hand: bool = False
    prefixed: bool = False  # as in Tr8 or M8, which are always in millimetres
    fine: bool = False


def tidied(name: str) -> str:
    text = normalised(name).lower().replace("х", "x")  # the first x is Cyrillic
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"[×*]", "x", text).replace("_", " ")
    text = re.sub(r"(?<=\d) ?/ ?(?=\d)", "/", text)
    text = re.sub(r"(?<=\d)[ -]?(?:\"|''|inch(?:es)?(?![a-z])|in\.)", "in ", text)
    text = re.sub(r"(?<=\d) ?(?:'|feet|foot)", "ft ", text)
    text = re.sub(r"(?<=\d)(mm|in)x", r"\1 x", text)
    return re.sub(r"(?<=\d)x(?=[a-z])", "x ", text)


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text

    def take(self, pattern: str) -> re.Match[str] | None:
        found = re.search(pattern, self.text, re.ASCII)
        if found:
            self.text = f"{self.text[: found.start()]} ; {self.text[found.end() :]}"
        return found

    def first(self, *patterns: str) -> re.Match[str] | None:
        return next(filter(None, map(self.take, patterns)), None)

    def replace(self, pattern: str, written: Callable[[re.Match[str]], str]) -> None:
        self.text = re.sub(pattern, written, self.text, flags=re.ASCII)


def clues_in(name: str) -> Clues:
    reader = _Reader(tidied(name))
    clues = Clues()
    clues.left_hand = bool(
        reader.take(rf"{_START}(?:left[ -]?hand(?:ed)?|left|links|l\.?h\.?){_END}")
    )
    clues.starts = _starts(reader)
    if found := reader.first(
        rf"{_FREE}{_N}[ -]?(?:tpi|threads? ?(?:per |/)(?:inch|in)){_END}", rf"tpi[ :=]*{_N}"
    ):
        clues.tpi = _value(found[1])
    clues.prefixed, clues.fine = bool(_PREFIX.search(reader.text)), "fine" in reader.text
    reader.text = _PREFIX.sub(r" @ \g<0>", reader.text, count=1)
    for family, pattern in _FAMILIES:
        while reader.take(rf"{_START}(?:{pattern}){_END}"):
            clues.families.add(family)
    reader.text = _TOLERANCE.sub(" ; ", _FILLER.sub(" ; ", reader.text))
    for top, bottom in re.findall(rf"{_FREE}(\d+)/(\d+)", reader.text, re.ASCII):
        if int(top) >= int(bottom):
            raise Refusal("Write a mixed number with a space or a hyphen, as in 1 1/2.")
    reader.replace(r"(?<![\d./])(\d)[ -](\d\d?)/(2|4|8|16|32)(?![\d.])", _improper)
    reader.replace(r"(?:#|no\.? ?)(\d\d?)(?!\d)", lambda n: f"{0.06 + 0.013 * int(n[1]):.3f}in ")
    reader.first(
        rf"{_START}(?:length|len|l ?[=:])[ :=]*{_N}{_UNIT}",
        rf"{_FREE}{_N}{_UNIT}[ -]?(?:long|length|lg){_END}",
        rf"{_START}l ?(\d{{3,}}){_UNIT}",
    )
    clues.pitch, clues.lead = _pitch_and_lead(reader)
    # Whatever number comes before Tr8 or M8 is a length or a quantity.
    ahead, _, reader.text = reader.text.rpartition("@")
    reader.text += re.sub(rf"{_N}{_UNIT}", " ", ahead)
    while found := reader.take(rf"{_N}{_UNIT}"):
        clues.numbers.append(_measure(found))
    if not clues.prefixed and _starts_with_length(clues.numbers):
        del clues.numbers[0]
    if unknown := re.search(r"[^\s;x()\[\],:=/+&.-]+", reader.text):
        word = re.search(rf"[a-z]*{re.escape(unknown[0])}[a-z]*", reader.text) or unknown
        raise Refusal(
            Text("“{}” is not part of a size we know. Try Tr8x8 or 1/2-10 Acme.", word[0])
        )
    return clues


def _starts_with_length(numbers: list[Measure]) -> bool:
    if len(numbers) < 2 or not numbers[0].unit:
        return False
    (number, unit, _, _), following = numbers[:2]
    largest_diameter = {"mm": 99, "in": 6}.get(unit, 0)
    if unit == "in" and len(numbers) == 2 and not following.fractional:
        return False
    too_large = number > largest_diameter and not following.after_times
    return too_large or (following.fractional and number >= 2)


def _starts(reader: _Reader) -> int | None:
    words = "|".join(_COUNTS)
    found = reader.first(
        r"starts? ?[:=] ?(\d+)(?![\d.])",
        rf"{_FREE}(\d+)[ -]?(?:starts?|st|g[äa]e?ngig){_END}",
        rf"{_START}({words})[ -]?(?:starts?|thread(?:ed)?|lead(?! ?screw)){_END}",
        r"starts? (\d+)(?![\d.])",
    )
    return None if found is None else _COUNTS.get(found[1]) or int(found[1])


def _pitch_and_lead(reader: _Reader) -> tuple[Measure | None, Measure | None]:
    """A label may stand before its number or after it; the last label in the name shows which."""
    labels_lead = re.search(r"(?:pitch|lead)[ :=]*\.?\d(?!.*(?:pitch|lead))", reader.text)
    if labels_lead and re.search(rf"{_N}{_UNIT}[ -]?(?:pitch|lead) +\d{{3}}", reader.text):
        labels_lead = None  # "8mm lead 300mm": what follows is the length

    def labelled(word: str, letters: str) -> Measure | None:
        before = rf"{_START}{word}[ :=]*{_N}{_UNIT}"
        after = rf"{_FREE}{_N}{_UNIT}[ -]?{word}{_END}"
        found = reader.first(
            *((before, after) if labels_lead else (after, before)),
            rf"{_START}(?:{letters})(?: ?= ?)?{_N}{_UNIT}",
            rf"{_FREE}{_N}{_UNIT}(?:{letters}){_END}",
            rf"{_START}(?:{letters}) {_N}{_UNIT}",
        )
        return found and _measure(found)

    lead = labelled("lead", "ph|l")
    return labelled("pitch", "p"), lead


def _improper(found: re.Match[str]) -> str:
    whole, top, bottom = map(int, found.groups())
    return f"{whole * bottom + top}/{bottom}"


def _measure(found: re.Match[str]) -> Measure:
    before = found.string[: found.start()].rstrip()
    return Measure(_value(found[1]), found[2] or "", "/" in found[1], before.endswith("x"))


def _value(number: str) -> float:
    if re.search(r"/0+$", number) or not 0 < (value := float(Fraction(number))) < 1e6:
        raise Refusal(Text("{} cannot be part of a screw's size.", number))
    return value
