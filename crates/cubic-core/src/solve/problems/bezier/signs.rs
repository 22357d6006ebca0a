//! What the signs of the control points' heights say, before any root is computed.
//!
//! A zero height at an end is a root there, repeated as often as the zeros go on. By Descartes' rule
//! the roots strictly inside number as many as the changes of sign, or two fewer.

use crate::arith::choose::Choose;
use crate::arith::format::Format;
use crate::arith::power_of_two;
use crate::solve::ladder::careful::found::{ABSENT, Found};

/// `16v`, where `v` is the unit roundoff of `format`.
#[cfg_attr(optimised, inline(always))]
pub fn clearance(format: Format) -> f64 {
    power_of_two(4 - format.precision() as i32)
}

/// The cases, lane by lane.
#[derive(Clone, Copy)]
pub struct Signs<L: Choose> {
    /// Where 0 is a root at least once, twice, and three times.
    pub at_start: [L::Mask; 3],
    /// The same for 1.
    pub at_end: [L::Mask; 3],
    /// Where no other root rounds into `[0, 1]`.
    pub none: L::Mask,
    /// Where just one other does, and it lies strictly inside.
    pub one: L::Mask,
    /// There, about the value at 1 of the polynomial with its roots at the ends divided out.
    pub last_value: L,
}

impl<L: Choose> Signs<L> {
    /// From `heights` with the true signs. The true ones are below 4, and each is zero, or above
    /// 2⁻⁹⁸ and within an eighth of what is given.
    ///
    /// A root just past 1 rounds onto it if it is within `v`, the unit roundoff of the format. With
    /// `s = (1 − t)/t`, the curve over `t³` is `h₃ + 3h₂s + 3h₁s² + h₀s³`. For `|s| ≤ v` the last
    /// height that is not zero outweighs the terms after it if it exceeds `3.01v` times the
    /// largest, as it does if what is given for it exceeds the [`clearance`]. The same holds at 0
    /// with a far smaller `v`, which every nonzero height passes.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(format: Format, [h0, h1, h2, h3]: [L; 4]) -> Self {
        let [z0, z1, z2, z3] = [h0.is_zero(), h1.is_zero(), h2.is_zero(), h3.is_zero()];
        let first = L::select(z0, L::select(z1, h2, h1), h0);
        let last = L::select(z3, L::select(z2, L::select(z1, h0, h1), h2), h3);
        let is_clear = h0.splat(clearance(format)).less(last.abs());

        let changes = (h0.min(h1).min(h2.min(h3)) * h0.max(h1).max(h2.max(h3))).is_negative();
        let is_odd = (first * last).is_negative();
        let is_three = (h0 * h1).max(h2 * h3).is_negative();
        // The derivatives at 1 are `−3h₂`, and then `6h₁`.
        let thrice = last.times(3.0);
        Self {
            at_start: [z0, z0 & z1, z0 & z1 & z2],
            at_end: [z3, z3 & z2, z3 & z2 & z1],
            none: is_clear & !changes,
            one: is_clear & is_odd & !is_three,
            last_value: L::select(z3, L::select(z2, thrice, -thrice), last),
        }
    }

    /// Where 0 or 1 is a root.
    #[cfg_attr(optimised, inline(always))]
    pub fn has_ends(&self) -> L::Mask {
        self.at_start[0] | self.at_end[0]
    }

    /// The roots at 0 and 1, which are all that there are where [`Self::none`] holds.
    #[cfg_attr(optimised, inline(always))]
    pub fn ends(&self) -> Found<L> {
        let ([s0, s1, s2], [e0, e1, e2], like) = (self.at_start, self.at_end, self.last_value);
        let (zero, one, absent) = (like.splat(0.0), like.splat(1.0), like.splat(ABSENT));
        // A slot that no 0 takes holds a 1 if there are enough roots in all to reach it.
        let roots = [
            L::select(s0, zero, L::select(e0, one, absent)),
            L::select(s1, zero, L::select(e1 | (s0 & e0), one, absent)),
            L::select(s2, zero, L::select(e2 | (s0 & e1) | (s1 & e0), one, absent)),
        ];
        Found { roots, proved: self.none }
    }
}
