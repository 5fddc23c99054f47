"""Median latency, as a multiple of /healthz in the same run."""

from statistics import median
from time import perf_counter

from calculators.common.declaration.registry import CALCULATORS
from tests.benchmarks.requests import LIVE, queries
from tests.support.server import fetch, serving


def timed(connection, path, headers=None):
    start = perf_counter()
    response = fetch(connection, path, headers)
    elapsed = perf_counter() - start
    assert response.status == 200, (response.status, path)
    return elapsed * 1000


def run(report):
    with serving() as server:
        connection = server.connect()
        for slug, calculator in CALCULATORS.items():
            varied = queries(calculator)
            live_limit = 60 if slug == "screw-selector" else 15
            for what, route, headers, count, limit in (
                ("live update", "", LIVE, 400, live_limit),
                ("PDF", "report.pdf", None, 60, 250),
            ):
                health, times = [], []
                for _ in range(20):  # in turns, so that a drift in the machine's speed hits both
                    health += [timed(connection, "/healthz") for _ in range(40)]
                    paths = [f"/{slug}/{route}?{next(varied)}" for _ in range(count // 20)]
                    times += [timed(connection, path, headers) for path in paths]
                detail = f"{median(times):.2f} ms; /healthz {median(health):.3f} ms"
                report(f"{slug}: {what}", median(times) / median(health), limit, "×", detail)
