"""Showing typed values in other units, and giving back what was typed.

A converted field keeps its origin, which travels in the hidden `typed` parameter. While the field
still shows that origin's conversion, the origin is what is calculated with.
"""

from collections.abc import Mapping

from calculators.common.forms.entries import Entry, Origin
from calculators.common.forms.fields import QuantityField
from core.errors import Refusal
from core.reading.quantities import Reading
from core.units import SYSTEMS, System, Unit, other_system
from core.writing.digits import typeable


def packed(entries: Mapping[str, Entry]) -> str:
    return "|".join(
        f"{name}~{origin.system}~{origin.unit.key}~{origin.text}"
        for name, entry in entries.items()
        if (origin := entry.origin)
    )


def unpacked(text: str) -> dict[str, list[str]]:
    records = [record.split("~") for record in text.split("|")]
    return {record[0]: record[1:] for record in records if len(record) == 4}


def with_origin(field: QuantityField, entry: Entry, record: list[str]) -> Entry:
    """The entry with its origin, unless the field was edited since it was converted."""
    system = next((system for system in SYSTEMS if system == record[0]), None)
    unit = next((unit for unit in field.kind.menu if unit.key == record[1]), None)
    if system is None or unit is None or entry.unit is None:
        return entry
    origin = Origin(system, unit, record[2])
    if (entry.text, entry.unit) == (origin.text, origin.unit):
        return entry._replace(origin=origin)
    shown = _shown_in(field, origin, entry.unit)
    return shown if shown and shown.text == entry.text else entry


def menu_changed(field: QuantityField, entry: Entry, unit: Unit, system: System) -> Entry:
    """The entry's value, shown in the unit just chosen in its menu."""
    origin = entry.origin or Origin(system, entry.unit or unit, entry.text)
    shown = _shown_in(field, origin, unit)
    if shown is None:
        return entry._replace(unit=unit)
    return shown._replace(origin=None) if shown[:2] == (origin.text, origin.unit) else shown


def system_changed(field: QuantityField, entry: Entry, system: System) -> Entry:
    usual = field.kind.unit(system)
    if usual is field.kind.unit(other_system(system)) or entry.unit is None:
        return entry
    if not entry.text.strip():
        return entry._replace(unit=usual)
    origin = entry.origin or Origin(other_system(system), entry.unit, entry.text)
    if origin.system == system:
        return Entry(origin.text, origin.unit)
    reading = _reading(field, origin)
    if reading is None:
        return entry
    if reading.unit.system == system:
        return Entry(origin.text, origin.unit, origin)
    return _shown_in(field, origin, usual) or entry


def _shown_in(field: QuantityField, origin: Origin, unit: Unit) -> Entry | None:
    reading = _reading(field, origin)
    if reading is None:
        return None
    as_typed = unit is origin.unit is reading.unit
    return Entry(origin.text if as_typed else typeable(unit.from_si(reading.value)), unit, origin)


def _reading(field: QuantityField, origin: Origin) -> Reading | None:
    """None for text that cannot be converted: it stays as typed, with its error."""
    try:
        reading = field.reading(origin.text[: field.longest + 1], origin.unit)
        field.limits.check(reading.value)
    except Refusal:
        return None
    return None if field.too_long(origin.text) else reading
