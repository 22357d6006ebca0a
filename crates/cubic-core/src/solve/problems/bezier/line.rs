//! A curve in the plane against the line through two points.
//!
//! The height of a point is the cross product `(to − from) × (point − from)`. Its four differences
//! are exact as double words, and [`difference`] bounds the error of the rest.

use super::power::Heights;
use crate::arith::U;
use crate::arith::double::{two_product, two_sum};
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, spread};
use crate::arith::vector::{Four, Two};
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

/// The control points, one in each lane, and the points of the line in every lane.
#[derive(Clone, Copy)]
pub struct Points<S: Isa> {
    curve: [Four<S>; 2],
    from: [Four<S>; 2],
    to: [Four<S>; 2],
}

impl<S: Isa> Points<S> {
    /// If each coordinate is zero or in range. Every value below is then a multiple of 2⁻⁴⁶⁰, so
    /// nothing underflows.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(
        isa: S,
        Meeting { curve: [p0, p1, p2, p3], line: [from, to] }: &Meeting,
    ) -> Option<Self> {
        let x = Four::new(isa, [p0[0], p1[0], p2[0], p3[0]]);
        let y = Four::new(isa, [p0[1], p1[1], p2[1], p3[1]]);
        let mut is_wild = x.never();
        for coordinates in [x, y, Four::new(isa, [from[0], from[1], to[0], to[1]])] {
            is_wild |= !(coordinates.is_zero() | Range::DOUBLE.holds_each(coordinates));
        }
        (!Four::<S>::any(is_wild)).then_some(Self {
            curve: [x, y],
            from: spread(x, **from),
            to: spread(x, **to),
        })
    }

    /// The two products in plain arithmetic, and where the height is zero: both vanish, or the point
    /// is `to`, which makes them equal.
    #[cfg_attr(optimised, inline(always))]
    fn products(self) -> (Four<S>, Four<S>, <Four<S> as Real>::Mask) {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (left, right) = ((to_x - from_x) * (y - from_y), (to_y - from_y) * (x - from_x));
        (left, right, (left.is_zero() & right.is_zero()) | (x.equals(to_x) & y.equals(to_y)))
    }

    /// The heights, if each is zero or within a tenth of the true one. A product errs by `3u`, so
    /// that holds for a height that keeps `64u` of them.
    #[cfg_attr(optimised, inline(always))]
    pub fn rough_heights(self, isa: S) -> Option<[Two<S>; 4]> {
        let (left, right, is_zero) = self.products();
        let is_sure = (left.abs() + right.abs()).times(64.0 * U).less((left - right).abs());
        (!Four::<S>::any(!(is_sure | is_zero))).then_some(each_lane(isa, left - right))
    }

    /// The heights in double words. Whole coordinates give exact ones, whose tangents can be proved.
    #[cfg_attr(optimised, inline(always))]
    pub fn heights(self, isa: S) -> Heights<Two<S>> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (run, rise) = (two_sum(to_x, -from_x), two_sum(to_y, -from_y));
        let (across, up) = (two_sum(x, -from_x), two_sum(y, -from_y));
        let (values, error) = difference([run, up, rise, across]);

        // No step rounds if the factors are floats, and the products have equal low parts.
        let (left, right) = (two_product(run.high, up.high), two_product(rise.high, across.high));
        let are_floats =
            (run.low.abs() + up.low.abs() + rise.low.abs() + across.low.abs()).is_zero();
        let (is_zero, zero) = (self.products().2, x.splat(0.0));
        let error = Four::select(is_zero | (are_floats & left.low.equals(right.low)), zero, error);
        // A zero that is not sure becomes a speck. `difference` has that much to spare.
        let high = Four::select(values.high.is_zero(), error.times(0.0625), values.high);
        Heights {
            highs: each_lane(isa, Four::select(is_zero, zero, high)),
            lows: each_lane(isa, Four::select(is_zero, zero, values.low)),
            errors: Some(each_lane(isa, error)),
            is_sound: !Two::all(isa, 0.0).never(),
        }
    }
}

#[cfg_attr(optimised, inline(always))]
fn each_lane<S: Isa>(isa: S, lanes: Four<S>) -> [Two<S>; 4] {
    spread(Two::all(isa, 0.0), lanes.to_array())
}
