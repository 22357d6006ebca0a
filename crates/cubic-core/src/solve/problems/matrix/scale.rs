//! Exact changes to a matrix that bring it within reach: scaling, and taking off its isotropic part.

use super::Entries;
use crate::arith::format::{Dyadic, is_zero};
use crate::arith::isa::PORTABLE;
use crate::arith::lanes::{Lanes, spread};
use crate::arith::power_of_two;
use crate::arith::scalar::Scalar;

/// A matrix is not scaled if its largest entry is within 2^±this.
const UNSCALED: i32 = 40;
/// From 2^this up, a product of three entries is a multiple of 2⁻⁹⁰⁶, so that nothing underflows.
const LEAST: i32 = -250;

/// A matrix whose eigenvalues, times `2^scale`, are the ones sought.
#[derive(Clone, Copy, Debug)]
pub struct Scaled {
    /// All are below 2⁴⁰, one is at least 2⁻⁴⁰, and each is zero or at least `2^LEAST`.
    pub entries: Entries<f64>,
    pub scale: i32,
    /// If not, a tiny entry was raised to about `2^LEAST`. That keeps the zeros, and moves no
    /// eigenvalue by more than 2⁻²⁴⁷.
    pub is_exact: bool,
}

impl Scaled {
    /// For a finite matrix that is not zero.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(entries: Entries<f64>) -> Self {
        let sizes = entries.map(|x| x.abs().to_bits());
        let log2 = Dyadic::of(f64::from_bits(sizes.into_iter().fold(0, u64::max))).log2();
        let is_tiny = |size: u64| size.wrapping_sub(1) < power_of_two(LEAST).to_bits() - 1;
        if log2.abs() < UNSCALED && !sizes.into_iter().fold(false, |any, x| any | is_tiny(x)) {
            return Self { entries, scale: 0, is_exact: true };
        }
        Self::by(&entries, log2)
    }

    #[inline(never)]
    fn by(entries: &Entries<f64>, scale: i32) -> Self {
        let mut scaled = Self { entries: *entries, scale, is_exact: true };
        for entry in scaled.entries.iter_mut().filter(|entry| !is_zero(**entry)) {
            let exponent = Dyadic::of(*entry).log2() - scale;
            scaled.is_exact &= exponent >= LEAST;
            *entry = Dyadic::of(*entry).mantissa() * power_of_two(exponent.max(LEAST));
        }
        scaled
    }
}

/// The matrix less `xx` times the identity, and the lanes in which that is tiny beside `xx`. There
/// the differences are exact, by Sterbenz's lemma. A NaN may pass.
#[cfg_attr(optimised, inline(always))]
pub fn less_isotropic<L: Lanes>([xx, xy, xz, yy, yz, zz]: Entries<L>) -> (Entries<L>, L::Mask) {
    let (yy, zz) = (yy - xx, zz - xx);
    let largest = xy.abs().max(xz.abs()).max(yz.abs()).max(yy.abs().max(zz.abs()));
    ([xx.splat(0.0), xy, xz, yy, yz, zz], largest.less(xx.abs().times(power_of_two(-8))))
}

/// A finite matrix that is nearly a multiple of the identity, less that multiple; and the multiple.
/// Any other matrix stays as it is.
#[cfg_attr(optimised, inline(always))]
pub fn centred(matrix: Entries<f64>) -> (Entries<f64>, f64) {
    match less_isotropic(spread(Scalar(0.0, PORTABLE), matrix)) {
        (rest, true) => (rest.map(|x| x.0), matrix[0]),
        (_, false) => (matrix, 0.0),
    }
}
