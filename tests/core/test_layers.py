"""Imports point down: from a calculator to its machine, to the parts, and to the sheet."""

import ast

import pytest

from tests.support.server import ROOT

CALCULATORS = [
    f"core.{path.stem}" for path in ROOT.glob("core/*.py") if path.stem not in ("units", "errors")
]
ABOVE_A_MACHINE = ("django", "calculators", *CALCULATORS)
FORBIDDEN = {
    "machines": ABOVE_A_MACHINE,
    "parts": (*ABOVE_A_MACHINE, "core.machines"),
    "mechanics": (*ABOVE_A_MACHINE, "core.machines", "core.parts"),
    "sheet": (*ABOVE_A_MACHINE, "core.machines", "core.parts", "core.mechanics", "core.threads"),
}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{each.name}" for each in node.names)
        elif isinstance(node, ast.Import):
            yield from (each.name for each in node.names)


@pytest.mark.parametrize("layer", FORBIDDEN)
def test_no_import_points_up(layer):
    paths = list(ROOT.glob(f"core/{layer}/**/*.py"))
    found = [(path.name, name) for path in paths for name in imports_of(path)]
    assert found
    assert [each for each in found if each[1].startswith(FORBIDDEN[layer])] == []
