//! Eigenvectors, from the rounded eigenvalues.
//!
//! They are not unique roundings. To have the same bits everywhere, they come from `+`, `−`, `×`,
//! `÷` and `√` alone: nothing here may call `mul_add`.
//!
//! Below, `M` is the largest eigenvalue in magnitude. The three are orthonormal by construction.
//! Their residuals are computed, and if one is too large, the same formulas run on 128 bits.

use super::scale::{Scaled, centred};
use super::{Entries, after_fast, descend, fast, is_diagonal, row_sums, sorted_diagonal};
use crate::arith::format::Format;
use crate::arith::isa::{InstructionSet, Isa, PORTABLE, dispatch};
use crate::arith::lanes::{Real, spread};
use crate::arith::scalar::Scalar;
use crate::arith::vector::Four;
use crate::arith::wide::Wide;
use crate::arith::{U, power_of_two};
use crate::error::Error;

/// Three vectors, each as `x`, `y` and `z`.
pub type Basis<T> = [[T; 3]; 3];

/// The eigenvalues, ascending, and their vectors.
#[cfg_attr(optimised, inline(always))]
pub fn eigenvectors(
    set: InstructionSet,
    matrix: Entries<f64>,
) -> Result<([f64; 3], Basis<f64>), Error> {
    dispatch!(set, |isa, matrix| {
        let values = descend(isa, Format::Double, matrix)?;
        // Without vector instructions the lanes are long, so there is one copy of them.
        if isa.fuses()
            && is_everyday(matrix, values)
            && let (basis, true) = in_lanes(isa, matrix, values)
        {
            return Ok((values, basis));
        }
        Ok((values, unusual(isa, matrix, values)?))
    })
}

/// Whether the matrix is not diagonal, `M` is within 2^±100, and the eigenvalues span `2⁻²⁰M`.
#[cfg_attr(optimised, inline(always))]
pub fn is_everyday(matrix: Entries<f64>, [low, _, high]: [f64; 3]) -> bool {
    let size = if high > -low { high } else { -low };
    !is_diagonal(matrix)
        && (power_of_two(-100)..power_of_two(100)).contains(&size)
        && high - low > size * power_of_two(-20)
}

/// The vectors of any finite matrix. Neither scaling nor centring turns them, and after those a
/// matrix that is not diagonal is [everyday](is_everyday).
#[inline(never)]
fn unusual<S: Isa>(
    isa: S,
    mut matrix: Entries<f64>,
    mut values: [f64; 3],
) -> Result<Basis<f64>, Error> {
    if is_diagonal(matrix) {
        return Ok(axes(matrix));
    }
    if !is_everyday(matrix, values) {
        // Scaling first may blur what centring leaves. But differences this small may be flushed.
        if matrix[0].abs() < power_of_two(-900) {
            matrix = Scaled::of(matrix).entries;
        }
        matrix = Scaled::of(centred(matrix).0).entries;
        values = match fast::shared(isa, Format::Double, matrix) {
            Some(values) => values,
            None => after_fast(isa, Format::Double, matrix)?,
        };
    }
    Ok(of_everyday(matrix, values))
}

#[inline(never)]
fn of_everyday(matrix: Entries<f64>, values: [f64; 3]) -> Basis<f64> {
    match in_lanes(PORTABLE, matrix, values) {
        (basis, true) => basis,
        (_, false) => in_128_bits(matrix, values),
    }
}

#[inline(never)]
fn axes(matrix: Entries<f64>) -> Basis<f64> {
    let [(_, first), (_, second), (_, third)] = sorted_diagonal(matrix);
    let axis = |axis: usize, length: f64| [0, 1, 2].map(|i| if i == axis { length } else { 0.0 });
    let handedness = if second == (first + 1) % 3 { 1.0 } else { -1.0 };
    [axis(first, 1.0), axis(second, 1.0), axis(third, handedness)]
}

