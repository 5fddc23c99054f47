"""What the Metric/Inch switch makes of a field."""

from calculators.common.forms.entries import Entry
from calculators.common.forms.fields import InputField, QuantityField, Refused
from core.units import System
from core.writing.digits import typeable, unmistakable


def converts(field: InputField) -> bool:
    kind = field.kind
    return isinstance(field, QuantityField) and bool(
        kind and kind.menu and kind.metric is not kind.inch
    )


def converted(field: InputField, entry: Entry, system: System) -> Entry:
    """Text that cannot be read stays as typed, with its error."""
    if not (isinstance(field, QuantityField) and converts(field)):
        return entry
    usual = field.kind.unit(system)
    try:
        if field.clean(entry) is None:
            return Entry(unit=usual)
    except Refused:
        return entry
    value, _, typed_unit = field.reading(entry.text, entry.unit)
    if typed_unit.system == system:
        return entry
    # The shortest number that converts back to what was typed: 0.19685 in is 5 mm, not 4.99999.
    number, typed = usual.from_si(value), typeable(typed_unit.from_si(value))
    texts = [typeable(number, digits) for digits in range(1, 7)]
    back = (t for t in texts if typeable(typed_unit.from_si(usual.to_si(float(t)))) == typed)
    text = next(back, texts[-1])
    return Entry(unmistakable(number, 7) if field.reading(text, usual).doubt else text, usual)
