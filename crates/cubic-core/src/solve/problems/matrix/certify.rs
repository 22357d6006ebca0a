//! The fast rung's certificate: a change of sign of `p` inside one rounding interval.
//!
//! It is [the cubic's](crate::solve::steps::certify), but that every error is measured against the
//! [norm](super::row_sums) `N`, which must be within 2^±128. Below, a number of degree `k` in the
//! entries is in units of `Nᵏ`. Then `|t| ≤ 3`, and the terms of `m` and `d` total at most 3 and 1
//! in magnitude.
//!
//! Each sum starts from an *anchor*, so far above its terms that any two partial sums are within a
//! factor of two. Their difference is then exact, and what a step loses takes one more operation.
//!
//! `.ci/prove` checks by machine, from a trace of this code, that some eigenvalue, rounded to `f64`,
//! lies between the rounded ends of the enclosure.

use super::Entries;
use crate::arith::{Lanes, U, cancelling_mul_add, power_of_two, two_product};
use crate::solve::steps::certify::Step;

/// The anchors of `t`, `m` and `d`.
const ANCHORS: [f64; 3] = [8.0, 16.0, 4.0];

/// An estimate beyond this is declined.
const FURTHEST: f64 = 1.125;

/// Adds `x·y` to an anchored `total`, and returns the parts that it kept and lost. They add up to
/// `x·y`, but for one rounding of the second, which is at most `u(|total| + |xy|)`.
#[cfg_attr(optimised, inline(always))]
fn add_product<L: Lanes>(total: &mut L, x: L, y: L) -> [L; 2] {
    let before = *total;
    *total = x.mul_add(y, before);
    let kept = *total - before;
    [kept, cancelling_mul_add(x, y, -kept)]
}

/// Adds `x` likewise, and returns exactly what it lost.
#[cfg_attr(optimised, inline(always))]
fn add<L: Lanes>(total: &mut L, x: L) -> L {
    let before = *total;
    *total = before + x;
    x - (*total - before)
}

/// `p`, with each coefficient as a leading part and what that lost.
#[derive(Clone, Copy, Debug)]
pub struct Characteristic<L> {
    pub norm: L,
    /// - `t` and its anchor. The loss is at most `30u`, and errs by `49u²`.
    /// - `m` and its anchor. The loss is at most `120u`, and errs by `520u²`.
    /// - `d` alone. The loss is at most `105u`, and errs by `960u²`.
    pub sums: [[L; 2]; 3],
}

impl<L: Lanes> Characteristic<L> {
    /// The three losses of `t` are at most `9u`, `10u` and `11u`, and are added with two roundings.
    ///
    /// The six of `m` are at most `20u` each. In units of `u²`, they err by 120, and their sums by
    /// `40 + 60 + 80 + 100 + 120`.
    ///
    /// The four of `d` are at most `6u` each, and err by 24. Its second factors bring losses of
    /// `40u`, `20u`, `20u` and `u`, which err by 120, and whose products err by 81. Seven sums of
    /// at most `105u` add 735.
    #[cfg_attr(optimised, inline(always))]
    pub fn of([xx, xy, xz, yy, yz, zz]: Entries<L>, norm: L) -> Self {
        let [mut t, m_anchor, d_anchor] = anchors(norm);
        let t_lost = add(&mut t, xx) + add(&mut t, yy) + add(&mut t, zz);

        let mut m = m_anchor;
        let minor_lost = add_product(&mut m, xx, yy)[1] + add_product(&mut m, -xy, xy)[1];
        let minor = m - m_anchor;
        let [xz2, xz2_lost] = add_product(&mut m, -xz, xz);
        let [yz2, yz2_lost] = add_product(&mut m, -yz, yz);
        let m_lost = (minor_lost + xz2_lost + yz2_lost + add_product(&mut m, xx, zz)[1])
            + add_product(&mut m, yy, zz)[1];

        let (mut d, twice_xy, xz_yz) = (d_anchor, xy + xy, two_product(xz, yz));
        let d_lost = twice_xy.mul_add(xz_yz.low, add_product(&mut d, twice_xy, xz_yz.high)[1])
            + zz.mul_add(minor_lost, add_product(&mut d, zz, minor)[1])
            + yy.mul_add(xz2_lost, add_product(&mut d, yy, xz2)[1])
            + xx.mul_add(yz2_lost, add_product(&mut d, xx, yz2)[1]);
        Self { norm, sums: [[t, t_lost], [m, m_lost], [d - d_anchor, d_lost]] }
    }

