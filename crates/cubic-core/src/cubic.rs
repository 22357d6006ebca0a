//! The polynomial, and the ways to ask for its roots.

use core::cmp::Ordering;
use core::mem;

use num_complex::Complex;

use crate::arith::{InstructionSet, is_finite, is_zero};
use crate::roots::within;
use crate::solve::problems::{all_roots, complex, real};
use crate::solve::steps;
use crate::{Backend, Error, Float, Roots};

/// The polynomial `a x³ + b x² + c x + d`, with `f64`, `f32` or [`Complex`] coefficients.
///
/// The coefficients are taken as the exact numbers they are. Leading ones may be zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cubic<T = f64> {
    /// The coefficient of `x³`.
    pub a: T,
    /// The coefficient of `x²`.
    pub b: T,
    /// The coefficient of `x`.
    pub c: T,
    /// The constant term.
    pub d: T,
}

impl<T> Cubic<T> {
    /// The polynomial `a x³ + b x² + c x + d`: highest power first.
    pub const fn new(a: T, b: T, c: T, d: T) -> Self {
        Self { a, b, c, d }
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn coefficients(self) -> [T; 4] {
        [self.a, self.b, self.c, self.d]
    }
}

impl<T: Float> Cubic<T> {
    /// The real roots, ascending, a repeated root repeated.
    ///
    /// The count is exact, and each root is the true root rounded to the nearest `T`. The degree
    /// drops only when a leading coefficient is exactly zero.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for a NaN or infinite coefficient, and [`Error::EveryNumber`] if all
    /// four are zero.
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// assert_eq!(Cubic::new(1.0, -6.0, 11.0, -6.0).real_roots()?, [1.0, 2.0, 3.0]);
    /// assert_eq!(Cubic::new(1e-20, 1.0, -3.0, 2.0).real_roots()?, [-1e20, 1.0, 2.0]);
    /// assert_eq!(Cubic::new(0.0, 1.0, 0.0, -2.0).real_roots()?[1], 2_f32.sqrt());
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn real_roots(self) -> Result<Roots<T>, Error> {
        Backend::best().real_roots(self)
    }

    /// As many roots as the degree: the real ones ascending, then the conjugate pair, negative
    /// imaginary part first. Both parts of the pair are correctly rounded.
    ///
    /// An imaginary part too small for `T` rounds to ±0; [`Self::real_roots`] still has the count.
    ///
    /// # Errors
    ///
    /// As [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::{Complex, Cubic};
    /// let roots = Cubic::new(1.0, 0.0, 6.0, -20.0).all_roots()?;
    /// assert_eq!(roots, [2.0.into(), Complex::new(-1.0, -3.0), Complex::new(-1.0, 3.0)]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn all_roots(self) -> Result<Roots<Complex<T>>, Error> {
        T::of_complexes(all_roots::roots(self.floats(), T::FORMAT))
    }

    /// Each different real root once, ascending, with the number of roots that round to it.
    ///
    /// # Errors
    ///
    /// As [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// assert_eq!(Cubic::new(1.0, -4.0, 5.0, -2.0).distinct_roots()?, [(1.0, 2), (2.0, 1)]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn distinct_roots(self) -> Result<Roots<(T, usize)>, Error> {
        let mut distinct = Roots::default();
        let (roots, mut times) = (self.real_roots()?, 0);
        for (i, root) in roots.iter().enumerate() {
            times += 1;
            // The last of a run of zeros is +0 if any is.
            if roots.get(i + 1) != Some(root) {
                distinct.push((*root, mem::take(&mut times)));
            }
        }
        Ok(distinct)
    }

    /// Those of [`Self::real_roots`] with `low ≤ root ≤ high`, so a root on an end is never lost.
    /// The ends may be infinite.
    ///
    /// # Errors
    ///
    /// [`Error::BadInterval`] if an end is NaN or `low > high`; otherwise as [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// assert_eq!(Cubic::new(1.0, -6.0, 11.0, -6.0).roots_between(0.0, 2.0)?, [1.0, 2.0]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    #[inline]
    pub fn roots_between(self, low: T, high: T) -> Result<Roots<T>, Error> {
        let span = interval(low, high)?;
        T::of_reals(within(&real::roots(self.floats(), InstructionSet::best(), T::FORMAT), span))
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn floats(self) -> [f64; 4] {
        steps::widen(self.coefficients())
    }

    /// The coefficients, if they are finite and the degree is three.
    pub(crate) fn true_cubic(self) -> Result<[f64; 4], Error> {
        match self.floats() {
            floats if !floats.into_iter().all(is_finite) => Err(Error::NotFinite),
            [a, ..] if is_zero(a) => Err(Error::NotCubic),
            floats => Ok(floats),
        }
    }
}

/// The ends of an interval, if they are in order.
#[inline]
pub(crate) fn interval<T: Float>(low: T, high: T) -> Result<[f64; 2], Error> {
    let is_ordered = low.partial_cmp(&high).is_some_and(Ordering::is_le);
    if is_ordered { Ok(steps::widen([low, high])) } else { Err(Error::BadInterval) }
}

impl<T: Float> Cubic<Complex<T>> {
    /// As many roots as the degree, sorted by real part, then by imaginary part.
    ///
    /// Each, repeated ones too, is within `2·EPSILON` of its own modulus (2⁻⁵¹ for `f64`), plus the
    /// rounding of subnormals. A part that is tiny beside the other need not have correct digits.
    /// If every coefficient is real, the values are those of [`Cubic::all_roots`].
    ///
    /// # Errors
    ///
    /// As [`Cubic::real_roots`].
    ///
    /// ```
    /// # use cubic_core::{Complex, Cubic};
    /// // (z − i)³
    /// let (one, i) = (Complex::new(1.0, 0.0), Complex::new(0.0, 1.0));
    /// assert_eq!(Cubic::new(one, i * -3.0, one * -3.0, i).complex_roots()?, [i; 3]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn complex_roots(self) -> Result<Roots<Complex<T>>, Error> {
        let widen = |z: Complex<T>| Complex::new(z.re.widen(), z.im.widen());
        let coefficients = self.coefficients().map(widen);
        let roots = if coefficients.iter().all(|z| is_zero(z.im)) {
            Cubic::from(self.coefficients().map(|z| z.re)).all_roots()?
        } else {
            T::of_complexes(complex::roots(T::FORMAT, &coefficients))?
        };
        Ok(roots.sorted_by(|x, y| (x.re < y.re) | ((x.re == y.re) & (x.im < y.im))))
    }
}

impl<T> From<[T; 4]> for Cubic<T> {
    /// From `[a, b, c, d]`: highest power first.
    fn from([a, b, c, d]: [T; 4]) -> Self {
        Self { a, b, c, d }
    }
}
