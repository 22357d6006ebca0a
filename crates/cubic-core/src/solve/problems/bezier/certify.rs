//! The fast rung's certificate: a change of sign of the curve inside one rounding interval.
//!
//! It is [the cubic's](crate::solve::steps::certify), but that every term is measured against the
//! heights, whose magnitudes add up to less than 2. On `[0, 1]` the power form `p` then has
//! `|p′| ≤ 12.1` and `|p″/2| ≤ 12.1`, with or without its roots at the ends, and no product in Horner's
//! rule for `p` exceeds 12.1. But for the last, a coarse coefficient is a multiple of 2⁻⁴⁷. A fine one is
//! below `0.81·2⁻⁴⁴`.

use super::power::{ANCHOR, PowerForm};
use crate::arith::{Format, Lanes, cancelling_mul_add, power_of_two};
use crate::solve::steps::certify::Step;
use crate::solve::steps::horner;

/// The least width of a step, `f`.
const FLOOR: f64 = power_of_two(-42);

/// One step of Horner's rule, `s·t + k`, and what it lost.
///
/// The product is rounded to a multiple of 2⁻⁴⁷, so the sum is exact. The loss is at most 2⁻⁴⁷, and errs
/// by 2⁻⁹⁸.
#[cfg_attr(optimised, inline(always))]
fn on_the_grid<L: Lanes>(s: L, t: L, k: L) -> (L, L) {
    let kept = s.mul_add(t, t.splat(ANCHOR)) - t.splat(ANCHOR);
    (kept + k, cancelling_mul_add(s, t, -kept))
}

/// Computed values `P ≈ p(t)` and `P′ ≈ p′(t)`, for `t` in `[0, 1]`.
///
/// **`|P − p(t)| ≤ 3.1u|P| + 2⁻⁹¹`.** The fine parts and the losses meet eight roundings, each of less than
/// 2⁻⁴², which makes 2⁻⁹². The coarse value is within 2⁻⁴² of `P`, and so errs by `2u|P| + 2⁻⁹³`. The
/// last sum adds `u|P|`.
///
/// **`|P′ − p′(t)| ≤ 1.4f`.** The fine parts left out are `6 · 0.81·2⁻⁴⁴`, and the roundings `200u`.
#[cfg_attr(optimised, inline(always))]
pub fn evaluate<L: Lanes>(form: &PowerForm<L>, t: L) -> (L, L) {
    let ([a, b, c, d], [fine_a, fine_b, fine_c, fine_d]) = (form.coarse, form.fine);
    let (s1, loss1) = on_the_grid(a, t, b);
    let (s2, loss2) = on_the_grid(s1, t, c);
    let fine = horner([fine_a, fine_b + loss1, fine_c + loss2, fine_d], t);
    (cancelling_mul_add(s2, t, d) + fine, a.times(3.0).mul_add(t, b + b).mul_add(t, c))
}

/// One Newton step, with `w = |δ| + f` and `ε = 32w²/|P′|`. It holds where `t` is `2w` inside `(0, 1)`,
/// for any curve `q` that is within 2⁻⁸¹ of `p` there.
///
/// As in [`newton`](crate::solve::steps::certify::newton), `q(t − z) = −P′(z − δ) + R`. If
/// `|z − δ| ≤ ε ≤ w/8`, then `|z| ≤ 1.125w`. With `f ≤ w` and `u|P′| ≤ f/128`, the parts of `|R|` are
/// at most
///
/// ```text
/// q − p, at t − z      2⁻⁸¹                  ≤   8w²
/// p(t) − P             3.11u|P′δ| + 2⁻⁹¹     ≤   0.04w²
/// P − P′δ              2.01u|P′δ|            ≤   0.02w²
/// (P′ − p′(t))z        1.4f · 1.125w         ≤   1.58w²
/// z²·p″/2              12.1 · (1.125w)²      ≤  15.32w².
/// ```
///
/// Rounding `δ ± ε` adds `1.3u·w|P′| ≤ 0.02w²`. The sum, `25w²`, leaves room for the rounding of `ε`, and
/// for all underflow. Of the 2⁻⁸¹, the power form's own [rounding](super::power::ROUNDING) takes 2⁻⁹⁰.
#[cfg_attr(optimised, inline(always))]
pub fn newton<L: Lanes>(t: L, (value, slope): (L, L)) -> Step<L> {
    let reciprocal = slope.recip();
    let delta = value * reciprocal;
    let width = delta.abs() + t.splat(FLOOR);
    Step { x: t, delta, ratio: reciprocal.abs().times(32.0) * width, width }
}

/// The lanes in which the enclosure of a step holds. It then lies strictly inside `(0, 1)`.
#[cfg_attr(optimised, inline(always))]
pub fn holds<L: Lanes>(step @ &Step { x: t, width, .. }: &Step<L>) -> L::Mask {
    step.is_valid() & (width + width).less(t.min(t.splat(1.0) - t))
}

/// The correct rounding of a root near `t`, in the lanes of the mask.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, form: &PowerForm<L>, t: L) -> Option<(L, L::Mask)> {
    let values @ (_, slope) = evaluate(form, t);
    // No step holds with so small a slope, and a caller may trap dividing by it.
    if L::MAY_TRAP && L::any(slope.abs().less(t.splat(FLOOR))) {
        return None;
    }
    let step = newton(t, values);
    let (root, is_sure) = step.ends().rounded(format);
    Some((root, is_sure & holds(&step)))
}
