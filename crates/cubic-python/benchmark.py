"""Times the ufuncs beside the C batch and NumPy: python benchmark.py path/to/libcubic.so."""

import ctypes
import math
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

import cubic_roots

ROWS = 1_000_000
# NumPy's own functions get only the first rows, to keep the run short.
ROWS_FOR_ROOTS = 2_000
ROWS_FOR_EIGVALSH = 50_000
PASSES = 9

Job = tuple[int, Callable[[], object]]


def race(jobs: dict[str, Job]) -> dict[str, float]:
    """Print and return the best time of each job in ns a row. They take turns."""
    best = dict.fromkeys(jobs, math.inf)
    for _ in range(PASSES):
        for name, (rows, job) in jobs.items():
            start = time.perf_counter_ns()
            job()
            best[name] = min(best[name], (time.perf_counter_ns() - start) / rows)
    for name, nanoseconds in best.items():
        print(f"{name:28}{nanoseconds:10.1f} ns a row")
    return best


def main(path: str) -> None:
    """Print the times, and the ratios between them."""
    batch = ctypes.CDLL(path).cubic_real_roots_batch
    batch.argtypes = [ctypes.c_size_t, *[ctypes.c_void_p] * 8]

    rng = np.random.default_rng(1)
    a, b, c, d, level = rng.uniform(-1, 1, (5, ROWS))
    some = np.transpose([a, b, c, d])[:ROWS_FOR_ROOTS]
    matrices = rng.normal(size=(ROWS, 3, 3))
    roots, columns, counts = np.empty((ROWS, 3)), np.empty((3, ROWS)), np.empty(ROWS, np.int8)

    def c_batch(out: NDArray[np.float64]) -> None:
        if batch(ROWS, *[k.ctypes.data for k in (a, b, c, d, *out, counts)]) != 0:
            raise RuntimeError("the C batch refused its arguments")

    times = race(
        {
            "C batch, new array": (ROWS, lambda: c_batch(np.empty((3, ROWS)))),
            "real_roots": (ROWS, lambda: cubic_roots.real_roots(a, b, c, d)),
            "C batch, same array": (ROWS, lambda: c_batch(columns)),
            "real_roots, out=": (ROWS, lambda: cubic_roots.real_roots(a, b, c, d, out=roots)),
            "numpy.roots": (len(some), lambda: [np.roots(row) for row in some]),
            "root_count": (ROWS, lambda: cubic_roots.root_count(a, b, c, d)),
            "all_roots": (ROWS, lambda: cubic_roots.all_roots(a, b, c, d)),
            "bezier_roots": (ROWS, lambda: cubic_roots.bezier_roots(a, b, c, d, level)),
            "eigenvalues": (ROWS, lambda: cubic_roots.eigenvalues(matrices)),
            "numpy.linalg.eigvalsh": (
                ROWS_FOR_EIGVALSH,
                lambda: np.linalg.eigvalsh(matrices[:ROWS_FOR_EIGVALSH]),
            ),
        }
    )
    np.testing.assert_array_equal(roots, columns.T)

    print()
    for slower, faster in [
        ("real_roots", "C batch, new array"),
        ("real_roots, out=", "C batch, same array"),
        ("numpy.roots", "real_roots"),
        ("numpy.linalg.eigvalsh", "eigenvalues"),
    ]:
        print(f"{slower + ' / ' + faster:42}{times[slower] / times[faster]:10.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
