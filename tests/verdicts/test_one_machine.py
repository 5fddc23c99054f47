"""One machine gets one answer, from every calculator that can describe it."""

import pytest
from hypothesis import Phase, given, settings

from tests.support.designs import BALL, NUTS, SLIDING, SUPPORTS, dice
from tests.support.site import api

TORQUES = {
    "lead-screw-torque": "required_torque",
    "power-screw": "raise_torque",
    "screw-jack": "total_torque",
    "linear-axis": "steady_torque",
    "screw-selector": "required_torque",
}
RESULTS = (
    "stall_thrust", "backdrive_torque", "required_brake_torque", "holds_load", "buckling_load",
    "allowed_compression", "critical_speed", "safety_factor", "nut_pressure", "static_safety",
)  # fmt: skip
CHECKS = (
    "holding", "motor_torque", "stall", "buckling", "critical_speed", "body_stress", "thread_root",
    "nut_pressure", "pv", "nut_stripping", "screw_stripping", "static_safety", "dn",
)  # fmt: skip
GRAVITY = 9.80665


def a_lift(dice):
    n, screw = dice.between, dice.choice([*SLIDING, *BALL])
    d = (SLIDING | BALL)[screw]
    query = {
        "screw": screw, "load": n(d**2 / 5, 25 * d**2), "linear_speed": n(1, 60, "mm/s"),
        "length": n(8 * d, 70 * d, "mm"), "support": dice.choice(SUPPORTS),
        "must_hold": dice.choice(("yes", "no")), "buckling_factor": dice.choice(("2", "3", "4")),
    }  # fmt: skip
    if screw in SLIDING:
        query |= {"nut": dice.choice(NUTS), "lubrication": "oiled", "nut_length": f"{2 * d}mm"}
        query |= dice.some(0.3, use=("regular", "occasional"), duty_cycle="20%", friction="0.09")
    return query | dice.some(
        0.3,
        motor_torque=n(d**3 / 1e4, d**3 / 600, "Nm"), motor_power=n(d**3 / 100, d**3 / 3, "W"),
        torque_limit=n(d**3 / 1e4, d**3 / 600, "Nm"), brake_torque=n(d**3 / 2e4, d**3 / 500, "Nm"),
        material=("steel-1045", "steel-4140"),
    )  # fmt: skip


def as_an_axis(query, screws=1):
    """It starts so gently, and turns so little iron, that its peak is its steady load."""
    own = {"mass": f"{float(query['load']) * screws / GRAVITY:.12g}kg", "incline": "90"}
    own |= {"acceleration": "0.001", "motor_inertia": "1e-8kg*m2", "screws": str(screws)}
    return {name: text for name, text in query.items() if name != "load"} | own


def assert_alike(bodies, results=RESULTS, checks=CHECKS):
    (first, expected), *others = bodies.items()
    for slug, body in others:
        where = f"{slug} and {first}: {body['permalink']}"
        torque = expected["results"][TORQUES[first]]["value"]
        assert body["results"][TORQUES[slug]]["value"] == pytest.approx(torque, rel=1e-6), where
        for name in expected["results"].keys() & set(results):
            value = pytest.approx(expected["results"][name]["value"], rel=1e-3, abs=1e-9)
            assert body["results"][name]["value"] == value, f"{name}, {where}"
        for name in expected["checks"].keys() & set(checks):
            check, own = expected["checks"][name], body["checks"][name]
            assert own["status"] == check["status"], f"{name}, {where}"
            share = pytest.approx(check["utilization"] or 0, rel=5e-3)
            assert (own["utilization"] or 0) == share, f"{name}, {where}"


@settings(max_examples=settings().max_examples // 2, phases=[Phase.generate])
@given(dice)
def test_a_plain_lift(dice):
    query = a_lift(dice)
    slugs = ["lead-screw-torque", "screw-jack", *(["power-screw"] * (query["screw"] in SLIDING))]
    bodies = {slug: api(slug, **query) for slug in slugs}
    assert len({repr(body["verdict"]) for body in bodies.values()}) == 1, query
    assert_alike(bodies | {"linear-axis": api("linear-axis", **as_an_axis(query))})


@settings(max_examples=settings().max_examples // 2, phases=[Phase.generate])
@given(dice)
def test_two_screws_on_one_geared_motor(dice):
    query = a_lift(dice) | {"gear_ratio": dice.choice(("2", "6"))}
    query |= dice.some(0.7, gear_efficiency=dice.between(50, 95, "%"))
    jacks = {"jacks": "2", "sharing_factor": "1", "line_efficiency": "100%"}
    jacks["load"] = f"{2 * float(query['load']):.12g}N"
    bodies = {
        "screw-jack": api("screw-jack", **query | jacks),
        "linear-axis": api("linear-axis", **as_an_axis(query, 2)),
    }
    assert_alike(bodies)


@settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])
@given(dice)
def test_a_jack_with_no_gear_is_the_power_screw(dice):
    query = a_lift(dice)
    if query["screw"] in SLIDING:
        collar = {"collar": "hard-steel-bronze", "collar_diameter": dice.between(10, 60, "mm")}
        query |= dice.choice((collar, {"efficiency": dice.between(8, 20, "%")}))
        assert_alike({slug: api(slug, **query) for slug in ("power-screw", "screw-jack")})
