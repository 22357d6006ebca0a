//! Curves given by their Bézier control values.

mod methods;

use self::methods::methods;
use crate::arith::InstructionSet;
use crate::cubic::interval;
use crate::solve::problems::bezier::line::Meeting;
use crate::solve::problems::bezier::question::{Degree, Question};
use crate::solve::problems::bezier::{at_level, on_line};
use crate::solve::steps::widen;
use crate::{Error, Float, Roots};

/// The cubic Bézier curve `(1 − t)³·p0 + 3(1 − t)²t·p1 + 3(1 − t)t²·p2 + t³·p3`.
///
/// With numbers for `T` it is one coordinate of a curve. With points `[x, y]` it is a curve in the
/// plane. For lower degrees there are [`QuadraticBezier`] and [`LinearBezier`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bezier<T = f64> {
    /// The value at `t = 0`.
    pub p0: T,
    /// The first inner control value.
    pub p1: T,
    /// The second inner control value.
    pub p2: T,
    /// The value at `t = 1`.
    pub p3: T,
}

/// The quadratic Bézier curve `(1 − t)²·p0 + 2(1 − t)t·p1 + t²·p2`, as in a TrueType font. It has the
/// methods of [`Bezier`].
///
/// Do not raise it to a cubic instead. That rounds the control values, and loses tangents.
///
/// ```
/// # use cubic_core::QuadraticBezier;
/// assert_eq!(QuadraticBezier::new(0.0, 100.0, 0.0).roots(50.0)?, [0.5, 0.5]);
/// # Ok::<(), cubic_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QuadraticBezier<T = f64> {
    /// The value at `t = 0`.
    pub p0: T,
    /// The inner control value.
    pub p1: T,
    /// The value at `t = 1`.
    pub p2: T,
}

/// The straight piece `(1 − t)·p0 + t·p1`. It has the methods of [`Bezier`], so that
/// every piece of a path is treated alike.
///
/// ```
/// # use cubic_core::LinearBezier;
/// let edge = LinearBezier::new([0.0, 0.0], [3.0, 3.0]);
/// assert_eq!(edge.line_roots([0.0, 2.0], [2.0, 0.0])?, [1.0 / 3.0]);
/// # Ok::<(), cubic_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LinearBezier<T = f64> {
    /// The value at `t = 0`.
    pub p0: T,
    /// The value at `t = 1`.
    pub p1: T,
}

methods! {
    Bezier, Three, 4: p0 p1 p2 p3 => p0 p1 p2 p3;

    /// The parameters `t` at which the curve equals `level`, ascending, a repeated one repeated.
    ///
    /// They are correctly rounded for the control values themselves: no rounded power form comes
    /// between. A root counts if its rounded value lies in `[0, 1]`, so a curve that ends on the
    /// level gives exactly 0 or 1.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a control value or the level is NaN or infinite, and
    /// [`Error::EveryNumber`] if all five are equal.
    ///
    /// ```
    /// # use cubic_core::Bezier;
    /// assert_eq!(Bezier::new(0.1, 0.2, 0.6, 0.7).roots(0.7)?, [1.0]);
    /// // The curve touches this level at its top.
    /// assert_eq!(Bezier::new(0.0, 4.0, 4.0, 0.0).roots(3.0)?, [0.5, 0.5]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    roots

    /// The same for the `t` whose rounded value has `low ≤ t ≤ high`. The range may reach outside
    /// `[0, 1]`, to infinity.
    ///
    /// # Errors
    ///
    /// [`Error::BadInterval`] if an end is NaN or `low > high`; otherwise as [`Self::roots`].
    ///
    /// ```
    /// # use cubic_core::Bezier;
    /// // This level was meant to be the curve's end, but was rounded.
    /// let (curve, level) = (Bezier::new(0.0, 0.1, 0.2, 0.3), 0.1 + 0.2);
    /// assert_eq!(curve.roots(level)?, []);
    /// assert_eq!(curve.roots_between(level, -1e-9, 1.0 + 1e-9)?, [1.0000000000000002]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    roots_between

    /// The parameters `t` at which the curve is on the infinite line through the points `from` and
    /// `to`, ascending, a repeated one repeated.
    ///
    /// They are correctly rounded for the coordinates themselves: no rounded cross product comes
    /// between. A root counts if its rounded value lies in `[0, 1]`, so an end on the line gives
    /// exactly 0 or 1.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if a coordinate is NaN or infinite, [`Error::BadLine`] if `from` equals
    /// `to`, and [`Error::EveryNumber`] if the whole curve is on the line.
    ///
    /// ```
    /// # use cubic_core::Bezier;
    /// let curve = Bezier::new([0.1, 0.2], [0.3, 0.9], [0.8, 0.9], [0.9, 0.3]);
    /// // Its chord meets it at both ends, and nowhere else.
    /// assert_eq!(curve.line_roots(curve.p0, curve.p3)?, [0.0, 1.0]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    line_roots

    /// The same for the `t` whose rounded value has `low ≤ t ≤ high`. The range may reach outside
    /// `[0, 1]`, to infinity.
    ///
    /// # Errors
    ///
    /// [`Error::BadInterval`] if an end is NaN or `low > high`; otherwise as [`Self::line_roots`].
    ///
    /// ```
    /// # use cubic_core::Bezier;
    /// // In decimals the line goes through the curve's end. In floats it just misses.
    /// let curve = Bezier::new([9.0, 9.0], [10.0, 9.0], [10.0, 10.0], [10.1, 10.2]);
    /// let (from, to) = ([10.0, 10.3], [10.3, 10.0]);
    /// assert_eq!(curve.line_roots(from, to)?, []);
    /// assert_eq!(curve.line_roots_between(from, to, -1e-9, 1.0 + 1e-9)?, [1.000000000000002]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    line_roots_between
}
methods!(QuadraticBezier, Two, 3: p0 p1 p2 => p0 p1 p1 p2);
methods!(LinearBezier, One, 2: p0 p1 => p0 p0 p1 p1);
