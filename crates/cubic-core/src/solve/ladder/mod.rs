//! The real roots of a polynomial, on a ladder of three rungs. Each proves its answer or declines.
//!
//! ```text
//! fast      invariants → estimate → certify    everyday cubics
//! careful   the same, more generally           zeros, roots that touch, wild scales
//! exact     integers of bounded size           all the rest
//! ```
//!
//! Every problem has rungs of these names, and builds them from the ones here. Roots of either
//! [`Format`] travel as `f64`: only a fast rung is compiled for each format.

pub mod careful;
pub mod exact;
pub mod fast;

use crate::arith::format::Format;
use crate::arith::isa::{Isa, apart};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::steps::poly::check;

/// The real roots, ascending, of what [`fast`] declines.
#[cfg_attr(optimised, inline(always))]
pub fn after_fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Result<Roots<f64>, Error> {
    apart!(isa, |floats| {
        check(floats)?;
        careful::real_roots(isa, format, floats)
            .or_else(|found| Ok(exact::real::of_floats(format, floats, found)))
    })
}
