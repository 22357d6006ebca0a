//! Step 3: prove that an estimate rounds to the right float, or decline.
//!
//! The proof finds a change of sign of `p` inside one rounding interval, and does not trust the
//! estimate. It asks that `p` be [in range](super::poly::Range); leading zeros are fine.
//!
//! Below, `S = |a||x|³ + |b|x² + |c||x|`, and a bound on an intermediate value is weighted by the
//! power of `|x|` that Horner's rule multiplies it by later.
//!
//! `.ci/prove` checks these bounds by machine, from a trace of this code.

use super::bracket::Bracket;
use super::poly::{Poly, horner};
use crate::arith::{Format, Lanes, U, cancelling_mul_add, power_of_two};

/// The correct rounding of a root near `x`, in the lanes of the mask.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, p: &Poly<L>, x: L) -> (L, L::Mask) {
    match format {
        Format::Double => newton(p, x, inverted(evaluate(p, x))).rounded_soon(),
        Format::Single => single_newton(p, x, inverted(evaluate_plainly(p, x))).rounded_to_single(),
    }
}

/// The same in `f64`, for an `x` at which `p` may be flat.
#[cfg_attr(optimised, inline(always))]
pub fn rounded_without_trap<L: Lanes>(p: &Poly<L>, x: L) -> (L, L::Mask) {
    match newton_without_trap(p, x) {
        Some((step, _)) => step.rounded_soon(),
        None => (x, x.never()),
    }
}

/// [`newton`] and `P′`. Dividing by zero would do no harm, but to a caller who traps it.
#[cfg_attr(optimised, inline(always))]
pub fn newton_without_trap<L: Lanes>(p: &Poly<L>, x: L) -> Option<(Step<L>, L)> {
    let values @ (_, slope) = evaluate(p, x);
    if L::MAY_TRAP && L::any(slope.is_zero()) {
        return None;
    }
    Some((newton(p, x, inverted(values)), slope))
}

/// A Newton step with its error: where `ratio ≤ 1/8`, there is a root within `ratio · width` of
/// `x − delta`, at which `p` changes sign.
#[derive(Clone, Copy, Debug)]
pub struct Step<L> {
    pub x: L,
    pub delta: L,
    pub ratio: L,
    pub width: L,
}

impl<L: Lanes> Step<L> {
    /// The roundings of the two ends of the enclosure, and so bounds on the rounded root.
    #[cfg_attr(optimised, inline(always))]
    pub fn ends(&self) -> Bracket<L> {
        let Self { x, delta, ratio, width } = *self;
        Bracket { low: x - ratio.mul_add(width, delta), high: x - (-ratio).mul_add(width, delta) }
    }

    /// The lanes in which the enclosure holds.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_valid(&self) -> L::Mask {
        self.ratio.less(self.x.splat(0.125))
    }

    /// The rounded root, in the lanes where both ends round alike.
    ///
    /// That implies [`Self::is_valid`]. The enclosure then fits one rounding interval, so
    /// `ratio · width ≤ u(|x| + |δ|)(1 + 4u) + 2u·width`, and `u(|x| + |δ|) ≤ width/16`.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded(&self) -> (L, L::Mask) {
        self.ends().rounded(Format::Double)
    }

    /// The same, but the root is ready before the test is, for a single call to go on with. Rounding
    /// is monotonic, so the centre rounds between the ends.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded_soon(&self) -> (L, L::Mask) {
        (self.x - self.delta, self.rounded().1)
    }

    /// The same for `f32`. In range a root is a normal `f32`. Lanes of `f64` round each end twice,
    /// but the first rounding, `v·w/32`, is less than the `2v·w` that [`single_newton`] has to spare.
    /// So the root is still strictly between them, and it does not matter how they break a tie.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded_to_single(&self) -> (L, L::Mask) {
        let Bracket { low, high } = self.ends();
        let (low, high) = (low.to_24_bits(), high.to_24_bits());
        (low, low.equals(high) & self.is_valid())
    }
}

