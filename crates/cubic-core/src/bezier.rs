//! A cubic given by its Bézier control values.

use crate::solve::problems::bezier::line::Meeting;
use crate::{Backend, Error, Float, Roots, entry};

/// The cubic Bézier curve `(1 − t)³·p0 + 3(1 − t)²t·p1 + 3(1 − t)t²·p2 + t³·p3`.
///
/// With numbers for `T` it is one coordinate of a curve. With points `[x, y]` it is a curve in the
/// plane.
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

impl<T> Bezier<T> {
    /// The curve with these control values.
    pub const fn new(p0: T, p1: T, p2: T, p3: T) -> Self {
        Self { p0, p1, p2, p3 }
    }
}

impl<T> From<[T; 4]> for Bezier<T> {
    fn from([p0, p1, p2, p3]: [T; 4]) -> Self {
        Self { p0, p1, p2, p3 }
    }
}

impl<T: Float> Bezier<T> {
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
    #[inline]
    pub fn roots(self, level: T) -> Result<Roots<T>, Error> {
        Backend::best().bezier_roots(self, level)
    }
}

impl<T: Float> Bezier<[T; 2]> {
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
    #[inline]
    pub fn line_roots(self, from: [T; 2], to: [T; 2]) -> Result<Roots<T>, Error> {
        let widen = |[x, y]: [T; 2]| [x.widen(), y.widen()];
        let curve = [&widen(self.p0), &widen(self.p1), &widen(self.p2), &widen(self.p3)];
        let meeting = Meeting { curve, line: [&widen(from), &widen(to)] };
        entry::line_roots(T::FORMAT, &meeting).map(|roots| roots.map_slots(T::narrow))
    }
}
