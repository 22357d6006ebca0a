"""Which types are taken, and in which precision they are solved."""

import sys
import tracemalloc

import numpy as np
import pytest
from samples import UFUNCS, arguments, assert_same_bits, shapes

from cubic_roots import all_roots, bezier_root_count, complex_roots, real_roots, root_count


def small_integers(ufunc, dtype):
    rng, inputs = np.random.default_rng(1), shapes(ufunc)[: ufunc.nin]
    return [rng.integers(0, 100, (100, *shape)).astype(dtype) for shape in inputs]


def assert_solved_in(dtype, ufunc, given):
    with np.errstate(invalid="ignore"):
        assert_same_bits(ufunc(*given), ufunc(*[k.astype(dtype) for k in given]))


@pytest.mark.parametrize("dtype", ["?", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", ">i4"])
def test_integers_are_solved_in_float64(ufunc, dtype):
    assert_solved_in(np.float64, ufunc, small_integers(ufunc, dtype))


def test_a_python_integer_beside_small_ones_is_not_rounded():
    assert real_roots(0, 0, np.int8([1]), -(2**24 + 1))[0, 0] == 2**24 + 1


@pytest.mark.skipif(np.__version__.startswith("1."), reason="NumPy 1 makes an object of it")
def test_a_python_integer_may_be_beyond_64_bits():
    assert real_roots(1, 0, 0, -(2**90))[0] == 2**30


def test_float16_is_solved_in_float32(ufunc):
    assert_solved_in(np.float32, ufunc, small_integers(ufunc, np.float16))


@pytest.mark.parametrize(
    ("other", "dtype"),
    [
        (2, np.float32),
        (2.0, np.float32),
        (np.int16([2]), np.float32),
        (np.int64([2]), np.float64),
        (np.float64([2]), np.float64),
        ([2.0], np.float64),
    ],
)
def test_float32_mixes_by_the_rules_of_numpy(other, dtype):
    given = (0, np.float32([-1]), 0, other)
    assert real_roots(*given)[0, 1] == np.sqrt(dtype(2))
    assert real_roots(*given).dtype == all_roots(*given).real.dtype == dtype


def test_dtype_chooses_the_precision():
    assert real_roots(0, np.float32([1]), 0, -2, dtype=np.float64)[0, 1] == np.sqrt(2)
    assert all_roots(0, np.float32([1]), 0, 2, dtype=np.complex128)[0, 1] == np.sqrt(2) * 1j
    assert real_roots(0, np.float64([1]), 0, -2, dtype=np.float32).dtype == np.float32
    assert real_roots(*np.int8([0, 1, 0, -2]), dtype=np.float32).dtype == np.float32


@pytest.mark.parametrize(
    "options",
    [{}, {"dtype": np.int8}, {"dtype": np.int8, "casting": "unsafe"}],
)
def test_the_type_of_a_count_chooses_no_precision(options):
    assert root_count(np.int16([1]), -20002, 100020002, 0, **options) == 1
    assert bezier_root_count(np.int16([0]), 0, 0, 2**24, 2**24 + 1, **options) == 0


@pytest.mark.parametrize("ufunc", [root_count, bezier_root_count])
def test_a_count_says_how_to_choose_its_precision(ufunc):
    # In float32 the last is 1, and there is a root.
    given = (
        (0, np.float32([1]), 2, 1 + 1e-9)
        if ufunc is root_count
        else (0, np.float32([0]), 0, 1, 1 + 1e-9)
    )
    signature = "d" * ufunc.nin + "->b"
    with pytest.raises(TypeError, match=f'gives int8, not float64: .* signature="{signature}"'):
        ufunc(*given, dtype=float)
    assert ufunc(*given) > 0 and ufunc(*given, signature=signature) == 0


@pytest.mark.parametrize(
    ("given", "dtype"),
    [
        (np.complex64, np.complex64),
        (np.float32, np.complex64),
        (float, complex),
        (np.int8, complex),
    ],
)
def test_complex_roots_take_real_numbers_too(given, dtype):
    assert_same_bits(
        complex_roots(0, np.ones(1, given), 0, 4)[0, :2], np.array([-2j + 0, 2j], dtype)
    )


def test_a_refusal_leaks_nothing():
    def refuse(times):
        for _ in range(times):
            try:
                real_roots(1, 0, 0, 1j)
            except TypeError:
                continue
            pytest.fail("it was not refused")
        # Python's cache of methods keeps some tens of KB of their names, as chance has it.
        (sys._clear_internal_caches if sys.version_info >= (3, 13) else sys._clear_type_cache)()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        before, after = refuse(100), refuse(2000)
    finally:
        tracemalloc.stop()
    assert after - before < 10_000


@pytest.mark.parametrize("ufunc", [k for k in UFUNCS if k is not complex_roots])
def test_complex_input_is_refused(ufunc):
    *others, last = arguments(ufunc, 5)
    for options in [{}, {"casting": "unsafe"}]:
        for dtype in [np.complex64, np.complex128]:
            with pytest.raises(TypeError, match=f"{ufunc.__name__} takes real numbers, not comp"):
                ufunc(*others, np.ones_like(last, dtype), **options)


@pytest.mark.parametrize("function", [real_roots, root_count, all_roots])
def test_a_python_complex_is_refused(function):
    with pytest.raises(TypeError, match="takes real numbers, not complex"):
        function(1, [0.0], 0, 1j)


@pytest.mark.parametrize("dtype", [object, str, "m8[s]", np.longdouble])
def test_what_float64_cannot_hold_is_refused(ufunc, dtype):
    if np.can_cast(dtype, np.float64):
        pytest.skip("longdouble is float64 on this system")
    with pytest.raises(TypeError, match=f"{ufunc.__name__} takes numbers that fit \\w+, not"):
        ufunc(*small_integers(ufunc, dtype))


def test_longdouble_is_rounded_on_request():
    assert real_roots(*np.longdouble([1, -6, 11, -6]), dtype=float).tolist() == [1, 2, 3]


def test_roots_are_not_cut_to_fit_out():
    with pytest.raises(TypeError):
        real_roots(1, 0, 0, -2, out=np.empty(3, int))
    with pytest.raises(TypeError):
        all_roots(1, 0, 0, -2, out=np.empty(3))
