//! The roots of a cubic in an interval.

use crate::answers::{Interval, Number};
use crate::batches;
use crate::call::{Call, Item};
use crate::ufunc::{REAL, Ufunc};

pub const ROOTS_BETWEEN: Ufunc = Ufunc {
    name: c"roots_between",
    inputs: (6, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),(),(),()->(3)"),
    loops: [roots_between::<f32>, roots_between::<f64>],
    doc: cr"The real roots of ``a*x**3 + b*x**2 + c*x + d`` in [low, high].

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d.
x5, x6 : array_like
    The ends low and high, which may be infinite. If one is NaN or low > high,
    the result is NaN and NumPy's ``invalid`` flag is raised.

Returns
-------
roots : ndarray, shape (..., 3)
    Those of ``real_roots`` with low <= root <= high, so that a root on an end
    is never lost, and then NaN in the slots left over.

Examples
--------
>>> roots_between(1, -6, 11, -6, 2, float('inf')).tolist()
[2.0, 3.0, nan]",
};

unsafe fn roots_between<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe { choose(call, Interval::<T>::all) }
}

pub const LEAST_ROOT: Ufunc = Ufunc {
    name: c"least_root",
    inputs: (6, REAL),
    results: (1, REAL),
    signature: None,
    loops: [least_root::<f32>, least_root::<f64>],
    doc: cr"The least real root of ``a*x**3 + b*x**2 + c*x + d`` in [low, high].

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d.
x5, x6 : array_like
    The ends low and high, which may be infinite. If one is NaN or low > high,
    the result is NaN and NumPy's ``invalid`` flag is raised.

Returns
-------
root : ndarray or scalar
    The least of ``roots_between``, or NaN if that gives none.

Examples
--------
>>> least_root(1, -6, 11, -6, [0, 1.5, 4], 9).tolist()
[1.0, 2.0, nan]",
};

unsafe fn least_root<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe { choose(call, Interval::<T>::least) }
}

pub const GREATEST_ROOT: Ufunc = Ufunc {
    name: c"greatest_root",
    inputs: (6, REAL),
    results: (1, REAL),
    signature: None,
    loops: [greatest_root::<f32>, greatest_root::<f64>],
    doc: cr"The greatest real root of ``a*x**3 + b*x**2 + c*x + d`` in [low, high].

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d.
x5, x6 : array_like
    The ends low and high, which may be infinite. If one is NaN or low > high,
    the result is NaN and NumPy's ``invalid`` flag is raised.

Returns
-------
root : ndarray or scalar
    The greatest of ``roots_between``, or NaN if that gives none.

Examples
--------
>>> greatest_root(1, -6, 11, -6, 0, [9, 2.5, 0.5]).tolist()
[3.0, 2.0, nan]",
};

unsafe fn greatest_root<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe { choose(call, Interval::<T>::greatest) }
}

/// The operands must be six of `T`, and one of `I`.
unsafe fn choose<T: Number, I: Item>(call: &mut Call, from: impl Fn(Interval<T>, [T; 3]) -> I) {
    // SAFETY: the caller's promise.
    let (cubics, ends, out) =
        unsafe { (call.columns::<T, 4>(), call.columns::<T, 2>(), call.column::<I>()) };
    let call = &*call;
    batches::real_roots(call, cubics, move |row, roots, _| {
        out.set(row, from(Interval::new(call, ends.get(row)), roots));
    });
}
