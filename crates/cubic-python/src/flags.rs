//! The processor's floating-point flags, which NumPy reads after a loop and reports by `errstate`.
//!
//! Those that the solver raises tell nothing of the answer: a vector computes in its idle lanes, and
//! an estimate may overflow and be put aside. But those from before the loop are NumPy's, from a
//! cast or from an earlier stretch of rows, and must still be there after it.

use std::ffi::{c_int, c_void};
use std::hint::black_box;
use std::mem;

use numpy::npyffi::is_numpy_2;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

/// `NPY_FPE_INVALID`.
pub const INVALID: c_int = 8;

/// Each of NumPy's flags, with a division that raises it alone: by zero, overflow, underflow and
/// invalid.
const DIVISIONS: [(c_int, f64, f64); 4] =
    [(1, 1.0, 0.0), (2, 1e300, 1e-300), (4, 1e-300, 1e300), (INVALID, 0.0, 0.0)];

/// `PyUFunc_getfperr`: returns the flags, and clears them.
pub type Take = extern "C" fn() -> c_int;

/// A loop runs without the GIL, which the `numpy` crate would ask for although the function needs
/// none. So this looks it up beforehand.
pub fn find_take(py: Python) -> PyResult<Take> {
    const SLOT: usize = 28;
    // If NumPy is missing, this raises an error where the crate would panic.
    py.import("numpy")?;
    let umath = py.import(if is_numpy_2(py) { "numpy._core.umath" } else { "numpy.core.umath" })?;
    let table = umath.getattr("_UFUNC_API")?.cast_into::<PyCapsule>()?.pointer_checked(None)?;
    // SAFETY: the capsule holds NumPy's table of functions, whose slots never move.
    Ok(unsafe { mem::transmute::<*mut c_void, Take>(table.cast::<*mut c_void>().add(SLOT).read()) })
}

pub fn raise(flags: c_int) {
    for (flag, dividend, divisor) in DIVISIONS {
        if flags & flag != 0 {
            black_box(black_box(dividend) / black_box(divisor));
        }
    }
}
