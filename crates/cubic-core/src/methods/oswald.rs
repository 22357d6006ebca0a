//! Urs Oswald, *The Cubic Equation* (2009).
//!
//! `z = u + v` solves `z³ + pz + q = 0` when `3uv = −p` and `u³ + v³ = −q`. Theorem 2 finds one such
//! pair, and Theorem 4 turns it into the other two by the cube root of unity `ζ`.

use libm::{cbrt, sqrt};
use num_complex::Complex;

use super::Found;
use super::monic::{Monic, ZETA, complex_cbrt};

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
    let v = -third_p / u;
    let z = [u + v, ZETA * u + ZETA.conj() * v, ZETA.conj() * u + ZETA * v].map(|z| z + shift);
    // Section 2: only the classical case, `Δ > 0`, has roots that are not real.
    if big_delta > 0.0 { Found::WithPair(z[0].re, z[1]) } else { Found::ThreeReal(z.map(|z| z.re)) }
}
