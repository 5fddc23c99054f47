"""The kinds of input. A field holds no state, so all requests share it."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar, Self

from django import forms
from django.core.exceptions import ValidationError

from calculators.common.forms.entries import Cleaned, Entry
from core import units
from core.errors import Refusal
from core.figures import significant, typeable
from core.inputs import Range
from core.reading import motor_curve
from core.reading.quantities import Reading, read_quantity
from core.text import Text, listed
from core.threads.designations import read_designation
from core.threads.sizes import Standing
from core.units import Kind, Unit

LONGEST_FIELD = 80


class Refused(ValidationError):
    """Keeps the refusal whole, for its candidates and for its figures in the right units."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(str(refusal.message))
        self.refusal = refusal


class InputField(forms.Field):
    control: ClassVar[str] = "text"
    longest: ClassVar[int] = LONGEST_FIELD
    kind: Kind | None = None

    def __init__(self, label: str, hint: str, symbol: str = "", when: tuple[str, ...] = ()) -> None:
        """With `when`, the field applies only for those values of `solve_for`."""
        super().__init__(label=label, help_text=hint, required=False)
        self.title, self.hint, self.symbol, self.when = label, hint, symbol, when

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        return self

    def clean(self, value: Entry | None) -> Cleaned | None:
        if value is None or not (value.text.strip() or value.fault):
            return None
        try:
            if value.fault:
                raise Refusal(value.fault)
            if self.too_long(value.text):
                raise Refusal(f"Too long: the limit is {self.longest} characters.")
            return self.read(value)
        except Refusal as refusal:
            raise Refused(refusal) from None

    def too_long(self, text: str) -> bool:
        return len(text.replace("\r\n", "\n")) > self.longest

    def read(self, entry: Entry) -> Cleaned:
        raise NotImplementedError

    def exported(self, cleaned: Cleaned) -> dict[str, Any]:
        return {"value": cleaned.value}


class QuantityField(InputField):
    kind: Kind

    def __init__(
        self,
        limits: Range,
        label: str,
        symbol: str,
        hint: str,
        *,
        when: tuple[str, ...] = (),
        words: Mapping[str, str] | None = None,
    ) -> None:
        """`words` are things people type in place of a number, such as "vertical"."""
        super().__init__(label, hint, symbol, when)
        self.limits, self.kind, self.words = limits, limits.kind, words or {}

    @property
    def needs_only_digits(self) -> bool:
        """Whether a phone's number pad will do: it has no key for a unit or a fraction."""
        return (
            self.kind in (units.RATIO, units.COUNT, units.ROTATION, units.TIME)
            and type(self) is QuantityField
        )

    def reading(self, text: str, unit: Unit | None) -> Reading:
        return read_quantity(self.words.get(text.strip().lower(), text), self.kind, unit)

    def read(self, entry: Entry) -> Cleaned:
        typed = entry.origin or entry
        reading = self.reading(typed.text, typed.unit)
        self.limits.check(reading.value)
        plain = entry.text.strip() in (reading.number, reading.text) or entry.origin is not None
        return Cleaned(
            reading.value,
            reading.canonical,
            reading.text,
            "" if plain else f"Read as {reading.text}",
            str(reading.doubt or ""),
        )

    def placeholder(self, values: tuple[float, ...], unit: Unit) -> str:
        numbers = [unit.from_si(value) for value in values]
        return " – ".join(dict.fromkeys(significant(number, 4, True) for number in numbers))

    def exported(self, cleaned: Cleaned) -> dict[str, Any]:
        return {"value": self.kind(cleaned.value).api_value, "unit": self.kind.api_unit}


class GearRatioField(QuantityField):
    def reading(self, text: str, unit: Unit | None) -> Reading:
        """Also reads 3:1, or tooth counts such as 60:20."""
        driven, colon, driving = text.partition(":")
        if not colon:
            return super().reading(text, unit)
        top, bottom = read_quantity(driven, self.kind), read_quantity(driving, self.kind)
        if bottom.value <= 0:
            raise Refusal("Both sides of a ratio must be above zero.")
        number = f"{top.number}:{bottom.number}"
        return Reading(top.value / bottom.value, number, units.ONE)


class ChoiceField(InputField):
    control = "select"
    _SYNONYMS: ClassVar = {
        "true": "yes", "1": "yes", "on": "yes", "false": "no", "0": "no", "off": "no",
        "aluminum": "aluminium", "acetal": "pom", "stainless-steel": "stainless",
    }  # fmt: skip

    def __init__(
        self, options: Mapping[str, str], label: str, hint: str, *, blank: str = "Not chosen"
    ) -> None:
        super().__init__(label, hint)
        self.options, self.blank = options, blank
        self._keys = {key.replace("_", "-"): key for key in options}

    def key_for(self, text: str) -> str | None:
        word = re.sub(r"[\s_]+", "-", text.strip().lower())
        return self._keys.get(word) or self._keys.get(self._SYNONYMS.get(word, ""))

    def read(self, entry: Entry) -> Cleaned:
        key = self.key_for(entry.text)
        if key is None:
            raise Refusal(Text("Choose {}.", listed(self.options, "or")))
        return Cleaned(key, key, self.options[key])


class ScrewField(InputField):
    control = "screw"

    def read(self, entry: Entry) -> Cleaned:
        typed = entry.text.strip()
        size = read_designation(typed)
        standing = "" if size.standing is Standing.PREFERRED else f" ({size.standing.label})"
        canonical = typed if typed.isascii() and typed.isprintable() else size.name
        return Cleaned(
            typed, canonical, f"{size.name}: {size.description}", size.description + standing
        )

    def exported(self, cleaned: Cleaned) -> dict[str, Any]:
        return {"value": cleaned.value, "read_as": cleaned.note}


class CurveField(InputField):
    control = "textarea"
    longest = motor_curve.LONGEST
    kind = units.CURVE_TORQUE

    def laid_out(self, text: str) -> str:
        """A permalink's one line, as rows again."""
        is_one_line = re.fullmatch(r"[^:;\s]+:[^:;\s]+(;[\d.e-]+:[\d.e-]+)+", text)
        return text.replace(":", "\t").replace(";", "\n") if is_one_line else text

    def read(self, entry: Entry) -> Cleaned:
        reading = motor_curve.read_motor_curve(entry.text, entry.unit or units.NM)
        points = [
            (typeable(reading.speed_unit.from_si(n)), typeable(reading.torque_unit.from_si(torque)))
            for n, torque in reading.curve.points
        ]
        first, last = (
            f"{reading.torque_unit.after(torque)} at {reading.speed_unit.after(n)}"
            for n, torque in (points[0], points[-1])
        )
        text = f"{len(points)} points, {first} to {last}"
        return Cleaned(reading.curve, reading.canonical, text, text)

    def exported(self, cleaned: Cleaned) -> dict[str, Any]:
        points = cleaned.value.points
        return {
            "value": [[units.RPM.from_si(n), torque] for n, torque in points],
            "unit": "rpm, N*m",
        }
