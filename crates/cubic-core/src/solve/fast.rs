//! The first rung, for one cubic: invariants, estimate and certificate, with nothing to spare.

use super::invariants::{self, Invariants};
use super::poly::{Poly, Range};
use super::{certify, estimate};
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::scalar::Scalar;
use crate::arith::vector::Four;
use crate::roots::Roots;

/// A cubic in range, whose number of real roots is proved.
#[derive(Clone, Copy)]
pub struct Counted<S> {
    pub isa: S,
    pub poly: Poly<f64>,
    pub invariants: Invariants<Scalar<S>>,
}

impl<S: Isa> Counted<S> {
    #[inline(always)]
    pub fn new(isa: S, format: Format, poly: Poly<f64>) -> Option<Self> {
        if !Range::of(format).has_cubic(poly.heads) {
            return None;
        }
        let bounded = invariants::quick(&poly.scalar(isa));
        bounded.is_sure().then_some(Self { isa, poly, invariants: bounded.invariants })
    }

    #[inline(always)]
    pub fn has_three(&self) -> bool {
        self.invariants.discriminant.0.is_sign_positive()
    }

    /// An estimate of the only real root.
    #[inline(always)]
    pub fn estimate_one(&self) -> Scalar<S> {
        let [a, b, ..] = self.poly.scalar(self.isa).heads;
        estimate::undepress(a, b, estimate::hyperbolic(a, &self.invariants))
    }

    /// Estimates of three real roots, ascending, and the last of them again.
    #[inline(always)]
    fn estimate_three(&self) -> Four<S> {
        let [a, b, ..] = self.poly.scalar(self.isa).heads;
        let y = estimate::trigonometric(&self.invariants);
        let pair = estimate::close_pair(a, &self.invariants, y);
        let [x0, x1, x2] = ascending(estimate::undepress(a, b, y), pair);
        Four::new(self.isa, [x0.0, x1.0, x2.0, x2.0])
    }

    /// The only real root.
    #[inline(always)]
    pub fn one(&self, format: Format) -> Option<f64> {
        let x = off_zero(format, self.estimate_one());
        let (root, proved) = certify::rounded(format, &self.poly.scalar(self.isa), x);
        proved.then_some(root.0)
    }

    /// Candidates for three real roots, and as bits which of them are correctly rounded roots.
    #[inline(always)]
    pub fn three(&self, format: Format) -> ([f64; 3], u32) {
        let x = off_zero(format, self.estimate_three());
        let (roots, proved) = certify::rounded(format, &self.poly.spread(x), x);
        let [x0, x1, x2, _] = roots.to_array();
        ([x0, x1, x2], Four::<S>::bits(proved) & 0b111)
    }

    /// Every real root. Three different roundings belong to three different roots.
    #[inline(always)]
    pub fn real_roots(&self, format: Format) -> Option<Roots<f64>> {
        if !self.has_three() {
            return self.one(format).map(Roots::one);
        }
        let ([x0, x1, x2], proved) = self.three(format);
        (proved == 0b111 && x0 < x1 && x1 < x2).then_some(Roots::three([x0, x1, x2]))
    }
}

/// Puts `x` in its place beside an ascending pair.
#[inline(always)]
pub fn ascending<L: Lanes>(x: L, [low, high]: [L; 2]) -> [L; 3] {
    [x.min(low), x.max(low).min(high), x.max(high)]
}

/// The bit pattern below that of zero is a NaN, and comparing it would stop a caller who traps.
#[inline(always)]
fn off_zero<R: Real>(format: Format, x: R) -> R {
    match format {
        Format::Single => x + x.splat(power_of_two(-300)),
        Format::Double => x,
    }
}