    /// What [`Self::evaluate`] wants added to an estimate.
    #[cfg_attr(optimised, inline(always))]
    pub fn anchor(&self) -> L {
        anchors(self.norm)[0]
    }

    /// From an estimate plus the [anchor](Self::anchor): `x`, and `P ≈ p(x)` and `P′ ≈ p′(x)`. The
    /// bounds hold where `x` [is near](Self::is_near).
    ///
    /// **`|P − p(x)| ≤ 3.1u|P| + 4600u²`.** The coefficients bring `62 + 585 + 960`. The quadratic
    /// `x² − tx + m` is at most 7.7. Its product loses `29u`, its whole loss is `183u`, and that
    /// errs by 400, so 450 after the last step. The loss of the whole, `311u`, errs by 517. The
    /// leading part is within that of `P`, and errs by `2u|P|` and 631. The last sum adds `u|P|`.
    /// That makes `3300u²`. The bounds in bold are those that Coq checks, by a coarser count.
    ///
    /// **`|P′ − p′(x)| ≤ 262u`, and `|P′| ≤ 14`.** The losses left out are `120 + 29 + 68`, and the
    /// three roundings `6 + 6 + 14`: `243u`.
    #[cfg_attr(optimised, inline(always))]
    pub fn evaluate(&self, anchored: L) -> (L, (L, L)) {
        let [[t, t_lost], [mut m, m_lost], [d, d_lost]] = self.sums;
        let [t_anchor, m_anchor, _] = anchors(self.norm);
        let (x, linear) = (anchored - t_anchor, anchored - t);
        let lost = add_product(&mut m, linear, x)[1] + (-t_lost).mul_add(x, m_lost);
        let quadratic = m - m_anchor;
        let value = cancelling_mul_add(quadratic, x, -d) + lost.mul_add(x, -d_lost);
        // At a repeated root the slope may cancel to zero, and a caller may trap dividing by that.
        let slope = (linear + x).mul_add(x, quadratic) + m_anchor.times(power_of_two(-160));
        (x, (value, slope))
    }

    /// The lanes in which the bounds of [`Self::evaluate`] hold.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_near(&self, x: L) -> L::Mask {
        x.abs().less(self.norm.times(FURTHEST))
    }

    /// One Newton step from an `x` that [is near](Self::is_near), with `w = |δ| + 64u` and
    /// `ε = 16w²/|P′|`.
    ///
    /// As in [`newton`](crate::solve::steps::certify::newton), `p(x − z) = −P′(z − δ) + R`. If
    /// `|z − δ| ≤ ε ≤ w/8`, then `w ≤ 0.11` and `|z| ≤ 1.125w`. With `u ≤ w/64` and `|P′| ≤ 14`,
    /// the parts of `|R|` are at most
    ///
    /// ```text
    /// p(x) − P            3.11u|P′δ| + 4600u²   ≤  (0.69 + 1.13)w²
    /// P − P′δ             2.01u|P′δ|            ≤  0.44w²
    /// (P′ − p′(x))z       262u · 1.125w         ≤  4.61w²
    /// (3x − t − z)z²      6.5 · (1.125w)²       ≤  8.23w².
    /// ```
    ///
    /// Rounding `δ ± ε` adds `1.3u·w|P′| ≤ 0.29w²`. The sum, `15.39w²`, leaves room for the
    /// roundings of `N` and `ε`, for all underflow, and for a change of `2⁻¹²⁰` in the entries.
    #[cfg_attr(optimised, inline(always))]
    pub fn newton(&self, x: L, (value, slope): (L, L)) -> Step<L> {
        let reciprocal = slope.recip();
        let delta = value * reciprocal;
        let width = delta.abs() + self.norm.times(64.0 * U);
        Step { x, delta, ratio: self.norm.times(16.0) * reciprocal.abs() * width, width }
    }
}

#[cfg_attr(optimised, inline(always))]
fn anchors<L: Lanes>(norm: L) -> [L; 3] {
    let square = norm * norm;
    [norm.times(ANCHORS[0]), square.times(ANCHORS[1]), square * norm.times(ANCHORS[2])]
}
