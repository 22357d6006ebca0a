//! Several floats in a vector register.

use fearless_simd::{Select, SimdBase, SimdFloat, SimdMask, f64x2, f64x4};

use super::element::Element;
use super::format::{Format, Stored};
use super::isa::Isa;
use super::lanes::{Lanes, Real, forward_methods, forward_operators};

/// The vector `V` of the instruction set `S`.
#[derive(Clone, Copy, Debug)]
pub struct Vector<S, V>(pub(super) V, pub S);

/// Two lanes, each with the same number, for a single call that tells cases apart. On one `f64` the
/// compiler would turn a choice into a branch, and real data makes those unpredictable.
pub type Two<S> = Vector<S, f64x2<S>>;
/// Four lanes: the roots of one cubic.
pub type Four<S> = Vector<S, f64x4<S>>;

forward_operators!([S: Isa, V: SimdFloat<S>] Vector<S, V>);

impl<S: Isa, V: SimdFloat<S, Element: Element>> Vector<S, V> {
    /// `value` in every lane.
    #[cfg_attr(optimised, inline(always))]
    pub fn all(isa: S, value: f64) -> Self {
        Self(V::splat(isa, V::Element::narrow(value)), isa)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn new<const N: usize>(isa: S, values: [V::Element; N]) -> Self {
        Self(V::from_slice(isa, &values), isa)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn to_array<const N: usize>(self) -> [V::Element; N] {
        let mut values = [V::Element::default(); N];
        self.0.store_slice(&mut values);
        values
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn first(self) -> V::Element {
        self.0.as_slice()[0]
    }

    /// Lane `i` of `mask` as bit `i`.
    #[cfg_attr(optimised, inline(always))]
    pub fn bits(mask: V::Mask) -> u32 {
        mask.to_bitmask() as u32
    }
}

impl<S: Isa> Four<S> {
    /// `(w + x) + (y + z)` of the four lanes, in each.
    #[cfg_attr(optimised, inline(always))]
    pub fn sum_of_lanes(self) -> Self {
        let [w, x, y, z] = self.to_array();
        let pairs = self + Self::new(self.1, [x, w, z, y]);
        let [w, x, y, z] = pairs.to_array();
        pairs + Self::new(self.1, [y, z, w, x])
    }
}

impl<S: Isa, V: SimdFloat<S, Element: Element>> Real for Vector<S, V> {
    const SHORT: bool = matches!(V::Element::FORMAT, Format::Single);

    type Mask = V::Mask;

    #[cfg_attr(optimised, inline(always))]
    fn less(self, other: Self) -> V::Mask {
        self.0.simd_lt(other.0)
    }

    #[cfg_attr(optimised, inline(always))]
    fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self(mask.select(yes.0, no.0), yes.1)
    }

    #[cfg_attr(optimised, inline(always))]
    fn any(mask: V::Mask) -> bool {
        mask.any_true()
    }

    #[cfg_attr(optimised, inline(always))]
    fn splat(self, value: f64) -> Self {
        Self::all(self.1, value)
    }

    #[cfg_attr(optimised, inline(always))]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if S::FUSED {
            Self(self.0.mul_add_precise(factor.0, addend.0), self.1)
        } else {
            self * factor + addend
        }
    }

    forward_methods!(abs() sqrt() min(other) max(other) copysign(sign));

    #[cfg_attr(optimised, inline(always))]
    fn inverse_cbrt_guess(self) -> Self {
        let (base, half, third) = V::Element::CBRT_GUESS;
        Self(
            V::from_bits(V::Bits::splat(self.1, base) - (self.0.to_bits() >> half) * third),
            self.1,
        )
    }
}

impl<S: Isa, V: SimdFloat<S, Element: Element>> Lanes for Vector<S, V> {
    const FUSED: bool = S::FUSED;

    const MAY_TRAP: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn equals(self, other: Self) -> V::Mask {
        self.0.simd_eq(other.0)
    }

    #[cfg_attr(optimised, inline(always))]
    fn inverse_binade(self) -> Self {
        let (field, twice_bias) = V::Element::EXPONENT;
        Self(V::from_bits(V::Bits::splat(self.1, twice_bias) - (self.0.to_bits() & field)), self.1)
    }

    #[cfg_attr(optimised, inline(always))]
    fn to_24_bits(self) -> Self {
        let (half, kept) = V::Element::SHORTENING;
        Self(V::from_bits((self.0.to_bits() + half) & kept), self.1)
    }
}
