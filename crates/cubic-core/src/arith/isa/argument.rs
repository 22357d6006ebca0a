//! Makes a call independent of what the caller left beside its arguments.
//!
//! A float comes in the low lane of a vector register, and the other lanes hold anything. The
//! compiler may compute on a whole register and discard those. An infinity there then raises an
//! exception, which a C caller may trap. So each argument first fills its own register.

/// A float that may have come straight from a C caller.
pub trait Argument: Copy {
    /// The same number, in every lane of its register.
    fn filling(self) -> Self;
}

macro_rules! argument {
    ($float:ty, $sse:literal, $avx:literal, $neon:literal) => {
        impl Argument for $float {
            #[cfg_attr(optimised, inline(always))]
            #[allow(unused_mut, unused_unsafe, reason = "other processors have nothing to do")]
            fn filling(mut self) -> Self {
                // SAFETY: the target has the instruction, which only copies within one register.
                unsafe {
                    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_feature = "avx"), not(miri)))]
                    core::arch::asm!($sse, inout(xmm_reg) self, options(pure, nomem, nostack, preserves_flags));
                    #[cfg(all(target_arch = "x86_64", target_feature = "avx", not(miri)))]
                    core::arch::asm!($avx, inout(xmm_reg) self, options(pure, nomem, nostack, preserves_flags));
                    #[cfg(all(target_arch = "aarch64", target_feature = "neon", not(miri)))]
                    core::arch::asm!($neon, inout(vreg) self, options(pure, nomem, nostack, preserves_flags));
                }
                self
            }
        }
    };
}

argument!(f64, "movlhps {0}, {0}", "vmovlhps {0}, {0}, {0}", "dup {0:v}.2d, {0:v}.d[0]");
argument!(f32, "shufps {0}, {0}, 0", "vshufps {0}, {0}, {0}, 0", "dup {0:v}.4s, {0:v}.s[0]");
