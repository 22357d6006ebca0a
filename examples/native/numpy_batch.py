"""The batch call on NumPy arrays, through ctypes: python numpy_batch.py [path/to/libcubic.so]."""

import ctypes
import sys

import numpy as np
from numpy.ctypeslib import ndpointer
from numpy.typing import ArrayLike, NDArray


def load(path: str) -> ctypes.CDLL:
    """Open the library, and declare the two functions used here."""
    library = ctypes.CDLL(path)
    column = ndpointer(np.float64, ndim=1, flags="C_CONTIGUOUS")
    counts = ndpointer(np.int8, ndim=1, flags="C_CONTIGUOUS")
    library.cubic_real_roots_batch.argtypes = [ctypes.c_size_t, *[column] * 7, counts]
    library.cubic_status_message.restype = ctypes.c_char_p
    return library


def real_roots(
    library: ctypes.CDLL, a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike
) -> tuple[NDArray[np.float64], NDArray[np.int8]]:
    """Return the roots, of shape (3, n) with NaN in unused slots, and each count or status."""
    columns = [np.ascontiguousarray(k, np.float64) for k in np.broadcast_arrays(a, b, c, d)]
    n = len(columns[0])
    roots, counts = np.empty((3, n), np.float64), np.empty(n, np.int8)
    status = library.cubic_real_roots_batch(n, *columns, *roots, counts)
    if status < 0:
        raise ValueError(library.cubic_status_message(status).decode())
    return roots, counts


def main() -> None:
    """Take the cube roots of 100,000 cubes, and check that each is exact."""
    library = load(sys.argv[1] if len(sys.argv) > 1 else "libcubic.so.1")
    right = np.arange(1.0, 100_001.0)
    roots, counts = real_roots(library, 1, 0, 0, -right * right * right)
    wrong = np.count_nonzero((counts != 1) | (roots[0] != right) | ~np.isnan(roots[1]))
    print(f"{len(right)} cubics, {wrong} wrong")
    sys.exit(1 if wrong else 0)


if __name__ == "__main__":
    main()
