//! Whole cubic Béziers against levels and lines, and in batches.

use cubic_core::{Backend, Bezier, Error, Roots};

use super::columns::as_single_calls;
use super::spans::{level_form, line_form};
use super::{are_same, hints, inside, same};
use crate::oracle::{self, Poly, Precision};

/// `Bezier::roots`.
pub fn bezier<T: Precision>(control: [T; 4], level: T) {
    let got = Bezier::from(control).roots(level);
    same("Bézier roots", (control, level), got, on_curve(level_form(&control, level), &got));
}

/// `Bezier::line_roots`.
pub fn line<T: Precision>(curve: [[T; 2]; 4], line @ [from, to]: [[T; 2]; 2]) {
    let got = Bezier::from(curve).line_roots(from, to);
    same("roots on a line", (curve, line), got, on_curve(line_form(&curve, line), &got));
}

/// The roots that round into `[0, 1]`.
fn on_curve<T: Precision>(
    form: Result<Poly, Error>,
    guess: &Result<Roots<T>, Error>,
) -> Result<Vec<T>, Error> {
    let near = oracle::roots_near_unit_interval(&form?, hints(guess));
    Ok(inside(near, T::nearest(0.0), T::nearest(1.0)))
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
