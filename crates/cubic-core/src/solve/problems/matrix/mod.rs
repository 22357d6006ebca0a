//! Eigenvalues of a real symmetric 3×3 matrix `A`, on a ladder like the cubic's.
//!
//! ```text
//! fast      estimate → certify            everyday matrices; in lanes for a batch
//! careful   scale and shift, then
//!           pair, graded                  two close eigenvalues; small ones beside large
//! exact     the cubic's own last rung     all the rest
//! ```
//!
//! They are the roots of `p(x) = det(xI − A) = x³ − t x² + m x − d`, where `t` is the trace, `m`
//! the sum of the principal 2×2 minors, and `d` the determinant. All three are real, so the count
//! needs no proof. But no floats hold `t`, `m` and `d`, so their errors join each bound.

pub mod batch;
pub mod careful;
pub mod certify;
pub mod close;
pub mod estimate;
pub mod fast;
pub mod graded;
pub mod vectors;

use crate::arith::exact::{Degree1, Degree2, Degree3, ONE, Word, sum, term};
use crate::arith::format::{Format, Stored, is_finite, is_zero};
use crate::arith::isa::{Isa, Level, dispatch, enter};
use crate::arith::lanes::Real;
use crate::error::Error;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::ladder::exact::{self, Polynomial, real};

/// The upper triangle, row by row: `xx`, `xy`, `xz`, `yy`, `yz`, `zz`.
pub type Entries<R> = [R; 6];

/// The eigenvalues, ascending.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvalues_on<T: Stored>(
    level: Level,
    [xx, xy, xz, yy, yz, zz]: Entries<T>,
) -> Result<[T; 3], Error> {
    dispatch!(level, eigenvalues, [xx, xy, xz, yy], (yz, zz))
}

/// The entries come in two parts, so that they stay in registers.
#[cfg_attr(optimised, inline(always))]
fn eigenvalues<S: Isa, T: Stored>(
    isa: S,
    [xx, xy, xz, yy]: [T; 4],
    (yz, zz): (T, T),
) -> Result<[T; 3], Error> {
    let matrix = [xx.widen(), xy.widen(), xz.widen(), yy.widen(), yz.widen(), zz.widen()];
    let [low, middle, high] = match fast::eigenvalues(isa, T::FORMAT, matrix) {
        Some(values) => values,
        None => after_fast(isa, T::FORMAT, matrix)?,
    };
    Ok([T::narrow(low), T::narrow(middle), T::narrow(high)])
}

/// The ladder from its second rung.
#[cfg_attr(optimised, inline(always))]
fn after_fast<S: Isa>(
    isa: S,
    format: Format,
    [xx, xy, xz, yy, yz, zz]: Entries<f64>,
) -> Result<[f64; 3], Error> {
    #[cfg_attr(optimised, inline(always))]
    fn climb<S: Isa>(
        isa: S,
        [xx, xy, xz, yy]: [f64; 4],
        (yz, zz, format): (f64, f64, Format),
    ) -> Result<[f64; 3], Error> {
        let matrix = [xx, xy, xz, yy, yz, zz];
        if !matrix.into_iter().all(is_finite) {
            return Err(Error::NotFinite);
        }
        if is_diagonal(matrix) {
            return Ok(sorted_diagonal(matrix).map(|(value, _)| value));
        }
        let found = careful::eigenvalues(isa, format, matrix);
        Ok(match found.as_ref().and_then(Candidates::certain) {
            Some(values) => values.padded(),
            None => exactly(format, &matrix, found.as_ref()),
        })
    }
    enter!(isa, climb, [xx, xy, xz, yy], (yz, zz, format))
}

#[inline(never)]
fn exactly(format: Format, matrix: &Entries<f64>, found: Option<&Candidates>) -> [f64; 3] {
    #[inline(never)]
    fn word(entry: f64) -> Word {
        entry.into()
    }
    let [xx, xy, xz, yy, yz, zz] = &matrix.map(word);
    let minor: Degree2 = sum([term(1, xx, yy), term(-1, xy, xy)]);
    let (xz2, yz2) = (&xz.times(xz), &yz.times(yz));
    let b: Degree1 = sum([term(-1, ONE, xx), term(-1, ONE, yy), term(-1, ONE, zz)]);
    let c: Degree2 = sum([
        term(1, ONE, &minor),
        term(1, xx, zz),
        term(1, yy, zz),
        term(-1, ONE, xz2),
        term(-1, ONE, yz2),
    ]);
    let d: Degree3 = sum([
        term(-1, zz, &minor),
        term(1, yy, xz2),
        term(1, xx, yz2),
        term(-2, xy, &xz.times(yz)),
    ]);
    let p = (ONE, &b, &c, &d);
    let values = match found {
        Some(found) => real::resolve(format, p, found),
        // Only a diagonal matrix has a triple root.
        None => real::all_real(format, p, real::hints(p.approximate(), &exact::invariants(p)).0),
    };
    values.padded()
}

#[cfg_attr(optimised, inline(always))]
pub fn is_diagonal([_, xy, xz, _, yz, _]: Entries<f64>) -> bool {
    is_zero(xy) & is_zero(xz) & is_zero(yz)
}

/// The diagonal, ascending and with +0 for −0, each entry with its axis. Equal entries keep their
/// order. It compares bits, so that subnormals keep theirs under flush-to-zero.
#[inline(never)]
fn sorted_diagonal([xx, _, _, yy, _, zz]: Entries<f64>) -> [(f64, usize); 3] {
    let mut sorted =
        [(xx, 0), (yy, 1), (zz, 2)].map(|(x, i)| (if is_zero(x) { 0.0 } else { x }, i));
    for i in [0, 1, 0] {
        if sorted[i].0.total_cmp(&sorted[i + 1].0).is_gt() {
            sorted.swap(i, i + 1);
        }
    }
    sorted
}

/// The same matrix in every lane of the type of `like`.
#[cfg_attr(optimised, inline(always))]
pub fn spread<R: Real>(like: R, [xx, xy, xz, yy, yz, zz]: Entries<f64>) -> Entries<R> {
    [like.splat(xx), like.splat(xy), like.splat(xz), like.splat(yy), like.splat(yz), like.splat(zz)]
}

/// The least and the greatest sum of magnitudes along a row. The greatest is the *norm* `N`. But
/// for two roundings, it bounds every eigenvalue.
#[cfg_attr(optimised, inline(always))]
pub fn row_sums<R: Real>([xx, xy, xz, yy, yz, zz]: Entries<R>) -> (R, R) {
    let (xy, xz, yz) = (xy.abs(), xz.abs(), yz.abs());
    let [x, y, z] = [xx.abs() + xy + xz, yy.abs() + xy + yz, zz.abs() + xz + yz];
    (x.min(y).min(z), x.max(y).max(z))
}
