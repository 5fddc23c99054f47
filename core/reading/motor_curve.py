"""A torque-speed curve, pasted from a data sheet or a spreadsheet."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from core import units
from core.errors import Refusal
from core.reading.numbers import normalised, split_number
from core.reading.quantities import read_unit
from core.units import ROTATION, TORQUE, Kind, Unit
from core.writing.text import Text

LONGEST = 1000
_TWO_CELLS = re.compile(r"(.*?[^\s^])\s+(?=[-+.]?\d(?! ?/ ?[a-z]))(.*)", re.IGNORECASE)
_GROUPED = re.compile(r"[1-9]\d?\.\d{3}")
_TORQUE_UNIT = re.compile(r"\b(?:m?N\W?[cm]?m|oz|lbf?|kgf?\W?cm)\b", re.IGNORECASE)
_MULTIPLIER = re.compile(r"10\^|[x×*/] ?10+\b|\de[-+]?\d", re.IGNORECASE)
_LABELS = re.compile(
    r"\b(?:speed|torque|pull[- ]?out|motor|shaft|running|output|drehzahl|drehmoment|moment)\b", re.I
)


@dataclass(frozen=True)
class MotorCurve:
    points: tuple[tuple[float, float], ...]  # turns per second and N·m, by rising speed

    def __post_init__(self) -> None:
        if len(self.points) < 2:
            raise Refusal("Give at least two rows, each a speed and a torque.")
        if any(not (0 <= speed <= 1e5 and 0 <= torque <= 1e8) for speed, torque in self.points):
            raise Refusal("Speeds and torques must be zero or more, and of a real motor's size.")
        for (slower, _), (faster, _) in pairwise(self.points):
            if faster - slower < 1e-9:
                raise Refusal(Text("{} is out of order or given twice.", ROTATION(faster)))

    @property
    def slowest(self) -> float:
        return self.points[0][0]

    @property
    def fastest(self) -> float:
        return self.points[-1][0]

    @property
    def strongest(self) -> float:
        return max(torque for _, torque in self.points)

    def torque_at(self, speed: float) -> float | None:
        """On the straight line between two points, and never outside them."""
        for (n_0, t_0), (n_1, t_1) in pairwise(self.points):
            if n_0 * (1 - 1e-9) <= speed <= n_1 * (1 + 1e-9):
                return max(t_0 + (t_1 - t_0) * (speed - n_0) / (n_1 - n_0), 0.0)
        return None

    def least_up_to(self, speed: float) -> float | None:
        """A ramp passes through every lower speed, and so through any dip in the curve."""
        at_speed = self.torque_at(speed)
        if at_speed is None:
            return None
        return min([at_speed, *(torque for n, torque in self.points if n <= speed)])


class CurveReading(NamedTuple):
    curve: MotorCurve
    canonical: str  # one line of ASCII with its units, for a permalink
    speed_unit: Unit
    torque_unit: Unit


class _Column(NamedTuple):
    kind: Kind | None = None
    unit: Unit | None = None


@lru_cache(maxsize=64)
def read_motor_curve(text: str, torque_unit: Unit = units.NM) -> CurveReading:
    """A table that names no units is speed in rpm, then torque in `torque_unit`."""
    lines = _lines(text)
    first = next((index for index, line in enumerate(lines) if _is_data(line)), len(lines))
    rows = [_cells(line, number) for number, line in enumerate(lines[first:], first + 1)]
    if len(rows) < 2:
        raise Refusal("Give at least two rows, each a speed and a torque.")
    columns = _header(lines[first - 1]) if first else [_Column(), _Column()]
    numbers = []
    for number, row in enumerate(rows, first + 1):
        try:
            cells = [split_number(cell) for cell in row]
            columns = [_merged(c, rest) for c, (_, rest) in zip(columns, cells, strict=True)]
        except Refusal as refusal:
            raise Refusal(Text("Row {}: {}", number, refusal.message)) from None
        numbers.append([value for value, _ in cells])
    if columns[0].kind is not None and columns[0].kind is columns[1].kind:
        raise Refusal("One column must be a speed, and the other a torque.")
    if columns[0].kind is TORQUE or columns[1].kind is ROTATION:
        columns, numbers = columns[::-1], [row[::-1] for row in numbers]
    if columns[1].unit is None and _TORQUE_UNIT.search(" ".join(lines[:first])):
        raise Refusal("Put the unit of torque in its column's heading, as in: rpm, N·cm")
    if columns[0].unit in (None, units.RPM) and any(_GROUPED.fullmatch(n.text) for n, _ in numbers):
        raise Refusal("A speed such as 1.500 has two readings: write 1500, or 1.5.")
    speed_unit, torque_unit = columns[0].unit or units.RPM, columns[1].unit or torque_unit
    numbers.sort(key=lambda row: row[0].value)
    curve = MotorCurve(
        tuple((speed_unit.to_si(n.value), torque_unit.to_si(t.value)) for n, t in numbers)
    )
    canonical = ";".join(
        [f"{speed_unit.key}:{torque_unit.key}", *(f"{n.text}:{t.text}" for n, t in numbers)]
    )
    if len(canonical) > LONGEST:
        raise Refusal(f"Use fewer rows: a curve may take {LONGEST} characters.")
    return CurveReading(curve, canonical, speed_unit, torque_unit)


def _lines(text: str) -> list[str]:
    lines = [line for line in text.splitlines() if re.search(r"\w", line)]
    if len(lines) == 1:
        lines = _rows_in_one_line(lines[0])
    cleaned = [normalised(line.replace("\t", "|").replace('"', " ")) for line in lines]
    lines = [line.strip(" |;,") for line in cleaned if re.search(r"\w", line)]
    if len(lines) == 2 and not any(map(_is_data, lines)):  # a data sheet's two labelled rows
        across = [_split(line) or line.split(",") for line in lines]
        if len(across[0]) == len(across[1]):
            return ["|".join(pair) for pair in zip(*across, strict=True)]
    return lines


def _rows_in_one_line(line: str) -> list[str]:
    between_pairs = r"[, ]+(?=[\d.]+:)" if line.count(":") > 1 else r"(?<=\)),| (?=[\d.]+,\d)"
    for mark in (";", r"\|", between_pairs):
        if len(rows := re.split(mark, line)) > 1:
            return rows
    return [line]


def _is_data(line: str) -> bool:
    starts_with_number = re.match(r"[(\[ ]*[-+.]?\d(?! ?/ ?[a-z])", line)
    is_part_number = re.match(r"\d+[A-Z]{2}\d", line)
    return bool(starts_with_number and not is_part_number and not _LABELS.search(line))


def _split(line: str) -> list[str] | None:
    for mark in (r"\|", ";", ":", r" ?, | ,"):
        if len(cells := [cell.strip() for cell in re.split(mark, line) if cell.strip()]) > 1:
            return cells
    return None


def _cells(line: str, number: int) -> list[str]:
    line = line.strip("()[] ")
    spaced = _TWO_CELLS.fullmatch(line)
    cells = _split(line) or (list(spaced.groups()) if spaced else line.split(","))
    if len(cells) != 2 or (
        spaced and cells == list(spaced.groups()) and _TWO_CELLS.fullmatch(cells[1])
    ):
        message = "Row {}: give one speed and one torque, with a tab or semicolon between them."
        raise Refusal(Text(message, number))
    return [cell.strip() for cell in cells]


def _header(line: str) -> list[_Column]:
    if cells := _split(line) or (line.split(",") if "," in line else None):
        if len(cells) != 2:
            raise Refusal("The header must name two columns: a speed and a torque.")
        return [_heading(cell) for cell in cells]
    words = line.split()
    for cut in range(1, len(words)):
        try:
            columns = [_heading(" ".join(words[:cut])), _heading(" ".join(words[cut:]))]
        except Refusal:
            continue
        if {column.kind for column in columns} == {ROTATION, TORQUE}:
            return columns
    raise Refusal(Text("“{}” is not a header we can read. Try: rpm, N·cm", line[:40]))


def _heading(cell: str) -> _Column:
    if _MULTIPLIER.search(cell):
        raise Refusal("A heading's multiplier is not read: multiply the column out.")
    named = TORQUE if re.search("torque|moment", cell, re.I) else None
    named = ROTATION if re.search("speed|drehzahl", cell, re.I) else named
    bracketed = re.search(r"[(\[](.+)[)\]]", cell)
    unit = bracketed[1] if bracketed else _LABELS.sub(" ", cell.replace("_", " "))
    unit = re.sub(r"^(?:/|in (?=[nrkm]))", "", unit.strip(" #"), flags=re.I).strip()
    return _merged(_Column(named), "" if unit in ("n", "T", "M") else unit)


def _merged(column: _Column, unit_text: str) -> _Column:
    """The column, with what one more mention of a unit says about it."""
    if not unit_text:
        return column
    for kind in (ROTATION, TORQUE):
        try:
            unit = read_unit(unit_text, kind)
        except Refusal:
            continue
        if column.kind not in (None, kind) or (column.unit and column.unit.factor != unit.factor):
            raise Refusal("Use one unit for a whole column.")
        return _Column(kind, unit)
    message = "“{}” is not a unit we can use: give speed in rpm and torque in N·m, N·cm or oz·in."
    raise Refusal(Text(message, unit_text[:30]))
