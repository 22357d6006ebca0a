"""Known answers, and those of NumPy and of the other precision."""

import doctest

import numpy as np
import pytest
from samples import COUNTS, arguments, assert_same_bits, each

import cubic_roots
from cubic_roots import eigenvalues, eigenvectors, real_roots, root_count

nan = np.nan


def test_float32_is_float64_rounded(ufunc):
    # Rounding twice differs once in about 2**29 roots, and not in these.
    given = arguments(ufunc, 1000, np.float32)
    sizes = np.fmin(abs(np.column_stack([k.reshape(1000, -1) for k in given])), 9)
    everyday = ((sizes == 0) | (1e-15 < sizes) & (sizes < 2)).all(axis=1) & (sizes[:, 0] % 1 > 0)
    given = [k[everyday] for k in given]
    wide = ufunc(*[k.astype(np.result_type(k, float)) for k in given])
    for found, right in zip(each(ufunc(*given)), each(wide), strict=True):
        assert found.real.dtype == (np.int8 if ufunc in COUNTS else np.float32)
        assert np.isfinite(found).sum() > 50
        if ufunc is cubic_roots.complex_roots:
            np.testing.assert_allclose(found, right, rtol=2**-22)
        else:
            assert_same_bits(found, right.astype(found.dtype))


# 3 - 2t, (4t + 1)(4t - 3) and 3(t + 2)(2t - 1)(t - 3).
@pytest.mark.parametrize(
    ("control", "roots"),
    [([3, 1], [1.5]), ([-3, -7, 5], [-0.25, 0.75]), ([18, 7, -7, -18], [-2, 0.5, 3])],
)
@pytest.mark.parametrize("ends", [(-np.inf, np.inf), (0, 1), (0.5, 0.5), (0.6, 1), (-2, 1.5)])
def test_known_curves_of_each_degree(control, roots, ends):
    inside = [k for k in roots if ends[0] <= k <= ends[1]]
    right = np.float64([(inside + [nan] * 3)[:3]] * 20)
    assert_same_bits(cubic_roots.bezier_roots_between(control, np.zeros(20), *ends), right)
    curve, lines = [(x, x + k) for x, k in enumerate(control)], [[(1, 1), (3, 3)]] * 20
    assert_same_bits(cubic_roots.bezier_line_roots_between(curve, lines, *ends), right)


@pytest.mark.parametrize("points", [0, 1, 5])
def test_any_other_degree_is_a_bad_argument(points):
    for ufunc, curves, target in [
        (cubic_roots.bezier_roots_between, np.ones((2, points)), 0),
        (cubic_roots.bezier_line_roots_between, np.ones((2, points, 2)), np.eye(2)),
    ]:
        with pytest.warns(RuntimeWarning, match="invalid"):
            assert_same_bits(ufunc(curves, target, 0, 1), np.full((2, 3), nan))


def test_a_range_inside_the_curve_gives_what_a_wider_one_beside_it_does():
    # Only without the wider one can the rows go as a batch.
    control, level, *_ = arguments(cubic_roots.bezier_roots_between, 1000)
    low, high = np.random.default_rng(1).choice([0, 0.25, 0.5, 1], (2, 1000))
    with pytest.warns(RuntimeWarning, match="invalid"):
        found = cubic_roots.bezier_roots_between(control, level, low, high)
    high[0] = 2
    with pytest.warns(RuntimeWarning, match="invalid"):
        right = cubic_roots.bezier_roots_between(control, level, low, high)
    assert np.isfinite(right).sum() > 50
    assert_same_bits(found[1:], right[1:])


def test_matrices_are_read_and_vectors_given_as_by_eigh():
    matrices = np.random.default_rng(1).normal(size=(100, 3, 3))
    right = np.linalg.eigh(matrices)
    matrices[:, 0, 1:] = matrices[:, 1, 2] = nan
    np.testing.assert_allclose(eigenvalues(matrices), right[0], rtol=0, atol=1e-13)
    cosines = (eigenvectors(matrices)[1] * right[1]).sum(axis=-2)
    np.testing.assert_allclose(abs(cosines), 1, rtol=1e-13)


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
