//! A curve in the plane against the line through two points.
//!
//! The height of a point is the cross product `(to − from) × (point − from)`.

use core::ops::Range;

use super::fast::Rough;
use crate::arith::{
    Anchored, DoubleWord, Four, Isa, Lanes, Real, U, Words, is_finite, mapped, power_of_two,
    spread, two_sum,
};
use crate::error::Error;

/// The control points of a curve, and two points of a line.
///
/// By reference, so that each is loaded by itself. A wider load would wait for the caller's stores,
/// and so for the call before.
pub struct Meeting<'a> {
    pub curve: [&'a [f64; 2]; 4],
    pub line: [&'a [f64; 2]; 2],
}

/// The sizes of a meeting's largest coordinate that [`Points::sums`] takes.
const LARGEST: Range<f64> = power_of_two(-100)..power_of_two(491);

impl Meeting<'_> {
    /// The control points, and then those of the line.
    #[cfg_attr(optimised, inline(always))]
    pub fn points(&self) -> [[f64; 2]; 6] {
        let Self { curve: [p0, p1, p2, p3], line: [from, to] } = *self;
        [*p0, *p1, *p2, *p3, *from, *to]
    }
}

/// Whether these are the points of a curve and a line.
#[cfg_attr(optimised, inline(always))]
pub fn check(points @ [.., from, to]: &[[f64; 2]; 6]) -> Result<(), Error> {
    if !points.as_flattened().iter().fold(true, |all, &k| all & is_finite(k)) {
        return Err(Error::NotFinite);
    }
    if from == to { Err(Error::BadLine) } else { Ok(()) }
}

/// Whether `from` is so much further out than the other points that heights measured from it cancel.
#[cfg_attr(optimised, inline(always))]
pub fn starts_far(points: &[[f64; 2]; 6]) -> bool {
    let [p0, p1, p2, p3, from, to] =
        mapped!(*points, |[x, y]| x.abs().to_bits().max(y.abs().to_bits()));
    // Sixteen binades.
    from > p0.max(p1).max(p2.max(p3)).max(to) + (16 << 52)
}

/// The control points, one in each lane, and the points of the line in every lane.
#[derive(Clone, Copy)]
pub struct Points<S: Isa> {
    curve: [Four<S>; 2],
    from: [Four<S>; 2],
    to: [Four<S>; 2],
}

impl<S: Isa> Points<S> {
    #[cfg_attr(optimised, inline(always))]
    pub fn of(isa: S, Meeting { curve: [p0, p1, p2, p3], line: [from, to] }: &Meeting) -> Self {
        let x = Four::new(isa, [p0[0], p1[0], p2[0], p3[0]]);
        let y = Four::new(isa, [p0[1], p1[1], p2[1], p3[1]]);
        Self { curve: [x, y], from: spread(x, **from), to: spread(x, **to) }
    }

    /// The largest of all twelve coordinates in magnitude, and the least that is not zero.
    #[cfg_attr(optimised, inline(always))]
    fn extremes(self) -> [f64; 2] {
        let Self { curve: [x, y], from, to } = self;
        let line = Four::new(x.1, mapped!([from[0], from[1], to[0], to[1]], |k| k.first()));
        let [x, y, line] = mapped!([x, y, line], |k| k.abs());
        let most = largest(x.max(y).max(line));
        let [x, y, line] = mapped!([x, y, line], |k| Four::select(k.is_zero(), most, k));
        [most.first(), -largest(-x.min(y).min(line)).first()]
    }

    /// `Ok` if the finite points are in range for [`Self::sums`]. If not, a power of two that brings them
    /// there exactly, if there is one. No root moves by that. Of a ray to the largest float, it leaves
    /// heights of an everyday size.
    #[cfg_attr(optimised, inline(always))]
    pub fn in_range(self) -> Result<(), Option<f64>> {
        let [most, least] = self.extremes();
        if LARGEST.contains(&most) {
            return Ok(());
        }
        let most = self.to[0].splat(most.clamp(power_of_two(-510), power_of_two(1022)));
        let unit = most.inverse_binade().first() * power_of_two(489);
        Err((least * unit > f64::MIN_POSITIVE).then_some(unit))
    }

