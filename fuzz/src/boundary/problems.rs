//! The functions of curves and of matrices.

use std::ffi::c_int;
use std::ptr::{null, null_mut};

use arbitrary::Arbitrary;
use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_check::verify::{self, matrix::right_eigenvalues, same, spans};
use cubic_core::{Bezier, Error};

use super::buffer::Buffer;
use super::columns::{self, Layout, ROOTS, VALUES, VECTORS};
use super::{BAD_ARGUMENT, expect};
use crate::ffi;
use crate::input::{Crossing, Matrix, Scan, Span, rounded};

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum OfCurve {
    Level(Scan),
    Line(Crossing),
    Batch([Scan; 2], Layout),
    LevelBetween(Scan, Span),
    LineBetween(Crossing, Span),
}

pub fn of_curve(function: OfCurve) {
    // SAFETY: `expect` and `columns::check` pass room for the right answer, or pointers to refuse.
    unsafe {
        match function {
            OfCurve::Level(scan) => {
                let row @ [p0, p1, p2, p3, level] = rounded("p0 to p3, level", scan.numbers());
                expect("Bézier roots", row, right_parameters(row).as_deref(), |t| {
                    ffi::cubic_bezier_roots(p0, p1, p2, p3, level, t)
                });
            }
            OfCurve::Line(crossing) => line(crossing.points()),
            OfCurve::LevelBetween(scan, span) => level_between(scan, span),
            OfCurve::LineBetween(crossing, span) => line_between(crossing, span),
            OfCurve::Batch(scans, layout) => {
                let rows = scans.map(|scan| rounded("p0 to p3, level", scan.numbers()));
                let right = rows.map(right_parameters);
                columns::check(layout, rows, right, ROOTS, &|n, given, [t0, t1, t2], counts| {
                    let [p0, p1, p2, p3, level] = given;
                    ffi::cubic_bezier_roots_batch(n, p0, p1, p2, p3, level, t0, t1, t2, counts)
                });
            }
        }
    }
}

fn line(input @ (curve, line): ([[f64; 2]; 4], [[f64; 2]; 2])) {
    verify::line(curve, line);
    let right = Bezier::from(curve).line_roots(line[0], line[1]);
    let mut given = [curve.as_flattened(), line.as_flattened()].map(|k| Buffer::holding(k, 0));
    let [curve, line] = given.each_mut().map(Buffer::pointer);
    // SAFETY: each pointer is null, or has its points, or room for the right answer.
    expect("roots on a line", input, right.as_deref(), |t| unsafe {
        assert_eq!(ffi::cubic_bezier_line_roots(null(), line, t), BAD_ARGUMENT);
        assert_eq!(ffi::cubic_bezier_line_roots(curve, null(), t), BAD_ARGUMENT);
        ffi::cubic_bezier_line_roots(curve, line, t)
    });
}

/// Degrees that no function takes.
const BAD_DEGREES: [c_int; 5] = [c_int::MIN, -1, 0, 4, c_int::MAX];

fn level_between(scan: Scan, span: Span) {
    let [control @ .., level] = rounded("p0 to p3, level", scan.numbers());
    let (control, range @ [low, high]) = (span.control(control), span.range());
    spans::level(&control, level, range);
    let right = spans::solve_level(&control, level, range);
    let (degree, mut given) = (control.len() as c_int - 1, Buffer::holding(&control, 0));
    // SAFETY: each pointer is null, or has its values, or room for the right answer.
    let call = |degree, control, t| unsafe {
        ffi::cubic_bezier_roots_between(degree, control, level, low, high, t)
    };
    expect("roots in a range", (&control, level, range), right.as_deref(), |t| {
        assert_eq!(BAD_DEGREES.map(|degree| call(degree, given.pointer(), t)), [BAD_ARGUMENT; 5]);
        assert_eq!(call(degree, null_mut(), t), BAD_ARGUMENT);
        call(degree, given.pointer(), t)
    });
}

fn line_between(crossing: Crossing, span: Span) {
    let (curve, line) = crossing.points();
    let input @ (curve, _, range @ [low, high]) = &(span.control(curve), line, span.range());
    spans::line(curve, line, *range);
    let (right, degree) = (spans::solve_line(curve, line, *range), curve.len() as c_int - 1);
    let mut given = [curve.as_flattened(), line.as_flattened()].map(|k| Buffer::holding(k, 0));
    let [curve, line] = given.each_mut().map(Buffer::pointer);
    // SAFETY: each pointer is null, or has its points, or room for the right answer.
    let call = |degree, curve, line, t| unsafe {
        ffi::cubic_bezier_line_roots_between(degree, curve, line, *low, *high, t)
    };
    expect("roots on a line in a range", input, right.as_deref(), |t| {
        assert_eq!(BAD_DEGREES.map(|degree| call(degree, curve, line, t)), [BAD_ARGUMENT; 5]);
        assert_eq!(call(degree, null_mut(), line, t), BAD_ARGUMENT);
        assert_eq!(call(degree, curve, null_mut(), t), BAD_ARGUMENT);
        call(degree, curve, line, t)
    });
}

