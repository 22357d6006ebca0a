//! Repeated roots of a polynomial whose coefficients are known only to a relative tolerance.

mod exact;

use self::exact::{Repeat, repeat};
use crate::arith::U;
use crate::arith::double::two_sum;
use crate::arith::exact::Word;
use crate::arith::format::{Format, is_zero};
use crate::arith::isa::Isa;
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;
use crate::roots::Roots;
use crate::solve::ladder::careful;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::ladder::exact::with_floats;
use crate::solve::steps::poly::{Poly, Range, degree, horner, magnitudes};

/// Puts a repeated root that `tolerance` admits in the place of those of `roots` beside it.
#[cfg_attr(optimised, inline(always))]
pub fn merge<S: Isa>(
    isa: S,
    floats: [f64; 4],
    (format, tolerance, roots): (Format, f64, Roots<f64>),
) -> Roots<f64> {
    let degree = degree(floats);
    if is_zero(tolerance) || degree < 2 || is_clear(isa, floats, tolerance) {
        return roots;
    }
    match with_floats(floats, |p| repeat(format, p, &Word::from(tolerance))) {
        None => roots,
        Some(Repeat::Whole(at)) => Roots::first_of([at; 3], degree),
        Some(Repeat::Double { at, is_upper }) => {
            let mut merged = Roots::first_of([at; 3], 2);
            if let Some(&other) = if is_upper { roots.first() } else { roots.last() } {
                merged.insert_value(other);
            }
            merged
        }
    }
}

/// Whether `|p| > tolerance · S` for certain, at the inflection point and both stationary points.
///
/// Each point is known to `2u`, which moves `p` and `S` by `6uS`. Horner's rule adds `6uS` to each,
/// and the comparison two roundings more: `26uS` in all, as `tolerance < 1`. In range, `S ≥ |d|`
/// outweighs underflow, and the points lie among the roots, so nothing overflows.
#[cfg_attr(optimised, inline(always))]
fn is_clear<S: Isa>(isa: S, floats: [f64; 4], tolerance: f64) -> bool {
    if !Range::DOUBLE.has_cubic(floats) {
        return false;
    }
    let ([a, b, c, _], coefficients) = (floats, Poly::plain(floats).scalar(isa).heads);
    let a3 = two_sum(coefficients[0].times(2.0), coefficients[0]);
    let slope =
        Poly { heads: [0.0, a3.high.0, 2.0 * b, c], tails: Some([0.0, a3.low.0, 0.0, 0.0]) };
    let mut candidates = Candidates::new(Format::Double);
    let found = careful::real_roots(isa, &slope, &mut candidates);
    let Some(stationary) = found.and_then(|()| candidates.certain()) else { return false };
    let mut is_clear = true;
    for x in stationary.into_iter().chain([-b / (3.0 * a)]) {
        let size = horner(magnitudes(coefficients), Scalar(x.abs(), isa));
        is_clear &= horner(coefficients, Scalar(x, isa)).abs() > size.times(tolerance + 32.0 * U);
    }
    is_clear
}
