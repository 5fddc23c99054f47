"""Styles, scripts and fonts, held in memory: a temporary folder may be cleaned under a server."""

import json
import re
from functools import cache
from hashlib import blake2b
from importlib.resources import files
from pathlib import PurePosixPath
from typing import NamedTuple

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from rcssmin import cssmin
from rjsmin import jsmin

from calculators.common.views.compressing import ENCODINGS, encoding_for, smallest
from core.threads.catalogue import CATALOGUE

_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}
_FOR_EVER = "public, max-age=31536000, immutable"
_HTMX = "htmx/htmx-2.min.js"

# A page asks for one style sheet and one script, each joined from these files in this order.
_LIVE = "live address editing fields steady"
_WORKBENCH = "workbench results checks drawers figures working"
_BUNDLES = {
    "site.css": "base site home threads compare",
    "calculator.css": f"base site form summary {_WORKBENCH} print",
    "widget.css": "base form summary widget",
    "calculator.js": f"{_LIVE} page",
    "widget.js": f"{_LIVE} widget",
}


class Asset(NamedTuple):
    address: str  # with a digest of the content
    content: bytes
    content_type: str


def _asset(name: str, content: bytes) -> Asset:
    path, digest = PurePosixPath(name), blake2b(content, digest_size=6).hexdigest()
    address = f"/static/{path.with_suffix(f'.{digest}{path.suffix}')}"
    return Asset(address, content, _TYPES[path.suffix])


@cache
def assets() -> dict[str, Asset]:
    """By plain name, and by name with its digest."""
    folder = settings.ASSETS_DIR / "static"
    contents = {
        p.relative_to(folder).as_posix(): p.read_bytes()
        for p in folder.rglob("*")
        if p.suffix in _TYPES
    }
    contents[_HTMX] = (files("django_htmx") / "static/django_htmx/htmx-2.min.js").read_bytes()
    contents["sizes.json"] = json.dumps([size.name for size in CATALOGUE]).encode()
    found = {name: _asset(name, content) for name, content in contents.items()}

    def with_digest(link: re.Match[bytes]) -> bytes:
        name = link[1].decode()
        return found[name].address.encode() if name in found else link[0]

    for name, members in _BUNDLES.items():
        kind = name.rpartition(".")[2]
        joined = b"".join(contents[f"{kind}/{member}.{kind}"] for member in members.split())
        if kind == "css":
            joined = re.sub(rb"\.\./([\w/.-]+)", with_digest, cssmin(joined))
        else:
            joined = contents[_HTMX] + b";\n" + jsmin(joined)
        found[name] = _asset(name, joined)
    return found | {asset.address.removeprefix("/static/"): asset for asset in found.values()}


def prepare() -> None:
    """So that no visitor waits for the slowest compression."""
    for name in _BUNDLES:
        for encoding in ENCODINGS:
            smallest(assets()[name].content, encoding)


def static(name: str) -> str:
    return f"/static/{name}" if settings.DEBUG else assets()[name].address


def serve(request: HttpRequest, name: str) -> HttpResponse:
    asset = (assets.__wrapped__() if settings.DEBUG else assets()).get(name)
    if asset is None:
        raise Http404
    headers = {
        "Content-Type": asset.content_type,
        "Cache-Control": _FOR_EVER if request.path == asset.address else "no-cache",
        "Vary": "Accept-Encoding",
    }
    if not name.endswith(".woff2") and (encoding := encoding_for(request)):
        headers["Content-Encoding"] = encoding
        return HttpResponse(smallest(asset.content, encoding), headers=headers)
    return HttpResponse(asset.content, headers=headers)