fn right_parameters([p0, p1, p2, p3, level]: [f64; 5]) -> Result<Vec<f64>, Error> {
    verify::bezier([p0, p1, p2, p3], level);
    Bezier::new(p0, p1, p2, p3).roots(level).map(|roots| roots.to_vec())
}

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum OfMatrix {
    Values,
    SingleValues,
    Vectors,
    Batch(Matrix, Layout),
    SingleBatch(Matrix, Layout),
    SingleVectors,
    VectorsBatch(Matrix, Layout),
    SingleVectorsBatch(Matrix, Layout),
}

fn entries<T: Precision>(matrix: Matrix) -> [T; 6] {
    rounded("xx, xy, xz, yy, yz, zz", matrix.entries())
}

fn right_values<T: Precision>(entries: [T; 6]) -> Result<Vec<T>, Error> {
    right_eigenvalues(entries).map(Vec::from)
}

pub fn of_matrix(function: OfMatrix, matrix: Matrix) {
    // SAFETY: `expect` and `columns::check` pass room for the right answer, or pointers to refuse.
    unsafe {
        match function {
            OfMatrix::Values => {
                let m @ [xx, xy, xz, yy, yz, zz] = entries(matrix);
                expect("eigenvalues", m, right_values(m).as_deref(), |x| {
                    ffi::cubic_symmetric_eigenvalues(xx, xy, xz, yy, yz, zz, x)
                });
            }
            OfMatrix::SingleValues => {
                let m @ [xx, xy, xz, yy, yz, zz] = entries(matrix);
                expect("float eigenvalues", m, right_values(m).as_deref(), |x| {
                    ffi::cubic_symmetric_eigenvaluesf(xx, xy, xz, yy, yz, zz, x)
                });
            }
            OfMatrix::Vectors => vectors(entries(matrix), |[xx, xy, xz, yy, yz, zz], x, v| {
                ffi::cubic_symmetric_eigenvectors(xx, xy, xz, yy, yz, zz, x, v)
            }),
            OfMatrix::VectorsBatch(other, layout) => {
                let rows = [matrix, other].map(entries);
                columns::check(layout, rows, rows.map(right_eigen), VECTORS, &|n, m, [x, v], _| {
                    let [xx, xy, xz, yy, yz, zz] = m;
                    ffi::cubic_symmetric_eigenvectors_batch(n, xx, xy, xz, yy, yz, zz, x, v)
                });
            }
            OfMatrix::SingleVectors => {
                vectors(entries(matrix), |[xx, xy, xz, yy, yz, zz], x, v| {
                    ffi::cubic_symmetric_eigenvectorsf(xx, xy, xz, yy, yz, zz, x, v)
                })
            }
            OfMatrix::SingleVectorsBatch(other, layout) => {
                let rows = [matrix, other].map(entries);
                columns::check(layout, rows, rows.map(right_eigen), VECTORS, &|n, m, [x, v], _| {
                    let [xx, xy, xz, yy, yz, zz] = m;
                    ffi::cubic_symmetric_eigenvectors_batchf(n, xx, xy, xz, yy, yz, zz, x, v)
                });
            }
            OfMatrix::Batch(other, layout) => {
                let rows = [matrix, other].map(entries);
                columns::check(
                    layout,
                    rows,
                    rows.map(right_values),
                    VALUES,
                    &|n, m, [x, y, z], _| {
                        let [xx, xy, xz, yy, yz, zz] = m;
                        ffi::cubic_symmetric_eigenvalues_batch(n, xx, xy, xz, yy, yz, zz, x, y, z)
                    },
                );
            }
            OfMatrix::SingleBatch(other, layout) => {
                let rows = [matrix, other].map(entries);
                columns::check(
                    layout,
                    rows,
                    rows.map(right_values),
                    VALUES,
                    &|n, m, [x, y, z], _| {
                        let [xx, xy, xz, yy, yz, zz] = m;
                        ffi::cubic_symmetric_eigenvalues_batchf(n, xx, xy, xz, yy, yz, zz, x, y, z)
                    },
                );
            }
        }
    }
}

/// The three values, and then the nine parts of the vectors.
fn right_eigen<T: Precision>(m: [T; 6]) -> Result<Vec<T>, Error> {
    verify::matrix::eigenvectors(m);
    Ok([right_values(m)?, symmetric(m).eigenvectors()?.vectors.concat()].concat())
}

fn vectors<T: Precision>(m: [T; 6], call: impl Fn([T; 6], *mut T, *mut T) -> c_int) {
    let right = right_eigen(m);
    let parts = right.as_ref().map_or(&[][..], |right| &right[3..]);
    let mut vectors = Buffer::new(parts.len(), 0);
    expect("eigenvectors", m, right.as_ref().map(|right| &right[..3]), |x| {
        assert_eq!(call(m, x, null_mut()), BAD_ARGUMENT);
        call(m, x, vectors.pointer())
    });
    same("eigenvectors", m, vectors.written(parts.len()), parts);
}
