//! Where a Bézier curve meets a level or a line, for the control values as they are given.
//!
//! The *height* of a control point is how far it lies above that [`level`] or [`line`](mod@line).
//! From there on the two are one problem. The [`signs`] of the heights give the roots at the ends. With
//! one discriminant they nearly always say how many lie between: that is the [`fast`] rung. Otherwise all
//! the real roots of the [`power`] form are found, as those of any cubic are.

#[cfg(feature = "batch")]
pub mod batch;
pub mod careful;
pub mod certify;
pub mod estimate;
mod exact;
pub mod fast;
pub mod heights;
pub mod level;
pub mod line;
pub mod power;
pub mod question;
pub mod signs;

use self::line::{Meeting, Points};
use self::question::Question;
use crate::arith::{Four, InstructionSet, Isa, apart, dispatch, inlined, mapped, two_sum};
use crate::roots::{Answer, within};
use crate::solve::ladder::careful::Verdict;

way_in!(
    /// The parameters at which a curve equals a level.
    pub fn at_level(row: [f64; 5], set: InstructionSet, asked: &Question) -> Answer<f64> {
        dispatch!(set, |isa, row| {
            let [control @ .., level] = row;
            let (control, level) = (Four::new(isa, control), Four::all(isa, level));
            let precise = inlined!(|| two_sum(control, -level));
            if let Some(roots) =
                fast::roots::<_, false>(asked, level::rough(control, level), precise)
            {
                return Ok(asked.of_inner(roots));
            }
            apart!(isa, |row| {
                let verdict = careful::at_level(isa, asked, row);
                within(&verdict.or_else(|found| exact::at_level(asked, row, found)), asked.span)
            })
        })
    }
);

/// Those at which it is on a line.
pub fn on_line(asked: &Question, meeting: &Meeting) -> Answer<f64> {
    dispatch!(InstructionSet::best(), |isa| {
        let points = Points::of(isa, meeting);
        if let Some(rough) = points.rough()
            && let Some(roots) = fast::roots::<_, true>(asked, rough, inlined!(|| points.precise()))
        {
            return Ok(asked.of_inner(roots));
        }
        apart!(isa, line_after_fast(isa, asked, meeting))
    })
}

#[cfg_attr(optimised, inline(always))]
fn line_after_fast<S: Isa>(isa: S, asked: &Question, meeting: &Meeting) -> Answer<f64> {
    let given @ [p0, p1, p2, p3, from, to] = meeting.points();
    line::check(&given)?;
    // A line along an axis is a level, whose heights are exact however far its points are.
    if let Some(k) = (0..2).find(|&k| from[k] == to[k]) {
        return at_level([p0[k], p1[k], p2[k], p3[k], to[k]], InstructionSet::best(), asked);
    }
    let points = Points::of(isa, meeting);
    // Each of two remedies makes a problem that needs it no more, so this starts again twice at most.
    let again = |[p0, p1, p2, p3, from, to]: &[[f64; 2]; 6]| {
        on_line(asked, &Meeting { curve: [p0, p1, p2, p3], line: [from, to] })
    };
    let verdict = match points.in_range() {
        Err(Some(unit)) => return again(&mapped!(given, |[x, y]| [x * unit, y * unit])),
        Ok(()) if line::starts_far(&given) => return again(&[p0, p1, p2, p3, to, from]),
        Ok(()) => careful::of_sums(isa, asked, &points.sums()),
        Err(None) => Verdict::Declined,
    };
    within(&verdict.or_else(|found| exact::on_line(asked, &given, found)), asked.span)
}
