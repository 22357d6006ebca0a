//! Symmetric matrices: `xx`, `xy`, `xz`, `yy`, `yz` and `zz`.

use super::{Load, Source, times};
use crate::matrices::{Entries, PLACES, permuted};

/// Every load of matrices.
pub const MATRICES: &[Load<6>] = &[
    Load::new("Ordinary: random entries", Source::any),
    Load::new("A bar in tension, with noise for its zeros", |source| {
        let [xx] = source.within(0.5, 2.0);
        noisy(source, [xx, 0.0, 0.0, 0.0, 0.0, 0.0])
    }),
    Load::new("A bent beam, likewise", |source| {
        let [xx, xy] = source.any();
        noisy(source, [xx, xy, 0.0, 0.0, 0.0, 0.0])
    }),
    Load::new("A flat face, likewise", |source| {
        let [xx, yy] = source.within(0.5, 2.0);
        let [xy] = source.within(-0.4, 0.4);
        let [x, y, z] = [(); 3].map(|()| source.noise());
        permuted(&mut source.rng, [xx, xy, x, yy, y, z * z])
    }),
    Load::new("A twisted shaft, with or without a pull", |source| {
        let [xy, xz, pull] = source.any();
        let xx = source.pick(&[0.0, pull]);
        permuted(&mut source.rng, [xx, xy, xz, 0.0, 0.0, 0.0])
    }),
    // The eigenvalues `p ± t` are often halfway between two floats.
    Load::new("A pressure and one shear", |source| {
        let [p, t] = source.within(0.1, 3.0);
        permuted(&mut source.rng, [p, t, 0.0, p, 0.0, p])
    }),
    Load::new("Three equal correlations", |source| {
        let [r] = source.within(-0.5, 1.0);
        [1.0, r, r, 1.0, r, 1.0]
    }),
    Load::new("Symmetric about both diagonals", |source| {
        let [a, b, c, d] = source.any();
        source.pick(&[[a, b, c, a, b, a], [a, b, c, d, b, a], [a, b, 0.0, a, b, a]])
    }),
    Load::new("Two equal rows", |source| {
        let [a, b, c] = source.any();
        permuted(&mut source.rng, [a, a, b, a, b, c])
    }),
    Load::new("Rows that add up to zero", |source| {
        let [a, b, c] = source.within(0.0, 1.0);
        [a + b, -a, -b, a + c, -c, b + c]
    }),
    Load::new("Diagonal", |source| {
        let [a, b, c] = source.any();
        [a, 0.0, 0.0, source.pick(&[a, b]), 0.0, source.pick(&[a, c, 0.0])]
    }),
    Load::new("Rank one, rounded", |source| outer(source.any(), [0.0; 3])),
    Load::new("Rank two, rounded", |source| outer(source.any(), source.any())),
    Load::new("Rank one or two, exactly", |source| {
        let (p, q) = (source.short(2), source.short(2));
        outer(p, source.pick(&[q, [0.0; 3]]))
    }),
    Load::new("Tiny or huge units", |source| times(source.any(), source.unit())),
    Load::new("One row, repeated", |source| source.rewound().any()),
    Load::new("No data: NaN, zero or a fill value", Source::no_data),
    Load::new("A quarter of the rows without data", |source| {
        let matrix = source.any();
        source.or_gap(matrix)
    }),
];

/// With noise in place of each zero, along any axes.
fn noisy(source: &mut Source, matrix: Entries) -> Entries {
    let matrix = matrix.map(|x| if x == 0.0 { source.noise() } else { x });
    permuted(&mut source.rng, matrix)
}

/// `ppᵀ + qqᵀ`.
fn outer(p: [f64; 3], q: [f64; 3]) -> Entries {
    PLACES.map(|(i, j)| p[i] * p[j] + q[i] * q[j])
}
