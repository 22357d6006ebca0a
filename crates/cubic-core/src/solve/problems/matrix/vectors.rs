//! Eigenvectors, from the rounded eigenvalues.
//!
//! They are not unique roundings. To have the same bits everywhere, they come from `+`, `−`, `×`,
//! `÷` and `√` alone: nothing here may call `mul_add`.
//!
//! Below, `M` is the largest eigenvalue in magnitude. The three are orthonormal by construction.
//! Their residuals are computed, and if one is too large, the same formulas run on 128 bits.

use core::hint::select_unpredictable as choose;

use super::careful::{Scaled, centred, once_more};
use super::{Entries, after_fast, fast, is_diagonal, sorted_diagonal, spread};
use crate::arith::format::Format;
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::scalar::Scalar;
use crate::arith::vector::Four;
use crate::arith::wide::Wide;
use crate::arith::{U, power_of_two};
use crate::error::Error;

/// One unit vector for each eigenvalue.
pub type Basis<T> = [[T; 3]; 3];

/// The eigenvalues, ascending, and their vectors.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvectors<S: Isa>(
    isa: S,
    [xx, xy, xz, yy]: [f64; 4],
    (yz, zz): (f64, f64),
) -> Result<([f64; 3], Basis<f64>), Error> {
    let matrix = [xx, xy, xz, yy, yz, zz];
    let values = match fast::eigenvalues(isa, Format::Double, matrix) {
        Some(values) => values,
        None => after_fast(isa, Format::Double, matrix)?,
    };
    if is_everyday(values)
        && !is_diagonal(matrix)
        && let (basis, true) = basis(isa, Scalar(0.0, isa), matrix, values)
    {
        return Ok((values, basis));
    }
    Ok((values, enter!(isa, unusual, [xx, xy, xz, yy], (yz, zz))?))
}

/// Whether `M` is within 2^±100, and the eigenvalues span `2⁻²⁰M`.
#[cfg_attr(optimised, inline(always))]
fn is_everyday([low, _, high]: [f64; 3]) -> bool {
    let size = choose(high > -low, high, -low);
    (power_of_two(-100) < size)
        & (size < power_of_two(100))
        & (high - low > size * power_of_two(-20))
}

/// The vectors of a matrix that is diagonal, very large or small, or nearly isotropic.
///
/// Neither scaling nor centring turns a vector, and after them the eigenvalues are everyday.
#[cfg_attr(optimised, inline(always))]
fn unusual<S: Isa>(
    isa: S,
    [xx, xy, xz, yy]: [f64; 4],
    (yz, zz): (f64, f64),
) -> Result<Basis<f64>, Error> {
    let matrix = [xx, xy, xz, yy, yz, zz];
    if is_diagonal(matrix) {
        return Ok(axes(matrix));
    }
    // Scaling first may blur what centring leaves. But without it, tiny differences could be flushed.
    let matrix = if xx.abs() < power_of_two(-900) { Scaled::of(matrix).entries } else { matrix };
    let matrix = Scaled::of(centred(matrix).0).entries;
    let values = match once_more(isa, matrix) {
        Some(values) => values,
        None => after_fast(isa, Format::Double, matrix)?,
    };
    Ok(match basis(isa, Scalar(0.0, isa), matrix, values) {
        (basis, true) => basis,
        (_, false) => in_128_bits(&matrix, &values),
    })
}

/// Only the rounding of the eigenvalues, `uM` each, and of the vectors now leaves a residual. That
/// is at most `2uM` for the isolated one. In its complement, whose two axes are 60° to 120° apart,
/// it is at most `4.3uM` for the middle one and `11uM` for the last. Two roundings add `4uM`.
#[cold]
pub fn in_128_bits(matrix: &Entries<f64>, values: &[f64; 3]) -> Basis<f64> {
    basis(crate::arith::isa::PORTABLE, Wide::default(), *matrix, *values).0
}

#[inline(never)]
fn axes(matrix: Entries<f64>) -> Basis<f64> {
    let [(_, first), (_, second), (_, third)] = sorted_diagonal(matrix);
    let axis = |axis: usize, length: f64| [0, 1, 2].map(|i| if i == axis { length } else { 0.0 });
    let handedness = if second == (first + 1) % 3 { 1.0 } else { -1.0 };
    [axis(first, 1.0), axis(second, 1.0), axis(third, handedness)]
}

/// A number type that the directions can be found in.
trait Working: Real + PartialOrd {
    fn rounded(self) -> f64;
}

impl<S: Isa> Working for Scalar<S> {
    #[cfg_attr(optimised, inline(always))]
    fn rounded(self) -> f64 {
        self.0
    }
}

impl Working for Wide {
    #[inline(never)]
    fn rounded(self) -> f64 {
        self.round(Format::Double)
    }
}

