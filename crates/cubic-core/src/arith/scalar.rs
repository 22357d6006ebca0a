//! One `f64`, with the instructions of a given processor.

use core::cmp::Ordering;

use fearless_simd::{SimdBase, SimdFloat, f64x2};

use super::isa::Isa;
use super::lanes::{HALF_SHORT_ULP, Lanes, Real, cbrt_guess, forward_operators};

/// An `f64` whose `mul_add` is fused where `S` has that in hardware.
#[derive(Clone, Copy, Debug)]
pub struct Scalar<S>(pub f64, pub S);

forward_operators!([S] Scalar<S>);

impl<S> PartialEq for Scalar<S> {
    #[cfg_attr(optimised, inline(always))]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<S> PartialOrd for Scalar<S> {
    #[cfg_attr(optimised, inline(always))]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }
}

// `core` has neither `mul_add` nor `sqrt`, so they go by way of one lane of a vector. The compiler
// turns that back into the scalar instruction.
impl<S: Isa> Real for Scalar<S> {
    const SHORT: bool = false;

    type Mask = bool;

    #[cfg_attr(optimised, inline(always))]
    fn less(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[cfg_attr(optimised, inline(always))]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        core::hint::select_unpredictable(mask, yes, no)
    }

    #[cfg_attr(optimised, inline(always))]
    fn any(mask: bool) -> bool {
        mask
    }

    #[cfg_attr(optimised, inline(always))]
    fn splat(self, value: f64) -> Self {
        Self(value, self.1)
    }

    #[cfg_attr(optimised, inline(always))]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if S::FUSED {
            self.splat(f64x2::splat(self.1, self.0).mul_add_precise(factor.0, addend.0)[0])
        } else {
            self * factor + addend
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn abs(self) -> Self {
        self.splat(self.0.abs())
    }

    #[cfg_attr(optimised, inline(always))]
    fn sqrt(self) -> Self {
        self.splat(f64x2::splat(self.1, self.0).sqrt()[0])
    }

    #[cfg_attr(optimised, inline(always))]
    fn min(self, other: Self) -> Self {
        self.splat(if self.0 < other.0 { self.0 } else { other.0 })
    }

    #[cfg_attr(optimised, inline(always))]
    fn max(self, other: Self) -> Self {
        self.splat(if self.0 > other.0 { self.0 } else { other.0 })
    }

    #[cfg_attr(optimised, inline(always))]
    fn copysign(self, sign: Self) -> Self {
        self.splat(self.0.copysign(sign.0))
    }

    #[cfg_attr(optimised, inline(always))]
    fn inverse_cbrt_guess(self) -> Self {
        self.splat(cbrt_guess::of(self.0))
    }
}

impl<S: Isa> Lanes for Scalar<S> {
    const FUSED: bool = S::FUSED;

    const MAY_TRAP: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn equals(self, other: Self) -> bool {
        self.0 == other.0
    }

    #[cfg_attr(optimised, inline(always))]
    fn inverse_binade(self) -> Self {
        let exponent = self.0.to_bits() & f64::INFINITY.to_bits();
        self.splat(f64::from_bits(((2 * 1023_u64) << 52).wrapping_sub(exponent)))
    }

    #[cfg_attr(optimised, inline(always))]
    fn to_24_bits(self) -> Self {
        let bits = self.0.to_bits().wrapping_add(HALF_SHORT_ULP);
        self.splat(f64::from_bits(bits & !(2 * HALF_SHORT_ULP - 1)))
    }
}
