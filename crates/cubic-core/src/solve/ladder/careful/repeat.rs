//! Proves a double or triple root of a cubic, by arithmetic in which no step rounds.
//!
//! That works if the root has few digits, as the 1 at the flat end of a curve has, however long the
//! coefficients are. It also works if the invariants have, as for `(3x − 1)²(x − 2)`. Left to the
//! exact rung, such cubics take nine times as long.
//!
//! `.ci/prove` checks [`roots`] by machine, from a trace of this code.

use super::found::Found;
use crate::arith::{Lanes, power_of_two, two_product};
use crate::solve::steps::{Poly, Range, certify};

/// Arithmetic that notes the lanes in which no step has rounded.
struct Unrounded<L: Lanes>(L::Mask);

impl<L: Lanes> Unrounded<L> {
    #[cfg_attr(optimised, inline(always))]
    fn product(&mut self, x: L, y: L) -> L {
        let product = two_product(x, y);
        self.0 = self.0 & product.low.is_zero();
        product.high
    }

    /// Taking the larger term from a rounded sum is exact, and so gives back the other only if the
    /// sum was. Unlike two-sum, that holds in any rounding mode.
    #[cfg_attr(optimised, inline(always))]
    fn mul_add(&mut self, x: L, y: L, z: L) -> L {
        let product = self.product(x, y);
        let sum = product + z;
        self.0 = self.0 & (sum - z).equals(product) & (sum - product).equals(z);
        sum
    }
}

/// The roots in `f64`, where a cubic in range has a repeated one that this can prove.
#[cfg_attr(optimised, inline(always))]
pub fn roots<L: Lanes>(coefficients: [L; 4]) -> Found<L> {
    let is_in_range = Range::DOUBLE.has_cubics(coefficients);
    let Repeat { root, is_double, is_sure } = by_invariants(coefficients, is_in_range);
    let mut found = by_division(coefficients, root.to_24_bits(), is_in_range);
    // Only past this is `is_sure` computed, which saves the cubics at the vertices of outlines 3%.
    if !L::any(!found.proved) {
        return found;
    }
    let is_left = is_sure & !found.proved;
    if L::any(is_left) {
        let (mut other, mut is_proved) = (root, is_left);
        if L::any(is_left & is_double) {
            // `p` changes sign only at the simple root.
            let estimate = estimate_simple(coefficients, root);
            let (simple, is_root) =
                certify::rounded_without_trap(&Poly::plain(coefficients), estimate);
            (other, is_proved) =
                (L::select(is_double, simple, root), is_left & (is_root | !is_double));
        }
        for (slot, x) in found.roots.iter_mut().zip([root.min(other), root, root.max(other)]) {
            *slot = L::select(is_left, x, *slot);
        }
        found.proved = found.proved | is_proved;
    }
    found
}

/// The product of the roots is `−d/a`.
#[cfg_attr(optimised, inline(always))]
pub fn estimate_simple<L: Lanes>([a, .., d]: [L; 4], double: L) -> L {
    -d / (a * double * double)
}

/// A repeated root: correctly rounded in the lanes that are sure, and an estimate in the others.
pub struct Repeat<L: Lanes> {
    pub root: L,
    /// Where it is not triple.
    pub is_double: L::Mask,
    pub is_sure: L::Mask,
}

/// It is sure where the invariants are exact, and their discriminant is zero.
#[cfg_attr(optimised, inline(always))]
pub fn by_invariants<L: Lanes>([a, b, c, d]: [L; 4], is_in_range: L::Mask) -> Repeat<L> {
    let range = Range::DOUBLE;
    // With no tiny coefficient, each value is a multiple of 2⁻⁷²⁰, so the low parts are exact.
    let mut exact = Unrounded::<L>(
        is_in_range & (b.is_zero() | range.holds_each(b)) & (c.is_zero() | range.holds_each(c)),
    );
    let (a3, d3) = (exact.product(a, a.splat(3.0)), exact.product(d, d.splat(3.0)));
    let (ac3, ad9, bd3) = (exact.product(a3, c), exact.product(a3, d3), exact.product(d3, b));
    let (h, m, k) =
        (exact.mul_add(b, b, -ac3), exact.mul_add(b, c, -ad9), exact.mul_add(c, c, -bd3));

    // The repeated root is `−m/2h`, or `−b/3a` if `h` is zero, as it may be if it is this small.
    let is_double = (b * b).times(power_of_two(-40)).less(h);
    let root = -L::select(is_double, m, b) / L::select(is_double, h + h, a3);

    let (hk4, square) = (two_product(h.times(4.0), k), two_product(m, m));
    let is_repeat = exact.0 & hk4.high.equals(square.high) & hk4.low.equals(square.low);
    Repeat { root, is_double, is_sure: is_repeat & (is_double | h.is_zero()) }
}

/// The roots, where dividing by `x − r` twice leaves no remainder.
///
/// The first remainder can be zero only if `|r| > 2⁻²⁶⁰`, as `d` is in range. Every product is then
/// zero or above 2⁻⁷⁵⁰, and its low part is exact.
#[cfg_attr(optimised, inline(always))]
pub fn by_division<L: Lanes>([a, b, c, d]: [L; 4], r: L, is_in_range: L::Mask) -> Found<L> {
    let mut exact = Unrounded::<L>(is_in_range);
    let s1 = exact.mul_add(a, r, b);
    let (s2, t1) = (exact.mul_add(s1, r, c), exact.mul_add(a, r, s1));
    let divides = exact.product(s2, r).equals(-d) & exact.product(t1, r).equals(-s2);
    // Now `p = (x − r)²(ax + t₁)`, and division rounds the last root correctly.
    let other = -t1 / a;
    Found { roots: [r.min(other), r, r.max(other)], proved: exact.0 & divides }
}
