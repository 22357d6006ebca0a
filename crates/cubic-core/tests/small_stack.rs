//! Every function runs on a small thread, on input that reaches every rung.
//!
//! It is the unoptimised build that could fail this: `cargo test --profile dev --test small_stack`.
//! An overflow of the stack ends the process.

use std::thread;

use cubic_check::families::{EVERYDAY, mixture};
use cubic_check::matrices::{self, symmetric};
use cubic_check::oracle::Precision;
use cubic_core::methods::Method;
use cubic_core::{Backend, Bezier, Complex, Cubic, batch};

const STACK: usize = 128 * 1024;

/// How many of the calls succeed.
fn single_calls<T: Precision>(k @ [a, b, c, d]: [T; 4], other: [T; 4]) -> usize {
    let (cubic, [p, q, r, s]) = (Cubic::from(k), other);
    let complex = Cubic::from([0, 1, 2, 3].map(|i| Complex::new(k[i], other[i])));
    let errors = k.map(|k| T::nearest(k.exact().abs() * 1e-6));
    let curve = Bezier::new([a, p], [b, q], [c, r], [d, s]);
    let answers = [
        cubic.all_roots().is_ok(),
        cubic.distinct_roots().is_ok(),
        cubic.roots_between(T::nearest(0.0), T::nearest(1.0)).is_ok(),
        cubic.roots_with_tolerance(T::nearest(1e-6)).is_ok(),
        cubic.roots_with_errors(errors).is_ok(),
        cubic.condition_number(p).is_ok(),
        cubic.factor().is_ok(),
        cubic.depressed().is_ok(),
        cubic.region().is_ok(),
        complex.complex_roots().is_ok(),
        complex.complex_roots_by_method(Method::Oswald).is_ok(),
        Method::ALL.iter().all(|&method| cubic.roots_by_method(method).is_ok()),
        curve.line_roots([p, b], [a, s]).is_ok(),
        Backend::available().all(|backend| backend.real_roots(cubic).is_ok()),
        Backend::available().all(|backend| backend.bezier_roots(k.into(), d).is_ok()),
    ];
    answers.into_iter().filter(|&is_ok| is_ok).count()
}

fn columns<T: Copy, const N: usize>(rows: &[[T; N]]) -> [Vec<T>; N] {
    std::array::from_fn(|i| rows.iter().map(|row| row[i]).collect())
}

fn cubics_and_curves<T: Precision>() {
    let mut rows = mixture(8, 1);
    rows.extend(EVERYDAY[1].sample(200, 1));
    let rows: Vec<_> = rows.into_iter().map(|row| row.map(T::nearest)).collect();
    let succeeded: usize = rows.windows(2).map(|pair| single_calls(pair[0], pair[1])).sum();
    assert!(succeeded > 10 * rows.len());

    for (backend, len) in Backend::available().flat_map(|on| [(on, 9), (on, rows.len())]) {
        let (given, mut counts) = (columns(&rows[..len]), vec![0; len]);
        let (given, mut roots) =
            (given.each_ref().map(|k| &k[..]), [0; 3].map(|i| given[i].clone()));
        let outputs = roots.each_mut().map(|x| &mut x[..]);
        assert_eq!(backend.real_roots_batch(given, outputs, &mut counts), Ok(()));
        let outputs = roots.each_mut().map(|x| &mut x[..]);
        assert_eq!(backend.bezier_roots_batch(given, given[3], outputs, &mut counts), Ok(()));
    }
    assert_eq!(batch::rows::real_roots(rows.iter().copied()).count(), rows.len());
    assert_eq!(batch::rows::bezier_roots(rows.iter().map(|&k| (k, k[1]))).count(), rows.len());
}

fn symmetric_matrices<T: Precision>() {
    let rows = matrices::all().flat_map(|family| family.sample(8, 1));
    let rows: Vec<_> = rows.map(|row| row.map(T::nearest)).collect();
    let given = columns(&rows);
    let mut values = [0; 3].map(|i| given[i].clone());
    for backend in Backend::available() {
        let solved = rows.iter().filter(|&&row| backend.eigenvectors(symmetric(row)).is_ok());
        assert!(solved.count() > rows.len() / 2);
        let (given, values) =
            (given.each_ref().map(|k| &k[..]), values.each_mut().map(|x| &mut x[..]));
        assert_eq!(backend.eigenvalues_batch(symmetric(given), values), Ok(()));
    }
    assert_eq!(batch::rows::eigenvalues(rows.iter().copied().map(symmetric)).count(), rows.len());
}

#[test]
fn every_function_fits() {
    let everything = || {
        cubics_and_curves::<f64>();
        cubics_and_curves::<f32>();
        symmetric_matrices::<f64>();
        symmetric_matrices::<f32>();
    };
    thread::Builder::new().stack_size(STACK).spawn(everything).unwrap().join().unwrap();
}
