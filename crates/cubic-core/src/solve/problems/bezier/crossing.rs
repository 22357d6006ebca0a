//! The one root of a polynomial that crosses zero once between 0 and 1.
//!
//! The closed forms would need a case for each degree and each count. An iteration needs none, and
//! from a good start it is as short.

use super::question::Degree;
use crate::arith::elementary::rough_sqrt;
use crate::arith::format::Format;
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::solve::steps::poly::Poly;
use crate::solve::steps::{certify, inexact};

/// An estimate, given the value at 1. On drawn outlines, about one in 500 is too poor to be proved.
///
/// It starts on the half that holds the root, from the parabola that has the right values at both
/// ends of it and the right slope at the outer one, where a curve may be flat. Below degree
/// three, that parabola is the curve.
#[cfg_attr(optimised, inline(always))]
pub fn estimate<L: Lanes>(degree: Degree, coefficients: [L; 4], last_value: L) -> L {
    let [a, b, c, d] = coefficients;
    let half = a.splat(0.5);
    let middle = a.mul_add(half, b).mul_add(a.splat(0.25), c.mul_add(half, d));
    let is_upper = a.splat(0.0).less(middle * d);
    let value = L::select(is_upper, last_value, d);
    let slope = L::select(is_upper, a.mul_add(a.splat(-3.0), -(b + b + c)), c);
    let bend = middle.mul_add(a.splat(4.0), value.mul_add(a.splat(-4.0), -(slope + slope)));

    let discriminant = bend.mul_add(value.times(-4.0), slope * slope);
    // Of the parabola's roots, the nearer if it sets out towards zero, and else the further.
    let is_nearer = (slope * value).is_negative();
    let weight = -half.copysign(L::select(is_nearer, slope, value));
    let q = rough_sqrt(discriminant.abs()).mul_add(weight, -(slope * half));
    let distance = L::select(is_nearer, value, q) / L::select(is_nearer, q, bend);
    let start = L::select(is_upper, a.splat(1.0) - distance, distance);
    if degree == Degree::Three { halley(coefficients, halley(coefficients, start)) } else { start }
}

/// A step of Halley's method. A floor keeps its divisor positive.
#[cfg_attr(optimised, inline(always))]
fn halley<R: Real>([a, b, c, d]: [R; 4], t: R) -> R {
    let value = a.mul_add(t, b).mul_add(t * t, c.mul_add(t, d));
    let slope = a.times(3.0).mul_add(t, b + b).mul_add(t, c);
    let divisor = slope.mul_add(slope, -(value * a.times(3.0).mul_add(t, b)));
    t - value * slope / divisor.max(slope.times(0.25).mul_add(slope, t.splat(power_of_two(-500))))
}

/// The root correctly rounded, from its `estimate`, in the lanes of the mask. A bracket strictly
/// inside belongs to a root strictly inside, and there is only one.
///
/// The first coefficient may be too small for the certificate's range. But an estimate that passes
/// is below 2 in size, and there the last alone outweighs all underflow.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, p: &Poly<L>, estimate: L) -> Option<(L, L::Mask)> {
    let (step, slope) = certify::newton_without_trap(p, estimate)?;
    let (bracket, holds) = inexact::around(p, &step, slope);
    let (t, is_sure) = bracket.rounded(format);
    Some((t, holds & is_sure & t.splat(0.0).less(bracket.low) & bracket.high.less(t.splat(1.0))))
}
