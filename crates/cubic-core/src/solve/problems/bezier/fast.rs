//! The fast rung: a curve that stays on one side, or plainly crosses once.

use super::crossing;
use super::power::{Heights, coefficients, size};
use super::signs::Signs;
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::arith::vector::Two;
use crate::roots::Roots;

/// The roots that round into `[0, 1]`.
///
/// A single call is one long chain of dependent operations. So the signs and the estimate start at
/// once, from `rough` heights, and the power form is made while they run.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(
    format: Format,
    rough: [Two<S>; 4],
    heights: &Heights<Two<S>>,
) -> Option<Roots<f64>> {
    let signs = Signs::of(format, rough);
    if Two::<S>::any(heights.is_sound & signs.none) {
        return signs.ends().single();
    }
    if !Two::<S>::any(heights.is_sound & signs.one & !signs.has_ends()) {
        return None;
    }
    let unit = size(rough).inverse_binade();
    let estimate = crossing::estimate(mapped!(coefficients(rough), |k| k * unit), rough[3] * unit);
    let (t, is_root) =
        crossing::rounded(format, &heights.power_form(unit.never()).poly(), estimate);
    Two::<S>::any(is_root).then_some(Roots::one(t.first()))
}
