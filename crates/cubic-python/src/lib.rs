//! The extension module of the Python package `cubic_roots`: cubic-core as NumPy ufuncs.
//!
//! NumPy does the broadcasting and casting, releases the GIL, and calls one of the `loops`.

mod column;
mod dtypes;
mod loops;
mod ufunc;

use numpy::npyffi::NPY_TYPES::{NPY_BYTE, NPY_CDOUBLE, NPY_CFLOAT, NPY_DOUBLE, NPY_FLOAT};
use pyo3::prelude::*;

use crate::loops::{AllRoots, BezierRoots, Eigenvalues, RealRoots, RootCount};
use crate::ufunc::Ufunc;

const REAL_ROOTS: Ufunc = Ufunc {
    name: c"real_roots",
    inputs: 4,
    signature: Some(c"(),(),(),()->(3)"),
    results: [NPY_FLOAT, NPY_DOUBLE],
    loops: ufunc::loops::<RealRoots>(),
    doc: cr"The real roots of ``a*x**3 + b*x**2 + c*x + d``, each correctly rounded.

The coefficients are taken as the exact numbers they are, so the number of
roots is exact. The degree drops only when a leading one is exactly zero.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
roots : ndarray, shape (..., 3)
    Ascending, a repeated root repeated, with NaN in the slots left over.
    All three are NaN if a coefficient is not finite, or if all are zero.

Examples
--------
>>> real_roots(1, -6, 11, [-6, 0]).tolist()
[[1.0, 2.0, 3.0], [0.0, nan, nan]]",
};

const ROOT_COUNT: Ufunc = Ufunc {
    name: c"root_count",
    inputs: 4,
    signature: None,
    results: [NPY_BYTE, NPY_BYTE],
    loops: ufunc::loops::<RootCount>(),
    doc: cr"The exact number of real roots of ``a*x**3 + b*x**2 + c*x + d``.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
count : ndarray or scalar of int8
    From 0 to 3, repeats included. It is EVERY_NUMBER (-1) if all four
    coefficients are zero, and NOT_FINITE (-2) if one is NaN or infinite.

Examples
--------
>>> root_count(1, 0, -3, [0, 2, 3, float('nan')]).tolist()
[3, 3, 1, -2]",
};

const ALL_ROOTS: Ufunc = Ufunc {
    name: c"all_roots",
    inputs: 4,
    signature: Some(c"(),(),(),()->(3)"),
    results: [NPY_CFLOAT, NPY_CDOUBLE],
    loops: ufunc::loops::<AllRoots>(),
    doc: cr"The real and complex roots of ``a*x**3 + b*x**2 + c*x + d``.

Both parts of each root are correctly rounded.

Parameters
----------
x1, x2, x3, x4 : array_like
    The real coefficients a, b, c and d. They are broadcast together.

Returns
-------
roots : complex ndarray, shape (..., 3)
    As many as the degree: the real ones ascending, then the conjugate pair,
    negative imaginary part first. Both parts of a slot left over are NaN.
    All three are NaN if a coefficient is not finite, or if all are zero.

Examples
--------
>>> all_roots(1, 0, 6, -20).tolist()
[(2+0j), (-1-3j), (-1+3j)]",
};

const BEZIER_ROOTS: Ufunc = Ufunc {
    name: c"bezier_roots",
    inputs: 5,
    signature: Some(c"(),(),(),(),()->(3)"),
    results: [NPY_FLOAT, NPY_DOUBLE],
    loops: ufunc::loops::<BezierRoots>(),
    doc: cr"The parameters t in [0, 1] at which a cubic Bezier curve equals a level.

They are correctly rounded for the control values themselves, so a curve that
ends on the level gives exactly 0 or 1.

Parameters
----------
x1, x2, x3, x4 : array_like
    The control values p0, p1, p2 and p3 of one coordinate.
x5 : array_like
    The level. All five are broadcast together.

Returns
-------
t : ndarray, shape (..., 3)
    Ascending, a repeated root repeated, with NaN in the slots left over.
    All three are NaN if an argument is not finite, or if all are equal.

Examples
--------
>>> bezier_roots(0, 4, 4, 0, [0, 3]).tolist()
[[0.0, 1.0, nan], [0.5, 0.5, nan]]",
};

const EIGENVALUES: Ufunc = Ufunc {
    name: c"eigenvalues",
    inputs: 1,
    signature: Some(c"(3,3)->(3)"),
    results: [NPY_FLOAT, NPY_DOUBLE],
    loops: ufunc::loops::<Eigenvalues>(),
    doc: cr"The eigenvalues of real symmetric 3 by 3 matrices, each correctly rounded.

Parameters
----------
x : array_like, shape (..., 3, 3)
    Only the lower triangle is read, as by ``numpy.linalg.eigvalsh``.

Returns
-------
values : ndarray, shape (..., 3)
    Ascending. All three are NaN if an entry that is read is not finite.

Examples
--------
>>> eigenvalues([[5, 2, 2], [2, 5, 2], [2, 2, 5]]).tolist()
[3.0, 3.0, 9.0]",
};

/// The compiled part of `cubic_roots`.
#[pymodule]
fn _ufuncs(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("EVERY_NUMBER", cubic_core::batch::EVERY_NUMBER)?;
    module.add("NOT_FINITE", cubic_core::batch::NOT_FINITE)?;
    [REAL_ROOTS, ROOT_COUNT, ALL_ROOTS, BEZIER_ROOTS, EIGENVALUES]
        .into_iter()
        .try_for_each(|ufunc| ufunc.add_to(module))
}
