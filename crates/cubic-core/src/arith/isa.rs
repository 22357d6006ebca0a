//! The instruction sets, and the choice between them at run time.

use fearless_simd::{Fallback, Simd};

/// A token that proves the processor to have an instruction set.
pub trait Isa: Simd {
    /// Whether it has a fused multiply-add.
    const FUSED: bool;
}

/// Plain multiplication and addition, which every processor has.
pub const PORTABLE: Fallback = Fallback::new();

impl Isa for Fallback {
    const FUSED: bool = false;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    Portable,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx2(fearless_simd::Avx2),
    /// Single calls gain nothing from the wider registers, and use the second token.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx512(fearless_simd::Avx512, fearless_simd::Avx2),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    Neon(fearless_simd::Neon),
}

impl Level {
    /// The fastest one.
    #[inline(always)]
    pub fn best() -> Self {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        return x86::best();
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        return fearless_simd::Level::baseline().as_neon().map_or(Self::Portable, Self::Neon);
        #[allow(unreachable_code, reason = "reached on the other architectures")]
        Self::Portable
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx2(_) => "avx2",
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512(..) => "avx512",
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Self::Neon(_) => "neon",
        }
    }

    /// The next slower one.
    pub fn below(self) -> Option<Self> {
        match self {
            Self::Portable => None,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512(_, avx2) => Some(Self::Avx2(avx2)),
            #[allow(unreachable_patterns, reason = "some architectures have one level")]
            _ => Some(Self::Portable),
        }
    }
}

/// Evaluates `$body` in a function compiled for `$level`, with `$isa` bound to its token.
///
/// Whatever `$body` calls gets those instructions only if it is inlined, hence all the
/// `#[inline(always)]` in this crate. A function that should stay out of line enters again, by
/// `isa.vectorize`.
macro_rules! dispatch {
    ($level:expr, |$isa:ident| $body:expr) => {
        match $level {
            $crate::arith::isa::Level::Portable => {
                let $isa = $crate::arith::isa::PORTABLE;
                $crate::arith::isa::out_of_line(move || $body)
            }
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            $crate::arith::isa::Level::Avx2($isa) | $crate::arith::isa::Level::Avx512(_, $isa) => {
                $crate::arith::isa::compiled_for!($isa, $body)
            }
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            $crate::arith::isa::Level::Neon($isa) => $crate::arith::isa::compiled_for!($isa, $body),
        }
    };
}

/// Evaluates `$body` with the instructions that the token `$isa` stands for.
macro_rules! compiled_for {
    ($isa:expr, $body:expr) => {
        fearless_simd::Simd::vectorize(
            $isa,
            #[inline(always)]
            move || $body,
        )
    };
}
pub(crate) use {compiled_for, dispatch};

/// Keeps the portable code, and its stack frame, out of the function that dispatches.
#[inline(never)]
pub fn out_of_line<R>(body: impl FnOnce() -> R) -> R {
    body()
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
impl Isa for fearless_simd::Neon {
    const FUSED: bool = true;
}

/// `fearless_simd` has its own detection, but behind a `LazyLock`, which can block and can panic.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86 {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    use fearless_simd::{Avx2, Avx512};

    use super::{Isa, Level};

    /// Defines a test for a list of features, and a maker of the token that needs them. The call
    /// in the maker compiles only if the list holds all that the token stands for.
    macro_rules! token {
        ($token:ident, $test:ident, $make:ident: $($feature:tt)*) => {
            impl Isa for $token {
                const FUSED: bool = true;
            }

            fn $test() -> bool {
                #[cfg(feature = "std")]
                return $(std::is_x86_feature_detected!($feature))&&*;
                #[cfg(not(feature = "std"))]
                return cfg!(all($(target_feature = $feature),*));
            }

            #[inline]
            $(#[target_feature(enable = $feature)])*
            fn $make() -> $token {
                $token::assume_supported()
            }
        };
    }

    token!(Avx2, has_avx2, avx2:
        "avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt" "xsave");
    token!(Avx512, has_avx512, avx512:
        "adx" "aes" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f" "avx512ifma"
        "avx512vbmi" "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "bmi1" "bmi2"
        "cmpxchg16b" "fma" "fxsr" "gfni" "lzcnt" "movbe" "pclmulqdq" "popcnt" "rdrand" "rdseed"
        "sha" "vaes" "vpclmulqdq" "xsave" "xsavec" "xsaveopt" "xsaves");

    const UNKNOWN: u8 = 0;
    const PORTABLE: u8 = 1;
    const AVX2: u8 = 2;
    const AVX512: u8 = 3;

    /// The library's only state. Threads that race to fill it store the same value.
    static FOUND: AtomicU8 = AtomicU8::new(UNKNOWN);

    #[cold]
    fn detect() -> u8 {
        let found = match (has_avx2(), has_avx512()) {
            (true, true) => AVX512,
            (true, false) => AVX2,
            (false, _) => PORTABLE,
        };
        FOUND.store(found, Relaxed);
        found
    }

    #[inline(always)]
    pub fn best() -> Level {
        let mut found = FOUND.load(Relaxed);
        if found == UNKNOWN {
            found = detect();
        }
        match found {
            // SAFETY: `detect` saw every feature that the two makers enable.
            AVX512 => unsafe { Level::Avx512(avx512(), avx2()) },
            // SAFETY: `detect` saw every feature that the maker enables.
            AVX2 => unsafe { Level::Avx2(avx2()) },
            _ => Level::Portable,
        }
    }
}
