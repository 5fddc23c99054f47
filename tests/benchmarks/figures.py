"""What a part of the benchmarks yields."""

from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    unit: str = ""
    most: float | None = None
    least: float | None = None
    detail: str = ""

    @property
    def is_met(self):
        return (self.most is None or self.value <= self.most) and self.value >= (self.least or 0)
