//! The C interface: pointers and status codes, and no mathematics.
//!
//! The comments on the public items become those of `include/cubic.h`, so they speak C.

mod batch;
mod complex;
mod drop_in;
mod real;
mod status;

pub use batch::*;
pub use complex::*;
pub use drop_in::*;
pub use real::*;
pub use status::*;
