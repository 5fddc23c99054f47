"""The calculators named in the settings, by slug."""

from importlib import import_module
from typing import Any

from django.conf import settings

from calculators.common.declaration.calculator import Calculator

CALCULATORS: dict[str, Calculator[Any]] = {
    calculator.slug: calculator
    for app in settings.CALCULATOR_APPS
    for calculator in [import_module(f"{app}.calculator").CALCULATOR]
}
