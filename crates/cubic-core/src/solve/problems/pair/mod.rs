//! All the roots of a real polynomial: the real ones, and a conjugate pair `re ± i·im`.
//!
//! The pair follows from the real root `r`, by two identities that do not cancel merely because the
//! roots differ in size:
//!
//! ```text
//! re = (bc − ad) / (−2a(ar² + c))        im² = −d/(ar) − re²
//! ```
//!
//! Each quantity is a high part, computed from the estimate of `r` while that is being certified,
//! plus a first-order correction.

pub mod exact;

use num_complex::Complex;

use crate::arith::U;
use crate::arith::double::{Double, cancelling_mul_add, two_product, two_sum};
use crate::arith::format::{Format, Stored, is_zero};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::after_fast;
use crate::solve::ladder::careful::repeated::same_product;
use crate::solve::ladder::exact::with_floats;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::certify;
use crate::solve::steps::invariants::PRECISE_ERROR;
use crate::solve::steps::poly::{Poly, Range, degree, widen};

/// The real roots ascending, then the pair, negative imaginary part first.
#[cfg_attr(optimised, inline(always))]
pub fn all_roots<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
    (): (),
) -> Result<Roots<Complex<T>>, Error> {
    let floats = widen(coefficients);
    let narrow = |z: Complex<f64>| Complex::new(T::narrow(z.re), T::narrow(z.im));
    match fast(isa, T::FORMAT, floats) {
        Some(roots) => Ok(roots.map_slots(narrow)),
        None => enter!(isa, slow, floats, T::FORMAT).map(|roots| roots.map_slots(narrow)),
    }
}

#[cfg_attr(optimised, inline(always))]
fn fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<Complex<f64>>> {
    let counted = Counted::new(isa, format, Poly::plain(floats))?;
    if counted.has_three() {
        return Some(counted.real_roots(format)?.map_slots(Complex::from));
    }
    let (real, pair) = of_cubic(floats, counted.estimate_one())?;
    let upper = rounded(format, pair)?;
    Some(Roots::three([format.round_again(real)?.into(), upper.conj(), upper]))
}

#[cfg_attr(optimised, inline(always))]
fn slow<S: Isa>(isa: S, floats: [f64; 4], format: Format) -> Result<Roots<Complex<f64>>, Error> {
    let real = after_fast(isa, format, floats)?;
    let mut roots = real.map_slots(Complex::from);
    if real.len() < degree(floats) {
        let pair = match *real {
            [root] if Range::of(format).has_cubic(floats) => {
                of_cubic(floats, Scalar(root, isa)).map(|found| found.1)
            }
            _ => of_quadratic(isa, floats),
        };
        let upper = pair
            .and_then(|pair| rounded(format, pair))
            .unwrap_or_else(|| with_floats(floats, |p| exact::upper_root(format, p)));
        roots.push(upper.conj());
        roots.push(upper);
    }
    Ok(roots)
}

/// A number within `error` of `high + low`.
///
/// Each `error` below is at least twice what its derivation gives. The spare half covers the higher
/// orders, which matter only when `error` is too large for the rounding to be proved anyway, and
/// the rounding of the bound and of `low ± error`.
#[derive(Clone, Copy, Debug)]
pub struct Ball<R> {
    pub high: R,
    pub low: R,
    pub error: R,
}

#[cfg_attr(optimised, inline(always))]
pub fn rounded<S: Isa>(format: Format, pair: Complex<Ball<Scalar<S>>>) -> Option<Complex<f64>> {
    #[cfg_attr(optimised, inline(always))]
    fn part<S: Isa>(format: Format, Ball { high, low, error }: Ball<Scalar<S>>) -> Option<f64> {
        let below = format.round_again((high + (low - error)).0)?;
        let above = format.round_again((high + (low + error)).0)?;
        (below.to_bits() == above.to_bits()).then_some(above)
    }
    Some(Complex::new(part(format, pair.re)?, part(format, pair.im)?))
}