/// One step of Horner's rule, `s·x + k`, and what its roundings lost.
///
/// This is Knuth's two-sum of `fl(sx)` and `k`, but for taking `product_kept` from `sx` unrounded,
/// which picks up the product's error for free. The loss is at most `2uS`. Its first part, at most
/// `uS`, is rounded once, and so is the whole: it errs by `3u²S`.
#[cfg_attr(optimised, inline(always))]
pub fn compensated<L: Lanes>(s: L, x: L, k: L) -> (L, L) {
    let product = s * x;
    let sum = product + k;
    let k_kept = sum - product;
    let product_kept = sum - k_kept;
    (sum, cancelling_mul_add(s, x, -product_kept) + (k - k_kept))
}

/// Computed values `P ≈ p(x)` and `P′ ≈ p′(x)`.
///
/// **`|P − p(x)| ≤ 5u|P| + 48u²S`.** In units of `u²S`: the two losses err by 3 each, and joining
/// them by 6. The last step is `p(x)` less the losses (4) and the tails (2, as `|d| ≤ S + |p|`), so
/// it errs by `2u|p|` and 13. The tails' own polynomial errs by 12, and adding it by `u|p|` and 4.
/// The final step errs by `u|p|` and 4. That makes `4u|p|` and 45.
///
/// **`|P′ − p′(x)| ≤ u(4|P′| + 27(|a||x| + |b|)|x|)`.** With `A`, `B`, `C` the terms of `S`, and in
/// units of `u/|x|`: `a·x + s₁` errs by `5A + 2B`, `s₂` by `4A + 3B + C`, the last step by
/// `5A + 3B + C`, and the tails left out by `3A + 2B + C`. Then `C ≤ |p′x| + 3A + 2B`.
#[cfg_attr(optimised, inline(always))]
pub fn evaluate<L: Lanes>(p: &Poly<L>, x: L) -> Values<L> {
    let [a, b, c, d] = p.heads;
    let (s1, loss1) = compensated(a, x, b);
    let (s2, loss2) = compensated(s1, x, c);
    // At a root this last step cancels, so that its rounding is small without compensation.
    let mut last = cancelling_mul_add(s2, x, d);
    if let Some(tails) = p.tails {
        last = last + horner(tails, x);
    }
    (loss1.mul_add(x, loss2).mul_add(x, last), a.mul_add(x, s1).mul_add(x, s2))
}

/// `P` and `P′`.
pub type Values<L> = (L, L);

/// `P` and `1/P′`: the start of a Newton step, which a batch takes ahead of the rest.
#[derive(Clone, Copy)]
pub struct Inverted<L> {
    pub value: L,
    pub reciprocal: L,
}

#[cfg_attr(optimised, inline(always))]
pub fn inverted<L: Lanes>((value, slope): Values<L>) -> Inverted<L> {
    Inverted { value, reciprocal: slope.recip() }
}

/// One Newton step `δ = P/P′` from the `values` that [`evaluate`] gave at `x`, and an enclosure of
/// the root.
///
/// Let `w = |δ| + 16u|x|`, `N = |a|(|x| + |δ|) + |b|` and `ρ = N/|P′|`. For any `z`,
///
/// ```text
/// p(x − z) = −P′(z − δ) + R
/// R = (p(x) − P) + (P − P′δ) + (P′ − p′(x))z + (3ax + b − az)z².
/// ```
///
/// If `|z − δ| ≤ w/8` then `|z| ≤ 1.13w`. As `S ≤ |P′x| + 4Nx²` and `u|x| ≤ w/16`, the four parts
/// of `|R/P′|` are at most
///
/// ```text
/// 5u|δ| + 48u²|x| + 192u²ρx²   ≤  5u·w    + 0.75ρw²
/// 2.01u|δ|                     ≤  2.01u·w
/// (4u + 27uρ|x|)·1.13w         ≤  4.52u·w + 1.91ρw²
/// 3.01ρ·(1.13w)²               ≤            3.85ρw².
/// ```
///
/// Rounding `δ ± ε` in [`Step::ends`] moves it by `1.3u·w` more. The sums, `12.9u·w` and `6.6ρw²`,
/// are below `ε = (16u + 8ρw)·w` with room for the rounding of `ε` itself. So `p` has opposite
/// signs at `x − δ ± ε`, provided that `ε ≤ w/8`: this is Kantorovich's condition.
///
/// The `3u²S + u|P|` left spare in [`evaluate`] is at least `u²` times the first and the last term
/// of `p`. So the proof survives any change to `p` of `u²/16` times those, and that includes all
/// underflow: at most `2⁻⁸⁸⁰ · max(1, |x|, |z|)²`. The change acts at `x − z`, not at `x`, where the
/// first term is up to four times its values at `x` and at `z` together. The part at `z` adds less
/// than `u²ρw²`, which the sum in `ρw²` has to spare. An overflow ends in a NaN, or in ends that
/// differ.
#[cfg_attr(optimised, inline(always))]
pub fn newton<L: Lanes>(p: &Poly<L>, x: L, values: Inverted<L>) -> Step<L> {
    enclose(p, x, values, [16.0 * U; 2])
}

