//! The instruction sets, and the choice between them at run time.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86;

use fearless_simd::Simd;

/// A token that proves the processor to have an instruction set.
pub trait Isa: Simd {
    /// Whether it has a fused multiply-add.
    const FUSED: bool;

    /// [`Self::FUSED`], for code that has only the token.
    #[cfg_attr(optimised, inline(always))]
    fn fuses(self) -> bool {
        Self::FUSED
    }

    /// `1/√x` to 14 bits, where one instruction gives that.
    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess(self, _x: Self::f64s) -> Option<Self::f64s> {
        None
    }

    /// Calls `body` in a function of its own, compiled for this instruction set.
    ///
    /// Whatever `body` calls gets those instructions only if it is inlined, hence all the
    /// forced inlining in this crate. The four numbers and a small `rest` travel in registers.
    /// Through memory, as a closure's captures would, they stall the call until the one before it
    /// has retired.
    #[cfg_attr(optimised, inline(always))]
    fn enter<T, E, R>(
        self,
        [a, b, c, d]: [T; 4],
        rest: E,
        body: impl FnOnce(Self, [T; 4], E) -> R,
    ) -> R {
        #[inline(never)]
        fn plain<S, T, E, R>(
            isa: S,
            a: T,
            b: T,
            c: T,
            d: T,
            rest: E,
            body: impl FnOnce(S, [T; 4], E) -> R,
        ) -> R {
            body(isa, [a, b, c, d], rest)
        }
        plain(self, a, b, c, d, rest, body)
    }
}

/// What every processor of the target has, short of a fused multiply-add: on x86, vectors of two.
#[cfg(target_feature = "sse2")]
pub type Portable = fearless_simd::Sse2;
#[cfg(not(target_feature = "sse2"))]
pub type Portable = fearless_simd::Fallback;

#[cfg(target_feature = "sse2")]
#[allow(unsafe_code)]
// SAFETY: the target has SSE2, and no processor has that without `fxsr` and SSE.
pub const PORTABLE: Portable = unsafe { Portable::assume_supported() };
#[cfg(not(target_feature = "sse2"))]
pub const PORTABLE: Portable = Portable::new();

impl Isa for Portable {
    const FUSED: bool = false;
}

/// Asks for the cache line of `address`, which need not be valid, if the processor can be asked.
#[cfg_attr(optimised, inline(always))]
#[allow(unsafe_code, unused_unsafe, reason = "the instruction is safe only in later compilers")]
pub fn prefetch(_address: *const u8) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    // SAFETY: the target has SSE, and a prefetch never faults.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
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
    #[cfg_attr(optimised, inline(always))]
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

/// Calls `$function(isa, four, rest)`, compiled for the instruction set `$isa`.
macro_rules! enter {
    ($isa:expr, $function:path, $four:expr, $rest:expr) => {
        $crate::arith::isa::Isa::enter(
            $isa,
            $four,
            $rest,
            #[cfg_attr(optimised, inline(always))]
            |isa, four, rest| $function(isa, four, rest),
        )
    };
}

/// Evaluates `$body` in a function of its own, compiled for `$isa`. However often the function that
/// holds this is inlined, there is one copy of `$body`.
macro_rules! apart {
    ($isa:expr, $body:expr) => {
        $crate::arith::isa::Isa::enter(
            $isa,
            [(); 4],
            (),
            #[cfg_attr(optimised, inline(always))]
            move |_, _, ()| $body,
        )
    };
}

/// [`enter!`] for the instruction set that `$level` has for single calls.
macro_rules! dispatch {
    ($level:expr, $($call:tt)*) => {{
        use $crate::arith::isa::{self, enter};
        match $level {
            isa::Level::Portable => enter!(isa::PORTABLE, $($call)*),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            isa::Level::Avx2(avx2) | isa::Level::Avx512(_, avx2) => enter!(avx2, $($call)*),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            isa::Level::Neon(neon) => enter!(neon, $($call)*),
        }
    }};
}

/// [`apart!`], with `$isa` bound to the widest vectors that `$level` has.
macro_rules! widest {
    ($level:expr, |$isa:ident| $body:expr) => {{
        use $crate::arith::isa::{self, apart};
        match ($level, isa::PORTABLE) {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2", optimised))]
            (isa::Level::Avx512($isa, _), _) => apart!($isa, $body),
            // Where every temporary is on the stack, wider ones only take more of it.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(optimised)))]
            (isa::Level::Avx512(_, $isa), _) => apart!($isa, $body),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            (isa::Level::Avx2($isa), _) => apart!($isa, $body),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            (isa::Level::Neon($isa), _) => apart!($isa, $body),
            (isa::Level::Portable, $isa) => apart!($isa, $body),
        }
    }};
}
pub(crate) use {apart, dispatch, enter, widest};

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
impl Isa for fearless_simd::Neon {
    const FUSED: bool = true;
}
