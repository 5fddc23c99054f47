"""Names as parts lists and shops write them, paraphrased. The readings are model-labelled."""

import pytest

from core.threads.catalogue import FAMILIES
from core.threads.designations import read_designation, read_name
from tests.support.site import api, is_green, page, results

# Form, diameter and lead in mm; then names.
LISTINGS = {
    ("trapezoidal", 8, 8): """
        2 pcs 304 stainless T8x8 lead screw, 350mm, brass nut, for Ender 3 Z axis
        Leadscrew T8 dia 8mm Pitch: 2mm Lead: 8mm Length: 400mm + 5x8mm coupler + KP08
        NEMA 17 motor, 1.5 A, with built-in 280 mm Tr8*8 screw (4 starts) and M3 holes
        8mm lead screw, 2mm pitch, 4 start
        T8-2-D8 500mm
        T8 lead screw 8mm pitch
        Trapezgewindespindel T8, 2 mm Steigung, 4-gängig
        Vis mère TR8x8 (pas de 8 mm/tour) 300mm
        Husillo T8 paso 2 avance 8
        Ходовой винт Т8, шаг 2 мм, ход 8 мм, длина 400
        T8丝杆 螺距2mm 导程8mm 长度300mm
        T8 リードスクリュー リード8mm""",
    ("trapezoidal", 8, 2): """
        Tr8x2 x4
        Lead screw 8mm x 300mm, lead 2 mm
        T8 lead screw TR8x2 single start 1,000mm""",
    ("trapezoidal", 8, 12): "T8 lead 12mm 200mm",
    ("trapezoidal", 10, 2): "Trapazoidal leed screw 10x2\nPTGSG-10x2-01-R-ES",
    ("trapezoidal", 10, 4): "台形ねじ 外径10 ピッチ2 2条\nPTGSG-10x4P2-02-R",
    ("trapezoidal", 10, 25): "DST-LS-10X25-R-ES\nigus dryspin 10x25",
    ("trapezoidal", 20, 4): """
        Винт трапецеидальный Тр20х4 L=1000
        M20 x 4 trapezoidal, class 7e
        Vite trapezia 20x4 destra, C45, 2 m
        Tr20x4 DIN 103, 1.4301, root diameter 15.5 mm""",
    ("acme", 12.7, 2.54): """
        1018 Carbon Steel Precision Acme Lead Screw, 1/2"-10 Thread Size, 6 Feet Long, 99030A005
        2 x 1/2-10 acme 36"
        Acme screw, diameter 1/2 inch, lead of 0.100 inch""",
    ("acme", 12.7, 12.7): '1/2-10 acme 5 strats\nTrapezoidal Acme rod 1/2"-10 five start 48 in',
    ("acme", 38.1, 6.35): "1.1/2\"-4 ACME\n1-1/2 - 4 Acme x 3'",
    ("unified", 4.826, 0.79375): "10-32 rod\n#10-32 18-8 stainless all-thread",
    ("unified", 19.05, 2.54): "3/4-10 threaded rod, grade 5",
    ("metric", 8, 1.25): """
        M8 zinc plated 8.8 DIN 976, with 4 nuts
        Gewindestange M8 x 1m A2-70
        Шпилька М8""",
    (None, 16, 5): """
        ball screw L=1050 1605
        SFU1605-1000mm C7 + BK12/BF12 + 6.35x10 coupler, for 3020 CNC
        Kugelumlaufspindel 16x5
        vis à billes diamètre 16 pas 5
        husillo de bolas 16 mm, paso 5 mm
        vite a ricircolo di sfere 1605
        ШВП 16х5
        滚珠丝杠 直径16 导程5
        ボールねじ 軸径16 リード5
        SFNU01605T4
        16 x 5R x 3 - 4
        R16-5T3-FSI-400-500-0.05""",
    (None, 8, 2.5): "SFK082.5\nSFK08025\nball screw 8x2.5",
    (None, 25, 5): "BNFN2505-2.5 QZ WW G0 +1000L C5",
    (None, 40, 20): "2R40-20K4-FSCDIN-800-1000-0.052",
    (None, 50, 100): "WTF50100-2",
    (None, 15.875, 5.08): "5/8-5 ball screw\nball screw .625 x .200",
}


@pytest.mark.parametrize(
    ("name", "reading"),
    [(line.strip(), key) for key, text in LISTINGS.items() for line in text.strip().splitlines()],
)
def test_finds_the_size_in_a_listing(name, reading):
    body = api("lead-angle", screw=name)
    form, (diameter, lead) = read_designation(name).form, reading[1:]
    assert (form and form.key) == reading[0]
    assert body["results"]["major_diameter"]["value"] == pytest.approx(diameter / 1000)
    assert body["results"]["lead"]["value"] == pytest.approx(lead / 1000)


