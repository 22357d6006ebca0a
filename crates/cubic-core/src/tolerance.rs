//! Roots of a polynomial whose coefficients have errors.

use crate::arith::{is_finite, is_zero};
use crate::cubic::interval;
use crate::roots::Answer;
use crate::solve::problems;
use crate::solve::problems::tolerance::{self, Errors, fast};
use crate::solve::steps;
use crate::{Cubic, Error, Float, Roots};

impl<T: Float> Cubic<T> {
    /// The real roots, for coefficients known only to a relative `tolerance`: a double or triple
    /// root that their errors may have spoiled is restored.
    ///
    /// Roots that the errors can carry to one another are replaced by the stationary or inflection
    /// point between them, correctly rounded. For a tolerance of 0 the answer is
    /// [`Self::real_roots`]. For coefficients that took a few roundings and no cancellation, about
    /// 50 times `EPSILON` will do.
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
    #[inline]
    pub fn roots_with_tolerance(self, tolerance: T) -> Result<Roots<T>, Error> {
        self.restored(self.relative(tolerance)?)
    }

    /// Those of [`Self::roots_with_tolerance`] with `low ≤ root ≤ high`, and one that the errors may have
    /// pushed just outside. The ends may be infinite.
    ///
    /// If the errors allow the polynomial to be zero at an end, the nearest root beyond it moves onto that
    /// end, as often as it repeats. It does not if a root in the range is at least as near.
    ///
    /// # Errors
    ///
    /// [`Error::BadInterval`] if an end is NaN or `low > high`; otherwise as
    /// [`Self::roots_with_tolerance`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// // A motion that comes to rest at the end of its time.
    /// let time = 0.1709975946676697;
    /// let cubic = Cubic::new(0.5, -0.25649639200150454, 0.04386026607319299, -0.0025000000000000022);
    /// assert_eq!(cubic.roots_between(0.0, time)?, []);
    /// assert_eq!(cubic.roots_with_tolerance_between(1e-14, 0.0, time)?, [time; 3]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn roots_with_tolerance_between(
        self,
        tolerance: T,
        low: T,
        high: T,
    ) -> Result<Roots<T>, Error> {
        self.restored_between(interval(low, high)?, self.relative(tolerance)?)
    }

    /// The real roots, for coefficients known only to the absolute `errors`, those of `a`, `b`, `c`
    /// and `d` in that order: a double or triple root that they may have spoiled is restored.
    ///
    /// This is as [`Self::roots_with_tolerance`], but it also serves for a coefficient that should
    /// be zero or that cancelled, and so for a repeated root at or near zero.
    ///
    /// # Errors
    ///
    /// [`Error::BadErrorBound`] if an error is negative, NaN or infinite (−0 counts as 0);
    /// otherwise as [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// // x²(x − 1), but for a constant term that did not quite cancel.
    /// let cubic = Cubic::new(1.0, -1.0, 0.0, -1e-30);
    /// assert_eq!(cubic.roots_with_tolerance(1e-14)?, [1.0]);
    /// assert_eq!(cubic.roots_with_errors([1e-15; 4])?, [0.0, 0.0, 1.0]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn roots_with_errors(self, errors: [T; 4]) -> Result<Roots<T>, Error> {
        self.restored(self.absolute(errors)?)
    }

    /// [`Self::roots_with_tolerance_between`] for the absolute `errors` of [`Self::roots_with_errors`].
    ///
    /// # Errors
    ///
    /// [`Error::BadInterval`] if an end is NaN or `low > high`; otherwise as [`Self::roots_with_errors`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// // It was meant to start at zero.
    /// let cubic = Cubic::new(1.0, 0.0, 1.0, 1e-17);
    /// assert_eq!(cubic.roots_between(0.0, 1.0)?, []);
    /// assert_eq!(cubic.roots_with_errors_between([1e-15; 4], 0.0, 1.0)?, [0.0]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn roots_with_errors_between(
        self,
        errors: [T; 4],
        low: T,
        high: T,
    ) -> Result<Roots<T>, Error> {
        self.restored_between(interval(low, high)?, self.absolute(errors)?)
    }

    #[inline]
    fn restored(self, (covering, errors): (f64, Errors)) -> Answer<T> {
        T::of_reals(tolerance::roots(self.floats(), T::FORMAT, covering, &errors))
    }

    #[inline]
    fn restored_between(
        self,
        [low, high]: [f64; 2],
        (covering, errors): (f64, Errors),
    ) -> Answer<T> {
        let [a, b, c, d] = self.floats();
        T::of_reals(tolerance::roots_between([a, b, c, d, covering, low, high], T::FORMAT, &errors))
    }

    /// A tolerance as the solver takes it: one that covers the errors, and the errors.
    #[inline]
    fn relative(self, tolerance: T) -> Result<(f64, Errors), Error> {
        let tolerance = tolerance.widen();
        if !(is_finite(tolerance) && (0.0..1.0).contains(&tolerance)) {
            return Err(Error::BadTolerance);
        }
        Ok((tolerance, Errors { scale: tolerance, sizes: self.floats() }))
    }

    /// Absolute errors, likewise.
    #[inline]
    fn absolute(self, errors: [T; 4]) -> Result<(f64, Errors), Error> {
        let sizes = steps::widen(errors);
        if !sizes.into_iter().all(|e| is_finite(e) && (e.is_sign_positive() || is_zero(e))) {
            return Err(Error::BadErrorBound);
        }
        Ok((fast::covering(self.floats(), sizes), Errors { scale: 1.0, sizes }))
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
        steps::check(self.floats())?;
        Ok(T::narrow(problems::classify::condition_number(T::FORMAT, self.floats(), root.widen())))
    }
}
