//! The exact rung, on the coefficients as they are.

use crate::arith::Format;
use crate::roots::Roots;
use crate::solve::ladder::careful::Candidates;
use crate::solve::ladder::exact::{real, with_floats};

/// The real roots of a finite nonzero polynomial, given what the careful rung `found`.
#[inline(never)]
pub fn roots(format: Format, floats: [f64; 4], found: Option<&Candidates>) -> Roots<f64> {
    with_floats(floats, |p| real::finish(format, p, found))
}
