//! A zero first or last coefficient: exact roots at zero, and a quadratic at most for the others.

use super::found::{ABSENT, Found};
use crate::arith::choose::Choose;
use crate::arith::double::two_product;
use crate::solve::steps::inexact;
use crate::solve::steps::poly::{Poly, Range};

/// The real roots, where `a` or `d` is zero and what is left is in `range`.
///
/// Write the exact products as `c² = p + e` and `4bd = q + f`. Rounding is monotonic, so the sign of
/// `fl(p − q) + fl(e − f)` is that of the discriminant, unless that sum is zero; and the discriminant
/// is zero if both differences are. If `c²` is small enough to underflow, `q` dwarfs it.
///
/// A linear or a double root is one quotient of floats, which division rounds correctly.
#[cfg_attr(optimised, inline(always))]
pub fn roots<L: Choose>(range: Range, [a, b, c, d]: [L; 4]) -> Found<L> {
    let (zero, one, absent) = (a.splat(0.0), a.splat(1.0), a.splat(ABSENT));
    // Zero is a root at least once, twice, or three times. Divide by that power of `x`.
    let once = d.is_zero();
    let twice = once & c.is_zero();
    let thrice = twice & b.is_zero();
    let is_lower = once | a.is_zero();
    let (b, c, d) = (
        L::select(once, L::select(twice, zero, a), b),
        L::select(once, L::select(twice, L::select(thrice, zero, a), b), c),
        L::select(once, L::select(twice, L::select(thrice, a, b), c), d),
    );
    let is_linear = b.is_zero();
    let is_constant = is_linear & c.is_zero();
    let leading = L::select(is_linear, L::select(is_constant, d, c), b);
    let mut proved = is_lower & range.has_quadratics([leading, c, d]);
    if !L::any(proved) {
        return Found::declined(a);
    }

    let (square, product) = (two_product(c, c), two_product(b.times(4.0), d));
    let discriminant = (square.high - product.high) + (square.low - product.low);
    let is_double = square.high.equals(product.high) & square.low.equals(product.low) & !is_linear;
    let has_two = zero.less(discriminant) & !is_linear;
    proved = proved & (is_linear | is_double | !discriminant.is_zero());

    let divisor = L::select(is_linear, L::select(is_constant, one, c), b + b);
    let quotient = -L::select(is_linear, d, c) / divisor;
    let mut low = L::select(is_double | (is_linear & !is_constant), quotient, absent);
    let mut high = L::select(is_double, quotient, absent);
    if L::any(has_two) {
        let ([x, y], are_roots) = two(&Poly::plain([zero, b, c, d]), None, discriminant);
        (low, high) = (L::select(has_two, x, low), L::select(has_two, y, high));
        proved = proved & (are_roots | !has_two);
    }
    let slots =
        [L::select(thrice, zero, low), L::select(twice, zero, high), L::select(once, zero, absent)];
    Found::sorted(slots, proved)
}

/// Two different roots of a quadratic in range, ascending, from a positive `discriminant`.
#[cfg_attr(optimised, inline(always))]
pub fn two<L: Choose>(p: &Poly<L>, error: Option<L>, discriminant: L) -> ([L; 2], L::Mask) {
    let [_, b, c, d] = p.heads;
    // The sign that does not cancel.
    let q = (c + discriminant.sqrt().copysign(c)).times(-0.5);
    let (x, is_x) = inexact::rounded(p, error, q / b);
    let (y, is_y) = inexact::rounded(p, error, d / q);
    ([x.min(y), x.max(y)], is_x & is_y & !x.equals(y))
}
