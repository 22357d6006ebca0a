//! The C interface: pointers and status codes, and no mathematics.
//!
//! The comments on the public items become those of `include/cubic.h`, so they speak C.
//!
//! CMake sets `cubic_object`, and takes this crate from the compiler as one object without `std`.
//! Plain cargo links `std`, but only because its debug builds unwind.

#![cfg_attr(cubic_object, no_std)]

// In the order of the header.
mod status;

mod real;

mod tolerance;

mod batch;
mod columns;

mod bezier;

mod complex;

mod matrix;

mod drop_in;

pub use batch::*;
pub use bezier::*;
pub use complex::*;
pub use drop_in::*;
pub use matrix::*;
pub use real::*;
pub use status::*;
pub use tolerance::*;

/// No function can reach this, so the object does not import `abort`: `.ci/systems` checks that.
#[cfg(cubic_object)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
