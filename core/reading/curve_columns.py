"""Which columns of a table are speeds and torques, and in what units."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from core import units
from core.errors import Refusal
from core.reading.quantities import read_unit
from core.reading.tables import Row, Table, is_blank, is_figure
from core.units import ROTATION, TORQUE, Kind, Unit
from core.writing.text import Text

MOST_TORQUES = 12

_SPEED = "speed|velocity|drehzahl|vitesse|velocid|velocit|скорость|частота|[转轉]速|回転"
_TORQUE = "torque|moment|couple|coppia|момент|[扭转轉力]矩|トルク"
HEADING_WORDS = re.compile(f"{_SPEED}|{_TORQUE}|об/мин", re.IGNORECASE)
_CYRILLIC_UNITS = {"об/мин": "rpm", "н·м": "Nm", "нм": "Nm", "н*м": "Nm", "н·см": "Ncm"}
_PLAIN_WORDS = re.compile(
    rf"(?:{_SPEED}|{_TORQUE})[^\W_]*|\b(?:[nmt]|motor|shaft|rotor|pull|out(?:put)?|running|usable|max"
    r"(?:imum)?|peak|rated|cont(?:inuous)?|available|dreh\w*|at|\d+ ?v(?:dc|ac)?)\b|[^\w%°]|_",
    re.IGNORECASE,
)
_DIGITS = re.compile(r"[-+]?[\d.,]+(?:[ ']\d{3})*(?:[eE][-+]?\d+)?(?:/\d+)?")
_MULTIPLIER = re.compile(r"10\^|[x×*/] ?10+\b|\de[-+]?\d|\bkrpm", re.IGNORECASE)


class Column(NamedTuple):
    place: int
    heading: str = ""
    kind: Kind | None = None
    unit: Unit | None = None
    fault: Text | None = None  # why it cannot be used, if it is the only one of its kind


def cell_of(row: Row, column: Column) -> str:
    cell = row.cells[column.place] if column.place < len(row.cells) else ""
    return "" if is_blank(cell) else cell


def _unit_in(text: str) -> tuple[Kind, Unit] | None:
    text = text.strip()
    for kind in (ROTATION, TORQUE) if 0 < len(text) <= 30 else ():
        with suppress(Refusal):
            return kind, read_unit(_CYRILLIC_UNITS.get(text.lower(), text), kind)
    return None


def is_unit(text: str) -> bool:
    return _unit_in(text) is not None


def chosen_columns(table: Table) -> tuple[list[Column], list[Column]]:
    """The speeds and the torques, by their headings and by the units in their cells."""
    headings, width = table.headings, max(len(row.cells) for row in table.rows)
    for row in table.rows:
        if len(row.cells) > max(len(headings), 2):
            advice = "Put a heading over each column, and no comma within a comma-separated number."
            message = "Row {} has {} cells, and {} are named. {}"
            raise Refusal(Text(message, row.line, len(row.cells), len(headings) or "none", advice))
    columns = [
        _with_cell_units(
            _headed(place, headings[place] if place < len(headings) else ""), table.rows
        )
        for place in range(max(width, 2))
    ]
    if len(columns) == 2:  # the other one needs no name
        for column, other in (columns, columns[::-1]):
            if not (column.kind or _PLAIN_WORDS.sub("", column.heading)):
                kind = (ROTATION, TORQUE)[other.kind is ROTATION if other.kind else column.place]
                columns[column.place] = column._replace(kind=kind)
    speeds, torques = (_usable(columns, kind, table) for kind in (ROTATION, TORQUE))
    if len(torques) > MOST_TORQUES:
        raise Refusal("There are too many torque columns. Keep the one that applies.")
    title_words = re.split(r"[\s(),\[\]]+", table.title)
    if any(not c.unit for c in torques) and any(
        (_unit_in(w) or "-")[0] is TORQUE for w in title_words
    ):
        raise Refusal("Put the unit of torque in its column's heading, as in: rpm, N·cm")
    return sorted(speeds, key=lambda c: (c.unit is None, c.unit is not units.RPM)), torques


def _usable(columns: list[Column], kind: Kind, table: Table) -> list[Column]:
    named = [column for column in columns if column.kind is kind]
    if usable := [column for column in named if not column.fault]:
        return usable
    for column in named:
        raise Refusal(column.fault or "")
    what, unit = ("speed", "rpm") if kind is ROTATION else ("torque", "N·cm")
    found = ", ".join(table.headings)[:60]
    message = "No column of “{}” is a {}. Head it with its unit, as in: {} ({})"
    raise Refusal(Text(message, found, what, what.capitalize(), unit))


def _headed(place: int, heading: str) -> Column:
    named = TORQUE if re.search(_TORQUE, heading, re.I) else None
    named = named or (ROTATION if re.search(_SPEED, heading, re.I) else None)
    bracketed = re.findall(r"[(\[]([^()\[\]]+)[)\]]", heading)
    spaced = re.sub(
        rf"({_SPEED}|{_TORQUE})[a-zа-я]*(?-i:(?<![A-Z]))",
        r" ",
        heading.replace("_", " "),
        flags=re.I,
    )
    words = re.sub(r"(?:^|\s)(?:/|in(?= [nrkmu1]))|[,:]", " ", spaced, flags=re.I).split()
    runs = [" ".join(words[i : i + n]) for n in (3, 2, 1) for i in range(len(words) - n + 1)]
    found = [each for text in (*bracketed, *runs) if (each := _unit_in(text))]
    kind, unit = next((each for each in found if named in (None, each[0])), (named, None))
    fault = None
    if _MULTIPLIER.search(heading):
        fault = Text("“{}” has a multiplier. Multiply the column out.", heading)
    elif unit is None and _PLAIN_WORDS.sub("", heading):
        message = (
            "“{}” has no unit that we can use: give speed in rpm, and torque in N·m, N·cm or oz·in."
        )
        fault = Text(message, heading)
    elif (
        not named
        and any(not is_unit(text) for text in bracketed)
        and not any(map(is_unit, bracketed))
    ):
        kind = unit = None  # such as "Current at 300 rpm (A)"
    return Column(place, heading, kind, unit, fault)


def _with_cell_units(column: Column, rows: Sequence[Row]) -> Column:
    cells = ((row.line, cell) for row in rows if is_figure(cell := cell_of(row, column)))
    for rest, line in {_DIGITS.sub("", cell, count=1): line for line, cell in cells}.items():
        if not rest:
            continue
        kind, unit = _unit_in(rest) or (None, None)
        if kind is None or unit is None:
            message = "Row {}: “{}” is not a unit that we can use, such as rpm, N·m, N·cm or oz·in."
            return column._replace(fault=Text(message, line, rest.strip()))
        if column.kind not in (None, kind) or (column.unit or unit).factor != unit.factor:
            raise Refusal("Use one unit for a whole column.")
        is_settled = column.unit is None and not _MULTIPLIER.search(column.heading)
        column = column._replace(kind=kind, unit=unit, fault=None if is_settled else column.fault)
    return column
