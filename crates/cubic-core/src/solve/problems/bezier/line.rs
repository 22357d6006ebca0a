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
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::Four;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::steps::invariants::difference;
use crate::solve::steps::poly::Range;

/// The control points of a curve, and two points of a line.
pub struct Meeting {
    pub curve: [[f64; 2]; 4],
    pub line: [[f64; 2]; 2],
}

/// The correctly rounded parameters in `[0, 1]` at which the curve is on the line.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(
    isa: S,
    _: [(); 4],
    (format, meeting): (Format, &Meeting),
) -> Result<Roots<f64>, Error> {
    let Some(points) = Points::in_range(isa, meeting) else { return slow(format, meeting) };
    let glance = plain::glance(isa, format, points.rough_heights());
    if let Glance::Miss = glance {
        return Ok(Roots::default());
    }
    let heights = points.heights();
    if let Glance::Crossing(estimate) = glance
        && let Some(curve) = heights.curve(isa)
        && let Some(root) = plain::finish(format, &curve.form.poly(), curve.error, estimate)
    {
        return Ok(root);
    }
    // Only this copy goes to memory.
    Heights { ..heights }.roots(isa, format).map_or_else(|| slow(format, meeting), Ok)
}

/// The control points, one in each lane, and the points of the line in every lane.
#[derive(Clone, Copy)]
struct Points<S: Isa> {
    curve: [Four<S>; 2],
    from: [Four<S>; 2],
    to: [Four<S>; 2],
}

impl<S: Isa> Points<S> {
    /// Each coordinate must be zero or in range. Every value below is then a multiple of 2⁻⁴⁶⁰, so
    /// nothing underflows.
    #[cfg_attr(optimised, inline(always))]
    fn in_range(isa: S, Meeting { curve, line: [from, to] }: &Meeting) -> Option<Self> {
        let [p0, p1, p2, p3] = curve;
        let x = Four::new(isa, [p0[0], p1[0], p2[0], p3[0]]);
        let y = Four::new(isa, [p0[1], p1[1], p2[1], p3[1]]);
        let mut is_wild = x.never();
        for coordinates in [x, y, Four::new(isa, [from[0], from[1], to[0], to[1]])] {
            is_wild |= !(coordinates.is_zero() | Range::DOUBLE.holds_each(coordinates));
        }
        let (from, to) = ([x.splat(from[0]), x.splat(from[1])], [x.splat(to[0]), x.splat(to[1])]);
        (!Four::<S>::any(is_wild)).then_some(Self { curve: [x, y], from, to })
    }

    /// Each product errs by `3u`, so a height that keeps `64u` of them is within a tenth of the true
    /// one. Any other is given as zero, which makes it unclear.
    #[cfg_attr(optimised, inline(always))]
    fn rough_heights(self) -> Four<S> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (left, right) = ((to_x - from_x) * (y - from_y), (to_y - from_y) * (x - from_x));
        let doubt = (left.abs() + right.abs()).times(64.0 * U);
        Four::select(doubt.less((left - right).abs()), left - right, x.splat(0.0))
    }

    #[cfg_attr(optimised, inline(always))]
    fn heights(self) -> Heights<S> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (run, rise) = (two_sum(to_x, -from_x), two_sum(to_y, -from_y));
        let (across, up) = (two_sum(x, -from_x), two_sum(y, -from_y));
        let (values, error) = difference([run, up, rise, across]);

        // Three ways to know that a point is on the line: both products vanish, or it is `to`, or the
        // products are of floats and equal.
        let (left, right) = (two_product(run.high, up.high), two_product(rise.high, across.high));
        let are_floats =
            run.low.is_zero() & up.low.is_zero() & rise.low.is_zero() & across.low.is_zero();
        let are_equal = are_floats & left.high.equals(right.high) & left.low.equals(right.low);
        let is_zero = error.is_zero() | (x.equals(to_x) & y.equals(to_y)) | are_equal;
        Heights { values, error, is_zero }
    }
}

#[cold]
fn slow(format: Format, Meeting { curve, line }: &Meeting) -> Result<Roots<f64>, Error> {
    if !curve.iter().chain(line).flatten().all(|&k| is_finite(k)) {
        return Err(Error::NotFinite);
    }
    if line[0] == line[1] {
        return Err(Error::BadLine);
    }
    exact::on_line(format, *curve, *line)
}
