//! Eigenvectors from the rounded eigenvalues, for any lanes.
//!
//! They are not unique roundings. To have the same bits everywhere, they come from `+`, `−`, `×`,
//! `÷` and `√` alone: nothing here may call `mul_add`. Below, `M` is the largest eigenvalue in
//! magnitude.

use super::Basis;
use crate::arith::{Lanes, Real, Thrice, U, mapped, power_of_two};
use crate::solve::problems::matrix::{Entries, row_sums};
use crate::solve::steps::is_moderate;

/// The lanes in which `M` is far from both ends of the floats, and the eigenvalues span `2⁻²⁰M`.
#[cfg_attr(optimised, inline(always))]
pub fn is_everyday<R: Real>([low, _, high]: [R; 3]) -> R::Mask {
    let size = high.max(-low);
    is_moderate(size) & size.times(power_of_two(-20)).less(high - low)
}

/// An everyday matrix and its eigenvalues, times the power of two that brings its norm to about 1.
#[cfg_attr(optimised, inline(always))]
pub fn scaled<L: Lanes>(matrix: Entries<L>, values: [L; 3]) -> (Entries<L>, [L; 3]) {
    let unit = row_sums(matrix).1.inverse_binade();
    (mapped!(matrix, |entry| entry * unit), mapped!(values, |value| value * unit))
}

/// The vectors of a [`scaled`] matrix, and the lanes in which each part of each residual is proved
/// to be within `25uM`. As computed, such a part errs by `4u` of the length of a row of `A − λI`,
/// which is at most `2M`.
#[cfg_attr(optimised, inline(always))]
pub fn tested<L: Thrice>(matrix: Entries<L>, values: [L; 3]) -> (Basis<L>, L::Mask) {
    let parts @ [x, y, z] = normalised(directions(matrix, values));
    let ([xx, xy, xz, yy, yz, zz], value) =
        (mapped!(matrix, |entry| entry.thrice()), L::join(values));
    let p = ((xx - value) * x + xy * y + xz * z).abs();
    let q = (xy * x + (yy - value) * y + yz * z).abs();
    let r = (xz * x + yz * y + (zz - value) * z).abs();
    let ([first, second, third], largest) = (L::split(p.max(q).max(r)), values[2].max(-values[0]));
    (transposed(parts), first.max(second).max(third).less(largest.times(16.0 * U)))
}

/// From the `x`, `y` and `z` of three vectors.
#[cfg_attr(optimised, inline(always))]
pub fn transposed<L: Thrice>(parts: [L::Three; 3]) -> Basis<L> {
    let [x, y, z] = mapped!(parts, |part| L::split(part));
    mapped!([0, 1, 2], |i| [x[i], y[i], z[i]])
}

/// The axes of a diagonal matrix, by ascending entry. Equal entries keep their order.
#[cfg_attr(optimised, inline(always))]
pub fn axes<R: Real>([xx, _, _, yy, _, zz]: Entries<R>) -> Basis<R> {
    let (zero, one) = (xx.splat(0.0), xx.splat(1.0));
    let (yx, zx, zy) = (yy.less(xx), zz.less(xx), zz.less(yy));
    let axis = |holds| R::select(holds, one, zero);
    let first = [axis(!yx & !zx), axis(yx & !zy), axis(zx & zy)];
    let last = [axis(yx & zx), axis(!yx & zy), axis(!zx & !zy)];
    let second = mapped!([0, 1, 2], |i| one - first[i] - last[i]);
    [first, second, mapped!(cross(first, second), |part| part + zero)]
}

/// The `x`, `y` and `z` of unit vectors with the promised signs, from right-handed directions.
///
/// Each is within `3.5u` of unit length: 1.5 for the sum of squares, and 1 each for the root and
/// the division. Any two [`directions`] are perpendicular within `5u`, and the divisions add `2u`.
/// So a cross product of two vectors is the third within `3 · 3.5u` along it, and `10u` across.
#[cfg_attr(optimised, inline(always))]
pub fn normalised<L: Thrice>([u, v, w]: Basis<L>) -> [L::Three; 3] {
    let [first, second] =
        mapped!([u, v], |[x, y, z]| x.splat(1.0).copysign(x.max(y).max(z) + x.min(y).min(z)));
    let parts @ [x, y, z] = mapped!([0, 1, 2], |i| L::join([u[i], v[i], w[i]]));
    let mut length = (x * x + y * y + z * z).sqrt() * L::join([first, second, first * second]);
    // In registers of two, the compiler sees that the last lane repeats, and would divide it by
    // anything: a zero there traps. Only x86 with FMA has wider ones.
    if !(L::FUSED && cfg!(target_arch = "x86_64")) {
        length = core::hint::black_box(length);
    }
    // Adding zero turns −0 into +0.
    mapped!(parts, |part| part / length + x.splat(0.0))
}

/// Right-handed, perpendicular directions for the ascending eigenvalues of a [`scaled`] matrix.
///
/// The adjugate of `A − λI`, for the isolated eigenvalue, is a positive multiple of `vvᵀ`. The axes
/// are turned so that the greatest part of `v` is the last, and turned back at the end.
#[cfg_attr(optimised, inline(always))]
pub fn directions<R: Real>(matrix: Entries<R>, [low, middle, high]: [R; 3]) -> Basis<R> {
    let is_highest = (middle - low).less(high - middle);
    let isolated = R::select(is_highest, high, low);
    let [xx, xy, xz, yy, yz, zz] = matrix;
    let (x, y, z) = (xx - isolated, yy - isolated, zz - isolated);
    let (of_x, of_y, of_z) = (y * z - yz * yz, z * x - xz * xz, x * y - xy * xy);
    let (is_z, is_y) = (of_x.max(of_y).less(of_z), of_x.less(of_y));
    let turns =
        [[yy, zz, xx], [yz, xz, xy], [xy, yz, xz], [zz, xx, yy], [xz, xy, yz], [xx, yy, zz]];
    let turned = mapped!(turns, |[x, y, z]| R::select(is_z, z, R::select(is_y, y, x)));

    let [v, w] = mapped!(two_directions(turned, isolated, middle), |[p, q, r]| {
        let turns = [[r, q, p], [p, r, q], [q, p, r]];
        mapped!(turns, |[x, y, z]| R::select(is_z, z, R::select(is_y, y, x)))
    });
    let across = cross(v, w);
    let first = mapped!([0, 1, 2], |i| R::select(is_highest, -across[i], v[i]));
    [first, w, mapped!([0, 1, 2], |i| R::select(is_highest, v[i], across[i]))]
}

/// Those of the `isolated` eigenvalue, whose last part is its greatest, and of the `middle` one.
#[cfg_attr(optimised, inline(always))]
fn two_directions<R: Real>(matrix: Entries<R>, isolated: R, middle: R) -> [[R; 3]; 2] {
    let [xx, xy, xz, yy, yz, zz] = matrix;
    // The last column of the adjugate.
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
    [[vx, vy, vz], [alpha * vz, beta * vz, alpha * -vx - beta * vy]]
}

#[cfg_attr(optimised, inline(always))]
fn cross<R: Real>([x, y, z]: [R; 3], [p, q, r]: [R; 3]) -> [R; 3] {
    [y * r - z * q, z * p - x * r, x * q - y * p]
}
