"""Known answers, and the bits of the C library, whose path must be in CUBIC_LIB."""

import ctypes
import doctest
import os

import numpy as np
import pytest
from samples import arguments, assert_same_bits

import cubic_roots
from cubic_roots import all_roots, bezier_roots, eigenvalues, real_roots, root_count

nan = np.nan
ROWS = 3000


@pytest.fixture(scope="module")
def library():
    return ctypes.CDLL(os.environ["CUBIC_LIB"])


def call_each(function, columns, parts=1):
    """The slots and the result of a C function for each row. It leaves unused slots alone."""
    dtype = columns[0].dtype
    number = np.ctypeslib.as_ctypes_type(dtype)
    function.argtypes = [number] * len(columns) + [ctypes.c_void_p]
    slots = np.full((ROWS, 3 * parts), nan, dtype)
    rows = zip(np.transpose(columns).tolist(), slots, strict=True)
    return slots, np.array([function(*row, out.ctypes.data) for row, out in rows], np.int8)


@pytest.mark.parametrize(("dtype", "suffix"), [(np.float64, ""), (np.float32, "f")])
def test_real_roots_and_counts_are_those_of_c(library, dtype, suffix):
    columns = arguments(real_roots, ROWS, dtype)
    roots, counts = call_each(library["cubic_real_roots" + suffix], columns)
    assert set(counts) == {cubic_roots.NOT_FINITE, cubic_roots.EVERY_NUMBER, 0, 1, 2, 3}
    assert_same_bits(real_roots(*columns), roots)
    assert_same_bits(root_count(*columns), counts)


def test_all_roots_are_those_of_c(library):
    columns = arguments(all_roots, ROWS)
    roots, _ = call_each(library.cubic_all_roots, columns, parts=2)
    assert_same_bits(all_roots(*columns), roots.view(np.complex128))


def test_bezier_roots_are_those_of_c(library):
    columns = arguments(bezier_roots, ROWS)
    assert_same_bits(bezier_roots(*columns), call_each(library.cubic_bezier_roots, columns)[0])


@pytest.mark.parametrize(("dtype", "suffix"), [(np.float64, ""), (np.float32, "f")])
def test_eigenvalues_are_those_of_c_for_the_lower_triangle(library, dtype, suffix):
    [matrices] = arguments(eigenvalues, ROWS, dtype)
    entries = [matrices[:, j, i] for i, j in np.transpose(np.triu_indices(3))]
    values, _ = call_each(library["cubic_symmetric_eigenvalues" + suffix], entries)
    assert_same_bits(eigenvalues(matrices), values)


@pytest.mark.parametrize("function", [all_roots, bezier_roots])
def test_float32_that_c_lacks_is_float64_rounded(function):
    # Rounding twice differs once in about 2**29 roots, and not in these.
    columns = np.random.default_rng(1).uniform(-1, 1, (function.nin, ROWS)).astype(np.float32)
    found, wide = function(*columns), function(*np.float64(columns))
    assert found.real.dtype == np.float32 and np.isfinite(found).sum() > 500
    assert_same_bits(found, wide.astype(found.dtype))


def test_eigenvalues_read_a_matrix_as_eigvalsh_does():
    matrices = np.random.default_rng(1).normal(size=(100, 3, 3))
    right = np.linalg.eigvalsh(matrices)
    matrices[:, 0, 1:] = matrices[:, 1, 2] = nan
    np.testing.assert_allclose(eigenvalues(matrices), right, rtol=0, atol=1e-13)


@pytest.mark.parametrize(
    ("coefficients", "roots", "count"),
    [
        ((1, -4, 5, -2), [1, 1, 2], 3),
        ((1e-20, 1, -3, 2), [-1e20, 1, 2], 3),
        ((0, 1, 0, -2), [-np.sqrt(2), np.sqrt(2), nan], 2),
        ((0, 0, 1e-300, 1e300), [-np.inf, nan, nan], 1),
        ((0, 0, 0, 1), [nan] * 3, 0),
        ((0, 0, 0, 0), [nan] * 3, -1),
        ((1, np.inf, 0, 0), [nan] * 3, -2),
    ],
)
def test_known_answers(coefficients, roots, count):
    assert_same_bits(real_roots(*coefficients), np.float64(roots))
    assert_same_bits(root_count(*coefficients), np.int8(count))


def test_the_examples_in_the_docstrings(ufunc):
    test = doctest.DocTestParser().get_doctest(ufunc.__doc__, vars(cubic_roots), "", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed
