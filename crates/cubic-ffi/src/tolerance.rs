//! Real roots for coefficients that have errors.

use core::ffi::c_int;

use cubic_core::Cubic;

use super::status::{CUBIC_BAD_ARGUMENT, deliver};

/// The real roots, for coefficients known only to a relative `tolerance` in [0, 1).
///
/// Let `S(x) = |a||x|^3 + |b|x^2 + |c||x| + |d|`. If `|p| <= tolerance * S` and
/// `|p'| <= tolerance * S'` at the inflection point, it is a triple root. Otherwise, if
/// `|p| <= tolerance * S` at a stationary point, that is a double root, in place of the two roots
/// beside it, real or not. Otherwise, and always for 0, the answer is that of `cubic_real_roots`.
/// Quadratics likewise. For coefficients spoiled only by a few roundings, pass 1e-14. That cannot restore
/// a repeated root at or near zero: `cubic_roots_with_errors` can.
///
/// # Safety
///
/// `roots` has room for as many roots as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_roots_with_tolerance(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    tolerance: f64,
    roots: *mut f64,
) -> c_int {
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots, || Cubic::new(a, b, c, d).roots_with_tolerance(tolerance)) }
}

/// The real roots, for coefficients known only to the absolute `errors` of `a`, `b`, `c` and `d`.
///
/// The rule is that of `cubic_roots_with_tolerance`, with
/// `errors[0]|x|^3 + errors[1]x^2 + errors[2]|x| + errors[3]` in place of `tolerance * S`, and its
/// derivative in place of `tolerance * S'`. A negative, NaN or infinite error is a bad argument.
/// Keep the error of the leading coefficient well below that coefficient: otherwise a repeated
/// root far from zero may take the place of those you want.
///
/// # Safety
///
/// `errors` holds 4 values, and `roots` has room for as many roots as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_roots_with_errors(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    errors: *const f64,
    roots: *mut f64,
) -> c_int {
    if errors.is_null() {
        return CUBIC_BAD_ARGUMENT;
    }
    // SAFETY: the caller vouches for four errors. They are read before any root is written.
    let errors = unsafe { errors.cast::<[f64; 4]>().read_unaligned() };
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots, || Cubic::new(a, b, c, d).roots_with_errors(errors)) }
}
