"""Asking for one result, solving for an input, and charting it."""

import pytest
from hypothesis import Phase, assume, given, settings

from calculators.common.declaration.registry import CALCULATORS
from core.units import FRACTION
from tests.support.designs import design, dice, query_of
from tests.support.outputs import csv_of, pdf_of, text_of
from tests.support.site import SLUGS, api, api_at, client, page, results

TORQUE, POWER, AXIS = "lead-screw-torque", "power-screw", "linear-axis"
JACK = {"screw": "Tr20x4", "load": "5kN", "friction": "0.15"}  # 10.28 N·m
SHAFT = {"screw": "SFU1605", "length": "1200mm", "support": "fixed-simple"}
often = settings(max_examples=settings().max_examples // 6, phases=[Phase.generate])


@pytest.mark.parametrize(
    ("slug", "find", "query", "expected"),
    [
        (TORQUE, "available_thrust", {"screw": "SFU1204", "motor_torque": "4Nm"}, 5340.7),
        # 8 hp at 1500 rpm is 37.98 N·m, through a lead of 1/4 in at 29.0%.
        (TORQUE, "available_thrust",
         {"screw": "2-4 Acme", "friction": "0.1", "speed": "1500rpm", "motor_power": "8hp"}, 10896),
        (TORQUE, "critical_speed", SHAFT, 1654.7),
        (TORQUE, "linear_speed", {"lead": "8mm", "speed": "300rpm"}, 0.04),
        (AXIS, "steps_per_mm",
         {"pitch": "1.25mm", "steps_per_turn": "200", "microsteps": "1/16"}, 2560),
    ],
)  # fmt: skip
def test_a_result_needs_only_what_plays_a_part_in_it(slug, find, query, expected):
    assert results(slug, **query, find=find)[find] == pytest.approx(expected, rel=1e-3)
    for name in query.keys() - {"friction", "microsteps"}:
        assert "errors" in api(slug, **{n: t for n, t in query.items() if n != name}, find=find)


@pytest.mark.parametrize("slug", SLUGS)
def test_every_result_on_a_page_can_be_its_headline(slug):
    offered = {option.get("value") for option in page(f"/{slug}/", find="other").all("option")}
    assert {name for panel in CALCULATORS[slug].panels for name in panel.results} <= offered


def test_the_api_requires_the_usual_headline_and_the_page_offers_another():
    assert "load" in api(TORQUE, **SHAFT)["errors"]
    (copy, *_) = page(f"/{TORQUE}/", **SHAFT).all("button", **{"data-latest": "link"})
    assert query_of(copy["data-copy"])["find"] == "critical_speed"
    assert "errors" not in api_at(copy["data-copy"])


def test_a_move_may_be_given_by_its_acceleration():
    move = {"screw": "SFU1605", "mass": "100kg", "linear_speed": "100mm/s", "travel": "400mm"}
    assert results(AXIS, **move, acceleration="500 mm/s^2")["peak_force"] == pytest.approx(50)


@pytest.mark.parametrize(
    ("slug", "query", "expected"),
    [
        # Bhandari, Design of Machine Elements, example 6.9.
        (POWER, {"thread": "square", "major_diameter": "22mm", "pitch": "5mm", "load": "750N",
                 "friction": "0.15", "collar_friction": "0.15", "collar_diameter": "30mm",
                 "vary": "handle_length", "until": "handle_force", "equals": "20N"}, 0.1701),
        # 2π × 0.35 × 4 N·m / (5 mm × 1.25).
        (TORQUE, {"load": "1N", "lead": "5mm", "efficiency": "35%", "service_factor": "1.25",
                  "motor_torque": "4Nm", "vary": "load", "until": "limit"}, 1407.4),
        # 500 N × 5 mm / (2π × 0.85), with no motor given to start from.
        (TORQUE, {"screw": "SFU1605", "load": "500N", "vary": "motor_torque", "until": "limit"},
         0.4681),
        # 1200 mm × √(0.8 × 1654.7 / 1500).
        (TORQUE, SHAFT | {"load": "1N", "speed": "1500rpm", "vary": "length", "until": "limit"},
         1.1273),
    ],
)  # fmt: skip
def test_solving(slug, query, expected):
    assert api(slug, **query)["solved"]["value"] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("question", "field", "words"),
    [
        ({"vary": "friction", "until": "raise_torque", "equals": "1Nm"}, "equals", "nearest"),
        ({"vary": "friction", "until": "raise_torque", "equals": "3 mm"}, "equals", "mm"),
        ({"vary": "friction", "until": "raise_torque"}, "equals", "Enter"),
        ({"vary": "load", "until": "lead_angle", "equals": "5"}, "until", "does not change"),
        ({"vary": "handle_length", "until": "limit"}, "until", "No check fails"),
        ({"until": "limit"}, "vary", "Choose"),
        ({"vary": "laod"}, "vary", "load"),
        ({"find": "torqe"}, "find", "no such name"),
    ],
)
def test_a_question_without_an_answer_says_why(question, field, words):
    assert words in str(api(POWER, **JACK, **question)["errors"][field])


