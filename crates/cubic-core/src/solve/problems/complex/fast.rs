//! Everyday complex coefficients: Cardano in `f64`, one Newton step, and Rouché's theorem.

use fearless_simd::SimdMask;
use num_complex::Complex;

use super::number::Z;
use super::{cardano, vanishes};
use crate::arith::{
    Four, Isa, Lanes, PORTABLE, Portable, Real, Two, U, mapped, power_of_two, two_product, two_sum,
};
use crate::solve::steps::Range;
use crate::solve::steps::invariants::Invariants;

/// For the estimates. It never fuses.
type R = Two<Portable>;

/// The roots, if `a` and `d` are not zero, every nonzero part lies within 2^±60, and each root is
/// proved. Roots then lie within 2^±123, and no bound comes near overflow or underflow.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, coefficients: &[Complex<f64>; 4]) -> Option<[Complex<f64>; 3]> {
    let [a, b, c, d] = *coefficients;
    let [re, im] = mapped!([[a.re, b.re, c.re, d.re], [a.im, b.im, c.im, d.im]], |parts| {
        let parts = Four::new(isa, parts);
        parts.is_zero() | Range::SINGLE.holds_each(parts)
    });
    if vanishes(a) || vanishes(d) || !(re & im).all_true() {
        return None;
    }
    let p =
        mapped!(*coefficients, |z| Z { re: R::all(PORTABLE, z.re), im: R::all(PORTABLE, z.im) });
    let (mut estimates, mut is_last) = (cardano::cubic(p, &invariants(p)?, 0), false);
    // A loop, so that there is one copy of the proof.
    loop {
        let found = proved(isa, coefficients, estimates);
        if found.is_some() || is_last {
            return found;
        }
        (estimates, is_last) = (cardano::deflated(p, estimates), true);
    }
}

/// The three roots from their `estimates`, side by side in one vector.
#[cfg_attr(optimised, inline(always))]
fn proved<S: Isa>(
    isa: S,
    coefficients: &[Complex<f64>; 4],
    [x, y, z]: [Z<R>; 3],
) -> Option<[Complex<f64>; 3]> {
    let p = mapped!(*coefficients, |z| Z { re: Four::all(isa, z.re), im: Four::all(isa, z.im) });
    let parts = mapped!([x.re, y.re, z.re, x.im, y.im, z.im], |part| part.first());
    let found = polish(p, in_lanes(isa, parts))?;
    let ([x, y, z, _], [ix, iy, iz, _]) = (found.re.to_array(), found.im.to_array());
    // Each is within `2u` of its modulus from a root, so these are three different roots.
    let next = in_lanes(isa, [y, z, x, iy, iz, ix]);
    let is_apart = (found.bound() + next.bound()).times(16.0 * U).less((found - next).bound());
    is_apart.all_true().then_some([Complex::new(x, ix), Complex::new(y, iy), Complex::new(z, iz)])
}

/// From three real parts and three imaginary ones. The spare lane repeats the first.
#[cfg_attr(optimised, inline(always))]
fn in_lanes<S: Isa>(isa: S, [x, y, z, ix, iy, iz]: [f64; 6]) -> Z<Four<S>> {
    Z { re: Four::new(isa, [x, y, z, x]), im: Four::new(isa, [ix, iy, iz, ix]) }
}

/// The invariants, unless `D` has cancelled so far that the estimates would be useless.
#[cfg_attr(optimised, inline(always))]
fn invariants([a, b, c, d]: [Z<R>; 4]) -> Option<Invariants<Z<R>>> {
    let r = (a * d).times(9.0);
    let (h, m, k) = (b * b - (a * c).times(3.0), b * c - r, c * c - (b * d).times(3.0));
    let discriminant = (h * k).times(4.0) - m * m;
    let g = (b * h).times(2.0) - (a * m).times(3.0);
    R::any((m.dot(m) + r.dot(r)).times(power_of_two(-40)).less(discriminant.bound()))
        .then_some(Invariants { h, m, g, discriminant })
}

