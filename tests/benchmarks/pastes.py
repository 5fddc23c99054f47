"""The readers' time at ten times a usual paste, for tables and for text made to be awkward."""

from contextlib import suppress
from time import process_time

from core.errors import Refusal
from core.reading.motor_curve import read_motor_curve
from core.threads.designations import read_name
from tests.benchmarks.figures import Figure

USUAL = 25_000
REPEATED = (
    "1", "1 ", "1,", "1:", "0,1\n", "(", "[1,", "[1,2],", "{", '{"a":1,', '"', ',"', "a", "a ",
    "a[", "\n", " ", "1;1\t", "Torque (Nm),", "(1, 2) ", "1.", "|",
)  # fmt: skip


def table(size):
    rows = (f"{n}.5,{2 + n * 7919 % 101 / 1000:.5f},{n / 50:.3f}" for n in range(size // 20))
    return "\n".join(["Speed (rpm),Torque (Nm),Current (A)", *rows])[:size].rpartition("\n")[0]


def seconds(read, text):
    times = []
    for _ in range(3):
        read.cache_clear()
        start = process_time()
        with suppress(Refusal):
            read(text)
        times.append(process_time() - start)
    return min(times)


def growth(read, make, size):
    """Below a millisecond the ratio would be noise."""
    usual, large = (seconds(read, make(each)) for each in (size, 10 * size))
    return large / max(usual, 1e-3), large


def run():
    ratio, large = growth(read_motor_curve, table, USUAL)
    yield Figure(
        "curve: a table ten times as long", ratio, "×", 15, detail=f"{large * 1000:.0f} ms"
    )
    for name, read, size, heads in (
        ("curve", read_motor_curve, USUAL, ("", "rpm,Nm\n0,1\n9,1\n", "[[0,1],[2,3]]")),
        ("name", read_name, 20, ("", "Tr8x8 ", "ball screw lead ")),
    ):
        ratio, large, piece = max(
            (*growth(read, lambda n, h=head, p=piece: (h + p * n)[:n], size), head + piece)
            for head in heads
            for piece in REPEATED
        )
        detail = f"{large * 1000:.0f} ms, {piece!r}"
        yield Figure(f"{name}: the worst awkward text", ratio, "×", 20, detail=detail)
