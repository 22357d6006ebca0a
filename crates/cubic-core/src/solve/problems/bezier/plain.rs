//! The short way for one curve: it stays on one side of the level, or plainly crosses it once.
//!
//! A single call is one long chain of dependent operations. So the estimate starts at once, from
//! rounded heights, and the precise power form is made while it runs.

use super::crossing;
use super::power::coefficients;
use super::signs::clearance;
use crate::arith::choose::Choose;
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::{Four, Two};
use crate::roots::Roots;
use crate::solve::ladder::careful::found::{ABSENT, Found};
use crate::solve::steps::poly::{Poly, Range};

/// What the heights of a curve say at a glance.
pub enum Glance<S: Isa> {
    /// No root rounds into `[0, 1]` but these, at its ends.
    OneSide(Roots<f64>),
    /// Just one does. It lies strictly inside, and this is an estimate.
    Crossing(Two<S>),
    Unclear,
}

/// From `heights` that are within an eighth of the true ones, and zero where `is_zero` holds, by the
/// argument of [`Signs::of`](super::signs::Signs::of). The last that is not zero is clear if it is
/// `8v` of the largest, and in their range the first always is.
#[cfg_attr(optimised, inline(always))]
pub fn glance<S: Isa>(
    isa: S,
    format: Format,
    heights: Four<S>,
    is_zero: <Four<S> as Lanes>::Mask,
) -> Glance<S> {
    /// As bits, the patterns of four signs that change once.
    const ONE_CHANGE: u32 =
        1 << 0b0001 | 1 << 0b0011 | 1 << 0b0111 | 1 << 0b1000 | 1 << 0b1100 | 1 << 0b1110;

    let (rough, zeros) = (heights.to_array::<4>(), Four::<S>::bits(is_zero) as u8);
    let (at_start, at_end) = (zeros.trailing_ones() as usize, (zeros << 4).leading_ones() as usize);
    let last = heights.splat(rough[3 - at_end % 4].abs());
    let is_clear = heights.abs().times(clearance(format) / 2.0).less(last);
    if Four::<S>::any(!(is_clear & (is_zero | Range::SINGLE.holds_each(heights)))) {
        return Glance::Unclear;
    }
    let below = Four::<S>::bits(heights.is_negative()) as u8;
    if zeros == 0 && ONE_CHANGE >> below & 1 == 1 {
        let zero = Two::all(isa, 0.0);
        let rough = Poly::plain(rough).spread(zero).heads;
        Glance::Crossing(crossing::estimate(coefficients(rough, zero), rough[3]))
    } else if (below == 0) | (below | zeros == 0b1111) {
        let slot = |i: usize| f64::from(u8::from(i >= at_start));
        Glance::OneSide(Roots::first_of([slot(0), slot(1), slot(2)], at_start + at_end))
    } else {
        Glance::Unclear
    }
}

/// The one root of `p` between 0 and 1, from its `estimate`.
#[cfg_attr(optimised, inline(always))]
pub fn finish<S: Isa>(
    format: Format,
    p: &Poly<Two<S>>,
    error: Option<f64>,
    estimate: Two<S>,
) -> Option<Roots<f64>> {
    let (t, proved) = crossing::rounded(p, error.map(|error| estimate.splat(error)), estimate);
    let found = Found { roots: [t, t.splat(ABSENT), t.splat(ABSENT)], proved }.rounded(format);
    Two::<S>::any(found.proved).then_some(Roots::one(found.roots[0].first()))
}
