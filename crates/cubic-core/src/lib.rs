//! Cubic equations, with the exact number of roots and every root correctly rounded.

#![no_std]

mod cubic;
mod error;
mod roots;

pub use cubic::Cubic;
pub use error::Error;
pub use num_complex::Complex;
pub use roots::{IntoIter, Roots};
