"""Designs that break or drop their load, and sound ones. Figures are worked by hand."""

from math import atan, cos, pi, radians, sqrt, tan

import pytest

from tests.support.designs import query_of
from tests.support.site import api, is_green, page, results

TORQUE, POWER, AXIS, SELECTOR = "lead-screw-torque", "power-screw", "linear-axis", "screw-selector"


def typed(text):
    return query_of(f"?{text}")


LIFT = typed(
    "screw=Tr20x4&load=2kN&nut=bronze&lubrication=oiled&nut_length=40&speed=100&length=500"
    "&support=fixed-simple&motor_torque=8&must_hold=yes"
)
JACK = typed(
    "screw=Tr30x6&load=10kN&nut=bronze&lubrication=greased&nut_length=60&length=250"
    "&support=fixed-free&handle_length=400&must_hold=yes"
)
VISE = typed(
    "screw=Tr20x4&solve_for=load&handle_force=150&handle_length=200&nut=cast-iron&friction=0.15"
    "&collar_friction=0.15&collar_diameter=28&nut_length=40&load_direction=tension&must_hold=yes"
)
PRINTER = typed(
    "screw=T8x8&load=20&nut=brass&lubrication=oiled&nut_length=15&speed=75&length=350"
    "&support=fixed-free&motor_torque=0.2&must_hold=no"
)
ROUTER = typed(
    "screw=SFU1605&mass=25&linear_speed=60&acceleration_time=0.1&travel=600&guide_drag=20"
    "&process_force=150&length=750&screw_length=850&support=fixed-simple&motor_torque=1.2"
    "&motor_torque_type=running&motor_inertia=480gcm2"
)
HOIST = typed("screw=Tr20x8(P4)&mass=500&incline=90&linear_speed=5&must_hold=yes")
SOUND = [(TORQUE, LIFT), (POWER, JACK), (POWER, VISE), (TORQUE, PRINTER), (AXIS, ROUTER)]


def changed(query, changes):
    return {name: text for name, text in (query | changes).items() if text is not None}


@pytest.mark.parametrize(("slug", "query"), SOUND)
def test_a_sound_design_is_green_and_draws_no_warning(slug, query):
    body = api(slug, **query)
    assert is_green(body), body["verdict"]
    assert body["warnings"] == []


