"""Geared jacks and mechanisms: what they reduce to, and that no work is lost or made."""

from math import asin, pi, radians, sin, tan

import pytest
from hypothesis import given, settings

from tests.support.designs import dice
from tests.support.site import api, api_at, is_green, page, results

JACK, MECHANISM, POWER = "screw-jack", "screw-mechanism", "power-screw"
SCREW = {"screw": "Tr30x6", "load": "20kN", "friction": "0.12"}
COLLAR = {"collar_friction": "0.1", "collar_diameter": "45mm"}
SHAFT_AND_NUT = {
    "length": "300mm",
    "support": "fixed-simple",
    "nut": "bronze",
    "nut_length": "60mm",
}
some = settings(max_examples=settings().max_examples // 3)


def test_one_jack_with_a_ratio_of_one_is_a_power_screw():
    job = SCREW | COLLAR | SHAFT_AND_NUT | {"linear_speed": "2mm/s", "buckling_factor": "4"}
    jack, plain = api(JACK, gear_ratio="1", **job), api(POWER, **job)
    for ours, theirs in (("input_torque", "raise_torque"), ("total_power", "power")):
        assert jack["results"][ours] == pytest.approx(plain["results"][theirs])
    for name in ("buckling", "body_stress", "thread_root", "nut_pressure", "holding"):
        assert jack["checks"][name]["status"] == plain["checks"][name]["status"]
        assert jack["checks"][name]["utilization"] == pytest.approx(
            plain["checks"][name]["utilization"]
        )


def test_a_scissor_jack_at_45_degrees_is_a_power_screw_and_a_turnbuckle_is_two():
    job = SCREW | SHAFT_AND_NUT
    plain, bare = results(POWER, **job, **COLLAR), results(POWER, **job)
    scissor = results(MECHANISM, mechanism="scissor", link_angle="45", **job, **COLLAR)
    turnbuckle = results(MECHANISM, mechanism="turnbuckle", **job)
    for name in ("raise_torque", "lower_torque"):
        assert (scissor[name], turnbuckle[name]) == pytest.approx((plain[name], 2 * bare[name]))
    for name in ("von_mises_stress", "nut_pressure"):
        assert (scissor[name], turnbuckle[name]) == pytest.approx((plain[name], plain[name]))


@some
@given(dice)
def test_the_work_of_a_jacks_motor_is_the_lift_and_its_losses(dice):
    load, count, ratio = dice.uniform(1e3, 9e4), dice.randint(1, 8), dice.uniform(2, 40)
    mu, gear, line, idle = (
        dice.uniform(0.05, 0.2),
        dice.uniform(40, 95),
        dice.uniform(80, 99),
        dice.random(),
    )
    found = results(
        JACK, screw="Sq40x7", load=load, jacks=count, sharing_factor=1, gear_ratio=ratio,
        friction=mu, gear_efficiency=gear, line_efficiency=line, idle_torque=idle,
        linear_speed="5mm/s", stroke="200mm",
    )  # fmt: skip
    # Friction is μ times the flanks' normal force, over the length of the helix.
    turns, around, lead = 0.2 / 0.007, pi * 0.0365, 0.007
    rubbing = mu * load * (around**2 + lead**2) / (around - mu * lead) * turns
    idling = count * idle * 2 * pi * turns * ratio
    supplied = found["total_power"] * found["stroke_time"]
    assert supplied == pytest.approx(2 * pi * found["total_torque"] * found["input_turns"])
    assert supplied * line / 100 == pytest.approx((load * 0.2 + rubbing) / (gear / 100) + idling)


def mechanisms(dice):
    yield {"mechanism": "turnbuckle"}
    yield {"mechanism": "differential", "second_pitch": dice.choice((2, 4, 8))}
    yield {
        "mechanism": "scissor", "link_angle": dice.uniform(5, 50), "link_length": "300mm",
        "nuts": dice.choice(("one", "two")),
    }  # fmt: skip


@some
@given(dice)
def test_a_mechanism_loses_work_only_to_friction(dice):
    load = dice.uniform(100, 9e3)
    for own in mechanisms(dice):
        job = {"screw": "Tr30x6", "load": load, "stroke": "100mm", **own}
        ideal = results(MECHANISM, friction="0", **job)
        real = results(MECHANISM, friction=dice.uniform(0.03, 0.3), **job)
        assert (ideal["work"], ideal["total_efficiency"]) == pytest.approx((load * 0.1, 1))
        assert ideal["lower_torque"] == pytest.approx(-ideal["raise_torque"])
        assert real["work"] * real["total_efficiency"] == pytest.approx(load * 0.1)
        assert real["work"] > load * 0.1
        assert real["holds_load"] == (real["lower_torque"] > 0)


def test_a_scissor_jacks_work_is_its_torque_summed_over_its_turns():
    job = {"mechanism": "scissor", "link_length": "200mm", **SCREW}
    whole, slices = results(MECHANISM, link_angle="20", stroke="200mm", **job), 0.0
    for step in range(20):
        sine = sin(radians(20)) + step * 0.025
        low, middle = (f"{asin(sine + rise)}rad" for rise in (0, 0.0125))
        turns = results(MECHANISM, link_angle=low, stroke="10mm", **job)["turns"]
        slices += 2 * pi * turns * results(MECHANISM, link_angle=middle, **job)["raise_torque"]
    assert whole["work"] == pytest.approx(slices, rel=1e-3)
    assert whole["screw_force"] == pytest.approx(20e3 / tan(radians(20)))
    assert "stroke" in api(MECHANISM, link_angle="20", stroke="300mm", **job)["errors"]


def test_a_worm_earns_nothing_for_holding():
    worm = {"load": "5kN", "gear_ratio": "24", "efficiency": "15%", "must_hold": "yes"}
    for screw in ("SFU3210", "Tr20x20(P4)"):
        assert api(JACK, screw=screw, **worm)["checks"]["holding"]["status"] == "fail"
    unknown = api(JACK, lead="6mm", **worm)
    assert "holding" in unknown["verdict"]["missing"]
    assert "self_locking" not in unknown["results"]


def test_a_brake_that_holds_a_frictionless_jack_holds_any():
    job = {"load": "20kN", "lead": "6mm", "gear_ratio": "6", "efficiency": "24%"}
    # With no friction the load turns the input with 3.183 N·m.
    ample, scant = (api(JACK, brake_torque=T, **job)["checks"]["holding"] for T in (4, 3))
    assert (ample["status"], scant["status"]) == ("pass", "not_checked")


def test_a_jack_buckles_at_the_makers_factor_and_needs_its_gears_losses():
    job = SCREW | SHAFT_AND_NUT | {"gear_ratio": "6", "handle_length": "200mm"}
    found = results(JACK, **job)
    assert found["allowed_compression"] == pytest.approx(found["buckling_load"] / 4)
    assert api(JACK, **job | {"handle_length": "60mm"})["verdict"]["missing"] == ["handle_force"]
    driven = job | {"handle_length": "", "input_speed": "60", "duty_cycle": "20%"}
    assert api(JACK, **driven)["verdict"]["missing"] == ["gear_losses"]
    assert is_green(api(JACK, gear_efficiency="60%", **job))
    assert results(JACK, jacks="4", **job)["jack_load"] == pytest.approx(20e3 / (4 * 0.85))


def test_a_differential_screw_is_judged_on_its_weaker_thread():
    job = SCREW | SHAFT_AND_NUT | {"mechanism": "differential", "second_pitch": "2mm"}
    check = api(MECHANISM, second_major_diameter="10mm", **job)["checks"]["body_stress"]
    assert (check["status"], check["message"][:16]) == ("fail", "The second screw")
    assert results(MECHANISM, second_major_diameter="10mm", **job)["safety_factor"] < 1


def test_the_jack_that_meets_its_stop_first_takes_the_whole_motor():
    job = SCREW | {"gear_ratio": "6", "gear_efficiency": "70%", "motor_torque": "20Nm"}
    one, four = (results(JACK, jacks=count, **job)["stall_thrust"] for count in (1, 4))
    assert four == one
    stall = api(JACK, rated_load="25kN", **job, **SHAFT_AND_NUT)["checks"]["stall"]
    assert (stall["status"], "the jack is rated at" in stall["message"]) == ("warn", True)


def test_a_jacks_efficiency_above_that_of_its_screw_and_gear_is_doubted():
    job = SCREW | {"gear_ratio": "6", "efficiency": "33%"}
    assert api(JACK, **job)["verdict"]["doubted"] == []
    assert api(JACK, gear_efficiency="60%", **job)["verdict"]["doubted"] == ["efficiency"]


def test_a_screw_that_would_spin_its_handle_is_never_a_green_choice():
    job = {"load": "50kN", "length": "300mm", "support": "fixed-free", "handle_length": "300mm"}
    body = api("screw-selector", **job)
    assert (body["candidates"], body["results"]["self_locking"]["value"]) == ([], True)


@pytest.mark.parametrize(
    ("mechanism", "shown"),
    [("turnbuckle", set()), ("differential", {"second_pitch"}), ("scissor", {"link_angle"})],
)
def test_a_mechanism_shows_only_its_own_fields(mechanism, shown):
    both = {"second_pitch": "4mm", "link_angle": "30"}
    fields = page(f"/{MECHANISM}/", mechanism=mechanism, **SCREW, **both).all("div")
    assert {f.get("data-field") for f in fields if "hidden" not in f} & both.keys() == shown


def test_a_first_thread_that_books_leave_out_is_said_to_be():
    job = {"screw": "Sq36x6", "load": "80kN", "friction": "0.1"}
    checks = api(POWER, **job)["checks"]
    assert (checks["body_stress"]["status"], checks["thread_root"]["status"]) == ("pass", "fail")
    assert "textbooks leave that out" in checks["thread_root"]["message"]


def test_a_jack_for_50_kn_from_start_to_end():
    job = {"load": "50kN", "length": "300mm", "support": "fixed-free", "family": "square"}
    assert "linear_speed" in api("screw-selector", **job)["errors"]
    first = api("screw-selector", handle_length="900mm", **job)["candidates"][0]
    assert (first["screw"][:2], "/power-screw/" in first["permalink"]) == ("Sq", True)
    sized = api_at(f"{first['permalink']}&handle_stress=100MPa&nut_stress=40MPa&stroke=200mm")
    assert is_green(sized)
    made = {"handle_diameter", "nut_outer_diameter", "whole_thread_nut_length", "work"}
    assert made <= sized["results"].keys()
