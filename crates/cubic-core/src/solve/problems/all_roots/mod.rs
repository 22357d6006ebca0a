//! All the roots of a real polynomial: the real ones, and a conjugate pair `re ± i·im`.

pub mod ball;
pub mod careful;
pub mod exact;
pub mod fast;

use num_complex::Complex;

use super::real;
use crate::arith::{Format, InstructionSet, apart, dispatch};
use crate::roots::Answer;
use crate::solve::ladder::exact::with_floats;
use crate::solve::steps::degree;

way_in!(
    /// The real roots ascending, then the pair, negative imaginary part first.
    pub fn roots(floats: [f64; 4], format: Format) -> Answer<Complex<f64>> {
        dispatch!(InstructionSet::best(), |isa, floats| {
            if let Some(roots) = fast::roots(isa, format, floats) {
                return Ok(roots);
            }
            apart!(isa, |floats| {
                let real = real::after_fast(isa, format, floats)?;
                let mut roots = real.map_slots(Complex::from);
                if real.len() < degree(floats) {
                    let upper = careful::upper_root(isa, format, floats, real.padded()[0])
                        .unwrap_or_else(|| with_floats(floats, |p| exact::upper_root(format, p)));
                    roots.push(upper.conj());
                    roots.push(upper);
                }
                Ok(roots)
            })
        })
    }
);
