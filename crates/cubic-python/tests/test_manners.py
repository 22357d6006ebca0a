"""What else is expected of a ufunc, and of a package."""

import importlib.metadata
import importlib.resources
import pickle
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from samples import arguments, assert_same_bits

import cubic_roots
from cubic_roots import real_roots, root_count


def test_it_is_a_ufunc_that_pickles(ufunc):
    assert type(ufunc) is np.ufunc
    assert pickle.loads(pickle.dumps(ufunc)) is ufunc


def test_the_package_has_its_version_and_its_types():
    assert cubic_roots.__version__ == importlib.metadata.version("cubic-roots")
    files = {file.name for file in importlib.resources.files(cubic_roots).iterdir()}
    assert {"py.typed", "_ufuncs.pyi"} <= files


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_no_floating_point_error_is_reported(ufunc, dtype):
    given = arguments(ufunc, 5000, dtype)
    right = ufunc(*given)
    with np.errstate(all="raise"):
        assert_same_bits(ufunc(*given), right)
        assert_same_bits(ufunc(*[k[:2] for k in given]), right[:2])


def test_it_takes_no_memory_but_the_result(ufunc):
    given = [k[::2] for k in arguments(ufunc, 100_000)]
    tracemalloc.start()
    try:
        result = ufunc(*given)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert result.nbytes <= peak < result.nbytes + 20_000


def test_threads_get_the_same_bits(ufunc):
    given = arguments(ufunc, 5000)
    with ThreadPoolExecutor(4) as pool:
        for found in pool.map(lambda _: ufunc(*given), range(8)):
            assert_same_bits(found, ufunc(*given))


def test_the_gil_is_released(ufunc):
    given, go, ran = arguments(ufunc, 20_000), threading.Event(), []
    other = threading.Thread(target=lambda: go.wait() and ran.append(True))
    interval = sys.getswitchinterval()
    # Now the other thread runs only if this one lets go of its own accord.
    sys.setswitchinterval(1000)
    try:
        other.start()
        go.set()
        for _ in range(2000):
            if not ran:
                ufunc(*given)
        assert ran
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_masked_arrays():
    d = np.ma.array([-8.0, 1.0, 27.0, 0.0], mask=[False, True, False, False])
    assert root_count(1, 0, 0, d).tolist() == [1, None, 1, 3]
    # The recipe for the others, whose result has an axis that the mask lacks.
    roots = np.ma.masked_invalid(real_roots(1, 0, 0, d.filled(np.nan)))
    assert roots[:, 0].tolist() == [2, None, -3, 0]
