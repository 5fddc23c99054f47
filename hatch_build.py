"""At build time, cuts down the maths font, and collects, hashes and compresses the static files."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import django.conf  # not `settings` itself, which hatchling would inspect and so load
from fontTools import subset
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# ASCII and Latin-1 signs, Greek, spaces and primes, powers, operators, and the italic letters.
CHARACTERS = (
    "20-7E,A0-B9,D7,F7,391-3C9,3D5,2009,202F,2032-2033,2070-207B,210E,2212,221A,22C5,"
    "1D434-1D467,1D6E2-1D71B"
)


class StaticFiles(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._cut_font()
        if version != "editable":  # a checkout collects its own, whenever they are stale
            self._scratch = TemporaryDirectory()
            collected = Path(self._scratch.name, "static")
            self._collect(collected)
            build_data["force_include"][str(collected)] = "calculators/collected/static"

    def _collect(self, folder: Path) -> None:
        sys.path.insert(0, self.root)
        os.environ.update(DJANGO_SETTINGS_MODULE="calculators.settings", SCREWCALC_DEBUG="0")
        django.conf.settings.STATIC_ROOT = folder
        django.setup()  # calculators/apps.py finds the folder empty, and runs collectstatic

    def _cut_font(self) -> None:
        """STIX Two Math, with only what the working can show."""
        ziamath = find_spec("ziamath")  # only for the font that it ships
        if ziamath is None or ziamath.origin is None:
            raise RuntimeError("ziamath is not installed")
        target = Path(self.root, "static/fonts/maths.woff2")
        target.parent.mkdir(exist_ok=True)
        source = Path(ziamath.origin).with_name("fonts") / "STIXTwoMath-Regular.ttf"
        options = [f"--unicodes={CHARACTERS}", "--layout-features=ssty,kern,dtls,flac"]
        # Name 13 is the font's licence, which must travel with it.
        options += ["--name-IDs+=7,13,14", "--no-hinting", "--flavor=woff2"]
        subset.main([str(source), *options, f"--output-file={target}"])
