"""Sound machines are green, and unsound ones are not. Their dimensions are typical, not drawn."""

import json

import pytest

from tests.support.server import ROOT
from tests.support.site import api, api_at, is_green, page

MACHINES = json.loads((ROOT / "tests/data/machines.json").read_text(encoding="utf-8"))
BRONZE = {"nut": "bronze", "lubrication": "greased", "must_hold": "yes"}
JACK = {"screw": "Tr30x6", "nut_length": "60mm", "length": "400mm", "support": "fixed-simple"}
JACK |= BRONZE
PROP = JACK | {"load": "45kN", "material": "steel-4140", "handle_length": "900mm"}
AXIS = {
    "screw": "SFU1605", "mass": "100kg", "incline": "90", "linear_speed": "25mm/s",
    "acceleration_time": "0.5s", "travel": "400mm", "length": "500mm", "support": "fixed-simple",
    "must_hold": "no", "motor_inertia": "0.3kg*cm2", "motor_torque_type": "running",
}  # fmt: skip


@pytest.mark.parametrize("case", MACHINES, ids=lambda case: case["machine"])
def test_the_verdict_is_true(case):
    body = api_at(case["link"])
    assert is_green(body) is case.get("green", is_green(body)), body["verdict"]
    for name, allowed in case.get("checks", {}).items():
        assert body["checks"][name]["status"] in allowed
    for name, expected in case.get("results", {}).items():
        value = body["results"][name]["value"]
        low, high = expected if isinstance(expected, list) else (expected * 0.998, expected * 1.002)
        assert low <= value <= high
    assert not {row["screw"] for row in body.get("candidates", [])} & set(case.get("excludes", []))


@pytest.mark.parametrize(
    ("nut", "use", "safe", "most"),
    [
        ("bronze", "regular", 15, 25),
        ("bronze", "occasional", 1.2 * 25, 97 / 2),
        ("bronze", "at-rest", 97 / 3, 97 / 2),
        ("cast-iron", "occasional", 1.2 * 17.2, 98 / 2),
        ("steel", "at-rest", 220 / 3, 220 / 2),
        ("pom", "regular", 0.8, 4),
        ("pom", "at-rest", 56 / 10, 56 / 4),
    ],
)
def test_a_nut_is_judged_for_its_use(nut, use, safe, most):
    body = api("power-screw", **PROP | {"nut": nut, "use": use})
    pressure = 45_000 / (3.14159265 * 27 * 3 * 10)  # MPa, on ten threads
    assert body["results"]["safe_pressure"]["value"] == pytest.approx(safe * 1e6)
    assert body["checks"]["nut_pressure"]["utilization"] == pytest.approx(pressure / most)


def test_the_use_is_asked_only_where_it_decides():
    asked = api("power-screw", **PROP)["checks"]["nut_pressure"]
    assert (asked["status"], asked["needs"][0]) == ("warn", "use")
    assert "occasional" in [option["value"] for option in asked["options"]]
    assert page("/power-screw/", **PROP).all("a", href="#id_use")
    for load in ("5kN", "200kN"):
        assert (
            "use"
            not in api("power-screw", **PROP | {"load": load})["checks"]["nut_pressure"]["needs"]
        )


def test_a_nut_that_a_motor_turns_is_not_believed_to_be_at_rest():
    body = api("power-screw", **JACK, load="5kN", speed="300rpm", use="at-rest")
    assert body["verdict"]["doubted"] == ["use"]


@pytest.mark.parametrize(
    ("motor", "status"), [("0.08Nm", "fail"), ("0.2Nm", "not_checked"), ("0.45Nm", "pass")]
)
def test_a_gear_of_unknown_efficiency_is_a_range(motor, status):
    # It takes 0.11 N·m through a lossless gear, and 0.33 through a worm of 30%.
    body = api("linear-axis", **AXIS, gear_ratio="10", motor_torque=motor)
    check = body["checks"]["motor_torque"]
    assert check["status"] == status
    assert ("gear_efficiency" in check["needs"]) is (status == "not_checked")


def test_a_gear_that_is_said_to_be_lossless_is_believed():
    body = api(
        "linear-axis", **AXIS, gear_ratio="10", gear_efficiency="100%", motor_torque="0.12Nm"
    )
    assert body["checks"]["motor_torque"]["status"] == "pass"


@pytest.mark.parametrize(("length", "status"), [("150mm", "pass"), ("900mm", "not_checked")])
def test_what_passes_on_the_weakest_ends_asks_for_none(length, status):
    query = JACK | {"load": "10kN", "handle_length": "400mm", "length": length, "support": ""}
    body = api("power-screw", **query)
    assert (body["checks"]["buckling"]["status"], is_green(body)) == (status, status == "pass")


