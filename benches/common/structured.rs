//! The comparisons of structured input with ordinary input, which is the first row of each.

use std::rc::Rc;

use cubic_check::oracle::Precision;
use cubic_check::structured::{CUBICS, Load, MATRICES, MEETINGS, SCANS, meeting};
use cubic_core::{Bezier, Cubic, batch};

use super::runners::{Runner, batches, each};
use super::{ROWS, Race, shapes};

fn by_load<const N: usize>(loads: &[Load<N>], runners: fn(Load<N>) -> Vec<Runner>) -> Vec<Race> {
    let race =
        |&load: &Load<N>| Race { input: load.name.into(), rows: ROWS, runners: runners(load) };
    loads.iter().map(race).collect()
}

/// Drawn for `T`, and held as doubles.
fn rows<T: Precision, const N: usize>(load: Load<N>) -> Rc<[[f64; N]]> {
    load.sample(ROWS, 1).into_iter().map(|row| row.map(T::exact)).collect()
}

pub fn cubics() -> Vec<Race> {
    by_load(CUBICS, |load| {
        let (doubles, singles) = (rows::<f64, 4>(load), rows::<f32, 4>(load));
        vec![
            each("real_roots", &doubles, |row| Cubic::from(row).real_roots()),
            batches::<f64, 4>("batch", &doubles, ROWS, batch::real_roots),
            batches::<f32, 4>("f32 batch", &singles, ROWS, batch::real_roots),
            each("all_roots", &doubles, |row| Cubic::from(row).all_roots()),
        ]
    })
}

pub fn scans() -> Vec<Race> {
    by_load(SCANS, |load| shapes::at_levels(&rows::<f64, 5>(load)))
}

pub fn meetings() -> Vec<Race> {
    by_load(MEETINGS, |load| {
        vec![each("line_roots", &rows::<f64, 12>(load), |row| {
            let (curve, [from, to]) = meeting(row);
            Bezier::from(curve).line_roots(from, to)
        })]
    })
}

pub fn matrices() -> Vec<Race> {
    by_load(MATRICES, |load| shapes::of_matrices(&rows::<f64, 6>(load), &rows::<f32, 6>(load)))
}
