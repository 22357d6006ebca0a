//! The fast rung, for one cubic: invariants, estimate and certificate, with nothing to spare.

use crate::arith::{Format, Four, Isa, Lanes, Real, Scalar, apart, mapped, spread};
use crate::roots::Roots;
use crate::solve::steps::estimate::{ClosePair, LOWER, UPPER};
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::{Poly, Range, certify, estimate};

/// A cubic in range, whose number of real roots is proved.
#[derive(Clone, Copy)]
pub struct Counted<S> {
    pub isa: S,
    pub poly: Poly<f64>,
    pub invariants: Invariants<Scalar<S>>,
}

impl<S: Isa> Counted<S> {
    #[cfg_attr(optimised, inline(always))]
    pub fn new(isa: S, format: Format, poly: Poly<f64>) -> Option<Self> {
        if !Range::of(format).has_cubic(poly.heads) {
            return None;
        }
        let bounded = invariants::quick(&poly.scalar(isa));
        bounded.is_sure().then_some(Self { isa, poly, invariants: bounded.invariants })
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn has_three(&self) -> bool {
        self.invariants.discriminant.0.is_sign_positive()
    }

    /// An estimate of the only real root.
    #[cfg_attr(optimised, inline(always))]
    pub fn estimate_one(&self) -> Scalar<S> {
        let [a, b, ..] = self.poly.scalar(self.isa).heads;
        self.with_tiny_root(estimate::one(a, b, &self.invariants))
    }

    /// Estimates of three real roots, ascending, and the last of them again.
    #[cfg_attr(optimised, inline(always))]
    fn estimate_three(&self) -> Four<S> {
        /// Which root each lane takes, zero for the isolated one: first if it is the lowest.
        const SIDES: [[f64; 4]; 2] = [[0.0, LOWER, UPPER, UPPER], [LOWER, UPPER, 0.0, 0.0]];
        let [a, b, ..] = self.poly.heads;
        let is_highest = (a.to_bits() ^ self.invariants.g.0.to_bits()) >> 63;
        let sides = Four::new(self.isa, SIDES[is_highest as usize]);
        // Up to `y` every lane would do the same, and one number does it a little sooner.
        let y = sides.splat(estimate::trigonometric(&self.invariants).0);
        let Invariants { h, m, g, discriminant } = self.invariants;
        let [a, b, h, m, g, discriminant] = spread(y, [a, b, h.0, m.0, g.0, discriminant.0]);
        let of = Invariants { h, m, g, discriminant };
        let (isolated, close) =
            (estimate::undepress(a, b, y), ClosePair::new(a, &of, y).root(sides));
        self.with_tiny_root(Four::select(sides.equals(a.splat(0.0)), isolated, close))
    }

    /// The closed forms leave a root below about 2⁻¹⁴ of the next with too few digits. The exponents of the
    /// coefficients show such a root at once, in integers that an everyday cubic has to spare.
    #[cfg_attr(optimised, inline(always))]
    fn with_tiny_root<R: Real>(&self, estimates: R) -> R {
        let [a, b, c, d] = mapped!(self.poly.heads, |k| (k.to_bits() << 1 >> 53) as i32);
        if b + d + 14 < 2 * c && a + 2 * d + 28 < 3 * c {
            return estimate::with_tiny_root(spread(estimates, self.poly.heads), estimates);
        }
        estimates
    }

    /// The only real root.
    #[cfg_attr(optimised, inline(always))]
    pub fn one(&self, format: Format) -> Option<f64> {
        let (root, proved) =
            certify::rounded(format, &self.poly.scalar(self.isa), self.estimate_one());
        proved.then_some(root.0)
    }

    /// Candidates for three real roots, and as bits which of them are correctly rounded roots.
    #[cfg_attr(optimised, inline(always))]
    pub fn three(&self, format: Format) -> ([f64; 3], u32) {
        // Without vectors or fusing this is long, so its callers share one copy.
        if S::FUSED {
            self.three_in_line(format)
        } else {
            apart!(self.isa, self.three_in_line(format))
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn three_in_line(&self, format: Format) -> ([f64; 3], u32) {
        let x = self.estimate_three();
        let (roots, proved) = certify::rounded(format, &self.poly.spread(x), x);
        let [x0, x1, x2, _] = roots.to_array();
        ([x0, x1, x2], Four::<S>::bits(proved) & 0b111)
    }

    /// Every real root. Three different roundings belong to three different roots.
    #[cfg_attr(optimised, inline(always))]
    pub fn real_roots(&self, format: Format) -> Option<Roots<f64>> {
        if !self.has_three() {
            return self.one(format).map(Roots::one);
        }
        let ([x0, x1, x2], proved) = self.three(format);
        (proved == 0b111 && x0 < x1 && x1 < x2).then_some(Roots::three([x0, x1, x2]))
    }
}
