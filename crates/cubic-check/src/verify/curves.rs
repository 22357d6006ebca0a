//! Béziers against lines, and in batches.

use cubic_core::{Backend, Bezier, Error};

use super::columns::as_single_calls;
use super::{are_same, hints, inside, nonzero, same};
use crate::oracle::{self, Precision};

/// `Bezier::line_roots`.
pub fn line<T: Precision>(curve: [[T; 2]; 4], line @ [from, to]: [[T; 2]; 2]) {
    let got = Bezier::from(curve).line_roots(from, to);
    let exact = |point: [T; 2]| point.map(T::exact);
    let right = if !curve.iter().chain(&line).flatten().all(|k| k.exact().is_finite()) {
        Err(Error::NotFinite)
    } else if from == to {
        Err(Error::BadLine)
    } else {
        nonzero(oracle::line_form(&curve.map(exact), line.map(exact))).map(|p| {
            let near = oracle::roots_near_unit_interval(&p, hints(&got));
            inside(near, T::nearest(0.0), T::nearest(1.0))
        })
    };
    same("roots on a line", (curve, line), got, right);
}

/// `Bezier::roots` on every backend, singly and as a batch, against the best one's single calls.
/// A row is the control values and the level.
pub fn bezier_batch<T: Precision>(rows: &[[T; 5]], offset: usize) {
    let alone = |backend: Backend, [control @ .., level]: [T; 5]| {
        backend.bezier_roots(control.into(), level)
    };
    for &row in rows {
        let right = alone(Backend::best(), row);
        for backend in Backend::available().skip(1) {
            let got = alone(backend, row);
            if !are_same(got.as_deref(), right.as_deref()) {
                same(backend.name(), row, got, right);
            }
        }
    }
    as_single_calls(
        rows,
        offset,
        |row| alone(Backend::best(), row),
        |backend, [control @ .., levels], roots, counts| {
            backend.bezier_roots_batch(control, levels, roots, counts)
        },
    );
}
