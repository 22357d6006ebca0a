//! The second rung: it scales and shifts the matrix, and narrows a bracket around each eigenvalue
//! by whichever method suits it. It may leave one in doubt between two neighbouring floats.

use super::estimate::Spectrum;
use super::{Entries, close, fast, graded, row_sums, spread};
use crate::arith::format::{Dyadic, Format, is_zero};
use crate::arith::isa::{Isa, PORTABLE};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::scalar::Scalar;
use crate::solve::ladder::careful::candidates::Candidates;

/// A matrix is not scaled if its largest entry is within 2^±this.
const UNSCALED: i32 = 40;
/// From 2^this up, a product of three entries is a multiple of 2⁻⁹⁰⁶, so that nothing underflows.
const LEAST: i32 = -250;

/// The roundings of two numbers, one on each side of an eigenvalue.
pub type Bracket = [f64; 2];

/// A matrix whose eigenvalues, times `2^scale`, are the ones sought.
#[derive(Clone, Copy, Debug)]
pub struct Scaled {
    /// All are below 2⁴⁰, one is at least 2⁻⁴⁰, and each is zero or at least `2^LEAST`.
    pub entries: Entries<f64>,
    pub scale: i32,
    /// If not, a tiny entry was raised to about `2^LEAST`. That keeps the zeros, and moves no
    /// eigenvalue by more than 2⁻²⁴⁷.
    pub is_exact: bool,
}

impl Scaled {
    /// For a finite matrix that is not zero.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(entries: Entries<f64>) -> Self {
        let sizes = entries.map(|x| x.abs().to_bits());
        let log2 = Dyadic::of(f64::from_bits(sizes.into_iter().fold(0, u64::max))).log2();
        let is_tiny = |size: u64| size.wrapping_sub(1) < power_of_two(LEAST).to_bits() - 1;
        if log2.abs() < UNSCALED && !sizes.into_iter().fold(false, |any, x| any | is_tiny(x)) {
            return Self { entries, scale: 0, is_exact: true };
        }
        Self::by(&entries, log2)
    }

    #[inline(never)]
    fn by(entries: &Entries<f64>, scale: i32) -> Self {
        let mut scaled = Self { entries: *entries, scale, is_exact: true };
        for entry in scaled.entries.iter_mut().filter(|entry| !is_zero(**entry)) {
            let exponent = Dyadic::of(*entry).log2() - scale;
            scaled.is_exact &= exponent >= LEAST;
            *entry = Dyadic::of(*entry).mantissa() * power_of_two(exponent.max(LEAST));
        }
        scaled
    }
}

/// The matrix less `xx` times the identity, and the lanes in which that is tiny beside `xx`. There
/// the differences are exact, by Sterbenz's lemma. A NaN may pass.
#[cfg_attr(optimised, inline(always))]
pub fn less_isotropic<L: Lanes>([xx, xy, xz, yy, yz, zz]: Entries<L>) -> (Entries<L>, L::Mask) {
    let (yy, zz) = (yy - xx, zz - xx);
    let largest = xy.abs().max(xz.abs()).max(yz.abs()).max(yy.abs().max(zz.abs()));
    ([xx.splat(0.0), xy, xz, yy, yz, zz], largest.less(xx.abs().times(power_of_two(-8))))
}

/// A finite matrix that is nearly a multiple of the identity, less that multiple; and the multiple.
/// Any other matrix stays as it is.
#[cfg_attr(optimised, inline(always))]
pub fn centred(matrix: Entries<f64>) -> (Entries<f64>, f64) {
    match less_isotropic(spread(Scalar(0.0, PORTABLE), matrix)) {
        (rest, true) => (rest.map(|x| x.0), matrix[0]),
        (_, false) => (matrix, 0.0),
    }
}

/// What is known of the ascending eigenvalues `(μ + shift) · 2^scale`.
struct Brackets {
    format: Format,
    scale: i32,
    shift: f64,
    /// Around each `μ`.
    ends: [Bracket; 3],
}

impl Brackets {
    #[cfg_attr(optimised, inline(always))]
    fn narrow(&mut self, found: [Option<Bracket>; 3]) {
        for ([low, high], found) in self.ends.iter_mut().zip(found) {
            if let Some([above, below]) = found {
                (*low, *high) = (low.max(above), high.min(below));
            }
        }
    }

    /// Declines unless each eigenvalue is known to within one rounding boundary.
    #[inline(never)]
    fn candidates(&self) -> Option<Candidates> {
        let mut candidates = Candidates::new(self.format);
        for [mut low, mut high] in self.ends {
            if !is_zero(self.shift) {
                let ends = fast::widened([Scalar(low, PORTABLE), Scalar(high, PORTABLE)]);
                [low, high] = ends.map(|end| self.shift + end.0);
            }
            candidates.add(low, high, self.scale)?;
        }
        Some(candidates)
    }
}

/// The eigenvalues of a finite matrix that is not diagonal, or `None`.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvalues<S: Isa>(isa: S, format: Format, matrix: Entries<f64>) -> Option<Candidates> {
    let Scaled { entries, scale, is_exact } = Scaled::of(matrix);
    let (entries, shift) = centred(entries);
    let matrix = spread(Scalar(0.0, isa), entries);
    let norm = row_sums(matrix).1;
    let mut brackets = Brackets { format, scale, shift, ends: [[-2.0 * norm.0, 2.0 * norm.0]; 3] };
    if norm.0 < shift.abs() * power_of_two(-60) {
        return brackets.candidates();
    }
    // From here the norm is at least 2⁻¹⁰⁰, so the first two methods allow for a raised entry.
    if (scale != 0 || !is_zero(shift))
        && let Some(values) = fast::shared(isa, Format::Double, entries)
    {
        brackets.ends = values.map(|value| [value; 2]);
        return brackets.candidates();
    }
    let Spectrum { mean, reach, half_gap } = Spectrum::of(matrix, norm);
    let centre = reach.mul_add(reach.splat(-0.5), mean);
    // A pair beside zero needs more digits than that method has.
    if half_gap.abs() < reach.abs().times(power_of_two(-18))
        && (centre.0 + shift).abs() > reach.0.abs() * power_of_two(-36)
        && let Some(found) = close::brackets(matrix, centre)
    {
        brackets.narrow(found.map(Some));
        if let Some(candidates) = brackets.candidates() {
            return Some(candidates);
        }
    }
    if !is_exact {
        return None;
    }
    brackets.narrow(graded::brackets(isa, entries));
    brackets.candidates()
}
