//! The closed form, on the matrix less a third of its trace. It only estimates.
//!
//! The eigenvalues `y` of that *deviator* `K` solve `y³ − 3hy = det K`, with `h = tr(K²)/6`. As in
//! [the cubic's](crate::solve::steps::estimate), one of them is *isolated*: the furthest from the
//! others.

use super::Entries;
use crate::arith::elementary::trisect_finely;
use crate::arith::lanes::{Real, mapped, spread};
use crate::arith::power_of_two;
use crate::solve::steps::estimate::UPPER;

/// The weights of `reach` and `half_gap` in each eigenvalue: the isolated one is last, and the
/// middle one second.
pub const WEIGHTS: [[f64; 2]; 3] = [[-0.5, -1.0], [-0.5, 1.0], [1.0, 0.0]];

/// Three eigenvalues, to about 2⁻⁴⁷ of the norm unless two of them are close. A `reach` of zero
/// stands for no estimate.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spectrum<R> {
    pub mean: R,
    /// How far above the mean the isolated one lies.
    pub reach: R,
    /// Half the distance between the two others, with the sign of `reach`.
    pub half_gap: R,
}

impl<R: Real> Spectrum<R> {
    /// For a matrix whose `norm` is within 2^±128.
    #[cfg_attr(optimised, inline(always))]
    pub fn of([xx, xy, xz, yy, yz, zz]: Entries<R>, norm: R) -> Self {
        let (trace, third) = (xx + yy + zz, xx.splat(-1.0 / 3.0));
        let [x, y, z] =
            [trace.mul_add(third, xx), trace.mul_add(third, yy), trace.mul_add(third, zz)];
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
        Self {
            mean: trace.times(1.0 / 3.0),
            reach: signed * isolated,
            half_gap: signed.times(UPPER) * sine / isolated.mul_add(isolated, h.splat(-1.0)),
        }
    }

    /// The spectrum of a matrix that is of rank one but for rounding, as a stress along one axis is.
    /// `norm` is as for [`Self::of`].
    #[cfg_attr(optimised, inline(always))]
    pub fn of_rank_one([xx, xy, xz, yy, yz, zz]: Entries<R>, norm: R) -> Option<Self> {
        let (noise, minor) = ((norm * norm).times(power_of_two(-44)), xx.mul_add(yy, -(xy * xy)));
        if !R::any(((xx + yy).mul_add(zz, minor) - (xz * xz + yz * yz)).abs().less(noise)) {
            return None;
        }
        let determinant = zz * minor + (xy + xy) * (xz * yz) - yy * (xz * xz) - xx * (yz * yz);
        let mean = (xx + yy + zz).times(1.0 / 3.0);
        R::any(determinant.abs().less(noise * norm)).then_some(Self {
            mean,
            reach: mean + mean,
            half_gap: mean.splat(0.0),
        })
    }

    /// All three, in the order of [`WEIGHTS`], plus `offset`.
    #[cfg_attr(optimised, inline(always))]
    pub fn values(&self, offset: R) -> [R; 3] {
        mapped!(WEIGHTS, |weights| self.value(spread(offset, weights), offset))
    }

    /// The eigenvalue that has these [`WEIGHTS`], plus `offset`.
    #[cfg_attr(optimised, inline(always))]
    pub fn value(&self, [of_reach, of_gap]: [R; 2], offset: R) -> R {
        self.half_gap.mul_add(of_gap, self.reach.mul_add(of_reach, self.mean + offset))
    }
}
