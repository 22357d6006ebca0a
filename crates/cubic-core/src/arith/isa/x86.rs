//! AVX2 and AVX-512, and how they are detected.
//!
//! `fearless_simd` has its own detection, but it needs `std`, and its `LazyLock` can block and panic.
//!
//! `cpufeatures` asks the processor by `cpuid`, and by `xgetbv` whether the system saves the wide
//! registers. Where it may not ask (in an SGX enclave, a kernel, firmware or Miri) it reports the
//! compile-time target features. A soft-float target lacks `sse2`, and so this whole module.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use fearless_simd::{Avx2, Avx512, SimdInto, f64x8};

use super::{InstructionSet, Isa};

/// Defines a test for a list of features, and a maker of the token that needs them. The call
/// in the maker compiles only if the list, with the `untested`, holds all that the token stands
/// for.
macro_rules! token {
    (
        $token:ident, $test:ident, $make:ident: [$($feature:tt)*], untested: [$($untested:tt)*]
        $($extra:item)*
    ) => {
        impl Isa for $token {
            const FUSED: bool = true;

            $($extra)*

            super::enter_with!($($feature)* $($untested)*);
        }

        cpufeatures::new!($test, $($feature),*);

        #[inline]
        $(#[target_feature(enable = $feature)])*
        $(#[target_feature(enable = $untested)])*
        fn $make() -> $token {
            $token::assume_supported()
        }
    };
}

token!(Avx2, has_avx2, avx2:
        ["avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt" "xsave"],
        untested: []);
// Every processor with the rest of this list has `rdseed`, but Linux hides it on some Zen 5,
// whose seeds are poor. Its one instruction comes only from an intrinsic that nothing here calls.
token!(Avx512, has_avx512, avx512:
    ["adx" "aes" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f" "avx512ifma"
    "avx512vbmi" "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "bmi1" "bmi2"
    "cmpxchg16b" "fma" "fxsr" "gfni" "lzcnt" "movbe" "pclmulqdq" "popcnt" "rdrand" "sha"
    "vaes" "vpclmulqdq" "xsave" "xsavec" "xsaveopt" "xsaves"],
    untested: ["rdseed"]

    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess(self, x: f64x8<Self>) -> Option<f64x8<Self>> {
        fearless_simd::kernel!(
            #[cfg_attr(optimised, inline(always))]
            fn guess(isa: Avx512, x: f64x8<Avx512>) -> f64x8<Avx512> {
                core::arch::x86_64::_mm512_rsqrt14_pd(x.into()).simd_into(isa)
            }
        );
        Some(guess(self, x))
    }
);

const UNKNOWN: u8 = 0;
const PORTABLE: u8 = 1;
const AVX2: u8 = 2;
const AVX512: u8 = 3;

/// Both tests in one load. Threads that race to fill it store the same value.
static FOUND: AtomicU8 = AtomicU8::new(UNKNOWN);

#[cold]
fn detect() -> u8 {
    let found = match (has_avx2::get(), has_avx512::get()) {
        (true, true) => AVX512,
        (true, false) => AVX2,
        (false, _) => PORTABLE,
    };
    FOUND.store(found, Relaxed);
    found
}

#[cfg_attr(optimised, inline(always))]
pub fn best() -> InstructionSet {
    let mut found = FOUND.load(Relaxed);
    if found == UNKNOWN {
        found = detect();
    }
    match found {
        // SAFETY: `detect` saw every feature that the two makers enable, but `rdseed`: see above.
        AVX512 => unsafe { InstructionSet::Avx512(avx512(), avx2()) },
        // SAFETY: `detect` saw every feature that the maker enables.
        AVX2 => unsafe { InstructionSet::Avx2(avx2()) },
        _ => InstructionSet::Portable,
    }
}

#[cfg(test)]
mod tests {
    use std::is_x86_feature_detected as has;

    use super::InstructionSet;

    #[test]
    fn the_choice_agrees_with_the_standard_library() {
        let avx2 = has!("avx2") && has!("fma") && has!("bmi2") && has!("movbe");
        // The first processors with AVX-512 lack these, and get AVX2.
        let avx512 = has!("avx512vbmi2") && has!("gfni") && has!("vaes") && has!("xsaves");
        let expected = match (avx2, avx512) {
            (true, true) => "avx512",
            (true, false) => "avx2",
            (false, _) => "portable",
        };
        assert_eq!(InstructionSet::best().name(), expected);
    }
}
