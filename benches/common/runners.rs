//! The ways to run a contestant over its rows.

use std::array;
use std::hint::black_box;
use std::rc::Rc;

use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_core::{Error, batch};

use super::solvers::Solver;

/// Cubics in power form.
pub type Rows = Rc<[[f64; 4]]>;

/// One pass of one contestant over all the rows.
pub struct Runner {
    pub name: String,
    pub pass: Box<dyn FnMut()>,
}

/// Independent calls, which the processor can overlap.
pub fn each<I: Copy + 'static, R>(
    name: &str,
    rows: &Rc<[I]>,
    mut solve: impl FnMut(I) -> R + 'static,
) -> Runner {
    let rows = rows.clone();
    Runner {
        name: name.into(),
        pass: Box::new(move || rows.iter().for_each(|&row| _ = black_box(&solve(row)))),
    }
}

/// The same through a function pointer.
pub fn one_by_one(name: &str, solve: Solver, rows: &Rows) -> Runner {
    let (solve, mut slots) = (black_box(solve), [0.0; 3]);
    each(name, rows, move |[a, b, c, d]| solve(a, b, c, d, &mut slots))
}

/// Each call waits for a root of the one before, by way of a mask that the compiler cannot see is 0.
pub fn dependent(name: &str, solve: Solver, rows: &Rows) -> Runner {
    let (solve, mask, mut slots) = (black_box(solve), black_box(0), [0.0_f64; 3]);
    each(name, rows, move |[a, b, c, d]| {
        solve(f64::from_bits(a.to_bits() | slots[0].to_bits() & mask), b, c, d, &mut slots)
    })
}

/// The rows in batches of `size`.
pub fn batches<T: Precision, const N: usize>(
    name: &str,
    rows: &[[f64; N]],
    size: usize,
    solve: impl Fn([&[T]; N], [&mut [T]; 3], &mut [i8]) -> Result<(), Error> + 'static,
) -> Runner {
    let columns: [Vec<T>; N] =
        array::from_fn(|i| rows.iter().map(|row| T::nearest(row[i])).collect());
    let (mut roots, mut counts) = ([(); 3].map(|()| columns[0].clone()), vec![0; rows.len()]);
    let pass = move || {
        for start in (0..counts.len()).step_by(size) {
            let ([x0, x1, x2], end) = (&mut roots, counts.len().min(start + size));
            let inputs = array::from_fn(|i| &columns[i][start..end]);
            let outputs = [&mut x0[start..end], &mut x1[start..end], &mut x2[start..end]];
            solve(inputs, outputs, &mut counts[start..end]).expect("columns of one length");
        }
    };
    Runner { name: name.into(), pass: Box::new(pass) }
}

/// The matrices in one batch, with their vectors.
pub fn with_vectors(name: &str, rows: &[[f64; 6]]) -> Runner {
    let columns = cubic_check::columns(rows);
    let (mut values, mut vectors) = (vec![[0.0; 3]; rows.len()], vec![[[0.0; 3]; 3]; rows.len()]);
    let pass = move || {
        let matrices = symmetric(columns.each_ref().map(|column| &column[..]));
        batch::eigenvectors(matrices, &mut values, &mut vectors).expect("columns of one length");
    };
    Runner { name: name.into(), pass: Box::new(pass) }
}
