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
pub mod question;
pub mod signs;

use self::line::{Meeting, Points};
use self::question::{Degree, Question};
use crate::arith::format::{Format, Stored};
use crate::arith::isa::{InstructionSet, Isa, apart, dispatch};
use crate::arith::lanes::spread;
use crate::arith::vector::Two;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::steps::poly::widen;

/// The parameters at which a curve equals a level. The row is the control values, the level, and the
/// ends of the span.
#[cfg_attr(optimised, inline(always))]
pub fn at_level<T: Stored>(
    set: InstructionSet,
    degree: Degree,
    row: [T; 7],
) -> Result<Roots<T>, Error> {
    // With the degree known to the compiler, a cubic takes 5 to 10% less time.
    match degree {
        Degree::Three => level_of_degree::<T, true>(set, degree, row),
        _ => level_of_degree::<T, false>(set, degree, row),
    }
}

#[cfg_attr(optimised, inline(always))]
fn level_of_degree<T: Stored, const IS_CUBIC: bool>(
    set: InstructionSet,
    degree: Degree,
    row: [T; 7],
) -> Result<Roots<T>, Error> {
    #[cfg_attr(optimised, inline(always))]
    fn after_fast<S: Isa>(
        isa: S,
        format: Format,
        degree: Degree,
        row: [f64; 7],
    ) -> Result<Roots<f64>, Error> {
        apart!(isa, |row| {
            let [row @ .., low, high] = row;
            let asked = &Question::new(format, degree, [low, high]);
            let verdict =
                careful::at_level(isa, asked, &level::heights(spread(Two::all(isa, 0.0), row)));
            Ok(verdict.or_else(|found| exact::at_level(asked, row, found))?.within(asked.span))
        })
    }
    dispatch!(set, |isa, row| {
        let [numbers @ .., low, high] = widen(row);
        let heights = level::heights(spread(Two::all(isa, 0.0), numbers));
        let asked =
            Question::new(T::FORMAT, if IS_CUBIC { Degree::Three } else { degree }, [low, high]);
        match fast::roots(&asked, heights.highs, &heights) {
            Some(roots) => Ok(asked.of_inner(roots).map_slots(T::narrow)),
            None => after_fast(isa, T::FORMAT, degree, widen(row))
                .map(|roots| roots.map_slots(T::narrow)),
        }
    })
}

/// The parameters in the `span` at which a curve is on a line.
#[cfg_attr(optimised, inline(always))]
pub fn on_line(
    set: InstructionSet,
    meeting: &Meeting,
    span: [f64; 2],
) -> Result<Roots<f64>, Error> {
    dispatch!(set, |isa, span| {
        let asked = Question::new(meeting.format, meeting.degree, span);
        if let Some(points) = Points::of(isa, meeting).scaled(isa, 1.0)
            && let Some(rough) = points.rough_heights(isa)
            && let Some(roots) = fast::roots(&asked, rough, &points.heights(isa))
        {
            return Ok(asked.of_inner(roots));
        }
        apart!(isa, |span| {
            let asked = &Question::new(meeting.format, meeting.degree, span);
            let verdict = careful::on_line(isa, asked, Points::of(isa, meeting));
            Ok(verdict.or_else(|found| exact::on_line(asked, meeting, found))?.within(span))
        })
    })
}
