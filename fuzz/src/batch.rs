//! Batches against single calls: on every backend, at any length and alignment.

use std::fmt::Debug;

use arbitrary::Arbitrary;
use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_check::verify;
use cubic_core::{Bezier, Cubic, Eigen, Error, batch};

use crate::input::{self, Equation, Length, Matrix, Scan, decode};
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
    Vectors(Rows<Matrix>),
}

/// How the rows are handed over.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Form {
    /// As columns that start `offset % 16` elements into their buffers; then with one too long.
    Columns {
        offset: u8,
        longer: u8,
    },
    Iterator,
}

/// Runs one input.
pub fn run(bytes: &[u8]) {
    let (is_single, form, table) = decode(bytes);
    report::detail(form);
    if is_single { check::<f32>(table, form) } else { check::<f64>(table, form) }
}

fn check<T: Precision>(table: Table, form: Form) {
    match table {
        Table::Cubics(rows) => {
            cubics::<T>(&rows.make(input::cubics, Equation::coefficients), form);
        }
        Table::Curves(rows) => curves::<T>(&rows.make(input::scans, Scan::numbers), form),
        Table::Matrices(rows) => {
            matrices::<T>(&rows.make(input::matrices, Matrix::entries), form);
        }
        Table::Vectors(rows) => vectors::<T>(&rows.make(input::matrices, Matrix::entries), form),
    }
}

fn cubics<T: Precision>(rows: &[[T; 4]], form: Form) {
    let Form::Columns { offset, longer } = form else {
        let answers = batch::rows::real_roots(rows.iter().copied());
        return in_turn(rows, answers, |row| Cubic::from(row).real_roots());
    };
    verify::batch(rows, usize::from(offset % 16));
    with_one_longer(rows.len(), usize::from(longer % 8), batch::real_roots::<T>);
}

fn curves<T: Precision>(rows: &[[T; 5]], form: Form) {
    let Form::Columns { offset, longer } = form else {
        let answers = batch::rows::bezier_roots(rows.iter().map(|&[p @ .., level]| (p, level)));
        return in_turn(rows, answers, |[control @ .., level]| Bezier::from(control).roots(level));
    };
    verify::bezier_batch(rows, usize::from(offset % 16));
    with_one_longer(rows.len(), usize::from(longer % 9), |[p @ .., levels]: [_; 5], t, counts| {
        batch::bezier_roots::<T>(p, levels, t, counts)
    });
}

fn matrices<T: Precision>(rows: &[[T; 6]], form: Form) {
    let Form::Columns { offset, longer } = form else {
        let answers = batch::rows::eigenvalues(rows.iter().copied().map(symmetric));
        return in_turn(rows, answers, |row| symmetric(row).eigenvalues());
    };
    verify::matrix::eigenvalues_batch(rows, usize::from(offset % 16));
    with_one_longer(rows.len(), usize::from(longer % 9), |entries, values, _| {
        batch::eigenvalues::<T>(symmetric(entries), values)
    });
}

fn vectors<T: Precision>(rows: &[[T; 6]], form: Form) {
    let Form::Columns { offset, .. } = form else {
        let flat = |found: Eigen<T>| [&found.values, found.vectors.as_flattened()].concat();
        let answers = batch::rows::eigenvectors(rows.iter().copied().map(symmetric));
        return in_turn(rows, answers.map(|answer| answer.map(flat)), |row| {
            symmetric(row).eigenvectors().map(flat)
        });
    };
    verify::matrix::eigenvectors_batch(rows, usize::from(offset % 16));
}

/// An iterator must yield what the single call gives for each row, and no more.
fn in_turn<T: Precision, const N: usize, A: AsRef<[T]> + Debug>(
    rows: &[[T; N]],
    mut answers: impl Iterator<Item = Result<A, Error>>,
    alone: impl Fn([T; N]) -> Result<A, Error>,
) {
    for &row in rows {
        let (got, right) = (answers.next().expect("an answer for each row"), alone(row));
        let [these, those] = [&got, &right].map(|answer| answer.as_ref().map(A::as_ref));
        assert!(verify::are_same(these, those), "{got:?} for {row:?}, not {right:?}");
    }
    assert!(answers.next().is_none(), "more answers than rows");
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
