"""Filling the fields from a query, with the edits that the form makes for the user."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from calculators.common.forms import conversion
from calculators.common.forms.entries import Entry
from calculators.common.forms.fields import InputField, QuantityField
from calculators.common.query.parameters import LONGEST_FIELD, Query
from core.errors import Refusal
from core.reading.quantities import read_unit
from core.threads.designations import LONGEST_NAME, read_designation
from core.threads.screw import DIMENSIONS
from core.units import Kind, System, Unit


class Entries(NamedTuple):
    by_name: dict[str, Entry]
    edited: set[str]  # those that no longer show what was sent


def read_entries(fields: Mapping[str, InputField], query: Query) -> Entries:
    system, origins = query.system, conversion.unpacked(query.get("typed"))
    switched = query.get("from") in ("metric", "inch") and query.get("from") != system
    entries, edited = {}, set()
    is_plain = not (switched or query.conflicts or query.uploaded or origins)
    for name, field in fields.items():
        text, unit_name = query.get(name), query.get(f"{name}_unit")
        is_short = len(text) + len(unit_name) <= LONGEST_FIELD
        if is_plain and is_short and not query.get(f"{name}_from"):
            entries[name] = _plain_entry(field, text, unit_name, system)
            continue
        entry = sent = _entry(name, field, query)
        if isinstance(field, QuantityField) and field.kind.menu and not entry.fault:
            entry = _converted(field, entry, query.get(f"{name}_from"), origins.get(name), system)
            if switched:
                entry = conversion.system_changed(field, entry, system)
        if entry[:2] != sent[:2] or name in query.uploaded:
            edited.add(name)
        entries[name] = entry
    for name in _left_from_another_screw(entries, query.get("before")):
        entries[name] = Entry(unit=entries[name].unit)
        edited.add(name)
    return Entries(entries, edited)


@lru_cache(maxsize=2048)  # a key changes one field, and the rest come again
def _plain_entry(field: InputField, text: str, unit_name: str, system: System) -> Entry:
    query = Query({field.name: text, f"{field.name}_unit": unit_name, "units": system})
    return _entry(field.name, field, query)


def _entry(name: str, field: InputField, query: Query) -> Entry:
    text, kind, unit_name = query.get(name), field.kind, query.get(f"{name}_unit")
    entry = Entry(text, kind.unit(query.system) if kind else None)
    if query.uploaded.get(name):
        return entry._replace(fault=query.uploaded[name])
    if query.conflicts and not query.conflicts.isdisjoint((name, f"{name}_unit")):
        return entry._replace(fault="Given twice in the address, with different values.")
    if kind is None or not (unit_name or text):
        return entry
    if not unit_name:
        return _split(field, entry) if isinstance(field, QuantityField) else entry
    unit = _unit(unit_name[: field.longest], kind)
    if unit in kind.menu or unit is entry.unit:
        return Entry(text, unit)
    if unit is None or not isinstance(field, QuantityField):
        return entry._replace(fault=f"{name}_unit in the address is not a unit that we offer.")
    with suppress(Refusal):  # the menu cannot show this unit, so it joins the text
        if not field.too_long(text):
            return entry._replace(text=field.reading(text, unit).canonical)
    return entry


@lru_cache(maxsize=512)
def _unit(name: str, kind: Kind) -> Unit | None:
    with suppress(Refusal):
        return read_unit(name, kind)
    return None


def _split(field: QuantityField, entry: Entry) -> Entry:
    """A permalink's "1000N" opens as 1000 with N in the menu."""
    with suppress(Refusal):
        reading = field.reading(entry.text[: field.longest], entry.unit)
        offered = reading.unit in field.kind.menu or reading.unit is entry.unit
        if offered and entry.text == reading.canonical:
            field.reading(reading.number, reading.unit)  # a bare 0.5 would no longer mean 0.5%
            return Entry(reading.number, reading.unit)
    return entry


def _converted(
    field: QuantityField, entry: Entry, earlier_unit: str, record: list[str] | None, system: System
) -> Entry:
    chosen = entry.unit
    earlier = (
        next((unit for unit in field.kind.menu if unit.key == earlier_unit), None)
        if earlier_unit
        else None
    )
    if earlier:
        entry = entry._replace(unit=earlier)
    if record:
        entry = conversion.with_origin(field, entry, record)
    if earlier and chosen and earlier is not chosen:
        return conversion.menu_changed(field, entry, chosen, system)
    return entry


def snapshot(texts: Mapping[str, str]) -> str:
    """The screw and its dimensions as they stand, to tell later which of them are left over."""
    filled = {
        name: texts[name][:LONGEST_NAME] for name in ("screw", *DIMENSIONS) if texts.get(name)
    }
    return urlencode({"screw": ""} | filled)


def _left_from_another_screw(entries: Mapping[str, Entry], before: str) -> list[str]:
    screw = entries.get("screw", Entry()).text
    earlier = dict(parse_qsl(before, keep_blank_values=True)) if screw and before else {}
    if earlier.get("screw", screw).strip() == screw.strip():
        return []
    try:
        read_designation(screw.strip())
    except Refusal:
        return []
    return [
        name for name in DIMENSIONS if name in entries and earlier.get(name) == entries[name].text
    ]
