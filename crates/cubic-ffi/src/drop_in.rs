//! The replacement for the routine in Canou's paper.

use core::ffi::c_int;

use cubic_core::{Cubic, Error};

use super::status::{CUBIC_EVERY_NUMBER, write};

/// The drop-in for the routine of this name in Flora Canou's paper: its conventions, with an exact
/// count and correctly rounded roots. New code should call `cubic_real_roots`.
///
/// Leading coefficients below `DBL_EPSILON` in magnitude count as zero, `a` first, then `b`, `c`
/// and `d`. Returns the number of real roots, repeats included, or -1 if every number is one. Three
/// roots are descending. Two are descending if `b > 0` and ascending if `b < 0`.
///
/// A NaN or infinite coefficient returns 1, with NaN in `x[0]`. A null `x` returns the count alone.
///
/// # Safety
///
/// `x` is null, or has room for as many roots as the degree.
#[unsafe(no_mangle)]
#[cfg_attr(
    cubic_object,
    unsafe(export_name = "cubic_private_solvecubic"),
    allow(unused_attributes, reason = "there cmake/solvecubic.c has the public name")
)]
pub unsafe extern "C" fn solvecubic(a: f64, b: f64, c: f64, d: f64, x: *mut f64) -> c_int {
    let mut cubic = Cubic::new(a, b, c, d);
    if is_negligible(a) {
        cubic = lower_degree(b, c, d);
    }
    let answer = cubic.real_roots();
    let roots: &[f64] = match &answer {
        Ok(roots) => roots,
        Err(Error::EveryNumber) => return CUBIC_EVERY_NUMBER,
        Err(_) => &[f64::NAN],
    };
    if x.is_null() {
        return roots.len() as c_int;
    }
    // SAFETY: there are no more roots than the degree, or one for the NaN.
    unsafe {
        match *roots {
            [low, middle, high] => write(x, &[high, middle, low]),
            [low, high] if b > 0.0 => write(x, &[high, low]),
            _ => write(x, roots),
        }
    }
}

/// `|k| < DBL_EPSILON`, by the bits, so that a NaN raises no exception.
#[inline(always)]
fn is_negligible(k: f64) -> bool {
    k.abs().to_bits() < f64::EPSILON.to_bits()
}

#[cold]
fn lower_degree(b: f64, c: f64, d: f64) -> Cubic {
    let mut coefficients = [0.0, b, c, d];
    coefficients.iter_mut().take_while(|k| is_negligible(**k)).for_each(|k| *k = 0.0);
    coefficients.into()
}