@pytest.mark.parametrize(
    ("slug", "query", "changes", "check", "status"),
    [
        *((TORQUE, LIFT, {"load": "12kN", "speed": "600", "nut": nut}, "nut_pressure", "fail")
          for nut in ("bronze", "brass", "cast-iron", "steel", "pom", "nylon", None)),
        (TORQUE, LIFT, {"nut": "pom"}, "nut_pressure", "warn"),  # 1.77 MPa, against 0.8
        (TORQUE, LIFT, {"nut": "steel"}, "nut_pressure", "warn"),
        (POWER, JACK, {"nut": "steel"}, "nut_pressure", "pass"),
        (POWER, JACK, {"nut": "brass", "load": "22kN"}, "nut_pressure", "warn"),  # 8.6 MPa
        (POWER, JACK, {"load": "25kN", "speed": "250"}, "nut_pressure", "fail"),
        (POWER, JACK, {"load": "25kN", "speed": "250", "duty_cycle": "20%"},
         "nut_pressure", "warn"),
        (POWER, JACK, {"speed": "250", "pv_limit": "2"}, "nut_pressure", "pass"),
        (POWER, JACK, {"speed": "250", "pv_limit": "1"}, "pv", "fail"),  # 3.93 MPa at 0.354 m/s
        (TORQUE, LIFT, {"speed": "1500", "pressure_limit": "20"}, "pv", "warn"),
        (TORQUE, PRINTER, {"nut": "pom", "lubrication": "dry", "required_life": "1e5"},
         "wear_life", "fail"),
        (POWER, JACK, {"length": "3m", "support": None}, "buckling", "fail"),
        (POWER, JACK, {"length": "600"}, "buckling", "fail"),
        (POWER, JACK, {"length": "500"}, "buckling", "pass"),  # 27.1 kN over 2
        (POWER, JACK, {"length": "500", "buckling_factor": "4"}, "buckling", "fail"),
        (POWER, JACK, {"handle_length": "60"}, "handle_force", "warn"),
        (POWER, JACK, {"screw": "Tr36x10"}, "holding", "warn"),  # locks above 0.0992
        (POWER, JACK, {"material": "aluminium"}, "holding", "warn"),
        (POWER, JACK, {"material": "aluminium", "friction": "0.12"}, "holding", "pass"),
        (POWER, JACK, {"nut": None}, "holding", "not_checked"),
        (TORQUE, PRINTER, {"motor_torque": "0.5"}, "stall", "warn"),  # 290 N, against 181
        (TORQUE, LIFT, {"motor_torque_type": "holding"}, "motor_torque", "warn"),
        (TORQUE, LIFT, {"motor_power": "30W"}, "motor_torque", "fail"),  # it takes 45 W
        (AXIS, ROUTER, {"load_direction": "tension", "process_force": "6kN"}, "buckling", "fail"),
        (AXIS, ROUTER, {"must_hold": "yes"}, "holding", "fail"),
        (AXIS, ROUTER, {"motor_inertia": "10gcm2"}, "inertia_ratio", "warn"),
        (AXIS, ROUTER, {"process_force": "3kN", "length": "600"}, "life", "warn"),
        (AXIS, ROUTER, {"process_force": "3kN", "travel": None}, "life", "warn"),
        (AXIS, ROUTER, {"motor_torque": None, "motor_curve": "900,0.1\n2000,0.05"},
         "motor_torque", "fail"),
        (AXIS, HOIST, {"friction": "0.13", "brake_torque": "0.25"}, "holding", "fail"),
        (AXIS, HOIST, {"friction": "0.13", "brake_torque": "1.4"}, "holding", "warn"),
        (AXIS, HOIST, {"friction": "0.13", "brake_torque": "1.5"}, "holding", "pass"),
        (AXIS, HOIST, {"friction": "0.15"}, "holding", "warn"),
        (AXIS, HOIST, {"friction": "0.15", "brake_torque": "5"}, "holding", "pass"),
    ],
)  # fmt: skip
def test_a_check_comes_out_as_it_should(slug, query, changes, check, status):
    assert api(slug, **changed(query, changes))["checks"][check]["status"] == status


@pytest.mark.parametrize(
    ("slug", "query", "changes", "check", "need"),
    [
        (POWER, JACK, {"length": None}, "buckling", "length"),
        (POWER, JACK, {"support": None, "length": "900mm"}, "buckling", "support"),
        (POWER, JACK, {"handle_length": None}, "critical_speed", "speed"),
        (TORQUE, LIFT, {"speed": None}, "nut_pressure", "speed"),
        (TORQUE, LIFT, {"nut_length": None}, "nut_stripping", "nut_length"),
        (TORQUE, LIFT, {"required_life": "1000h"}, "wear_life", "wear_rate"),
        (AXIS, ROUTER, {"acceleration_time": None, "motor_torque": None},
         "peak_load", "acceleration_time"),
        (AXIS, ROUTER, {"screw": "SFU2010"}, "static_safety", "static_rating"),
    ],
)  # fmt: skip
def test_what_is_missing_is_named_and_linked(slug, query, changes, check, need):
    query = changed(query, changes)
    body, shown = api(slug, **query), page(f"/{slug}/", **query)
    assert (body["verdict"]["status"], body["verdict"]["complete"]) == ("pass", False)
    assert check in body["verdict"]["missing"]
    assert need in body["checks"][check]["needs"]
    assert shown.one("div", id="verdict")["data-status"] == "not_checked"
    assert shown.all("a", href=f"#id_{need}")


def test_a_ball_screw_of_unknown_root_fails_on_its_full_diameter():
    query = typed("screw=SFU2010&load=50kN&speed=1500&length=3m&support=fixed-free&must_hold=no")
    checks = api(TORQUE, **query)["checks"]
    assert (checks["buckling"]["status"], checks["critical_speed"]["status"]) == ("fail", "fail")


def test_a_check_that_does_not_apply_leaves_the_page_and_stays_in_the_json():
    check = api(POWER, **VISE)["checks"]["buckling"]
    assert (check["status"], check["applies"]) == ("not_checked", False)
    assert not page(f"/{POWER}/", **VISE).all("li", **{"data-check": "buckling"})


