//! Batches against single calls.

use cubic_core::{Backend, Cubic, Error, Roots, batch};

use super::hints;
use crate::oracle::Precision;

/// `batch::real_roots` on every backend, its columns starting `offset` elements into their buffers.
pub fn batch<T: Precision>(rows: &[[T; 4]], offset: usize) {
    as_single_calls(rows, offset, |row| Cubic::from(row).real_roots(), Backend::real_roots_batch);
}

/// Holds `many` on every backend to `one`, with guard values round the outputs.
pub(super) fn as_single_calls<T: Precision, const N: usize>(
    rows: &[[T; N]],
    offset: usize,
    one: impl Fn([T; N]) -> Result<Roots<T>, Error>,
    many: impl Fn(Backend, [&[T]; N], [&mut [T]; 3], &mut [i8]) -> Result<(), Error>,
) {
    let (guard, nan, span) =
        (T::nearest(12345.0), T::nearest(f64::NAN), offset..offset + rows.len());
    let padded = |fill| vec![fill; offset + rows.len() + 70];
    let mut columns = [(); N].map(|()| padded(guard));
    let (mut right, mut right_counts) =
        ([(); 3].map(|()| padded(guard)), vec![99; columns[0].len()]);
    for (i, &row) in span.clone().zip(rows) {
        columns.iter_mut().zip(row).for_each(|(column, k)| column[i] = k);
        let answer = one(row);
        right
            .iter_mut()
            .enumerate()
            .for_each(|(k, column)| column[i] = *hints(&answer).get(k).unwrap_or(&nan));
        right_counts[i] = match answer {
            Ok(roots) => roots.len() as i8,
            Err(Error::EveryNumber) => batch::EVERY_NUMBER,
            Err(_) => batch::NOT_FINITE,
        };
    }
    for backend in Backend::available() {
        let (mut got, mut counts) = ([(); 3].map(|()| padded(guard)), vec![99; right_counts.len()]);
        let inputs = columns.each_ref().map(|column| &column[span.clone()]);
        let outputs = got.each_mut().map(|column| &mut column[span.clone()]);
        assert_eq!(many(backend, inputs, outputs, &mut counts[span.clone()]), Ok(()));
        for i in 0..counts.len() {
            let bits = |columns: &[Vec<T>; 3]| {
                columns.each_ref().map(|column| column[i].exact().to_bits())
            };
            let row = columns.each_ref().map(|column| column[i]);
            assert_eq!(
                (counts[i], bits(&got)),
                (right_counts[i], bits(&right)),
                "{backend:?}, slot {i}: {row:?}"
            );
        }
    }
}
