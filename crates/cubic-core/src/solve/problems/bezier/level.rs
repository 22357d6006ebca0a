//! The heights of a curve's control values above a level.

use super::power::Heights;
use crate::arith::double::two_sum;
use crate::arith::lanes::{Lanes, mapped};
use crate::arith::power_of_two;

/// They are exact. Beside a tiny level they might be flushed to zero, so that is not sound.
#[cfg_attr(optimised, inline(always))]
pub fn heights<L: Lanes>([control @ .., level]: [L; 5]) -> Heights<L> {
    let heights = mapped!(control, |value| two_sum(value, -level));
    Heights {
        highs: mapped!(heights, |height| height.high),
        lows: mapped!(heights, |height| height.low),
        errors: None,
        is_sound: level.is_zero() | level.splat(power_of_two(-900)).less(level.abs()),
    }
}