/// For a cubic in range with one real root: that root in `f64`, and the pair, from an estimate `x`.
///
/// The certificate gives `r = x − δ ± ε` and a width `w ≥ |δ| + 16u|x|`. Let `κ` be
/// `(2|ax²| + |c|)/|ax² + c|`, at least 1, and `μ = κw/|x|`, at least `16u`. Both denominators have
/// a low part of at most `μ` of the high, and err by `κε/|x|` from `r` and by `13uμ < μ²` from
/// rounding. With the `1.7μ²` of [`quotient`], `ω = 2κε/|x| + 8μ²` is twice the relative error of
/// each quotient, and `2.6μ²` more. The numerator `bc − ad` errs by `4u²(|bc| + |ad|)`.
///
/// Nothing overflows, and each bound exceeds 2⁻⁸⁸⁰, far above what underflow adds to its value.
#[cfg_attr(optimised, inline(always))]
pub fn of_cubic<S: Isa>(floats: [f64; 4], x: Scalar<S>) -> Option<(f64, Complex<Ball<Scalar<S>>>)> {
    let poly = Poly::plain(floats).spread(x);
    let [a, b, c, d] = poly.heads;
    let (bc, ad) = (two_product(b, c), two_product(a, d));
    let ax = two_product(a, x);
    let axx = two_product(ax.high, x);
    let sum = two_sum(axx.high, c);
    let values @ (_, slope) = certify::evaluate(&poly, x);
    // Dividing by zero would do no harm, but to a caller who traps it.
    if (sum.high * ax.high * slope).0 == 0.0 {
        return None;
    }
    let step = certify::newton(&poly, x, values);

    let (factor, delta) = (a.times(-2.0), step.delta);
    let ax_low = (-a).mul_add(delta, ax.low);
    let sum_low = ax_low.mul_add(x - delta, (-ax.high).mul_add(delta, axx.low + sum.low));
    let denominator = two_product(sum.high, factor);
    let numerator = bc - ad;
    let (mut re, over_denominator) =
        quotient(numerator, denominator.high, sum_low.mul_add(factor, denominator.low));
    let (norm, over_ax) = quotient(Double::from(-d), ax.high, ax_low);

    let kappa_over_x = axx.high.abs().mul_add(x.splat(2.0), c.abs())
        * (factor * over_denominator * (a * over_ax)).abs();
    let mu = kappa_over_x * step.width;
    let omega = mu * mu.mul_add(x.splat(8.0), step.ratio + step.ratio);
    let numerator_error = (bc.high.abs() + ad.high.abs()).times(PRECISE_ERROR);
    re.error = omega.mul_add(re.high.abs(), numerator_error * over_denominator.abs());
    if numerator.high.0 == 0.0 && same_product([b, c, a, d]) {
        re = exactly_zero(x);
    }
    let (real, true) = step.rounded() else { return None };
    Some((
        real.0,
        Complex::new(re, imaginary_part(Ball { error: omega * norm.high.abs(), ..norm }, re)?),
    ))
}

/// The pair, if `a` or `d` is zero and the rest is in range: as above, with `μ = 16u` and `ε = 0`.
#[cfg_attr(optimised, inline(always))]
fn of_quadratic<S: Isa>(isa: S, [a, b, c, d]: [f64; 4]) -> Option<Complex<Ball<Scalar<S>>>> {
    let [b, c, d] = if is_zero(a) { [b, c, d] } else { is_zero(d).then_some([a, b, c])? };
    let range = Range::DOUBLE;
    if !(range.holds(b) && range.holds(d) && (is_zero(c) || range.holds(c))) {
        return None;
    }
    let [zero, b, c, d] = Poly::plain([0.0, b, c, d]).scalar(isa).heads;
    let with_error = |(ball, _): (Ball<Scalar<S>>, _)| Ball {
        error: ball.high.abs().times(8.0 * (16.0 * U) * (16.0 * U)),
        ..ball
    };
    let re = with_error(quotient(Double::from(c), b.times(-2.0), zero));
    let norm = with_error(quotient(Double::from(d), b, zero));
    let re = if c == zero { exactly_zero(zero) } else { re };
    Some(Complex::new(re, imaginary_part(norm, re)?))
}

#[cfg_attr(optimised, inline(always))]
fn exactly_zero<R: Real>(like: R) -> Ball<R> {
    let zero = like.splat(0.0);
    Ball { high: zero, low: zero, error: zero }
}

/// `numerator / (high + low)`, its error not yet filled in, and `1/high`.
///
/// If `|low| ≤ μ|high|` and `μ ≥ 16u`, the remainder is at most `1.2μ` of the numerator. Dividing it
/// by `high` alone costs `1.4μ²` of the quotient, and the roundings `0.3μ²`.
#[cfg_attr(optimised, inline(always))]
fn quotient<S: Isa>(
    numerator: Double<Scalar<S>>,
    high: Scalar<S>,
    low: Scalar<S>,
) -> (Ball<Scalar<S>>, Scalar<S>) {
    let reciprocal = high.recip();
    let first = numerator.high * reciprocal;
    let remainder =
        (-first).mul_add(low, cancelling_mul_add(-first, high, numerator.high) + numerator.low);
    (Ball { high: first, low: remainder * reciprocal, ..exactly_zero(high) }, reciprocal)
}

/// `√(norm − re²)`.
///
/// The low part of the square is at most `4.1μ·norm`. Rounding it, and then the low part of the
/// root, costs `2μ²·norm`, which `norm.error` has to spare. An error `E` of the square moves the
/// root by `E/2im`, and the square term that Newton's step omits is `low²/2im`.
#[cfg_attr(optimised, inline(always))]
fn imaginary_part<S: Isa>(norm: Ball<Scalar<S>>, re: Ball<Scalar<S>>) -> Option<Ball<Scalar<S>>> {
    let re_squared = two_product(re.high, re.high);
    let square = two_sum(norm.high, -re_squared.high);
    if square.high.0 <= 0.0 {
        return None;
    }
    let high = square.high.sqrt();
    let twice = re.high + re.high;
    let remainder = cancelling_mul_add(-high, high, square.high) + (square.low - re_squared.low);
    let reciprocal = high.recip();
    let low = (-re.low).mul_add(twice + re.low, remainder + norm.low) * reciprocal.times(0.5);
    let square_error = (twice.abs() + re.error).mul_add(re.error, norm.error);
    Some(Ball { high, low, error: low.mul_add(low, square_error) * reciprocal })
}
