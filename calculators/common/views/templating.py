"""The Jinja environment. Django's own engine is too slow for a live update with its working."""

from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.templatetags.static import static
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from calculators import __version__
from calculators.common.declaration.registry import BY_TOPIC, CALCULATORS
from calculators.common.query.parameters import PASTE
from core.threads.catalogue import CATALOGUE, FAMILIES
from core.threads.screw import DIMENSIONS
from core.threads.sizes import Size, Standing
from core.writing.notation import MATHML, split_symbol


def symbol(name: str) -> Markup:
    """`d_2` as a letter with a real subscript."""
    base, subscript = split_symbol(name)
    if not subscript:
        return Markup("<var>{}</var>").format(base) if base else Markup()
    return Markup("<var>{}<sub>{}</sub></var>").format(base, subscript)


def inline(name: str) -> Markup:
    """The text of a static file."""
    source = finders.find(name) if settings.DEBUG else None
    return Markup(Path(source or settings.STATIC_ROOT / name).read_text(encoding="utf-8"))


def _common_sizes() -> list[Size]:
    """Suggested without scripts. With them, the whole catalogue is."""
    sizes = (size for key in ("trapezoidal", "acme", "ball") for size in FAMILIES[key].sizes)
    return [size for size in sizes if size.standing is not Standing.STANDARD]


def environment(**options: Any) -> Environment:
    options |= {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    jinja = Environment(**options)
    jinja.filters["symbol"] = symbol
    jinja.filters["at"] = lambda key, mapping: mapping[key]
    jinja.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    jinja.globals |= {
        "static": static,
        "inline": inline,
        "calculators": CALCULATORS,
        "topics": BY_TOPIC,
        "catalogue": CATALOGUE,
        "common_sizes": _common_sizes(),
        "dimensions": DIMENSIONS,
        "paste": PASTE,
        "mathml": MATHML,
        "version": __version__,
    }
    return jinja
