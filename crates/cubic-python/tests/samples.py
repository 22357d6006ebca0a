"""Seeded inputs of every kind, and a comparison of bits."""

import numpy as np

import cubic_roots

UFUNCS = [
    cubic_roots.real_roots,
    cubic_roots.root_count,
    cubic_roots.all_roots,
    cubic_roots.bezier_roots,
    cubic_roots.eigenvalues,
]


def table(rows, width, dtype=np.float64):
    """Rows that are everyday, degenerate, of any size, or not finite, in no order."""
    rng, shape, limits = np.random.default_rng(rows), (rows, width), np.finfo(dtype)
    edges = [0, -0.0, 1, limits.max, -limits.smallest_subnormal, np.nan, np.inf]
    kinds = [
        rng.uniform(-1, 1, shape),
        rng.integers(-3, 4, shape),
        np.ldexp(rng.uniform(-1, 1, shape), rng.integers(limits.minexp - 9, limits.maxexp, shape)),
        rng.choice(edges, shape),
        np.zeros(shape),
    ]
    kind = rng.choice(len(kinds), (rows, 1), p=[0.5, 0.3, 0.1, 0.08, 0.02])
    return np.choose(kind, kinds).astype(dtype)


def arguments(ufunc, rows, dtype=np.float64):
    """Contiguous arguments for a ufunc. The matrices are not symmetric."""
    if ufunc is cubic_roots.eigenvalues:
        return [table(rows, 9, dtype).reshape(rows, 3, 3)]
    return list(table(rows, ufunc.nin, dtype).T.copy())


def assert_same_bits(found, right):
    found, right = np.asarray(found), np.asarray(right)
    assert (found.dtype, found.shape) == (right.dtype, right.shape)
    np.testing.assert_array_equal(found, right)
    assert found.tobytes() == right.tobytes()
