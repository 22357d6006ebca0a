//! The real roots, exactly.

use core::cmp::Ordering;

use super::settle::{minus_quotient, settle};
use super::{Coefficients, Hessian, invariants, slope_at, value_at};
use crate::arith::exact::{Degree2, Degree3, Exact, ONE, Term, Word, approximate, sum};
use crate::arith::format::{Format, Rank, is_even};
use crate::arith::lanes::Real;
use crate::arith::wide::Wide;
use crate::roots::Roots;
use crate::solve::ladder::careful::candidates::{Candidate, Candidates};
use crate::solve::steps::estimate;
use crate::solve::steps::invariants::Invariants;

/// The real roots of a nonzero polynomial, ascending, given what the second rung `found`.
#[cfg_attr(optimised, inline(always))]
pub fn finish(format: Format, p: Coefficients, found: Option<&Candidates>) -> Roots<f64> {
    match found {
        Some(found) => resolve(format, p, found),
        None => real_roots(format, p),
    }
}

/// Every other root lies clear of the boundary at which one is in doubt, so the sign of `p` there
/// says how many are above it, and that decides.
#[inline(never)]
fn resolve(format: Format, p: Coefficients, found: &Candidates) -> Roots<f64> {
    // The sign of `p` just above each root in turn, starting from that at −∞.
    let leading = p.iter().map(|k| k.signum()).find(|&sign| sign != 0).unwrap_or(0);
    let mut sign_above = if found.roots.len().is_multiple_of(2) { leading } else { -leading };
    found.roots.convert(|Candidate { rank, is_doubtful }| {
        sign_above = -sign_above;
        let rounds_up = is_doubtful
            && match value_at(p, &Word::from(format.boundary_above(rank))).signum() {
                0 => is_even(rank + 1),
                sign => sign != sign_above,
            };
        format.value(rank + Rank::from(rounds_up))
    })
}

/// The real roots of a nonzero polynomial, ascending, from nothing.
#[cold]
pub fn real_roots(format: Format, p: Coefficients) -> Roots<f64> {
    let [a, b, c, d] = p;
    if !a.is_zero() {
        cubic(format, p)
    } else if !b.is_zero() {
        quadratic(format, p)
    } else if !c.is_zero() {
        Roots::one(minus_quotient(format, d, 1, c))
    } else {
        Roots::default()
    }
}

#[inline(never)]
fn quadratic(format: Format, p: Coefficients) -> Roots<f64> {
    let [_, b, c, d] = p;
    let discriminant: Degree2 = sum(&[Term(1, c, c), Term(-4, b, d)]);
    match discriminant.sign() {
        Ordering::Less => Roots::default(),
        Ordering::Equal => Roots::first_of([minus_quotient(format, c, 2, b); 3], 2),
        Ordering::Greater => {
            let [_, b, c, d] = p.map(approximate);
            let q = (c + approximate(&discriminant).sqrt().copysign(c)).times(-0.5);
            let mut hints = Roots::one(q / b);
            hints.insert(d / q, Wide::lt);
            all_real(format, p, hints)
        }
    }
}

#[inline(never)]
fn cubic(format: Format, p: Coefficients) -> Roots<f64> {
    let of = invariants(p);
    if of.discriminant.is_zero() {
        return repeated(format, p);
    }
    let hints = hints(p, &of).0;
    match *hints {
        [hint] => {
            let compare = |x: &Exact| 0.cmp(&(value_at(p, x).signum() * p[0].signum()));
            Roots::one(settle(format, hint, &compare))
        }
        _ => all_real(format, p, hints),
    }
}

/// Estimates of the real roots, and the isolated `y` that they come from. `D` is not zero.
#[inline(never)]
pub fn hints(p: Coefficients, of: &Invariants<Wide>) -> (Roots<Wide>, Wide) {
    let rounded = p.map(approximate);
    let y = estimate::polished(rounded[0], of);
    (estimate::all(rounded, of, y), y)
}

/// `D = 0`: three times `−b/3a` if `h = 0`, else twice `−m/2h` and once `m/h − b/a`.
#[inline(never)]
fn repeated(format: Format, p: Coefficients) -> Roots<f64> {
    let ([a, b, ..], Hessian { h, m, .. }) = (p, &Hessian::of(p));
    if h.is_zero() {
        return Roots::three([minus_quotient(format, b, 3, a); 3]);
    }
    let numerator: Degree3 = sum(&[Term(1, b, h), Term(-1, a, m)]);
    let denominator: Degree3 = sum(&[Term(1, a, h)]);
    let mut roots = Roots::first_of([minus_quotient(format, m, 2, h); 3], 2);
    roots.insert_value(minus_quotient(format, &numerator, 1, &denominator));
    roots
}

/// For a polynomial whose roots are all real and different, one for each of the ascending `hints`.
fn all_real(format: Format, p: Coefficients, hints: Roots<Wide>) -> Roots<f64> {
    let mut place_from_top = hints.len() + 1;
    hints.convert(|hint| {
        place_from_top -= 1;
        settle(format, hint, &|x| match roots_above(p, x) {
            (above, _) if above >= place_from_top => Ordering::Greater,
            (above, true) if above + 1 == place_from_top => Ordering::Equal,
            _ => Ordering::Less,
        })
    })
}

/// How many roots exceed `x`, and whether `x` is one.
///
/// With every root real, Descartes' rule is exact: count the changes of sign in `p`, `p′`, `p″`,
/// `p‴`, skipping zeros. This tells apart even roots that share a gap between two floats.
fn roots_above(p: Coefficients, x: &Exact) -> (usize, bool) {
    let [a, b, ..] = p;
    let curvature: Degree2 = sum(&[Term(3, x, a), Term(1, ONE, b)]);
    let signs = [value_at(p, x).signum(), slope_at(p, x).signum(), curvature.signum(), a.signum()];
    let (mut changes, mut previous) = (0, 0);
    for sign in signs.into_iter().filter(|&sign| sign != 0) {
        changes += usize::from(sign == -previous);
        previous = sign;
    }
    (changes, signs[0] == 0)
}
