//! The careful rung: any finite polynomial, still in floating point.
//!
//! It takes zero coefficients ([`lower`]), exact repeats ([`repeat`]) and roots that nearly coincide
//! ([`close`]). Drawn outlines are full of these, so each is written without a branch that depends
//! on a lane, for a single call and for a batch. All round to `f64` first, so `f32` adds no copy.
//!
//! A single call also takes wild scales ([`rescale`]), and may leave a root in doubt between two
//! neighbouring floats ([`candidates`]).

mod candidates;
pub mod close;
mod found;
pub mod lower;
pub mod repeat;
pub mod rescale;

pub(crate) use self::candidates::{Candidate, Candidates, Verdict};
pub(crate) use self::found::{Brackets, Found};

use self::close::Estimates;
use crate::arith::{Isa, Real, Two, apart, is_zero, spread};
use crate::solve::steps::{Poly, Range, invariants};

/// The real roots of any polynomial in range.
#[cfg_attr(optimised, inline(always))]
pub fn brackets<S: Isa>(isa: S, p: &Poly<f64>) -> Brackets<Two<S>> {
    if p.is_plain()
        && let Some(found) = degenerate(isa, p.heads)
    {
        return found.brackets();
    }
    different(isa, p)
}

/// Those of one with a zero coefficient at either end, or a repeated root.
#[cfg_attr(optimised, inline(always))]
pub fn degenerate<S: Isa>(isa: S, floats: [f64; 4]) -> Option<Found<Two<S>>> {
    apart!(isa, |floats| {
        let lanes = spread(Two::all(isa, 0.0), floats);
        let found = if is_zero(floats[0]) | is_zero(floats[3]) {
            lower::roots(lanes)
        } else if Range::DOUBLE.has_cubic(floats)
            && !invariants::quick(&Poly::plain(floats).scalar(isa)).is_sure()
        {
            repeat::roots(lanes)
        } else {
            return None;
        };
        Two::<S>::any(found.proved).then_some(found)
    })
}

/// Those of one whose roots all differ.
#[cfg_attr(optimised, inline(always))]
pub fn different<S: Isa>(isa: S, p: &Poly<f64>) -> Brackets<Two<S>> {
    // The compiler may start on the numbers in an `Option` before it tests for `None`. They are then
    // whatever lay on the stack, and may trap. So an exact polynomial has tails and errors of zero.
    let (heads, tails, errors) =
        (p.heads, &p.tails.unwrap_or_default(), &p.errors.unwrap_or_default());
    apart!(isa, |heads| {
        let p = Poly { heads, tails: Some(*tails), errors: Some(*errors) };
        Estimates::of(&p.spread(Two::all(isa, 0.0))).alone(isa, &p)
    })
}
