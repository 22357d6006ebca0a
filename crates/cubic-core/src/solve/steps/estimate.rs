//! Step 2: the closed forms. They only estimate: a poor value here costs time, never correctness.
//!
//! The names are those of [`super::invariants`]. First comes the *isolated* root `y` of
//! `y³ − 3hy + g = 0`: the only real one, or of three the one furthest from the others. It is
//! well conditioned whatever the other two do, and its sign is that of `−g`.

use super::invariants::Invariants;
use crate::arith::elementary::{inverse_cbrt, rough_sqrt, rough_sqrt_and_recip, trisect};
use crate::arith::lanes::Real;
use crate::roots::Roots;

/// `√3/2`, as the weight of the gap in the upper root of a [`ClosePair`].
pub const UPPER: f64 = 0.8660254037844386;
pub const LOWER: f64 = -UPPER;

/// `y·scale + shift`, for the isolated `y` where `D < 0`: the cosh and the sinh case at once.
///
/// `|y| = A + h/A`, where `A³ = T = (|g| + 3|a|·√−D)/2`. With `r = T^(−1/3)` that is
/// `T·r² + h·r`, which needs no division.
#[cfg_attr(optimised, inline(always))]
fn hyperbolic<R: Real>(a: R, of: &Invariants<R>, scale: R, shift: R) -> R {
    let t = a.abs().times(1.5).mul_add(rough_sqrt(-of.discriminant), of.g.abs().times(0.5));
    let (guess, correction) = inverse_cbrt(t);
    let signed = guess.copysign(-of.g) * scale;
    (t * guess * signed).mul_add(correction, of.h * signed).mul_add(correction, shift)
}

/// The isolated `y` for `D > 0`: `|y| = 2√h · cos(acos(|g| / 2h^1.5) / 3)`.
#[cfg_attr(optimised, inline(always))]
pub fn trigonometric<R: Real>(of: &Invariants<R>) -> R {
    let (root, reciprocal) = rough_sqrt_and_recip(of.h);
    root.copysign(-of.g) * trisect(of.g.abs() * reciprocal * (reciprocal * root))
}

/// `x = (y − b)/3a`.
#[cfg_attr(optimised, inline(always))]
pub fn undepress<R: Real>(a: R, b: R, y: R) -> R {
    let third = a.times(3.0).recip();
    y.mul_add(third, -(b * third))
}

/// How far the two other roots lie from their mean: for `D < 0`, their imaginary part.
#[cfg_attr(optimised, inline(always))]
pub fn half_gap<R: Real>(of: &Invariants<R>, y: R) -> R {
    of.discriminant.abs().sqrt().times(UPPER) * y.mul_add(y, -of.h).recip()
}

/// For `D > 0`, the two other roots.
///
/// Their mean is `−(m + 3aDy/(y² − h)²)/2h`. That measures from `−m/2h`, where they meet as `D`
/// vanishes, so they are accurate relative to their own size, however large the isolated root is.
#[derive(Clone, Copy)]
pub struct ClosePair<R> {
    meeting: R,
    drift: R,
    root_of_discriminant: R,
    w: R,
}

impl<R: Real> ClosePair<R> {
    #[cfg_attr(optimised, inline(always))]
    pub fn new(a: R, of: &Invariants<R>, y: R) -> Self {
        let scale = rough_sqrt_and_recip(of.h).1.times(-0.5);
        Self {
            meeting: of.m * scale,
            drift: a.times(3.0) * of.discriminant * scale * y,
            root_of_discriminant: rough_sqrt(of.discriminant),
            w: y.mul_add(y, -of.h).recip(),
        }
    }

    /// The lower root where `side` is [`LOWER`], and the upper where it is [`UPPER`].
    #[cfg_attr(optimised, inline(always))]
    pub fn root(&self, side: R) -> R {
        self.drift.mul_add(self.w, self.root_of_discriminant * side).mul_add(self.w, self.meeting)
    }

    #[cfg_attr(optimised, inline(always))]
    fn both(&self) -> [R; 2] {
        let mean = (self.drift * self.w).mul_add(self.w, self.meeting);
        let half_gap = self.root_of_discriminant.times(UPPER) * self.w;
        [mean - half_gap, mean + half_gap]
    }
}

/// For `D < 0`, the real root.
#[cfg_attr(optimised, inline(always))]
pub fn one<R: Real>(a: R, b: R, of: &Invariants<R>) -> R {
    let third = a.times(3.0).recip();
    hyperbolic(a, of, third, -(b * third))
}

/// For `D > 0`, the three roots, ascending.
#[cfg_attr(optimised, inline(always))]
pub fn three<R: Real>(a: R, b: R, of: &Invariants<R>) -> [R; 3] {
    let y = trigonometric(of);
    ascending(undepress(a, b, y), ClosePair::new(a, of, y).both())
}

/// Puts `x` in its place beside an ascending pair.
#[cfg_attr(optimised, inline(always))]
fn ascending<R: Real>(x: R, [low, high]: [R; 2]) -> [R; 3] {
    [x.min(low), x.max(low).min(high), x.max(high)]
}

/// The isolated `y` for either sign of `D`, with one Newton step to make it as good as `h` and `g`.
#[cfg_attr(optimised, inline(always))]
pub fn polished<R: Real + PartialOrd>(a: R, of: &Invariants<R>) -> R {
    let (zero, one) = (a.splat(0.0), a.splat(1.0));
    let y = if of.discriminant < zero { hyperbolic(a, of, one, zero) } else { trigonometric(of) };
    let slope = y.mul_add(y, -of.h);
    y - (slope - of.h - of.h).mul_add(y, of.g) / slope.times(3.0)
}

/// Every real root, ascending, each accurate relative to itself, from a [`polished`] `y`.
///
/// The formulas above leave a root that is much smaller than the others with their absolute error.
/// The product of all three, `−d/a`, restores its digits.
#[cfg_attr(optimised, inline(always))]
pub fn all<R: Real + PartialOrd>([a, b, c, d]: [R; 4], of: &Invariants<R>, y: R) -> Roots<R> {
    let x = undepress(a, b, y);
    if of.discriminant < a.splat(0.0) {
        let others = a.mul_add(x, b).mul_add(x, c);
        let is_small = (a * x * x).abs().times(4.0) < others.abs();
        return Roots::one(if is_small { -d / others } else { x });
    }
    let mut roots = ascending(x, ClosePair::new(a, of, y).both());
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
