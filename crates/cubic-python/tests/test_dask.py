"""The recipes that docs/python.md gives for Dask arrays."""

import pytest
from samples import arguments, assert_same_bits

from cubic_roots import root_count

da = pytest.importorskip("dask.array")


def test_blocks_give_the_same_bits(ufunc):
    given = arguments(ufunc, 1000)
    right = ufunc(*given)
    blocks = [da.from_array(k, chunks={0: 300}) for k in given]
    if ufunc is root_count:
        lazy = root_count(*blocks)
    else:
        options = {"output_sizes": {"3": 3}, "output_dtypes": right.dtype}
        lazy = da.apply_gufunc(ufunc, ufunc.signature, *blocks, **options)
    assert_same_bits(lazy.compute(), right)
