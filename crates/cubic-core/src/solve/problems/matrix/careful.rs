//! The careful rung: it scales and shifts the matrix, and narrows a bracket around each eigenvalue
//! by whichever method suits it. It may leave one in doubt between two neighbouring floats.

use super::estimate::Spectrum;
use super::scale::{Scaled, centred};
use super::{Entries, close, fast, graded, row_sums};
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::{Isa, PORTABLE};
use crate::arith::lanes::{Real, spread};
use crate::arith::power_of_two;
use crate::arith::scalar::Scalar;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::steps::bracket::Bracket;

/// What is known of the ascending eigenvalues `(μ + shift) · 2^scale`.
struct Known {
    format: Format,
    scale: i32,
    shift: f64,
    /// Around each `μ`.
    ends: [[f64; 2]; 3],
}

impl Known {
    #[cfg_attr(optimised, inline(always))]
    fn narrow(&mut self, found: [Option<[f64; 2]>; 3]) {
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
            candidates.add(Bracket { low, high }, self.scale)?;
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
    let mut brackets = Known { format, scale, shift, ends: [[-2.0 * norm.0, 2.0 * norm.0]; 3] };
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
