//! Batches against single calls: on every backend, at any length and alignment.

use arbitrary::Arbitrary;
use cubic_check::oracle::Precision;
use cubic_check::verify;

use crate::input::{Equation, Length, Matrix, Scan, decode, family, matrix_family, scans};
use crate::report;

/// Runs of seeded rows fill the lanes and the queue, and each built row goes somewhere among them.
#[derive(Arbitrary, Debug)]
struct Rows<Built> {
    /// A family, a number of rows, and a seed.
    runs: [(u8, Length, u16); 2],
    built: Vec<(u16, Built)>,
}

impl<Built> Rows<Built> {
    fn make<T: Precision, const N: usize>(
        self,
        sample: impl Fn(u8, usize, u64) -> Vec<[f64; N]>,
        build: impl Fn(Built) -> [f64; N],
    ) -> Vec<[T; N]> {
        let [mut rows, more] =
            self.runs.map(|(index, len, seed)| sample(index, len.value(), seed.into()));
        rows.extend(more);
        for (place, row) in self.built {
            rows.insert(usize::from(place) % (rows.len() + 1), build(row));
        }
        let rows: Vec<_> = rows.into_iter().map(|row| row.map(T::nearest)).collect();
        report::rows(&rows);
        rows
    }
}

#[derive(Arbitrary, Debug)]
enum Table {
    Cubics(Rows<Equation>),
    Curves(Rows<Scan>),
    Matrices(Rows<Matrix>),
}

/// Runs one input.
pub fn run(bytes: &[u8]) {
    let (is_single, offset, table): (bool, u8, Table) = decode(bytes);
    let offset = usize::from(offset % 16);
    report::detail(format_args!("offset: {offset}"));
    if is_single { check::<f32>(table, offset) } else { check::<f64>(table, offset) }
}

fn check<T: Precision>(table: Table, offset: usize) {
    match table {
        Table::Cubics(rows) => {
            let sample = |index, len, seed| family(index).sample(len, seed);
            verify::batch::<T>(&rows.make(sample, Equation::coefficients), offset);
        }
        Table::Curves(rows) => verify::bezier_batch::<T>(&rows.make(scans, Scan::numbers), offset),
        Table::Matrices(rows) => {
            let sample = |index, len, seed| matrix_family(index).sample(len, seed);
            verify::matrix::eigenvalues_batch::<T>(&rows.make(sample, Matrix::entries), offset);
        }
    }
}
