import math

import pytest

from core.writing.digits import as_entered, degrees_and_minutes, rounded_safely, significant


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (2.84205, "2.842"), (30, "30.00"), (999.96, "1000"), (1759.3, "1759"),
        (123456, "123\u202f500"), (9999.6, "10\u202f000"), (-0.46597, "−0.4660"), (0, "0"),
        (0.001, "0.001000"), (1.63e-4, "1.630×10⁻⁴"), (4.1e9, "4.100×10⁹"),
    ],
)  # fmt: skip
def test_four_significant_figures(value, written):
    assert significant(value) == written


def test_a_typed_number_is_substituted_in_full():
    assert (as_entered(12500.5), as_entered(math.pi)) == ("12\u202f500.5", "3.1416")


def test_a_limit_is_rounded_to_its_safe_side():
    assert rounded_safely(13.21, up=True) == pytest.approx(13.3)
    assert rounded_safely(619.9, up=False) == pytest.approx(619)
    assert rounded_safely(0.1 + 0.2, up=True) == pytest.approx(0.3)


def test_minutes_carry_into_degrees():
    assert degrees_and_minutes(math.radians(4.05)) == "4°03′"
    assert degrees_and_minutes(math.radians(19.999)) == "20°00′"
