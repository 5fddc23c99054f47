"""Mistakes that published calculators and guides make. Each test pins the right behaviour."""

from math import degrees, pi

import pytest

from core.power_screw import Inputs, calculate


def run(**inputs):
    return calculate(Inputs(**{"load": 1000} | inputs))


def test_a_negative_lowering_torque_means_overhauling():
    result = run(screw="Tr8x8", friction=0.15)
    assert result["lower_torque"] < 0
    assert not result["self_locking"]


def test_the_best_lead_angle_follows_from_the_friction_angle_not_the_flank():
    result = run(screw="1-5 Acme", friction=0.12)
    assert degrees(result["best_lead_angle"]) == pytest.approx(41.5, abs=0.05)


def test_only_back_drive_efficiency_is_zero_where_locking_begins():
    result = run(thread="square", pitch_diameter=0.02, lead=pi * 0.02 * 0.1, friction=0.1)
    assert result["backdrive_efficiency"] == pytest.approx(0, abs=1e-12)
    assert result["efficiency"] == pytest.approx((1 - 0.1**2) / 2)


def test_engaged_threads_are_counted_by_pitch_not_lead():
    one, four = (run(screw=name, friction=0.15, nut_length=0.015) for name in ("Tr8x2", "Tr8x8"))
    assert four["engaged_threads"] == pytest.approx(7.5)
    assert four["nut_pressure"] == one["nut_pressure"]


def test_torque_from_efficiency_uses_the_lead_not_the_diameter():
    result = run(screw="Tr20x4", friction=0.15)
    assert result["raise_torque"] == pytest.approx(1000 * 0.004 / (2 * pi * result["efficiency"]))


def test_the_denominator_has_lead_over_circumference():
    result = run(thread="square", pitch_diameter=0.02, lead=0.005, friction=0.15)
    right = 1000 * (0.005 / (2 * pi)) * (1 + 0.15 * pi * 4) / (1 - 0.15 / (pi * 4))
    assert result["raise_torque"] == pytest.approx(right)
    assert right > 0


def test_efficiency_is_not_lead_over_friction_path():
    assert run(screw="Tr8x8", friction=0.15)["efficiency"] < 1 < 8 / (pi * 7 * 0.15)


def test_tr8x8_has_a_pitch_of_two():
    result = run(screw="Tr8x8", friction=0.15)
    assert (result["lead"], result["pitch"], result["starts"]) == pytest.approx((0.008, 0.002, 4))
    assert degrees(result["lead_angle"]) == pytest.approx(19.99, abs=0.005)
    assert result["efficiency"] == pytest.approx(0.661, abs=5e-4)
