from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import units
from core.errors import Refusal
from core.reading.motor_curve import read_motor_curve

POINTS = [(0, 0.45), (5, 0.405), (20, 0.2)]


@pytest.mark.parametrize(
    "text",
    [
        "0,0.45\n300,0.405\n1200,0.2",
        "0\t0.45\r\n300\t0.405\r\n1200\t0.2\r\n\r\n",
        "0;0,45\n300;0,405\n1200;0,2",
        "0 0,45\n300   0,405\n1200 0,2",
        "0, 0.45; 300, 0.405; 1200, 0.2",
        "0:0.45,300:0.405,1200:0.2",
        "0,0.45 300,0.405 1200,0.2",
        "1200 0.2\n0 0.45\n300 0.405",
        "\ufeffSpeed (rpm),Torque (N·cm)\n0,45\n300,40.5\n1200,20",
        '"Speed [RPM]","Torque [mNm]"\n"0","450"\n"300","405"\n"1200","200"',
        '"rpm","Nm"\n"0","0,45"\n"300","0,405"\n"1200","0,2"',
        "17HS19 at 24 V\nPull-out torque (Ncm)\tSpeed (r/min)\n45\t0\n40.5\t300\n20\t1200",
        "rpm Ncm\n0 45\n300 40.5\n1200 20",
        "speed_rpm,torque_Nm\n0,0.45\n300,0.405\n1200,0.2",
        "Speed\tTorque\nrpm\tN·cm\n0\t45\n300\t40.5\n1200\t20",
        "| rev/s | N.m |\n|---|---|\n| 0 | 0.45 |\n| 5 | 0.405 |\n| 20 | 0.2 |",
        "0 rpm 45 Ncm\n300 rpm 40.5 Ncm\n1200 rpm 20 Ncm",
        "0\t0.45\n300\t0.405\n1 200\t0.2",
        "rpm\t0\t300\t1200\nNcm\t45\t40.5\t20",
    ],
)
def test_reads_a_table_however_it_was_pasted(text):
    reading = read_motor_curve(text)
    assert list(reading.curve.points) == [pytest.approx(point) for point in POINTS]
    assert read_motor_curve(reading.canonical, units.OZ_IN).curve == reading.curve


@pytest.mark.parametrize(
    "text",
    [
        "300,0.4",
        "0,0,45\n300,0,4",
        "0 0.45 1\n300 0.4 2",
        "0\t0.45\n1,200\t0.2",
        "0,0.45\n0,0.4",
        "0,0.45\n300,-0.4",
        "pps,Ncm\n0,45\n300,40",
        "rpm,rpm\n0,45\n300,40",
        "0 rpm 45 Ncm\n300 rpm 0.4 Nm",
        "0,0.45\nabout here\n300,0.4",
        "100;0,4\n500;0,38\n1.000;0,3",
        "Torque in Ncm\nspeed\ttorque\n0\t4\n600\t3",
        "Speed x1000 (rpm)\tNm\n0\t4\n2\t3",
        "O,0.45\n300,0.4\n600,0.3",
    ],
)
def test_refuses_a_table_that_it_could_misread(text):
    with pytest.raises(Refusal):
        read_motor_curve(text)


def test_interpolates_but_never_extrapolates():
    curve = read_motor_curve("60,1\n120,0.4\n180,0.8").curve
    assert curve.torque_at(1.5) == pytest.approx(0.7)
    assert curve.torque_at(0.9) is curve.torque_at(3.1) is None
    assert curve.least_up_to(3) == pytest.approx(0.4)


@given(st.text(max_size=200) | st.text('0123456789.,;:|\t\n -e"rpmNc()', max_size=60))
def test_any_text_is_refused_or_survives_a_permalink(text):
    reading = None
    with suppress(Refusal):
        reading = read_motor_curve(text)
    assert reading is None or read_motor_curve(reading.canonical).curve == reading.curve
