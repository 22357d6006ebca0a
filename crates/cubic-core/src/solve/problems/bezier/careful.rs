//! The careful rung: every real root of the power form, once those at the ends are divided out.

use super::power::{Heights, is_in_range, size};
use super::question::Question;
use super::signs::Signs;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::arith::vector::Two;
use crate::solve::ladder::careful::candidates::{Candidates, Verdict};
use crate::solve::steps::bracket::{ABSENT, Bracket};
use crate::solve::steps::poly::Poly;

/// The lanes in which the power form may be made. A scaled error does not overflow there.
#[cfg_attr(optimised, inline(always))]
pub fn is_usable<L: Lanes>(heights: &Heights<L>) -> L::Mask {
    let total = size(heights.highs);
    let is_usable = heights.is_sound & is_in_range(total);
    match heights.errors {
        Some(errors) => is_usable & size(errors).less(total),
        None => is_usable,
    }
}

/// All the real roots of one curve, wherever they lie.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, asked: &Question, heights: &Heights<Two<S>>) -> Verdict {
    if !Two::<S>::any(is_usable(heights)) {
        return Verdict::Declined;
    }
    let (signs, mut found) = (Signs::of(asked, heights.highs), Candidates::new(asked.format));
    let mut form = heights.power_form(asked.degree, heights.are_on_grid());
    if Two::<S>::any(signs.has_ends()) {
        for end in signs.ends().roots {
            if end.first() < ABSENT && found.add(Bracket::at(end.first()), 0).is_none() {
                return Verdict::Declined;
            }
        }
        // A triple root at an end is divided out only twice, but then no other is left to find.
        if found.roots.len() == asked.degree as usize {
            return found.verdict();
        }
        form = form.divided(&signs);
    }
    let Poly { heads, tails, errors } = form.poly();
    let first = |lanes: [Two<S>; 4]| mapped!(lanes, |k| k.first());
    found.with(
        isa,
        &Poly { heads: first(heads), tails: tails.map(first), errors: errors.map(first) },
        0,
    )
}
