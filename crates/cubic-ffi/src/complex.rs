//! Complex roots, complex coefficients, and the papers' methods.

use core::ffi::c_int;

use cubic_core::methods::Method;
use cubic_core::{Complex, Cubic};

use super::status::{CUBIC_BAD_ARGUMENT, deliver};

/// A complex number, laid out as C's `double _Complex` and C++'s `std::complex<double>`.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
#[allow(non_camel_case_types, reason = "the name is C's")]
pub struct cubic_complex {
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
}

// `Complex` is `repr(C)` with the same two fields, so the pointers below are cast.
const _: () = assert!(size_of::<cubic_complex>() == size_of::<Complex<f64>>());

/// Method: Canou's cos, cosh and sinh. It gives the real roots only, so 1 or 3.
pub const CUBIC_METHOD_CANOU: c_int = 0;
/// Method: Stetekluh's Cardano formula, with deflation.
pub const CUBIC_METHOD_STETEKLUH: c_int = 1;
/// Method: Oswald's Cardano formula, with the cube roots of unity.
pub const CUBIC_METHOD_OSWALD: c_int = 2;
/// Method: the sinh form, `A - c/A`.
pub const CUBIC_METHOD_SINH_FORM: c_int = 3;
/// Method: the three regions of the c-b plane.
pub const CUBIC_METHOD_REGIONS: c_int = 4;

/// As many roots as the degree: the real ones ascending, with `im` = 0, then the conjugate pair,
/// negative `im` first. Both parts of the pair are correctly rounded.
///
/// # Safety
///
/// `roots` has room for as many roots as the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_all_roots(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    roots: *mut cubic_complex,
) -> c_int {
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots.cast(), || Cubic::new(a, b, c, d).all_roots()) }
}

/// The roots for four complex coefficients, highest power first, sorted by real part and then by
/// imaginary part.
///
/// Each, repeated ones too, is within 2^-51 of its own modulus, plus the rounding of subnormals.
///
/// # Safety
///
/// `coefficients` holds 4 values, and `roots` has room for as many as the degree. They may overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_complex_roots(
    coefficients: *const cubic_complex,
    roots: *mut cubic_complex,
) -> c_int {
    if coefficients.is_null() {
        return CUBIC_BAD_ARGUMENT;
    }
    // SAFETY: the caller vouches for both pointers, and the read ends before any write.
    unsafe {
        let cubic = Cubic::from(coefficients.cast::<[Complex<f64>; 4]>().read_unaligned());
        deliver(roots.cast(), || cubic.complex_roots())
    }
}

/// The roots by one paper's formulas, for study and comparison, ordered as by `cubic_all_roots`.
///
/// `method` is one of the `CUBIC_METHOD_` numbers. The roots are free of NaN but not correctly
/// rounded: they are accurate relative to the largest, less so beside a repeated root. `a` = 0 is a
/// bad argument.
///
/// # Safety
///
/// `roots` has room for 3 roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_roots_by_method(
    method: c_int,
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    roots: *mut cubic_complex,
) -> c_int {
    let method = match method {
        CUBIC_METHOD_CANOU => Method::Canou,
        CUBIC_METHOD_STETEKLUH => Method::Stetekluh,
        CUBIC_METHOD_OSWALD => Method::Oswald,
        CUBIC_METHOD_SINH_FORM => Method::SinhForm,
        CUBIC_METHOD_REGIONS => Method::Regions,
        _ => return CUBIC_BAD_ARGUMENT,
    };
    // SAFETY: the caller vouches for `roots`.
    unsafe { deliver(roots.cast(), || Cubic::new(a, b, c, d).roots_by_method(method)) }
}
