//! The careful rung: any finite polynomial, still in floating point.
//!
//! It takes zero coefficients ([`lower`]), exact repeats ([`repeat`]) and roots that nearly coincide
//! ([`close`]). Drawn outlines are full of these, so each is written without a branch that depends
//! on a lane, for a single call and for a batch. All round to `f64` first, so `f32` adds no copy.
//!
//! A single call also takes wild scales ([`rescale`]), and may leave a root in doubt between two
//! neighbouring floats ([`candidates`]).

pub mod candidates;
pub mod close;
pub mod found;
pub mod lower;
pub mod repeat;
pub mod rescale;

use self::candidates::{Candidates, Verdict};
use self::close::Estimates;
use self::found::Brackets;
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Real, spread};
use crate::arith::vector::Two;
use crate::roots::Roots;
use crate::solve::steps::invariants;
use crate::solve::steps::poly::{Poly, Range};

/// The real roots of a finite nonzero polynomial.
#[cfg_attr(optimised, inline(always))]
pub fn real_roots<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Verdict {
    if (is_zero(floats[0]) | is_zero(floats[3]))
        && let Some(roots) = lower_degree(isa, format, floats)
    {
        return Verdict::Proved(roots.by_parts());
    }
    let mut candidates = Candidates::new(format);
    if Range::DOUBLE.has_cubic(floats) {
        return candidates.with(isa, &Poly::plain(floats), 0);
    }
    match rescale::reduce(floats, &mut candidates) {
        Some((piece, scale)) => candidates.with(isa, &piece, scale),
        None => Verdict::Declined,
    }
}

#[cfg_attr(optimised, inline(always))]
fn lower_degree<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<f64>> {
    apart!(isa, |floats| {
        lower::roots(spread(Two::all(isa, 0.0), floats)).brackets().rounded(format).single()
    })
}

/// The real roots of one polynomial in range. All its callers share one copy.
#[cfg_attr(optimised, inline(always))]
pub fn brackets<S: Isa>(isa: S, p: &Poly<f64>) -> Brackets<Two<S>> {
    // The compiler may start on the numbers in an `Option` before it tests for `None`. They are then
    // whatever lay on the stack, and may trap. So an exact polynomial has tails and errors of zero.
    let (heads, tails, errors) =
        (p.heads, &p.tails.unwrap_or_default(), &p.errors.unwrap_or_default());
    apart!(isa, |heads| {
        let p = Poly { heads, tails: Some(*tails), errors: Some(*errors) };
        let lanes = p.spread(Two::all(isa, 0.0));
        if Two::<S>::any(lanes.is_plain()) {
            if is_zero(heads[0]) {
                if let Some(roots) = lower_degree(isa, Format::Double, heads) {
                    return Brackets::of(isa, roots);
                }
            } else if Range::DOUBLE.has_cubic(heads)
                && !invariants::quick(&p.scalar(isa)).is_sure()
                && let found = repeat::roots(lanes.heads)
                && Two::<S>::any(found.proved)
            {
                return found.brackets();
            }
        }
        Estimates::of(&lanes).alone(isa, &p)
    })
}
