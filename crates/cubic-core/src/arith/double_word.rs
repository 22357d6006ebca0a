//! Error-free operations, and double-word numbers built on them.
//!
//! The bounds here hold without overflow or underflow. An underflow adds at most 2⁻¹⁰²² to the
//! error of an operation, with flush-to-zero or without. The exception is Dekker's product, in which
//! half of a tiny factor may be flushed: that adds 2⁻¹⁰²² times the other factor. Callers allow for
//! both.

use core::ops::{Add, Neg, Sub};

use super::isa::Isa;
use super::lanes::Lanes;

/// The unevaluated sum `high + low`, with `|low| ≤ u·|high|`.
#[derive(Clone, Copy, Debug)]
pub struct DoubleWord<L> {
    pub high: L,
    pub low: L,
}

/// `x + y` exactly (Knuth's two-sum).
#[cfg_attr(optimised, inline(always))]
pub fn two_sum<L: Lanes>(x: L, y: L) -> DoubleWord<L> {
    let high = x + y;
    let y_kept = high - x;
    let x_kept = high - y_kept;
    DoubleWord { high, low: (x - x_kept) + (y - y_kept) }
}

/// `x + y` exactly, if `|x| ≥ |y|` or `x` is a multiple of the last place of `y` (Dekker's two-sum).
#[cfg_attr(optimised, inline(always))]
pub fn ordered_sum<L: Lanes>(x: L, y: L) -> DoubleWord<L> {
    let high = x + y;
    DoubleWord { high, low: y - (high - x) }
}

/// `x · y` exactly. Without a fused multiply-add the factors must be below 2⁹⁹⁶.
#[cfg_attr(optimised, inline(always))]
pub fn two_product<L: Lanes>(x: L, y: L) -> DoubleWord<L> {
    let high = x * y;
    if L::FUSED {
        return DoubleWord { high, low: x.mul_add(y, -high) };
    }
    // Dekker's product: halves of 26 bits multiply without rounding.
    let ((x1, x0), (y1, y0)) = (halves(x), halves(y));
    DoubleWord { high, low: (((x1 * y1 - high) + x1 * y0) + x0 * y1) + x0 * y0 }
}

/// Veltkamp's split.
#[cfg_attr(optimised, inline(always))]
fn halves<L: Lanes>(x: L) -> (L, L) {
    let spread = x.times(((1 << 27) + 1) as f64);
    let upper = spread - (spread - x);
    (upper, x - upper)
}

/// Whether [`two_product`] is exact. Dekker's needs a C caller to have left the rounding mode alone. In any
/// other, its halves may be too long to multiply exactly, and it errs in the first order.
#[cfg_attr(optimised, inline(always))]
pub fn has_exact_products<S: Isa>(_: S) -> bool {
    if S::FUSED {
        return true;
    }
    let (one, speck) = (core::hint::black_box(1.0), super::power_of_two(-60));
    one + speck == one - speck
}

/// `x·y + z` for when they cancel: within `2u·|result| + u²·|xy|`, and within `u·|result|` if
/// `fl(xy) + z` is a float.
#[cfg_attr(optimised, inline(always))]
pub fn cancelling_mul_add<L: Lanes>(x: L, y: L, z: L) -> L {
    if L::FUSED {
        return x.mul_add(y, z);
    }
    let product = two_product(x, y);
    (product.high + z) + product.low
}

/// `wx − yz` within `6u²` of itself, however much it cancels. So it is zero only if it truly is.
///
/// Let `s` and `t` be the exact differences of the products' high and low parts. Two sums round. If
/// `s` is one float, the first is exact; so is the second if adding `t.high` was, and otherwise that
/// did not cancel, and the second errs by `3u²`. If `s` is not, `|t| ≤ 3u|s|`: they err by `4u²` and `u²`.
#[cfg_attr(optimised, inline(always))]
pub fn minor<L: Lanes>([w, x, y, z]: [L; 4]) -> DoubleWord<L> {
    let (left, right) = (two_product(w, x), two_product(y, z));
    let (s, t) = (two_sum(left.high, -right.high), two_sum(left.low, -right.low));
    let sum = two_sum(s.high, s.low + t.high);
    ordered_sum(sum.high, sum.low + t.low)
}

impl<L: Lanes> DoubleWord<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn from(high: L) -> Self {
        Self { high, low: high.splat(0.0) }
    }

    /// Times a power of two, exactly.
    #[cfg_attr(optimised, inline(always))]
    pub fn scaled(self, power_of_two: f64) -> Self {
        Self { high: self.high.times(power_of_two), low: self.low.times(power_of_two) }
    }

    /// Times a float, within `3u²` of the product: `u²` for `low · factor`, and `2u²` for the sum.
    #[cfg_attr(optimised, inline(always))]
    pub fn times(self, factor: L) -> Self {
        let product = two_product(self.high, factor);
        ordered_sum(product.high, self.low.mul_add(factor, product.low))
    }

    /// The product as `(high, low)` with `|low| ≤ 3u·|high|`, within `8u²` of it: `u²` for the
    /// term left out, and `3u²` and `4u²` for the two `mul_add`s.
    #[cfg_attr(optimised, inline(always))]
    pub fn loose_product(self, other: Self) -> (L, L) {
        let product = two_product(self.high, other.high);
        (product.high, self.low.mul_add(other.high, self.high.mul_add(other.low, product.low)))
    }

    /// `wx − yz`, within `16u²·(|wx| + |yz|)`: 8 for the products, 3 and 4 for the two sums of low
    /// parts, and 1 to spare for terms in `u³`.
    #[cfg_attr(optimised, inline(always))]
    pub fn product_difference(w: Self, x: Self, y: Self, z: Self) -> Self {
        let (left, right) = (w.loose_product(x), y.loose_product(z));
        let high = two_sum(left.0, -right.0);
        two_sum(high.high, high.low + (left.1 - right.1))
    }
}

impl<L: Lanes> Neg for DoubleWord<L> {
    type Output = Self;

    #[cfg_attr(optimised, inline(always))]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl<L: Lanes> Add for DoubleWord<L> {
    type Output = Self;

    /// Within `4u²·(|self| + |other|)`: the two rounded sums add `u²` and `2u²` of that.
    #[cfg_attr(optimised, inline(always))]
    fn add(self, other: Self) -> Self {
        let high = two_sum(self.high, other.high);
        two_sum(high.high, high.low + (self.low + other.low))
    }
}

impl<L: Lanes> Sub for DoubleWord<L> {
    type Output = Self;

    #[cfg_attr(optimised, inline(always))]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
