//! The fast rung: the closed form, and one proved Newton step for each eigenvalue.

use super::certify::Characteristic;
use super::estimate::{self, Spectrum, WEIGHTS};
use super::{Entries, row_sums};
use crate::arith::{Format, Four, Isa, Lanes, Real, Scalar, U, mapped, power_of_two, spread};
use crate::solve::steps::Bracket;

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

/// A bracket around some eigenvalue, in the lanes of the mask, from an estimate plus the anchor.
#[cfg_attr(optimised, inline(always))]
pub fn bracket<L: Lanes>(p: &Characteristic<L>, zero_within: L, at: L) -> (Bracket<L>, L::Mask) {
    let (x, values) = p.evaluate(at);
    let (step, zero) = (p.newton(x, values), Bracket::at(x.splat(0.0)));
    let ends = Bracket::select(x.abs().less(zero_within), zero, step.ends());
    (ends, p.is_near(x) & step.is_valid())
}

/// What lies in such a bracket, correctly rounded in the lanes of the mask. [`Bracket::rounded`] would
/// make a batch of `f32` take a quarter longer.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, (ends, holds): (Bracket<L>, L::Mask)) -> (L, L::Mask) {
    let Bracket { mut low, mut high } = ends;
    if format == Format::Single {
        let wide = ends.widened(low.splat(4.0 * U));
        (low, high) = (wide.low.to_24_bits(), wide.high.to_24_bits());
    }
    (low, holds & low.equals(high))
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
        return Err([0.0; 3]);
    }
    // Its two tiny eigenvalues would be declined. Seeing that now saves a fifth of its time.
    if let Some(spectrum) = estimate::of_rank_one(matrix, norm) {
        return Err(mapped!(spectrum, |x| x.0));
    }
    let spectrum = mapped!(estimate::spectrum(matrix, norm), |x| x.0);
    let weights = mapped!([0, 1], |k| Four::new(isa, mapped!([0, 1, 2, 2], |i| WEIGHTS[i][k])));
    let like = weights[0];
    let Characteristic { sums, .. } = Characteristic::of(matrix, norm);
    let sums = mapped!(sums, |[x, y]| spread(like, [x.0, y.0]));
    let p = Characteristic { norm: like.splat(norm.0), sums };
    let anchored = estimate::value(spread(like, spectrum), weights, p.anchor());
    let zero_within = zero_within((like.splat(thinnest.0), p.norm));
    let (values, is_proved) = rounded(format, bracket(&p, zero_within, anchored));

    let [first, middle, last, _] = values.to_array();
    let (values, differ) = ascending(spread(norm, [first, middle, last]));
    let is_done = Four::<S>::bits(is_proved) == 0b1111 && differ;
    is_done.then_some(mapped!(values, |x| x.0)).ok_or(spectrum)
}
