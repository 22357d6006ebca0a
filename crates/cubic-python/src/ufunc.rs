//! Makes a `numpy.ufunc` of a [`Loop`].

use std::ffi::{CStr, c_char, c_int, c_void};
use std::{iter, ptr};

use numpy::npyffi::NPY_TYPES::{self, NPY_DOUBLE, NPY_FLOAT};
use numpy::npyffi::{PY_UFUNC_API, PyUFuncGenericFunction, PyUFuncObject, is_numpy_2};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::column::Operands;
use crate::dtypes;
use crate::loops::{Loop, Number};

/// `PyUFunc_None`: the ufunc has no identity for reductions.
const NO_IDENTITY: c_int = -1;

/// A ufunc with one result, in two precisions: first `float32`, then `float64`.
pub struct Ufunc {
    pub name: &'static CStr,
    pub inputs: usize,
    /// `None` if it is elementwise.
    pub signature: Option<&'static CStr>,
    pub results: [NPY_TYPES; 2],
    /// They must take the operands that the fields above describe.
    pub loops: [PyUFuncGenericFunction; 2],
    pub doc: &'static CStr,
}

pub const fn loops<L: Loop>() -> [PyUFuncGenericFunction; 2] {
    [Some(enter::<L, f32>), Some(enter::<L, f64>)]
}

impl Ufunc {
    pub fn add_to(self, module: &Bound<PyModule>) -> PyResult<()> {
        let py = module.py();
        let types = iter::zip([NPY_FLOAT, NPY_DOUBLE], self.results)
            .flat_map(|(input, result)| iter::repeat_n(input, self.inputs).chain([result]))
            .map(|number| number as c_char);
        // NumPy keeps these pointers, and never unloads a module.
        let types = Vec::from_iter(types).leak();
        let loops = Vec::from(self.loops).leak();
        let data = vec![flag_clearer(py)?; loops.len()].leak();

        // SAFETY: the tables live for ever, and have an entry or a row of types for each loop.
        let ufunc = unsafe {
            let made = PY_UFUNC_API.PyUFunc_FromFuncAndDataAndSignature(
                py,
                loops.as_mut_ptr(),
                data.as_mut_ptr(),
                types.as_mut_ptr(),
                loops.len() as c_int,
                self.inputs as c_int,
                1,
                NO_IDENTITY,
                self.name.as_ptr(),
                self.doc.as_ptr(),
                0,
                self.signature.map_or(ptr::null(), CStr::as_ptr),
            );
            Bound::from_owned_ptr_or_err(py, made)?
        };
        // SAFETY: it is a ufunc that nobody else has yet, and NumPy means this field to be set.
        unsafe {
            (*ufunc.as_ptr().cast::<PyUFuncObject>()).fields.type_resolver = Some(dtypes::resolve);
        }

        let name = self.name.to_string_lossy();
        // With these, pickle need not search every module for it. Before NumPy 2.2 it must.
        if ufunc.hasattr("__dict__")? {
            ufunc.setattr("__module__", "cubic_roots")?;
            ufunc.setattr("__qualname__", &name)?;
        }
        module.add(name, ufunc)
    }
}

/// The address of `PyUFunc_clearfperr`. A loop runs without the GIL, which the `numpy` crate would
/// ask for although the function needs none.
fn flag_clearer(py: Python) -> PyResult<*mut c_void> {
    const SLOT: usize = 27;
    // If NumPy is missing, this raises an error where the crate would panic.
    py.import("numpy")?;
    let umath = py.import(if is_numpy_2(py) { "numpy._core.umath" } else { "numpy.core.umath" })?;
    let table = umath.getattr("_UFUNC_API")?.cast_into::<PyCapsule>()?.pointer_checked(None)?;
    // SAFETY: the capsule holds NumPy's table of functions, whose slots never move.
    Ok(unsafe { table.cast::<*mut c_void>().add(SLOT).read() })
}

/// What NumPy calls.
unsafe extern "C" fn enter<L: Loop, T: Number>(
    starts: *mut *mut c_char,
    dimensions: *mut isize,
    steps: *mut isize,
    clear_flags: *mut c_void,
) {
    // SAFETY: NumPy passes operands of the types and shapes that `add_to` registered with this
    // loop, and the data that it registered too.
    unsafe {
        L::run::<T>(&Operands { starts, steps, rows: dimensions.read() });
        // NumPy would report the processor's flags as warnings. They tell nothing of the answer:
        // a vector computes in its idle lanes, and an estimate may overflow and be put aside.
        std::mem::transmute::<*mut c_void, extern "C" fn()>(clear_flags)();
    }
}
