"""Published worked examples, through the API."""

import json

import pytest

from tests.support.server import ROOT
from tests.support.site import results

CASES = json.loads((ROOT / "tests/data/published.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_published_figures(case):
    ours = results(case["calculator"], **case["inputs"])
    assert {name: ours[name] for name in case["published"]} == pytest.approx(
        case["published"], rel=case["tolerance"]
    )
