//! Urs Oswald, *The Cubic Equation* (2009).
//!
//! `z = u + v` solves `z³ + pz + q = 0` when `3uv = −p` and `u³ + v³ = −q`. Theorem 2 finds one such
//! pair, and Theorem 4 turns it into the other two by the cube root of unity `ζ`.

use libm::{cbrt, hypot, scalbn, sqrt};
use num_complex::Complex;

use super::Found;
use super::monic::{Monic, ZETA, complex_cbrt};
use crate::arith::{Dyadic, is_zero, power_of_two};

/// Section 2: real coefficients.
pub fn solve(cubic: &Monic) -> Found {
    let Monic { p, q, shift, .. } = *cubic;
    let (half_q, third_p) = (q / 2.0, p / 3.0);
    let big_delta = half_q * half_q + third_p * third_p * third_p;
    // `u³ = −q/2 + δ` for either `δ` with `δ² = Δ`. A real one gets the sign that does not cancel.
    let u = if big_delta < 0.0 {
        complex_cbrt(Complex::new(-half_q, sqrt(-big_delta)))
    } else {
        cbrt(-half_q - sqrt(big_delta).copysign(q)).into()
    };
    // Theorem 2 needs `u ≠ 0`, which fails only for `p = q = 0`.
    if u == 0.0.into() {
        return Found::ThreeReal([shift; 3]);
    }
    let z = turned(u, -third_p / u).map(|z| z + shift);
    // Only the classical case, `Δ > 0`, has roots that are not real.
    if big_delta > 0.0 { Found::WithPair(z[0].re, z[1]) } else { Found::ThreeReal(z.map(|z| z.re)) }
}

/// Section 1: complex coefficients, all finite and the first not zero.
pub fn solve_complex(coefficients: [Complex<f64>; 4]) -> [Complex<f64>; 3] {
    let ([b, c, d], scale) = monic(coefficients);
    let third_p = (c - b * b / 3.0) / 3.0;
    let half_q = ((2.0 * b * b * b - 9.0 * b * c) / 27.0 + d) / 2.0;
    // The largest root is near 1, so a `p` and `q` this small move none by a rounding. With either
    // of them larger, `Δ` and `|u|²` are safe from underflow, and `u ≠ 0` as Theorem 2 needs.
    let z = if third_p.l1_norm() < power_of_two(-140) && half_q.l1_norm() < power_of_two(-210) {
        [Complex::default(); 3]
    } else {
        let delta = complex_sqrt(half_q * half_q + third_p * third_p * third_p);
        // Of the two `δ`, take the one that does not cancel in `u³ = −q/2 + δ`.
        let cancels = (delta * half_q.conj()).re > 0.0;
        let u = complex_cbrt(if cancels { -half_q - delta } else { -half_q + delta });
        turned(u, -third_p / u)
    };
    // Adding zero makes −0 into +0.
    z.map(|z| scaled(z - b / 3.0 + Complex::new(0.0, 0.0), scale))
}

/// Theorem 4: every root, from one pair.
fn turned(u: Complex<f64>, v: Complex<f64>) -> [Complex<f64>; 3] {
    [u + v, ZETA * u + ZETA.conj() * v, ZETA.conj() * u + ZETA * v]
}

/// What [`Monic`] is to real coefficients: `b`, `c` and `d` of the monic cubic whose largest root is
/// near 1, and the power of two that takes its roots back.
fn monic([a, b, c, d]: [Complex<f64>; 4]) -> ([Complex<f64>; 3], i32) {
    let log2 = |z: Complex<f64>| {
        [z.re, z.im].into_iter().filter(|&x| !is_zero(x)).map(|x| Dyadic::of(x).log2()).max()
    };
    let (unit, rest) = (log2(a).unwrap_or(0), [(b, 1), (c, 2), (d, 3)]);
    let sizes = rest.into_iter().filter_map(|(k, n)| Some((log2(k)? - unit).div_euclid(n)));
    let scale = sizes.max().unwrap_or(0);
    (rest.map(|(k, n)| scaled(k, -unit - n * scale) / scaled(a, -unit)), scale)
}

/// Times 2ⁿ.
fn scaled(z: Complex<f64>, n: i32) -> Complex<f64> {
    Complex::new(scalbn(z.re, n), scalbn(z.im, n))
}

/// Either square root. Its larger part comes from a sum that does not cancel.
fn complex_sqrt(z: Complex<f64>) -> Complex<f64> {
    let large = sqrt((hypot(z.re, z.im) + z.re.abs()) / 2.0);
    let small = if large == 0.0 { 0.0 } else { z.im / (2.0 * large) };
    if z.re < 0.0 { Complex::new(small, large) } else { Complex::new(large, small) }
}
