//! The floating-point formats that roots are rounded to, seen as integers.
//!
//! Rounding here is integer work, so it raises no exception. Flush-to-zero touches only the
//! conversion of a subnormal `f32` by [`Stored`], as it comes from the caller or goes back.

use super::power_of_two;

/// The number `±significand · 2^exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Dyadic {
    pub negative: bool,
    pub significand: u64,
    pub exponent: i32,
}

impl Dyadic {
    /// A finite float, exactly.
    #[inline]
    pub fn of(x: f64) -> Self {
        Format::Double.decode(x.is_sign_negative(), x.abs().to_bits())
    }

    /// `⌊log₂|self|⌋`, if it is not zero.
    #[inline]
    pub fn log2(self) -> i32 {
        self.exponent + 63 - self.significand.leading_zeros() as i32
    }

    /// The leading 53 bits of a nonzero number, with its sign, as a float of magnitude in `[1, 2)`.
    #[inline]
    pub fn mantissa(self) -> f64 {
        let fraction = self.significand.wrapping_shl(self.significand.leading_zeros()) << 1 >> 12;
        f64::from_bits(u64::from(self.negative) << 63 | 1023 << 52 | fraction)
    }

    /// Times 2ⁿ.
    #[inline]
    pub fn scaled(self, n: i32) -> Self {
        Self { exponent: self.exponent + n, ..self }
    }
}

/// Whether `x` is ±0.
#[cfg_attr(optimised, inline(always))]
pub fn is_zero(x: f64) -> bool {
    x.to_bits() << 1 == 0
}

/// Whether `x` is finite, without raising a floating-point exception.
#[cfg_attr(optimised, inline(always))]
pub fn is_finite(x: f64) -> bool {
    x.to_bits() << 1 < f64::INFINITY.to_bits() << 1
}

/// The place of a value in its format's increasing order: +0 is 0, and −0 is −1.
pub type Rank = i64;

/// A format. Its values travel as `f64`, which holds them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Single,
    Double,
}

impl Format {
    /// The bits of a significand, the hidden one included.
    #[inline]
    pub const fn precision(self) -> u32 {
        match self {
            Self::Single => f32::MANTISSA_DIGITS,
            Self::Double => f64::MANTISSA_DIGITS,
        }
    }

    /// The exponent of the least subnormal.
    #[inline]
    const fn least_exponent(self) -> i32 {
        match self {
            Self::Single => -149,
            Self::Double => -1074,
        }
    }

    /// The rank of +∞. That of −∞ is its complement.
    #[inline]
    pub const fn infinity(self) -> Rank {
        match self {
            Self::Single => f32::INFINITY.to_bits() as Rank,
            Self::Double => f64::INFINITY.to_bits() as Rank,
        }
    }

    #[inline]
    fn decode(self, negative: bool, magnitude: u64) -> Dyadic {
        let fraction_bits = self.precision() - 1;
        let binade = (magnitude >> fraction_bits).max(1) - 1;
        let significand = magnitude - (binade << fraction_bits);
        Dyadic { negative, significand, exponent: self.least_exponent() + binade as i32 }
    }

    #[inline]
    pub fn value(self, rank: Rank) -> f64 {
        let (sign, magnitude) = (u64::from(rank < 0), magnitude(rank));
        match self {
            // Widened, a subnormal may be read as zero, and then lie in an interval that ends there.
            Self::Single if magnitude < f32::MIN_POSITIVE.to_bits().into() => {
                let size = f64::from(magnitude as i32) * power_of_two(self.least_exponent());
                f64::from_bits(sign << 63 | size.to_bits())
            }
            Self::Single => f32::from_bits((sign << 31 | magnitude) as u32).into(),
            Self::Double => f64::from_bits(sign << 63 | magnitude),
        }
    }

