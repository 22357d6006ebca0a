//! Step 1: the invariants, and a proof of the number of real roots.
//!
//! ```text
//! h = b² − 3ac      m = bc − 9ad      k = c² − 3bd
//! g = 2bh − 3am     D = 4hk − m²      g² − 4h³ = −9a²D
//! ```
//!
//! `D` is three times the discriminant: positive for three different real roots, negative for one.
//! With `y = 3ax + b` the equation is `y³ − 3hy + g = 0`, the depressed cubic without a division.
//!
//! `.ci/prove` checks by machine, from a trace of this code, that an accepted sign is right.

use super::poly::Poly;
use crate::arith::{DoubleWord, Lanes, Real, U, power_of_two};

/// Approximations of the invariants.
#[derive(Clone, Copy, Debug)]
pub struct Invariants<R> {
    pub h: R,
    pub m: R,
    pub g: R,
    pub discriminant: R,
}

/// Invariants, and how far from zero `D` must be for its sign to be right.
#[derive(Clone, Copy, Debug)]
pub struct Bounded<L> {
    pub invariants: Invariants<L>,
    pub doubt: L,
}

impl<L: Lanes> Bounded<L> {
    /// The lanes in which the sign of `D` is proved.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_sure(&self) -> L::Mask {
        self.doubt.less(self.invariants.discriminant.abs())
    }

    /// The lanes that are proved to have one real root.
    #[cfg_attr(optimised, inline(always))]
    pub fn has_one(&self) -> L::Mask {
        self.doubt.less(-self.invariants.discriminant)
    }

    /// The lanes that are proved to have three different ones.
    #[cfg_attr(optimised, inline(always))]
    pub fn has_three(&self) -> L::Mask {
        self.doubt.less(self.invariants.discriminant)
    }
}

#[cfg_attr(optimised, inline(always))]
fn with_g<R: Real>(a: R, b: R, h: R, m: R, discriminant: R) -> Invariants<R> {
    Invariants { h, m, g: (b + b).mul_add(h, -(a.times(3.0) * m)), discriminant }
}

/// The invariants of a cubic in range, from the heads alone.
///
/// Write `P = 3ac`, `Q = 3bd`, `R = 9ad` and `w = bc`. Counting every rounding, and tails of `u`,
///
/// ```text
/// δh ≤ u(3b² + 4|P| + |h|) ≤ u(7|P| + 4|h|)      δk ≤ u(7|Q| + 4|k|)
/// δm ≤ u(3|w| + 5|R| + |m|) ≤ u(8|R| + 4|m|)
/// δD ≤ 4(|k|·δh + |h|·δk) + 2|m|·δm + u(4|hk| + m² + |D|)
///    ≤ u(28(|hQ| + |kP|) + 36|hk| + 16|mR| + 9m² + |D|).
/// ```
///
/// Now `hQ + kP = wm − hk` and `hQ·kP = hk·wR`. As `|X| + |Y| ≤ |X + Y| + 2√|XY|`,
/// `|hQ| + |kP| ≤ |wm| + |wR| + 2|hk| ≤ 2(m² + R²) + 2|hk|`. With `4|hk| ≤ |D| + m²`,
///
/// ```text
/// δD ≤ u(24|D| + 96m² + 64R²).
/// ```
///
/// The terms in `u²` are multiples of the same three (`PQ = wR`), so `|D| > 128u(m² + R²)` proves
/// the sign. That bound exceeds 2⁻⁵⁶⁰; all underflow together stays below 2⁻⁷⁵⁰.
#[cfg_attr(optimised, inline(always))]
pub fn quick<L: Lanes>(p: &Poly<L>) -> Bounded<L> {
    let [a, b, c, d] = p.heads;
    let (a3, d3) = (a.times(3.0), d.times(3.0));
    let r = a3 * d3;
    let h = b.mul_add(b, -(a3 * c));
    let m = b.mul_add(c, -r);
    let k = c.mul_add(c, -(d3 * b));
    let m2 = m * m;
    let discriminant = h.times(4.0).mul_add(k, -m2);
    Bounded {
        invariants: with_g(a, b, h, m, discriminant),
        doubt: r.mul_add(r, m2).times(128.0 * U),
    }
}

/// `64u²`: of its two products in absolute value, twice what a difference below can err by.
pub const PRECISE_ERROR: f64 = power_of_two(-100);

/// `wx − yz`, and a bound on its error.
#[cfg_attr(optimised, inline(always))]
pub fn difference<L: Lanes>([w, x, y, z]: [DoubleWord<L>; 4]) -> (DoubleWord<L>, L) {
    let size = w.high.abs().mul_add(x.high.abs(), (y.high * z.high).abs());
    (DoubleWord::product_difference(w, x, y, z), size.times(PRECISE_ERROR))
}

/// The invariants of a cubic in range, in double-word arithmetic, for roots that nearly coincide.
///
/// Tripling costs `3u²` and [`DoubleWord::product_difference`] `16u²`, so `h`, `m` and `k` err by at
/// most `22u²` of their products, and their stated bounds `δh`, `δm`, `δk` are more than twice
/// that. The spare half covers the `16u²(4|hk| + m²)` of the last difference, and the rounding of
///
/// ```text
/// δD = 4((|h| + δh)·δk + |k|·δh) + (2|m| + δm)·δm.
/// ```
///
/// That is at least `δm² ≥ 2⁻²⁰⁰(9ad)² > 2⁻⁷¹⁰`. Underflow stays below 2⁻⁷⁵⁰, unless `c` is so tiny
/// that Dekker's product flushes half of it. That moves `D` by `2⁻¹⁰¹⁵|abd|`, still far below `δm²`,
/// as `|b/ad| < 2³⁸⁴`. Likewise for a tiny `b`.
#[cfg_attr(optimised, inline(always))]
pub fn precise<L: Lanes>(p: &Poly<L>) -> Bounded<L> {
    let [a, b, c, d] = p.doubles();
    let three = a.high.splat(3.0);
    let (a3, d3) = (a.times(three), d.times(three));
    let (h, h_error) = difference([b, b, a3, c]);
    let (m, m_error) = difference([b, c, a3, d3]);
    let (k, k_error) = difference([c, c, d3, b]);
    let discriminant = DoubleWord::product_difference(h.scaled(4.0), k, m, m).high;
    let (h, m, k) = (h.high, m.high, k.high);
    let from_hk = (h.abs() + h_error).mul_add(k_error, k.abs() * h_error).times(4.0);
    Bounded {
        invariants: with_g(a.high, b.high, h, m, discriminant),
        doubt: (m.abs().times(2.0) + m_error).mul_add(m_error, from_hk),
    }
}

/// The [`quick`] invariants. But where `D` has lost 16 bits they make poor estimates, so if that is
/// so in a lane that `is_wanted`, the [`precise`] ones.
#[cfg_attr(optimised, inline(always))]
pub fn for_estimates<L: Lanes>(p: &Poly<L>, is_wanted: L::Mask) -> Bounded<L> {
    let bounded = quick(p);
    let is_clear =
        bounded.doubt.times(power_of_two(30)).less(bounded.invariants.discriminant.abs());
    if L::any(is_wanted & !is_clear) { precise(p) } else { bounded }
}
