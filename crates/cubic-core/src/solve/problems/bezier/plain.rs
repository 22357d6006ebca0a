//! The short way for one curve: no control point is on the level, and it misses or crosses once.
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
use crate::solve::ladder::degenerate::found::{ABSENT, Found};
use crate::solve::steps::poly::{Poly, Range};

/// What the heights of a curve say at a glance.
pub enum Glance<S: Isa> {
    /// No root rounds into `[0, 1]`.
    Miss,
    /// One does. It lies strictly inside, and this is an estimate.
    Crossing(Two<S>),
    Unclear,
}

/// From `heights` that are within an eighth of the true ones, by the argument of
/// [`Signs::of`](super::signs::Signs::of). The last is clear if it is `8v` of the largest,
/// and in their range the first always is.
#[cfg_attr(optimised, inline(always))]
pub fn glance<S: Isa>(isa: S, format: Format, heights: Four<S>) -> Glance<S> {
    /// As bits, the patterns of four signs that change once.
    const ONE_CHANGE: u32 =
        1 << 0b0001 | 1 << 0b0011 | 1 << 0b0111 | 1 << 0b1000 | 1 << 0b1100 | 1 << 0b1110;

    let rough = heights.to_array::<4>();
    let is_clear = heights.abs().times(clearance(format) / 2.0).less(heights.splat(rough[3].abs()));
    if Four::<S>::any(!(is_clear & Range::SINGLE.holds_each(heights))) {
        return Glance::Unclear;
    }
    let signs = Four::<S>::bits(heights.is_negative());
    if ONE_CHANGE >> signs & 1 == 1 {
        let zero = Two::all(isa, 0.0);
        let rough = Poly::plain(rough).spread(zero).heads;
        Glance::Crossing(crossing::estimate(coefficients(rough, zero), rough[3]))
    } else if signs == 0 || signs == 0b1111 {
        Glance::Miss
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
