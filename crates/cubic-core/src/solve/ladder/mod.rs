//! A ladder of three rungs, each of which proves its answer or declines.
//!
//! ```text
//! fast        invariants → estimate → certify        everyday cubics
//! degenerate  the rest of the first rung             zero coefficients, roots that touch
//! careful     rescale, then the same more precisely  wild scales, roots beside a boundary
//! exact       integers of bounded size               all the rest
//! ```
//!
//! Roots of either [`Format`] travel as `f64`. Only the rungs that must be quick are compiled for
//! each format and instruction set.

pub mod careful;
pub mod exact;
pub mod fast;

use self::careful::candidates::Candidates;
use self::fast::Counted;
use crate::arith::double::rounds_to_nearest;
use crate::arith::format::{Format, Stored};
use crate::arith::isa::{Isa, enter};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::steps::poly::{Poly, check, widen};

/// The real roots, ascending. Like every entry point, it has the shape that [`Isa::enter`] calls.
#[cfg_attr(optimised, inline(always))]
pub fn real_roots<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
    (): (),
) -> Result<Roots<T>, Error> {
    let poly = Poly::plain(widen(coefficients));
    if !S::FUSED && !rounds_to_nearest() {
        return exactly(T::FORMAT, poly.heads).map(|roots| roots.map_slots(T::narrow));
    }
    if let Some(counted) = Counted::new(isa, T::FORMAT, poly)
        && let Some(roots) = counted.real_roots(T::FORMAT)
    {
        return Ok(roots.map_slots(T::narrow));
    }
    after_fast(isa, T::FORMAT, poly.heads).map(|roots| roots.map_slots(T::narrow))
}

/// The last rung alone, which no rounding mode can touch.
#[cold]
fn exactly(format: Format, floats: [f64; 4]) -> Result<Roots<f64>, Error> {
    check(floats)?;
    Ok(exact::with_floats(floats, |p| exact::real::real_roots(format, p)))
}

/// The ladder for what [`fast`] declines.
#[cfg_attr(optimised, inline(always))]
pub fn after_fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Result<Roots<f64>, Error> {
    #[cfg_attr(optimised, inline(always))]
    fn first<S: Isa>(isa: S, floats: [f64; 4], format: Format) -> Result<Roots<f64>, Error> {
        check(floats)?;
        match careful::degenerate::real_roots(isa, format, floats) {
            Some(roots) => Ok(roots),
            None => Ok(enter!(isa, upper_rungs, floats, format)),
        }
    }
    enter!(isa, first, floats, format)
}

#[cfg_attr(optimised, inline(always))]
fn upper_rungs<S: Isa>(isa: S, floats: [f64; 4], format: Format) -> Roots<f64> {
    let mut candidates = Candidates::new(format);
    let found =
        careful::real_roots(isa, &Poly::plain(floats), &mut candidates).map(|()| &candidates);
    match found.and_then(Candidates::certain) {
        Some(roots) => roots,
        None => exact::with_floats(floats, |p| exact::real::finish(format, p, found)),
    }
}
