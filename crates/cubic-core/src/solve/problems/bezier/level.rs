//! The heights of a curve's control values above a level.

use super::fast::Rough;
use super::heights::{Heights, size};
use crate::arith::anchored::{Anchored, Words};
use crate::arith::double_word::two_sum;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::arith::power_of_two;
use crate::arith::vector::{Four, Two};

/// One in each lane. The signs come from comparing, so a height that is flushed to zero keeps its own.
#[cfg_attr(optimised, inline(always))]
pub fn rough<S: Isa>(control: Four<S>, level: Four<S>) -> Rough<S> {
    let heights = control - level;
    let [above, below] =
        mapped!([level.less(control), control.less(level)], |mask| Four::<S>::bits(mask));
    Rough { heights, size: heights.abs().sum_of_lanes().first(), above, below }
}

/// They are exact. Beside a tiny level they might be flushed to zero, so that is not sound.
#[cfg_attr(optimised, inline(always))]
pub fn heights<L: Lanes>([control @ .., level]: [L; 5]) -> Heights<L> {
    let heights = mapped!(control, |value| two_sum(value, -level));
    Heights {
        highs: mapped!(heights, |height| height.high),
        lows: mapped!(heights, |height| height.low),
        is_sound: level.is_zero() | level.splat(power_of_two(-900)).less(level.abs()),
    }
}

/// The same as anchored sums, each in its lane. They are scaled, which loses less than 2⁻¹⁰⁰⁰.
#[cfg_attr(optimised, inline(always))]
pub fn sums<S: Isa>(isa: S, heights: &Heights<Two<S>>) -> Words<Four<S>, 3> {
    let unit = size(heights.highs).inverse_binade();
    let words = mapped!([heights.highs, heights.lows], |words| mapped!(words, |x| x.first()));
    let [highs, lows] = mapped!(words, |words| Four::new(isa, words));
    let (mut sums, unit) = (Anchored::new(highs.splat(2.0)), highs.splat(unit.first()));
    sums.add::<0>(highs * unit);
    sums.add::<1>(lows * unit);
    let Words { words, error } = sums.words();
    let floor = unit.splat(power_of_two(-1000));
    let [is_high, is_low] = mapped!([highs, lows], |x| !x.is_zero() & (x * unit).abs().less(floor));
    Words { words, error: error + Four::select(is_high | is_low, floor, floor.splat(0.0)) }
}
