//! Symmetric matrices: the characteristic polynomial, and how far vectors are from being right.

use super::{Big, Poly};
use crate::matrices::{Entries, rows};

/// `det(xI − A)`, by Leibniz's formula on polynomials in `x`.
pub fn characteristic(matrix: Entries) -> Poly {
    let entry = |i: usize, j: usize| Poly::new([f64::from(u8::from(i == j)), -rows(matrix)[i][j]]);
    let term = |[i, j, k]: [usize; 3]| &(&entry(0, i) * &entry(1, j)) * &entry(2, k);
    (0..3).fold(Poly::default(), |total, i| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        &(&total + &term([i, j, k])) + &term([i, k, j]).times(&Big::from(-1.0))
    })
}

fn dot(p: [f64; 3], q: [f64; 3]) -> Big {
    (0..3).fold(Big::default(), |total, i| &total + &(&Big::from(p[i]) * q[i]))
}

fn largest(numbers: impl Iterator<Item = Big>) -> Big {
    numbers.map(|x| x.abs()).fold(Big::default(), |most, x| if x > most { x } else { most })
}

/// The most by which a dot product of the vectors differs from 0 or 1, or a part of the third from
/// that of the cross product of the first two.
pub fn skewness(vectors @ [u, v, w]: [[f64; 3]; 3]) -> Big {
    let dots = (0..3).flat_map(|i| {
        (i..3).map(move |j| &dot(vectors[i], vectors[j]) - &f64::from(u8::from(i == j)).into())
    });
    let crosses = (0..3).map(|i| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        dot([u[j], -u[k], -1.0], [v[k], v[j], w[i]])
    });
    largest(dots.chain(crosses))
}

/// The largest part of any `Av − λv`.
pub fn residual(matrix: Entries, values: &[Big; 3], vectors: [[f64; 3]; 3]) -> Big {
    largest(values.iter().zip(vectors).flat_map(|(value, vector)| {
        (0..3).map(move |i| &dot(rows(matrix)[i], vector) - &(value * vector[i]))
    }))
}
