"""What the browser's language says of how its spreadsheet reads a number."""

import re
from importlib import import_module

from django.conf.locale import LANG_INFO
from django.http import HttpRequest

# Where the country differs from its language, and Django has no entry or another.
_POINT_COUNTRIES = ("ch", "li", "mx", "us", "pr", "do", "gt", "hn", "ni", "pa", "pe", "sv")


def wants_decimal_comma(request: HttpRequest) -> bool:
    first = re.match(
        r"([a-z]{2,3})(?:-([a-z]{2})\b)?", request.META.get("HTTP_ACCEPT_LANGUAGE", "").lower()
    )
    if first is None or first[1] not in LANG_INFO or first[2] in _POINT_COUNTRIES:
        return False
    return _has_decimal_comma("nb" if first[1] == "no" else first[1])


def _has_decimal_comma(language: str) -> bool:
    try:
        formats = import_module(f"django.conf.locale.{language}.formats")
    except ImportError:
        return False
    return getattr(formats, "DECIMAL_SEPARATOR", ".") == ","
