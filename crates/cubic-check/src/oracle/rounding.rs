//! Rounding a number that is known only by comparisons.

use std::cmp::Ordering;

use super::Big;

/// `f64` or `f32`.
pub trait Precision: cubic_core::Float {
    /// The bits of +∞.
    const INFINITE_BITS: u64;
    /// The power of two at which the finite values would go on.
    const OVERFLOW: i64;
    /// The bits of a significand.
    const DIGITS: i64;
    /// The least positive value.
    const LEAST: f64;

    /// The nearest value.
    fn nearest(x: f64) -> Self;

    /// The same number.
    fn exact(self) -> f64;

    /// The bits of the magnitude.
    fn magnitude_bits(self) -> u64;

    /// The positive value with these bits.
    fn with_bits(bits: u64) -> Self;
}

macro_rules! precision {
    ($($float:ident)*) => {$(
        #[allow(clippy::unnecessary_cast, reason = "needed for one of the two types")]
        impl Precision for $float {
            const INFINITE_BITS: u64 = $float::INFINITY.to_bits() as u64;
            const OVERFLOW: i64 = $float::MAX_EXP as i64;
            const DIGITS: i64 = $float::MANTISSA_DIGITS as i64;
            const LEAST: f64 = $float::from_bits(1) as f64;

            fn nearest(x: f64) -> Self {
                x as Self
            }

            fn exact(self) -> f64 {
                self as f64
            }

            fn magnitude_bits(self) -> u64 {
                self.abs().to_bits() as u64
            }

            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as _)
            }
        }
    )*};
}
precision!(f32 f64);

/// The value nearest to `r`, ties to even, given `compare(x) = r.cmp(x)`. It keeps the sign of an
/// `r` that underflows. The hint only saves time: it is proved or dropped.
pub fn round<T: Precision>(hint: Option<T>, compare: impl Fn(&Big) -> Ordering) -> T {
    // Whether `sign·r` rounds to more than the positive value with these bits.
    let exceeds = |sign: f64, bits: u64| {
        let value = |bits| match bits == T::INFINITE_BITS {
            true => Big::from(sign).shifted(T::OVERFLOW),
            false => Big::from(sign * T::with_bits(bits).exact()),
        };
        bits < T::INFINITE_BITS
            && match compare(&(&value(bits) + &value(bits + 1)).shifted(-1)) {
                Ordering::Equal => bits % 2 == 1,
                side => side.is_gt() == (sign > 0.0),
            }
    };
    if let Some(hint) = hint.filter(|hint| hint.exact().abs() > 0.0) {
        let (sign, bits) = (hint.exact().signum(), hint.magnitude_bits());
        if exceeds(sign, bits - 1) && !exceeds(sign, bits) {
            return hint;
        }
    }
    let sign = if compare(&Big::default()).is_lt() { -1.0 } else { 1.0 };
    let (mut low, mut high) = (0, if exceeds(sign, 0) { T::INFINITE_BITS } else { 0 });
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if exceeds(sign, middle) { (middle + 1, high) } else { (low, middle) };
    }
    T::nearest(sign * T::with_bits(low).exact())
}