/// The vectors of an [everyday](is_everyday) matrix, and whether each part of each residual is
/// proved to be within `25uM`. As computed, such a part errs by `4u` of the length of a row of
/// `A − λI`, which is at most `2M`.
#[cfg_attr(optimised, inline(always))]
pub fn in_lanes<S: Isa>(isa: S, matrix: Entries<f64>, values: [f64; 3]) -> (Basis<f64>, bool) {
    // Each lane has another axis last. Then one of them is kept, which takes no branch.
    let [xx, xy, xz, yy, yz, zz] = matrix;
    let (like, unit) = (Four::all(isa, 0.0), Four::all(isa, unit(isa, matrix)));
    let turned = [
        Four::new(isa, [yy, zz, xx, xx]) * unit,
        Four::new(isa, [yz, xz, xy, xy]) * unit,
        Four::new(isa, [xy, yz, xz, xz]) * unit,
        Four::new(isa, [zz, xx, yy, yy]) * unit,
        Four::new(isa, [xz, xy, yz, yz]) * unit,
        Four::new(isa, [xx, yy, zz, zz]) * unit,
    ];
    let [low, middle, high] = values;
    let scaled = [like.splat(low) * unit, like.splat(middle) * unit, like.splat(high) * unit];
    let ([v, w, z], is_highest) = directions(turned, scaled);
    let lanes = [
        [v[0].to_array::<4>(), v[1].to_array(), v[2].to_array()],
        [w[0].to_array(), w[1].to_array(), w[2].to_array()],
        [z[0].to_array(), z[1].to_array(), z[2].to_array()],
    ];
    let ([of_x, of_y, of_z, _], first) = (lanes[0][2], Four::<S>::bits(is_highest) as usize & 2);
    let last = last_axis([of_x, of_y, of_z]);
    let part = |axis: usize| {
        let place = (axis + 5 - last) % 3;
        let lane = |vector: usize| lanes[vector][place][last];
        [lane(first), lane(1), lane(2 - first), lane(2 - first)]
    };
    let [x, y, z] = normalised(isa, [part(0), part(1), part(2)]);

    let values = Four::new(isa, [low, middle, high, high]);
    let [xx, xy, xz, yy, yz, zz] = spread(x, matrix);
    let residual = ((xx - values) * x + xy * y + xz * z)
        .abs()
        .max((xy * x + (yy - values) * y + yz * z).abs())
        .max((xz * x + yz * y + (zz - values) * z).abs());
    let is_small = residual.less(x.splat(high).max(x.splat(-low)).times(16.0 * U));
    (transposed([x, y, z]), Four::<S>::bits(is_small) == 0b1111)
}

/// The same, with a residual that needs no test. Rounding an eigenvalue moves it by `uM`, which
/// leaves `2uM` for the isolated one. Its complement has two axes that are 60° to 120° apart, and
/// there it leaves `5uM` for the middle one and `13uM` for the last. Rounding the directions, and
/// then the vectors, adds `4uM`.
#[cold]
pub fn in_128_bits(matrix: Entries<f64>, values: [f64; 3]) -> Basis<f64> {
    #[inline(never)]
    fn rounded(x: &Wide) -> f64 {
        x.round(Format::Double)
    }
    let unit = unit(PORTABLE, matrix);
    let (mut turned, values) = (matrix.map(|x| x * unit), values.map(|x| Wide::from(x * unit)));
    let (mut parts, mut longest) = ([[0.0; 4]; 3], f64::NEG_INFINITY);
    for last in 0..3 {
        let [xx, xy, xz, yy, yz, zz] = turned;
        turned = [yy, yz, xy, zz, xz, xx];
        let ([v, w, z], is_highest) = &directions(turned.map(Wide::from), values);
        if rounded(&v[2]) > longest {
            longest = rounded(&v[2]);
            let lanes = if *is_highest { [z, w, v, v] } else { [v, w, z, z] };
            for (axis, part) in parts.iter_mut().enumerate() {
                *part = lanes.map(|vector| rounded(&vector[(axis + 5 - last) % 3]));
            }
        }
    }
    transposed(normalised(PORTABLE, parts))
}

/// The power of two that brings the norm to between 1 and 2. It is ready sooner than `M`.
#[cfg_attr(optimised, inline(always))]
fn unit<S: Isa>(isa: S, matrix: Entries<f64>) -> f64 {
    let norm = row_sums(spread(Scalar(0.0, isa), matrix)).1.0;
    f64::from_bits((2046 - (norm.to_bits() >> 52)) << 52)
}

