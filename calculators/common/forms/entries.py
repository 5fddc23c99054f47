"""What stands in a field, before it is read."""

from typing import Any, NamedTuple

from core.units import Unit


class Entry(NamedTuple):
    text: str = ""
    unit: Unit | None = None  # the choice in the unit menu
    fault: str = ""  # something wrong with the parameters themselves


class Cleaned(NamedTuple):
    """A field's value in each of the forms that the outputs need."""

    value: Any  # for the engine
    canonical: str  # for a permalink
    text: str  # for people
    note: str = ""  # how it was read, where that is not obvious
    doubt: str = ""
    implies: str = ""  # the thread form that a screw's name stands for
    meant: str = ""  # what to type instead, if the doubt is right
