//! The second proof that there is no repeated root: the tests themselves, in floating point.
//!
//! It takes any errors, on zero coefficients too. It needs no root of `p`, and no division.
//! Below, `h = b² − 3ac`.

use super::Errors;
use crate::arith::{Four, Isa, Real, Scalar, U, each, is_zero, mapped, power_of_two, spread};
use crate::solve::steps::Range;

/// The repeats that are not ruled out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Possible {
    pub triple: bool,
    pub double: bool,
}

impl Possible {
    pub const NONE: Self = Self { triple: false, double: false };
    pub const BOTH: Self = Self { triple: true, double: true };
}

/// Of `S`: `16u` for a misplaced point and `6u` for evaluating `p`, with `10u` to spare.
const MARGIN: f64 = 32.0 * U;
/// Of `E`: `7√u` for a misplaced point and `10u` for forming the bound, with as much to spare.
const STRETCH: f64 = 1.0 + power_of_two(-22);
/// Above all that can underflow in [`parted`].
const FLOOR: f64 = power_of_two(-600);

/// Tests `|p| > STRETCH·E + MARGIN·S` at the three points, each a fraction `n/w` in one lane.
///
/// With `q = −(b ± √h)`, the sign that of `b`, the stationary points are `q/3a` and `c/q`. For
/// `a = 0` the second is the vertex, so a quadratic needs no path of its own.
///
/// **The points.** If `h > 0`, both `b²` and `|3ac|` are at most `q²`, so the computed `h` errs by
/// `u(b² + 2|3ac| + |h|) ≤ 4uq²`, and its root by `2√u·|q|`. With the other roundings, each point is
/// off by a relative `η < 2.3√u`. That moves `E` by `3η` of itself. But `p` is flat there, and moves
/// by only `η²x²|p″|/2 + |a(ηx)³| ≤ 16uS`. The inflection point is off by `u`, which moves `p` by `3uS`.
///
/// **The slope** at the inflection point is `−h/3a`, so its test is
/// `|ah| > e₀b² + 2e₁|ab| + 3e₂a²`. The margin adds `96u|a|(b² + |ac|)` to the right side, far more
/// than the error of `h` adds to the left.
///
/// **The range.** Each coefficient is zero or within `2^±128`, and each error below 2¹²⁸. So nothing
/// overflows, and `S·|w|³` is zero, which proves nothing, or above 2⁻⁵¹². Its spare `10u` outweighs all
/// underflow, which stays below 2⁻⁶²⁰ even if subnormals are flushed.
#[cfg_attr(optimised, inline(always))]
pub fn possible<S: Isa>(isa: S, floats: [f64; 4], errors: &Errors) -> Possible {
    let Some(sizes) = errors.within(Range::DOUBLE, floats, isa) else { return Possible::BOTH };
    let (p @ [a, b, c, d], scale) = (spread(sizes[0], floats), Scalar(errors.scale * STRETCH, isa));
    // The coefficients of `STRETCH·E + MARGIN·S`.
    let bounds @ [w0, w1, w2, _] = each!(|i| sizes[i].mul_add(scale, margins(p)[i]));

    let (a3, square) = (a.times(3.0), b * b);
    let product = a3 * c;
    let h = square - product;
    let q = -(b + h.max(h.splat(0.0)).sqrt().copysign(b));
    let n = Four::new(isa, [q.0, c.0, -b.0, -b.0]);
    let w = Four::new(isa, [a3.0, q.0, a3.0, a3.0]);
    let value = at_fraction(p, n, w).abs();
    let clear = Four::<S>::bits(at_fraction(bounds, n.abs(), w.abs()).less(value));
    let (far, near, inflection) = (clear & 1 != 0, clear & 2 != 0, clear & 4 != 0);

    let slope_bound = w0.mul_add(square, a.abs() * (w1 + w1).mul_add(b.abs(), w2 * a3.abs()));
    let is_steep = slope_bound < (a * h).abs();
    // Four roundings in all, so this proves `h ≤ 0`. It holds for a line too.
    let is_monotone = square.times(1.0 + 8.0 * U) <= product;
    // An exact repeat at zero, as at the flat start of a curve, is already among the roots.
    let is_settled = is_zero(c.0) & is_zero(d.0);
    let is_quadratic = is_zero(a.0);
    let left = |near: bool, far: bool, is_parted: bool| Possible {
        triple: !(is_quadratic | is_steep | inflection | is_parted | (is_settled & is_zero(b.0))),
        double: !(is_monotone | is_settled | (near & (far | is_quadratic))),
    };
    if left(near, far, false) == Possible::NONE {
        return Possible::NONE;
    }
    // The far point is a maximum if `b` is positive, and the near one then a minimum.
    let [above, below] = parted(isa, p, bounds);
    let (at_near, at_far) = if b.0.is_sign_positive() { (below, above) } else { (above, below) };
    left(near | at_near, far | at_far, above | below)
}

