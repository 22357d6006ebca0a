//! The roots of a cubic whose coefficients have errors.

use cubic_core::Cubic;

use crate::answers::{Number, padded};
use crate::call::Call;
use crate::ufunc::{REAL, Ufunc};

pub const ROOTS_WITH_TOLERANCE: Ufunc = Ufunc {
    name: c"roots_with_tolerance",
    inputs: (5, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),(),()->(3)"),
    loops: [roots_with_tolerance::<f32>, roots_with_tolerance::<f64>],
    doc: cr"The real roots, for coefficients known only to a relative tolerance.

For decimal literals, or a few operations without cancellation, 1e-14 suits
float64 and 1e-6 suits float32. Ask for no more, since roots that really differ
merge too. A repeated root at or near zero needs ``roots_with_errors``.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d.
x5 : array_like
    The tolerance. Unless it is in [0, 1), the roots are NaN and NumPy's
    ``invalid`` flag is raised.

Returns
-------
roots : ndarray, shape (..., 3)
    As from ``real_roots``, but that roots which the errors could have made of
    one double or triple root are that root again.

Examples
--------
>>> roots_with_tolerance(1, -0.9, 0.15, -0.007, [0, 1e-14]).round(9).tolist()
[[0.7, nan, nan], [0.1, 0.1, 0.7]]",
};

unsafe fn roots_with_tolerance<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (inputs, out) = unsafe { (call.columns::<T, 5>(), call.column::<[T; 3]>()) };
    for row in call.rows() {
        let [cubic @ .., tolerance] = inputs.get(row);
        out.set(row, padded(call, Cubic::from(cubic).roots_with_tolerance(tolerance)));
    }
}

pub const ROOTS_WITH_ERRORS: Ufunc = Ufunc {
    name: c"roots_with_errors",
    inputs: (5, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),(),(4)->(3)"),
    loops: [roots_with_errors::<f32>, roots_with_errors::<f64>],
    doc: cr"The real roots, for coefficients known only to absolute errors.

A coefficient that is a sum errs by a few epsilons times the sizes of its terms,
however much they cancel.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d.
x5 : array_like, shape (..., 4)
    A bound on the error of each. If one is negative or not finite, the roots
    are NaN and NumPy's ``invalid`` flag is raised.

Returns
-------
roots : ndarray, shape (..., 3)
    As from ``real_roots``, but that roots which the errors could have made of
    one double or triple root are that root again.

Examples
--------
>>> roots_with_errors(1, -1, 0, -1e-30, [1e-15] * 4).tolist()
[0.0, 0.0, 1.0]",
};

unsafe fn roots_with_errors<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (cubics, errors, out) =
        unsafe { (call.columns::<T, 4>(), call.column::<[T; 4]>(), call.column::<[T; 3]>()) };
    for row in call.rows() {
        let answer = Cubic::from(cubics.get(row)).roots_with_errors(errors.get(row));
        out.set(row, padded(call, answer));
    }
}
