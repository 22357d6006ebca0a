//! A curve in the plane against the line through two points.
//!
//! The height of a point is the cross product `(to − from) × (point − from)`. Its four differences
//! are exact as double words, and [`difference`] bounds the error of the rest.

use super::exact;
use super::fast::Heights;
use super::plain::{self, Glance};
use crate::arith::U;
use crate::arith::choose::Choose;
use crate::arith::double::{two_product, two_sum};
use crate::arith::format::{Format, is_finite};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::Four;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::steps::invariants::difference;
use crate::solve::steps::poly::Range;

/// The control points of a curve, and two points of a line.
///
/// By reference, so that each is loaded by itself. A wider load would wait for the caller's stores,
/// and so for the call before.
pub struct Meeting<'a> {
    pub curve: [&'a [f64; 2]; 4],
    pub line: [&'a [f64; 2]; 2],
}

/// The correctly rounded parameters in `[0, 1]` at which the curve is on the line.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(
    isa: S,
    _: [(); 4],
    (format, meeting): (Format, &Meeting),
) -> Result<Roots<f64>, Error> {
    let points = Points::of(isa, meeting);
    if !points.are_in_range(isa) {
        return slow(format, meeting);
    }
    let (rough, is_zero) = points.rough_heights();
    match plain::glance(isa, format, rough, is_zero) {
        Glance::OneSide(ends) => return Ok(ends),
        Glance::Crossing(estimate) => {
            if let Some(curve) =
                (Heights { is_zero: rough.never(), ..points.heights().0 }).curve(isa)
                && let Some(root) = plain::finish(format, &curve.form.poly(), curve.error, estimate)
            {
                return Ok(root);
            }
        }
        Glance::Unclear => {}
    }
    enter!(isa, by_signs, [(); 4], (format, meeting))
}

#[cfg_attr(optimised, inline(always))]
fn by_signs<S: Isa>(
    isa: S,
    _: [(); 4],
    (format, meeting): (Format, &Meeting),
) -> Result<Roots<f64>, Error> {
    let (heights, are_exact) = Points::of(isa, meeting).heights();
    // Whole coordinates give exact heights, whose tangents the rungs for a level can prove.
    if are_exact && meeting.line[0] != meeting.line[1] {
        return super::by_signs(isa, heights.values.high.to_array(), format, 0.0);
    }
    heights.roots(isa, format).map_or_else(|| slow(format, meeting), Ok)
}

/// The control points, one in each lane, and the points of the line in every lane.
#[derive(Clone, Copy)]
struct Points<S: Isa> {
    curve: [Four<S>; 2],
    from: [Four<S>; 2],
    to: [Four<S>; 2],
}

impl<S: Isa> Points<S> {
    #[cfg_attr(optimised, inline(always))]
    fn of(isa: S, Meeting { curve: [p0, p1, p2, p3], line: [from, to] }: &Meeting) -> Self {
        let x = Four::new(isa, [p0[0], p1[0], p2[0], p3[0]]);
        let y = Four::new(isa, [p0[1], p1[1], p2[1], p3[1]]);
        let (from, to) = ([x.splat(from[0]), x.splat(from[1])], [x.splat(to[0]), x.splat(to[1])]);
        Self { curve: [x, y], from, to }
    }

    /// Each coordinate must be zero or in range. Every value below is then a multiple of 2⁻⁴⁶⁰, so
    /// nothing underflows.
    #[cfg_attr(optimised, inline(always))]
    fn are_in_range(self, isa: S) -> bool {
        let Self { curve: [x, y], from, to } = self;
        let line = Four::new(isa, [from[0].first(), from[1].first(), to[0].first(), to[1].first()]);
        let mut is_wild = x.never();
        for coordinates in [x, y, line] {
            is_wild |= !(coordinates.is_zero() | Range::DOUBLE.holds_each(coordinates));
        }
        !Four::<S>::any(is_wild)
    }

    /// The heights in plain arithmetic, and where one is zero: both products vanish, or the point is
    /// `to`, which makes them equal.
    ///
    /// Each product errs by `3u`, so a height that keeps `64u` of them is within a tenth of the true
    /// one. Any other is given as zero, which makes it unclear unless it is known to be.
    #[cfg_attr(optimised, inline(always))]
    fn rough_heights(self) -> (Four<S>, <Four<S> as Lanes>::Mask) {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (left, right) = ((to_x - from_x) * (y - from_y), (to_y - from_y) * (x - from_x));
        let doubt = (left.abs() + right.abs()).times(64.0 * U);
        let heights = Four::select(doubt.less((left - right).abs()), left - right, x.splat(0.0));
        (heights, (left.is_zero() & right.is_zero()) | (x.equals(to_x) & y.equals(to_y)))
    }

    /// The heights in double words, and whether each is exactly a float.
    #[cfg_attr(optimised, inline(always))]
    fn heights(self) -> (Heights<S>, bool) {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (run, rise) = (two_sum(to_x, -from_x), two_sum(to_y, -from_y));
        let (across, up) = (two_sum(x, -from_x), two_sum(y, -from_y));
        let (values, error) = difference([run, up, rise, across]);

        // A point is on the line too if the products are of floats, and equal.
        let (left, right) = (two_product(run.high, up.high), two_product(rise.high, across.high));
        let are_floats =
            run.low.is_zero() & up.low.is_zero() & rise.low.is_zero() & across.low.is_zero();
        let are_equal = are_floats & left.high.equals(right.high) & left.low.equals(right.low);
        let is_exact = are_floats & left.low.is_zero() & right.low.is_zero() & values.low.is_zero();
        let is_zero = self.rough_heights().1 | are_equal;
        (Heights { values, error, is_zero }, !Four::<S>::any(!is_exact))
    }
}

#[cold]
fn slow(format: Format, Meeting { curve, line }: &Meeting) -> Result<Roots<f64>, Error> {
    if !curve.iter().chain(line).all(|&&[x, y]| is_finite(x) && is_finite(y)) {
        return Err(Error::NotFinite);
    }
    if line[0] == line[1] {
        return Err(Error::BadLine);
    }
    exact::on_line(format, curve.map(|&point| point), line.map(|&point| point))
}
