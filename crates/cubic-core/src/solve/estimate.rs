//! Step 2: the closed forms. They only estimate: a poor value here costs time, never correctness.
//!
//! The names are those of [`super::invariants`]. First comes the *isolated* root `y` of
//! `y³ − 3hy + g = 0`: the only real one, or of three the one furthest from the others. It is
//! well conditioned whatever the other two do, and its sign is that of `−g`.

use super::invariants::Invariants;
use crate::arith::elementary::{inverse_cbrt, trisect};
use crate::arith::lanes::Real;
use crate::roots::Roots;

const HALF_SQRT_3: f64 = 0.8660254037844386;

/// The isolated `y` for `D < 0`: the cosh and the sinh case at once.
///
/// `|y| = A + h/A`, where `A³ = T = (|g| + 3|a|·√−D)/2`. With `r = T^(−1/3)` that is
/// `T·r² + h·r`, which needs no division.
#[inline(always)]
pub fn hyperbolic<R: Real>(a: R, of: &Invariants<R>) -> R {
    let t = a.abs().times(1.5).mul_add((-of.discriminant).sqrt(), of.g.abs().times(0.5));
    let (guess, correction) = inverse_cbrt(t);
    let signed = guess.copysign(-of.g);
    (t * guess * signed).mul_add(correction, of.h * signed) * correction
}

/// The isolated `y` for `D > 0`: `|y| = 2√h · cos(acos(|g| / 2h^1.5) / 3)`.
#[inline(always)]
pub fn trigonometric<R: Real>(of: &Invariants<R>) -> R {
    let (root, reciprocal) = (of.h.sqrt(), of.h.recip());
    let cosine = of.g.abs().times(0.5) * reciprocal * reciprocal * root;
    root.copysign(-of.g) * trisect(cosine)
}

/// `x = (y − b)/3a`.
#[inline(always)]
pub fn undepress<R: Real>(a: R, b: R, y: R) -> R {
    let third = a.times(3.0).recip();
    y.mul_add(third, -(b * third))
}

/// How far the two other roots lie from their mean: for `D < 0`, their imaginary part.
#[inline(always)]
pub fn half_gap<R: Real>(of: &Invariants<R>, y: R) -> R {
    of.discriminant.abs().sqrt().times(HALF_SQRT_3) * y.mul_add(y, -of.h).recip()
}

/// For `D > 0`, the other two roots, ascending.
///
/// Their mean is `−(m + 3aDy/(y² − h)²)/2h`. That measures from `−m/2h`, where they meet as `D`
/// vanishes, so they are accurate relative to their own size, however large the isolated root is.
#[inline(always)]
pub fn close_pair<R: Real>(a: R, of: &Invariants<R>, y: R) -> [R; 2] {
    let w = y.mul_add(y, -of.h).recip();
    let scale = of.h.recip().times(-0.5);
    let (meeting, drift) = (of.m * scale, a.times(3.0) * of.discriminant * scale * y);
    let half_gap = of.discriminant.sqrt().times(HALF_SQRT_3);
    [
        drift.mul_add(w, -half_gap).mul_add(w, meeting),
        drift.mul_add(w, half_gap).mul_add(w, meeting),
    ]
}

/// The isolated `y` for either sign of `D`, with one Newton step to make it as good as `h` and `g`.
#[inline(always)]
pub fn polished<R: Real + PartialOrd>(a: R, of: &Invariants<R>) -> R {
    let y = if of.discriminant < a.splat(0.0) { hyperbolic(a, of) } else { trigonometric(of) };
    let slope = y.mul_add(y, -of.h);
    y - (slope - of.h - of.h).mul_add(y, of.g) / slope.times(3.0)
}

/// Every real root, ascending, each accurate relative to itself, from a [`polished`] `y`.
///
/// The formulas above leave a root that is much smaller than the others with their absolute error.
/// The product of all three, `−d/a`, restores its digits.
#[inline(always)]
pub fn all<R: Real + PartialOrd>([a, b, c, d]: [R; 4], of: &Invariants<R>, y: R) -> Roots<R> {
    let x = undepress(a, b, y);
    if of.discriminant < a.splat(0.0) {
        let others = a.mul_add(x, b).mul_add(x, c);
        let is_small = (a * x * x).abs().times(4.0) < others.abs();
        return Roots::one(if is_small { -d / others } else { x });
    }
    let [low, high] = close_pair(a, of, y);
    let mut roots = if x < low { [x, low, high] } else { [low, high, x] };
    for i in 0..3 {
        let (size, next, last) =
            (roots[i].abs().times(4.0), roots[(i + 1) % 3], roots[(i + 2) % 3]);
        if size < next.abs() && size < last.abs() {
            roots[i] = -d / (a * next * last);
            break;
        }
    }
    Roots::three(roots)
}
