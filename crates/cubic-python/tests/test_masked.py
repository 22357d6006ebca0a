"""A result is masked in just its masked rows, or there is an error that names `filled`."""

import sys

import numpy as np
import pytest
from samples import ELEMENTWISE, arguments, assert_same_bits, each

from cubic_roots import NOT_FINITE, eigenvalues, least_root, real_roots, root_count


def assert_masked_in(rows, found, right):
    for one, other in zip(each(found), each(right), strict=True):
        mask = np.ma.getmaskarray(one)
        assert isinstance(one, np.ma.MaskedArray) and mask.shape == other.shape
        assert mask[rows].all() and not mask[~rows].any()
        assert_same_bits(one.data[~rows], other[~rows])
        hidden = one.data[rows]
        assert (hidden == NOT_FINITE if one.dtype == np.int8 else np.isnan(hidden)).all()


def test_a_fill_value_is_not_solved():
    found = real_roots(1, 0, 0, np.ma.array([-8, 9.97e36, -27], mask=[0, 1, 0]))
    assert found[:, 0].tolist() == [2, None, 3]
    assert found.mask.tolist() == [[False] * 3, [True] * 3, [False] * 3]


# With three or four rows, a mask on the wrong axes would fit.
@pytest.mark.parametrize("rows", [3, 4, 40])
def test_one_masked_number_masks_its_row(ufunc, rows):
    given = arguments(ufunc, rows)
    for i in range(ufunc.nin):
        masked = np.ma.array(given[i])
        masked[(1, *[-1] * (masked.ndim - 1))] = np.ma.masked
        found = ufunc(*given[:i], masked, *given[i + 1 :])
        assert_masked_in(np.arange(rows) == 1, found, ufunc(*given))


@pytest.mark.parametrize("mask", [np.ma.nomask, False])
def test_nothing_masked_is_solved(ufunc, mask):
    given = arguments(ufunc, 5)
    found = ufunc(*[np.ma.array(k, mask=mask) for k in given])
    assert_masked_in(np.zeros(5, bool), found, ufunc(*given))


def test_a_masked_out_gets_the_mask(ufunc):
    first, *others = given = arguments(ufunc, 5)
    right = ufunc(*given)
    outs = tuple(np.ma.masked_all_like(k) for k in each(right))
    assert each(ufunc(*given, out=outs))[-1] is outs[-1]
    assert_masked_in(np.zeros(5, bool), outs, right)
    first = np.ma.array(first)
    first[3] = np.ma.masked
    ufunc(first, *others, *outs)
    assert_masked_in(np.arange(5) == 3, outs, right)


@pytest.mark.parametrize("ufunc", [real_roots, root_count])
def test_masks_broadcast(ufunc):
    a, d = np.arange(1.0, 5)[:, None], np.ma.array([1.0, 2, 3], mask=[0, 1, 0])
    rows = np.broadcast_to(d.mask, (4, 3))
    assert_masked_in(rows, ufunc(a, 0, 0, d), ufunc(a, 0, 0, d.data))
    found = ufunc(np.ma.masked_equal(a, 2), 0, 0, d)
    assert_masked_in(rows | (a == 2), found, ufunc(a, 0, 0, d.data))


def test_one_row():
    assert real_roots(1, 0, 0, np.ma.masked).mask.all()
    assert least_root(1, 0, 0, np.ma.masked, 0, 9) is np.ma.masked
    assert least_root(1, 0, 0, np.ma.array(-8), 0, 9) == 2
    assert real_roots(1, 0, 0, np.ma.array([-8], np.float32)).dtype == np.float32


@pytest.mark.parametrize("ufunc", ELEMENTWISE)
def test_where_leaves_the_mask_of_other_rows_alone(ufunc):
    first, *others = arguments(ufunc, 4)
    out = np.ma.array(np.zeros_like(ufunc(first, *others)), mask=[1, 0, 1, 0])
    ufunc(np.ma.array(first, mask=[0, 1, 0, 1]), *others, out=out, where=np.arange(4) < 2)
    assert out.mask.tolist() == [False, True, True, False] and out[3] == 0


@pytest.mark.parametrize(
    "options",
    [{"axis": 0}, {"axes": [(), (), (), (), 0]}, {"subok": False}, {"out": np.zeros((3, 3))}],
)
def test_what_cannot_be_masked_is_refused(options):
    d = np.ma.array([-8.0, 1, -27], mask=False)
    right = real_roots(1, 0, 0, d.data, **options).copy()
    assert_same_bits(real_roots(1, 0, 0, d, **options), right)
    d[1] = np.ma.masked
    with pytest.raises(ValueError, match="real_roots cannot mask .*filled"):
        real_roots(1, 0, 0, d, **options)


def test_wrong_calls_get_numpys_errors():
    d = np.ma.array([1.0, 2], mask=[0, 1])
    for call in [real_roots, lambda: real_roots(d), lambda: real_roots(1, 0, 0, d, what=1)]:
        with pytest.raises(TypeError):
            call()
    with pytest.raises(ValueError, match="eigenvalues"):
        eigenvalues(d)


def test_other_subclasses_are_left_to_numpy():
    class Tagged(np.ndarray):
        pass

    assert type(real_roots(1, 0, 0, np.ones(2).view(Tagged))) is Tagged


def test_no_reference_is_kept():
    d = np.ma.array([1.0, 2], mask=[0, 1])
    before = sys.getrefcount(d)
    for _ in range(10):
        real_roots(1, 0, 0, d, dtype=float)
        with pytest.raises(ValueError):
            real_roots(1, 0, 0, d, axis=0)
    assert sys.getrefcount(d) == before
