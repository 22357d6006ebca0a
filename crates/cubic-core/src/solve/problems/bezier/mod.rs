//! Where a Bézier curve meets a level or a line, for the control values as they are given.
//!
//! The *height* of a control point is how far it lies above that [`level`] or [`line`](mod@line).
//! From there on the two are one problem. The [`signs`] of the heights give the roots at the ends,
//! and nearly always say that one more lies between, or none: that is the [`fast`] rung. A curve
//! that may turn back has all the real roots of its [`power`] form found, as any cubic has.

pub mod batch;
pub mod careful;
pub mod crossing;
mod exact;
pub mod fast;
pub mod level;
pub mod line;
pub mod power;
pub mod signs;

use self::line::{Meeting, Points};
use crate::arith::format::{Format, Stored};
use crate::arith::isa::{InstructionSet, Isa, apart, dispatch};
use crate::arith::lanes::spread;
use crate::arith::vector::Two;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::candidates::{Candidates, Verdict};
use crate::solve::steps::poly::widen;

/// The parameters in `[0, 1]` at which a curve equals a level. The row is the control values, and
/// then the level.
#[cfg_attr(optimised, inline(always))]
pub fn at_level<T: Stored>(set: InstructionSet, row: [T; 5]) -> Result<Roots<T>, Error> {
    #[cfg_attr(optimised, inline(always))]
    fn after_fast<S: Isa>(isa: S, format: Format, row: [f64; 5]) -> Result<Roots<f64>, Error> {
        apart!(isa, |row| {
            let heights = level::heights(spread(Two::all(isa, 0.0), row));
            finish(careful::roots(isa, format, &heights), |found| {
                exact::at_level(format, row, found)
            })
        })
    }
    dispatch!(set, |isa, row| {
        let heights = level::heights(spread(Two::all(isa, 0.0), widen(row)));
        match fast::roots(T::FORMAT, heights.highs, &heights) {
            Some(roots) => Ok(roots.map_slots(T::narrow)),
            None => after_fast(isa, T::FORMAT, widen(row)).map(|roots| roots.map_slots(T::narrow)),
        }
    })
}

/// The parameters in `[0, 1]` at which a curve is on a line.
#[cfg_attr(optimised, inline(always))]
pub fn on_line(
    set: InstructionSet,
    format: Format,
    meeting: &Meeting,
) -> Result<Roots<f64>, Error> {
    dispatch!(set, |isa| {
        if let Some(points) = Points::of(isa, meeting)
            && let Some(rough) = points.rough_heights(isa)
            && let Some(roots) = fast::roots(format, rough, &points.heights(isa))
        {
            return Ok(roots);
        }
        apart!(isa, {
            let verdict = match Points::of(isa, meeting) {
                Some(points) => careful::roots(isa, format, &points.heights(isa)),
                None => Verdict::Declined,
            };
            finish(verdict, |found| exact::on_line(format, meeting, found))
        })
    })
}

/// Those of all the real roots that round into `[0, 1]`.
#[cfg_attr(optimised, inline(always))]
fn finish(
    verdict: Verdict,
    exact: impl FnOnce(Option<&Candidates>) -> Result<Roots<f64>, Error>,
) -> Result<Roots<f64>, Error> {
    Ok(verdict.or_else(exact)?.within([0.0, 1.0]))
}
