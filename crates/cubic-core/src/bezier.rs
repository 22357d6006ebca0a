//! A cubic given by its Bézier control values.

use crate::{Error, Float, Roots};

/// One coordinate of a cubic Bézier curve:
/// `(1 − t)³·p0 + 3(1 − t)²t·p1 + 3(1 − t)t²·p2 + t³·p3`.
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
        T::bezier_roots(self.p0, self.p1, self.p2, self.p3, level)
    }
}
