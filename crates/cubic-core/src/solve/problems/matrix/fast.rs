//! The fast rung: the closed form, and one proved Newton step for each eigenvalue.

use super::certify::Characteristic;
use super::estimate::{Spectrum, WEIGHTS};
use super::{Entries, row_sums};
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, spread};
use crate::arith::scalar::Scalar;
use crate::arith::vector::Four;
use crate::arith::{U, power_of_two};

/// The lanes whose norm suits the certificate and the format. A NaN among the entries may pass: it
/// then spoils the determinant, and is declined there.
///
/// A proved eigenvalue is zero, or has an enclosure of `2⁻⁹⁴N` or more. So in `f32` it is normal.
#[cfg_attr(optimised, inline(always))]
pub fn is_in_range<L: Lanes>(format: Format, norm: L) -> L::Mask {
    let least = if format == Format::Single { power_of_two(-50) } else { power_of_two(-128) };
    norm.splat(least).less(norm) & norm.less(norm.splat(power_of_two(127)))
}

/// The size below which an estimate is taken for an eigenvalue of exactly zero. It is zero unless
/// a row of zeros, as in plane stress, proves that there is one.
#[cfg_attr(optimised, inline(always))]
pub fn zero_within<L: Lanes>((thinnest, norm): (L, L)) -> L {
    let zero = norm.splat(0.0);
    L::select(thinnest.equals(zero), norm.times(power_of_two(-40)), zero)
}

/// The roundings to `f64` of two numbers that have some eigenvalue between them, in the lanes of
/// the mask.
#[cfg_attr(optimised, inline(always))]
pub fn bracket<L: Lanes>(p: &Characteristic<L>, zero_within: L, anchored: L) -> ([L; 2], L::Mask) {
    let (x, values) = p.evaluate(anchored);
    let step = p.newton(x, values);
    let ((low, high), is_zero, zero) = (step.ends(), x.abs().less(zero_within), x.splat(0.0));
    let ends = [L::select(is_zero, zero, low), L::select(is_zero, zero, high)];
    (ends, p.is_near(x) & step.is_valid())
}

/// The ends of a bracket, each a step or two further out, which more than undoes their rounding.
#[cfg_attr(optimised, inline(always))]
fn widened<L: Lanes>([low, high]: [L; 2]) -> [L; 2] {
    let step = low.splat(4.0 * U);
    [low.abs().mul_add(-step, low), high.abs().mul_add(step, high)]
}

/// The correct rounding of what lies in a bracket, in the lanes of the mask.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, mut ends: [L; 2]) -> (L, L::Mask) {
    if format == Format::Single {
        let [low, high] = widened(ends);
        ends = [low.to_24_bits(), high.to_24_bits()];
    }
    (ends[0], ends[0].equals(ends[1]))
}

/// Some eigenvalue correctly rounded, in the lanes of the mask.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvalue<L: Lanes>(
    format: Format,
    p: &Characteristic<L>,
    zero_within: L,
    anchored: L,
) -> (L, L::Mask) {
    let (ends, holds) = bracket(p, zero_within, anchored);
    let (value, is_sure) = rounded(format, ends);
    (value, holds & is_sure)
}

/// Three roundings in the order of [`WEIGHTS`], ascending. In the lanes of the mask they differ,
/// and so belong to three different eigenvalues.
#[cfg_attr(optimised, inline(always))]
pub fn ascending<L: Lanes>([first, middle, last]: [L; 3]) -> ([L; 3], L::Mask) {
    let (low, high) = (first.min(last), first.max(last));
    ([low, middle, high], low.less(middle) & middle.less(high))
}

/// The eigenvalues of one matrix, each in a lane; or else its spectrum, if that was estimated.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvalues<S: Isa>(
    isa: S,
    format: Format,
    matrix: Entries<f64>,
) -> Result<[f64; 3], Spectrum<f64>> {
    let matrix = spread(Scalar(0.0, isa), matrix);
    let (thinnest, norm) = row_sums(matrix);
    if !is_in_range(format, norm) {
        return Err(Spectrum::default());
    }
    // Its two tiny eigenvalues would be declined. Seeing that now saves a fifth of its time.
    if let Some(Spectrum { mean, reach, half_gap }) = Spectrum::of_rank_one(matrix, norm) {
        return Err(Spectrum { mean: mean.0, reach: reach.0, half_gap: half_gap.0 });
    }
    let Spectrum { mean, reach, half_gap } = Spectrum::of(matrix, norm);
    let estimated = Spectrum { mean: mean.0, reach: reach.0, half_gap: half_gap.0 };
    let Characteristic { norm, trace: t, minors: m, determinant: d } =
        Characteristic::of(matrix, norm);

    let [first, middle, last] = WEIGHTS;
    let of_reach = Four::new(isa, [first[0], middle[0], last[0], last[0]]);
    let of_gap = Four::new(isa, [first[1], middle[1], last[1], last[1]]);
    let [mean, reach, half_gap, norm, thinnest] =
        spread(of_gap, [mean.0, reach.0, half_gap.0, norm.0, thinnest.0]);
    let [t0, t1, m0, m1, d0, d1] = spread(of_gap, [t[0].0, t[1].0, m[0].0, m[1].0, d[0].0, d[1].0]);
    let p = Characteristic { norm, trace: [t0, t1], minors: [m0, m1], determinant: [d0, d1] };
    let anchored = Spectrum { mean, reach, half_gap }.value([of_reach, of_gap], p.anchor());
    let (values, is_proved) = eigenvalue(format, &p, zero_within((thinnest, norm)), anchored);

    let [first, middle, last, _] = values.to_array();
    let ([low, middle, high], differ) =
        ascending([Scalar(first, isa), Scalar(middle, isa), Scalar(last, isa)]);
    (Four::<S>::bits(is_proved) == 0b1111 && differ)
        .then_some([low.0, middle.0, high.0])
        .ok_or(estimated)
}
