//! The first rung, for one curve that the [short way](super::plain) does not take.

use super::power::{PowerForm, ROUNDING};
use super::signs::Signs;
use super::{crossing, plain};
use crate::arith::choose::Choose;
use crate::arith::double::Double;
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::{Four, Two};
use crate::roots::Roots;
use crate::solve::ladder::careful::close;
use crate::solve::ladder::careful::found::{ABSENT, Found};
use crate::solve::steps::poly::{Poly, Range};

/// One curve, scaled.
#[derive(Clone, Copy)]
pub struct Curve<S: Isa> {
    /// As [`Signs::of`] wants them.
    pub heights: [Two<S>; 4],
    pub form: PowerForm<Two<S>>,
    /// A bound on the error of each coefficient, unless they are exact.
    pub error: Option<f64>,
}

/// The roots that round into `[0, 1]`.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, format: Format, curve: Curve<S>) -> Option<Roots<f64>> {
    let Curve { heights, mut form, error } = curve;
    let (signs, like) = (Signs::of(format, heights), heights[0]);
    if Two::<S>::any(signs.none) {
        return signs.ends().single();
    }
    let has_ends = Two::<S>::any(signs.has_ends());
    if has_ends {
        form = form.divided(&signs);
    }
    let (p, ends) = (form.poly(), signs.ends().roots);
    if Two::<S>::any(signs.one)
        && let Some(root) =
            plain::finish(format, &p, error, crossing::estimate(p.heads, signs.last_value))
    {
        let roots = [like.splat(root.padded()[0]), like.splat(ABSENT), like.splat(ABSENT)];
        return Found { roots, proved: signs.one }.merged(ends).single();
    }
    let p = first_lane(&p);
    // An inexact zero does not prove that the degree is lower.
    if error.is_some() && !has_ends && is_zero(p.heads[0]) {
        return None;
    }
    inside(close::alone(isa, Range::DOUBLE, &p, error), format).merged(ends).single()
}

/// Those of all the real roots that round into `[0, 1]`. None is too near to 0 for `f32`.
#[cfg_attr(optimised, inline(always))]
pub fn inside<L: Choose>(all: Found<L>, format: Format) -> Found<L> {
    let Found { mut roots, proved } = all.rounded(format);
    for t in &mut roots {
        *t = L::select(t.is_negative() | t.splat(1.0).less(*t), t.splat(ABSENT), *t);
    }
    Found::sorted(roots, proved)
}

/// The polynomial of a single call.
#[cfg_attr(optimised, inline(always))]
pub fn first_lane<S: Isa>(p: &Poly<Two<S>>) -> Poly<f64> {
    let [a, b, c, d] = p.doubles();
    Poly {
        heads: [a.high.first(), b.high.first(), c.high.first(), d.high.first()],
        tails: Some([a.low.first(), b.low.first(), c.low.first(), d.low.first()]),
    }
}

/// The four heights of a curve, each in its lane. They are known to be zero where `is_zero` holds,
/// and elsewhere to within half of `error`.
pub struct Heights<S: Isa> {
    pub values: Double<Four<S>>,
    pub error: Four<S>,
    pub is_zero: <Four<S> as Lanes>::Mask,
}

impl<S: Isa> Heights<S> {
    /// The curve, if the sign of every height is sure. A coefficient weighs their errors by 12 at
    /// most.
    #[cfg_attr(optimised, inline(always))]
    pub fn curve(&self, isa: S) -> Option<Curve<S>> {
        let (zero, two) = (Four::all(isa, 0.0), Two::all(isa, 0.0));
        let high = Four::select(self.is_zero, zero, self.values.high);
        let low = Four::select(self.is_zero, zero, self.values.low);
        let (size, error) =
            (largest(high.abs()), largest(Four::select(self.is_zero, zero, self.error)));
        // This also keeps the scaled error from overflowing.
        if size <= error {
            return None;
        }
        let unit = zero.splat(size).inverse_binade();
        let (high, low) = (high * unit, low * unit);
        let error = unit.times(8.0 * error) + zero.splat(ROUNDING);
        if Four::<S>::any(!(self.is_zero | error.less(high.abs()))) {
            return None;
        }
        let heights = Poly::plain(high.to_array()).spread(two).heads;
        let form = PowerForm::of_heights(heights, Poly::plain(low.to_array()).spread(two).heads);
        Some(Curve { heights, form, error: Some(error.first()) })
    }

    /// [`roots`] of that curve. Its callers share one copy.
    #[cfg_attr(optimised, inline(always))]
    pub fn roots(&self, isa: S, format: Format) -> Option<Roots<f64>> {
        apart!(isa, roots(isa, format, self.curve(isa)?))
    }
}

#[cfg_attr(optimised, inline(always))]
fn largest<S: Isa>(lanes: Four<S>) -> f64 {
    let larger = |x: f64, y: f64| if x > y { x } else { y };
    let [w, x, y, z] = lanes.to_array();
    larger(larger(w, x), larger(y, z))
}
