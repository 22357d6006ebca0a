//! Symmetric 3×3 matrices, whole or as six entries.

use std::array;

use crate::answers::Number;
use crate::batches;
use crate::call::{Call, Column, Columns};
use crate::ufunc::{REAL, Ufunc};

pub const EIGENVALUES: Ufunc = Ufunc {
    name: c"eigenvalues",
    inputs: (1, REAL),
    results: (1, REAL),
    signature: Some(c"(3,3)->(3)"),
    loops: [eigenvalues::<f32>, eigenvalues::<f64>],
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

unsafe fn eigenvalues<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe {
        let entries = lower_triangle::<T>(call.column());
        values(call, entries);
    }
}

pub const EIGENVECTORS: Ufunc = Ufunc {
    name: c"eigenvectors",
    inputs: (1, REAL),
    results: (2, REAL),
    signature: Some(c"(3,3)->(3),(3,3)"),
    loops: [eigenvectors::<f32>, eigenvectors::<f64>],
    doc: cr"The eigenvalues and unit eigenvectors of real symmetric 3 by 3 matrices.

.. versionadded:: 1.2

Parameters
----------
x : array_like, shape (..., 3, 3)
    Only the lower triangle is read, as by ``numpy.linalg.eigh``.

Returns
-------
values : ndarray, shape (..., 3)
    As from ``eigenvalues``.
vectors : ndarray, shape (..., 3, 3)
    The column ``vectors[..., :, i]`` belongs to ``values[..., i]``. The three
    are orthonormal and right-handed, for repeated values too, and the largest
    part of the first two is positive. They are NaN where the values are.

Examples
--------
>>> values, vectors = eigenvectors([[7, 0, 0], [0, 9, 12], [0, 12, 16]])
>>> values.tolist(), (vectors[:, 0].round(9) + 0).tolist()
([0.0, 7.0, 25.0], [0.0, 0.8, -0.6])",
};

unsafe fn eigenvectors<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe {
        let entries = lower_triangle::<T>(call.column());
        values_and_vectors(call, entries);
    }
}

pub const SYMMETRIC_EIGENVALUES: Ufunc = Ufunc {
    name: c"symmetric_eigenvalues",
    inputs: (6, REAL),
    results: (1, REAL),
    signature: Some(c"(),(),(),(),(),()->(3)"),
    loops: [symmetric_eigenvalues::<f32>, symmetric_eigenvalues::<f64>],
    doc: cr"``eigenvalues``, for matrices that are kept as six arrays.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4, x5, x6 : array_like
    The entries xx, xy, xz, yy, yz and zz: the upper triangle, row by row.
    They are broadcast together.

Returns
-------
values : ndarray, shape (..., 3)
    Ascending. All three are NaN if an entry is not finite.

Examples
--------
>>> symmetric_eigenvalues(5, 2, 2, 5, 2, 5).tolist()
[3.0, 3.0, 9.0]",
};

unsafe fn symmetric_eigenvalues<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe {
        let entries = call.columns::<T, 6>();
        values(call, entries);
    }
}

pub const SYMMETRIC_EIGENVECTORS: Ufunc = Ufunc {
    name: c"symmetric_eigenvectors",
    inputs: (6, REAL),
    results: (2, REAL),
    signature: Some(c"(),(),(),(),(),()->(3),(3,3)"),
    loops: [symmetric_eigenvectors::<f32>, symmetric_eigenvectors::<f64>],
    doc: cr"``eigenvectors``, for matrices that are kept as six arrays.

.. versionadded:: 1.2

Parameters
----------
x1, x2, x3, x4, x5, x6 : array_like
    The entries xx, xy, xz, yy, yz and zz: the upper triangle, row by row.
    They are broadcast together.

Returns
-------
values : ndarray, shape (..., 3)
    Ascending. All three are NaN if an entry is not finite.
vectors : ndarray, shape (..., 3, 3)
    The column ``vectors[..., :, i]`` belongs to ``values[..., i]``.

Examples
--------
>>> values, vectors = symmetric_eigenvectors(3, 0, 0, 1, 0, 2)
>>> values.tolist(), abs(vectors[:, 0]).tolist()
([1.0, 2.0, 3.0], [0.0, 1.0, 0.0])",
};

unsafe fn symmetric_eigenvectors<T: Number>(call: &mut Call) {
    // SAFETY: the caller's promise.
    unsafe {
        let entries = call.columns::<T, 6>();
        values_and_vectors(call, entries);
    }
}

/// `xx, xy, xz, yy, yz, zz`, from on and below the diagonal.
fn lower_triangle<T: Number>(matrices: Column<[[T; 3]; 3]>) -> Columns<T, 6> {
    let [[xx, _, _], [xy, yy, _], [xz, yz, zz]] = matrices.split().0.map(|row| row.split().0);
    Columns([xx, xy, xz, yy, yz, zz])
}

/// The operand that is left must be three of `T`.
unsafe fn values<T: Number>(call: &mut Call, entries: Columns<T, 6>) {
    // SAFETY: the caller's promise.
    let out = unsafe { call.column::<[T; 3]>() };
    batches::eigenvalues(call, entries, move |row, values| out.set(row, values));
}

/// The operands that are left must be three of `T`, and three by three.
unsafe fn values_and_vectors<T: Number>(call: &mut Call, entries: Columns<T, 6>) {
    // SAFETY: the caller's promise.
    let (values, vectors) = unsafe { (call.column::<[T; 3]>(), call.column::<[[T; 3]; 3]>()) };
    batches::eigenvectors(call, entries, move |row, eigen| {
        values.set(row, eigen.values);
        vectors.set(row, array::from_fn(|part| eigen.vectors.map(|vector| vector[part])));
    });
}
