//! A Bézier curve of any degree against a level or a line, over any range.

use cubic_core::{Bezier, Error, LinearBezier, QuadraticBezier, Roots};

use crate::answers::{Interval, Number, padded};
use crate::batches;
use crate::call::{Call, Column, Columns, Item};
use crate::ufunc::{REAL, Ufunc};

pub const BEZIER_ROOTS_BETWEEN: Ufunc = Ufunc {
    name: c"bezier_roots_between",
    inputs: (4, REAL),
    results: (1, REAL),
    signature: Some(c"(n),(),(),()->(3)"),
    loops: [bezier_roots_between::<f32>, bezier_roots_between::<f64>],
    doc: cr"The t in [low, high] at which a Bezier curve of degree 1 to 3 equals a level.

.. versionadded:: 1.2

Parameters
----------
x1 : array_like, shape (..., n)
    The control values of one coordinate: one more than the degree.
x2 : array_like
    The level.
x3, x4 : array_like
    The ends low and high, which may lie outside [0, 1], or be infinite.

Returns
-------
t : ndarray, shape (..., 3)
    As from ``bezier_roots``. For an n that is not 2, 3 or 4,
    or unless low <= high, they are NaN and NumPy's ``invalid`` flag is raised.

Examples
--------
>>> bezier_roots_between([0, 2, 0], -3, [0, -9], 9).tolist()
[[1.5, nan, nan], [-0.5, 1.5, nan]]",
};

unsafe fn bezier_roots_between<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise, and each arm takes no more control values than there are.
    unsafe {
        match call.first_axis() {
            2 => Operands::<T, [T; 2], T>::take(call).solve(call, |control, level, [low, high]| {
                LinearBezier::from(control).roots_between(level, low, high)
            }),
            3 => Operands::<T, [T; 3], T>::take(call).solve(call, |control, level, [low, high]| {
                QuadraticBezier::from(control).roots_between(level, low, high)
            }),
            4 => Operands::<T, [T; 4], T>::take(call).solve_cubics(call),
            _ => Operands::<T, [T; 0], T>::take(call).refuse(call),
        }
    }
}

pub const BEZIER_LINE_ROOTS_BETWEEN: Ufunc = Ufunc {
    name: c"bezier_line_roots_between",
    inputs: (4, REAL),
    results: (1, REAL),
    signature: Some(c"(n,2),(2,2),(),()->(3)"),
    loops: [bezier_line_roots_between::<f32>, bezier_line_roots_between::<f64>],
    doc: cr"The t in [low, high] at which a Bezier curve of degree 1 to 3 is on a line.

.. versionadded:: 1.2

Parameters
----------
x1 : array_like, shape (..., n, 2)
    The control points: one more than the degree.
x2 : array_like, shape (..., 2, 2)
    Two different points of the infinite line.
x3, x4 : array_like
    The ends low and high, which may lie outside [0, 1], or be infinite.

Returns
-------
t : ndarray, shape (..., 3)
    As from ``bezier_line_roots``. For an n that is not 2, 3 or 4,
    or unless low <= high, they are NaN and NumPy's ``invalid`` flag is raised.

Examples
--------
>>> bezier_line_roots_between([[0, 3], [1, 2]], [[0, 0], [1, 1]], 0, 9).tolist()
[1.5, nan, nan]",
};

unsafe fn bezier_line_roots_between<T: Number>(call: &mut Call) {
    type Points<T, const N: usize> = Operands<T, [[T; 2]; N], [[T; 2]; 2]>;
    // SAFETY: the caller's promise, and each arm takes no more control points than there are.
    unsafe {
        match call.first_axis() {
            2 => Points::<T, 2>::take(call).solve(call, |curve, [from, to], [low, high]| {
                LinearBezier::from(curve).line_roots_between(from, to, low, high)
            }),
            3 => Points::<T, 3>::take(call).solve(call, |curve, [from, to], [low, high]| {
                QuadraticBezier::from(curve).line_roots_between(from, to, low, high)
            }),
            4 => Points::<T, 4>::take(call).solve(call, |curve, [from, to], [low, high]| {
                Bezier::from(curve).line_roots_between(from, to, low, high)
            }),
            _ => Points::<T, 0>::take(call).refuse(call),
        }
    }
}

/// Those of either ufunc. A target is a level or a line.
struct Operands<T: Number, Curve: Item, Target: Item> {
    curves: Column<Curve>,
    targets: Column<Target>,
    ends: Columns<T, 2>,
    out: Column<[T; 3]>,
}

impl<T: Number, Curve: Item, Target: Item> Operands<T, Curve, Target> {
    /// The call must have such operands.
    unsafe fn take(call: &mut Call) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            Self {
                curves: call.column(),
                targets: call.column(),
                ends: call.columns(),
                out: call.column(),
            }
        }
    }

    fn solve(self, call: &Call, single: impl Fn(Curve, Target, [T; 2]) -> Result<Roots<T>, Error>) {
        for row in call.rows() {
            let answer = single(self.curves.get(row), self.targets.get(row), self.ends.get(row));
            self.out.set(row, padded(call, answer));
        }
    }

    /// For a degree that is a bad argument.
    fn refuse(self, call: &Call) {
        for row in call.rows() {
            call.report_bad_argument();
            self.out.set(row, [T::NAN; 3]);
        }
    }
}

impl<T: Number> Operands<T, [T; 4], T> {
    /// The core has a batch for these, which serves if no range reaches outside [0, 1].
    fn solve_cubics(self, call: &Call) {
        let is_inside = |[low, high]: [T; 2]| T::from(0.0) <= low && high <= T::from(1.0);
        if !call.rows().all(|row| is_inside(self.ends.get(row))) {
            return self.solve(call, |control, level, [low, high]| {
                Bezier::from(control).roots_between(level, low, high)
            });
        }
        let [p0, p1, p2, p3] = self.curves.split().0;
        batches::bezier_roots(
            call,
            Columns([p0, p1, p2, p3, self.targets]),
            move |row, roots, _| {
                self.out.set(row, Interval::new(call, self.ends.get(row)).all(roots));
            },
        );
    }
}
