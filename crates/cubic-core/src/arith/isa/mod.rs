//! The instruction sets, and the choice between them at run time.

#[allow(unsafe_code)]
pub mod argument;
#[allow(unsafe_code)]
pub mod environment;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86;

use fearless_simd::Simd;

/// A token that proves the processor to have an instruction set.
pub trait Isa: Simd {
    /// Whether it has a fused multiply-add.
    const FUSED: bool;

    /// `1/√x` to 14 bits, where one instruction gives that.
    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess(self, _x: Self::f64s) -> Option<Self::f64s> {
        None
    }

    /// Calls `body` in a function of its own, compiled for this instruction set.
    ///
    /// Whatever `body` calls gets those instructions only if it is inlined, hence all the
    /// forced inlining in this crate. Use it through [`apart!`].
    fn enter<T: Copy, R, const N: usize>(self, row: [T; N], body: impl FnOnce([T; N]) -> R) -> R;
}

/// Defines [`Isa::enter`] for a token that stands for these target features.
macro_rules! enter_with {
    ($($feature:tt)*) => {
        #[cfg_attr(optimised, inline(always))]
        #[allow(unsafe_code, unused_unsafe)]
        fn enter<T: Copy, R, const N: usize>(self, row: [T; N], body: impl FnOnce([T; N]) -> R) -> R {
            use $crate::arith::{from_pairs, in_pairs};
            #[inline(never)]
            $(#[target_feature(enable = $feature)])*
            fn compiled<T: Copy, R, const N: usize>(
                p: (T, T), q: (T, T), r: (T, T), s: (T, T), body: impl FnOnce([T; N]) -> R,
            ) -> R {
                body(from_pairs([p, q, r, s]))
            }
            let [p, q, r, s] = in_pairs(row);
            // SAFETY: a token exists only where the processor has its features.
            unsafe { compiled(p, q, r, s, body) }
        }
    };
}
use enter_with;

/// Rust passes a pair in registers, and an array through memory. The compiler drops the repeats.
#[cfg_attr(optimised, inline(always))]
pub fn in_pairs<T: Copy, const N: usize>(row: [T; N]) -> [(T, T); 4] {
    const { assert!(N <= 8) };
    let (first, second) = ((row[0], row[1 % N]), (row[2 % N], row[3 % N]));
    [first, second, (row[4 % N], row[5 % N]), (row[6 % N], row[7 % N])]
}

/// The reverse.
#[cfg_attr(optimised, inline(always))]
pub fn from_pairs<T: Copy, const N: usize>(
    [(a, b), (c, d), (e, f), (g, h)]: [(T, T); 4],
) -> [T; N] {
    *[a, b, c, d, e, f, g, h].first_chunk().unwrap_or(&[a; N])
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

    enter_with!();
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub enum InstructionSet {
    Portable,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx2(fearless_simd::Avx2),
    /// Single calls gain nothing from the wider registers, and use the second token.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx512(fearless_simd::Avx512, fearless_simd::Avx2),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    Neon(fearless_simd::Neon),
}

impl InstructionSet {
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

    /// All of them, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        core::iter::successors(Some(Self::best()), |set| set.below())
    }

    /// The next slower one.
    fn below(self) -> Option<Self> {
        match self {
            Self::Portable => None,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512(_, avx2) => Some(Self::Avx2(avx2)),
            #[allow(unreachable_patterns, reason = "some architectures have one set")]
            _ => Some(Self::Portable),
        }
    }
}

/// Evaluates `$body` in a function of its own, compiled for `$isa`. However often the function that
/// holds this is inlined, there is one copy of `$body`.
///
/// A hot single call names its array of up to eight numbers as `|row|`, and they travel in registers.
/// Through memory, as other captures go, they would stall it until the call before has retired.
macro_rules! apart {
    ($isa:expr, |$row:ident| $body:expr) => {
        $crate::arith::Isa::enter($isa, $row, $crate::arith::inlined!(move |$row| $body))
    };
    ($isa:expr, $body:expr) => {{
        let _nothing = [()];
        $crate::arith::apart!($isa, |_nothing| $body)
    }};
}

/// [`apart!`], with `$isa` bound to what `$set` has for single calls. If `else` is given, that is
/// evaluated in place of a copy for processors without a fused multiply-add.
macro_rules! dispatch {
    ($set:expr, |$isa:ident $(, $row:ident)?| $body:expr) => {{
        use $crate::arith;
        $(let $row = $crate::arith::mapped!($row, |x| arith::argument::filling(x));)?
        arith::dispatch!($set, |$isa $(, $row)?| $body, else {
            let $isa = arith::PORTABLE;
            arith::apart!($isa, $(|$row|)? $body)
        })
    }};
    ($set:expr, |$isa:ident $(, $row:ident)?| $body:expr, else $portable:expr) => {{
        use $crate::arith::{self, InstructionSet as Set};
        match $set {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Set::Avx2($isa) | Set::Avx512(_, $isa) => arith::apart!($isa, $(|$row|)? $body),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Set::Neon($isa) => arith::apart!($isa, $(|$row|)? $body),
            Set::Portable => $portable,
        }
    }};
}

/// The same, with `$isa` bound to the longest vectors that `$set` has.
macro_rules! dispatch_batch {
    ($set:expr, |$isa:ident| $body:expr, else $portable:expr) => {{
        use $crate::arith;
        match $set {
            // Unoptimised, every temporary is on the stack, and longer ones only take more of it.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2", optimised))]
            arith::InstructionSet::Avx512($isa, _) => arith::apart!($isa, $body),
            set => arith::dispatch!(set, |$isa| $body, else $portable),
        }
    }};
}
pub(crate) use {apart, dispatch, dispatch_batch};

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
impl Isa for fearless_simd::Neon {
    const FUSED: bool = true;

    enter_with!();
}
