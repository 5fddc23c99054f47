"""The parts of a live update, and how replies are compressed."""

import gzip

import brotli
import pytest

from tests.support.site import SLUGS, api, client

DESIGN = {"screw": "Tr20x4", "load": "5kN", "friction": "0.15"}


def parts(path, partial, **query):
    reply = client.get(path, query | {"partial": partial}).content.decode()
    return dict(piece.split("-->", 1) for piece in reply.split("<!--#")[2:])


@pytest.mark.parametrize("slug", SLUGS)
def test_each_part_is_what_the_whole_page_has(slug):
    page = " ".join(client.get(f"/{slug}/").content.decode().split())
    found = {}
    for partial in ("answer", "results", "working"):
        found |= parts(f"/{slug}/", partial)
    assert found.pop("update")
    assert list(found) == ["summary", "standing", "results", "embed-code", "steps"]
    assert all(" ".join(html.split()) in page for html in found.values())


def test_the_answer_comes_alone_unless_it_is_an_error():
    answer = parts("/power-screw/", "answer", **DESIGN)
    assert list(answer) == ["update", "summary", "standing"]
    assert "10.28" in answer["summary"]
    refused = parts("/power-screw/", "answer", **DESIGN | {"load": "<!--#steps-->"})
    assert "To get a result" in refused["results"]
    assert "The working appears" in refused["steps"]


def test_with_no_part_named_an_update_has_them_all():
    reply = client.get("/power-screw/", DESIGN, headers={"HX-Request": "true"}).content.decode()
    assert all(mark in reply for mark in ('id="headline"', 'id="checks"', "<math>", 'id="update"'))
    assert b'id="update"' in client.get("/embed/power-screw/", DESIGN | {"partial": "1"}).content


def test_the_selectors_count_is_of_the_whole_catalogue_when_it_is_the_headline():
    job = {"load": "2kN", "linear_speed": "10", "length": "600", "support": "fixed-simple"}
    count = len(api("screw-selector", **job, show="all")["candidates"])
    assert count > 20
    assert f">{count}<" in parts("/screw-selector/", "answer", **job, find="passing")["summary"]


def test_a_hand_jack_keeps_its_handle_when_its_load_is_typed_over():
    job = {"length": "300mm", "support": "fixed-free", "handle_length": "800mm"}
    typed = parts("/screw-selector/", "answer", **job, load="40kN", example="hand-jack")
    assert "No result" not in typed["summary"]
    assert "Handle length" in typed["standing"]


@pytest.mark.parametrize("path", ["/lead-angle/", "/lead-angle/?screw=M8", "/static/site.css"])
@pytest.mark.parametrize(
    ("accepted", "encoding", "unpack"),
    [
        ("gzip, deflate, br, zstd", "br", brotli.decompress),
        ("gzip, br;q=0", "gzip", gzip.decompress),
        ("deflate", None, bytes),
    ],
)
def test_a_reply_is_compressed_as_the_browser_can_read_it(path, accepted, encoding, unpack):
    response = client.get(path, headers={"Accept-Encoding": accepted})
    assert response.get("Content-Encoding") == encoding
    assert unpack(response.getvalue()) == client.get(path).getvalue()
