//! Eigenvectors. They are orthonormal by construction. Their residuals are computed, and if one is
//! too large, the same [`formulas`] run on 128 bits.

#[cfg(feature = "batch")]
pub mod batch;
pub mod formulas;

use self::formulas::{axes, directions, is_everyday, normalised, scaled, tested, transposed};
use super::careful::centred;
use super::{Entries, eigenvalues, is_diagonal};
use crate::arith::{
    Dyadic, Format, InstructionSet, Isa, PORTABLE, Portable, Real, Scalar, Soft, Two, dispatch,
    is_zero, mapped, power_of_two, spread,
};
use crate::error::Error;

/// Three vectors, each as `x`, `y` and `z`.
pub type Basis<T> = [[T; 3]; 3];

way_in!(
    /// The eigenvalues in `format`, ascending, and then their three vectors in `f64`.
    pub fn eigenvectors(
        matrix: Entries<f64>,
        set: InstructionSet,
        format: Format,
    ) -> Result<[[f64; 3]; 4], Error> {
        let values = eigenvalues(matrix, set, Format::Double)?;
        let is_everyday = !is_diagonal(matrix) && is_everyday(scalars(values));
        let [u, v, w] = if is_everyday {
            of_everyday(set, matrix, &values)
        } else {
            of(set, &matrix, &values)?
        };
        match mapped!(values, |value| format.round_again(value)) {
            [Some(low), Some(middle), Some(high)] => Ok([[low, middle, high], u, v, w]),
            _ => Ok([eigenvalues(matrix, set, format)?, u, v, w]),
        }
    }
);

/// The vectors of a finite matrix that has these ascending eigenvalues.
///
/// Neither scaling nor centring turns them, and after those a matrix that is not diagonal is
/// [everyday](is_everyday).
#[inline(never)]
fn of(set: InstructionSet, matrix: &Entries<f64>, values: &[f64; 3]) -> Result<Basis<f64>, Error> {
    let (mut matrix, mut values) = (*matrix, *values);
    if is_diagonal(matrix) {
        return Ok(axes(scalars(matrix)).map(|axis| axis.map(|x| x.0)));
    }
    if !is_everyday(scalars(values)) {
        // Scaling first may blur what centring leaves. But differences this small may be flushed.
        if matrix[0].abs() < power_of_two(-900) {
            matrix = rescaled(matrix);
        }
        matrix = rescaled(centred(scalars(matrix)).0.map(|x| x.0));
        values = eigenvalues(matrix, set, Format::Double)?;
    }
    Ok(of_everyday(set, matrix, &values))
}

#[cfg_attr(optimised, inline(always))]
fn of_everyday(
    set: InstructionSet,
    matrix: Entries<f64>,
    [low, middle, high]: &[f64; 3],
) -> Basis<f64> {
    // By reference, so that each is loaded by itself.
    dispatch!(set, |isa, matrix| {
        let values = [*low, *middle, *high];
        in_lanes(isa, matrix, values).unwrap_or_else(|| in_128_bits(matrix, values))
    })
}

/// A finite matrix that is not zero, times the power of two that brings its largest entry to about 1.
/// A tiny entry is raised to 2⁻²⁵⁰, which keeps the zeros.
#[inline(never)]
pub fn rescaled(mut matrix: Entries<f64>) -> Entries<f64> {
    let largest = matrix.iter().fold(0, |most, entry| entry.abs().to_bits().max(most));
    let scale = Dyadic::of(f64::from_bits(largest)).log2();
    for entry in matrix.iter_mut().filter(|entry| !is_zero(**entry)) {
        let exact = Dyadic::of(*entry);
        *entry = exact.mantissa() * power_of_two((exact.log2() - scale).max(-250));
    }
    matrix
}

/// Those of an everyday matrix, if their residuals are proved small.
#[cfg_attr(optimised, inline(always))]
pub fn in_lanes<S: Isa>(isa: S, matrix: Entries<f64>, values: [f64; 3]) -> Option<Basis<f64>> {
    let two = Two::all(isa, 0.0);
    let (matrix, values) = scaled(spread(two, matrix), spread(two, values));
    let (basis, is_proved) = tested(matrix, values);
    Two::<S>::any(is_proved).then_some(mapped!(basis, |vector| mapped!(vector, |x| x.first())))
}

/// Those of an everyday matrix, with a residual that needs no test.
///
/// With `M` the largest eigenvalue in magnitude, rounding one moves it by `uM`, which leaves `2uM`
/// for the isolated one. Its complement has two axes that are 60° to 120° apart, and there it leaves
/// `5uM` for the middle one and `13uM` for the last. Rounding the directions, and then the vectors,
/// adds `4uM`.
#[cold]
pub fn in_128_bits(matrix: Entries<f64>, values: [f64; 3]) -> Basis<f64> {
    let (matrix, values) = scaled(scalars(matrix), scalars(values));
    let found = directions(matrix.map(|x| Soft::from(x.0)), values.map(|x| Soft::from(x.0)));
    let two = Two::all(PORTABLE, 0.0);
    let found = found.map(|vector| spread(two, vector.map(|x| x.round(Format::Double))));
    transposed::<Two<Portable>>(normalised(found)).map(|vector| vector.map(Two::first))
}

#[cfg_attr(optimised, inline(always))]
fn scalars<const N: usize>(numbers: [f64; N]) -> [Scalar<Portable>; N] {
    spread(Scalar(0.0, PORTABLE), numbers)
}
