//! Chooses between the `float32` and the `float64` loop, or says why neither will do.

use std::ffi::{CStr, c_int};
use std::slice;

use numpy::npyffi::NPY_CASTING::{self, NPY_SAFE_CASTING};
use numpy::npyffi::{PY_ARRAY_API, PY_UFUNC_API, PyArray_Descr, PyArrayObject, PyUFuncObject};
use numpy::prelude::*;
use numpy::{Complex32, Complex64, PyArrayDescr, PyUntypedArray, dtype};
use pyo3::exceptions::PyTypeError;
use pyo3::ffi::PyObject;
use pyo3::prelude::*;

/// NumPy's own rule, but for clearer errors, and that integers alone are solved in `float64`. By
/// that rule an `int16` array would take `float32`, and a Python integer beside it be rounded.
///
/// `requested` is null unless the caller passed `dtype` or `signature`.
pub unsafe extern "C" fn resolve(
    ufunc: *mut PyUFuncObject,
    casting: NPY_CASTING,
    operands: *mut *mut PyArrayObject,
    requested: *mut PyObject,
    chosen: *mut *mut PyArray_Descr,
) -> c_int {
    // SAFETY: NumPy holds the GIL, and passes a ufunc of ours with an array for each input.
    let (py, name, inputs) = unsafe {
        let (py, fields) = (Python::assume_attached(), &(*ufunc).fields);
        let arrays = slice::from_raw_parts(operands, fields.nin as usize).iter();
        let arrays = arrays.map(|array| Bound::from_borrowed_ptr(py, array.cast()));
        let inputs = arrays.map(|array| array.cast_unchecked::<PyUntypedArray>().dtype());
        (py, CStr::from_ptr(fields.name).to_string_lossy(), Vec::from_iter(inputs))
    };
    if let Some(reason) = inputs.iter().find_map(|input| objection(input, !requested.is_null())) {
        PyTypeError::new_err(format!("{name} {reason}")).restore(py);
        return -1;
    }

    // SAFETY: the arguments are those that NumPy passed.
    let status = unsafe {
        PY_UFUNC_API.PyUFunc_DefaultTypeResolver(py, ufunc, casting, operands, requested, chosen)
    };
    if status == 0 && requested.is_null() && inputs.iter().all(|k| b"biu".contains(&k.kind())) {
        // SAFETY: on success there is an owned dtype for each input, and one for the result.
        unsafe {
            for slot in slice::from_raw_parts_mut(chosen, inputs.len() + 1) {
                let narrow = Bound::from_owned_ptr(py, slot.cast()).cast_into_unchecked();
                *slot = widened(narrow).into_dtype_ptr();
            }
        }
    }
    status
}

fn objection(input: &Bound<PyArrayDescr>, is_cast_requested: bool) -> Option<String> {
    let (py, double) = (input.py(), dtype::<f64>(input.py()));
    // SAFETY: both are live dtypes.
    let fits = unsafe {
        let (from, to) = (input.as_dtype_ptr(), double.as_dtype_ptr());
        PY_ARRAY_API.PyArray_CanCastTypeTo(py, from, to, NPY_SAFE_CASTING) != 0
    };
    if input.kind() == b'c' {
        Some(format!("takes real numbers, not {input}: if they are real, pass their .real"))
    } else if !fits && !is_cast_requested {
        Some(format!("takes numbers that fit float64, not {input}: convert with .astype(float)"))
    } else {
        None
    }
}

fn widened(narrow: Bound<PyArrayDescr>) -> Bound<PyArrayDescr> {
    let py = narrow.py();
    if narrow.is_equiv_to(&dtype::<f32>(py)) {
        dtype::<f64>(py)
    } else if narrow.is_equiv_to(&dtype::<Complex32>(py)) {
        dtype::<Complex64>(py)
    } else {
        narrow
    }
}
