"""The production server, as a process on loopback."""

import gzip
import json
import os
import re
import socket
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from tests.support.server import ROOT, serving

HTTPS = {"SCREWCALC_BASE_URL": "https://screws.example.org", "SCREWCALC_TRUST_PROXY": "1"}


def test_a_wheel_serves_on_its_own(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    marker = tmp_path / "site/calculators/templates/site/robots.txt"
    marker.write_text("from the wheel")
    with serving(source=tmp_path / "site") as server:
        assert server.get("/robots.txt").body == b"from the wheel"
        assert server.get("/power-screw/report.pdf").body.startswith(b"%PDF")
        assert b"65.35" in server.get("/power-screw/").body


def test_static_files_are_hashed_compressed_and_immutable(server):
    html = gzip.decompress(server.get("/lead-angle/", Accept_Encoding="gzip").body).decode()
    files = re.findall(r'"(/static/[^"]+\.(?:css|js))"', html)
    assert len(files) > 5
    for path in files:
        response = server.get(path, Accept_Encoding="gzip")
        assert re.search(r"\.[0-9a-f]{12}\.", path)
        assert "immutable" in response.getheader("Cache-Control")
        assert response.getheader("Content-Encoding") == "gzip"


def test_idle_and_slow_connections_block_nobody(server):
    with ExitStack() as stack:
        for count in range(200):
            idle = stack.enter_context(socket.create_connection(("127.0.0.1", server.port)))
            idle.sendall(
                [
                    b"",
                    b"GET /power-screw/ HTTP/1.1\r\nHost: x",
                    b"POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\n",
                ][count % 3]
            )
        assert server.get("/lead-angle/").status == 200


def test_a_taken_port_is_a_clear_error(server):
    command = [sys.executable, "-m", "calculators.cli", "serve", "--port", str(server.port)]
    second = subprocess.run(command, capture_output=True, text=True, timeout=30, cwd=ROOT)
    assert second.returncode == 1
    assert "already in use" in second.stderr


def test_sigterm_finishes_requests_in_flight():
    with serving() as server, ThreadPoolExecutor() as pool:
        reports = [pool.submit(server.get, f"/linear-axis/report.pdf?title={n}") for n in range(3)]
        time.sleep(0.15)
        server.process.terminate()
        assert all(report.result().body.rstrip().endswith(b"%%EOF") for report in reports)
        assert server.process.wait(20) == 0


def test_behind_a_tls_proxy():
    proxied = {"Host": "screws.example.org", "X_Forwarded_Proto": "https"}
    with serving(**HTTPS) as server:
        answer = server.get("/api/v1/lead-angle/", **proxied)
        assert json.loads(answer.body)["permalink"].startswith("https://screws.example.org/")
        assert "max-age" in answer.getheader("Strict-Transport-Security")
        assert (
            b"src=&#34;https://screws.example.org/embed/"
            in server.get("/lead-angle/", **proxied).body
        )
        assert server.get("/", Host="screws.example.org").status == 301
        assert server.get("/", **proxied | {"Host": "other.example.org"}).status == 400
        assert server.get("/healthz").body == b"ok"


def test_forwarded_headers_are_not_trusted_unless_asked(server):
    answer = server.get(
        "/api/v1/lead-angle/", X_Forwarded_Proto="https", X_Forwarded_Host="example.org"
    )
    assert json.loads(answer.body)["permalink"].startswith(server.url)


def test_the_deployment_check_is_clean():
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    check = subprocess.run(
        command, env=os.environ | HTTPS, capture_output=True, text=True, cwd=ROOT
    )
    assert "no issues (0 silenced)" in check.stdout, check.stderr
