//! The closed form, on the matrix less a third of its trace. It only estimates.
//!
//! The eigenvalues `y` of that *deviator* `K` solve `y³ − 3hy = det K`, with `h = tr(K²)/6`. As in
//! [the cubic's](crate::solve::steps::estimate), one of them is *isolated*: the furthest from the
//! others.

use super::Entries;
use crate::arith::elementary::trisect_finely;
use crate::arith::{Real, mapped, power_of_two, spread};
use crate::solve::steps::estimate::UPPER;

/// The weights of the reach and the half gap in each eigenvalue: the isolated one is last, and the
/// middle one second.
pub const WEIGHTS: [[f64; 2]; 3] = [[-0.5, -1.0], [-0.5, 1.0], [1.0, 0.0]];

/// Three eigenvalues, to about 2⁻⁴⁷ of the norm unless two of them are close: their *mean*; the *reach*,
/// how far above that the isolated one lies; and the *half gap* between the two others, with the sign of
/// the reach. A reach of zero stands for no estimate.
pub type Spectrum<R> = [R; 3];

/// That of a matrix whose `norm` is within 2^±128.
#[cfg_attr(optimised, inline(always))]
pub fn spectrum<R: Real>([xx, xy, xz, yy, yz, zz]: Entries<R>, norm: R) -> Spectrum<R> {
    let (trace, third) = (xx + yy + zz, xx.splat(-1.0 / 3.0));
    let [x, y, z] = mapped!([xx, yy, zz], |entry| trace.mul_add(third, entry));
    let (xy2, xz2, yz2) = (xy * xy, xz * xz, yz * yz);
    // The floor spares a multiple of the identity a division by zero.
    let floor = norm.times(power_of_two(-120));
    let shear = floor.mul_add(norm, xy2 + xz2 + yz2);
    let h = (x.mul_add(x, y * y) + z.mul_add(z, shear + shear)).times(1.0 / 6.0);
    let determinant =
        x.mul_add(y.mul_add(z, -yz2), (xy + xy) * (xz * yz)) - y.mul_add(xz2, z * xy2);

    let (root, reciprocal) = (h.sqrt(), h.recip());
    let two = h.splat(2.0);
    let cosine = (determinant.abs() * reciprocal * reciprocal * root).min(two);
    let (isolated, signed) = (trisect_finely(cosine), root.copysign(determinant));
    let sine = ((two - cosine) * (two + cosine)).sqrt();
    let half_gap = signed.times(UPPER) * sine / isolated.mul_add(isolated, h.splat(-1.0));
    [trace.times(1.0 / 3.0), signed * isolated, half_gap]
}

/// The same, if the matrix is of rank one but for rounding, as a stress along one axis is.
#[cfg_attr(optimised, inline(always))]
pub fn of_rank_one<R: Real>([xx, xy, xz, yy, yz, zz]: Entries<R>, norm: R) -> Option<Spectrum<R>> {
    let (noise, minor) = ((norm * norm).times(power_of_two(-44)), xx.mul_add(yy, -(xy * xy)));
    if !R::any(((xx + yy).mul_add(zz, minor) - (xz * xz + yz * yz)).abs().less(noise)) {
        return None;
    }
    let determinant = zz * minor + (xy + xy) * (xz * yz) - yy * (xz * xz) - xx * (yz * yz);
    let mean = (xx + yy + zz).times(1.0 / 3.0);
    R::any(determinant.abs().less(noise * norm)).then_some([mean, mean + mean, mean.splat(0.0)])
}

/// The eigenvalue that has these [`WEIGHTS`], plus `offset`.
#[cfg_attr(optimised, inline(always))]
pub fn value<R: Real>([mean, reach, gap]: Spectrum<R>, [of_reach, of_gap]: [R; 2], offset: R) -> R {
    gap.mul_add(of_gap, reach.mul_add(of_reach, mean + offset))
}

/// All three, in their order there.
#[cfg_attr(optimised, inline(always))]
pub fn values<R: Real>(spectrum: Spectrum<R>, offset: R) -> [R; 3] {
    mapped!(WEIGHTS, |weights| value(spectrum, spread(offset, weights), offset))
}