/// The vectors for [everyday](is_everyday) `values`, and whether each part of each residual is
/// proved to be within `25uM`.
///
/// A part, as computed, errs by `4u` of the length of a row of `A − λI`, which is at most `2M`.
///
/// Each vector is within `3.5u` of unit length: 1.5 for the sum of squares, and 1 each for the root
/// and the division. Any two directions are perpendicular within `4.2u`, and the divisions add `2u`.
/// So a cross product of two vectors is the third within `3 · 3.5u` along it, and `9u` across.
#[cfg_attr(optimised, inline(always))]
fn basis<S: Isa, R: Working>(
    isa: S,
    like: R,
    matrix: Entries<f64>,
    [low, middle, high]: [f64; 3],
) -> (Basis<f64>, bool) {
    let is_highest = high - middle > middle - low;
    let (isolated, last) = choose(is_highest, (high, low), (low, high));
    // A power of two that brings the norm to between 1 and 2. It is ready sooner than `M`.
    let norm = super::row_sums(spread(Scalar(0.0, isa), matrix)).1.0;
    let unit = f64::from_bits((2046 - (norm.to_bits() >> 52)) << 52);
    let [xx, xy, xz, yy, yz, zz] = matrix;
    let scaled = spread(like, [xx * unit, xy * unit, xz * unit, yy * unit, yz * unit, zz * unit]);
    let [v, w, z] = directions(scaled, like.splat(isolated * unit), like.splat(middle * unit));

    // From here, one vector in each lane: the isolated one, the middle one and the last.
    let part = |i: usize| [v[i].rounded(), w[i].rounded(), z[i].rounded(), z[i].rounded()];
    let (x, y, z) = (Four::new(isa, part(0)), Four::new(isa, part(1)), Four::new(isa, part(2)));
    let one = x.splat(1.0);
    let [s0, s1, s2, _] = one.copysign(x.max(y).max(z) + x.min(y).min(z)).to_array();
    let (s0, s2) = choose(is_highest, (-s1 * s2, s2), (s0, s0 * s1));
    let length = (x * x + y * y + z * z).sqrt() * Four::new(isa, [s0, s1, s2, s2]);
    // Adding zero turns −0 into +0.
    let zero = x.splat(0.0);
    let (x, y, z) = (x / length + zero, y / length + zero, z / length + zero);

    let values = Four::new(isa, [isolated, middle, last, last]);
    let [xx, xy, xz, yy, yz, zz] = spread(x, matrix);
    let residual = ((xx - values) * x + xy * y + xz * z)
        .abs()
        .max((xy * x + (yy - values) * y + yz * z).abs())
        .max((xz * x + yz * y + (zz - values) * z).abs());
    let is_small = residual.less(x.splat(choose(high > -low, high, -low)).times(16.0 * U));

    let [x, y, z] = [x.to_array::<4>(), y.to_array(), z.to_array()];
    let vector = |lane: usize| [x[lane], y[lane], z[lane]];
    let first = 2 * usize::from(is_highest);
    ([vector(first), vector(1), vector(2 - first)], Four::<S>::bits(is_small) == 0b1111)
}

/// Perpendicular directions, right-handed and not zero, for the `isolated` eigenvalue, the `middle`
/// one and the last. The norm is about 1.
#[cfg_attr(optimised, inline(always))]
fn directions<R: Real + PartialOrd>(
    [xx, xy, xz, yy, yz, zz]: Entries<R>,
    isolated: R,
    middle: R,
) -> Basis<R> {
    // The adjugate of `A − isolated·I` is a positive multiple of `vvᵀ`. Its longest column is that
    // of its greatest diagonal entry. Turn the axes so that this is the last: `i`, `j`, `k`.
    let [x, y, z] = [xx - isolated, yy - isolated, zz - isolated];
    let cofactors = [y * z - yz * yz, x * z - xz * xz, x * y - xy * xy];
    let [of_x, of_y, of_z] = cofactors;
    let k = choose((of_z > of_x) & (of_z > of_y), 2, usize::from(of_y > of_x));
    let (diagonal, opposite) = ([xx, yy, zz, xx, yy], [yz, xz, xy, yz, xz]);
    let (ii, jj, kk) = (diagonal[k + 1], diagonal[k + 2], diagonal[k]);
    let (jk, ik, ij) = (opposite[k + 1], opposite[k + 2], opposite[k]);
    let vi = ij * jk - ik * (jj - isolated);
    let vj = ij * ik - jk * (ii - isolated);
    let vk = of_x.max(of_y).max(of_z);

    // `p = (vk, 0, −vi)` and `q = (0, vk, −vj)` are exactly perpendicular to `v`. On them, the form
    // of `A − middle·I` is singular, and its longer row gives its null vector `αp + βq`.
    let (ii, jj, kk) = (ii - middle, jj - middle, kk - middle);
    let (pk, qk) = (ik * vk - kk * vi, jk * vk - kk * vj);
    let pp = (ii * vk - ik * vi) * vk - pk * vi;
    let pq = (ij * vk - ik * vj) * vk - qk * vi;
    let qq = (jj * vk - jk * vj) * vk - qk * vj;
    // At a repeated eigenvalue the form may be zero, and any direction will do.
    let floor = vk.splat(power_of_two(-200));
    let rows = [[qq + floor.copysign(qq), -pq], [-pq, pp + floor.copysign(pp)]];
    let [alpha, beta] = rows[usize::from(pp.abs() > qq.abs())];
    let (wi, wj, wk) = (alpha * vk, beta * vk, -(alpha * vi + beta * vj));

    let (zi, zj, zk) = (vj * wk - vk * wj, vk * wi - vi * wk, vi * wj - vj * wi);
    let turn_back = |[i, j, k_part]: [R; 3]| {
        let twice = [i, j, k_part, i, j];
        [twice[2 - k], twice[3 - k], twice[4 - k]]
    };
    [turn_back([vi, vj, vk]), turn_back([wi, wj, wk]), turn_back([zi, zj, zk])]
}