def test_shows_what_it_passed_over_and_offers_what_else_is_stated():
    name = "304 stainless Tr12x3 500mm, shiny, brass nut"
    assert read_name(name).passed_over == ("304 stainless", "500mm, shiny, brass nut")
    shown = page("/lead-screw-torque/", screw=name, load="100N")
    assert "Passed over: “304 stainless”" in shown.text
    offers = " ".join(link["href"] for link in shown.all("a") if "data-set" in link)
    assert all(each in offers for each in ("length=500mm", "material=stainless", "nut=brass"))


@pytest.mark.parametrize("name", ["Tr20x4 stainless", "Tr20x4 нержавеющий"])
def test_a_stainless_screw_is_not_passed_as_steel(name):
    job = {
        "load": "500N", "speed": "60rpm", "length": "300mm", "support": "fixed-simple",
        "nut": "bronze", "nut_length": "40mm", "friction": "0.15",
    }  # fmt: skip
    body = api("lead-screw-torque", screw=name, **job)
    assert not is_green(body)
    assert "stainless" in body["permalink"]
    assert is_green(api("lead-screw-torque", screw=name, material="stainless", **job))


def test_a_steep_screw_in_the_standards_notation_is_not_self_locking():
    found = results("lead-angle", screw="Tr30x120(P6)", friction="0.12")
    assert (found["lead"], found["self_locking"]) == (pytest.approx(0.12), False)


@pytest.mark.parametrize(
    ("name", "lead", "is_doubted"),
    [
        ("Tr30x120 pitch 6", 6, True),
        ("Tr30x120mm P6", 6, True),
        ("trapezoidal 30x120, pitch 6mm", 6, True),
        ("Tr30x120 long pitch 6", 6, False),
        ("Tr30x120mm long P6", 6, False),
        ("Tr30x120 pitch 6, 2 start", 12, False),
        ("Tr30x90 lead pitch 6", 90, False),
        ("Tr30 lead 120mm pitch 6mm", 6, True),
        ("Tr30x6 lead 120", 6, True),
        ("Tr30x6 lead: 120mm", 6, True),
        ("Tr30x6 lead 120mm long", 6, False),
        ("Tr30x6 lead screw 120mm", 6, False),
        ("Tr30x6x120", 6, False),
    ],
)
def test_a_length_that_could_be_the_lead_is_doubted_until_it_is_labelled(name, lead, is_doubted):
    answer = api("lead-angle", screw=name, friction="0.12")
    assert answer["results"]["lead"]["value"] == pytest.approx(lead / 1000)
    assert any("write Tr30x120(P6)" in warning for warning in answer["warnings"]) == is_doubted


def test_a_makers_own_profile_is_doubted_until_it_is_entered():
    assert "stands in" in api("lead-angle", screw="DS10x25")["warnings"][0]
    own = api("lead-angle", screw="DS10x25", starts="10", root_diameter="7mm")
    assert own["results"]["lead"]["value"] == pytest.approx(0.025)
    assert not any("stands in" in warning for warning in own["warnings"])


@pytest.mark.parametrize(
    ("name", "root", "static"),
    [("BTK2010-2.6", 16.4, 25100), ("16x5Rx3-4", 13, 16100), ("HIWIN R20-5K4", 16.9, 32740)],
)
def test_a_makers_row_has_its_own_root_and_ratings(name, root, static):
    found = results("lead-screw-torque", screw=name, load="100N")
    assert (found["root_diameter"], found["static_safety"]) == pytest.approx(
        (root / 1e3, static / 100)
    )


@pytest.mark.parametrize("name", ["SFU2010", "2020", "HIWIN 1605", "BLK2020", "SFU6310"])
def test_any_other_ball_screw_has_a_root_and_no_rating(name):
    found = results("lead-screw-torque", screw=name, load="100N")
    assert "root_diameter" in found
    assert "static_safety" not in found


def test_the_estimated_root_is_never_above_a_catalogued_one():
    for size in FAMILIES["ball"].sizes:
        body = api("lead-angle", screw=f"SDA{size.diameter:02g}{size.lead:02g}")
        assert any("cautious estimate" in note for note in body["notes"])
        listed = results("lead-angle", screw=size.name)["root_diameter"]
        assert body["results"]["root_diameter"]["value"] <= listed * (1 + 1e-9)
