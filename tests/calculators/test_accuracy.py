"""The error budget, stiffness, and what a support block and a preload do to an axis."""

from math import pi

import pytest

from tests.support.site import api, is_green, results

ACCURACY, AXIS = "axis-accuracy", "linear-axis"
BUILT = {
    "screw": "BTK2005-2.6", "load": "1000N", "length": "800mm", "support": "fixed-simple",
    "support_unit": "BK 15", "mass": "50kg", "elastic_modulus": "206GPa", "grade": "C5",
    "travel": "700mm", "backlash": "0.02mm", "required_accuracy": "0.2mm",
}  # fmt: skip
MOVE = {"screw": "SFU1605", "incline": "90", "linear_speed": "20mm/s", "travel": "200mm"}


def test_the_parts_are_springs_in_series():
    found = results(ACCURACY, **BUILT)
    # By hand: π/4 × 17.2² × 206 / 800; 0.8 × 150 × ∛(1000 / 1800); THK's table.
    stiffnesses = [
        found[f"{part}_stiffness"] / 1e6 for part in ("shaft", "nut", "bearing", "axial")
    ]
    assert stiffnesses == pytest.approx([59.83, 98.65, 100, 27.14], rel=1e-3)
    assert found["axial_frequency"] == pytest.approx(117.3, rel=1e-3)
    assert found["lost_motion"] == pytest.approx((20 + 2 * 36.85) * 1e-6, rel=1e-3)
    assert found["positioning_error"] == pytest.approx((35 + 20 + 36.85) * 1e-6, rel=1e-3)
    assert is_green(api(ACCURACY, **BUILT))


def test_fixing_both_ends_makes_the_shaft_four_times_as_stiff():
    one, both = (results(ACCURACY, **BUILT | {"support": s}) for s in ("fixed-free", "fixed-fixed"))
    assert both["shaft_stiffness"] == pytest.approx(4 * one["shaft_stiffness"])
    assert one["sag"] == pytest.approx(48 * both["sag"])


def test_the_shaft_reduces_to_the_stress_of_the_torque_page():
    shaft = {name: BUILT[name] for name in ("screw", "load", "length", "support")}
    stress = results("lead-screw-torque", **shaft)["axial_stress"]
    assert results(ACCURACY, **shaft)["shaft_deflection"] == pytest.approx(stress / 200e9 * 0.8)


def test_no_green_while_buckling_waits_for_the_span():
    job = {name: text for name, text in BUILT.items() if name != "length"}
    body = api(ACCURACY, nut_position="800mm", **job)
    assert body["checks"]["accuracy"]["status"] == "pass"
    assert body["verdict"]["missing"] == ["buckling"]
    assert not is_green(body)


def test_the_friction_behind_the_wind_up_is_stated():
    notes = api(ACCURACY, **BUILT | {"screw": "Tr20x4"})["notes"]
    assert any("Friction is 0.1 to 0.25" in note for note in notes)


def test_wind_up_and_sag_by_hand():
    found = results(ACCURACY, **BUILT | {"efficiency": "100%", "support": "simple-simple"})
    twist = 1000 * 0.005 / (2 * pi) * 0.8 / (79.2e9 * pi * 0.0172**4 / 32)
    assert found["wind_up"] == pytest.approx(twist * 0.005 / (2 * pi), rel=2e-3)
    assert found["sag"] == pytest.approx(0.308e-3 * 0.8**4, rel=5e-3)


@pytest.mark.parametrize(
    ("changes", "named"),
    [({"screw": "SFU2005"}, "nut deflection"), ({"support_unit": ""}, "bearing deflection"),
     ({"backlash": ""}, "backlash"), ({"grade": ""}, "lead error")],
)  # fmt: skip
def test_an_unknown_part_is_named_and_never_taken_as_perfect(changes, named):
    known = results(ACCURACY, **BUILT | changes)["worst_error"]
    close = {"required_accuracy": f"{known * 1.02 * 1e3:.4f}mm", "temperature_rise": "0"}
    body = api(ACCURACY, **BUILT | changes | close)
    assert any(named in warning for warning in body["warnings"])
    assert not is_green(body)
    assert ("axial_stiffness" in body["results"]) == ("deflection" not in named)


@pytest.mark.parametrize(
    ("grade", "travel", "microns"),
    [("C5", "1000mm", 40), ("c3", "315mm", 12), ("T5", "630mm", 32), ("T7", "600mm", 104)],
)
def test_grades(grade, travel, microns):
    assert results(ACCURACY, grade=grade, travel=travel)["lead_error"] == pytest.approx(
        microns / 1e6
    )


