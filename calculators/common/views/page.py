"""A calculator's page, whole or as a live update."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from calculators.common.calculation.evaluate import evaluate
from calculators.common.calculation.outcome import Outcome
from calculators.common.declaration.calculator import Calculator
from calculators.common.declaration.registry import CALCULATORS
from calculators.common.outputs.text import as_text
from calculators.common.presentation import fields, form, sharing
from calculators.common.presentation.example import example_line
from calculators.common.presentation.result import Presentation, presented
from calculators.common.query.parameters import REPORT_DETAILS, Query
from calculators.common.views.caching import site_of, validated
from calculators.common.views.language import wants_decimal_comma
from calculators.common.views.posting import query_of
from core.mechanics.friction import NUTS
from core.units import System

PARTS = ("answer", "results", "working")


def outcome_of(
    request: HttpRequest, calculator: Calculator[Any], *, in_part: bool = False
) -> Outcome:
    return evaluate(calculator, query_of(request), site_of(request), in_part=in_part)


def is_live_update(request: HttpRequest) -> bool:
    return bool(getattr(request, "htmx", False))


def parts_asked(outcome: Outcome) -> list[str]:
    """The parts of the page that `partial` names. An error takes the place of all of them."""
    asked = [part for part in PARTS if part in outcome.query.get("partial").split(".")]
    return list(PARTS) if asked and outcome.errors else asked


@validated
def page(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    outcome = outcome_of(request, calculator, in_part=True)
    decimal_comma = wants_decimal_comma(request)
    if parts := parts_asked(outcome):
        return _update("calculator/parts.html", outcome, parts, decimal_comma)
    if is_live_update(request):
        return _update("calculator/update.html", outcome, PARTS, decimal_comma)
    return render_page(outcome, decimal_comma=decimal_comma)


def render_page(outcome: Outcome, *, decimal_comma: bool = False) -> HttpResponse:
    context = _context(outcome, PARTS, decimal_comma) | {
        "states": fields.field_states(outcome),
        "sections": form.sections(outcome),
        "memory": fields.memory(outcome),
        "oembed_url": sharing.oembed_url(outcome),
        "themes": sharing.THEMES,
        "report_fields": REPORT_DETAILS,
        "guide": _guide(outcome.calculator.slug, outcome.system),
    }
    return HttpResponse(render_to_string("calculator/page.html", context), status=outcome.status)


def _update(
    template: str, outcome: Outcome, parts: Sequence[str], decimal_comma: bool
) -> HttpResponse:
    context = _context(outcome, parts, decimal_comma)
    if "answer" in parts:
        of_the_page = {"url": sharing.address(outcome), "title": context["title"]}
        context["update"] = fields.live_update(outcome, context["shown"]) | of_the_page
    return HttpResponse(render_to_string(template, context), status=outcome.status)


def _context(outcome: Outcome, parts: Sequence[str], decimal_comma: bool) -> dict[str, Any]:
    shown = presented(outcome)
    context = {"calculator": outcome.calculator, "outcome": outcome, "shown": shown, "parts": parts}
    if "answer" in parts:
        title = f"{outcome.calculator.title} · Screwcalc"
        if shown and not outcome.is_example:
            title = f"{shown.statement} · {title}"
        context |= {"title": title, "example_line": example_line(outcome)}
    if "results" in parts:
        context |= {
            "decimal_comma": decimal_comma,
            "as_text": as_text(shown) if shown else "",
            "embedding": sharing.embedding(outcome),
            "report_details": sharing.report_details(outcome),
            "comparison": sharing.comparison_link(outcome),
            "onward": sharing.onward_links(outcome),
        }
    return context


@cache
def _guide(slug: str, system: System) -> str:
    """The text below a calculator. Its figures come from the engine, in the reader's units."""

    def run(**inputs: str) -> dict[str, str]:
        outcome = evaluate(CALCULATORS[slug], Query(inputs | {"units": system}))
        if outcome.scene is None:
            raise ValueError(f"An example in the guide to {slug} is refused: {outcome.errors}")
        shown = Presentation(outcome, outcome.scene)
        texts = {name: shown.row(name).text for name in shown.result.values}
        return texts | {"link": outcome.path}

    context = {"calculator": CALCULATORS[slug], "run": run, "nuts": NUTS}
    return render_to_string(f"guides/{slug}.html", context)
