//! Numbers to twice the precision of a float, each with a bound on its error.

use num_complex::Complex;

use crate::arith::{
    DoubleWord, Format, Isa, Real, Scalar, cancelling_mul_add, mapped, two_product, two_sum,
};

/// A number within `error` of `high + low`.
///
/// Each `error` below is at least twice what its derivation gives. The spare half covers the higher
/// orders, which matter only when `error` is too large for a normal number to be proved, and
/// the rounding of the bound and of `low ± error`.
#[derive(Clone, Copy, Debug)]
pub struct Ball<S> {
    pub high: Scalar<S>,
    pub low: Scalar<S>,
    pub error: Scalar<S>,
}

/// The root of a conjugate pair that has a positive imaginary part.
pub type Pair<S> = Complex<Ball<S>>;

/// The pair times `2^scale`, correctly rounded.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<S: Isa>(format: Format, pair: Pair<S>, scale: i32) -> Option<Complex<f64>> {
    let [re, im] = mapped!([pair.re, pair.im], |Ball { high, low, error }| {
        let (below, above) = ((high + (low - error)).0, (high + (low + error)).0);
        if format == Format::Double && scale == 0 {
            return (below.to_bits() == above.to_bits()).then_some(below);
        }
        let least = format.ranks(below, scale).0;
        (least == format.ranks(above, scale).1).then_some(format.value(least))
    });
    Some(Complex::new(re?, im?))
}

#[cfg_attr(optimised, inline(always))]
pub fn exactly_zero<S: Isa>(like: Scalar<S>) -> Ball<S> {
    let zero = like.splat(0.0);
    Ball { high: zero, low: zero, error: zero }
}

/// `numerator / (high + low)`, its error not yet filled in, and `1/high`.
///
/// If `|low| ≤ μ|high|` and `μ ≥ 16u`, the remainder is at most `1.2μ` of the numerator. Dividing it
/// by `high` alone costs `1.4μ²` of the quotient, and the roundings `0.3μ²`.
#[cfg_attr(optimised, inline(always))]
pub fn quotient<S: Isa>(
    numerator: DoubleWord<Scalar<S>>,
    [high, low]: [Scalar<S>; 2],
) -> (Ball<S>, Scalar<S>) {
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
/// root by `E/2im`, and what Newton's step omits is about `low²/2im`. That grows to four times as much
/// where `low = −im/2`, beyond which the ball holds zero. So wide a ball matters only at the least
/// subnormal, whose rounding interval is as wide.
#[cfg_attr(optimised, inline(always))]
pub fn imaginary_part<S: Isa>(norm: Ball<S>, re: Ball<S>) -> Option<Ball<S>> {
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
    Some(Ball { high, low, error: (low + low).mul_add(low, square_error) * reciprocal })
}
