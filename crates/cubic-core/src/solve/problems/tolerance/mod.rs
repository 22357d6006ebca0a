//! Repeated roots of a polynomial whose coefficients have errors.
//!
//! With errors `e₀…e₃` in `a…d`, the value `p(x)` is uncertain by `E(x) = e₀|x|³ + e₁x² + e₂|x| + e₃`,
//! and the slope by `E′(x) = 3e₀x² + 2e₁|x| + e₂`. Throughout,
//! `S(x) = |a||x|³ + |b|x² + |c||x| + |d|`.
//!
//! The roots form a *row*, in which a complex pair stands twice: at the stationary point where `|p|`
//! is less, or else at the inflection point. Neighbours are *joined* if `|p| ≤ E` all the way between
//! them. A double root needs two that are joined. A triple root needs all three, and `|p| ≤ E` and
//! `|p′| ≤ E′` at the inflection point.
//!
//! The [`fast`] test rules both out for most input, the [`careful`] ones for nearly all that has
//! neither. [`restore`] proves a repeat that is well inside the errors, and the [`exact`] tests decide the
//! borderline. For a range, [`ends`] starts from the answer on the whole line.

mod careful;
pub mod ends;
mod exact;
pub mod fast;
mod restore;
#[cfg(all(test, has_oracle))]
mod tests;

use self::careful::Possible;
use super::real;
use crate::arith::{
    Format, InstructionSet, Isa, PORTABLE, Real, Scalar, apart, dispatch, is_finite, is_zero,
    spread,
};
use crate::roots::{Answer, Roots, within};
use crate::solve::steps::{Range, degree, magnitudes};

/// The errors `eᵢ = scale · |sizes[i]|`. As products they hold a relative tolerance exactly.
#[derive(Clone, Copy, Debug)]
pub struct Errors {
    /// In `[0, 1]`.
    pub scale: f64,
    /// Finite if the coefficients are.
    pub sizes: [f64; 4],
}

impl Errors {
    /// The magnitudes of the sizes, if each is below the `range`, and each coefficient in it or zero.
    #[cfg_attr(optimised, inline(always))]
    fn within<S: Isa>(&self, range: Range, floats: [f64; 4], isa: S) -> Option<[Scalar<S>; 4]> {
        floats.into_iter().fold(true, |all, k| all & (range.holds(k) | is_zero(k))).then_some(())?;
        // One after another: loaded as a vector, these would wait for the caller's four stores.
        let sizes @ [e0, e1, e2, e3] = magnitudes(spread(Scalar(0.0, isa), self.sizes));
        range.caps(e0.max(e1).max(e2).max(e3).0).then_some(sizes)
    }

    fn are_zero(&self) -> bool {
        is_zero(self.scale) || self.sizes.into_iter().all(is_zero)
    }
}

/// A repeated root that the errors admit.
#[derive(Clone, Copy, Debug)]
enum Repeat {
    /// Every root, at one point.
    Whole(f64),
    /// Two roots of a cubic, at its lower or its upper stationary point; and the other, if it is known.
    Double { at: f64, is_upper: bool, third: Option<f64> },
}

way_in!(
    /// The real roots, with a repeated one that `errors` admit. `covering` is a relative tolerance that
    /// admits whatever they do.
    pub fn roots(floats: [f64; 4], format: Format, covering: f64, errors: &Errors) -> Answer<f64> {
        // The quick tests go first, so that the solver can write straight to the caller.
        let set = InstructionSet::best();
        if fast::has_pair(floats, covering).is_some() {
            return real::roots(floats, set, format);
        }
        dispatch!(set, |isa, floats| {
            let possible = careful::possible(isa, floats, errors);
            if possible == Possible::NONE {
                return real::roots(floats, InstructionSet::best(), format);
            }
            match restore::repeat(isa, format, floats, errors, possible) {
                Some(Repeat::Whole(at)) => {
                    Ok(Roots::first_of([at; 3], 3 - usize::from(is_zero(floats[0]))))
                }
                Some(Repeat::Double { at, is_upper, third: Some(x) }) => {
                    Ok(in_order(at, is_upper, x))
                }
                sure => merge(format, floats, errors, possible, sure),
            }
        })
    }
);

way_in!(
    /// Those in a range. The `row` has the coefficients, the covering tolerance, and the two ends.
    pub fn roots_between(row: [f64; 7], format: Format, errors: &Errors) -> Answer<f64> {
        let (set, [floats @ .., covering, low, high]) = (InstructionSet::best(), row);
        let Some(is_crossed) = ends::is_crossed(format, floats, covering, [low, high]) else {
            return apart!(PORTABLE, |row| {
                let [floats @ .., covering, low, high] = row;
                let found = roots(floats, format, covering, errors);
                found.map(|found| ends::between(floats, errors, &found, [low, high]))
            });
        };
        let whole_line = match fast::has_pair(floats, covering) {
            // The signs place a lone root before it is found. That saves random cubics 30% of their time.
            Some(true) if is_finite(low) & is_finite(high) => {
                return if is_crossed {
                    real::roots(floats, set, format)
                } else {
                    Ok(Roots::default())
                };
            }
            Some(_) => real::roots(floats, set, format),
            None => roots(floats, format, covering, errors),
        };
        within(&whole_line, [low, high])
    }
);

/// Puts a repeated root in the place of the real roots beside it: one that is `sure`, or else one that
/// the exact tests admit.
#[inline(never)]
fn merge(
    format: Format,
    floats: [f64; 4],
    errors: &Errors,
    possible: Possible,
    sure: Option<Repeat>,
) -> Answer<f64> {
    let (roots, degree) = (real::roots(floats, InstructionSet::best(), format)?, degree(floats));
    if degree < 2 || errors.are_zero() {
        return Ok(roots);
    }
    Ok(match sure.or_else(|| exact::repeat(format, floats, errors, possible)) {
        None => roots,
        Some(Repeat::Whole(at)) => Roots::first_of([at; 3], degree),
        Some(Repeat::Double { at, is_upper, .. }) => {
            let [lowest, _, highest] = roots.padded();
            in_order(at, is_upper, if is_upper { lowest } else { highest })
        }
    })
}

/// A double root and the third.
#[cfg_attr(optimised, inline(always))]
fn in_order(at: f64, is_upper: bool, third: f64) -> Roots<f64> {
    let [first, last] = if is_upper { [third, at] } else { [at, third] };
    Roots::three([first, at, last])
}
