//! All the roots of a cubic.

use cubic_core::{Complex, Cubic};

use crate::answers::{Number, padded_complex};
use crate::batches;
use crate::call::Call;
use crate::ufunc::{COMPLEX, COUNT, REAL, Ufunc};

pub const REAL_ROOTS: Ufunc = Ufunc {
    name: c"real_roots",
    inputs: (4, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),()->(3)"),
    loops: [real_roots::<f32>, real_roots::<f64>],
    doc: cr"The real roots of ``a*x**3 + b*x**2 + c*x + d``, each correctly rounded.

The coefficients are taken as the exact numbers they are, so the number of
roots is exact. The degree drops only when a leading one is exactly zero.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
roots : ndarray, shape (..., 3)
    Ascending, a repeated root repeated, with NaN in the slots left over.
    All three are NaN if a coefficient is not finite, or if all are zero.

Examples
--------
>>> real_roots(1, -6, 11, [-6, 0]).tolist()
[[1.0, 2.0, 3.0], [0.0, nan, nan]]",
};

unsafe fn real_roots<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (cubics, out) = unsafe { (call.columns::<T, 4>(), call.column::<[T; 3]>()) };
    batches::real_roots(call, cubics, move |row, roots, _| out.set(row, roots));
}

pub const ROOT_COUNT: Ufunc = Ufunc {
    name: c"root_count",
    inputs: (4, REAL),
    results: (1, COUNT),
    signature: None,
    loops: [root_count::<f32>, root_count::<f64>],
    doc: cr"The exact number of real roots of ``a*x**3 + b*x**2 + c*x + d``.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
count : ndarray or scalar of int8
    From 0 to 3, repeats included. It is EVERY_NUMBER (-1) if all four
    coefficients are zero, and NOT_FINITE (-2) if one is NaN or infinite.

Examples
--------
>>> root_count(1, 0, -3, [0, 2, 3, float('nan')]).tolist()
[3, 3, 1, -2]",
};

unsafe fn root_count<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (cubics, out) = unsafe { (call.columns::<T, 4>(), call.column::<i8>()) };
    batches::real_roots(call, cubics, move |row, _, count| out.set(row, count));
}

pub const ALL_ROOTS: Ufunc = Ufunc {
    name: c"all_roots",
    inputs: (4, REAL),
    results: (1, COMPLEX),
    signature: Some(c"(),(),(),()->(3)"),
    loops: [all_roots::<f32>, all_roots::<f64>],
    doc: cr"The real and complex roots of ``a*x**3 + b*x**2 + c*x + d``.

Both parts of each root are correctly rounded.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
roots : complex ndarray, shape (..., 3)
    As many as the degree: the real ones ascending, then the conjugate pair,
    negative imaginary part first. Both parts of a slot left over are NaN.
    All three are NaN if a coefficient is not finite, or if all are zero.

Examples
--------
>>> all_roots(1, 0, 6, -20).tolist()
[(2+0j), (-1-3j), (-1+3j)]",
};

unsafe fn all_roots<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (cubics, out) = unsafe { (call.columns::<T, 4>(), call.column::<[Complex<T>; 3]>()) };
    for row in call.rows() {
        out.set(row, padded_complex(Cubic::from(cubics.get(row)).all_roots()));
    }
}

pub const COMPLEX_ROOTS: Ufunc = Ufunc {
    name: c"complex_roots",
    inputs: (4, COMPLEX),
    results: (1, COMPLEX),
    signature: Some(c"(),(),(),()->(3)"),
    loops: [complex_roots::<f32>, complex_roots::<f64>],
    doc: cr"The roots of ``a*x**3 + b*x**2 + c*x + d``, for complex coefficients.

Each root, a repeated one too, is within twice the type's epsilon of its own
modulus. A part that is tiny beside the other need not have correct digits.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The coefficients a, b, c and d. They are broadcast together.

Returns
-------
roots : complex ndarray, shape (..., 3)
    As many as the degree, sorted by real part, then by imaginary part. Both
    parts of a slot left over are NaN. All three are NaN if a coefficient is
    not finite, or if all are zero.

Examples
--------
>>> complex_roots(1, -3 - 3j, 6j, 2 - 2j).tolist()
[(1+1j), (1+1j), (1+1j)]",
};

unsafe fn complex_roots<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (cubics, out) =
        unsafe { (call.columns::<Complex<T>, 4>(), call.column::<[Complex<T>; 3]>()) };
    for row in call.rows() {
        out.set(row, padded_complex(Cubic::from(cubics.get(row)).complex_roots()));
    }
}
