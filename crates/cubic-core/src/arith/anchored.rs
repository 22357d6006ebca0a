//! Sums that keep two good words however much they cancel, without a branch.
//!
//! Each of `N` totals starts from an *anchor*, sixteen times all that will be added to it. A total
//! then outweighs every part, so what it loses of one takes two subtractions, and goes on to the
//! next total. What the last loses is only counted, as the error. As a rule that is zero: `N` words
//! reach down to `2^−(44N + 5)` of the terms.
//!
//! A total loses at most `1.07u` of its anchor at each step. The next anchor is `512u` of that one.
//! So it is large enough for 28 such losses, and for the low parts of the terms.

use super::double_word::{DoubleWord, two_product, two_sum};
use super::lanes::{Lanes, each, mapped};
use super::power_of_two;

/// A sum of up to 28 parts, on its way.
pub struct Anchored<L, const N: usize> {
    anchors: [L; N],
    totals: [L; N],
    error: L,
}

impl<L: Lanes, const N: usize> Anchored<L, N> {
    /// For terms whose magnitudes add up to `size`, but for a few roundings.
    #[cfg_attr(optimised, inline(always))]
    pub fn new(size: L) -> Self {
        let anchors = each!(|i| size.times(power_of_two(4 - 44 * i as i32)));
        Self { anchors, totals: anchors, error: size.splat(0.0) }
    }

    /// Adds a `part` that is within `(2u)^ORDER` of its term. Three totals take all but a tiny one.
    #[cfg_attr(optimised, inline(always))]
    pub fn add<const ORDER: usize>(&mut self, mut part: L) {
        for total in self.totals.iter_mut().skip(ORDER).take(3) {
            let before = *total;
            *total = before + part;
            part = part - (*total - before);
        }
        self.error = self.error + part.abs();
    }

    /// Adds a term `x·y`, as two parts. The product must not underflow, or the caller allows for it.
    #[cfg_attr(optimised, inline(always))]
    pub fn add_product(&mut self, x: L, y: L) {
        let DoubleWord { high, low } = two_product(x, y);
        self.add::<0>(high);
        self.add::<1>(low);
    }

    /// Likewise `x·y·z`, as four parts.
    #[cfg_attr(optimised, inline(always))]
    pub fn add_triple(&mut self, x: L, y: L, z: L) {
        let xy = two_product(x, y);
        let lower = two_product(xy.low, z);
        self.add_product(xy.high, z);
        self.add::<1>(lower.high);
        self.add::<2>(lower.low);
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn words(&self) -> Words<L, N> {
        Words { words: each!(|i| self.totals[i] - self.anchors[i]), error: self.error }
    }
}

/// A number within `error` of the sum of its `words`. That bound is itself a rounded sum.
///
/// A word is at most a sixteenth of its anchor, and a multiple of the last place of 15/16 of that.
/// So sums that share their `size` can be combined word by word, exactly, with weights of 12 in all.
#[derive(Clone, Copy)]
pub struct Words<L, const N: usize> {
    pub words: [L; N],
    pub error: L,
}

impl<L: Lanes, const N: usize> Words<L, N> {
    /// The number in two words, and its error. Each step is exact, and what it drops joins that.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded(&self) -> (DoubleWord<L>, L) {
        let (mut sum, mut error) = (two_sum(self.words[0], self.words[1]), self.error);
        for &word in &self.words[2..] {
            let high = two_sum(sum.high, word);
            let low = two_sum(sum.low, high.low);
            (sum, error) = (DoubleWord { high: high.high, low: low.high }, error + low.low.abs());
        }
        (two_sum(sum.high, sum.low), error)
    }

    /// The whole of a sum whose terms were shared out between three lanes.
    #[cfg_attr(optimised, inline(always))]
    pub fn sum_of_thirds<M: super::thrice::Thrice<Three = L>>(&self) -> Words<M, N> {
        let words = mapped!(self.words, |word| M::total(word));
        Words { words, error: M::total(self.error) }
    }
}
