//! The fast rung, for one curve: the signs of its heights, a closed form, and a certificate.
//!
//! The four heights lie in the lanes of one vector. The signs and the estimate start at once, from
//! rough heights, and the power form is made while they run. A set of heights is a mask, with the first
//! as bit 0.

use super::power::{PowerForm, cut};
use super::question::{Degree, Question};
use super::{certify, estimate};
use crate::arith::{DoubleWord, Four, Isa, Lanes, Real, Scalar, Two, mapped, power_of_two, spread};
use crate::roots::Roots;
use crate::solve::steps::{Range, is_moderate};

/// Heights in plain arithmetic.
#[derive(Clone, Copy)]
pub struct Rough<S: Isa> {
    /// Each errs by at most an eighth of itself, or by 2⁻¹⁰²², and by at most 2⁻³³ of their size.
    pub heights: Four<S>,
    /// The sum of their magnitudes.
    pub size: f64,
    /// Those that are truly positive, and truly negative. The others are truly zero.
    pub above: u32,
    pub below: u32,
}

/// How far from zero a discriminant in `s` must be for its sign to be right, in powers of the size `S`.
///
/// `D = 3h₁²h₂² − 4h₀h₂³ − 4h₁³h₃ + 6h₀h₁h₂h₃ − h₀²h₃²`. Its weights add up to 18, so the errors of the
/// heights move it by at most `4·18·2⁻³³S⁴ < 0.57·2⁻²⁶S⁴`. Rounding adds `100uS⁴`. A quadratic's
/// `h₁² − h₀h₃` moves by `4·2⁻³³S²`.
pub const DOUBT: f64 = power_of_two(-26);

/// The roots in `[0, 1]`, if no other rounds into the span. The `precise` heights err by at most
/// 2⁻⁸³ of their size.
///
/// If those `ARE_DEAR`, the power form is begun before the branch on the discriminant, which is often
/// mispredicted. That saves a line 7%, and would cost a level 13%.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa, const ARE_DEAR: bool>(
    asked: &Question,
    mut rough: Rough<S>,
    precise: impl Fn() -> DoubleWord<Four<S>>,
) -> Option<Roots<f64>> {
    if !Range::SINGLE.holds(rough.size) {
        // Kept behind the branch, scaling does not lengthen the chain of an everyday call.
        let size = Scalar(core::hint::black_box(rough.size), rough.heights.1);
        let unit = is_moderate(size).then(|| size.inverse_binade().0)?;
        (rough.heights, rough.size) = (rough.heights.times(unit), size.0 * unit);
    }
    let Rough { heights, size, above, below } = rough;
    let bounds = mapped!(asked.clearances, |share| heights.splat(size * share));
    let clear = mapped!(bounds, |bound| Four::<S>::bits(bound.less(heights.abs())));
    // One branch for both ends: which of them a vertex is at is as good as random.
    if clear[0] & (clear[1] >> 3) == 0 {
        return at_the_ends(asked.degree, rough, clear);
    }
    // A zero is given the sign of the first height, which may add changes of sign but hides none.
    let others = if above & 1 == 1 { below } else { above };
    let changes = ((others ^ others >> 1) & 7).count_ones() as usize;
    if changes == 0 {
        return Some(Roots::default());
    }
    let ahead = if ARE_DEAR { Some(power_form(asked.degree, precise())) } else { None };
    let (count, estimates) = crossings(asked.degree, rough, changes)?;
    if count == 0 {
        return Some(Roots::default());
    }
    let form = match ahead {
        Some(form) => form,
        None => power_form(asked.degree, precise()),
    };
    let (found, is_root) = certify::rounded(asked.format, &form, estimates)?;
    let [t0, t1, t2, _] = found.to_array();
    // Different roundings belong to different roots.
    let differ = count == 1 || (t0 < t1 && (count == 2 || t1 < t2));
    (Four::<S>::bits(is_root) == 0b1111 && differ).then_some(Roots::first_of([t0, t1, t2], count))
}

/// The most crossings that there can be, given that many `changes` of sign, and estimates of them.
///
/// By Descartes' rule they are as many as the changes, or fewer by two. They are fewer if two roots in
/// `s` are not real. For then a cubic has one real root, and a quadratic none.
#[cfg_attr(optimised, inline(always))]
fn crossings<S: Isa>(degree: Degree, rough: Rough<S>, changes: usize) -> Option<(usize, Four<S>)> {
    let isa = rough.heights.1;
    let (heights, square) = (rough.heights.to_array(), rough.size * rough.size);
    let [h0, h1, _, h3] = spread(Two::all(isa, 0.0), heights);
    match degree {
        Degree::Three => {
            let heights = spread(Scalar(0.0, isa), heights);
            let of = estimate::invariants(heights);
            if changes > 1 && of.discriminant.0.abs() <= DOUBT * square * square {
                None
            } else if of.discriminant.0.is_sign_positive() {
                Some((changes, estimate::greatest_roots(heights, &of, changes)))
            } else if changes == 2 {
                Some((0, Four::all(isa, 0.0)))
            } else {
                Some((1, Four::all(isa, estimate::only_root(heights, &of).0)))
            }
        }
        Degree::Two => {
            let discriminant = h1.mul_add(h1, -(h0 * h3));
            if changes == 1 || discriminant.first() > DOUBT * square {
                return Some((
                    changes,
                    estimate::of_quadratic([h0, h1, h3], discriminant, changes),
                ));
            }
            (discriminant.first() < -DOUBT * square).then_some((0, Four::all(isa, 0.0)))
        }
        Degree::One => Some((1, Four::all(isa, estimate::parameter(h0, h3).first()))),
    }
}

/// The roots of a curve that starts or ends on zero, and otherwise keeps to one side.
#[cfg_attr(optimised, inline(always))]
fn at_the_ends<S: Isa>(degree: Degree, rough: Rough<S>, clear: [u32; 2]) -> Option<Roots<f64>> {
    const ENDS: [f64; 6] = [0.0, 0.0, 0.0, 1.0, 1.0, 1.0];
    let Rough { above, below, .. } = rough;
    let others = above | below;
    let (first, last) = (others.trailing_zeros(), others.checked_ilog2()?);
    if (above != 0 && below != 0) || (clear[0] >> first) & (clear[1] >> last) & 1 == 0 {
        return None;
    }
    // Below degree three, a height that is there twice may be counted twice.
    let [at_start, at_end] = mapped!([first, 3 - last], |zeros| zeros.min(degree as u32) as usize);
    Some(Roots::first_of(*ENDS.get(3 - at_start..)?.first_chunk()?, at_start + at_end))
}

/// [`Heights::power_form`](super::heights::Heights::power_form), with the steps for each height side
/// by side.
#[cfg_attr(optimised, inline(always))]
pub fn power_form<S: Isa>(degree: Degree, heights: DoubleWord<Four<S>>) -> PowerForm<Four<S>> {
    let unit = heights.high.abs().sum_of_lanes().inverse_binade();
    let (high, low) = (heights.high * unit, heights.low * unit);
    let parts = mapped!(cut(high, low), |parts| spread(unit, parts.to_array()));
    PowerForm::of(degree, parts, spread(unit, [high.first(), low.first()]), unit.never())
}
