//! Degrees below three, and zero roots.
//!
//! `.ci/prove` checks [`roots`] by machine, from a trace of this code.

use super::found::Found;
use crate::arith::{Lanes, two_product};
use crate::solve::steps::invariants::PRECISE_ERROR;
use crate::solve::steps::{ABSENT, Poly, Range, certify, estimate, inexact};

/// The count of the real roots of `b x² + c x + d`, in range.
pub struct Quadratic<L: Lanes> {
    /// `c² − 4bd`.
    pub discriminant: L,
    pub has_none: L::Mask,
    pub has_two: L::Mask,
    /// Where the heads alone have a double root.
    pub is_square: L::Mask,
}

impl<L: Lanes> Quadratic<L> {
    /// Write the exact products of the heads as `c² = p + e` and `4bd = q + f`. Rounding is
    /// monotonic, so the sign of `fl(p − q) + fl(e − f)` is that of their discriminant, unless that
    /// sum is zero. If `c²` is small enough to underflow, `q` dwarfs it.
    ///
    /// With tails, `e` and `f` become [loose products](crate::arith::DoubleWord::loose_product),
    /// which err by `8u²(p + |q|)`, and their difference by 3 more. That of `p` and `q` is exact
    /// where the sign is in doubt. So the result errs by `2u` of itself and a fifth of the doubt.
    /// Errors must come with tails, if only of zero: without them there is no such room.
    #[cfg_attr(optimised, inline(always))]
    pub fn count(p: &Poly<L>) -> Self {
        let [_, b, c, d] = p.heads;
        let (mut square, mut product) = (two_product(c, c), two_product(b.times(4.0), d));
        let is_square = square.high.equals(product.high) & square.low.equals(product.low);
        let mut doubt = c.splat(0.0);
        if p.tails.is_some() {
            let [_, b, c, d] = p.doubles();
            (square.low, product.low) = (c.loose_product(c).1, b.scaled(4.0).loose_product(d).1);
            doubt = (square.high + product.high.abs()).times(PRECISE_ERROR);
        }
        if let Some(errors) = p.errors {
            doubt = doubt + inexact::doubts(p.heads, errors).1;
        }
        let discriminant = (square.high - product.high) + (square.low - product.low);
        let (has_none, has_two) = (doubt.less(-discriminant), doubt.less(discriminant));
        Self { discriminant, has_none, has_two, is_square }
    }
}

/// Where zero is a root at least once, twice and three times, and the last three coefficients of
/// the quotient by that power of `x`.
#[cfg_attr(optimised, inline(always))]
pub fn without_zeros<L: Lanes>([a, b, c, d]: [L; 4]) -> ([L::Mask; 3], [L; 3]) {
    let (zero, once) = (a.splat(0.0), d.is_zero());
    let twice = once & c.is_zero();
    let thrice = twice & b.is_zero();
    let quotient = [
        L::select(once, L::select(twice, zero, a), b),
        L::select(once, L::select(twice, L::select(thrice, zero, a), b), c),
        L::select(once, L::select(twice, L::select(thrice, a, b), c), d),
    ];
    ([once, twice, thrice], quotient)
}

/// The real roots in `f64`, where `a` or `d` is zero and what is left is in range.
///
/// A linear or a double root is one quotient of floats, which division rounds correctly.
#[cfg_attr(optimised, inline(always))]
pub fn roots<L: Lanes>(coefficients @ [a, ..]: [L; 4]) -> Found<L> {
    let (zero, one, absent) = (a.splat(0.0), a.splat(1.0), a.splat(ABSENT));
    let ([once, twice, thrice], [b, c, d]) = without_zeros(coefficients);
    let mut proved = (once | a.is_zero()) & Range::DOUBLE.has_lower([b, c, d]);
    if !L::any(proved) {
        return Found::declined(a);
    }

    let (p, is_linear) = (Poly::plain([zero, b, c, d]), b.is_zero());
    let is_constant = is_linear & c.is_zero();
    let Quadratic { discriminant, has_none, has_two, is_square } = Quadratic::count(&p);
    proved = proved & (is_linear | is_square | has_none | has_two);
    let (is_double, has_two) = (is_square & !is_linear, has_two & !is_linear);

    let divisor = L::select(is_linear, L::select(is_constant, one, c), b + b);
    let quotient = -L::select(is_linear, d, c) / divisor;
    let mut low = L::select(is_double | (is_linear & !is_constant), quotient, absent);
    let mut high = L::select(is_double, quotient, absent);
    if L::any(has_two) {
        let [x, y] = estimate::two([b, c, d], discriminant);
        let ((x, is_x), (y, is_y)) =
            (certify::rounded_without_trap(&p, x), certify::rounded_without_trap(&p, y));
        (low, high) = (L::select(has_two, x, low), L::select(has_two, y, high));
        proved = proved & ((is_x & is_y & x.less(y)) | !has_two);
    }
    let slots =
        [L::select(thrice, zero, low), L::select(twice, zero, high), L::select(once, zero, absent)];
    Found::sorted(slots, proved)
}
