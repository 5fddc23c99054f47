"""The rows are as printed in the tables that docs/data.md cites."""

import pytest

from core.errors import ImpossibleGeometry
from core.sheet import Sheet
from core.threads.geometry import resolve_screw
from core.threads.screw import ScrewInputs

MM, IN = 1e-3, 0.0254


def screw(**inputs):
    return resolve_screw(Sheet(), ScrewInputs(**inputs))


@pytest.mark.parametrize(
    ("name", "pitch_diameter", "root"),
    [
        ("Tr8x1.5", 7.25, 6.2), ("Tr10x2", 9, 7.5), ("Tr12x3", 10.5, 8.5), ("Tr16x4", 14, 11.5),
        ("Tr24x5", 21.5, 18.5), ("Tr30x6", 27, 23), ("Tr40x7", 36.5, 32), ("Tr44x12", 38, 31),
        ("Tr60x9", 55.5, 50), ("Tr100x12", 94, 87), ("Tr120x14", 113, 104),
        ("S10x2", 8.5, 6.528), ("S20x4", 17, 13.058), ("S50x8", 44, 36.116), ("S90x12", 81, 69.174),
        ("M3", 2.675, 2.387), ("M8", 7.188, 6.466), ("M20", 18.376, 16.933),
        ("M36", 33.402, 31.093),
    ],
)  # fmt: skip
def test_metric_rows(name, pitch_diameter, root):
    found = screw(screw=name)
    assert (found.pitch_diameter / MM, found.root_diameter / MM) == pytest.approx(
        (pitch_diameter, root), abs=0.0011
    )


@pytest.mark.parametrize(
    ("name", "root"),
    [
        ("3/8-12 Acme", 0.2817), ("1/2-10 Acme", 0.3800), ("5/8-8 Acme", 0.4800),
        ("3/4-6 Acme", 0.5633), ("1 1/8-5 Acme", 0.9050), ("5/8-4 stub Acme", 0.455),
        ("1/4-20 UNC", 0.1887), ("1/2-13 UNC", 0.4056), ("1-8 UNC", 0.8466),
        ("2-4 buttress", 2 - 2 * 0.66271 / 4),
    ],
)  # fmt: skip
def test_inch_roots(name, root):
    assert screw(screw=name).root_diameter / IN == pytest.approx(root, abs=1e-4)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"major_diameter": 40, "pitch": 8, "thread_depth": 4}, (8, 8, 36, 32)),
        ({"major_diameter": 20, "root_diameter": 16, "pitch": 5}, (5, 5, 18, 16)),
        ({"screw": "Tr20x4", "root_diameter": 15}, (4, 4, 18, 15)),
        ({"screw": "Tr20x4", "lead": 8}, (8, 4, 18, 15.5)),
        ({"screw": "Tr8x8", "pitch": 1.5}, (6, 1.5, 7.25, 6.2)),
        ({"thread": "square", "pitch_diameter": 20, "pitch": 5}, (5, 5, 20, 17.5)),
    ],
)
def test_what_is_entered_beats_what_is_derived(inputs, expected):
    found = screw(**{k: v if isinstance(v, str) else v * MM for k, v in inputs.items()})
    dimensions = (found.lead, found.pitch, found.pitch_diameter, found.root_diameter)
    assert dimensions == pytest.approx(tuple(value * MM for value in expected))


def test_no_root_is_made_up_from_a_lead_that_may_be_several_pitches():
    assert not screw(thread="trapezoidal", lead=8 * MM, pitch_diameter=7 * MM).root_diameter


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"lead": 0.005, "pitch_diameter": 0.01, "root_diameter": 0.01}, "root_diameter"),
        ({"lead": 0.005, "pitch_diameter": 0.012, "major_diameter": 0.01}, "pitch_diameter"),
        ({"screw": "Tr40x7", "pitch_diameter": 0.012}, "pitch_diameter"),
        ({"lead": 0.005, "pitch": 0.002}, "lead"),
        ({"lead": 0.008, "pitch": 0.002, "starts": 2}, "starts"),
        ({"thread": "trapezoidal", "lead": 0.008, "major_diameter": 0.008}, "starts"),
        ({"pitch": 0.002, "major_diameter": 0.008, "thread_depth": 0.004}, "thread_depth"),
    ],
)
def test_impossible_geometry_names_the_input_to_change(inputs, name):
    with pytest.raises(ImpossibleGeometry) as caught:
        screw(**inputs)
    assert caught.value.name == name
