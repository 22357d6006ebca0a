//! Cardano's formula as Oswald gives it for complex coefficients, arranged never to cancel.
//!
//! The names are those of [`crate::solve::steps::invariants`]. The roots of `y³ − 3hy + g` are `ζᵏv + ζ⁻ᵏh/v`,
//! where `ζ` is a cube root of unity and `v³ = −(g ± 3a√−D)/2`.

use super::number::Z;
use crate::arith::Real;
use crate::solve::steps::invariants::Invariants;

/// The three roots, each accurate relative to the largest. `a` is not zero, and `g` and `D` are not both.
///
/// With the sign that makes `v` larger, `|v|` is within a factor 2 of the largest `|y|`. So
/// `x = (y − b)/3a` cancels only in a smaller root.
#[cfg_attr(optimised, inline(always))]
pub fn cubic<R: Real>([a, b, ..]: [Z<R>; 4], of: &Invariants<Z<R>>, steps: u32) -> [Z<R>; 3] {
    let (root, denominator) = (-of.discriminant).sqrt();
    let cube = (of.g.scaled(denominator) + (a.times(3.0) * root).towards(of.g)).times(-0.5);
    let (v, reciprocal) = cube.cbrt(denominator, steps);
    let (w, third) = (of.h * reciprocal, a.times(3.0).recip());
    let half_sqrt_3 = a.re.splat(0.75).sqrt();
    let (mean, offset) = ((v + w).times(-0.5) - b, (v - w).times_i().scaled(half_sqrt_3));
    [(v + w - b) * third, (mean + offset) * third, (mean - offset) * third]
}

/// The same roots, each accurate relative to itself, if `d` is not zero. It keeps the largest. The other two
/// are the roots of what is left after dividing that out from the constant end.
#[inline(never)]
pub fn deflated<R: Real>([a, _, c, d]: [Z<R>; 4], [x, y, z]: [Z<R>; 3]) -> [Z<R>; 3] {
    let larger = |x: Z<R>, y: Z<R>| Z::select(x.dot(x).less(y.dot(y)), y, x);
    let largest = larger(x, larger(y, z));
    let constant = -d / largest;
    let [second, third] = quadratic([a, (constant - c) / largest, constant]);
    [largest, second, third]
}

/// The roots of `b x² + c x + d`, with neither `b` nor `d` zero.
pub fn quadratic<R: Real>([b, c, d]: [Z<R>; 3]) -> [Z<R>; 2] {
    let (root, denominator) = (c * c - (b * d).times(4.0)).sqrt();
    let q = (c + root.scaled(denominator.recip()).towards(c)).times(-0.5);
    [q / b, d / q]
}
