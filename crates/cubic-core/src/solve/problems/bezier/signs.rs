//! What the signs of the heights say, before any root is computed.
//!
//! A zero height at an end is a root there, repeated as often as the zeros go on. By Descartes' rule
//! the roots strictly inside number as many as the changes of sign, or two fewer.

use super::power::{is_in_range, size};
use crate::arith::format::Format;
use crate::arith::lanes::{Lanes, mapped};
use crate::arith::power_of_two;
use crate::solve::ladder::careful::found::Found;
use crate::solve::steps::bracket::ABSENT;

/// The cases, lane by lane.
#[derive(Clone, Copy)]
pub struct Signs<L: Lanes> {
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

impl<L: Lanes> Signs<L> {
    /// From `heights` that are within an eighth of the true ones.
    ///
    /// A root just past 1 rounds onto it if it is within `v`, the unit roundoff of the format. With
    /// `s = (1 − t)/t`, the curve over `t³` is `h₃ + 3h₂s + 3h₁s² + h₀s³`. For `|s| ≤ v` the last
    /// height that is not zero outweighs the terms after it if it exceeds `3v` times their [`size`],
    /// as it does if what is given for it exceeds `8v` times that. The same holds at 0 with a far
    /// smaller `v`. There 2⁻¹²⁰ is asked for, which also keeps the power form in range.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(format: Format, heights @ [h0, h1, h2, h3]: [L; 4]) -> Self {
        let [z0, z1, z2, z3] = mapped!(heights, |height| height.is_zero());
        let first = L::select(z0, L::select(z1, L::select(z2, h3, h2), h1), h0);
        let last = L::select(z3, L::select(z2, L::select(z1, h0, h1), h2), h3);
        let size = size(heights);
        let is_clear = is_in_range(size)
            & size.times(power_of_two(-120)).less(first.abs())
            & size.times(power_of_two(3 - format.precision() as i32)).less(last.abs());

        // As if the first were positive.
        let sign = first.splat(1.0).copysign(first);
        let [g1, g2, g3] = mapped!([h1, h2, h3], |height| height * sign);
        let is_odd = (last * sign).is_negative();
        let is_three = g1.max(-g2).is_negative();
        // The derivatives at 1 are `−3h₂`, and then `6h₁`.
        let thrice = last.times(3.0);
        Self {
            at_start: [z0, z0 & z1, z0 & z1 & z2],
            at_end: [z3, z3 & z2, z3 & z2 & z1],
            none: is_clear & !g1.min(g2).min(g3).is_negative(),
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
