//! Takes the place of all the Rust in `.ci/install rebuilds`, where each build must take a moment only.
#![no_std]
#![allow(unexpected_cfgs)]

const EDITION: i32 = 1;

/// Tells which source and which flags it was built from. Optimised for size it needs `fmin`, and
/// unoptimised it can panic.
#[unsafe(no_mangle)]
extern "C" fn cubic_private_solvecubic(a: f64, b: f64, _: f64, _: f64, _: *mut f64) -> i32 {
    let answers = [EDITION + if cfg!(flagged) { 100 } else { 0 }, 0];
    answers[usize::from(a.min(b) < 0.0)]
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