/// `P` and `P′` without compensation, which is enough for `f32`. Horner's rule and the tails make
/// `P` err by `7u(S + |d|) ≤ 7u|P| + 15uS`, and `P′` errs as in [`evaluate`].
#[cfg_attr(optimised, inline(always))]
pub fn evaluate_plainly<L: Lanes>(p: &Poly<L>, x: L) -> Values<L> {
    let [a, b, c, d] = p.heads;
    let s1 = a.mul_add(x, b);
    let s2 = s1.mul_add(x, c);
    (s2.mul_add(x, d), a.mul_add(x, s1).mul_add(x, s2))
}

/// [`newton`] for `f32`, from the `values` that [`evaluate_plainly`] gave in `f64`. They may have
/// been rounded to `f32` since, and the lanes may be `f32`. With `v = 2⁻²⁴`, `w ≥ |δ| + v|x|` and
/// `ε = (8v + 8ρw)·w`.
///
/// As `u|x| ≤ v·w/32` and `ux² ≤ w²/32`, the four parts of `|R/P′|` are now at most
/// `1.48v·w + 1.88ρw²`, `2.01v·w`, `1.14v·w + vρw²` and `3.85ρw²`. Rounding the ends adds `1.3v·w`.
/// The sums, `6v·w` and `5.8ρw²`, are below `ε`.
///
/// In `f32` lanes `p` must be in [`Range::SHORT_LANES`](super::poly::Range). An underflow of `P`,
/// 2⁻¹²⁶, is then far below the spare `v²|d|/4`. One of `δ` is below the spare `v·w`, because of the
/// 2⁻¹⁰⁰ added to `w`. A `P′` that underflows makes the ratio huge. One above 2¹²⁶ has `|ax| > 2|b|`
/// and `|x| > 2⁴⁶`, so that `P` overflows and the ends are NaN.
///
/// `N` omits that 2⁻¹⁰⁰, although `|z|` may include an eighth of it. This is harmless only because
/// roots in that range exceed 2⁻⁹¹, and so `|x| + |δ| > 2⁻⁹³`: `3N` falls short by under a thousandth.
#[cfg_attr(optimised, inline(always))]
pub fn single_newton<L: Lanes>(p: &Poly<L>, x: L, values: Inverted<L>) -> Step<L> {
    const V: f64 = power_of_two(-24);
    enclose(p, x, values, [V, 8.0 * V])
}

/// The step with `w = |δ| + reach·|x|` and `ε = (floor + 8ρw)·w`.
#[cfg_attr(optimised, inline(always))]
pub fn enclose<L: Lanes>(p: &Poly<L>, x: L, at: Inverted<L>, [reach, floor]: [f64; 2]) -> Step<L> {
    let ([a, b, ..], Inverted { value, reciprocal }) = (p.heads, at);
    let delta = value * reciprocal;
    let width = x.abs().mul_add(x.splat(reach), delta.abs());
    let width = if L::SHORT { width + x.splat(power_of_two(-100)) } else { width };
    let n8 = a.abs().times(8.0).mul_add(x.abs() + delta.abs(), b.abs().times(8.0));
    let ratio = (n8 * reciprocal.abs()).mul_add(width, x.splat(floor));
    Step { x, delta, ratio, width }
}
