//! Cardano's formula as Oswald gives it for complex coefficients, arranged never to cancel.
//!
//! The names are those of [`crate::solve::steps::invariants`]. The roots of `y³ − 3hy + g` are `ζᵏv + ζ⁻ᵏh/v`,
//! where `ζ` is a cube root of unity and `v³ = −(g ± 3a√−D)/2`.

use super::number::Z;
use crate::arith::lanes::Real;
use crate::solve::steps::invariants::Invariants;

/// The three roots. Neither `a` nor `d` is zero, and `g` and `D` are not both zero.
///
/// With the sign that makes `v` larger, `|v|` is within a factor 2 of the largest `|y|`. Each
/// `x = (y − b)/3a` is then accurate relative to the largest root, so only that one is taken. The
/// other two are the roots of what is left after dividing it out from the constant end.
pub fn cubic<R: Real + PartialOrd>(
    [a, b, c, d]: [Z<R>; 4],
    of: &Invariants<Z<R>>,
    steps: u32,
) -> [Z<R>; 3] {
    let radical = (-(a * a * of.discriminant).times(9.0)).sqrt_like(of.g);
    let v = (of.g + radical).times(-0.5).cbrt(steps);
    let w = of.h / v;
    let half_sqrt_3 = a.re.splat(0.75).sqrt();
    let (mean, offset) = ((v + w).times(-0.5) - b, (v - w).times_i().scaled(half_sqrt_3));
    let larger = |x: Z<R>, y: Z<R>| if x.dot(x) < y.dot(y) { y } else { x };
    let largest = larger(v + w - b, larger(mean + offset, mean - offset)) / a.times(3.0);

    let constant = -d / largest;
    let [second, third] = quadratic([a, (constant - c) / largest, constant]);
    [largest, second, third]
}

/// The roots of `b x² + c x + d`, with neither `b` nor `d` zero.
pub fn quadratic<R: Real + PartialOrd>([b, c, d]: [Z<R>; 3]) -> [Z<R>; 2] {
    let q = (c + (c * c - (b * d).times(4.0)).sqrt_like(c)).times(-0.5);
    [q / b, d / q]
}
