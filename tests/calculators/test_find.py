"""The Find menu, and what stands beside an answer."""

import io
import re

import pytest
from pypdf import PdfReader

from calculators.common.declaration.registry import CALCULATORS
from core.reading.unit_names import spellings_of, squashed
from tests.support.outputs import text_of
from tests.support.site import SLUGS, Page, api, api_at, client, example_link, page

ASKS = [(slug, ask) for slug, calculator in CALCULATORS.items() for ask in calculator.asks]
ASK_IDS = [f"{slug}: {ask.words}" for slug, ask in ASKS]
JACK = {"screw": "Tr20x4", "load": "5kN", "friction": "0.15"}  # 10.28 N·m
WHIPPING = {"screw": "Tr8x8", "length": "400", "support": "fixed-free", "find": "critical_speed"}


def example_line(path, **query):
    return " ".join(re.search("Example: (.*?)Use these", page(path, **query).text)[1].split())


def summary(path, **query):
    html = client.get(path, query).content.decode() if query else client.get(path).content.decode()
    own = html[html.index('<div id="summary"') : html.index('<p id="stale"')]
    return " ".join(re.sub("<[^>]*>", "", own).split())


@pytest.mark.parametrize(("slug", "ask"), ASKS, ids=ASK_IDS)
def test_each_choice_shows_an_example_and_then_leads_field_by_field_to_its_answer(slug, ask):
    assert ask.means is None or ask.key not in CALCULATORS[slug].form.results()
    opened = page(f"/{slug}/", find=ask.key)
    assert "Use these inputs" in opened.text
    example = CALCULATORS[slug].opening("", ask.key).query
    typed = {"v": "1", "find": ask.key}
    for name, text in example.items():
        typed[name] = text
        assert "Check the inputs" not in summary(f"/{slug}/", **typed), typed
    assert not re.search("No result|Next:", summary(f"/{slug}/", **typed))


@pytest.mark.parametrize(
    ("stored", "chosen"),
    [
        ({"vary": "load", "until": "limit"}, ["most_load"]),
        ({"solve_for": "load", "torque": "9"}, ["load_from_effort"]),
        ({"find": "lower_torque"}, ["other", "lower_torque"]),
        ({"vary": "friction", "until": "raise_torque", "equals": "9"}, ["other", "input:friction"]),
    ],
)
def test_a_stored_question_opens_in_the_menu_and_means_the_same_from_there(stored, chosen):
    response = client.get("/power-screw/", JACK | stored)
    selected = [o["value"] for o in Page(response).all("option") if "selected" in o]
    assert selected[: len(chosen)] == chosen
    address = Page(response).one("form", id="calculator")["data-address"]
    assert api_at(address)["results"] == api("power-screw", **JACK, **stored)["results"]


def test_leaving_something_else_leaves_its_fields_behind():
    left = {"other": "input:friction", "until": "limit", "solve_for": "load"}
    assert "10.28" in summary("/power-screw/", **JACK, **left, find="")


@pytest.mark.parametrize(
    ("slug", "query", "words"),
    [
        ("power-screw", JACK, "Self-locking: it holds the load."),
        ("power-screw", JACK | {"screw": "Tr8x8", "load": "50"}, "will fall without a brake"),
        (
            "lead-screw-torque",
            {"screw": "SFU1605", "load": "500", "brake_torque": "2"},
            "The brake holds",
        ),
        (
            "lead-screw-torque",
            {"screw": "SFU1605", "load": "500", "brake_torque": "0.1"},
            "The brake slips",
        ),
        ("lead-screw-torque", {"lead": "5", "load": "500", "efficiency": "30"}, "not yet proven"),
        (
            "linear-axis",
            {"screw": "SFU1605", "mass": "9", "incline": "90", "linear_speed": "9"},
            "will fall",
        ),
        ("lead-angle", {"screw": "Tr20x4"}, "in a metal nut"),
    ],
)
def test_one_sentence_says_what_the_answer_means(slug, query, words):
    for prefix in ("", "/embed"):
        assert words in summary(f"{prefix}/{slug}/", **query)


def test_a_design_that_fails_is_not_said_to_hold_its_load():
    shown = summary("/power-screw/", **JACK | {"load": "500kN"})
    assert "Fail" in shown
    assert "holds" not in shown


def test_a_level_axis_is_not_said_to_fall():
    level = {"screw": "SFU1605", "mass": "9", "linear_speed": "9", "guide_friction": "0.1"}
    assert not re.search("fall|holds", summary("/linear-axis/", **level))


@pytest.mark.parametrize("screw", ["Tr20x4", "Tr8x8", "SFU1605"])
def test_a_lead_angle_has_no_verdict_and_a_whipping_speed_none_on_holding(screw):
    assert not re.search("checked|Pass|Caution", summary("/lead-angle/", screw=screw))
    shaft = {"screw": screw, "length": "1000", "support": "fixed-simple", "find": "critical_speed"}
    assert not re.search("hold|drives|Pass|Caution", summary("/lead-screw-torque/", **shaft))
    assert "Fail" in summary("/lead-screw-torque/", **shaft, speed="5000")


