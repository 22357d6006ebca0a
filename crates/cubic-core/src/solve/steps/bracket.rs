//! What a certificate leaves of a root, and how that is rounded.
//!
//! `.ci/prove` checks the rounding by machine, from a trace of this code.

use crate::arith::{Format, Lanes, U, power_of_two};

/// Fills a slot that holds no root. It sorts last, and unlike a NaN it compares without a trap.
pub const ABSENT: f64 = f64::INFINITY;

/// The roundings to `f64` of two numbers that have a root between them. Unless the two are one float,
/// it is strictly between, as a change of sign is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bracket<L> {
    pub low: L,
    pub high: L,
}

impl<L: Copy> Bracket<L> {
    /// For a root that is known to round to `x`.
    #[cfg_attr(optimised, inline(always))]
    pub fn at(x: L) -> Self {
        Self { low: x, high: x }
    }
}

impl<L: Lanes> Bracket<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn select(mask: L::Mask, yes: Self, no: Self) -> Self {
        Self { low: L::select(mask, yes.low, no.low), high: L::select(mask, yes.high, no.high) }
    }

    /// Each end further out by a `share` of itself. One of `4u` more than undoes their rounding.
    #[cfg_attr(optimised, inline(always))]
    pub fn widened(self, share: L) -> Self {
        let Self { low, high } = self;
        Self { low: low.abs().mul_add(-share, low), high: high.abs().mul_add(share, high) }
    }

    /// The root correctly rounded to `format`, in the lanes of the mask. [`ABSENT`] stays.
    ///
    /// Rounding again, to `f32`, goes wrong only for an end that the first rounding put on a
    /// boundary of the second. Such an end is rounded away from zero here, while the float next
    /// nearer to zero is not. A root outside the normal numbers of `f32` is declined.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded(self, format: Format) -> (L, L::Mask) {
        let Self { low, high } = self;
        if format == Format::Double {
            return (low, low.equals(high));
        }
        let (root, size) = (low.to_24_bits(), low.abs());
        let is_normal =
            low.splat(power_of_two(-126)).less(size) & size.less(low.splat(power_of_two(127)));
        let mut is_sure = is_normal | low.is_zero() | low.equals(low.splat(ABSENT));
        for other in [high, low.times(1.0 - 2.0 * U), high.times(1.0 - 2.0 * U)] {
            is_sure = is_sure & root.equals(other.to_24_bits());
        }
        (root, is_sure)
    }
}
