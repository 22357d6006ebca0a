//! The power form of a Bézier function, to twice the precision of a float.
//!
//! The numbers are scaled to be below 2. Each is cut into a multiple of 2⁻⁴⁷ and a rest of at most
//! 2⁻⁴⁸. Every sum here weighs its terms by 12 at most, so the sums of the first parts are exact. So
//! are those of the rests, if all are multiples of 2⁻⁹⁷, as they are when no number but zero is below
//! 2⁻⁴⁵. Such numbers are *on the grid*, and every coefficient is then zero or in range.

use super::signs::Signs;
use crate::arith::choose::Choose;
use crate::arith::double::{Double, ordered_sum};
use crate::arith::lanes::Real;
use crate::arith::power_of_two;
use crate::solve::steps::poly::Poly;

/// Four control values and a level, times the power of two that brings the largest below 2.
#[derive(Clone, Copy)]
pub struct Scaled<L: Choose> {
    pub control: [L; 4],
    pub level: L,
    /// It holds for no NaN or infinity.
    pub is_on_grid: L::Mask,
}

impl<L: Choose> Scaled<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn new([p0, p1, p2, p3]: [L; 4], level: L) -> Self {
        let largest = p0.abs().max(p1.abs()).max(p2.abs().max(p3.abs())).max(level.abs());
        let (unit, least) = (largest.inverse_binade(), largest.times(power_of_two(-45)));
        let mut is_on_grid = largest.less(level.splat(power_of_two(1023)));
        for x in [p0, p1, p2, p3, level] {
            is_on_grid = is_on_grid & (least.less(x.abs()) | x.is_zero());
        }
        let control = [p0 * unit, p1 * unit, p2 * unit, p3 * unit];
        Self { control, level: level * unit, is_on_grid }
    }

    /// Rounded, which keeps their signs.
    #[cfg_attr(optimised, inline(always))]
    pub fn heights(&self) -> [L; 4] {
        let ([p0, p1, p2, p3], level) = (self.control, self.level);
        [p0 - level, p1 - level, p2 - level, p3 - level]
    }

    /// Exact, on the grid.
    #[cfg_attr(optimised, inline(always))]
    pub fn power_form(&self) -> PowerForm<L> {
        let ([p0, p1, p2, p3], level) = (self.control, self.level);
        let ([q0, q1, q2, q3], q) = ([cut(p0), cut(p1), cut(p2), cut(p3)], cut(level));
        PowerForm {
            coarse: coefficients([q0, q1, q2, q3], q),
            fine: coefficients([p0 - q0, p1 - q1, p2 - q2, p3 - q3], level - q),
        }
    }
}

/// Adding 48 lands in `[32, 64)`, where floats are 2⁻⁴⁷ apart.
#[cfg_attr(optimised, inline(always))]
fn cut<R: Real>(x: R) -> R {
    (x + x.splat(48.0)) - x.splat(48.0)
}

/// The power form, in the arithmetic of `R`.
#[cfg_attr(optimised, inline(always))]
pub fn coefficients<R: Real>([p0, p1, p2, p3]: [R; 4], level: R) -> [R; 4] {
    let (first, second, third) = (p1 - p0, p2 - p1, p3 - p2);
    [(third - second) - (second - first), (second - first).times(3.0), first.times(3.0), p0 - level]
}

/// Each coefficient, as the sum of two parts.
#[derive(Clone, Copy)]
pub struct PowerForm<L> {
    coarse: [L; 4],
    fine: [L; 4],
}

/// What the roundings of [`PowerForm::of_heights`] may add to the error of a coefficient.
///
/// A rest errs by 2⁻¹⁰⁰, or 12 times that in a coefficient. Each operation on rests gives less than
/// 2⁻⁴⁴, and so errs by 2⁻⁹⁸ at most. Counted as often as they are used, `a` has 7 of those errors,
/// `b` 10 and `c` 4. Dividing out ends gives at worst `a + b + c` or `2a + b`, with 26.
pub const ROUNDING: f64 = power_of_two(-92);

impl<L: Choose> PowerForm<L> {
    /// From double-word heights below 2, which need not be on the grid.
    #[cfg_attr(optimised, inline(always))]
    pub fn of_heights(highs: [L; 4], lows: [L; 4]) -> Self {
        let (zero, mut coarse, mut fine) = (highs[0].splat(0.0), highs, lows);
        for i in 0..4 {
            coarse[i] = cut(highs[i]);
            fine[i] = (highs[i] - coarse[i]) + lows[i];
        }
        Self { coarse: coefficients(coarse, zero), fine: coefficients(fine, zero) }
    }

    /// Over `t` and `t − 1`, as often as 0 and 1 are roots, but twice at most for each.
    #[cfg_attr(optimised, inline(always))]
    pub fn divided(self, signs: &Signs<L>) -> Self {
        Self { coarse: divided(self.coarse, signs), fine: divided(self.fine, signs) }
    }

    /// The same as heads and tails. A coarse part is a multiple of the last place of a fine one.
    #[cfg_attr(optimised, inline(always))]
    pub fn poly(self) -> Poly<L> {
        let (mut heads, mut tails) = (self.coarse, self.fine);
        for (head, tail) in heads.iter_mut().zip(&mut tails) {
            Double { high: *head, low: *tail } = ordered_sum(*head, *tail);
        }
        Poly { heads, tails: Some(tails) }
    }
}

/// Division is linear, and the remainders of the two parts cancel.
#[cfg_attr(optimised, inline(always))]
fn divided<L: Choose>([mut a, mut b, mut c, mut d]: [L; 4], signs: &Signs<L>) -> [L; 4] {
    let zero = a.splat(0.0);
    for by_t in [signs.at_start[0], signs.at_start[1]] {
        [a, b, c, d] = either(by_t, [zero, a, b, c], [a, b, c, d]);
    }
    for by_t_less_1 in [signs.at_end[0], signs.at_end[1]] {
        [a, b, c, d] = either(by_t_less_1, [zero, a, a + b, a + b + c], [a, b, c, d]);
    }
    [a, b, c, d]
}

#[cfg_attr(optimised, inline(always))]
fn either<L: Choose>(mask: L::Mask, [p, q, r, s]: [L; 4], [w, x, y, z]: [L; 4]) -> [L; 4] {
    [L::select(mask, p, w), L::select(mask, q, x), L::select(mask, r, y), L::select(mask, s, z)]
}