@pytest.mark.parametrize(
    ("changes", "banner"),
    [
        ({"must_hold": None}, "Caution: It back-drives."),
        ({"length": "900"}, "Fail: The screw"),
        ({"nut_length": None}, "Passes so far: Not yet checked: nut pressure"),
        ({}, "Pass: All 9 checks pass."),
    ],
)
def test_the_banner_names_the_real_reason(changes, banner):
    shown = page(f"/{TORQUE}/", **changed(PRINTER, changes))
    assert banner in shown.one("meta", property="og:description")["content"]


def test_compression_lowers_the_whipping_speed():
    query = typed("screw=SFU1605&load=1290&speed=1200&length=1m&support=simple-simple")
    euler = pi**2 * 200e9 * pi * 0.012825**4 / 64
    found = results(TORQUE, **query)
    assert found["critical_speed"] == pytest.approx(1525.3, rel=1e-4)
    assert found["loaded_critical_speed"] == pytest.approx(
        1525.3 * sqrt(1 - 1290 / euler), rel=1e-4
    )
    assert api(TORQUE, **query)["checks"]["critical_speed"]["status"] == "fail"


def test_a_brake_is_sized_at_a_friction_a_fifth_lower():
    angle, phi = atan(8 / (pi * 18)), atan(0.13 / 1.25 / cos(radians(15)))
    needed = results(AXIS, **HOIST, friction="0.13")["required_brake_torque"]
    assert needed == pytest.approx(500 * 9.80665 * 0.009 * tan(angle - phi))


@pytest.mark.parametrize("screw", [{"screw": "Tr8x8"}, {"lead": "8"}])
def test_a_screw_that_back_drives_needs_a_brake_of_some_size(screw):
    body = api(TORQUE, **screw, load="1kN", efficiency="50%", must_hold="yes")
    assert "must hold 1.274" in body["checks"]["holding"]["message"]  # 8 N·m / 2π, rounded up


@pytest.mark.parametrize(
    ("screw", "area"),
    [
        (typed("thread=trapezoidal&major_diameter=8&pitch=2&root_diameter=5.5"), pi * 6.75 * 1 * 5),
        ({"screw": "M12"}, pi * 10.863 * 0.5413 * 10),
    ],
)
def test_root_clearance_bears_nothing(screw, area):
    found = results(POWER, **screw, load="1kN", nut="bronze", nut_length="10")
    assert found["nut_pressure"] == pytest.approx(1e9 / area, rel=1e-3)


def test_ball_screw_life_at_a_steady_load():
    body = api(TORQUE, **typed("screw=SFU1204&load=5kN&speed=1500"))
    hours = (593 * 9.80665 / 5000) ** 3 * 1e6 / (1500 * 60)
    assert body["results"]["life_hours"]["value"] == pytest.approx(hours)
    assert body["checks"]["life"]["status"] == "warn"


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"efficiency": "45%"}, "efficiency"),
        ({"load": "2.000"}, "load"),
        ({"nut_length": "140"}, "nut_length"),
    ],
)
def test_a_doubted_input_withholds_green_until_it_is_confirmed(changes, name):
    query = changed(LIFT, changes | {"motor_torque": None})
    assert api(TORQUE, **query)["verdict"]["doubted"] == [name]
    (link,) = (a for a in page(f"/{TORQUE}/", **query).all("a") if "confirmed=" in a["href"])
    confirmed = query_of(link["href"])
    assert is_green(api(TORQUE, **confirmed))
    edited = {"efficiency": "46%", "load": "3.000", "nut_length": "150"}
    assert not is_green(api(TORQUE, **confirmed | {name: edited[name]}))


@pytest.mark.parametrize(
    ("query", "name"),
    [
        (LIFT | {"dn_limit": "70000"}, "dn_limit"),
        (LIFT | {"wear_rate": "1e-6", "speed": ""}, "wear_rate"),
        (typed("screw=SFU1605&load=1kN&nut=bronze"), "nut"),
    ],
)
def test_an_unused_input_says_so_at_its_field(query, name):
    assert api(TORQUE, **query)["unused"][name].startswith("Not used")
    assert page(f"/{TORQUE}/", **query).one("div", **{"data-field": name})["data-tone"] == "warning"


def test_a_named_screw_is_offered_real_ones():
    check = api(POWER, **JACK | {"length": "700"})["checks"]["buckling"]
    assert check["alternatives"][0]["screw"] == "Tr34x6"  # a root of 25.2 mm is needed
    assert {fix["input"] for fix in check["fixes"]} == {"length", "load"}


