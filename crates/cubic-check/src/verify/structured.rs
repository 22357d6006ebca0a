//! Every structured load: single calls against the oracle, and batches against single calls.
//!
//! A batch takes other paths when its rows are alike, so each load goes alone as well as mixed. Each
//! function makes tables of about `count` rows, and shows one row in `step` to the oracle.

use super::{matrix, spans};
use crate::oracle::Precision;
use crate::structured::{CUBICS, MATRICES, MEETINGS, SCANS, meeting, stretched, tables, times};

/// Real and complex roots.
pub fn cubics<T: Precision>(count: usize, step: usize, seed: u64) {
    let tables = [times, stretched].map(|in_unit| tables::<T, 4>(CUBICS, count, seed, in_unit));
    for (i, rows) in tables.iter().flatten().enumerate() {
        for &row in rows.iter().step_by(step) {
            super::real_roots(row);
            super::all_roots(row);
        }
        super::batch(rows, i % 8);
    }
}

/// Eigenvalues and eigenvectors.
pub fn matrices<T: Precision>(count: usize, step: usize, seed: u64) {
    for (i, rows) in tables::<T, 6>(MATRICES, count, seed, times).iter().enumerate() {
        for &row in rows.iter().step_by(step) {
            matrix::eigenvalues(row);
            matrix::eigenvectors(row);
        }
        matrix::eigenvalues_batch(rows, i % 8);
        matrix::eigenvectors_batch(rows, i % 8);
    }
}

/// Curves of each degree against levels.
pub fn scans<T: Precision>(count: usize, step: usize, seed: u64) {
    for (i, rows) in tables::<T, 5>(SCANS, count, seed, times).iter().enumerate() {
        for &[control @ .., level] in rows.iter().step_by(step) {
            for control in spans::each_degree(control) {
                spans::level(&control, level, [0.5, 2.0].map(T::nearest));
            }
        }
        super::bezier_batch(rows, i % 8);
    }
}

/// Curves of each degree against lines, which have no batch.
pub fn meetings<T: Precision>(count: usize, step: usize, seed: u64) {
    for row in tables::<T, 12>(MEETINGS, count, seed, times).concat().into_iter().step_by(step) {
        let (curve, line) = meeting(row);
        for curve in spans::each_degree(curve) {
            spans::line(&curve, line, [-1.0, 0.5].map(T::nearest));
        }
    }
}

/// All four.
pub fn everything<T: Precision>(count: usize, step: usize, seed: u64) {
    [cubics::<T>, matrices::<T>, scans::<T>, meetings::<T>]
        .iter()
        .for_each(|f| f(count, step, seed));
}
