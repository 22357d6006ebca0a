//! What every paper starts from: a monic cubic, here scaled so that its largest root is near 1.

use libm::{atan2, cbrt, hypot, scalbn, sincos};
use num_complex::Complex;

use crate::arith::{Dyadic, is_zero, power_of_two};

pub const SQRT_3: f64 = 1.7320508075688772;

/// The cube root of unity `(−1 + i√3)/2`.
pub const ZETA: Complex<f64> = Complex::new(-0.5, SQRT_3 / 2.0);

/// `x³ + bx² + cx + d`, and its depressed form `t³ + pt + q` with `x = t + shift`.
pub struct Monic {
    pub b: f64,
    pub c: f64,
    pub p: f64,
    pub q: f64,
    pub shift: f64,
    scale: i32,
}

impl Monic {
    /// From finite coefficients, the first of them not zero.
    pub fn new([a, b, c, d]: [f64; 4]) -> Self {
        let a = Dyadic::of(a);
        // The coefficient of `x^(3 − n)` grows as the largest root to the power `n`, at most.
        let size =
            |k: f64, n: i32| (!is_zero(k)).then(|| (Dyadic::of(k).log2() - a.log2()).div_euclid(n));
        let scale = size(b, 1).max(size(c, 2)).max(size(d, 3)).unwrap_or(0);
        let scaled = |k: f64, n: i32| scalbn(k, -a.log2() - n * scale) / a.mantissa();
        let (b, c, d) = (scaled(b, 1), scaled(c, 2), scaled(d, 3));
        let (p, q) = (c - b * b / 3.0, (2.0 * b * b * b - 9.0 * b * c) / 27.0 + d);
        // The papers treat `p = 0` apart. So too a `p` that moves no root by a rounding, and whose
        // `q/p^1.5` would be so large that the hyperbolic functions lose digits, or overflow.
        let is_negligible = (p * p * p).abs() <= power_of_two(-160) * q * q;
        Self { b, c, p: if is_negligible { 0.0 } else { p }, q, shift: -b / 3.0, scale }
    }

    /// Takes a root, or a part of one, back to the caller's units. Adding zero makes −0 into +0.
    pub fn unscale(&self, x: f64) -> f64 {
        scalbn(x + 0.0, self.scale)
    }
}

/// The principal cube root, by de Moivre's formula.
pub fn complex_cbrt(z: Complex<f64>) -> Complex<f64> {
    let (sine, cosine) = sincos(atan2(z.im, z.re) / 3.0);
    Complex::new(cosine, sine) * cbrt(hypot(z.re, z.im))
}

/// `x` moved into `[−1, 1]`, which rounding may have pushed it out of.
pub fn within_one(x: f64) -> f64 {
    x.clamp(-1.0, 1.0)
}
