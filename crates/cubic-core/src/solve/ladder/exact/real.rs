//! The real roots, exactly.

use core::cmp::Ordering;

use super::settle::{minus_quotient, settle};
use super::{Hessian, Polynomial, invariants, slope_at, value_at};
use crate::arith::exact::{ONE, Word, approximate, sum, term};
use crate::arith::{Format, Rank, Soft, is_even};
use crate::roots::Roots;
use crate::solve::ladder::careful::{Candidate, Candidates};
use crate::solve::steps::estimate;
use crate::solve::steps::invariants::Invariants;

/// The real roots of a nonzero polynomial, ascending, given what the careful rung `found`.
#[cfg_attr(optimised, inline(always))]
pub fn finish<'a>(
    format: Format,
    p: impl Polynomial<'a>,
    found: Option<&Candidates>,
) -> Roots<f64> {
    match found {
        Some(found) => resolve(format, p, found),
        None => real_roots(format, p),
    }
}

/// Every other root lies clear of the boundary at which one is in doubt, so the sign of `p` there
/// says how many are above it, and that decides. For roots that are hard to round, this is twelve times
/// as quick as starting from nothing.
#[inline(never)]
pub fn resolve<'a, P: Polynomial<'a>>(format: Format, p: P, found: &Candidates) -> Roots<f64> {
    // The sign of `p` just above each root in turn, starting from that at −∞.
    let leading = p.signs().into_iter().find(|&sign| sign != 0).unwrap_or(0);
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
pub fn real_roots<'a, P: Polynomial<'a>>(format: Format, p: P) -> Roots<f64> {
    let (a, b, c, d) = p.coefficients();
    if !a.is_zero() {
        cubic(format, p)
    } else if !b.is_zero() {
        quadratic(format, p)
    } else if !c.is_zero() {
        Roots::one(minus_quotient::<P::Discriminant>(format, d, 1, c))
    } else {
        Roots::default()
    }
}

#[inline(never)]
fn quadratic<'a, P: Polynomial<'a>>(format: Format, p: P) -> Roots<f64> {
    let (_, b, c, d) = p.coefficients();
    let discriminant: P::K = sum([term(1, c, c), term(-4, b, d)]);
    match discriminant.sign() {
        Ordering::Less => Roots::default(),
        Ordering::Equal => {
            Roots::first_of([minus_quotient::<P::Discriminant>(format, c, 2, b); 3], 2)
        }
        Ordering::Greater => {
            let [_, b, c, d] = p.approximate();
            let [low, high] = estimate::two([b, c, d], approximate(&discriminant));
            all_real(format, p, Roots::first_of([low, high, high], 2))
        }
    }
}

#[inline(never)]
fn cubic<'a, P: Polynomial<'a>>(format: Format, p: P) -> Roots<f64> {
    let of = invariants(p);
    if of.discriminant.is_zero() {
        return repeated(format, p);
    }
    let hints = hints(p.approximate(), &of).0;
    match *hints {
        [hint] => {
            let compare = |x: &Word| 0.cmp(&(value_at(p, x).signum() * p.signs()[0]));
            Roots::one(settle(format, hint, &compare))
        }
        _ => all_real(format, p, hints),
    }
}

/// Estimates of the real roots, and the isolated `y` that they come from. `D` and `h` are
/// not both zero.
#[inline(never)]
pub fn hints(rounded: [Soft; 4], of: &Invariants<Soft>) -> (Roots<Soft>, Soft) {
    estimate::polished(rounded, of)
}

/// `D = 0`: three times `−b/3a` if `h = 0`, else twice `−m/2h` and once `m/h − b/a`.
#[inline(never)]
fn repeated<'a, P: Polynomial<'a>>(format: Format, p: P) -> Roots<f64> {
    let ((a, b, ..), Hessian { h, m, .. }) = (p.coefficients(), &Hessian::of(p));
    if h.is_zero() {
        return Roots::three([minus_quotient::<P::Discriminant>(format, b, 3, a); 3]);
    }
    let numerator: P::G = sum([term(1, b, h), term(-1, a, m)]);
    let denominator: P::G = sum([term(1, a, h)]);
    let mut roots = Roots::first_of([minus_quotient::<P::Discriminant>(format, m, 2, h); 3], 2);
    roots.insert_value(minus_quotient::<P::Discriminant>(format, &numerator, 1, &denominator));
    roots
}

/// For a polynomial whose roots are real and distinct, one for each of the ascending `hints`.
fn all_real<'a, P: Polynomial<'a>>(format: Format, p: P, hints: Roots<Soft>) -> Roots<f64> {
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

/// How many roots exceed `x`, and whether it is one.
///
/// With every root real, Descartes' rule is exact: count the changes of sign in `p`, `p′`, `p″`,
/// `p‴`, skipping zeros. This tells apart even roots that share a gap between two floats.
fn roots_above<'a, P: Polynomial<'a>>(p: P, x: &Word) -> (usize, bool) {
    let (a, b, ..) = p.coefficients();
    let curvature: P::Linear = sum([term(3, x, a), term(1, ONE, b)]);
    let signs = [value_at(p, x).signum(), slope_at(p, x).signum(), curvature.signum(), a.signum()];
    let (mut changes, mut previous) = (0, 0);
    for sign in signs.into_iter().filter(|&sign| sign != 0) {
        changes += usize::from(sign == -previous);
        previous = sign;
    }
    (changes, signs[0] == 0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::exact::{Degree1, Degree2, Degree3};

    /// Numbers that fill their rooms, in every ascending choice of three, repeats included.
    fn extreme_triples() -> impl Iterator<Item = [f64; 3]> {
        const VALUES: [f64; 6] = [-f64::MAX, -1.5, -5e-324, 5e-324, 3.0, f64::MAX];
        let from = |first: usize| first..VALUES.len();
        from(0).flat_map(move |i| {
            from(i).flat_map(move |j| from(j).map(move |k| [VALUES[i], VALUES[j], VALUES[k]]))
        })
    }

    #[test]
    fn coefficients_of_degrees_one_two_and_three() {
        for roots in extreme_triples() {
            let [x, y, z] = &roots.map(Word::from);
            let b: Degree1 = sum([term(-1, ONE, x), term(-1, ONE, y), term(-1, ONE, z)]);
            let c: Degree2 = sum([term(1, x, y), term(1, y, z), term(1, z, x)]);
            let d: Degree3 = sum([term(-1, &x.times(y), z)]);
            assert_eq!(real_roots(Format::Double, (ONE, &b, &c, &d)), roots);
        }
    }

    #[test]
    fn coefficients_of_degree_two() {
        let (most, least) = (&Word::from(f64::MAX), &Word::from(5e-324));
        for [x, y, z] in extreme_triples() {
            // A common factor that spans every exponent moves no root.
            let floats = [x, z, y, -x];
            let scaled: [Degree2; 4] =
                floats.map(Word::from).map(|k| sum([term(1, &k, most), term(1, &k, least)]));
            let plain = super::super::with_floats(floats, |p| real_roots(Format::Double, p));
            assert_eq!(real_roots(Format::Double, scaled.each_ref()), plain);
        }
    }
}