def onward(slug, query, to):
    links = page(f"/{slug}/", **query).all("a", **{"class": "onward"})
    return next(query_of(a["href"]) for a in links if a["href"].startswith(f"/{to}/"))


def test_a_service_factor_a_collar_and_a_gear_keep_their_meaning_when_carried():
    assert onward(TORQUE, LIFT | {"service_factor": "2"}, POWER)["load"] == "4000N"
    collared = JACK | {"collar_diameter": "60", "collar_friction": "0.1"}
    assert results(TORQUE, **onward(POWER, collared, TORQUE))["required_torque"] == pytest.approx(
        results(POWER, **collared)["raise_torque"], rel=1e-5
    )
    geared = onward(AXIS, ROUTER | {"gear_ratio": "0.5", "motor_torque_type": "holding"}, TORQUE)
    assert (geared["motor_torque"], geared["motor_torque_type"]) == ("0.6Nm", "holding")


def test_what_is_left_behind_is_said_on_arrival():
    arrival = api(
        TORQUE, **onward(POWER, JACK | {"required_safety_factor": "12", "speed": "5"}, TORQUE)
    )
    assert "where it failed. Left behind: safety factor" in arrival["warnings"][0]
    assert (arrival["verdict"]["status"], is_green(arrival)) == ("pass", False)


PRESS = ROUTER | {"incline": "90", "process_force": "1kN", "motor_torque": "2.4"}
BALL = typed("screw=SFU1605&load=2kN&speed=100&length=300&support=fixed-simple&must_hold=yes")


@pytest.mark.parametrize(
    ("slug", "query", "changes"),
    [
        (POWER, JACK, {"stroke": "800"}),
        (POWER, JACK, {"screw": "Tr30x12(P6)", "lubrication": "oiled", "friction": "0.2"}),
        (POWER, JACK, {"flank_angle": "30"}),
        (TORQUE, LIFT, {"motor_torque": None, "motor_power": "1kW"}),
        (TORQUE, LIFT | {"load": "4kN", "length": "200", "motor_torque": "12"},
         {"motor_torque": "55", "confirmed": "motor_torque:55Nm"}),
        (TORQUE, LIFT | {"must_hold": "no"}, {"nut": "nylon", "pressure_limit": "10"}),
        (TORQUE, BALL | {"brake_torque": "1.9"}, {"brake_torque": "1.64", "efficiency": "85%"}),
        (TORQUE, BALL | {"must_hold": "no"}, {"root_diameter": "15.9"}),
        (TORQUE, BALL | {"must_hold": "no"}, {"material": "aluminium"}),
        (AXIS, PRESS | {"brake_torque": "2"}, {"brake_torque": "0.3"}),
        (AXIS, ROUTER, {"motor_torque": None, "motor_rated_torque": "0.2", "dwell_time": "60"}),
    ],
)  # fmt: skip
def test_one_unsafe_change_takes_the_green_away(slug, query, changes):
    assert is_green(api(slug, **query))
    assert not is_green(api(slug, **changed(query, changes)))


def test_no_span_is_offered_that_is_shorter_than_the_stroke():
    check = api(POWER, **JACK | {"length": "800", "stroke": "800"})["checks"]["buckling"]
    assert [fix["input"] for fix in check["fixes"]] == ["load"]


def test_a_carried_load_is_not_doubted_as_thousands():
    hoist = ROUTER | {
        "mass": "100",
        "incline": "90",
        "linear_speed": "5",
        "process_force": "",
        "guide_drag": "",
    }
    carried = onward(AXIS, hoist, TORQUE)
    assert carried["load"] == "985.6650N"  # 100 kg × (9.80665 + 0.05)
    assert "load" not in api(TORQUE, **carried)["verdict"]["doubted"]


def test_a_weak_torque_figure_does_not_hide_a_speed_beyond_the_curve():
    move = {"screw": "SFU1605", "mass": "90kg", "incline": "90", "linear_speed": "100mm/s"}
    body = api("linear-axis", **move, motor_torque="0.1Nm", motor_curve="0,1.2;600,0.9")
    assert "no torque above 600" in body["checks"]["motor_torque"]["message"]
