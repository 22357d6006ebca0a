//! Step 2: the closed forms. They only estimate: a poor value here costs time, never correctness.
//!
//! The names are those of [`super::invariants`]. First comes the *isolated* root `y` of
//! `y³ − 3hy + g = 0`: the only real one, or of three the one furthest from the others. It is
//! well conditioned whatever the other two do, and its sign is that of `−g`.

use super::invariants::Invariants;
use crate::arith::elementary::{inverse_cbrt, rough_sqrt, rough_sqrt_and_recip, trisect};
use crate::arith::{Real, mapped};
use crate::roots::Roots;

/// `√3/2`, as the weight of the gap in the upper root of a [`ClosePair`].
pub const UPPER: f64 = 0.8660254037844386;
pub const LOWER: f64 = -UPPER;

/// `y·scale + shift`, for the isolated `y` where `D < 0`: the cosh and the sinh case at once.
///
/// `|y| = A + h/A`, where `A³ = T = (|g| + 3|a|·√−D)/2`. With `r = T^(−1/3)` that is
/// `T·r² + h·r`, which needs no division.
#[cfg_attr(optimised, inline(always))]
pub fn hyperbolic<R: Real>(a: R, of: &Invariants<R>, scale: R, shift: R) -> R {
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
        [self.root(self.w.splat(LOWER)), self.root(self.w.splat(UPPER))]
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
pub fn ascending<R: Real>(x: R, [low, high]: [R; 2]) -> [R; 3] {
    [x.min(low), x.max(low).min(high), x.max(high)]
}

/// The roots of `b x² + c x + d`, ascending, from its positive `discriminant`.
#[cfg_attr(optimised, inline(always))]
pub fn two<R: Real>([b, c, d]: [R; 3], discriminant: R) -> [R; 2] {
    // The sign that does not cancel.
    let q = (c + discriminant.sqrt().copysign(c)).times(-0.5);
    let (x, y) = (q / b, d / q);
    [x.min(y), x.max(y)]
}

/// The only real root, accurate relative to itself, from an `x` that the formulas above gave.
///
/// They leave a root that is much smaller than the others with their absolute error. The product of
/// all three, `−d/a`, restores its digits.
#[cfg_attr(optimised, inline(always))]
pub fn one_restored<R: Real>([a, b, c, d]: [R; 4], x: R) -> R {
    let others = a.mul_add(x, b).mul_add(x, c);
    let is_small = (a * x * x).abs().times(4.0).less(others.abs());
    if R::any(is_small) { R::select(is_small, -d / others, x) } else { x }
}

/// The same for three ascending roots.
#[cfg_attr(optimised, inline(always))]
pub fn three_restored<R: Real>([a, _, _, d]: [R; 4], roots @ [x, y, z]: [R; 3]) -> [R; 3] {
    let [of_x, of_y, of_z] = mapped!([[x, y, z], [y, z, x], [z, x, y]], |[root, next, last]| {
        root.abs().times(4.0).less(next.abs().min(last.abs()))
    });
    if !R::any(of_x | of_y | of_z) {
        return roots;
    }
    let small = -d / (a * R::select(of_x, y, x) * R::select(of_z, y, z));
    [R::select(of_x, small, x), R::select(of_y, small, y), R::select(of_z, small, z)]
}

/// The estimates `x`, with a better one for the root near `−d/c`, if that is far below the others. At those,
/// the first two terms of `p` are as large as the third.
#[cfg_attr(optimised, inline(always))]
pub fn with_tiny_root<R: Real>([a, b, c, d]: [R; 4], x: R) -> R {
    let is_tiny = (a.abs().mul_add(x.abs(), b.abs()) * x.abs()).less(c.abs().times(0.125));
    R::select(is_tiny, c * d / b.mul_add(d, -(c * c)), x)
}

/// Every real root, ascending, each as good as the invariants; and the isolated `y`.
#[cfg_attr(optimised, inline(always))]
pub fn polished<R: Real<Mask = bool>>(p @ [a, b, ..]: [R; 4], of: &Invariants<R>) -> (Roots<R>, R) {
    let has_one = of.discriminant.is_negative();
    let y = if has_one { hyperbolic(a, of, a.splat(1.0), a.splat(0.0)) } else { trigonometric(of) };
    let slope = y.mul_add(y, -of.h);
    let y = y - (slope - of.h - of.h).mul_add(y, of.g) / slope.times(3.0);
    let x = undepress(a, b, y);
    if has_one {
        return (Roots::one(one_restored(p, x)), y);
    }
    (Roots::three(three_restored(p, ascending(x, ClosePair::new(a, of, y).both()))), y)
}
