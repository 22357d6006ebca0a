"""Shapes and memory: however the numbers lie, the answers are the same."""

import numpy as np
import pytest
from samples import arguments, assert_same_bits

from cubic_roots import eigenvalues, real_roots, root_count


def backwards(array):
    return np.flip(np.flip(array).copy())


def spread(array):
    return np.repeat(array[..., None], 3, axis=-1)[..., 1]


def swapped(array):
    return array.astype(array.dtype.newbyteorder())


def unaligned(array):
    records = np.zeros(array.shape, [("pad", "u1"), ("value", array.dtype)])
    records["value"] = array
    return records["value"]


LAYOUTS = [backwards, spread, swapped, unaligned, np.asfortranarray]


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_input_and_output(ufunc, layout, dtype):
    given = arguments(ufunc, 700, dtype)
    right = ufunc(*given)
    assert_same_bits(ufunc(*map(layout, given)), right)
    out = layout(np.zeros_like(right))
    assert ufunc(*given, out=out) is out
    assert_same_bits(out.astype(right.dtype), right)


@pytest.mark.parametrize("rows", [0, 1, 2, 3, 15, 16, 17, 63, 255, 256, 257, 513])
def test_any_length_and_nothing_written_beside_it(ufunc, rows):
    given = arguments(ufunc, 600)
    right = ufunc(*given)
    out = np.full_like(right, 77)
    ufunc(*[k[1:][:rows] for k in given], out=out[1:][:rows])
    right[:1] = right[1 + rows :] = 77
    assert_same_bits(out, right)


def test_one_row_at_a_time(ufunc):
    given = arguments(ufunc, 300)
    assert_same_bits([ufunc(*row) for row in zip(*given, strict=True)], ufunc(*given))


@pytest.mark.parametrize("shape", [(), (0,), (4, 0), (0, 4), (2, 1, 5)])
def test_the_shape_of_the_result(ufunc, shape):
    given = [np.ones(shape + (3, 3) if ufunc is eigenvalues else shape)] * ufunc.nin
    assert ufunc(*given).shape == (shape if ufunc is root_count else shape + (3,))


def test_broadcasting():
    # (x + 100)(x - p)(x - q)
    p, q = np.arange(40)[:, None], np.arange(50, 350)
    right = np.stack(np.broadcast_arrays(-100.0, p, q), axis=-1)
    assert_same_bits(real_roots(1, 100 - p - q, p * q - 100 * (p + q), 100 * p * q), right)


def test_out_may_overlap_the_input():
    given = arguments(real_roots, 2000)
    right = real_roots(*given)
    table = np.transpose(given).copy()
    assert_same_bits(real_roots(*table.T, out=table[::-1, :3]), right)
    columns = np.array(given)
    assert_same_bits(real_roots(*columns, out=columns[:3].T), right)

    counts = root_count(*given).astype(float)
    assert_same_bits(root_count(*given, out=given[0]), counts)

    [matrices] = arguments(eigenvalues, 2000)
    right = eigenvalues(matrices)
    assert_same_bits(eigenvalues(matrices, out=matrices[::-1, 2]), right)


def test_axes_put_the_roots_and_the_matrix_elsewhere():
    given = arguments(real_roots, 300)
    assert_same_bits(real_roots(*given, axes=[(), (), (), (), 0]), real_roots(*given).T)
    assert_same_bits(real_roots(*given, axis=0), real_roots(*given).T)
    [matrices] = arguments(eigenvalues, 300)
    assert_same_bits(eigenvalues(matrices.T, axes=[(1, 0), 0]), eigenvalues(matrices).T)


def test_where_leaves_the_other_counts_alone():
    given, where = arguments(root_count, 900), np.arange(900) % 300 % 7 > 1
    found = root_count(*given, where=where, out=np.full(900, 9, np.int8))
    assert_same_bits(found, np.where(where, root_count(*given), np.int8(9)))


@pytest.mark.parametrize("shape", [(), (3,), (2, 2), (3, 4), (5, 4, 3)])
def test_a_matrix_must_be_three_by_three(shape):
    with pytest.raises(ValueError, match="eigenvalues"):
        eigenvalues(np.ones(shape))


def test_wrong_shapes_are_refused():
    with pytest.raises(ValueError, match="broadcast"):
        real_roots(1, 1, [1, 2], [1, 2, 3])
    with pytest.raises(ValueError, match="real_roots"):
        real_roots(1, 1, 1, [1, 2], out=np.empty((2, 2)))
    with pytest.raises((TypeError, ValueError)):
        eigenvalues.at(np.ones((4, 3, 3)), [0])
