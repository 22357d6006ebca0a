//! The heights of a curve's control values above a level.

use super::fast::Rough;
use super::heights::Heights;
use crate::arith::{Anchored, Four, Isa, Lanes, Real, Two, Words, mapped, power_of_two, two_sum};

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
    let (highs, lows) = (mapped!(heights, |x| x.high), mapped!(heights, |x| x.low));
    let is_sound = level.is_zero() | level.splat(power_of_two(-900)).less(level.abs());
    Heights { highs, lows, is_sound }
}

/// Usable ones as anchored sums, each in its lane. They are scaled, which loses less than 2⁻¹⁰⁰⁰.
#[cfg_attr(optimised, inline(always))]
pub fn sums<S: Isa>(isa: S, &Heights { highs, lows, .. }: &Heights<Two<S>>) -> Words<Four<S>, 3> {
    let [high, low] = mapped!([highs, lows], |words| Four::new(isa, mapped!(words, |x| x.first())));
    let unit = high.abs().sum_of_lanes().inverse_binade();
    let mut sums = Anchored::new(high.splat(2.0));
    sums.add::<0>(high * unit);
    sums.add::<1>(low * unit);
    let (Words { words, error }, floor) = (sums.words(), unit.splat(power_of_two(-1000)));
    let [is_high, is_low] = mapped!([high, low], |x| !x.is_zero() & (x * unit).abs().less(floor));
    Words { words, error: error + Four::select(is_high | is_low, floor, floor.splat(0.0)) }
}
