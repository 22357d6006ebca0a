//! The careful rung: the pair at any scale, at a lower degree, and close to the real axis.

use num_complex::Complex;

use super::ball::{Ball, Pair, exactly_zero, imaginary_part, quotient, rounded};
use super::fast::of_cubic;
use crate::arith::{
    Anchored, DoubleWord, Dyadic, Format, Four, Isa, Lanes, Real, Scalar, U, cancelling_mul_add,
    is_zero, mapped, minor, power_of_two, spread, two_product, two_sum,
};
use crate::solve::ladder::careful::{Candidates, rescale};
use crate::solve::steps::{Poly, Range, certify, inexact};

/// `8μ²` for `μ = 16u`: over four times the error of a [`quotient`] whose divisor is a double word.
const QUOTIENT_ERROR: f64 = 8.0 * (16.0 * U) * (16.0 * U);

/// The root with positive imaginary part, of a polynomial that has one. For a cubic, `real` is
/// its rounded real root.
#[cfg_attr(optimised, inline(always))]
pub fn upper_root<S: Isa>(
    isa: S,
    format: Format,
    mut floats: [f64; 4],
    mut real: f64,
) -> Option<Complex<f64>> {
    let (mut scale, mut error) = (0, 0.0);
    if !Range::DOUBLE.has_cubic(floats) {
        let piece;
        (piece, scale) = rescale::reduce(floats, &mut Candidates::new(Format::Double))?;
        (floats, error) = (piece.heads, piece.errors?[3]);
        real = Format::Double.value(Format::Double.nearest(Dyadic::of(real).scaled(-scale)).0);
    }
    if is_zero(floats[0]) {
        return rounded(format, of_quadratic(Poly::plain(floats).scalar(isa).heads, error)?, scale);
    }
    if !is_zero(error) {
        return None;
    }
    let root = Scalar(real, isa);
    if let Some(centre) = centre_if_close(floats, root)
        && let Some(pair) = near_the_axis(floats, root, centre.0)
        && let Some(upper) = rounded(format, pair, scale)
    {
        return Some(upper);
    }
    rounded(format, of_cubic(floats, root)?.1, scale)
}

/// `−c/2b` and `√(4bd − c²)/2|b|`, for a balanced quadratic whose coefficients have this `error`.
///
/// The root of a [`minor`] errs by `3u²`, and Newton's step on it by `4u²` more. The quotients have
/// room for that. If `c²` underflows, `4bd` dwarfs it.
///
/// As `|b| > 1/4` and `|d| < 2`, the pair's modulus is below 2.9. So the `error` moves `re` by 14
/// times itself at most, and `im² = d/b − re²` by 118 times.
#[cfg_attr(optimised, inline(always))]
pub fn of_quadratic<S: Isa>([zero, b, c, d]: [Scalar<S>; 4], error: f64) -> Option<Pair<S>> {
    let square = minor([b.times(4.0), d, c, c]);
    if square.high.0 <= 0.0 {
        return None;
    }
    let high = square.high.sqrt();
    let low = (cancelling_mul_add(-high, high, square.high) + square.low) / (high + high);
    let mut im = plain_quotient(two_sum(high, low), [b.abs().times(2.0), zero]);
    let mut re = if c == zero {
        exactly_zero(zero)
    } else {
        plain_quotient(DoubleWord::from(c), [b.times(-2.0), zero])
    };
    (re.error, im.error) =
        (re.error + zero.splat(32.0 * error), im.error + zero.splat(128.0 * error) / im.high);
    Some(Complex::new(re, im))
}

#[cfg_attr(optimised, inline(always))]
fn plain_quotient<S: Isa>(numerator: DoubleWord<Scalar<S>>, divisor: [Scalar<S>; 2]) -> Ball<S> {
    let ball = quotient(numerator, divisor).0;
    Ball { error: ball.high.abs().times(QUOTIENT_ERROR), ..ball }
}