/// Whether a point between the ends of the row is proved to have `p > E`, and one to have `p < −E`.
///
/// Either rules out a triple root. The first also rules out a double root at the maximum of `p`, and
/// the second one at the minimum. This serves where `a`, or `a` and `b`, are mere noise, as for a
/// parabola or a line that is stored as a cubic. Far from zero `E` then outgrows `p`, so that the
/// stationary and inflection points prove nothing.
///
/// **The points** need no proof. They are `±n/w`, as far out as the term in `b`, or that in `c`,
/// still clearly outweighs the higher terms and their errors.
///
/// **Between the ends.** Beyond them, `p″` has the sign of `p` and `p′` that of `a`. So it is enough
/// that one has not. With the factor 3 in them, their terms meet seven roundings, and `MARGIN` allows
/// for 32.
///
/// **The range.** With `bounds` below 2¹²⁹, `n` and `w` are below 2¹³³ and nothing overflows. They may be
/// tiny, so `FLOOR` stands for underflow: a few times 2⁻¹⁰²², times at most 2⁴⁰⁰.
#[cfg_attr(optimised, inline(always))]
fn parted<S: Isa>(isa: S, p @ [a, b, c, _]: [Scalar<S>; 4], bounds: [Scalar<S>; 4]) -> [bool; 2] {
    let (zero, [w0, w1, w2, _]) = (a.splat(0.0), bounds);
    let (sure_b, sure_c) = ((b.abs() - w1).max(zero), (c.abs() - w2).max(zero));
    let most_a = a.abs() + w0;
    let (for_b, for_c) = (most_a, b.abs() + w1 + (most_a * sure_c).sqrt());
    let n = Four::new(isa, [sure_b.0, -sure_b.0, sure_c.0, -sure_c.0]);
    let w = Four::new(isa, [for_b.0, for_b.0, for_c.0, for_c.0]).times(4.0);

    let (slope, bend) = ([zero, a.times(3.0), b + b, c], [zero, zero, a.times(3.0), b]);
    let [above, below] = signs(p, bounds, n, w);
    let [rising, falling] = signs(slope, margins(slope), n, w);
    let [convex, concave] = signs(bend, margins(bend), n, w);
    let against_a = if a.0 > 0.0 { falling } else { rising };
    let against_a = if is_zero(a.0) { 0 } else { against_a };
    [above & (concave | against_a) != 0, below & (convex | against_a) != 0]
}

/// As bits, the lanes in which the cubic at `n/w` is above its `bounds`, and those in which it is
/// below minus them. No `w` is negative.
#[cfg_attr(optimised, inline(always))]
fn signs<S: Isa>(p: [Scalar<S>; 4], bounds: [Scalar<S>; 4], n: Four<S>, w: Four<S>) -> [u32; 2] {
    let (value, bound) = (at_fraction(p, n, w), at_fraction(bounds, n.abs(), w) + n.splat(FLOOR));
    [Four::<S>::bits(bound.less(value)), Four::<S>::bits(bound.less(-value))]
}

#[cfg_attr(optimised, inline(always))]
fn margins<R: Real>(p: [R; 4]) -> [R; 4] {
    mapped!(p, |k| k.abs().times(MARGIN))
}

/// `w³` times the cubic at `n/w`. Each term meets at most six roundings.
#[cfg_attr(optimised, inline(always))]
fn at_fraction<S: Isa>([a, b, c, d]: [Scalar<S>; 4], n: Four<S>, w: Four<S>) -> Four<S> {
    let (upper, lower) =
        (n.mul_add(n.splat(a.0), w.times(b.0)), n.mul_add(n.splat(c.0), w.times(d.0)));
    upper.mul_add(n * n, lower * (w * w))
}
