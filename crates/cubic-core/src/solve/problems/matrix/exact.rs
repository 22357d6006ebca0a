//! The exact rung: the cubic's own, on the exact characteristic polynomial.

use super::Entries;
use crate::arith::Format;
use crate::arith::exact::{Degree1, Degree2, Degree3, ONE, Word, sum, term};
use crate::roots::Roots;
use crate::solve::ladder::careful::Candidates;
use crate::solve::ladder::exact::real;

/// The eigenvalues of a finite matrix, given what the careful rung `found`.
#[inline(never)]
pub fn roots(format: Format, matrix: &Entries<f64>, found: Option<&Candidates>) -> Roots<f64> {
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
    real::finish(format, (ONE, &b, &c, &d), found)
}
