"""A worker's memory over many requests, and the server under a crowd. Linux only."""

import random
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, pairwise
from pathlib import Path
from statistics import median
from subprocess import DEVNULL

from calculators.common.declaration.registry import CALCULATORS
from tests.benchmarks.figures import Figure
from tests.benchmarks.latency import timed
from tests.benchmarks.requests import LIVE, queries, studies
from tests.support.server import fetch, serving


def report_paths(seed=1):
    for slug, varied in cycle([(slug, queries(c, seed)) for slug, c in CALCULATORS.items()]):
        yield f"/{slug}/report.pdf?{next(varied)}"


def update_paths(seed=1):
    """Of every twenty: 14 keys, 4 deferred results, a solve and a chart."""
    sources = []
    for calculator in CALCULATORS.values():
        varied = queries(calculator, seed)
        mix = [(varied, "answer")] * 14 + [(varied, "results")] * 4
        mix += [(studies(calculator, "solve", seed), "answer")]
        mix += [(studies(calculator, "chart", seed), "results")]
        sources += [(calculator.path, *each) for each in mix]
    random.Random(seed).shuffle(sources)
    return (f"{path}?{next(forms)}&partial={part}" for path, forms, part in cycle(sources))


def worker_megabytes(server):
    tasks = Path(f"/proc/{server.process.pid}/task").glob("*/children")
    children = [pid for task in tasks for pid in task.read_text().split()]
    statuses = [Path(f"/proc/{pid}/status").read_text() for pid in children]
    return max(int(status.split("VmRSS:")[1].split()[0]) for status in statuses) / 1000


def memory():
    with serving() as server:
        connection, updates, reports, sizes = server.connect(), update_paths(), report_paths(), []
        for _ in range(10):
            for _ in range(50):
                timed(connection, next(reports))
                for _ in range(40):
                    timed(connection, next(updates), LIVE)
            sizes.append(worker_megabytes(server))
    detail = " ".join(f"{size:.0f}" for size in sizes)
    yield Figure(
        "worker over 20,000 updates and 500 reports", max(sizes), " MB", 200, detail=detail
    )
    # The allocator takes a few MB in a step now and then; a leak would show in every interval.
    growth = median(later - earlier for earlier, later in pairwise(sizes))
    yield Figure("its median growth in each tenth of that", max(growth, 0), " MB", 0.5)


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


def crowd():
    mixes = [update_paths(seed) for seed in range(64)]
    with serving(workers=2) as server, ThreadPoolExecutor(64) as pool:
        until = time.monotonic() + 30
        clients = [pool.submit(_client, server, mix, LIVE, until) for mix in mixes]
        statuses = sum((client.result() for client in clients), Counter())
        answered = statuses[200] + statuses[400]  # a solve may have no solution
        yield Figure("errors with 64 clients for 30 s", statuses.total() - answered, most=0)
        yield Figure("their updates a second", answered / 30)
    with serving(log=DEVNULL) as server, ThreadPoolExecutor(24) as pool:
        until = time.monotonic() + 8
        burst = [pool.submit(_client, server, report_paths(n), None, until) for n in range(24)]
        connection, times = server.connect(), []
        while time.monotonic() < until:
            times.append(timed(connection, next(mixes[0]), LIVE))
        statuses = dict(sum((client.result() for client in burst), Counter()))
        name = "an update while 24 clients ask for PDFs"
        yield Figure(name, median(times), " ms", 100, detail=f"{statuses}")
