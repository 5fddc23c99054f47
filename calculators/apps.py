"""Keeps a checkout's collected static files in step with its sources. A wheel comes with them."""

import re
from hashlib import blake2b

from django.apps import AppConfig
from django.conf import settings
from django.core.files import locks
from django.core.management import call_command

from calculators import bundles

_HASHED = re.compile(r"\.[0-9a-f]{12}\.")


class Site(AppConfig):
    name = "calculators"

    def ready(self) -> None:
        if settings.IS_CHECKOUT and not settings.DEBUG:  # runserver reads the sources
            collect_if_stale()


def collect_if_stale() -> None:
    root, digest = settings.STATIC_ROOT, _digest_of_sources()
    stamp = root / f".{digest}"
    if stamp.exists():
        return
    root.mkdir(parents=True, exist_ok=True)
    with root.with_name("lock").open("w") as lock:
        locks.lock(lock, locks.LOCK_EX)  # workers start together
        if stamp.exists():
            return
        # collectstatic trusts the dates of files. The hashed ones stay, for a server still running.
        for path in root.rglob("*"):
            if path.is_file() and not _HASHED.search(path.name):
                path.unlink()
        call_command("collectstatic", interactive=False, verbosity=0)
        stamp.touch()


def _digest_of_sources() -> str:
    paths = sorted((settings.ASSETS_DIR / "static").rglob("*"))
    sources = {p.relative_to(settings.ASSETS_DIR): p.read_bytes() for p in paths if p.is_file()}
    return blake2b(repr((sources, bundles.contents())).encode(), digest_size=16).hexdigest()