def test_a_second_solution_is_named():
    # Efficiency peaks near a lead angle of 42°, so 80% is reached on both sides of it.
    thread = {"thread": "square", "pitch_diameter": "20mm", "lead": "10mm", "friction": "0.1"}
    body = api("lead-angle", **thread, vary="lead", until="efficiency", equals="80%")
    assert len(body["solved"]["others"]) == 1
    for lead in (body["solved"]["value"], *body["solved"]["others"]):
        again = results("lead-angle", **thread | {"lead": f"{lead}m"})
        assert again["efficiency"] == pytest.approx(0.8)


def typed(slug, name, figure):
    """The JSON has a percentage as a fraction, which the form would take as ambiguous."""
    calculator = CALCULATORS[slug]
    if {**calculator.form.in_order(), **calculator.results}[name].kind is FRACTION:
        return f"{100 * figure['value']:.12g}%"
    return f"{figure['value']:.12g} {'' if figure['unit'] == '1' else figure['unit']}"


def numeric_inputs(slug, dice):
    """A design, its reply, and its numeric inputs in a random order."""
    query = design(slug, dice)
    if slug == "lead-angle":  # which may be a name and nothing more
        query.setdefault("friction", dice.between(0.05, 0.3))
    body = api(slug, **query)
    assume("errors" not in body)
    numbers = [n for n in query if isinstance(body["inputs"].get(n, {}).get("value"), float)]
    return query, body, dice.sample(numbers, len(numbers))


def targets(slug, dice, query, body, names):
    """For each input that moves a result: its name, that result, and a value that it reaches."""
    for name in names:
        given = body["inputs"][name]
        other = given | {"value": given["value"] * dice.uniform(0.7, 1.4)}
        there = api(slug, **query | {name: typed(slug, name, other)}).get("results", {})
        moved = [
            result
            for result, was in body["results"].items()
            if isinstance(was["value"], float)
            and there.get(result, was)["value"] != pytest.approx(was["value"], rel=1e-4)
        ]
        if moved:
            until = dice.choice(moved)
            yield name, until, there[until]


def first(found):
    item = next(found, None)
    assume(item)
    return item


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if slug != "screw-selector"])
@often
@given(dice)
def test_a_solved_input_put_back_gives_the_target(slug, dice):
    query, body, names = numeric_inputs(slug, dice)
    name, until, target = first(targets(slug, dice, query, body, names))
    solved = api(slug, **query, vary=name, until=until, equals=typed(slug, until, target))
    assert "errors" not in solved, f"{name} {until} {query}"
    back = results(slug, **query | {name: typed(slug, name, solved["solved"])})
    assert back[until] == pytest.approx(target["value"], rel=1e-5, abs=1e-9), f"{query}"


@pytest.mark.parametrize("slug", [TORQUE, POWER, AXIS])
@often
@given(dice)
def test_nothing_fails_at_a_limit_and_something_does_just_beyond(slug, dice):
    query, _, names = numeric_inputs(slug, dice)
    limits = ((name, api(slug, **query, vary=name, until="limit")) for name in names)
    name, body = first((name, body) for name, body in limits if "errors" not in body)

    limit = body["solved"]["value"]  # it may be zero, as for an axis that holds only when level
    above, below = (1.002 * limit, 0.998 * limit) if limit else (0.002, 0)

    def fails(value):
        near = body["solved"] | {"value": value}
        return (
            api(slug, **query | {name: typed(slug, name, near)}).get("verdict", {}).get("status")
            == "fail"
        )

    assert body["verdict"]["status"] != "fail"
    assert fails(above) != fails(below), f"{name} {query}"


@pytest.mark.parametrize("slug", SLUGS)
@settings(often, max_examples=often.max_examples // 2)
@given(dice)
def test_any_question_on_any_part_of_a_design_is_answered_or_refused(slug, dice):
    fields = CALCULATORS[slug].form.controls()
    offered = {name: [*fields[name].options] for name in ("find", "vary", "until")}
    offered["find"] += [ask.key for ask in CALCULATORS[slug].asks] * 8
    question = dice.some(0.6, **{name: tuple(values) for name, values in offered.items()})
    query = dice.some(0.7, **design(slug, dice)) | question | {"equals": dice.between(0.01, 1e3)}
    for path in (f"/{slug}/", f"/embed/{slug}/", f"/api/v1/{slug}/", f"/{slug}/results.csv"):
        assert client.get(path, query).status_code in (200, 400)


def test_a_chart_marks_where_each_check_gives_way_in_every_output():
    query = SHAFT | {"load": "1N", "speed": "1500rpm", "vary": "length"}
    assert "above 1127" in page(f"/{TORQUE}/", **query).text.replace("\xa0", " ")
    assert "above 1127" in text_of(pdf_of(TORQUE, **query)).replace("\xa0", " ")
    assert any("1127" in str(row) for row in csv_of(TORQUE, **query))


def test_the_working_has_the_solved_value_put_back_in():
    query = JACK | {"vary": "handle_length", "until": "handle_force", "equals": "100N"}
    text = page(f"/{POWER}/", **query).text
    assert (
        "102.8"
        in text[text.index("Every step, with your numbers") :].partition("Title for the report")[0]
    )
    assert "102.8" in text_of(pdf_of(POWER, **query))
