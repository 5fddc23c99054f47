"""A calculation as a file. Bad inputs give the page with its errors."""

from threading import BoundedSemaphore
from typing import Any

from django.http import HttpRequest, HttpResponse

from calculators.common.declaration.calculator import Calculator
from calculators.common.outputs.report import as_pdf
from calculators.common.outputs.spreadsheet import as_csv
from calculators.common.presentation.result import presented
from calculators.common.views.caching import today, validated
from calculators.common.views.errors import problem
from calculators.common.views.page import outcome_of, render_page

# Of a worker's threads, this many may be making a report or waiting to.
REPORTS_AT_ONCE = 4
report_slots = BoundedSemaphore(REPORTS_AT_ONCE)


@validated
def report(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    outcome = outcome_of(request, calculator)
    shown = presented(outcome)
    if shown is None:
        return render_page(outcome)
    if not report_slots.acquire(blocking=False):
        advice = f"A worker takes {REPORTS_AT_ONCE} reports at once. Try again in a moment."
        busy = problem(request, 503, "The printer is busy", advice)
        busy["Retry-After"] = "1"
        return busy
    try:
        pdf = as_pdf(shown, today())
    finally:
        report_slots.release()
    return _file(pdf, "application/pdf", f'inline; filename="{calculator.slug}.pdf"')


@validated
def spreadsheet(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    outcome = outcome_of(request, calculator)
    shown = presented(outcome)
    if shown is None:
        return render_page(outcome)
    return _file(
        as_csv(shown), "text/csv; charset=utf-8", f'attachment; filename="{calculator.slug}.csv"'
    )


def _file(content: bytes, content_type: str, disposition: str) -> HttpResponse:
    headers = {"Content-Disposition": disposition, "X-Robots-Tag": "noindex"}
    return HttpResponse(content, content_type=content_type, headers=headers)
