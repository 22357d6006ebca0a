//! Cubics with complex coefficients, each root within 2⁻⁵¹ of its modulus.
//!
//! Cardano's formula runs in `f64` and a Newton step certifies it ([`fast`]). Failing that, the
//! same formula runs with 128 bits on exact invariants, where it needs no certificate ([`exact`]).
//! The results are not unique roundings, so to have the same bits everywhere, nothing here fuses but
//! to find what a product lost, which is exact either way.

mod cardano;
mod exact;
pub mod fast;
pub mod number;

use num_complex::Complex;

use crate::arith::{Format, InstructionSet, dispatch, is_zero};
use crate::roots::{Answer, Roots};

/// The roots, in no order, and not yet rounded unless the exact rung found them.
pub fn roots(format: Format, coefficients: &[Complex<f64>; 4]) -> Answer<Complex<f64>> {
    dispatch!(InstructionSet::best(), |isa| match fast::roots(isa, coefficients) {
        Some(roots) => Ok(Roots::three(roots)),
        None => exact::roots(format, *coefficients),
    })
}

/// Whether both parts are zero.
fn vanishes(z: Complex<f64>) -> bool {
    is_zero(z.re) && is_zero(z.im)
}