def test_a_grade_is_not_stretched_past_its_table():
    assert "grade" in api(ACCURACY, grade="C0", travel="2m")["errors"]


def test_a_failing_budget_says_what_to_change():
    job = BUILT | {"grade": "C7", "required_accuracy": "0.12mm", "temperature_rise": "0"}
    check = api(ACCURACY, **job)["checks"]["accuracy"]
    assert (check["status"], check["options"][0]["value"]) == ("fail", "C5")
    assert "The largest part is lead error" in check["message"]


def test_an_accurate_axis_that_would_break_is_not_green():
    body = api(ACCURACY, **BUILT | {"load": "5kN", "required_accuracy": "1mm"})
    assert (body["checks"]["accuracy"]["status"], body["verdict"]["status"]) == ("pass", "fail")


def test_a_screw_that_buckles_however_it_is_held_fails_before_its_ends_are_given():
    body = api(ACCURACY, **BUILT | {"support": "", "length": "4m", "load": "2kN"})
    assert body["checks"]["buckling"]["status"] == "fail"


def test_a_bk12_is_the_weakest_link_of_an_axis():
    body = api(AXIS, mass="400kg", support_unit="BK12", **MOVE)
    assert body["checks"]["static_safety"]["status"] == "pass"
    assert body["checks"]["support_load"]["utilization"] == pytest.approx(400 * 9.80665 / 3250)
    # (6.66 kN / 3.923 kN)³ million turns at 240 rpm.
    assert body["results"]["support_life"]["value"] == pytest.approx(339.9, rel=1e-3)


def test_a_preload_costs_an_axis_torque_and_life():
    free, tight = (results(AXIS, mass="20kg", preload=force, **MOVE) for force in ("0", "400N"))
    drag = 0.05 / (5 / (pi * 16)) ** 0.5 * 400 * 0.005 / (2 * pi)
    assert tight["steady_torque"] - free["steady_torque"] == pytest.approx(drag)
    assert tight["life_revolutions"] < free["life_revolutions"] / 10


def test_a_preload_bears_on_the_nut_as_a_load_does():
    axis = MOVE | {
        "screw": "Tr16x4",
        "incline": "0",
        "mass": "1g",
        "guide_drag": "0.1N",
        "nut": "bronze",
        "nut_length": "30mm",
    }
    # 1 kN on 7.5 threads of π × 14 × 2 mm².
    assert results(AXIS, preload="1kN", **axis)["nut_pressure"] == pytest.approx(1.516e6, rel=1e-3)
    for slug, job in ((AXIS, MOVE | {"mass": "5kg"}), (ACCURACY, BUILT)):
        tight, crushed = (api(slug, preload=force, **job)["checks"] for force in ("1.5kN", "20kN"))
        assert (tight["preload"]["status"], crushed["static_safety"]["status"]) == ("warn", "fail")


def test_a_sliding_nuts_spring_gives_at_its_own_force():
    job = BUILT | {"screw": "Tr20x4", "backlash": "", "nut_stiffness": "90", "grade": "C7"}
    assert results(ACCURACY, **job | {"preload": "1.1kN"})["backlash"] == 0
    assert "backlash" in api(ACCURACY, **job | {"preload": "900N"})["checks"]["accuracy"]["needs"]


def test_warming_between_fixed_ends_loads_the_blocks():
    body = api(ACCURACY, **BUILT | {"support": "fixed-fixed", "temperature_rise": "20K"})
    # 192 µm against a shaft of 59.83 N/µm and two blocks of 100.
    assert body["results"]["thermal_force"]["value"] == pytest.approx(5230, rel=1e-3)
    assert body["checks"]["support_load"]["status"] == "fail"


def test_a_pass_that_the_usual_warming_would_undo_asks_for_the_temperature():
    tight = BUILT | {"required_accuracy": "0.12mm"}
    assert api(ACCURACY, **tight)["checks"]["accuracy"]["needs"] == ["temperature_rise"]
    assert is_green(api(ACCURACY, temperature_rise="0", **tight))


def test_a_nut_near_its_bearing_does_not_speak_for_the_whole_travel():
    assert api(ACCURACY, nut_position="50mm", **BUILT)["verdict"]["doubted"] == ["nut_position"]
