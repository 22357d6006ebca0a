//! What differs between vectors of `f64` and of `f32`.

use fearless_simd::{SimdBase, SimdFloatElement, SimdNarrow, SimdWiden};

use super::format::Stored;
use super::isa::Isa;

/// What a lane holds: `f64` or `f32`.
pub(crate) trait Element: Stored + SimdFloatElement {
    /// The bits that hold the exponent, and twice the bias there.
    const EXPONENT: (Self::Bits, Self::Bits);

    /// Half a unit in the 24th place, and the bits down to that place.
    const SHORTENING: (Self::Bits, Self::Bits);

    /// Dividing a float's bit pattern by three divides its logarithm by three, roughly. The guess for
    /// `x^(−1/3)` is `base − (bits >> half) · third`, which a vector unit does in three instructions.
    /// The `base` is 4/3 of the bias, lowered to centre the error, and `third` is `2^half / 3`.
    const CBRT_GUESS: (Self::Bits, u32, Self::Bits);

    fn inverse_sqrt_guess<S: Isa>(isa: S, x: Self::Native<S>) -> Option<Self::Native<S>>;

    /// Two registers of `f64`, from just as many `values`.
    fn load_widened<S: Isa>(isa: S, values: &[Self]) -> [S::f64s; 2];

    /// As many of them as one register holds, rounded to nearest.
    fn narrowed<S: Isa>(registers: [S::f64s; 2]) -> Self::Native<S>;
}

impl Element for f64 {
    const EXPONENT: (u64, u64) = (Self::INFINITY.to_bits(), (2 * 1023) << 52);
    const SHORTENING: (u64, u64) = (1 << 28, !0 << 29);
    const CBRT_GUESS: (u64, u32, u64) = (0x553e_ea00 << 32, 32, 0x5555_5555);

    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess<S: Isa>(isa: S, x: S::f64s) -> Option<S::f64s> {
        isa.inverse_sqrt_guess(x)
    }

    #[cfg_attr(optimised, inline(always))]
    fn load_widened<S: Isa>(isa: S, values: &[Self]) -> [S::f64s; 2] {
        let (low, high) = values.split_at(S::f64s::LEN);
        [S::f64s::from_slice(isa, low), S::f64s::from_slice(isa, high)]
    }

    #[cfg_attr(optimised, inline(always))]
    fn narrowed<S: Isa>([low, _]: [S::f64s; 2]) -> S::f64s {
        low
    }
}

impl Element for f32 {
    const EXPONENT: (u32, u32) = (Self::INFINITY.to_bits(), (2 * 127) << 23);
    const SHORTENING: (u32, u32) = (0, !0);
    const CBRT_GUESS: (u32, u32, u32) = (0x54a1_b000, 16, 0x5555);

    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess<S: Isa>(_: S, _: S::f32s) -> Option<S::f32s> {
        None
    }

    #[cfg_attr(optimised, inline(always))]
    fn load_widened<S: Isa>(isa: S, values: &[Self]) -> [S::f64s; 2] {
        S::f32s::from_slice(isa, values).widen().into()
    }

    #[cfg_attr(optimised, inline(always))]
    fn narrowed<S: Isa>([low, high]: [S::f64s; 2]) -> S::f32s {
        low.narrow(high)
    }
}
