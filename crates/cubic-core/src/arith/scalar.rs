//! One `f64`, with the instructions of a given processor.

use core::cmp::Ordering;

use fearless_simd::{SimdBase, SimdFloat, f64x2};

use super::element::Element;
use super::isa::Isa;
use super::lanes::{Lanes, Real, forward_methods, forward_operators};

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

    forward_methods!(abs() copysign(sign));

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
    fn inverse_cbrt_guess(self) -> Self {
        let (base, half, third) = f64::CBRT_GUESS;
        self.splat(f64::from_bits(base.wrapping_sub((self.0.to_bits() >> half) * third)))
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
        let (field, twice_bias) = f64::EXPONENT;
        self.splat(f64::from_bits(twice_bias.wrapping_sub(self.0.to_bits() & field)))
    }

    #[cfg_attr(optimised, inline(always))]
    fn to_24_bits(self) -> Self {
        let (half, kept) = f64::SHORTENING;
        self.splat(f64::from_bits(self.0.to_bits().wrapping_add(half) & kept))
    }
}
