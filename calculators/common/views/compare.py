"""Designs side by side, as a page, a CSV or a PDF."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from calculators.common.calculation.linked import outcome_at
from calculators.common.outputs.report import comparison_pdf
from calculators.common.outputs.spreadsheet import comparison_csv
from calculators.common.presentation.comparison import Comparison, Design
from calculators.common.presentation.result import presented
from calculators.common.query.links import SLOTS, compare, encoded
from calculators.common.query.parameters import LONGEST_QUERY, Query
from calculators.common.views.caching import site_of, today, validated
from calculators.common.views.errors import problem
from calculators.common.views.files import as_file, printed
from calculators.common.views.language import wants_decimal_comma
from calculators.common.views.posting import query_of
from core.assess.ball_nut import RATINGS
from core.threads.screw import DIMENSIONS


def _design(slot: str, link: str, site: str, **changes: str) -> Design:
    outcome = outcome_at(link, site, **changes)
    if outcome is None:
        fault = "That is not a link to one of our calculators. Use its Copy link button."
        return Design(slot, link, None, None, fault)
    faults = (
        f"{outcome.label(n)}: {e.message.render(outcome.system)}" for n, e in outcome.errors.items()
    )
    return Design(slot, link, outcome, presented(outcome), " ".join(faults))


def _designs(query: Query, site: str) -> tuple[list[Design], str]:
    """Those given, then the first again with another `screw`; and what is wrong with that."""
    designs = [_design(slot, query.get(slot), site) for slot in SLOTS if query.get(slot).strip()]
    first, screw = next((d.outcome for d in designs if d.shown), None), query.get("screw").strip()
    if not (screw and first):
        return designs, "Add a design first." if screw else ""
    slot = next((slot for slot in SLOTS if not query.get(slot).strip()), None)
    if slot is None:
        return designs, "Four is the most: remove one first."
    of_the_old_screw = dict.fromkeys((*DIMENSIONS, *RATINGS, "efficiency"), "")
    other = _design(slot, first.links.permalink(), site, **of_the_old_screw, screw=screw)
    if other.outcome is None or other.fault:
        return designs, other.fault
    return sorted([*designs, other._replace(link=other.outcome.links.permalink())]), ""


def _compared(request: HttpRequest) -> tuple[Comparison, list[Design], str]:
    query = query_of(request)
    designs, screw_fault = _designs(query, site_of(request))
    first = next((design.outcome for design in designs if design.outcome), None)
    system = query.system if query.get("units") or first is None else first.system
    return Comparison(designs, system), designs, screw_fault


def _paths(comparison: Comparison) -> list[str]:
    return [design.outcome.links.permalink() for design in comparison.designs if design.outcome]


@validated
def page(request: HttpRequest) -> HttpResponse:
    return _page(request, *_compared(request))


def _page(
    request: HttpRequest, comparison: Comparison, designs: list[Design], screw_fault: str
) -> HttpResponse:
    paths = _paths(comparison)

    def opening(path: str, beside: list[str]) -> str:
        link = f"{path}&{encoded({'beside': compare(beside).partition('?')[2]})}"
        return link if len(link) < LONGEST_QUERY else path

    others = [paths[:index] + paths[index + 1 :] for index in range(len(paths))]
    context = {
        "site": site_of(request),
        "path": request.path,
        "comparison": comparison,
        "given": {design.slot: design for design in designs},
        "decimal_comma": wants_decimal_comma(request),
        "slots": SLOTS,
        "screw": query_of(request).get("screw") if screw_fault else "",
        "screw_fault": screw_fault,
        "query": f"{compare(paths).partition('?')[2]}&units={comparison.system}",
        "edits": [opening(path, rest) for path, rest in zip(paths, others, strict=True)],
        "removals": [compare(rest) for rest in others],
        "copy": opening(paths[-1], paths) if 0 < len(paths) < len(SLOTS) else "",
    }
    is_wrong = screw_fault or any(design.fault for design in designs)
    return HttpResponse(
        render_to_string("site/compare.html", context), status=400 if is_wrong else 200
    )


@validated
def file(request: HttpRequest) -> HttpResponse:
    """Unless every design gives a result, the page with its errors."""
    comparison, designs, screw_fault = _compared(request)
    if screw_fault or not designs or any(design.fault for design in designs):
        response = _page(request, comparison, designs, screw_fault)
        response.status_code = 400
        return response
    if fault := query_of(request).faults().get("decimal"):
        return problem(request, 400, "That decimal mark is not offered", fault)
    if request.path.endswith(".csv"):
        return as_file(comparison_csv(comparison, query_of(request).decimal_mark), "comparison.csv")
    return printed(request, "comparison.pdf", lambda: comparison_pdf(comparison, today()))
