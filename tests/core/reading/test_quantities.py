"""Expected values use the exact definitions: 1 in = 25.4 mm, 1 lb = 0.45359237 kg."""

from math import pi, radians

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import units as u
from core.errors import Refusal
from core.reading.quantities import read_quantity
from core.reading.unit_names import _SPELLINGS, spellings_of

G, IN, LB = 9.80665, 0.0254, 0.45359237
LBF = LB * G

READINGS = [
    (u.FORCE, 1500, "1.5 kN|1,5 kN|1500|1 500 N|1\u202f500N|1'500|1.5e3 N|1,5E3|1.5×10³ N|+1500."
     "|1.5 KN|1.5 kilonewtons|１５００ Ｎ|150 daN|1.5x10^3"),
    (u.FORCE, 12500.5, "12,500.5 N|12.500,5 N|12 500,5|12500,50"),
    (u.FORCE, 1e6, "1,000,000 N|1.000.000|10,00,000|1 MN"),
    (u.FORCE, 100 * LBF, "100 lb|100 lbs|100LBF|100 pounds|100#|100 lbs.|0.1 kips|1600 oz"
     "|100 pound-force"),
    (u.FORCE, 15 * G, "15 kg|15 kgf|15 kilos|15000 g|0.015 t|15 kp"),
    (u.FORCE, 4000 * LBF, "2 short tons|2 US ton"),
    (u.FORCE, 0.5, "500 mN|.5|0,500|½"),
    (u.LEAD, 1.5 * IN, "1 1/2 in|1-1/2\"|1½″|1 ½ inches|3/2 in|1.5”|1.5''|1.5 in/rev"
     "|1.5 inch per turn|1500 thou"),
    (u.LEAD, 0.008, "8 MM|8 mm/rev|008|8 millimetres|0,8 cm|8000 µm|8mm/r"),
    (u.LENGTH, 36 * IN, "3 ft|3'|3 feet"),
    (u.PITCH, IN / 10, "10 tpi|10 TPI|10 threads per inch|0.1 in"),
    (u.TORQUE, 0.4, "0.4 Nm|0.4 N·m|0.4 N.m|0.4 N-m|0.4 n m|0.4nm|0.4 N*m|0.4 N/m|0.4 m·N|40 Ncm"
     "|40 N.cm|40 cNm|400 mNm|400 mN·m|400 Nmm|0.4 newton metres|0.4 N x m"),
    (u.TORQUE, 425 * LBF / 16 * IN, "425 oz-in|425 oz.in|425 in-oz|425 ozin|425 oz/in"
     "|425 ounce inches|425 ozf·in"),
    (u.TORQUE, 24 * LBF * IN, "24 in-lbs|24 lb-in|24 inch pounds|2 ft-lb|2 lbf·ft|2 foot-pounds"
     "|2 lb ft"),
    (u.TORQUE, 0.048 * G, "4.8 kg/cm|4.8 kg.cm|4.8 kgf-cm|4800 g·cm|48000 gmm"),
    (u.ROTATION, 10, "600|600 RPM|600 r/min|600 min⁻¹|600 1/min|600 U/min|10 rev/s|10 rps"
     "|600 r.p.m.|600 revolutions per minute"),
    (u.ROTATION, 1 / (2 * pi), "1 rad/s"),
    (u.SPEED, 0.05, "50 mm/s|3000 mm/min|3 m/min|5 cm/sec|0.05 m s⁻¹"),
    (u.SPEED, IN, "60 ipm|1 in/s|5 fpm|60 inches per minute"),
    (u.FRACTION, 0.35, "35|35 %|35 percent|35 per cent"),
    (u.FRACTION, 0.005, "0.5%"),
    (u.ANGLE, radians(4.05), "4.05|4.05°|4°03′|4° 3'|4 deg 3 min|4.05 degrees"),
    (u.MODULUS, 2e11, "200 GPa|200 gpa|200000 N/mm²|2e5 MPa|200 kN/mm^2"),
    (u.STRESS, 1000 * LBF / IN**2, "1000 psi|1 ksi|1000 lb/in²"),
    (u.DENSITY, 7850, "7850 kg/m³|7.85 g/cm3|7.85 g/cc"),
    (u.INERTIA, 5.4e-6, "54 g·cm²|54 gcm2|0.054 kg-cm^2|5.4e-6 kgm2|5.4 kg mm²|5.4e-6 N·m·s²"),
    (u.INERTIA, LBF / 16 * IN, "1 oz-in-s²|1 oz-in-sec^2"),
    (u.MASS, 10 * LB, "10 lb|10 lbs|160 oz"),
    (u.WEAR_RATE, 1e-15, "1e-6|1e-6 mm³/(N·m)|1e-15 m²/N"),
]  # fmt: skip


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [(kind, value, text) for kind, value, texts in READINGS for text in texts.split("|")],
)
def test_reads_what_people_type(kind, value, text):
    reading = read_quantity(text, kind)
    assert reading.value == pytest.approx(value, rel=1e-9)
    assert reading.canonical.isascii()
    assert read_quantity(reading.canonical, kind, kind.inch).value == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("kind", "text", "candidates"),
    [
        (u.FORCE, "1,000 N", ("1000 N", "1 N")),
        (u.LENGTH, "1,250", ("1250", "1.25")),
        (u.FORCE, "2 ton", ("2 tonne", "2 short ton", "2 long ton")),
        (u.FORCE, "2 mn", ("2 millinewton", "2 meganewton")),
        (u.FRACTION, "0.35", ("35%", "0.35%")),
        (u.LENGTH, "5 mil", ("5 thou", "5 mm")),
        (u.ROTATION, "10 Hz", ("10 rev/s", "10 rad/s")),
    ],
)
def test_two_readings_are_both_offered(kind, text, candidates):
    with pytest.raises(Refusal) as caught:
        read_quantity(text, kind)
    assert caught.value.candidates == candidates
    assert len({read_quantity(candidate, kind).value for candidate in candidates}) == len(
        candidates
    )