/// An estimate of `re` with 24 bits, if `im` seems far smaller than it.
#[cfg_attr(optimised, inline(always))]
pub fn centre_if_close<S: Isa>(floats: [f64; 4], root: Scalar<S>) -> Option<Scalar<S>> {
    let [a, b, c, d] = spread(root, floats);
    if (a * root).0 == 0.0 {
        return None;
    }
    // Of the two ways to divide the root out, the one that does not cancel.
    let product = -d / root;
    let sum = if product.abs() < (a * root * root).abs() {
        (c - product) / root
    } else {
        -a.mul_add(root, b)
    };
    let is_close = (a * product).times(4.0 - power_of_two(-18)) < sum * sum;
    is_close.then_some((sum / (a + a)).to_24_bits())
}

/// The pair of a cubic in range, from the same cubic about a centre `x` of 24 bits: there `im²` does
/// not cancel. Its real root is `r`, and
///
/// ```text
/// re = −(b + ar)/2a        im² = −d/(ar) − re².
/// ```
///
/// The powers of the centre are exact, so the new coefficients are [anchored](crate::arith::Anchored)
/// sums. The certificate gives `r` within `ε`. Then `ar` errs by `|a|ε + 3u²|ar|`, and the sum with
/// `b` by `4u²(|b| + |ar|)` and the error of `b`. Each bound below is twice these. A floor of 2⁻⁸⁰⁰ on
/// the errors covers underflow, as the new `d` may be tiny.
#[cfg_attr(optimised, inline(always))]
pub fn near_the_axis<S: Isa>(floats: [f64; 4], root: Scalar<S>, x: f64) -> Option<Pair<S>> {
    let ([a, b, c, d], centre, isa) = (floats, root.splat(x), root.1);
    let cube = two_product(centre * centre, centre);
    // The terms of the new `b`, `c` and `d`, each in a lane.
    let terms = [
        (a, [3.0 * x, 3.0 * x * x, cube.high.0]),
        (a, [0.0, 0.0, cube.low.0]),
        (b, [0.0, 2.0 * x, x * x]),
        (c, [0.0, 0.0, x]),
    ];
    let terms = mapped!(terms, |(k, [p, q, r])| [Four::all(isa, k), Four::new(isa, [p, q, r, r])]);
    let alone = Four::new(isa, [b, c, d, d]);
    let mut size = alone.abs();
    for [k, power] in terms {
        size = size + (k * power).abs();
    }
    let mut sums = Anchored::<_, 3>::new(size);
    sums.add::<0>(alone);
    for [k, power] in terms {
        sums.add_product(k, power);
    }
    let (DoubleWord { high, low }, error) = sums.words().rounded();
    let ([b, c, d, _], [tb, tc, td, _]) = (high.to_array(), low.to_array());
    let [eb, ec, ed, _] = (error + error.splat(power_of_two(-800))).to_array();
    let (tails, errors) = (Some([0.0, tb, tc, td]), Some([0.0, eb, ec, ed]));
    let p = Poly { heads: [a, b, c, d], tails, errors }.spread(root);

    // Only one root is real, so whichever this finds is `r`.
    let (step, slope) = certify::newton_without_trap(&p, root - centre)?;
    let (epsilon, true) = inexact::radius(&p, &step, slope) else { return None };
    let ([a, b, _, d], r) = (p.doubles(), two_sum(step.x, -step.delta));
    if !(epsilon.times(power_of_two(20)) < r.high.abs() && ed * power_of_two(20) < d.high.0.abs()) {
        return None;
    }
    let ar = r.times(a.high);
    let mut norm = plain_quotient(-d, [ar.high, ar.low]);
    let share = epsilon / r.high.abs() + root.splat(ed) / d.high.abs();
    norm.error = share.mul_add(norm.high.abs().times(2.0), norm.error);
    let mut re = plain_quotient(b + ar, [a.high.times(-2.0), root.splat(0.0)]);
    let of_sum = (b.high.abs() + ar.high.abs()).mul_add(root.splat(8.0 * U * U), root.splat(eb));
    re.error = re.error + epsilon + of_sum / a.high.abs();
    let im = imaginary_part(norm, re)?;

    let moved = two_sum(centre, re.high);
    let low = moved.low + re.low;
    let error = low.abs().mul_add(root.splat(4.0 * U), re.error);
    Some(Complex::new(Ball { high: moved.high, low, error }, im))
}
