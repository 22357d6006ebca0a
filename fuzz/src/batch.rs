//! Batches against single calls: on every backend, at any length and alignment.

use arbitrary::Arbitrary;
use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_check::verify;
use cubic_core::{Error, batch};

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
    let (is_single, place, table): (bool, u8, Table) = decode(bytes);
    let (offset, column) = (usize::from(place % 16), usize::from(place / 16));
    report::detail(format_args!("offset: {offset}"));
    if is_single {
        check::<f32>(table, offset, column)
    } else {
        check::<f64>(table, offset, column)
    }
}

fn check<T: Precision>(table: Table, offset: usize, column: usize) {
    match table {
        Table::Cubics(rows) => {
            let rows =
                rows.make(|i, len, seed| family(i).sample(len, seed), Equation::coefficients);
            verify::batch::<T>(&rows, offset);
            with_one_longer(rows.len(), column % 8, batch::real_roots::<T>);
        }
        Table::Curves(rows) => {
            let rows = rows.make(scans, Scan::numbers);
            verify::bezier_batch::<T>(&rows, offset);
            with_one_longer(rows.len(), column % 9, |[control @ .., levels]: [_; 5], t, counts| {
                batch::bezier_roots::<T>(control, levels, t, counts)
            });
        }
        Table::Matrices(rows) => {
            let rows =
                rows.make(|i, len, seed| matrix_family(i).sample(len, seed), Matrix::entries);
            verify::matrix::eigenvalues_batch::<T>(&rows, offset);
            with_one_longer(rows.len(), column % 9, |entries, values, _| {
                batch::eigenvalues::<T>(symmetric(entries), values)
            });
        }
    }
}

/// A batch in which one column, counted from the inputs, has a row more must be refused untouched.
fn with_one_longer<T: Precision, const N: usize>(
    len: usize,
    column: usize,
    solve: impl Fn([&[T]; N], [&mut [T]; 3], &mut [i8]) -> Result<(), Error>,
) {
    let len = |i: usize| len + usize::from(i == column);
    let filled = |i| vec![T::nearest(7.0); len(i)];
    let (inputs, mut counts): ([_; N], _) = (std::array::from_fn(filled), vec![7; len(N + 3)]);
    let mut outputs = [N, N + 1, N + 2].map(filled);
    let (given, room) = (inputs.each_ref().map(|x| &x[..]), outputs.each_mut().map(|x| &mut x[..]));
    assert_eq!(solve(given, room, &mut counts), Err(Error::LengthMismatch), "column {column}");
    assert!(outputs == [N, N + 1, N + 2].map(filled) && counts == vec![7; len(N + 3)], "a write");
}
