//! Makes a `numpy.ufunc` of two loops.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::{iter, ptr, slice};

use numpy::npyffi::NPY_TYPES::{self, NPY_BYTE, NPY_CDOUBLE, NPY_CFLOAT, NPY_DOUBLE, NPY_FLOAT};
use numpy::npyffi::{
    NPY_ITER_ALIGNED, NPY_ITER_ALLOCATE, NPY_ITER_NO_BROADCAST, NPY_ITER_NO_SUBTYPE,
    NPY_ITER_UPDATEIFCOPY, NPY_ITER_WRITEONLY, PY_UFUNC_API, PyUFuncGenericFunction, PyUFuncObject,
};
use pyo3::prelude::*;

use crate::call::Call;
use crate::{dtypes, flags, masked};

/// `PyUFunc_None`: the ufunc has no identity for reductions.
const NO_IDENTITY: c_int = -1;

/// NumPy's flags for a result with axes of its own, less `NPY_ITER_OVERLAP_ASSUME_ELEMENTWISE`. With
/// that, it would not copy an `out` that is the very same view as an input, whose rows may differ.
const RESULT_WITH_AXES: u32 = NPY_ITER_WRITEONLY
    | NPY_ITER_UPDATEIFCOPY
    | NPY_ITER_ALIGNED
    | NPY_ITER_ALLOCATE
    | NPY_ITER_NO_BROADCAST
    | NPY_ITER_NO_SUBTYPE;

/// The type of an operand, in single and in double precision.
pub type Types = [NPY_TYPES; 2];
pub const REAL: Types = [NPY_FLOAT, NPY_DOUBLE];
pub const COMPLEX: Types = [NPY_CFLOAT, NPY_CDOUBLE];
pub const COUNT: Types = [NPY_BYTE, NPY_BYTE];

/// The body of a ufunc. It must be called with the operands that its [`Ufunc`] describes.
pub type Loop = unsafe fn(&mut Call);

pub struct Ufunc {
    pub name: &'static CStr,
    /// How many there are, and of what type.
    pub inputs: (usize, Types),
    pub results: (usize, Types),
    /// `None` if it is elementwise.
    pub signature: Option<&'static CStr>,
    /// In single and in double precision.
    pub loops: [Loop; 2],
    pub doc: &'static CStr,
}

/// What NumPy keeps for each loop, and passes to [`enter`].
struct Entry {
    run: Loop,
    operands: usize,
    take_flags: flags::Take,
}

impl Ufunc {
    pub fn add_to(&self, module: &Bound<PyModule>) -> PyResult<()> {
        let (py, (inputs, _), (results, _)) = (module.py(), self.inputs, self.results);
        let (operands, take_flags) = (inputs + results, flags::find_take(py)?);
        let types = (0..2).flat_map(|precision| {
            let repeated = |(n, types): (_, Types)| iter::repeat_n(types[precision] as c_char, n);
            repeated(self.inputs).chain(repeated(self.results))
        });
        // NumPy keeps these pointers, and never unloads a module.
        let types = Vec::from_iter(types).leak();
        let loops: &mut [PyUFuncGenericFunction] = vec![Some(enter as _); 2].leak();
        let entry = |run| Box::into_raw(Box::new(Entry { run, operands, take_flags })).cast();
        let entries = Vec::from(self.loops.map(entry)).leak();

        // SAFETY: the tables live for ever, and have an entry or a row of types for each loop.
        let ufunc = unsafe {
            let made = PY_UFUNC_API.PyUFunc_FromFuncAndDataAndSignature(
                py,
                loops.as_mut_ptr(),
                entries.as_mut_ptr(),
                types.as_mut_ptr(),
                loops.len() as c_int,
                inputs as c_int,
                results as c_int,
                NO_IDENTITY,
                self.name.as_ptr(),
                self.doc.as_ptr(),
                0,
                self.signature.map_or(ptr::null(), CStr::as_ptr),
            );
            Bound::from_owned_ptr_or_err(py, made)?
        };
        // SAFETY: it is a ufunc that nobody else has yet, with flags for each operand.
        unsafe {
            let fields = &mut (*ufunc.as_ptr().cast::<PyUFuncObject>()).fields;
            fields.type_resolver = Some(dtypes::resolve);
            masked::intercept(&mut fields.vectorcall);
            if self.signature.is_some() {
                slice::from_raw_parts_mut(fields.op_flags.add(inputs), results)
                    .fill(RESULT_WITH_AXES);
            }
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

/// What NumPy calls.
unsafe extern "C" fn enter(
    starts: *mut *mut c_char,
    lengths: *mut isize,
    steps: *mut isize,
    entry: *mut c_void,
) {
    // SAFETY: NumPy passes the entry that `add_to` registered, and operands of the types and shapes
    // that it registered with it.
    unsafe {
        let Entry { run, operands, take_flags } = entry.cast::<Entry>().read();
        let (before, mut call) = (take_flags(), Call::new(operands, starts, lengths, steps));
        run(&mut call);
        take_flags();
        flags::raise(if call.has_bad_argument() { before | flags::INVALID } else { before });
    }
}
