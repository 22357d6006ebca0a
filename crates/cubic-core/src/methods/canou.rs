//! Flora Canou, *Solving Cubic Equations in Trigonometric/Hyperbolic Method* (2019).
//!
//! Putting `t = u·f(θ)` in `t³ + pt + q = 0`, with `u² = 4|p|/3`, turns it into the triple-angle
//! formula of `f`, which is cos, cosh or sinh by the signs of `p` and of `4p³ + 27q²`.

use core::f64::consts::TAU;

use libm::{acos, acosh, asin, asinh, cbrt, cos, cosh, sin, sinh, sqrt};

use super::Found;
use super::monic::{Monic, within_one};

/// The five cases of the paper's summary. `three` solves case (ii), given `u` and `−4q/u³`.
pub fn solve(cubic: &Monic, three: fn(f64, f64) -> [f64; 3]) -> Found {
    let Monic { p, q, shift, .. } = *cubic;
    let u = sqrt(4.0 * p.abs() / 3.0);
    let triple_angle = |u: f64| -4.0 * q / (u * u * u);
    if 4.0 * p * p * p + 27.0 * q * q <= 0.0 {
        let t = if p == 0.0 { [0.0; 3] } else { three(u, within_one(triple_angle(u))) };
        return Found::ThreeReal(t.map(|t| t + shift));
    }
    let t = if p == 0.0 {
        -cbrt(q)
    } else if p < 0.0 {
        let u = u.copysign(-q);
        u * cosh(acosh(triple_angle(u).max(1.0)) / 3.0)
    } else {
        -u * sinh(asinh(triple_angle(-u)) / 3.0)
    };
    Found::OneReal(t + shift)
}

/// `t = u·cos θ`, where `cos 3θ = −4q/u³`.
pub fn by_cosine(u: f64, triple_angle: f64) -> [f64; 3] {
    let angle = acos(triple_angle);
    [-1.0, 0.0, 1.0].map(|k| u * cos((angle + k * TAU) / 3.0))
}

/// `t = u·sin θ`, where `sin 3θ = 4q/u³`. The paper prints this variant's shift as `b/3q`; it is
/// `b/3a`, as everywhere.
pub fn by_sine(u: f64, triple_angle: f64) -> [f64; 3] {
    let angle = asin(-triple_angle);
    [-1.0, 0.0, 1.0].map(|k| u * sin((angle + k * TAU) / 3.0))
}
