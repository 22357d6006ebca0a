//! The C interface: pointers and status codes, and no mathematics.
//!
//! The comments on the public items become those of `include/cubic.h`, so they speak C.

// In the order of the header.
mod status;

mod real;

mod tolerance;

mod batch;
mod columns;

mod complex;

mod matrix;

mod drop_in;

pub use batch::*;
pub use complex::*;
pub use drop_in::*;
pub use matrix::*;
pub use real::*;
pub use status::*;
pub use tolerance::*;
