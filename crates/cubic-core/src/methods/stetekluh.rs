//! Jeff Stetekluh, *The Cubic Formula* (2016).
//!
//! One real root comes from Cardano's formula, or from the cosine where that would pass through
//! complex numbers. Dividing it out leaves a quadratic. Numbers in brackets are the paper's.

use libm::{acos, cbrt, cos, sqrt};
use num_complex::Complex;

use super::Found;
use super::monic::Monic;

pub fn solve(cubic: &Monic) -> Found {
    let x1 = first_root(cubic);
    // The quotient by `x − x1` is `x² + ex + f`.
    let e = x1 + cubic.b;
    let f = e * x1 + cubic.c;
    let discriminant = e * e - 4.0 * f;
    let radical = sqrt(discriminant.abs());
    if discriminant < 0.0 {
        Found::WithPair(x1, Complex::new(-e, radical) / 2.0)
    } else {
        Found::ThreeReal([x1, (-e + radical) / 2.0, (-e - radical) / 2.0])
    }
}

fn first_root(cubic: &Monic) -> f64 {
    // The paper's p′ and q′, (21) and (22).
    let (p, q) = (cubic.p / 3.0, -cubic.q / 2.0);
    let discriminant = p * p * p + q * q;
    let y = if discriminant < 0.0 {
        // No clamp is needed. `q²` rounds to less than the float `−p·p·p`, so it is less, and the
        // root of that float, however rounded, is at least `|q|`.
        let phi = acos(q / sqrt(-p * p * p)); // (33)
        2.0 * sqrt(-p) * cos(phi / 3.0) // (36)
    } else {
        // Of (23) and (24), take the one that does not cancel, and the other from `uv = −p′`, (14).
        let u = cbrt(q + sqrt(discriminant).copysign(q));
        if u == 0.0 { 0.0 } else { u - p / u }
    };
    y + cubic.shift
}
