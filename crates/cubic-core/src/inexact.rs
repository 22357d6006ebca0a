//! Roots of a polynomial whose coefficients have errors.

use crate::arith::format::{is_finite, is_zero};
use crate::solve::problems;
use crate::solve::problems::tolerance::{Errors, screen};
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
    /// `f32`. Scaling `x` or the whole polynomial changes nothing.
    ///
    /// Ask for no more than the data need, because roots that really differ merge too. Two do at a
    /// relative distance of about `4·√tolerance`, and of up to `2.7·∛tolerance` if the third is as
    /// near: `1e-6` merges two of the roots 100, 102 and 104. All three merge at about
    /// `3.5·√tolerance` apart if they are evenly spaced.
    ///
    /// # Where it does not help
    ///
    /// A coefficient that should be zero, or that cancelled, has no small relative error. So a
    /// repeated root at or near zero, as of `1, -1, 0, -1e-30`, does not come back. Use
    /// [`Self::roots_with_errors`] for those. For a curve, [`Bezier::roots`](crate::Bezier::roots)
    /// forms no coefficients to spoil.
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
        let tolerance = tolerance.widen();
        if !(is_finite(tolerance) && (0.0..1.0).contains(&tolerance)) {
            return Err(Error::BadTolerance);
        }
        let errors = Errors { scale: tolerance, sizes: self.floats() };
        T::roots_with_errors(self.a, self.b, self.c, self.d, tolerance, &errors)
    }

    /// The real roots, for coefficients known only to the absolute `errors`, those of `a`, `b`, `c`
    /// and `d` in that order: a double or triple root that they may have spoiled is restored.
    ///
    /// The rule is that of [`Self::roots_with_tolerance`], with `E(x) = e₀|x|³ + e₁x² + e₂|x| + e₃`
    /// in place of `tolerance·S`, and `E′` in place of `tolerance·S′`. If every error is zero, the
    /// answer is [`Self::real_roots`].
    ///
    /// # Choosing the errors
    ///
    /// A coefficient that is a sum errs by a few `EPSILON` times the sizes of its terms, however
    /// much they cancel.
    ///
    /// Errors never change the degree: only a leading coefficient that is exactly zero does. An
    /// error of half the leading coefficient or more can make `E` outgrow `p` far from zero, and a
    /// repeated root out there then takes the place of those you want. If that can happen, bound
    /// `|x|` by some `R` and pass `[0, 0, e₂ + 2e₁R + 3e₀R², e₃]`, which is as wide for `|x| ≤ R`.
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
        let sizes = poly::widen(errors);
        if !sizes.into_iter().all(|e| is_finite(e) && (e.is_sign_positive() || is_zero(e))) {
            return Err(Error::BadErrorBound);
        }
        let covering = screen::covering(self.floats(), sizes);
        T::roots_with_errors(
            self.a,
            self.b,
            self.c,
            self.d,
            covering,
            &Errors { scale: 1.0, sizes },
        )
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