/// One step of Horner's rule, `s·z + k`, and what its roundings lost.
///
/// The two products of a part total at most `|s||z|`. So it loses `3u(|s||z| + |k|)`, which is `4.3u` of
/// that in modulus, and adding up the losses errs by `2u` of them.
#[cfg_attr(optimised, inline(always))]
fn compensated<L: Lanes>(s: Z<L>, z: Z<L>, k: Z<L>) -> (Z<L>, Z<L>) {
    let [re, im] = mapped!([[z.re, -z.im, k.re], [z.im, z.re, k.im]], |[x, y, k]| {
        let (left, right) = (two_product(s.re, x), two_product(s.im, y));
        let product = two_sum(left.high, right.high);
        let sum = two_sum(product.high, k);
        (sum.high, (left.low + right.low) + (product.low + sum.low))
    });
    (Z { re: re.0, im: im.0 }, Z { re: re.1, im: im.1 })
}

/// `p(z)`, within `2u·|P| + 128u²S` of the result `P`, where `S` is `p` in moduli.
///
/// In units of `u²S`, the three losses err by 8.6 each. Their own polynomial has products that err by
/// `√5·u`, and sums by `u`, which adds 28, 19 and 5. That makes 78.
#[cfg_attr(optimised, inline(always))]
pub fn evaluate<L: Lanes>([a, b, c, d]: [Z<L>; 4], z: Z<L>) -> Z<L> {
    let (s1, loss1) = compensated(a, z, b);
    let (s2, loss2) = compensated(s1, z, c);
    let (s3, loss3) = compensated(s2, z, d);
    s3 + ((loss1 * z + loss2) * z + loss3)
}

/// `z − δ`, with `δ = P/P′`, if in every lane a root lies within `ε = u·max(|re z|, |im z|)/2` of it.
///
/// As for a [real root](crate::solve::steps::certify::newton), `p(z − t) = −P′(t − δ) + R`. If
/// `|R| < |P′|ε` on the circle `|t − δ| = ε`, then by Rouché's theorem `p` has one root inside it.
/// There `|t| ≤ w = |δ| + ε`, which must be far below `|z|`. With `S′` for `p′` in moduli,
///
/// ```text
/// |R| ≤ (2u|P| + 128u²S) + 8u|P| + 16u·S′w + (|a|(3|z| + w) + |b|)w².
/// ```
///
/// The second term is the error of `δ`, and the third that of `P′`: two products at `√5·u` and
/// three other roundings. The test asks for half of `|P′|ε`, which covers its own rounding.
#[cfg_attr(optimised, inline(always))]
pub fn polish<L: Lanes>(p: [Z<L>; 4], z: Z<L>) -> Option<Z<L>> {
    // Without specks every product is a multiple of 2⁻⁸⁷⁰, and so is exact whether it is fused or not.
    let (speck, zero) = (z.re.splat(power_of_two(-200)), z.re.splat(0.0));
    let [re, im] = mapped!([z.re, z.im], |x| L::select(x.abs().less(speck), zero, x));
    let ([a, b, c, _], z) = (p, Z { re, im });
    let (value, slope) = (evaluate(p, z), (a.times(3.0) * z + b.times(2.0)) * z + c);
    let [steepness, least] = mapped!([slope, z], |z| z.re.abs().max(z.im.abs()));
    if L::any(steepness.less(re.splat(power_of_two(-400)))) {
        return None;
    }
    let delta = value / slope;
    let (size, epsilon) = (z.bound(), least.times(U / 2.0));
    let w = delta.bound() + epsilon;
    let [a, b, c, d] = mapped!(p, |k| k.bound());
    let curvature = a * (size.times(3.0) + w) + b;
    let remainder = value.bound().times(10.0 * U)
        + (((a * size + b) * size + c) * size + d).times(128.0 * U * U)
        + (((curvature + b) * size + c).times(16.0 * U) + curvature * w) * w;
    let is_proved =
        w.less(size.times(power_of_two(-20))) & remainder.less((steepness * epsilon).times(0.5));
    (!L::any(!is_proved)).then_some(z - delta)
}
