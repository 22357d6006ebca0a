//! Eigenvalues and eigenvectors.

use cubic_core::{Eigen, Error, batch};

use super::same;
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

/// `eigenvalues`.
pub fn eigenvalues<T: Precision>(matrix: Entries<T>) {
    same("eigenvalues", matrix, symmetric(matrix).eigenvalues(), right_eigenvalues(matrix));
}

/// Every promise of `eigenvectors`, given that `eigenvalues` is right. Returns the shares of their
/// limits that the skewness and the residual use.
pub fn eigenvectors<T: Precision>(matrix: Entries<T>) -> [f64; 2] {
    let got = symmetric(matrix).eigenvectors();
    let right = symmetric(matrix).eigenvalues();
    same("values of eigenvectors", matrix, got.map(|got| got.values), right);
    let Ok(Eigen { values, vectors }) = got else { return [0.0; 2] };
    let (limit, least_normal) = match T::DIGITS {
        53 => (-48, f64::MIN_POSITIVE),
        _ => (-22, f32::MIN_POSITIVE.into()),
    };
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

/// Holds a batch to the single calls, with its columns `offset` elements into their allocations.
/// Nothing around the outputs may change.
pub fn eigenvalues_batch<T: Precision>(rows: &[Entries<T>], offset: usize) {
    let guard = T::nearest(7.25);
    let padded = |column: &dyn Fn(&Entries<T>) -> T| -> Vec<T> {
        [vec![guard; offset], rows.iter().map(column).collect(), vec![guard; 70]].concat()
    };
    let inputs: Entries<_> = std::array::from_fn(|k| padded(&|row| row[k]));
    let mut outputs = [(); 3].map(|()| padded(&|_| guard));
    let span = offset..offset + rows.len();
    batch::eigenvalues(
        symmetric(inputs.each_ref().map(|column| &column[span.clone()])),
        outputs.each_mut().map(|column| &mut column[span.clone()]),
    )
    .expect("the columns have one length");

    let bits = |values: [T; 3]| values.map(|x| (!x.exact().is_nan()).then(|| x.exact().to_bits()));
    for at in 0..outputs[0].len() {
        let (got, row) = (outputs.each_ref().map(|x| x[at]), rows.get(at.wrapping_sub(offset)));
        let right = row.map_or([guard; 3], |&row| {
            symmetric(row).eigenvalues().unwrap_or([T::nearest(f64::NAN); 3])
        });
        if bits(got) != bits(right) {
            same("a batch's eigenvalues", row, got, right);
        }
    }
}
