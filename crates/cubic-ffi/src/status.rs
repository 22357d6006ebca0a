//! Status codes, and how an answer crosses to C.

use core::ffi::{CStr, c_char, c_int};

use cubic_core::{Error, Roots};

/// Status: the polynomial is zero, so every number is a root.
pub const CUBIC_EVERY_NUMBER: c_int = -1;
/// Status: a coefficient is NaN or infinite.
pub const CUBIC_NOT_FINITE: c_int = -2;
/// Status: a null pointer, overlapping arrays, or a bad interval, degree, line, tolerance, error or
/// method.
pub const CUBIC_BAD_ARGUMENT: c_int = -3;

// A batch hands the core's counts to C as they are.
const _: () = assert!(cubic_core::batch::EVERY_NUMBER as c_int == CUBIC_EVERY_NUMBER);
const _: () = assert!(cubic_core::batch::NOT_FINITE as c_int == CUBIC_NOT_FINITE);

/// Describes a result of any function here, in English. The string is static and never null.
#[unsafe(no_mangle)]
pub extern "C" fn cubic_status_message(status: c_int) -> *const c_char {
    let message: &CStr = match status {
        0.. => c"success",
        CUBIC_EVERY_NUMBER => c"the polynomial is zero, so every number is a root",
        CUBIC_NOT_FINITE => c"a coefficient is NaN or infinite",
        CUBIC_BAD_ARGUMENT => {
            c"bad argument: a null pointer, overlapping arrays, a bad interval, degree, line, \
              tolerance, error bound or method, or a = 0 for a method"
        }
        _ => c"unknown status",
    };
    message.as_ptr()
}

/// The version of the library that is linked, as "major.minor.patch". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn cubic_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[inline(always)]
pub(crate) fn status(error: Error) -> c_int {
    match error {
        Error::EveryNumber => CUBIC_EVERY_NUMBER,
        Error::NotFinite => CUBIC_NOT_FINITE,
        _ => CUBIC_BAD_ARGUMENT,
    }
}

/// Writes the roots that `solve` finds to `out`, and returns their count or a status.
///
/// # Safety
///
/// `out` is null, or has room for as many roots as are found.
#[inline(always)]
pub(crate) unsafe fn deliver<T: Copy>(
    out: *mut T,
    solve: impl FnOnce() -> Result<Roots<T>, Error>,
) -> c_int {
    if out.is_null() {
        return CUBIC_BAD_ARGUMENT;
    }
    match &solve() {
        // SAFETY: the caller vouches for the room.
        Ok(roots) => unsafe { write(out, roots) },
        Err(error) => status(*error),
    }
}

/// Writes up to three values, each by itself: a call to `memcpy` would cost more than they do.
///
/// # Safety
///
/// `out` has room for `values`.
#[inline(always)]
pub(crate) unsafe fn write<T: Copy>(out: *mut T, values: &[T]) -> c_int {
    if let Some(last) = values.len().checked_sub(1) {
        // Writing the last one again costs less than a branch on how many there are.
        for i in [0, last.min(1), last] {
            // SAFETY: each index is one of `values`.
            unsafe { out.add(i).write_unaligned(*values.get_unchecked(i)) };
        }
    }
    values.len() as c_int
}