    /// Where rounding passes from the value `rank` to the next: halfway between them, or the
    /// threshold of overflow, or zero between the two zeros.
    #[inline]
    pub fn boundary_above(self, rank: Rank) -> Dyadic {
        debug_assert!((!self.infinity()..self.infinity()).contains(&rank));
        let inner = self.decode(rank < 0, magnitude(rank).min(magnitude(rank + 1)));
        let significand = if rank == -1 { 0 } else { 2 * inner.significand + 1 };
        Dyadic { significand, exponent: inner.exponent - 1, ..inner }
    }

    /// The value nearest to `x`, and whether `x` was a tie, which went away from zero.
    #[inline]
    pub fn nearest(self, x: Dyadic) -> (Rank, bool) {
        let exponent = (x.log2() + 1 - self.precision() as i32).max(self.least_exponent());
        // With the top bit moved to bit 63, at least eleven bits fall away.
        let aligned = u128::from(x.significand.wrapping_shl(x.significand.leading_zeros()));
        let dropped = (exponent - (x.log2() - 63)).min(100) as u32;
        let rounded = aligned + (1 << (dropped - 1));
        // A carry out of the significand lands in the exponent field, where it belongs.
        let binade = (exponent - self.least_exponent()).min(2047) as u64;
        let magnitude = match x.significand {
            0 => 0,
            _ => (binade << (self.precision() - 1)) + (rounded >> dropped) as u64,
        };
        let rank = magnitude.min(self.infinity() as u64) as Rank;
        let tie = rounded & ((1 << dropped) - 1) == 0 && magnitude <= self.infinity() as u64;
        (if x.negative { !rank } else { rank }, tie)
    }

    /// The least and the greatest value that `y · 2^scale` may round to, given only that `x` is `y`
    /// correctly rounded to 53 bits.
    ///
    /// Rounding twice goes wrong only when the first lands on a boundary of the second, since each
    /// boundary of a shorter format is itself a 53-bit number. Only then do the two differ.
    #[cfg_attr(optimised, inline(always))]
    pub fn ranks(self, x: f64, scale: i32) -> (Rank, Rank) {
        if self == Self::Double && scale == 0 {
            return (rank_of(x), rank_of(x));
        }
        match self.nearest(Dyadic::of(x).scaled(scale)) {
            (rank, false) => (rank, rank),
            (rank, true) if rank < 0 => (rank, rank + 1),
            (rank, true) => (rank - 1, rank),
        }
    }

    /// The correct rounding of `y`, if its rounding `x` to `f64` settles that.
    #[cfg_attr(optimised, inline(always))]
    pub fn round_again(self, x: f64) -> Option<f64> {
        match (self, self.ranks(x, 0)) {
            (Self::Double, _) => Some(x),
            (Self::Single, (low, high)) => (low == high).then(|| self.value(low)),
        }
    }
}

/// The bits of the absolute value.
#[inline]
fn magnitude(rank: Rank) -> u64 {
    (if rank < 0 { !rank } else { rank }) as u64
}

/// Whether a tie goes to the value `rank`.
#[inline]
pub fn is_even(rank: Rank) -> bool {
    magnitude(rank) & 1 == 0
}

/// The rank of an `f64` that is not NaN.
#[inline]
fn rank_of(x: f64) -> Rank {
    let magnitude = x.abs().to_bits() as Rank;
    if x.is_sign_negative() { !magnitude } else { magnitude }
}

/// The type that holds a [`Format`].
pub(crate) trait Stored: Copy + Default {
    const FORMAT: Format;

    fn widen(self) -> f64;

    /// The nearest value; exact for one that was rounded to `FORMAT` already.
    fn narrow(x: f64) -> Self;
}

macro_rules! stored {
    ($($type:ty: $format:ident),*) => {$(
        impl Stored for $type {
            const FORMAT: Format = Format::$format;

            #[cfg_attr(optimised, inline(always))]
            fn widen(self) -> f64 {
                self as f64
            }

            #[cfg_attr(optimised, inline(always))]
            fn narrow(x: f64) -> Self {
                x as Self
            }
        }
    )*};
}
stored!(f32: Single, f64: Double);
