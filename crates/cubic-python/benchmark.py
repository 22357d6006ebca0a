"""Prints the table of speeds in docs/python.md: python benchmark.py path/to/libcubic.so."""

import ctypes
import math
import sys
import time
from collections.abc import Callable

import numpy as np
from fontTools.misc.bezierTools import solveCubic  # type: ignore[import-untyped]
from numpy.typing import NDArray

import cubic_roots

ROWS = 1_000_000
# What is slow gets only the first rows, to keep the run short.
ROWS_IN_A_LOOP = 2_000
ROWS_FOR_LINALG = 50_000
PASSES = 9

Job = tuple[int, Callable[[], object]]


def race(jobs: dict[str, Job]) -> dict[str, float]:
    """Return the best time of each job in ns a row. They take turns."""
    best = dict.fromkeys(jobs, math.inf)
    for _ in range(PASSES):
        for name, (rows, job) in jobs.items():
            start = time.perf_counter_ns()
            job()
            best[name] = min(best[name], (time.perf_counter_ns() - start) / rows)
    return best


def in_a_loop(solve: Callable[..., object], rows: list[list[float]]) -> Job:
    """Return the job of calling it for each row."""

    def job() -> None:
        for a, b, c, d in rows:
            solve(a, b, c, d)

    return len(rows), job


def measure(path: str) -> dict[str, float]:
    """Return the time of each function and of each rival."""
    batch = ctypes.CDLL(path).cubic_real_roots_batch
    batch.argtypes = [ctypes.c_size_t, *[ctypes.c_void_p] * 8]

    rng = np.random.default_rng(1)
    a, b, c, d, level = rng.uniform(-1, 1, (5, ROWS))
    matrices = rng.normal(size=(ROWS, 3, 3))
    some_cubics = np.transpose([a, b, c, d])[:ROWS_IN_A_LOOP].tolist()
    some_matrices, counts = matrices[:ROWS_FOR_LINALG], np.empty(ROWS, np.int8)

    def c_batch() -> NDArray[np.float64]:
        out = np.empty((3, ROWS))
        if batch(ROWS, *[k.ctypes.data for k in (a, b, c, d, *out, counts)]) != 0:
            raise RuntimeError("the C batch refused its arguments")
        return out

    np.testing.assert_array_equal(cubic_roots.real_roots(a, b, c, d), c_batch().T)
    return race(
        {
            "C": (ROWS, c_batch),
            "real_roots": (ROWS, lambda: cubic_roots.real_roots(a, b, c, d)),
            "root_count": (ROWS, lambda: cubic_roots.root_count(a, b, c, d)),
            "greatest_root": (ROWS, lambda: cubic_roots.greatest_root(a, b, c, d, 0, np.inf)),
            "all_roots": (ROWS, lambda: cubic_roots.all_roots(a, b, c, d)),
            "bezier_roots": (ROWS, lambda: cubic_roots.bezier_roots(a, b, c, d, level)),
            "eigenvalues": (ROWS, lambda: cubic_roots.eigenvalues(matrices)),
            "eigenvectors": (ROWS, lambda: cubic_roots.eigenvectors(matrices)),
            "scalar.real_roots": in_a_loop(cubic_roots.scalar.real_roots, some_cubics),
            "solveCubic": in_a_loop(solveCubic, some_cubics),
            "roots": (len(some_cubics), lambda: [np.roots(row) for row in some_cubics]),
            "eigvalsh": (len(some_matrices), lambda: np.linalg.eigvalsh(some_matrices)),
            "eigh": (len(some_matrices), lambda: np.linalg.eigh(some_matrices)),
        }
    )


def figure(number: float) -> str:
    """Return it to two digits."""
    rounded = float(f"{number:.2g}")
    return f"{rounded:,.0f}" if rounded >= 10 else f"{rounded:.1f}"


def main(path: str) -> None:
    """Print the times, and the ratios between them."""
    times = measure(path)

    def ratio(slower: str, faster: str) -> str:
        return figure(times[slower] / times[faster]) + " times"

    remarks = {
        "real_roots": f"{ratio('real_roots', 'C')} as long as the C batch, and "
        f"{ratio('roots', 'real_roots')} as fast as `numpy.roots` in a loop",
        "root_count": "",
        "greatest_root": f"{ratio('greatest_root', 'real_roots')} as long as `real_roots`",
        "all_roots": "",
        "bezier_roots": "",
        "eigenvalues": f"{ratio('eigvalsh', 'eigenvalues')} as fast as `numpy.linalg.eigvalsh`",
        "eigenvectors": f"{ratio('eigh', 'eigenvectors')} as fast as `numpy.linalg.eigh`",
        "scalar.real_roots": f"{ratio('solveCubic', 'scalar.real_roots')} as fast as "
        "fontTools' `solveCubic`, each in a loop",
    }
    print("| | ns a row | |\n| --- | ---: | --- |")
    for name, remark in remarks.items():
        print(f"| `{name}` | {figure(times[name])} | {remark} |".replace("|  |", "| |"))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
