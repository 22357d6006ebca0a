//! Arithmetic that knows nothing of cubics.
//!
//! Throughout the crate, `u` = 2⁻⁵³ is the unit roundoff of `f64`.

mod anchored;
#[cfg(feature = "batch")]
pub mod bundle;
mod double_word;
mod element;
pub mod elementary;
pub mod exact;
mod format;
mod isa;
mod lanes;
mod scalar;
mod soft;
mod thrice;
mod vector;

pub(crate) use self::{
    anchored::*, double_word::*, element::*, format::*, isa::*, lanes::*, scalar::*, soft::*,
    thrice::*, vector::*,
};

/// The unit roundoff: a rounded operation that stays in range errs by at most `U` of its result.
pub const U: f64 = power_of_two(-53);

/// 2ⁿ, for `n` in the normal range.
pub const fn power_of_two(n: i32) -> f64 {
    debug_assert!(-1022 <= n && n <= 1023);
    f64::from_bits(((n + 1023) as u64) << 52)
}
