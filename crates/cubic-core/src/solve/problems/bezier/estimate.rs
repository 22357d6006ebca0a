//! Estimates of where a curve crosses. A poor one costs time, never correctness.
//!
//! With `s = t/(1 − t)`, the curve over `(1 − t)³` is `h₃s³ + 3h₂s² + 3h₁s + h₀`: the heights are the
//! coefficients. Its positive roots are the crossings. Both outer coefficients are clear of zero, so a
//! parabola or a straight piece that is stored as a cubic is no special case.

use crate::arith::elementary::rough_sqrt;
use crate::arith::{Four, Isa, Lanes, Real, Scalar, Two, mapped, power_of_two};
use crate::solve::steps::estimate::{LOWER, UPPER, hyperbolic, trigonometric};
use crate::solve::steps::invariants::Invariants;

/// Those of the cubic in `s`, taken over 3: `a = h₃/3`, `b = h₂`, `c = h₁` and `d = h₀/3`.
#[cfg_attr(optimised, inline(always))]
pub fn invariants<R: Real>([h0, h1, h2, h3]: [R; 4]) -> Invariants<R> {
    let (h, m) = (h2.mul_add(h2, -(h3 * h1)), h2.mul_add(h1, -(h3 * h0)));
    let k = h1.times(4.0).mul_add(h1, h2.times(-4.0) * h0);
    Invariants { h, m, g: (h2 + h2).mul_add(h, -(h3 * m)), discriminant: h.mul_add(k, -(m * m)) }
}

/// The `t` at which `s = ±n/m`. That spares the closed forms their own division.
#[cfg_attr(optimised, inline(always))]
pub fn parameter<R: Real>(n: R, m: R) -> R {
    n.abs() / (n.abs() + m.abs())
}

/// The crossing, where the cubic in `s` has one real root.
#[cfg_attr(optimised, inline(always))]
pub fn only_root<R: Real>([.., h2, h3]: [R; 4], of: &Invariants<R>) -> R {
    parameter(hyperbolic(h3.times(1.0 / 3.0), of, h3.splat(1.0), -h2), h3)
}

/// Where it has three: the `count` crossings of the greatest, ascending, and then the last again.
///
/// The two close roots are those of [`ClosePair`](crate::solve::steps::estimate::ClosePair), over one
/// denominator.
#[cfg_attr(optimised, inline(always))]
pub fn greatest_roots<S: Isa>(
    [.., h2, h3]: [Scalar<S>; 4],
    of: &Invariants<Scalar<S>>,
    count: usize,
) -> Four<S> {
    /// Which root each lane takes, zero for the isolated one: first if it is the lowest.
    const SIDES: [[f64; 7]; 2] =
        [[0.0, LOWER, UPPER, UPPER, UPPER, UPPER, UPPER], [LOWER, UPPER, 0.0, 0.0, 0.0, 0.0, 0.0]];
    let is_highest = (h3.0.to_bits() ^ of.g.0.to_bits()) >> 63;
    let sides = SIDES[is_highest as usize][!count & 3..].first_chunk().unwrap_or(&[0.0; 4]);
    let (sides, y) = (Four::new(h3.1, *sides), trigonometric(of));
    let (twice_h, gap) = (of.h + of.h, of.discriminant.sqrt());
    let scalars = [y, h2, h3, of.h, of.m, twice_h, -twice_h * gap, h3 * of.discriminant];
    let [y, h2, h3, h, m, twice_h, reach, drift] = mapped!(scalars, |x| sides.splat(x.0));
    let (slope, is_isolated) = (y.mul_add(y, -h), sides.is_zero());
    let n = m.mul_add(slope, reach * sides).mul_add(slope, drift * y);
    let denominator = Four::select(is_isolated, h3, twice_h * slope * slope);
    parameter(Four::select(is_isolated, y - h2, n), denominator)
}

/// The same for a quadratic curve, from the `discriminant` of `h₃s² + 2h₁s + h₀`.
#[cfg_attr(optimised, inline(always))]
pub fn of_quadratic<S: Isa>(heights: [Two<S>; 3], discriminant: Two<S>, count: usize) -> Four<S> {
    let ([h0, h1, h3], isa) = (heights, discriminant.1);
    // The roots are `h₀/q` and the larger `q/h₃`. If one is negative, it is not wanted.
    let q = -(h1 + discriminant.sqrt().copysign(h1));
    let [q, h0, h3, of_smaller] = mapped!([q, h0, h3, h1 * h0], |x| Four::all(isa, x.first()));
    let second = Four::new(isa, [0.0, 1.0, 1.0, 1.0]).times(count as f64 - 1.0);
    let is_smaller = of_smaller.is_negative() & second.is_zero();
    parameter(Four::select(is_smaller, h0, q), Four::select(is_smaller, q, h3))
}

/// For a batch: the one crossing of a power form, given its value at 1. Lanes cannot branch between the
/// closed forms, and an iteration need not. On drawn outlines, about one in 500 is too poor to be proved.
///
/// It starts on the half that holds the root, from the parabola that has the right values at both
/// ends of it and the right slope at the outer one, where a curve may be flat.
#[cfg_attr(optimised, inline(always))]
pub fn by_iteration<L: Lanes>(coefficients: [L; 4], last_value: L) -> L {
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
    halley(coefficients, halley(coefficients, start))
}

/// A step of Halley's method. A floor keeps its divisor positive.
#[cfg_attr(optimised, inline(always))]
fn halley<R: Real>([a, b, c, d]: [R; 4], t: R) -> R {
    let value = a.mul_add(t, b).mul_add(t * t, c.mul_add(t, d));
    let slope = a.times(3.0).mul_add(t, b + b).mul_add(t, c);
    let divisor = slope.mul_add(slope, -(value * a.times(3.0).mul_add(t, b)));
    t - value * slope / divisor.max(slope.times(0.25).mul_add(slope, t.splat(power_of_two(-500))))
}
