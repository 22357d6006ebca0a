//! *Factoring Cubic Polynomials* (unsigned).
//!
//! The curves `b = 0` and `b³ + c² = 0` cut the c–b plane of `w³ + 3bw + 2c` into three regions. In
//! each, with `A = 2√|b|`, one angle gives all three roots:
//!
//! | Region | `w₀` | The other two |
//! | --- | --- | --- |
//! | `b > 0` | `−A sinh φ` | `A(sinh φ ± i√3 cosh φ)/2` |
//! | `b < 0 < b³ + c²` | `−A cosh φ` | `A(cosh φ ± i√3 sinh φ)/2` |
//! | `b³ + c² < 0` | `−A cos θ` | `A(cos θ ± √3 sin θ)/2` |

use libm::{acos, acosh, asinh, cbrt, cosh, sincos, sinh, sqrt};
use num_complex::Complex;

use super::Found;
use super::monic::{Monic, SQRT_3, within_one};

pub fn solve(cubic: &Monic) -> Found {
    let (b, c, shift) = (cubic.p / 3.0, cubic.q / 2.0, cubic.shift);
    let discriminator = b * b * b + c * c;
    // Given `−w₀/2`, which is also the mean of the other two, and their offset from it over √3.
    let with_pair = |mean: f64, offset: f64| {
        Found::WithPair(shift - 2.0 * mean, Complex::new(shift + mean, SQRT_3 * offset))
    };
    let three_real = |mean: f64, offset: f64| {
        Found::ThreeReal(
            [-2.0 * mean, mean - SQRT_3 * offset, mean + SQRT_3 * offset].map(|w| w + shift),
        )
    };
    if discriminator == 0.0 {
        return three_real(cbrt(c), 0.0);
    }
    if b == 0.0 {
        let root = cbrt(c / 4.0);
        return with_pair(root, root);
    }
    let half_a = sqrt(b.abs());
    let triple_angle = c / (half_a * b.abs());
    if b > 0.0 {
        let phi = asinh(triple_angle) / 3.0;
        with_pair(half_a * sinh(phi), half_a * cosh(phi))
    } else if discriminator > 0.0 {
        // The real form of (11) needs `c > 0`. Changing the sign of `c` changes that of every root.
        let phi = acosh(triple_angle.abs().max(1.0)) / 3.0;
        with_pair(half_a.copysign(c) * cosh(phi), half_a * sinh(phi))
    } else {
        let (sine, cosine) = sincos(acos(within_one(triple_angle)) / 3.0);
        three_real(half_a * cosine, half_a * sine)
    }
}
