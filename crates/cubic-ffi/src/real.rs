//! Real roots of one equation.

use core::ffi::c_int;

use cubic_core::Cubic;

use super::status::{CUBIC_BAD_ARGUMENT, deliver, status, write};

/// The real roots, ascending, a repeated root repeated.
///
/// The degree drops only when a leading coefficient is exactly zero.
///
/// # Safety
///
/// `roots` has room for as many roots as the degree: 3 always suffices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_real_roots(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    roots: *mut f64,
) -> c_int {
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots, || Cubic::new(a, b, c, d).real_roots()) }
}

/// `cubic_real_roots` for `float`: each true root is rounded once, to `float`.
///
/// # Safety
///
/// `roots` has room for as many roots as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_real_rootsf(
    a: f32,
    b: f32,
    c: f32,
    d: f32,
    roots: *mut f32,
) -> c_int {
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots, || Cubic::new(a, b, c, d).real_roots()) }
}

/// Each different real root once, ascending, and in `multiplicities` how many roots round to it.
///
/// # Safety
///
/// `roots` and `multiplicities` each have room for as many values as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_distinct_roots(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    roots: *mut f64,
    multiplicities: *mut c_int,
) -> c_int {
    if roots.is_null() || multiplicities.is_null() {
        return CUBIC_BAD_ARGUMENT;
    }
    Cubic::new(a, b, c, d).distinct_roots().map_or_else(status, |distinct| {
        for (i, &(root, times)) in distinct.iter().enumerate() {
            // SAFETY: there are no more distinct roots than the degree.
            unsafe {
                write(roots.add(i), &[root]);
                write(multiplicities.add(i), &[times as c_int]);
            }
        }
        distinct.len() as c_int
    })
}

/// Those roots of `cubic_real_roots` with `low <= root <= high`: one on an end is never lost.
///
/// The ends may be infinite. A NaN end, or `low > high`, is a bad argument.
///
/// # Safety
///
/// `roots` has room for as many roots as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_roots_between(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    low: f64,
    high: f64,
    roots: *mut f64,
) -> c_int {
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots, || Cubic::new(a, b, c, d).roots_between(low, high)) }
}
