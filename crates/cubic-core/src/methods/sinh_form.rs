//! *Alternate Form of the Cubic Formula – Derivation* (unsigned).
//!
//! Putting `y = 2√c·sinh z` in `y³ + 3cy + 2d = 0`, and writing the inverse sine as a logarithm,
//! gives `y = A − c/A` for each cube root `A` of `−d ± √(d² + c³)`. Numbers in brackets are the
//! paper's.

use libm::{cbrt, sqrt};
use num_complex::Complex;

use super::Found;
use super::monic::{Monic, ZETA, complex_cbrt};

pub fn solve(cubic: &Monic) -> Found {
    let (c, d) = (cubic.p / 3.0, cubic.q / 2.0); // (11)
    let radicand = d * d + c * c * c;
    let cube_roots = |first: Complex<f64>| [first, first * ZETA, first * ZETA.conj()];
    let y = if c == 0.0 {
        // The degenerate cases: `y³ = −2d`, (20), which for `d = 0` is a triple root.
        cube_roots(cbrt(-2.0 * d).into())
    } else {
        // (17) fixes the minus sign, which cancels for `d < 0`. Either gives the same three roots.
        let first = if radicand < 0.0 {
            complex_cbrt(Complex::new(-d, -sqrt(-radicand)))
        } else {
            cbrt(-d - sqrt(radicand).copysign(d)).into()
        };
        cube_roots(first).map(|a| a - c / a) // (18)
    };
    let x = y.map(|y| y + cubic.shift); // (19)
    if radicand > 0.0 { Found::WithPair(x[0].re, x[1]) } else { Found::ThreeReal(x.map(|x| x.re)) }
}