@pytest.mark.parametrize(
    ("slug", "query", "verdict"),
    [
        ("lead-angle", {"screw": "Tr20x4"}, []),
        ("lead-angle", {"screw": "Tr8x8"}, []),
        ("lead-screw-torque", WHIPPING, []),
        ("lead-screw-torque", WHIPPING | {"speed": "5000"}, ["Fail"]),
        ("power-screw", JACK, ["Passes so far", "To finish"]),
    ],
)
def test_a_report_is_headed_by_the_verdict_of_its_page(slug, query, verdict):
    pdf = PdfReader(io.BytesIO(client.get(f"/{slug}/report.pdf", query).content))
    head = " ".join(text_of(pdf).partition("Inputs")[0].split())
    assert re.findall("Not checked|Passes so far|Pass|Caution|Fail|To finish", head) == verdict


@pytest.mark.parametrize(("slug", "ask"), ASKS, ids=ASK_IDS)
def test_an_examples_line_is_short_and_has_its_target(slug, ask):
    line = example_line(f"/{slug}/", find=ask.key)
    assert line.count(" · ") <= 8
    assert " 1 more" not in line
    target = CALCULATORS[slug].opening("", ask.key).query.get("equals", "")
    assert re.sub(r"\D", "", target) in line


def test_an_examples_line_is_in_the_units_of_the_page():
    assert "Load 2248 lbf" in example_line("/power-screw/", units="inch")  # 10 kN


@pytest.mark.parametrize("slug", SLUGS)
def test_a_fold_that_promises_the_span_opens_on_it(slug):
    html = client.get(f"/{slug}/").content.decode()
    title, _, fold = html.partition('id="fold-1"')[2].partition("</summary>")
    if "span" in title.lower().partition("<span")[0]:
        assert re.search(r'<h2>.*?data-field="(\w+)"', fold, re.S)[1] == "length"


def test_the_drawn_ends_have_the_words_of_their_menu():
    html = client.get("/power-screw/").content.decode()
    captions = re.findall(r'<span class="(\w+-\w+)" data-set.*?</svg>(.*?)<', html)
    assert len(captions) == 4
    for key, caption in captions:
        option = re.search(f'<option value="{key}">(.*?)<', html)[1].lower()
        assert all(word in option for word in re.findall(r"\w+", caption))


@pytest.mark.parametrize(
    ("slug", "fresh", "stored"),
    [("screw-jack", "1034 W", "8.225 N·m"), ("screw-mechanism", "86.68 N", "17.34 N·m")],
)
def test_a_jack_leads_with_its_effort_but_a_stored_link_keeps_its_headline(slug, fresh, stored):
    # 8.225 N·m at 1200 rpm; 17.34 N·m on a handle of 200 mm.
    query = CALCULATORS[slug].examples[0].query
    assert fresh in summary(f"/{slug}/", **query)
    link = page(f"/{slug}/", **query).one("button", **{"data-latest": "link"})["data-copy"]
    assert fresh in summary(link)
    assert stored in summary(example_link(slug))


@pytest.mark.parametrize("slug", SLUGS)
def test_a_long_title_is_refused_at_its_field_and_leaves_the_result(slug):
    link = f"{example_link(slug)}&title={'x' * 81}"
    assert summary(link) == summary(example_link(slug))
    for response in (client.get(link), client.get(link.replace("?", "report.pdf?"))):
        assert Page(response).one("input", **{"aria-invalid": "true"})["value"] == "x" * 81
    assert response.status_code == 400


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("slug", SLUGS)
def test_a_figure_in_a_hint_is_in_the_unit_of_its_menu(slug, units):
    html = client.get(f"/{slug}/", {"units": units}).content.decode()
    for name, hint in re.findall(r'id="(\w+)-hint">(.*?)</p>', html):
        kind = CALCULATORS[slug].form.controls()[name].kind
        for word in re.findall(r"\d\s([^\s,;]+)", hint) if kind else ():
            unit = spellings_of(kind).get(squashed(word.rstrip(".")))
            assert unit in (None, kind.unit(units)), hint


@pytest.mark.parametrize("slug", SLUGS)
def test_every_input_has_one_field_whatever_is_asked(slug):
    form = CALCULATORS[slug].form
    for ask in CALCULATORS[slug].asks:
        ids = [tag["id"] for _, tag in page(f"/{slug}/", find=ask.key).tags if "id" in tag]
        assert len(ids) == len(set(ids))
        assert {f"id_{name}" for name in form.in_order()} - set(ids) <= {"id_solve_for"}