@pytest.mark.parametrize(
    "text",
    [
        "nan",
        "inf",
        "1e999",
        "1e-999",
        "9**9**9",
        "2+3",
        "2 mm + 3 in",
        "1/0",
        "10³",
        "5 N",
        "5 k",
        "1.2.3",
        "12,34,5",
        "10 00",
        "1 3/2",
        "5-6",
        "5 to 6",
        "0x10",
        "5' 6\"",
        "5 mm mm",
        "--5",
        "٥",
        ".",
        "mm",
        "5 mm²",
    ],
)
def test_refuses_what_is_no_single_length(text):
    with pytest.raises(Refusal):
        read_quantity(text, u.LENGTH)


def test_a_point_that_may_mean_thousands_is_flagged():
    assert "read as 1, not 1000" in str(read_quantity("1.000 N", u.FORCE).doubt)
    assert read_quantity("1.000 in", u.LENGTH).doubt is None


@pytest.mark.parametrize("kind", _SPELLINGS, ids=lambda kind: kind.name)
def test_every_unit_reads_back_from_its_key_and_label(kind):
    for unit in {*spellings_of(kind).values(), *kind.menu}:
        assert read_quantity(f"2{unit.key}", kind).value == pytest.approx(unit.to_si(2))
    for unit in kind.menu:
        assert read_quantity(f"2 {unit.label}", kind).unit is unit


@given(
    st.text(max_size=80) | st.text("0123456789.,/ -e^x×'\"½³mNkin°%", max_size=20),
    st.sampled_from(list(_SPELLINGS)),
)
def test_any_text_is_refused_or_survives_a_permalink(text, kind):
    try:
        reading = read_quantity(text, kind)
    except Refusal as refusal:
        message = str(refusal.message)
    else:
        message = reading.canonical
        assert read_quantity(reading.canonical, kind).value == pytest.approx(reading.value)
    assert message
