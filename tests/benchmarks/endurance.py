"""A worker's memory over many requests, and the server under a crowd. Linux only."""

import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, pairwise
from pathlib import Path
from statistics import median
from subprocess import DEVNULL

from calculators.common.declaration.registry import CALCULATORS
from tests.benchmarks.latency import timed
from tests.benchmarks.requests import LIVE, queries
from tests.support.server import fetch, serving


def paths(route="", seed=1):
    for slug, varied in cycle([(slug, queries(c, seed)) for slug, c in CALCULATORS.items()]):
        yield f"/{slug}/{route}?{next(varied)}"


def worker_megabytes(server):
    tasks = Path(f"/proc/{server.process.pid}/task").glob("*/children")
    children = [pid for task in tasks for pid in task.read_text().split()]
    statuses = [Path(f"/proc/{pid}/status").read_text() for pid in children]
    return max(int(status.split("VmRSS:")[1].split()[0]) for status in statuses) / 1000


def memory(report):
    with serving() as server:
        connection, updates, reports, sizes = server.connect(), paths(), paths("report.pdf"), []
        for _ in range(10):
            for _ in range(50):
                timed(connection, next(reports))
                for _ in range(40):
                    timed(connection, next(updates), LIVE)
            sizes.append(worker_megabytes(server))
    detail = " ".join(f"{size:.0f}" for size in sizes)
    report("worker over 20,000 updates and 500 reports", max(sizes), 200, " MB", detail)
    # The allocator takes a few MB in a step now and then; a leak would show in every interval.
    growth = median(later - earlier for earlier, later in pairwise(sizes))
    report("its median growth in each tenth of that", growth, 0.5, " MB")


def _client(server, varied, headers, until):
    connection, statuses = server.connect(), Counter()
    while time.monotonic() < until:
        try:
            status = fetch(connection, next(varied), headers).status
        except OSError as error:
            connection, status = server.connect(), type(error).__name__
        statuses[status] += 1
        if status == 503:
            time.sleep(0.2)
    return statuses


def crowd(report):
    with serving(workers=2) as server, ThreadPoolExecutor(64) as pool:
        until = time.monotonic() + 30
        clients = [pool.submit(_client, server, paths(seed=n), LIVE, until) for n in range(64)]
        statuses = sum((client.result() for client in clients), Counter())
        errors = statuses.total() - statuses[200]
        report(
            "errors with 64 clients for 30 s", errors, 0, "", f"{statuses[200] / 30:.0f} a second"
        )
    with serving(log=DEVNULL) as server, ThreadPoolExecutor(24) as pool:
        until = time.monotonic() + 8
        burst = [
            pool.submit(_client, server, paths("report.pdf", n), None, until) for n in range(24)
        ]
        connection, varied, times = server.connect(), queries(CALCULATORS["power-screw"]), []
        while time.monotonic() < until:
            times.append(timed(connection, f"/power-screw/?{next(varied)}", LIVE))
        statuses = dict(sum((client.result() for client in burst), Counter()))
        report(
            "live update while 24 clients ask for PDFs", median(times), 100, " ms", f"{statuses}"
        )
