//! Roots of a polynomial whose coefficients have errors.

use crate::arith::format::is_finite;
use crate::solve::problems;
use crate::solve::steps::poly;
use crate::{Cubic, Error, Float, Roots};

impl<T: Float> Cubic<T> {
    /// The real roots, for coefficients known only to a relative `tolerance`: a double or triple
    /// root that their errors may have spoiled is restored.
    ///
    /// Let `S(x) = |a||x|³ + |b|x² + |c||x| + |d|`.
    ///
    /// 1. If `|p| ≤ tolerance·S` and `|p′| ≤ tolerance·S′` at the inflection point, that point is a
    ///    triple root.
    /// 2. Otherwise, if `|p| ≤ tolerance·S` at a stationary point, that point is a double root, in
    ///    place of the two roots beside it, real or not. If both qualify, the one with the smaller
    ///    `|p|` is taken. The third root stays as it was; with one real root, it is always the
    ///    complex pair that gives way. A quadratic's vertex is treated likewise.
    /// 3. Otherwise, and always for a tolerance of 0, the answer is [`Self::real_roots`].
    ///
    /// The tests are exact, and the points correctly rounded.
    ///
    /// # Choosing the tolerance
    ///
    /// Take the relative error of the least accurate coefficient, with a margin. For decimal
    /// literals or a few operations without cancellation, `1e-14` suits `f64` and `1e-6` suits
    /// `f32`. Two roots merge when they are about `√tolerance` apart, relatively, and three at about
    /// the same distance, so ask for no more than the data need. Scaling `x` or the whole
    /// polynomial changes nothing.
    ///
    /// # Errors
    ///
    /// [`Error::BadTolerance`] unless `0 ≤ tolerance < 1`; otherwise as [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// // (x − 0.1)²(x − 0.7), but for the rounding of the decimals.
    /// let cubic = Cubic::<f64>::new(1.0, -0.9, 0.15, -0.007);
    /// assert_eq!(cubic.real_roots()?.len(), 1);
    /// let roots = cubic.roots_with_tolerance(1e-14)?;
    /// assert!(roots[0] == roots[1] && (roots[0] - 0.1).abs() < 2e-17);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn roots_with_tolerance(self, tolerance: T) -> Result<Roots<T>, Error> {
        let tolerance = tolerance.widen();
        if !(is_finite(tolerance) && (0.0..1.0).contains(&tolerance)) {
            return Err(Error::BadTolerance);
        }
        let roots = self.real_roots()?.map_slots(T::widen);
        Ok(T::merged_roots(self.floats(), tolerance, roots).map_slots(T::narrow))
    }

    /// How much errors in the coefficients move `root`: relative errors of `ε` in them move it by
    /// at most this number times `ε·|root|`, to first order.
    ///
    /// It is `(|a||x|³ + |b|x² + |c||x| + |d|) / |x·p′(x)|` at `x = root`. That is infinite at a
    /// repeated root, and merely huge if the repeated root is not a float. It is 0 for a root that
    /// is zero or underflows to zero, which small relative errors do not move.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] if `root` is not finite; otherwise as [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// assert_eq!(Cubic::new(1.0, -6.0, 11.0, -6.0).condition_number(2.0)?, 30.0);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn condition_number(self, root: T) -> Result<T, Error> {
        if !is_finite(root.widen()) {
            return Err(Error::NotFinite);
        }
        poly::check(self.floats())?;
        Ok(T::narrow(problems::shape::condition_number(T::FORMAT, self.floats(), root.widen())))
    }
}
