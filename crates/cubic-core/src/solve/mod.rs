//! The solver: a ladder of three rungs, each of which proves its answer or declines.
//!
//! ```text
//! fast      invariants → estimate → certify        everyday cubics; in lanes for a batch
//! careful   rescale, then the same more precisely  lower degrees, wild scales, close roots
//! exact     integers of bounded size               all the rest
//! ```
//!
//! Roots of either [`Format`] travel as `f64`. Only the rungs that must be quick are compiled for
//! each format and instruction set.

pub mod batch;
pub mod bezier;
#[cfg(test)]
mod bounds;
mod candidates;
mod careful;
mod certify;
pub mod complex;
mod estimate;
pub mod exact;
mod fast;
pub mod interval;
mod invariants;
pub mod pair;
mod poly;
mod repeated;
mod rescale;
pub mod shape;
pub mod tolerance;

use self::candidates::Candidates;
use self::fast::Counted;
use self::poly::Poly;
use crate::arith::format::{Format, Stored, is_finite, is_zero};
use crate::arith::isa::{Isa, enter};
use crate::error::Error;
use crate::roots::Roots;

/// The real roots, ascending. Like every entry point, it has the shape that [`Isa::enter`] calls.
#[inline(always)]
pub fn real_roots<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
    (): (),
) -> Result<Roots<T>, Error> {
    let poly = Poly::plain(widen(coefficients));
    if let Some(counted) = Counted::new(isa, T::FORMAT, poly)
        && let Some(roots) = counted.real_roots(T::FORMAT)
    {
        return Ok(roots.map_slots(T::narrow));
    }
    after_fast(isa, T::FORMAT, poly.heads).map(|roots| roots.map_slots(T::narrow))
}

/// The ladder from its second rung.
#[inline(always)]
fn after_fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Result<Roots<f64>, Error> {
    #[inline(always)]
    fn climb<S: Isa>(isa: S, floats: [f64; 4], format: Format) -> Result<Roots<f64>, Error> {
        check(floats)?;
        let mut candidates = Candidates::new(format);
        let found =
            careful::real_roots(isa, &Poly::plain(floats), &mut candidates).map(|()| &candidates);
        Ok(match found.and_then(Candidates::certain) {
            Some(roots) => roots,
            None => exact::with_floats(floats, |p| exact::real::finish(format, p, found)),
        })
    }
    enter!(isa, climb, floats, format)
}

/// Whether the polynomial has a finite list of roots.
#[inline]
pub fn check<const N: usize>(coefficients: [f64; N]) -> Result<(), Error> {
    if !coefficients.into_iter().all(is_finite) {
        Err(Error::NotFinite)
    } else if coefficients.into_iter().all(is_zero) {
        Err(Error::EveryNumber)
    } else {
        Ok(())
    }
}

/// The degree of a nonzero polynomial.
#[inline]
pub fn degree(coefficients: [f64; 4]) -> usize {
    3 - coefficients[..3].iter().take_while(|&&k| is_zero(k)).count()
}

#[inline(always)]
pub fn widen<T: Stored>([a, b, c, d]: [T; 4]) -> [f64; 4] {
    [a.widen(), b.widen(), c.widen(), d.widen()]
}
