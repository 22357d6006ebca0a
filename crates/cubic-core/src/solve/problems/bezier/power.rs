//! The power form of a curve, from its heights, to twice the precision of a float.
//!
//! The heights are scaled to be below 2. Each is cut into a multiple of 2⁻⁴⁷ and a rest of at most
//! `2⁻⁴⁸ + 2⁻⁵³`. Every sum here weighs its terms by 12 at most, so the sums of the first parts are
//! exact. So are those of the rests, if both words of each height are multiples of 2⁻⁹⁷. Such
//! heights are *on the grid*.
//!
//! `.ci/prove` checks the power form and its rounding by machine, from a trace of this code.

use super::heights::{Heights, size};
use super::question::Degree;
use super::signs::Signs;
use crate::arith::{Lanes, Real, each, mapped, ordered_sum, power_of_two};

/// What rounding may add to the error of a coefficient, off the grid.
///
/// A rest errs by 2⁻¹⁰⁰, or 12 times that in a coefficient. Each operation on rests gives less than
/// 2⁻⁴⁴, and so errs by 2⁻⁹⁸ at most. Counted as often as they are used, `a` has 7 of those errors,
/// `b` 10 and `c` 4. Dividing out ends gives at worst `a + b + c` or `2a + b`, with 26. A lower
/// degree has fewer.
pub const ROUNDING: f64 = power_of_two(-92);

/// Adding this to a number below 16 lands in `[32, 64)`, where floats are 2⁻⁴⁷ apart.
pub const ANCHOR: f64 = 48.0;

impl<L: Lanes> Heights<L> {
    /// For heights of a [moderate](crate::solve::steps::is_moderate) size. It is exact where `is_on_grid` holds.
    #[cfg_attr(optimised, inline(always))]
    pub fn power_form(&self, degree: Degree, is_on_grid: L::Mask) -> PowerForm<L> {
        let unit = size(self.highs).inverse_binade();
        let (highs, lows) = (mapped!(self.highs, |x| x * unit), mapped!(self.lows, |x| x * unit));
        let parts = mapped!([0, 1, 2, 3], |i| cut(highs[i], lows[i]));
        let parts = mapped!([0, 1], |i| mapped!(parts, |part| part[i]));
        PowerForm::of(degree, parts, [highs[0], lows[0]], is_on_grid)
    }
}

/// The two parts of a height that is scaled.
#[cfg_attr(optimised, inline(always))]
pub fn cut<R: Real>(high: R, low: R) -> [R; 2] {
    let coarse = (high + high.splat(ANCHOR)) - high.splat(ANCHOR);
    [coarse, (high - coarse) + low]
}

/// The errors of the coefficients: none for those above the degree, and its own for the last.
#[cfg_attr(optimised, inline(always))]
pub fn errors<R: Real>(degree: Degree, error: R, of_first: R) -> [R; 4] {
    let zero = error.splat(0.0);
    match degree {
        Degree::One => [zero, zero, error, of_first],
        Degree::Two => [zero, error, error, of_first],
        Degree::Three => [error, error, error, of_first],
    }
}

/// The power form, in the arithmetic of `R`.
#[cfg_attr(optimised, inline(always))]
pub fn coefficients<R: Real>(degree: Degree, [h0, h1, h2, h3]: [R; 4]) -> [R; 4] {
    let (first, second, third, zero) = (h1 - h0, h2 - h1, h3 - h2, h0.splat(0.0));
    match degree {
        Degree::One => [zero, zero, second, h0],
        Degree::Two => [zero, third - first, first + first, h0],
        Degree::Three => {
            [(third - second) - (second - first), (second - first).times(3.0), first.times(3.0), h0]
        }
    }
}

/// Each coefficient, as the sum of two parts.
#[derive(Clone, Copy)]
pub struct PowerForm<L> {
    pub coarse: [L; 4],
    pub fine: [L; 4],
    pub errors: [L; 4],
}

impl<L: Lanes> PowerForm<L> {
    /// From the [parts](cut) of the heights. The last coefficient is the `first` height itself, so that
    /// a root near 0 keeps its digits. What underflows of it is below 2⁻¹⁰²².
    #[cfg_attr(optimised, inline(always))]
    pub fn of(degree: Degree, parts: [[L; 4]; 2], first: [L; 2], is_on_grid: L::Mask) -> Self {
        let [mut coarse, mut fine] = mapped!(parts, |heights| coefficients(degree, heights));
        [coarse[3], fine[3]] = first;
        let zero = first[0].splat(0.0);
        let error = L::select(is_on_grid, zero, zero.splat(ROUNDING));
        Self { coarse, fine, errors: errors(degree, error, zero) }
    }

    /// Over `t` and `t − 1`, as often as 0 and 1 are roots, but twice at most for each.
    #[cfg_attr(optimised, inline(always))]
    pub fn divided(self, signs: &Signs<L>) -> Self {
        let [coarse, fine, errors] =
            mapped!([self.coarse, self.fine, self.errors], |k| divided(k, signs));
        Self { coarse, fine, errors }
    }

    /// The same as heads and tails. A coarse part is a multiple of the last place of a fine one.
    #[cfg_attr(optimised, inline(always))]
    pub fn words(self) -> [[L; 4]; 2] {
        let sums: [_; 4] = each!(|i| ordered_sum(self.coarse[i], self.fine[i]));
        [mapped!(sums, |sum| sum.high), mapped!(sums, |sum| sum.low)]
    }
}

/// Division is linear, and the remainders of the two parts cancel.
#[cfg_attr(optimised, inline(always))]
pub fn divided<L: Lanes>(mut k: [L; 4], signs: &Signs<L>) -> [L; 4] {
    let zero = k[0].splat(0.0);
    for by_t in [signs.at_start[0], signs.at_start[1]] {
        k = each!(|i| L::select(by_t, [zero, k[0], k[1], k[2]][i], k[i]));
    }
    for by_t_less_1 in [signs.at_end[0], signs.at_end[1]] {
        let quotient = [zero, k[0], k[0] + k[1], k[0] + k[1] + k[2]];
        k = each!(|i| L::select(by_t_less_1, quotient[i], k[i]));
    }
    k
}
