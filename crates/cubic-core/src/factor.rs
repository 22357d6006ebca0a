//! A polynomial as a product of real factors.

use core::fmt::{self, Display, Formatter};

use num_complex::Complex;

use crate::solve::ladder::exact::with_floats;
use crate::solve::problems::pair;
use crate::solve::steps::poly;
use crate::{Cubic, Error, Float, Roots};

/// `leading · (x − root) ⋯ · (x² + px + q)`: the factors over the reals, each number correctly
/// rounded.
///
/// It displays as a formula, with the shortest digits that read back, or the precision asked for.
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
        let degree = poly::degree(floats);
        let quadratic = match self.all_roots()?.last() {
            Some(&root) if roots.len() < degree => {
                let factor = with_floats(floats, |p| pair::exact::quadratic_factor(T::FORMAT, p));
                let [p, q] = factor.map(T::narrow);
                Some(QuadraticFactor { p, q, root })
            }
            _ => None,
        };
        Ok(Factors { leading: self.to_array()[3 - degree], roots, quadratic })
    }
}

impl<T: Float> Display for Factors<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_constant = self.roots.is_empty() && self.quadratic.is_none();
        match self.leading.widen() {
            1.0 if !is_constant => {}
            -1.0 if !is_constant => f.write_str("-")?,
            _ => number(f, self.leading)?,
        }
        // A bare `x` reads best in front.
        let runs = || self.roots.chunk_by(T::eq);
        let is_zero = |run: &&[T]| run[0].widen() == 0.0;
        for run in runs().filter(is_zero).chain(runs().filter(|run| !is_zero(run))) {
            linear(f, run[0])?;
            f.write_str(["", "²", "³"][run.len() - 1])?;
        }
        self.quadratic.map_or(Ok(()), |quadratic| write_quadratic(f, quadratic))
    }
}

/// As `(x² + px + q)`; or as `((x - re)² + im²)`, if rounding has given the former a real root.
fn write_quadratic<T: Float>(f: &mut Formatter<'_>, factor: QuadraticFactor<T>) -> fmt::Result {
    let QuadraticFactor { p, q, root } = factor;
    let rounded = Cubic::new(0.0, 1.0, p.widen(), q.widen());
    if !rounded.real_roots().is_ok_and(|roots| roots.is_empty()) {
        f.write_str("(")?;
        linear(f, root.re)?;
        f.write_str("² + (")?;
        number(f, root.im)?;
        return f.write_str(")²)");
    }
    f.write_str("(x²")?;
    match p.widen() {
        0.0 => {}
        1.0 => f.write_str(" + x")?,
        -1.0 => f.write_str(" - x")?,
        p => {
            term::<T>(f, p)?;
            f.write_str("x")?;
        }
    }
    term::<T>(f, q.widen())?;
    f.write_str(")")
}

fn linear<T: Float>(f: &mut Formatter<'_>, root: T) -> fmt::Result {
    if root.widen() == 0.0 {
        return f.write_str("x");
    }
    f.write_str("(x")?;
    term::<T>(f, -root.widen())?;
    f.write_str(")")
}

/// ` + value` or ` - |value|`.
fn term<T: Float>(f: &mut Formatter<'_>, value: f64) -> fmt::Result {
    f.write_str(if value < 0.0 { " - " } else { " + " })?;
    number(f, T::narrow(value.abs()))
}

/// With an exponent only where plain digits would run long.
fn number<T: Float>(f: &mut Formatter<'_>, value: T) -> fmt::Result {
    let is_plain = value.widen() == 0.0 || (1e-5..1e16).contains(&value.widen().abs());
    match (f.precision(), is_plain) {
        (None, true) => write!(f, "{value}"),
        (None, false) => write!(f, "{value:e}"),
        (Some(digits), true) => write!(f, "{value:.digits$}"),
        (Some(digits), false) => write!(f, "{value:.digits$e}"),
    }
}
