//! The fast rung: a cubic in range whose roots are well apart.

use crate::arith::{Format, Isa};
use crate::roots::Roots;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::Poly;

#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<f64>> {
    Counted::new(isa, format, Poly::plain(floats))?.real_roots(format)
}
