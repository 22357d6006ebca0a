//! The `f32` functions that C lacks, in a process that flushes subnormals to zero. A program gets
//! that mode by loading any library that was linked with `-ffast-math`.

#![cfg(all(target_arch = "x86_64", target_feature = "sse2", not(miri)))]

use std::arch::asm;
use std::hint::black_box;

use cubic_core::{Bezier, Cubic};

/// What `solve` gives for `input` with flush-to-zero and denormals-are-zero set.
fn flushed<T, R>(input: T, solve: fn(T) -> R) -> R {
    const DEFAULT: u32 = 0x1f80;
    // SAFETY: no reserved bit is set, and every exception stays masked. The mode is this thread's,
    // and lasts for one call, which the compiler can neither see into nor move.
    let set = |mode: u32| unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mode) };
    set(DEFAULT | 0x8040);
    let result = black_box(black_box(solve)(input));
    set(DEFAULT);
    result
}

#[test]
fn the_mode_takes_effect() {
    assert_eq!(flushed(1e-40_f32, f64::from), 0.0);
}

#[test]
fn a_subnormal_root_just_outside_an_interval_stays_outside() {
    // Each has a root near −1e-40, and none in [0, 1].
    let cubic = Cubic::<f32>::new(1.0, 1.0, 1e20, 1e-20);
    assert_eq!(flushed(cubic, |cubic| cubic.roots_between(0.0, 1.0)).unwrap(), []);

    let curve = Bezier::<f32> { p0: 3e-20, p1: 1e20, p2: 2e20, p3: 3e20 };
    assert_eq!(flushed(curve, |curve| curve.roots(0.0)).unwrap(), []);

    let Bezier { p0, p1, p2, p3 } = curve;
    let curve = Bezier { p0: [0.0, p0], p1: [1.0, p1], p2: [2.0, p2], p3: [3.0, p3] };
    assert_eq!(flushed(curve, |curve| curve.line_roots([0.0, 0.0], [1.0, 0.0])).unwrap(), []);
}