/// The index of the greatest.
#[cfg_attr(optimised, inline(always))]
fn last_axis([x, y, z]: [f64; 3]) -> usize {
    core::hint::select_unpredictable((z > x) & (z > y), 2, usize::from(y > x))
}

/// Unit vectors with the promised signs, from right-handed directions: each in a lane of the parts.
///
/// Each is within `3.5u` of unit length: 1.5 for the sum of squares, and 1 each for the root and
/// the division. Any two [`directions`] are perpendicular within `5u`, and the divisions add `2u`.
/// So a cross product of two vectors is the third within `3 · 3.5u` along it, and `10u` across.
#[cfg_attr(optimised, inline(always))]
fn normalised<S: Isa>(isa: S, [x, y, z]: [[f64; 4]; 3]) -> [Four<S>; 3] {
    let (x, y, z) = (Four::new(isa, x), Four::new(isa, y), Four::new(isa, z));
    let [first, second, _, _] = x.splat(1.0).copysign(x.max(y).max(z) + x.min(y).min(z)).to_array();
    let signs = Four::new(isa, [first, second, first * second, first * second]);
    let (length, zero) = ((x * x + y * y + z * z).sqrt(), x.splat(0.0));
    // In registers of two, the compiler sees that the last lane repeats, and would divide it by
    // anything: a zero there traps.
    let length = if S::FUSED { length } else { core::hint::black_box(length) };
    // Adding zero turns −0 into +0.
    [x * signs / length + zero, y * signs / length + zero, z * signs / length + zero]
}

#[cfg_attr(optimised, inline(always))]
fn transposed<S: Isa>([x, y, z]: [Four<S>; 3]) -> Basis<f64> {
    let [x, y, z] = [x.to_array::<4>(), y.to_array(), z.to_array()];
    [[x[0], y[0], z[0]], [x[1], y[1], z[1]], [x[2], y[2], z[2]]]
}

/// Perpendicular directions `v`, `w` and `±v × w` for the isolated eigenvalue, the middle one and
/// the other; and whether the isolated one is the highest. By ascending eigenvalue, they are
/// right-handed.
///
/// The norm is about 1. The axes must be so named that the last part of `v` is the greatest.
#[cfg_attr(optimised, inline(always))]
fn directions<R: Real>(
    [xx, xy, xz, yy, yz, zz]: Entries<R>,
    [low, middle, high]: [R; 3],
) -> (Basis<R>, R::Mask) {
    let is_highest = (middle - low).less(high - middle);
    let isolated = R::select(is_highest, high, low);
    // The adjugate of `A − isolated·I` is a positive multiple of `vvᵀ`. This is its last column.
    let (x, y) = (xx - isolated, yy - isolated);
    let (vx, vy, vz) = (xy * yz - xz * y, xy * xz - yz * x, x * y - xy * xy);

    // `p = (vz, 0, −vx)` and `q = (0, vz, −vy)` are exactly perpendicular to `v`. On them, the form
    // of `A − middle·I` is singular, and its longer row gives its null vector `w = αp + βq`.
    let (x, y, z) = (xx - middle, yy - middle, zz - middle);
    let (pz, qz) = (xz * vz - z * vx, yz * vz - z * vy);
    let pp = (x * vz - xz * vx) * vz - pz * vx;
    let minus_pq = qz * vx - (xy * vz - xz * vy) * vz;
    let qq = (y * vz - yz * vy) * vz - qz * vy;
    // At a repeated eigenvalue the form may be zero, and any direction will do.
    let (is_first, floor) = (qq.abs().less(pp.abs()), vz.splat(power_of_two(-200)));
    let alpha = R::select(is_first, minus_pq, qq + floor.copysign(qq));
    let beta = R::select(is_first, pp + floor.copysign(pp), minus_pq);
    let (wx, wy, wz) = (alpha * vz, beta * vz, alpha * -vx - beta * vy);

    let sign = R::select(is_highest, vz.splat(-1.0), vz.splat(1.0));
    let (x, y, z) = (vx * sign, vy * sign, vz * sign);
    let across = [y * wz - z * wy, z * wx - x * wz, x * wy - y * wx];
    ([[vx, vy, vz], [wx, wy, wz], across], is_highest)
}
