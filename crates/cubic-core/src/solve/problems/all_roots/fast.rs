//! The fast rung: the pair follows from the real root `r`, by two identities that do not cancel
//! merely because the roots differ in size:
//!
//! ```text
//! re = (bc − ad) / (−2a(ar² + c))        im² = −d/(ar) − re²
//! ```
//!
//! Each quantity is a high part, computed from the estimate of `r` while that is being certified,
//! plus a first-order correction.

use num_complex::Complex;

use super::ball::{Ball, Pair, exactly_zero, imaginary_part, quotient, rounded};
use crate::arith::{DoubleWord, Format, Isa, Real, Scalar, minor, two_product, two_sum};
use crate::roots::Roots;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::{Poly, certify};

#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<Complex<f64>>> {
    let counted = Counted::new(isa, format, Poly::plain(floats))?;
    if counted.has_three() {
        return Some(counted.real_roots(format)?.map_slots(Complex::from));
    }
    let (real, pair) = of_cubic(floats, counted.estimate_one())?;
    let upper = rounded(format, pair, 0)?;
    Some(Roots::three([format.round_again(real)?.into(), upper.conj(), upper]))
}

/// For a cubic in range with one real root: that root in `f64`, and the pair, from an estimate `x`.
///
/// The certificate gives `r = x − δ ± ε` and a width `w ≥ |δ| + 16u|x|`. Let `κ` be
/// `(2|ax²| + |c|)/|ax² + c|`, at least 1, and `μ = κw/|x|`, at least `16u`. Both denominators have
/// a low part of at most `μ` of the high, and err by `κε/|x|` from `r` and by `13uμ < μ²` from
/// rounding. With the `1.7μ²` of [`quotient`], `ω = 2κε/|x| + 8μ²` is twice the relative error of
/// each quotient, and `2.6μ²` more. For `re`, that covers the `6u²` of its numerator.
///
/// Nothing overflows, and each bound is zero or exceeds 2⁻⁹⁸⁰, far above what underflow adds to its value.
#[cfg_attr(optimised, inline(always))]
pub fn of_cubic<S: Isa>(floats: [f64; 4], x: Scalar<S>) -> Option<(f64, Pair<S>)> {
    let poly = Poly::plain(floats).spread(x);
    let [a, b, c, d] = poly.heads;
    let ax = two_product(a, x);
    let axx = two_product(ax.high, x);
    let sum = two_sum(axx.high, c);
    let values @ (_, slope) = certify::evaluate(&poly, x);
    // Dividing by zero would do no harm, but to a caller who traps it.
    if (sum.high * ax.high * slope).0 == 0.0 {
        return None;
    }
    let step = certify::newton(&poly, x, certify::inverted(values));

    let (factor, delta) = (a.times(-2.0), step.delta);
    let ax_low = (-a).mul_add(delta, ax.low);
    let sum_low = ax_low.mul_add(x - delta, (-ax.high).mul_add(delta, axx.low + sum.low));
    let denominator = two_product(sum.high, factor);
    let numerator = minor([b, c, a, d]);
    let (mut re, over_denominator) =
        quotient(numerator, [denominator.high, sum_low.mul_add(factor, denominator.low)]);
    let (norm, over_ax) = quotient(DoubleWord::from(-d), [ax.high, ax_low]);

    let kappa_over_x = axx.high.abs().mul_add(x.splat(2.0), c.abs())
        * (factor * over_denominator * (a * over_ax)).abs();
    let mu = kappa_over_x * step.width;
    let omega = mu * mu.mul_add(x.splat(8.0), step.ratio + step.ratio);
    re.error = omega * re.high.abs();
    if numerator.high.0 == 0.0 {
        re = exactly_zero(x);
    }
    let (real, true) = step.rounded() else { return None };
    let im = imaginary_part(Ball { error: omega * norm.high.abs(), ..norm }, re)?;
    Some((real.0, Complex::new(re, im)))
}
