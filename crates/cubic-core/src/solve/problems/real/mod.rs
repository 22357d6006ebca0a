//! The real roots of a cubic, from its four coefficients.

#[cfg(feature = "batch")]
pub mod batch;
pub mod careful;
pub mod exact;
pub mod fast;

use crate::arith::{Format, InstructionSet, Isa, apart, dispatch, has_exact_products};
use crate::roots::Answer;
use crate::solve::steps::check;

way_in!(
    /// The real roots, ascending.
    pub fn roots(floats: [f64; 4], set: InstructionSet, format: Format) -> Answer<f64> {
        dispatch!(set, |isa, floats| {
            if !has_exact_products(isa) {
                // No rounding mode can touch the exact rung.
                return check(floats).map(|()| exact::roots(format, floats, None));
            }
            match fast::roots(isa, format, floats) {
                Some(roots) => Ok(roots),
                None => after_fast(isa, format, floats),
            }
        })
    }
);

/// Those of what [`fast`] declines.
#[cfg_attr(optimised, inline(always))]
pub fn after_fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Answer<f64> {
    apart!(isa, |floats| {
        check(floats)?;
        careful::roots(isa, format, floats).or_else(|found| Ok(exact::roots(format, floats, found)))
    })
}
