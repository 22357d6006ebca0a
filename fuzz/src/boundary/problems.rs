//! The functions of curves and of matrices.

use std::ptr::{null, null_mut};

use arbitrary::Arbitrary;
use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_check::verify::{self, matrix::right_eigenvalues, same};
use cubic_core::{Bezier, Error};

use super::buffer::Buffer;
use super::columns::{self, Layout};
use super::{BAD_ARGUMENT, expect};
use crate::ffi;
use crate::input::{Crossing, Matrix, Scan, rounded};

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum OfCurve {
    Level(Scan),
    Line(Crossing),
    Batch([Scan; 2], Layout),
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
            OfCurve::Batch(scans, layout) => {
                let rows = scans.map(|scan| rounded("p0 to p3, level", scan.numbers()));
                let right = rows.map(right_parameters);
                columns::check(layout, rows, right, true, &|n, given, [t0, t1, t2], counts| {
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
            OfMatrix::Vectors => vectors(entries(matrix)),
            OfMatrix::Batch(other, layout) => {
                let rows = [matrix, other].map(entries);
                columns::check(
                    layout,
                    rows,
                    rows.map(right_values),
                    false,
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
                    false,
                    &|n, m, [x, y, z], _| {
                        let [xx, xy, xz, yy, yz, zz] = m;
                        ffi::cubic_symmetric_eigenvalues_batchf(n, xx, xy, xz, yy, yz, zz, x, y, z)
                    },
                );
            }
        }
    }
}

fn vectors(m @ [xx, xy, xz, yy, yz, zz]: [f64; 6]) {
    verify::matrix::eigenvectors(m);
    let right = symmetric(m).eigenvectors().map_or(vec![], |right| right.vectors.concat());
    let mut vectors = Buffer::new(right.len(), 0);
    // SAFETY: each pointer is null, or has room for the right answer.
    expect("eigenvectors", m, right_values(m).as_deref(), |x| unsafe {
        let refused = ffi::cubic_symmetric_eigenvectors(xx, xy, xz, yy, yz, zz, x, null_mut());
        assert_eq!(refused, BAD_ARGUMENT);
        ffi::cubic_symmetric_eigenvectors(xx, xy, xz, yy, yz, zz, x, vectors.pointer())
    });
    same("eigenvectors", m, vectors.written(right.len()), right);
}
