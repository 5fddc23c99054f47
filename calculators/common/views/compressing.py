"""Compression: Brotli for the browsers that ask for it, which they do over HTTPS, or else gzip."""

import gzip
import re
from collections.abc import Callable
from functools import lru_cache

import brotli
from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers

ENCODINGS = ("br", "gzip")
_SMALLEST = 500  # bytes


def encoding_for(request: HttpRequest) -> str | None:
    return _first_accepted(request.META.get("HTTP_ACCEPT_ENCODING", "")[:200])


@lru_cache(maxsize=32)
def _first_accepted(header: str) -> str | None:
    not_refused = r"(?!\s*;\s*q=0(\.0*)?\s*(,|$))"
    return next(
        (name for name in ENCODINGS if re.search(rf"\b{name}\b{not_refused}", header)), None
    )


def compressed(content: bytes, encoding: str, level: int) -> bytes:
    """`level` runs from 1 to 11, as Brotli's does."""
    if encoding == "br":
        return bytes(brotli.compress(content, quality=level, lgwin=18))
    return gzip.compress(content, compresslevel=min(level, 9), mtime=0)


@lru_cache(maxsize=96)
def smallest(content: bytes, encoding: str) -> bytes:
    """For content that comes again and again: this takes fifty times as long, to save an eighth."""
    return compressed(content, encoding, 11)


def _as_suits(request: HttpRequest, response: HttpResponse, encoding: str) -> bytes:
    """A whole page is worth a few milliseconds more. A live update is not."""
    if not response.content.startswith(b"<!doctype"):
        return compressed(response.content, encoding, 1)
    is_an_opening_page = "ETag" in response and not request.META.get("QUERY_STRING")
    if is_an_opening_page:
        return smallest(response.content, encoding)
    return compressed(response.content, encoding, 6)


def compression(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        # whitenoise, further in, would take "br;q=0" as a request for Brotli.
        encoding = request.META["HTTP_ACCEPT_ENCODING"] = encoding_for(request) or ""
        response = get_response(request)
        if response.streaming:  # a static file, compressed when it was collected
            return response
        is_text = response.get("Content-Type", "").startswith(
            ("text/", "application/json", "application/xml")
        )
        if is_text and len(response.content) > _SMALLEST and "Content-Encoding" not in response:
            patch_vary_headers(response, ["Accept-Encoding"])
            if encoding:
                response.content = _as_suits(request, response, encoding)
                response["Content-Encoding"] = encoding
        return response

    return middleware
