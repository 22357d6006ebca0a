//! A software float that neither overflows nor underflows, for estimates from exact numbers.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::format::{Dyadic, Format};
use super::isa::PORTABLE;
use super::lanes::Real;
use super::scalar::Scalar;

/// The number `±significand · 2^exponent`, with bit 127 of the significand set unless it is zero.
///
/// A sum errs by at most 2⁻¹²⁵ of its larger operand and a product by 2⁻¹²⁴ of itself; a quotient
/// or square root, whose last Newton step takes a few of those, by 2⁻¹²². The operations stay out of
/// line: they are seldom run, and the library's size is limited.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Soft {
    significand: u128,
    exponent: i32,
    negative: bool,
}

impl Soft {
    #[inline]
    pub fn new(negative: bool, significand: u128, exponent: i32) -> Self {
        match significand.leading_zeros() {
            128 => Self::default(),
            n => Self { significand: significand << n, exponent: exponent - n as i32, negative },
        }
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.significand == 0
    }

    /// The leading 64 bits, the last of them set if any below it is.
    #[inline]
    pub fn leading(self) -> Dyadic {
        let significand = (self.significand >> 64) as u64 | u64::from(self.significand as u64 != 0);
        Dyadic { negative: self.negative, significand, exponent: self.exponent + 64 }
    }

    /// The nearest value of `format`.
    pub fn round(self, format: Format) -> f64 {
        format.value(format.nearest(self.leading()).0)
    }

    /// `self^(−1/N)` as well as `inverse_root` gives it for a float in `[1, 2^N)`.
    #[inline]
    fn seed<const N: i32>(self, inverse_root: impl FnOnce(f64) -> f64) -> Self {
        let (mantissa, log2) = (self.leading().mantissa(), self.leading().log2());
        let root = inverse_root(mantissa * f64::from(1 << log2.rem_euclid(N)));
        Dyadic::of(root).scaled(-log2.div_euclid(N)).into()
    }

    /// Orders magnitudes.
    #[inline]
    fn size(self) -> (bool, i32, u128) {
        (!self.is_zero(), self.exponent, self.significand)
    }
}

impl From<Dyadic> for Soft {
    #[inline]
    fn from(x: Dyadic) -> Self {
        Self::new(x.negative, x.significand.into(), x.exponent)
    }
}

impl From<f64> for Soft {
    #[inline(never)]
    fn from(x: f64) -> Self {
        Dyadic::of(x).into()
    }
}

impl Neg for Soft {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { negative: !self.negative && !self.is_zero(), ..self }
    }
}

impl Add for Soft {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.size() < other.size() { (other, self) } else { (self, other) };
        // Both move down one bit, to make room for a carry.
        let shift = (large.exponent - small.exponent).unsigned_abs() + 1;
        let (x, y) = (large.significand >> 1, small.significand.checked_shr(shift).unwrap_or(0));
        let total = if large.negative == small.negative { x + y } else { x - y };
        Self::new(large.negative, total, large.exponent + 1)
    }
}

impl Sub for Soft {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Soft {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let halves = |x: Self| (x.significand >> 64, x.significand & u128::from(u64::MAX));
        let ((x1, x0), (y1, y0)) = (halves(self), halves(other));
        let upper = x1 * y1 + ((x1 * y0) >> 64) + ((x0 * y1) >> 64);
        Self::new(self.negative != other.negative, upper, self.exponent + other.exponent + 128)
    }
}

impl Div for Soft {
    type Output = Self;

    /// Division by zero gives some finite number.
    #[inline(never)]
    #[expect(clippy::suspicious_arithmetic_impl, reason = "it multiplies by the reciprocal")]
    fn div(self, other: Self) -> Self {
        self * other.recip()
    }
}

impl PartialOrd for Soft {
    #[inline(never)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let by_size = self.size().cmp(&other.size());
        let by_value = if self.negative { by_size.reverse() } else { by_size };
        Some(other.negative.cmp(&self.negative).then(by_value))
    }
}

impl Real for Soft {
    const SHORT: bool = false;

    type Mask = bool;

    fn less(self, other: Self) -> bool {
        self < other
    }

    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }

    fn any(mask: bool) -> bool {
        mask
    }

    #[inline(never)]
    fn splat(self, value: f64) -> Self {
        value.into()
    }

    #[inline(never)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    #[inline]
    fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// With `e = 1 − x·r ≈ 2⁻⁵¹`, the reciprocal is `r·(1 + e + e² + …)`.
    #[inline(never)]
    fn recip(self) -> Self {
        let r = self.seed::<1>(|x| 1.0 / x);
        let e = Self::from(1.0) - self * r;
        r.mul_add(e.mul_add(e, e), r)
    }

    /// With `e = 1 − x·r² ≈ 2⁻⁵⁰`, the root is `x·r·(1 + e/2 + 3e²/8 + …)`. The sign is ignored.
    #[inline(never)]
    fn sqrt(self) -> Self {
        let r = self.abs().seed::<2>(|x| 1.0 / libm::sqrt(x));
        let root = self.abs() * r;
        let e = Self::from(1.0) - root * r;
        root.mul_add(e * e.mul_add(0.375.into(), 0.5.into()), root)
    }

    #[inline(never)]
    fn min(self, other: Self) -> Self {
        if self < other { self } else { other }
    }

    #[inline(never)]
    fn max(self, other: Self) -> Self {
        if self > other { self } else { other }
    }

    #[inline(never)]
    fn copysign(self, sign: Self) -> Self {
        if sign.negative { -self.abs() } else { self.abs() }
    }

    #[inline(never)]
    fn inverse_cbrt_guess(self) -> Self {
        self.seed::<3>(|x| Scalar(x, PORTABLE).inverse_cbrt_guess().0)
    }

    #[inline(never)]
    fn times(self, constant: f64) -> Self {
        self * constant.into()
    }
}
