//! Eigenvalues of a real symmetric 3×3 matrix `A`.
//!
//! They are the roots of `p(x) = det(xI − A) = x³ − t x² + m x − d`, where `t` is the trace, `m`
//! the sum of the principal 2×2 minors, and `d` the determinant. All three are real, so the count
//! needs no proof. But no floats hold `t`, `m` and `d`, so their errors join each bound.

#[cfg(feature = "batch")]
pub mod batch;
pub mod careful;
pub mod certify;
pub mod close;
pub mod estimate;
mod exact;
pub mod fast;
pub mod graded;
pub mod tie;
pub mod vectors;

use self::estimate::Spectrum;
use crate::arith::{
    Format, InstructionSet, Isa, Real, Two, apart, dispatch, is_finite, is_zero, spread,
};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::{Candidates, Verdict};

/// The upper triangle, row by row: `xx`, `xy`, `xz`, `yy`, `yz`, `zz`.
pub type Entries<R> = [R; 6];

/// Something for each eigenvalue, unless an entry is not finite.
type Outcome<T> = Result<[T; 3], Error>;

way_in!(
    /// The eigenvalues, ascending.
    pub fn eigenvalues(matrix: Entries<f64>, set: InstructionSet, format: Format) -> Outcome<f64> {
        dispatch!(set, |isa, matrix| match fast::eigenvalues(isa, format, matrix) {
            Ok(values) => Ok(values),
            Err(spectrum) => after_fast(isa, format, matrix, &spectrum),
        })
    }
);

#[cfg_attr(optimised, inline(always))]
fn after_fast<S: Isa>(
    isa: S,
    format: Format,
    matrix: Entries<f64>,
    spectrum: &Spectrum<f64>,
) -> Outcome<f64> {
    apart!(isa, |matrix| {
        if !matrix.into_iter().all(is_finite) {
            return Err(Error::NotFinite);
        }
        if is_diagonal(matrix) {
            return Ok(sorted_diagonal(matrix));
        }
        let lanes = spread(Two::all(isa, 0.0), matrix);
        let (is_in_range, mut verdict) = (careful::is_in_range(lanes), Verdict::Declined);
        if Two::<S>::any(is_in_range) {
            let estimated = Some(spread(lanes[0], *spectrum));
            let mut found = careful::brackets(format, lanes, is_in_range, estimated);
            if let Some(values) = found.rounded(format).single() {
                return Ok(values.padded());
            }
            careful::settle_ties(format, lanes, &mut found);
            verdict = Candidates::new(format).with(isa, &found, 0);
        }
        Ok(verdict.or_else(|found| Ok(exact::roots(format, &matrix, found)))?.padded())
    })
}

#[cfg_attr(optimised, inline(always))]
pub fn is_diagonal([_, xy, xz, _, yz, _]: Entries<f64>) -> bool {
    is_zero(xy) & is_zero(xz) & is_zero(yz)
}

/// The diagonal, ascending and with +0 for −0.
#[inline(never)]
fn sorted_diagonal([xx, _, _, yy, _, zz]: Entries<f64>) -> [f64; 3] {
    let mut sorted = Roots::default();
    for entry in [xx, yy, zz] {
        sorted.insert_value(if is_zero(entry) { 0.0 } else { entry });
    }
    sorted.padded()
}

/// The least and the greatest sum of magnitudes along a row. The greatest is the *norm* `N`. But
/// for two roundings, it bounds every eigenvalue.
#[cfg_attr(optimised, inline(always))]
pub fn row_sums<R: Real>([xx, xy, xz, yy, yz, zz]: Entries<R>) -> (R, R) {
    let (xy, xz, yz) = (xy.abs(), xz.abs(), yz.abs());
    let [x, y, z] = [xx.abs() + xy + xz, yy.abs() + xy + yz, zz.abs() + xz + yz];
    (x.min(y).min(z), x.max(y).max(z))
}
