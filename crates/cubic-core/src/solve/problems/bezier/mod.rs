//! Where a cubic Bézier function meets a level. Its power form is kept exact on every rung.

use super::interval;
use crate::arith::double::two_sum;
use crate::arith::exact::{Degree1, ONE, Word, sum, term};
use crate::arith::format::{Format, Stored, is_finite};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::vector::Four;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::ladder::{careful, exact};
use crate::solve::steps::poly::{Poly, check, widen};

const UNIT_INTERVAL: [f64; 2] = [0.0, 1.0];

/// The correctly rounded parameters in `[0, 1]` at which the curve equals `level`.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa, T: Stored>(isa: S, control: [T; 4], level: T) -> Result<Roots<T>, Error> {
    let (control, level) = (widen(control), level.widen());
    if let Some(log2) = largest_exponent(control, level) {
        if misses(isa, T::FORMAT, control, level, log2) {
            return Ok(Roots::default());
        }
        if let Some(poly) = power_form(isa, control, level, log2)
            && let Some(roots) = interval::fast(isa, T::FORMAT, poly, UNIT_INTERVAL)
        {
            return Ok(roots.map_slots(T::narrow));
        }
    }
    enter!(isa, slow, control, (T::FORMAT, level)).map(|roots| roots.map_slots(T::narrow))
}

/// `⌊log₂⌋` of the largest magnitude, if it is within ±900.
#[cfg_attr(optimised, inline(always))]
fn largest_exponent(control: [f64; 4], level: f64) -> Option<i32> {
    let largest =
        control.into_iter().fold(level.abs().to_bits(), |most, p| most.max(p.abs().to_bits()));
    Some((largest >> 52) as i32 - 1023).filter(|log2| log2.abs() <= 900)
}

/// Whether the control values all lie clear on one side of the level.
///
/// The curve stays in their hull, but a root just outside `[0, 1]` may round onto an end, if it is
/// within the format's unit roundoff `v` of it. With all five numbers below `M = 2^(log2 + 1)`, the
/// slope there is at most `6M(1 + 4v)`, so a clearance of `8vM` rules that out.
#[cfg_attr(optimised, inline(always))]
fn misses<S: Isa>(isa: S, format: Format, control: [f64; 4], level: f64, log2: i32) -> bool {
    let heights = Four::new(isa, control) - Four::all(isa, level);
    let clearance = heights.splat(power_of_two(log2 + 4 - format.precision() as i32));
    let (above, below) = (clearance.less(heights), heights.less(-clearance));
    (Four::<S>::bits(above) == 0b1111) | (Four::<S>::bits(below) == 0b1111)
}

/// The power form, exactly, as heads and tails.
///
/// In units of `2^log2`, the numbers are below 2. Each is cut into a multiple of 2⁻⁴⁷ and a rest of
/// at most 2⁻⁴⁸. Every sum below weighs its terms by 12 at most, so the sums of the first parts are
/// exact. So are those of the rests, if all are multiples of 2⁻⁹⁷, as they are when no number but
/// zero is below 2⁻⁴⁵.
#[cfg_attr(optimised, inline(always))]
fn power_form<S: Isa>(isa: S, control: [f64; 4], level: f64, log2: i32) -> Option<Poly<f64>> {
    let too_small =
        |x: f64| x.abs().to_bits().wrapping_sub(1) < power_of_two(log2 - 45).to_bits() - 1;
    if control.into_iter().fold(too_small(level), |any, p| any | too_small(p)) {
        return None;
    }
    // Lane by lane, `a`, `b`, `c` and `d` are the weighted sums of these four.
    let [p0, p1, p2, p3] = control;
    let inputs = [
        ([p0; 4], [-1.0, 3.0, -3.0, 1.0]),
        ([p1; 4], [3.0, -6.0, 3.0, 0.0]),
        ([p2; 4], [-3.0, 3.0, 0.0, 0.0]),
        ([p3, p3, p3, level], [1.0, 0.0, 0.0, -1.0]),
    ];
    let zero = Four::all(isa, 0.0);
    // Adding 48 lands in `[32, 64)`, where floats are 2⁻⁴⁷ apart.
    let grid = zero.splat(48.0 * power_of_two(log2));
    let (mut coarse, mut fine) = (zero, zero);
    for (values, weights) in inputs {
        let (values, weights) = (Four::new(isa, values), Four::new(isa, weights));
        let cut = (values + grid) - grid;
        coarse = cut.mul_add(weights, coarse);
        fine = (values - cut).mul_add(weights, fine);
    }
    let whole = two_sum(coarse, fine);
    Some(Poly { heads: whole.high.to_array(), tails: Some(whole.low.to_array()) })
}

#[cfg_attr(optimised, inline(always))]
fn slow<S: Isa>(
    isa: S,
    control: [f64; 4],
    (format, level): (Format, f64),
) -> Result<Roots<f64>, Error> {
    if !(control.into_iter().all(is_finite) && is_finite(level)) {
        return Err(Error::NotFinite);
    }
    let (mut candidates, mut found) = (Candidates::new(format), None);
    if let Some(log2) = largest_exponent(control, level)
        && let Some(Poly { heads, tails }) = power_form(isa, control, level, log2)
    {
        // Every part is now zero or at least 2⁻⁹⁷, and so in range.
        let scaled = |parts: [f64; 4]| parts.map(|part| part * power_of_two(-log2));
        let poly = Poly { heads: scaled(heads), tails: tails.map(scaled) };
        check(poly.heads)?;
        found = careful::real_roots(isa, &poly, &mut candidates).map(|()| &candidates);
    }
    let roots = match found.and_then(Candidates::certain) {
        Some(roots) => roots,
        None => exactly(format, control, level, found)?,
    };
    Ok(interval::keep(roots, UNIT_INTERVAL))
}

#[inline(never)]
fn exactly(
    format: Format,
    control: [f64; 4],
    level: f64,
    found: Option<&Candidates>,
) -> Result<Roots<f64>, Error> {
    let ([p0, p1, p2, p3], level) = (&control.map(Word::from), &Word::from(level));
    let a: Degree1 =
        sum([term(-1, ONE, p0), term(3, ONE, p1), term(-3, ONE, p2), term(1, ONE, p3)]);
    let b: Degree1 = sum([term(3, ONE, p0), term(-6, ONE, p1), term(3, ONE, p2)]);
    let c: Degree1 = sum([term(-3, ONE, p0), term(3, ONE, p1)]);
    let d: Degree1 = sum([term(1, ONE, p0), term(-1, ONE, level)]);
    let p: exact::Coefficients = [&a, &b, &c, &d];
    if p.iter().all(|k| k.is_zero()) {
        return Err(Error::EveryNumber);
    }
    Ok(exact::real::finish(format, p, found))
}
