//! Lanes that can tell cases apart without a branch.

use core::ops::{BitAnd, BitOr, Not};

use super::lanes::Lanes;

/// A mask with all of Boolean algebra.
pub trait Logic: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {}

impl<M: Copy + BitAnd<Output = M> + BitOr<Output = M> + Not<Output = M>> Logic for M {}

/// Lanes of `f64`, each of which may take its own case.
///
/// A single call uses a short vector for this, with the same number in each lane: on one `f64` the
/// compiler would turn a choice into a branch, and real data makes those unpredictable.
pub trait Choose: Lanes<Mask: Logic> {
    /// Whether these are the lanes of a single call, whose caller may trap a division by zero.
    const ALONE: bool;

    /// Whether `mask` holds in some lane.
    fn any(mask: Self::Mask) -> bool;

    /// `2^−⌊log₂|self|⌋`. That is 2¹⁰²³ below the normal numbers, and 0 from 2¹⁰²³ to the last.
    fn inverse_binade(self) -> Self;

    #[cfg_attr(optimised, inline(always))]
    fn is_zero(self) -> Self::Mask {
        self.equals(self.splat(0.0))
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_negative(self) -> Self::Mask {
        self.less(self.splat(0.0))
    }

    /// The mask that holds in no lane.
    #[cfg_attr(optimised, inline(always))]
    fn never(self) -> Self::Mask {
        self.splat(1.0).is_zero()
    }
}
