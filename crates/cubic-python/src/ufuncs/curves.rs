//! A cubic Bézier curve against a level or a line, over [0, 1].

use cubic_core::Bezier;

use crate::answers::{Number, padded};
use crate::batches;
use crate::call::Call;
use crate::ufunc::{COUNT, REAL, Ufunc};

pub const BEZIER_ROOTS: Ufunc = Ufunc {
    name: c"bezier_roots",
    inputs: (5, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),(),()->(3)"),
    loops: [bezier_roots::<f32>, bezier_roots::<f64>],
    doc: cr"The parameters t in [0, 1] at which a cubic Bezier curve equals a level.

They are correctly rounded for the control values themselves, so a curve that
ends on the level gives exactly 0 or 1.

Parameters
----------
x1, x2, x3, x4 : array_like
    The control values p0, p1, p2 and p3 of one coordinate.
x5 : array_like
    The level. All five are broadcast together.

Returns
-------
t : ndarray, shape (..., 3)
    Ascending, a repeated root repeated, with NaN in the slots left over.
    All three are NaN if an argument is not finite, or if all are equal.

Examples
--------
>>> bezier_roots(0, 4, 4, 0, [0, 3]).tolist()
[[0.0, 1.0, nan], [0.5, 0.5, nan]]",
};

unsafe fn bezier_roots<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (curves, out) = unsafe { (call.columns::<T, 5>(), call.column::<[T; 3]>()) };
    batches::bezier_roots(call, curves, move |row, roots, _| out.set(row, roots));
}

pub const BEZIER_ROOT_COUNT: Ufunc = Ufunc {
    name: c"bezier_root_count",
    inputs: (5, REAL),
    results: (1, COUNT),
    signature: None,
    loops: [bezier_root_count::<f32>, bezier_root_count::<f64>],
    doc: cr"The exact number of t in [0, 1] at which a cubic Bezier curve equals a level.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4 : array_like
    The control values p0, p1, p2 and p3 of one coordinate.
x5 : array_like
    The level. All five are broadcast together.

Returns
-------
count : ndarray or scalar of int8
    From 0 to 3, repeats included. It is EVERY_NUMBER (-1) if the curve lies
    flat on the level, and NOT_FINITE (-2) if an argument is NaN or infinite.

Examples
--------
>>> bezier_root_count(0, [4, 4, 0], [4, 4, 0], 0, [3, 5, 0]).tolist()
[2, 0, -1]",
};

unsafe fn bezier_root_count<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (curves, out) = unsafe { (call.columns::<T, 5>(), call.column::<i8>()) };
    batches::bezier_roots(call, curves, move |row, _, count| out.set(row, count));
}

pub const BEZIER_LINE_ROOTS: Ufunc = Ufunc {
    name: c"bezier_line_roots",
    inputs: (2, REAL),
    results: (1, REAL),
    signature: Some(c"(4,2),(2,2)->(3)"),
    loops: [bezier_line_roots::<f32>, bezier_line_roots::<f64>],
    doc: cr"The parameters t in [0, 1] at which a cubic Bezier curve is on a line.

They are correctly rounded for the coordinates themselves, so an end on the line
gives exactly 0 or 1.

.. versionadded:: 1.2

Parameters
----------
x1 : array_like, shape (..., 4, 2)
    The control points of the curve.
x2 : array_like, shape (..., 2, 2)
    Two points of the infinite line. If they are the same, t is NaN and NumPy's
    ``invalid`` flag is raised.

Returns
-------
t : ndarray, shape (..., 3)
    Ascending, a repeated root repeated, with NaN in the slots left over.
    All three are NaN if a coordinate is not finite, or the curve is on the line.

Examples
--------
>>> bezier_line_roots([[0, 0], [1, 2], [2, 1], [3, 3]], [[0, 0], [1, 1]]).tolist()
[0.0, 0.5, 1.0]",
};

unsafe fn bezier_line_roots<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    let (curves, lines, out) = unsafe {
        (call.column::<[[T; 2]; 4]>(), call.column::<[[T; 2]; 2]>(), call.column::<[T; 3]>())
    };
    for row in call.rows() {
        let [from, to] = lines.get(row);
        out.set(row, padded(call, Bezier::from(curves.get(row)).line_roots(from, to)));
    }
}
