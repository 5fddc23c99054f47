"""The widget, its optional resizing script, and oEmbed."""

from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from calculators.common.calculation.evaluate import evaluate
from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.registry import CALCULATORS
from calculators.common.presentation import fields, sharing
from calculators.common.presentation.result import presented
from calculators.common.query.parameters import Query
from calculators.common.views.caching import site_of, validated
from calculators.common.views.errors import problem
from calculators.common.views.page import is_live_update, outcome_of


@validated
def widget(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    outcome = outcome_of(request, calculator)
    unseen = [
        (outcome.label(name), cleaned.text)
        for name, cleaned in outcome.form.given.items()
        if name not in calculator.form.in_widget
    ]
    shown = presented(outcome)
    context = {"calculator": calculator, "outcome": outcome, "shown": shown, "unseen": unseen}
    # The widget asks with `partial`, since htmx's header would cost a CORS preflight a keystroke.
    if is_live_update(request) or outcome.query.get("partial"):
        template, extra = "embed/update.html", {"update": fields.live_update(outcome, shown)}
    else:
        template = "embed/widget.html"
        extra = {
            "states": fields.field_states(outcome),
            "memory": fields.memory(outcome) | {"theme": sharing.theme_of(outcome)},
        }
    return HttpResponse(render_to_string(template, context | extra), status=outcome.status)


def resizer(request: HttpRequest) -> HttpResponse:
    """Snippets on other sites name this address, so it cannot be a hashed static file."""
    script = (settings.ASSETS_DIR / "static/js/resize.js").read_bytes()
    headers = {"Cache-Control": "public, max-age=86400"}
    return HttpResponse(script, content_type="text/javascript; charset=utf-8", headers=headers)


@validated
def oembed(request: HttpRequest) -> HttpResponse:
    query = Query(request.META.get("QUERY_STRING", ""))
    if query.get("format") not in ("", "json"):
        return problem(request, 501, "That format is not offered", "Ask for format=json.")
    limits = [query.get(name) or "10000" for name in ("maxwidth", "maxheight")]
    if not all(limit.isascii() and limit.isdecimal() and int(limit[:9]) > 0 for limit in limits):
        return problem(request, 400, "That size cannot be read", "Give whole numbers of pixels.")
    outcome = _outcome_at(query.get("url"), site_of(request))
    if outcome is None:
        return problem(
            request, 404, "That is not one of our calculators", "Give its permalink as url."
        )
    widest, tallest = (int(limit[:9]) for limit in limits)
    frame = sharing.embedding(outcome, min(widest, sharing.WIDGET_WIDTH), tallest)
    shown, name = presented(outcome), outcome.calculator.title
    return JsonResponse(
        {
            "version": "1.0",
            "type": "rich",
            "provider_name": "Screwcalc",
            "provider_url": f"{outcome.site}/",
            "title": f"{shown.statement} · {name}" if shown else name,
            "html": frame.iframe,
            "width": frame.width,
            "height": frame.height,
        }
    )


def _outcome_at(url: str, site: str) -> Outcome | None:
    """The address is only parsed, never fetched."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return None
    calculator = CALCULATORS.get(parts.path.removeprefix("/embed").strip("/"))
    ours = (
        parts.scheme in ("http", "https") and parts.netloc.lower() == urlsplit(site).netloc.lower()
    )
    return evaluate(calculator, Query(parts.query), site) if calculator and ours else None
