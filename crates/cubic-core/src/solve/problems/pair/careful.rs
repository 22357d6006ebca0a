//! The careful rung: the pair, once the real roots are known.

use num_complex::Complex;

use super::ball::{Ball, exactly_zero, imaginary_part, quotient, rounded};
use super::fast::of_cubic;
use crate::arith::U;
use crate::arith::double::Double;
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::Isa;
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;
use crate::solve::steps::poly::{Poly, Range};

/// The root with positive imaginary part, of a polynomial that has one beside its `real` roots.
#[cfg_attr(optimised, inline(always))]
pub fn upper_root<S: Isa>(
    isa: S,
    format: Format,
    floats: [f64; 4],
    real: &[f64],
) -> Option<Complex<f64>> {
    let pair = match *real {
        [root] if Range::of(format).has_cubic(floats) => of_cubic(floats, Scalar(root, isa))?.1,
        _ => of_quadratic(isa, floats)?,
    };
    rounded(format, pair)
}

/// The pair, if `a` or `d` is zero and the rest is in range: as for a cubic, with `μ = 16u` and `ε = 0`.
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
