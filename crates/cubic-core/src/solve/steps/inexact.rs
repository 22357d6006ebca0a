//! The certificate and the count, for coefficients that may be known only to within their errors.
//!
//! `p` is the polynomial in hand and `q` the true one, so `|q(y) − p(y)| ≤ E(|y|)`, where the
//! coefficients of `E` are [`Poly::errors`].
//!
//! `.ci/prove` checks [`bracket`] by machine, from a trace of this code.

use super::bracket::Bracket;
use super::certify;
use super::poly::{Poly, horner, magnitudes};
use crate::arith::{Lanes, Real};

/// A bracket, the lanes in which it holds, and `P′`.
pub type Certified<L> = (Bracket<L>, <L as Real>::Mask, L);

/// A bracket around a root of `q` near `x`. Where it holds, `q` changes sign strictly between the two
/// numbers that were rounded, in the direction of `P′`.
/// Nothing is asked of the degree of `q`, so a leading coefficient may be below its own error.
///
/// [`certify::newton`] bounds by `ε|P′|` how far `p` strays from its tangent, within `w/8` of
/// `x − δ`, and so below `|x| + 2w` in size. `E` there joins that remainder, and so widens `ε` by
/// itself over `|P′|`. Twice that is added here, which covers the roundings.
#[cfg_attr(optimised, inline(always))]
pub fn bracket<L: Lanes>(p: &Poly<L>, x: L) -> Certified<L> {
    let Some((step, slope)) = certify::newton_without_trap(p, x) else {
        return (Bracket::at(x), x.never(), x);
    };
    let (radius, holds) = radius(p, &step, slope);
    (Bracket { low: x - (step.delta + radius), high: x - (step.delta - radius) }, holds, slope)
}

/// The `ε` of that bracket, and the lanes in which it holds.
#[cfg_attr(optimised, inline(always))]
pub fn radius<L: Lanes>(p: &Poly<L>, step: &certify::Step<L>, slope: L) -> (L, L::Mask) {
    let certify::Step { x, ratio, width, .. } = *step;
    let moved = horner(p.errors.unwrap_or([x.splat(0.0); 4]), width.mul_add(x.splat(2.0), x.abs()));
    let radius = ratio.mul_add(width, moved * slope.recip().abs().times(2.0));
    (radius, radius.less(width.times(0.125)))
}

/// A magnitude, and a bound on its error.
type Size<R> = [R; 2];

/// `wx + weight·yz`. A product errs by at most `(|x| + δx)·δy + δx·|y|`.
#[cfg_attr(optimised, inline(always))]
fn two_terms<R: Real>(w: Size<R>, x: Size<R>, weight: f64, y: Size<R>, z: Size<R>) -> Size<R> {
    let (left, right) =
        ((w[0] + w[1]).mul_add(x[1], w[1] * x[0]), (y[0] + y[1]).mul_add(z[1], y[1] * z[0]));
    [w[0].mul_add(x[0], y[0].times(weight) * z[0]), right.mul_add(right.splat(weight), left)]
}

/// More than the invariants `D` of `p` and `q` differ by, and more than their `c² − 4bd` do: twice
/// the bound that follows from taking each formula in absolute values. The spare half covers the
/// tails, which are left out, and all rounding.
///
/// Callers add this to a doubt of their own, which is a threshold for a sign and not a bound on an
/// error. That is sound because each such threshold has room: the computed `D̃` errs by at most
/// `0.8·doubt + 32u|D̃|`. If `|D̃|` exceeds the sum, the two errors together are below `0.81|D̃|`.
#[cfg_attr(optimised, inline(always))]
pub fn doubts<R: Real>(heads: [R; 4], [ea, eb, ec, ed]: [R; 4]) -> (R, R) {
    let [a, b, c, d] = magnitudes(heads);
    let [a, b, c, d] = [[a, ea], [b, eb], [c, ec], [d, ed]];
    let (h, m, k) =
        (two_terms(b, b, 3.0, a, c), two_terms(b, c, 9.0, a, d), two_terms(c, c, 3.0, b, d));
    (two_terms(m, m, 4.0, h, k)[1].times(2.0), two_terms(c, c, 4.0, b, d)[1].times(2.0))
}
