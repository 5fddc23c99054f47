"""What is not known is never taken at its kindest, and every caution can be answered."""

import pytest
from hypothesis import Phase, assume, given, settings

from tests.support.designs import design, dice
from tests.support.site import SLUGS, api, api_at, is_green

often = settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])

# Each input that may be left out and has a worse end, with the values to be found there.
HARSHEST = {
    "support": ("fixed-free", "fixed-fixed"),
    "nut": ("nylon", "pom", "steel", "cast-iron"),
    "lubrication": ("dry", "oiled"),
    "use": ("regular",),
    "duty_cycle": ("100%",),
    "must_hold": ("yes",),
    "gear_efficiency": ("70%",),
    "line_efficiency": ("70%",),
    "guide_friction": ("0.2",),
    "temperature_rise": ("5K",),
    "hard_stop": ("possible",),
}
LOADS = ("load", "mass", "torque")


def made_green(slug, query):
    """With its load cut to a third, and again, until it is green."""
    name = next((name for name in LOADS if name in query), None)
    for _ in range(4):
        body = api(slug, **query)
        if "errors" in body or name is None:
            return None
        if is_green(body):
            return query
        number = query[name].rstrip("Nmkg")
        query = query | {name: f"{float(number) / 3:.6g}{query[name][len(number) :]}"}
    return None


@pytest.mark.parametrize("slug", sorted(set(SLUGS) - {"lead-angle", "screw-selector"}))
@often
@given(dice)
def test_a_green_design_passes_at_the_harshest_of_whatever_was_left_out(slug, dice):
    query = design(slug, dice)
    for name in dice.sample(sorted(HARSHEST), 3):
        query.pop(name, None)
    if "process_force" in query:  # which is then said, beside the answer, to end with the power
        query.setdefault("must_hold", "yes")
    if green := made_green(slug, query):
        is_geared = green.get("gear_ratio", "1") != "1"
        apply = {"gear_efficiency": is_geared, "line_efficiency": "jacks" in green}
        apply["guide_friction"] = "guide_drag" not in green
        for name in HARSHEST.keys() - green.keys():
            for value in HARSHEST[name] if apply.get(name, True) else ():
                verdict = api(slug, **green, **{name: value}).get("verdict", {"status": "pass"})
                assert verdict["status"] == "pass", f"{name}={value} {green}"


@pytest.mark.parametrize("slug", sorted(set(SLUGS) - {"lead-angle", "screw-selector"}))
@often
@given(dice)
def test_every_caution_has_a_fix_or_names_an_input(slug, dice):
    body = api(slug, **design(slug, dice))
    assume("errors" not in body)
    for name, check in body["checks"].items():
        if check["status"] == "warn" and body["verdict"]["status"] == "warn":
            answers = [check[key] for key in ("fixes", "options", "alternatives", "needs")]
            assert any(answers), f"{name} {body['permalink']}"


@pytest.mark.parametrize("slug", ["lead-screw-torque", "power-screw", "linear-axis", "screw-jack"])
@often
@given(dice)
def test_an_offered_screw_keeps_the_efficiency_and_brings_no_new_caution(slug, dice):
    body = api(slug, **design(slug, dice))
    assume("errors" not in body)
    for check in body["checks"].values():
        for offer in check["alternatives"]:
            after = api_at(offer["permalink"])
            assert after["inputs"].get("efficiency") == body["inputs"].get("efficiency")
            assert faults(after) < faults(body), offer["permalink"]


def faults(body):
    return {name for name, check in body["checks"].items() if check["status"] in ("warn", "fail")}


def test_a_screw_in_tension_between_fixed_ends_waits_for_its_warming():
    axis = {
        "screw": "SFU1605", "load": "200N", "load_direction": "tension", "travel": "2400mm",
        "length": "2500mm", "support": "fixed-fixed", "support_unit": "BK12", "grade": "C7",
        "backlash": "0.02mm", "required_accuracy": "1mm", "nut_stiffness": "100N/um",
    }  # fmt: skip
    assert api("axis-accuracy", **axis)["checks"]["buckling"]["needs"] == ["temperature_rise"]
    assert api("axis-accuracy", **axis, temperature_rise="5K")["verdict"]["status"] == "fail"
    assert is_green(api("axis-accuracy", **axis, temperature_rise="0K"))


NUT = {"nut": "bronze", "nut_length": "80mm", "length": "300mm", "support": "fixed-simple"}
STEADY = ("lead-screw-torque", "power-screw", "screw-jack")


@pytest.mark.parametrize("slug", STEADY)
def test_a_metal_nut_that_runs_hard_is_green_only_with_a_lubricant(slug):
    # 15 kN on 80 mm of Tr40x7 is 3.27 MPa, and 90 rpm slides it at 0.172 m/s.
    feeder = NUT | {"screw": "Tr40x7", "load": "15kN", "linear_speed": "10.5mm/s"}
    heating = api(slug, **feeder, lubrication="dry")["checks"]["pv"]
    assert (heating["status"], heating["utilization"]) == ("warn", pytest.approx(1.61, abs=0.01))
    assert is_green(api(slug, **feeder, lubrication="greased"))
    assert is_green(api(slug, **feeder | {"linear_speed": "2mm/s"}, lubrication="dry"))


@pytest.mark.parametrize("slug", STEADY)
@pytest.mark.parametrize(("load", "speed"), [("100N", "20mm/s"), ("15kN", "10mm/s")])
def test_nobody_cranks_at_200_rpm_or_with_600_watts(slug, load, speed):
    lift = NUT | {"screw": "Tr30x6", "load": load, "efficiency": "25%", "handle_length": "300mm"}
    lift |= {"friction": "0.2"} if slug == "power-screw" else {}
    assert api(slug, **lift, linear_speed=speed)["verdict"]["doubted"] == ["handle_length"]
    assert api(slug, **lift, linear_speed="2mm/s")["verdict"]["doubted"] == []
