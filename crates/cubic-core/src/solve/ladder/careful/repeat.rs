//! A double or triple root at a short number, such as the 1 at the flat end of a curve.
//!
//! The coefficients may be long: the proof is that dividing by `x − r` twice rounds nowhere and
//! leaves no remainder.

use super::found::Found;
use crate::arith::choose::Choose;
use crate::arith::double::two_product;
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::poly::{Poly, Range};

/// The roots of a cubic in `range`, where it has a repeated one of 24 bits at most.
///
/// The third step below can give zero only if `|r| > 2⁻²⁶⁰`, as `d` is in range. Every product is
/// then zero or above 2⁻⁷⁵⁰, and its low part is exact.
#[cfg_attr(optimised, inline(always))]
pub fn roots<L: Choose>(range: Range, coefficients: [L; 4]) -> Found<L> {
    let [a, b, c, d] = coefficients;
    let Invariants { h, m, .. } = invariants::quick(&Poly::plain(coefficients)).invariants;
    // Only an estimate: `−m/2h`, or `−b/3a` where `h` is lost in its own rounding.
    let is_double = (b * b).times(crate::arith::power_of_two(-40)).less(h);
    let r = (-L::select(is_double, m, b) / L::select(is_double, h + h, a.times(3.0))).to_24_bits();

    let mut proved = range.has_cubics(coefficients);
    let s1 = exact_step(a, r, b, &mut proved);
    let s2 = exact_step(s1, r, c, &mut proved);
    let t1 = exact_step(a, r, s1, &mut proved);
    proved = proved & vanishes(s2, r, d) & vanishes(t1, r, s2);
    // Now `p = (x − r)²(ax + t₁)`, and division rounds the last root correctly.
    let other = -t1 / a;
    Found { roots: [r.min(other), r, r.max(other)], proved }
}

/// `s·r + k`. It clears the lanes of `is_exact` in which that rounds.
///
/// Taking the larger term from a rounded sum is exact, and so gives back the other only if the sum
/// was.
#[cfg_attr(optimised, inline(always))]
fn exact_step<L: Choose>(s: L, r: L, k: L, is_exact: &mut L::Mask) -> L {
    let product = two_product(s, r);
    let sum = product.high + k;
    *is_exact = *is_exact
        & product.low.is_zero()
        & (sum - k).equals(product.high)
        & (sum - product.high).equals(k);
    sum
}

/// Whether `s·r + k` is exactly zero.
#[cfg_attr(optimised, inline(always))]
fn vanishes<L: Choose>(s: L, r: L, k: L) -> L::Mask {
    let product = two_product(s, r);
    product.low.is_zero() & product.high.equals(-k)
}
