//! Five published closed forms, each computed as its paper gives it, for study and comparison.
//!
//! They are **not** correctly rounded. Each is made safe by scaling, by clamping arguments into
//! their domains, and by taking the sign that does not cancel, so none gives NaN. What is left is
//! the formulas' own weakness: the error is a few roundings of the *largest* root, growing as two
//! roots approach each other, up to about `1e-5` of it at a triple root. Beside a repeated root, a
//! method may take two real roots for a complex pair, or the reverse.
//!
//! ```
//! use cubic_core::{Cubic, methods::Method};
//!
//! let cubic = Cubic::<f64>::new(1.0, -6.0, 11.0, -6.0);
//! for &method in Method::ALL {
//!     let roots = cubic.roots_by_method(method)?;
//!     assert!((roots[2].re - 3.0).abs() < 1e-14);
//! }
//! # Ok::<(), cubic_core::Error>(())
//! ```

mod canou;
mod monic;
mod oswald;
mod regions;
mod sinh_form;
mod stetekluh;

use core::fmt;

use num_complex::Complex;

use self::monic::Monic;
use crate::arith::{is_finite, is_zero};
use crate::{Cubic, Error, Float, Roots};

/// One paper's way to solve a cubic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Canou's substitutions by cos, cosh and sinh. It gives the real roots only: one or three.
    Canou,
    /// The same, with the sine in place of the cosine for three real roots.
    CanouSine,
    /// Stetekluh's Cardano formula, or its trigonometric case, for one root, and then deflation.
    Stetekluh,
    /// Oswald's `u + v` in complex arithmetic, turned by the cube roots of unity. It alone takes
    /// [complex coefficients](Cubic::complex_roots_by_method).
    Oswald,
    /// The form `A − c/A`, derived from the hyperbolic sine, for the three cube roots `A`.
    SinhForm,
    /// The three regions of the c–b plane, each with closed forms for all three roots.
    Regions,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[
        Self::Canou,
        Self::CanouSine,
        Self::Stetekluh,
        Self::Oswald,
        Self::SinhForm,
        Self::Regions,
    ];
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Canou => "Canou",
            Self::CanouSine => "Canou (sine)",
            Self::Stetekluh => "Stetekluh",
            Self::Oswald => "Oswald",
            Self::SinhForm => "Sinh form",
            Self::Regions => "Three regions",
        })
    }
}

/// The roots as a method finds them.
enum Found {
    OneReal(f64),
    ThreeReal([f64; 3]),
    /// A real root, and either root of the pair.
    WithPair(f64, Complex<f64>),
}

impl<T: Float> Cubic<T> {
    /// The roots by one of the [`methods`](self), computed in `f64`: those that it takes to be real
    /// ascending, then the pair, negative imaginary part first.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for a NaN or infinite coefficient, and [`Error::NotCubic`] if `a = 0`.
    pub fn roots_by_method(self, method: Method) -> Result<Roots<Complex<T>>, Error> {
        T::of_complexes(Ok(solve(method, self.true_cubic()?)))
    }
}

impl<T: Float> Cubic<Complex<T>> {
    /// The roots by one of the [`methods`](self), computed in `f64`, sorted by real part, then by
    /// imaginary part.
    ///
    /// Only [`Method::Oswald`] takes coefficients that are not real. If all are real, the values
    /// are those of [`Cubic::roots_by_method`].
    ///
    /// # Errors
    ///
    /// In this order: [`Error::NotFinite`] for a NaN or infinite part, [`Error::NotCubic`] if
    /// `a = 0`, and [`Error::NotReal`] if the method cannot take the coefficients.
    ///
    /// ```
    /// # use cubic_core::{Complex, Cubic, methods::Method};
    /// let (p, q) = (Complex::new(-36.0, -12.0), Complex::new(126.0, -117.0));
    /// let cubic = Cubic::<Complex<f64>>::new(1.0.into(), 0.0.into(), p, q);
    /// let roots = cubic.complex_roots_by_method(Method::Oswald)?;
    /// assert!((roots[2] - Complex::new(6.0, 3.0)).l1_norm() < 1e-14);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    pub fn complex_roots_by_method(self, method: Method) -> Result<Roots<Complex<T>>, Error> {
        let coefficients @ [a, ..] =
            self.coefficients().map(|z| Complex::new(z.re.widen(), z.im.widen()));
        let roots = if !coefficients.iter().all(|z| is_finite(z.re) && is_finite(z.im)) {
            return Err(Error::NotFinite);
        } else if is_zero(a.re) && is_zero(a.im) {
            return Err(Error::NotCubic);
        } else if coefficients.iter().all(|z| is_zero(z.im)) {
            solve(method, coefficients.map(|z| z.re))
        } else if method == Method::Oswald {
            Roots::three(oswald::solve_complex(coefficients))
        } else {
            return Err(Error::NotReal);
        };
        let mut sorted = Roots::default();
        for root in T::of_complexes(Ok(roots))? {
            sorted.insert(root, |x, y| (x.re, x.im) < (y.re, y.im));
        }
        Ok(sorted)
    }
}

fn solve(method: Method, coefficients: [f64; 4]) -> Roots<Complex<f64>> {
    let cubic = Monic::new(coefficients);
    let found = match method {
        Method::Canou => canou::solve(&cubic, canou::by_cosine),
        Method::CanouSine => canou::solve(&cubic, canou::by_sine),
        Method::Stetekluh => stetekluh::solve(&cubic),
        Method::Oswald => oswald::solve(&cubic),
        Method::SinhForm => sinh_form::solve(&cubic),
        Method::Regions => regions::solve(&cubic),
    };
    let real = |x| Complex::from(cubic.unscale(x));
    match found {
        Found::OneReal(x) => Roots::one(real(x)),
        Found::ThreeReal(roots) => {
            let mut sorted = Roots::default();
            roots.into_iter().for_each(|x| sorted.insert_value(x));
            sorted.map_slots(real)
        }
        Found::WithPair(x, z) => {
            let upper = Complex::new(cubic.unscale(z.re), cubic.unscale(z.im.abs()));
            Roots::three([real(x), upper.conj(), upper])
        }
    }
}