    /// The lanes in which the height is plainly zero: both products vanish, or the point is `to`.
    #[cfg_attr(optimised, inline(always))]
    fn is_on_the_line(self) -> <Four<S> as Real>::Mask {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        ((to_x.equals(from_x) | y.equals(from_y)) & (to_y.equals(from_y) | x.equals(from_x)))
            | (x.equals(to_x) & y.equals(to_y))
    }

    /// The heights in plain arithmetic, unless they cancel too far, or come near overflow or underflow.
    ///
    /// Let `N` be the sum of a height's two products in magnitude. It errs by `4uN`, which is a sixteenth
    /// of one that keeps `64uN`, and 2⁻³³ of a size that keeps `2⁻¹⁸N`. With each difference below 2⁵⁰⁰,
    /// what is flushed of another moves a height by less than 2⁻⁵²⁰. That is nothing beside the 2⁻⁴⁰⁰ that
    /// `N` is given.
    #[cfg_attr(optimised, inline(always))]
    pub fn rough(self) -> Option<Rough<S>> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (run, rise, dx, dy) = (to_x - from_x, to_y - from_y, x - from_x, y - from_y);
        let (left, right) = (run * dy, rise * dx);
        let (heights, products) =
            (left - right, left.abs() + right.abs() + x.splat(power_of_two(-400)));
        let (size, doubt) = (heights.abs().sum_of_lanes().first(), products.times(64.0 * U));
        let [above, below] =
            mapped!([heights, -heights], |height| Four::<S>::bits(doubt.less(height)));
        let extent = (run.abs() + rise.abs()) + (dx.abs() + dy.abs());
        let is_tame = extent.less(x.splat(power_of_two(500)))
            & products.times(power_of_two(-18)).less(x.splat(size));
        let is_sure = above | below == 0b1111
            || above | below | Four::<S>::bits(self.is_on_the_line()) == 0b1111;
        let rough = Rough { heights, size, above, below };
        (Four::<S>::bits(is_tame) == 0b1111 && is_sure).then_some(rough)
    }

    /// The heights in double words, where the [rough](Self::rough) ones are given. The four differences
    /// are exact, so each errs by `16u²N`: at most 2⁻⁸⁴ of the size.
    #[cfg_attr(optimised, inline(always))]
    pub fn precise(self) -> DoubleWord<Four<S>> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let (run, rise) = (two_sum(to_x, -from_x), two_sum(to_y, -from_y));
        DoubleWord::product_difference(run, two_sum(y, -from_y), rise, two_sum(x, -from_x))
    }

    /// The heights as anchored sums of six products, each in its lane, for points [in range](Self::in_range).
    ///
    /// If no coordinate is below 2⁻²³⁰ of the largest, every value is a multiple of 2⁻⁷⁷⁰ and of 2⁻⁵⁷⁰ of
    /// the terms' size. So nothing underflows, here or when the sums are scaled. Otherwise the error gets a
    /// floor, which is far above the `2⁻¹⁰²²·2⁴⁹¹` that a product can lose, and which scaling keeps.
    #[cfg_attr(optimised, inline(always))]
    pub fn sums(self) -> Words<Four<S>, 3> {
        let Self { curve: [x, y], from: [from_x, from_y], to: [to_x, to_y] } = self;
        let terms =
            [[x, from_y], [-x, to_y], [y, to_x], [-y, from_x], [from_x, to_y], [-from_y, to_x]];
        let [a, b, c, d, e, f] = mapped!(terms, |[p, q]| (p * q).abs());
        let size = largest((a + b + c) + (d + e + f));
        let mut sums = Anchored::<_, 3>::new(size);
        for [p, q] in terms {
            sums.add_product(p, q);
        }
        let (Words { words: [high, middle, low], mut error }, [most, least]) =
            (sums.words(), self.extremes());
        if least < most * power_of_two(-230) {
            error = error + (size + x.splat(1.0)).times(power_of_two(-500));
        }
        let (is_zero, zero) = (self.is_on_the_line(), x.splat(0.0));
        let [words @ .., error] =
            mapped!([high, middle, low, error], |word| Four::select(is_zero, zero, word));
        Words { words, error }
    }
}

/// The greatest lane, in each.
#[cfg_attr(optimised, inline(always))]
fn largest<S: Isa>(lanes: Four<S>) -> Four<S> {
    let [p, q, r, s] = spread(lanes, lanes.to_array());
    p.max(q).max(r.max(s))
}
