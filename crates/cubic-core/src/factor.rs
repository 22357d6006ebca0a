//! A polynomial as a product of real factors.

use num_complex::Complex;

use crate::solve::ladder::exact::with_floats;
use crate::solve::problems::all_roots;
use crate::solve::steps;
use crate::{Cubic, Error, Float, Roots};

/// `leading · (x − root) ⋯ · (x² + px + q)`: the factors over the reals, each number correctly
/// rounded.
///
/// It displays as a formula, with the shortest digits that read back. A precision applies to each
/// number, and a width to the whole.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factors<T = f64> {
    /// The first coefficient that is not zero.
    pub leading: T,
    /// The root of each linear factor, ascending.
    pub roots: Roots<T>,
    /// The factor that has no real root, if there is one.
    pub quadratic: Option<QuadraticFactor<T>>,
}

/// `x² + px + q`, irreducible over the reals.
///
/// If its roots are very near the real axis, the rounded `p` and `q` may not show that it is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct QuadraticFactor<T = f64> {
    /// The coefficient of `x`.
    pub p: T,
    /// The constant term.
    pub q: T,
    /// Its root with positive imaginary part.
    pub root: Complex<T>,
}

impl<T: Float> Cubic<T> {
    /// The factors over the reals.
    ///
    /// # Errors
    ///
    /// As [`Self::real_roots`].
    ///
    /// ```
    /// # use cubic_core::Cubic;
    /// assert_eq!(Cubic::new(2.0, 0.0, 2.0, -4.0).factor()?.to_string(), "2(x - 1)(x² + x + 2)");
    /// assert_eq!(Cubic::new(-1.0, 0.0, 3.0, 2.0).factor()?.to_string(), "-(x + 1)²(x - 2)");
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn factor(self) -> Result<Factors<T>, Error> {
        let (roots, floats) = (self.real_roots()?, self.floats());
        let degree = steps::degree(floats);
        let quadratic = match self.all_roots()?.last() {
            Some(&root) if roots.len() < degree => {
                let factor =
                    with_floats(floats, |p| all_roots::exact::quadratic_factor(T::FORMAT, p));
                let [p, q] = factor.map(T::narrow);
                Some(QuadraticFactor { p, q, root })
            }
            _ => None,
        };
        Ok(Factors { leading: self.coefficients()[3 - degree], roots, quadratic })
    }
}
