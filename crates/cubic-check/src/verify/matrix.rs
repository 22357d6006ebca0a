//! Eigenvalues and eigenvectors.

use std::array::from_fn;

use cubic_core::{Backend, Eigen, Error};

use super::same;
use crate::columns;
use crate::matrices::{Entries, symmetric};
use crate::oracle::{self, Big, Precision, matrix as exact};

/// The right eigenvalues.
pub fn right_eigenvalues<T: Precision>(matrix: Entries<T>) -> Result<[T; 3], Error> {
    if !matrix.iter().all(|x| x.exact().is_finite()) {
        return Err(Error::NotFinite);
    }
    let hints = symmetric(matrix).eigenvalues().unwrap_or_default();
    let values = oracle::real_roots(&exact::characteristic(matrix.map(T::exact)), &hints);
    Ok(values.try_into().expect("a symmetric matrix has three real eigenvalues"))
}

/// The bits of each, or of none if it is NaN.
fn bits<T: Precision>(values: [T; 3]) -> [Option<u64>; 3] {
    values.map(|x| (!x.exact().is_nan()).then(|| x.exact().to_bits()))
}

fn all_bits<T: Precision>(Eigen { values, vectors: [u, v, w] }: Eigen<T>) -> [[Option<u64>; 3]; 4] {
    [values, u, v, w].map(bits)
}

/// `eigenvalues` on every backend.
pub fn eigenvalues<T: Precision>(matrix: Entries<T>) {
    let right = right_eigenvalues(matrix);
    for backend in Backend::available() {
        let got = backend.eigenvalues(symmetric(matrix));
        if got.map(bits) != right.map(bits) {
            same(backend.name(), matrix, got, right);
        }
    }
}

/// Every promise of `eigenvectors`, given that `eigenvalues` is right. Returns the shares of their
/// limits that the skewness and the residual use.
pub fn eigenvectors<T: Precision>(matrix: Entries<T>) -> [f64; 2] {
    let got = symmetric(matrix).eigenvectors();
    let right = symmetric(matrix).eigenvalues();
    assert_eq!(got.map(|got| bits(got.values)), right.map(bits), "the values of {matrix:?}");
    for backend in Backend::available() {
        let other = backend.eigenvectors(symmetric(matrix));
        if other.map(all_bits) != got.map(all_bits) {
            same(backend.name(), matrix, other, got);
        }
    }
    let Ok(Eigen { values, vectors }) = got else { return [0.0; 2] };
    let (limit, least_normal) = match T::DIGITS {
        53 => (-48, f64::MIN_POSITIVE),
        _ => (-22, f32::MIN_POSITIVE.into()),
    };
    let wide = symmetric(matrix.map(T::exact)).eigenvectors().expect("finite entries").vectors;
    assert_eq!(
        vectors.map(bits),
        wide.map(|v| bits(v.map(T::nearest))),
        "the vectors of {matrix:?}"
    );
    let vectors = vectors.map(|vector| vector.map(T::exact));
    check_vectors(matrix.map(T::exact), values.map(T::exact), vectors, limit, least_normal)
}

fn check_vectors(
    matrix @ [_, xy, xz, _, yz, _]: Entries,
    values: [f64; 3],
    vectors: [[f64; 3]; 3],
    limit: i64,
    least_normal: f64,
) -> [f64; 2] {
    let check = |holds: bool, what: &str| assert!(holds, "{what}: {vectors:?} for {matrix:?}");
    check(vectors.as_flattened().iter().all(|x| x.is_finite()), "not finite");
    for vector in &vectors[..2] {
        let is_positive = vector.iter().any(|x| vector.iter().all(|y| *x >= y.abs()));
        check(is_positive, "the largest part is negative");
    }
    if [xy, xz, yz] == [0.0; 3] {
        check(vectors.as_flattened().iter().all(|x| x.fract() == 0.0), "not axes");
    }

    // A value that overflows is four times one of a quarter of the matrix, as near as matters here.
    let values = match values.iter().all(|x| x.is_finite()) {
        true => values.map(Big::from),
        false => right_eigenvalues(matrix.map(|x| x / 4.0)).unwrap().map(|x| &Big::from(x) * 4.0),
    };
    let sizes = [values[0].abs(), values[2].abs(), least_normal.into()];
    let size = sizes.into_iter().reduce(|x, y| if x > y { x } else { y }).unwrap();
    let misfits = [
        ("skew", exact::skewness(vectors), Big::from(1.0).shifted(limit)),
        ("a large residual", exact::residual(matrix, &values, vectors), size.shifted(limit)),
    ];
    misfits.map(|(what, misfit, limit)| {
        check(misfit <= limit, what);
        misfit.ratio(&limit)
    })
}

/// Holds a batch on every backend to the single calls, with its columns `offset` elements into their
/// allocations. Nothing around the outputs may change.
pub fn eigenvalues_batch<T: Precision>(rows: &[Entries<T>], offset: usize) {
    let guard = T::nearest(7.25);
    let padded = |column: Vec<T>| [vec![guard; offset], column, vec![guard; 70]].concat();
    let inputs: Entries<_> = from_fn(|k| padded(rows.iter().map(|row| row[k]).collect()));
    let single = |&row| symmetric(row).eigenvalues().unwrap_or([T::nearest(f64::NAN); 3]);
    let (right, span) = (rows.iter().map(single).collect::<Vec<_>>(), offset..offset + rows.len());
    for backend in Backend::available() {
        let mut outputs = [(); 3].map(|()| padded(vec![guard; rows.len()]));
        let solved = backend.eigenvalues_batch(
            symmetric(inputs.each_ref().map(|column| &column[span.clone()])),
            outputs.each_mut().map(|column| &mut column[span.clone()]),
        );
        assert_eq!(solved, Ok(()));
        for at in 0..outputs[0].len() {
            let (got, row) = (outputs.each_ref().map(|x| x[at]), at.wrapping_sub(offset));
            let right = right.get(row).copied().unwrap_or([guard; 3]);
            if bits(got) != bits(right) {
                same(backend.name(), (row, rows.get(row)), got, right);
            }
        }
    }
}

/// The same for the batch of eigenvectors.
pub fn eigenvectors_batch<T: Precision>(rows: &[Entries<T>], offset: usize) {
    let filled = |x: f64| Eigen { values: [T::nearest(x); 3], vectors: [[T::nearest(x); 3]; 3] };
    let (guard, span) = (filled(7.25), offset..offset + rows.len());
    let inputs = columns(&[&vec![[T::default(); 6]; offset], rows].concat());
    let single = |&row| symmetric(row).eigenvectors().unwrap_or(filled(f64::NAN));
    let right: Vec<_> = rows.iter().map(single).collect();
    for backend in Backend::available() {
        let len = span.end + 70;
        let (mut values, mut vectors) = (vec![guard.values; len], vec![guard.vectors; len]);
        let matrices = symmetric(inputs.each_ref().map(|column| &column[offset..]));
        let solved = backend.eigenvectors_batch(
            matrices,
            &mut values[span.clone()],
            &mut vectors[span.clone()],
        );
        assert_eq!(solved, Ok(()));
        for (at, (values, vectors)) in values.into_iter().zip(vectors).enumerate() {
            let (got, row) = (Eigen { values, vectors }, at.wrapping_sub(offset));
            let right = right.get(row).copied().unwrap_or(guard);
            if all_bits(got) != all_bits(right) {
                same(backend.name(), (row, rows.get(row)), got, right);
            }
        }
    }
}
