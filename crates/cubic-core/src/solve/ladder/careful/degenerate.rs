//! The first rung for what [`super::super::fast`] cannot count: zero coefficients, and roots that touch.
//!
//! Drawn outlines are full of these. Each kind is written once, without a branch that depends on a
//! lane, for a single call and for a batch. All round to `f64` first, so `f32` adds no copy.

use super::{close, lower, repeat};
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::Isa;
use crate::arith::vector::Two;
use crate::roots::Roots;
use crate::solve::steps::invariants;
use crate::solve::steps::poly::{Poly, Range};

/// The real roots of one finite polynomial.
#[cfg_attr(optimised, inline(always))]
pub fn real_roots<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<f64>> {
    let (poly, range) = (Poly::plain(floats), Range::of(format));
    let lanes = poly.spread(Two::all(isa, 0.0));
    if is_zero(floats[0]) | is_zero(floats[3]) {
        return lower::roots(range, lanes.heads).rounded(format).single();
    }
    if !range.has_cubic(floats) {
        return None;
    }
    let bounded = invariants::quick(&poly.scalar(isa));
    if !bounded.is_sure()
        && let Some(roots) = repeat::roots(range, lanes.heads).rounded(format).single()
    {
        return Some(roots);
    }
    if close::is_clear(&bounded) {
        return None;
    }
    close::alone(isa, range, &poly, None).rounded(format).single()
}
