//! The certificate and the count, for coefficients that are known only to an absolute `error`.
//!
//! `p` is the polynomial in hand, and `q` the true one: each coefficient of `q` is within `error` of
//! that of `p`. Below, `K` is `error` plus the largest coefficient of `p` in magnitude.

use super::certify;
use super::poly::{Poly, magnitudes};
use crate::arith::choose::Choose;
use crate::arith::lanes::Real;

/// The `f64` nearest to a root of `q` near `x`, in the lanes of the mask. Without an `error`, this
/// is [`certify::rounded`].
///
/// [`certify::newton`] looks at points `y` within `1.13w` of `x`, where
/// `|q(y) − p(y)| ≤ error·(1 + |y|)³`. That joins its remainder `R`, and so widens `ε` by itself
/// over `|P′|`. Twice that is added here, which covers the roundings.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Choose>(p: &Poly<L>, error: Option<L>, x: L) -> (L, L::Mask) {
    let values @ (_, slope) = certify::evaluate(p, x);
    if L::ALONE && L::any(slope.is_zero()) {
        return (x, x.never());
    }
    let mut step = certify::newton(p, x, values);
    if let Some(error) = error {
        let reach = step.width.mul_add(x.splat(2.0), x.abs() + x.splat(1.0));
        let moved = (error + error) * reach * (reach * reach);
        step.ratio = step.ratio + moved / (slope.abs() * step.width);
    }
    step.rounded_soon()
}

#[cfg_attr(optimised, inline(always))]
fn largest<R: Real>(p: &Poly<R>, error: R) -> R {
    let [a, b, c, d] = magnitudes(p.heads);
    a.max(b).max(c.max(d)) + error
}

/// More than the invariants `D` of `p` and `q` differ by.
///
/// `D` has degree four, and its weights add up to 162, so they differ by at most `648K³·error`.
#[cfg_attr(optimised, inline(always))]
pub fn cubic_doubt<R: Real>(p: &Poly<R>, error: R) -> R {
    let k = largest(p, error);
    k * k * (k * error).times(1024.0)
}

/// The same for `c² − 4bd`, of degree two and weight 5: `10K·error`.
#[cfg_attr(optimised, inline(always))]
pub fn quadratic_doubt<R: Real>(p: &Poly<R>, error: R) -> R {
    (largest(p, error) * error).times(16.0)
}