@pytest.mark.parametrize(
    ("motor", "torque"),
    [
        ({"motor_torque": "6Nm"}, 6),
        ({"motor_torque": "6Nm", "torque_limit": "2Nm"}, 2),
        ({"motor_rated_torque": "2Nm"}, 6),
        ({"motor_power": "31.4159W"}, 3),  # 1 N·m at 300 rpm
        ({"motor_torque": "6Nm", "screws": "2"}, 6),
    ],
)
def test_a_hard_stop_takes_the_most_that_the_motor_gives(motor, torque):
    thrust = api("linear-axis", **AXIS, **motor)["results"]["stall_thrust"]["value"]
    assert thrust == pytest.approx(2 * 3.14159265 * torque * 0.95 / 0.005, rel=1e-5)


def test_a_lift_table_with_its_real_motor_can_be_made_green():
    table = JACK | {
        "load": "40kN", "jacks": "4", "rated_load": "25kN", "gear_ratio": "24", "duty_cycle": "20%",
        "gear_efficiency": "60%", "line_efficiency": "90%", "input_speed": "1400rpm",
        "motor_power": "2.2kW",
    }  # fmt: skip
    stall = api("screw-jack", **table)["checks"]["stall"]
    assert stall["status"] == "warn"
    answered = api_at(stall["options"][0]["permalink"])
    assert is_green(answered)
    assert any("limit switches" in note for note in answered["notes"])


def test_an_empty_duty_cycle_is_all_of_the_time():
    jack = JACK | {
        "load": "5kN",
        "gear_ratio": "24",
        "gear_efficiency": "60%",
        "input_speed": "900",
    }
    empty, full = api("screw-jack", **jack), api("screw-jack", **jack, duty_cycle="100%")
    assert empty["verdict"] == full["verdict"]
    assert empty["checks"]["duty"]["fixes"] == [
        {"input": "duty_cycle", "at_most": 0.25, "unit": "1"}
    ]


@pytest.mark.parametrize(("motor", "has_limits"), [("", False), ("1.1Nm", False), ("3Nm", True)])
def test_firmware_gets_limits_only_from_a_motor_that_passes(motor, has_limits):
    text = page(
        "/linear-axis/", **AXIS, steps_per_turn="200", microsteps="16", motor_torque=motor
    ).text
    assert "M92 Z640" in text
    assert ("M203" in text) is has_limits


def test_a_motor_that_is_too_slow_is_offered_a_lower_speed():
    curve = {"motor_curve": "rpm,Nm\n0,3\n600,2", "linear_speed": "100mm/s"}
    (fix,) = api("linear-axis", **AXIS | curve)["checks"]["motor_torque"]["fixes"]
    assert (fix["input"], fix["at_most"]) == ("linear_speed", pytest.approx(0.05, rel=0.01))


HOBBY = {
    "screw": "SFU1605", "load": "200N", "travel": "400mm", "length": "500mm", "grade": "C7",
    "support": "fixed-simple", "support_unit": "BK12", "backlash": "0.05mm",
}  # fmt: skip


def test_a_hobby_axis_passes_without_its_nuts_stiffness():
    assert is_green(api("axis-accuracy", **HOBBY, required_accuracy="0.2mm"))
    close = page("/axis-accuracy/", **HOBBY, required_accuracy="0.148mm")
    assert any("nut_stiffness=" in link["href"] for link in close.all("a"))


def test_the_accuracy_page_leads_with_the_figure_that_is_judged():
    query = HOBBY | {"travel": "100mm", "nut_stiffness": "150N/um", "required_accuracy": "90um"}
    body = api("axis-accuracy", **query)
    worst = body["results"]["worst_error"]["value"]
    assert body["checks"]["accuracy"]["utilization"] == pytest.approx(worst / 90e-6)
    assert (
        f"{worst * 1e6:.1f}"
        in page("/axis-accuracy/", **query).one("meta", name="description")["content"]
    )


JOB = {"load": "2kN", "linear_speed": "10mm/s", "support": "fixed-simple", "must_hold": "yes"}


def test_the_selectors_margin_is_what_a_row_can_lose_and_still_pass():
    rows = api("screw-selector", **JOB, length="300mm")["candidates"]
    row = next(row for row in rows if row["nearest_check"] == "nut_pressure")
    for factor, is_passing in ((0.99, True), (1.01, False)):
        load = f"{2000 * factor / row['share_of_a_pass']}N"
        assert is_green(api_at(row["permalink"].replace("2kN", load))) is is_passing


def test_the_selector_takes_a_travel():
    alone = api("screw-selector", **JOB, travel="500mm")
    assert "length=0.6m" in alone["candidates"][0]["permalink"]
    assert alone["checks"]["buckling"]["needs"] == ["length"]
    assert is_green(api("screw-selector", **JOB, travel="500mm", length="600mm"))
    assert (
        "travel"
        in api("screw-selector", **JOB, travel="900mm", length="600mm")["verdict"]["doubted"]
    )
