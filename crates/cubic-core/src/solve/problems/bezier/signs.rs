//! What the signs of the heights say, before any root is computed.
//!
//! A zero height at an end is a root there, repeated as often as the zeros go on. By Descartes' rule
//! the roots strictly inside number as many as the changes of sign, or two fewer.

use super::heights::size;
use super::question::{Degree, Question};
use crate::arith::{Lanes, mapped};
use crate::solve::ladder::careful::Found;
use crate::solve::steps::{ABSENT, is_moderate};

/// The cases, lane by lane.
#[derive(Clone, Copy)]
pub struct Signs<L: Lanes> {
    /// Where 0 is a root at least once, twice, and three times.
    pub at_start: [L::Mask; 3],
    /// The same for 1.
    pub at_end: [L::Mask; 3],
    /// Where no other root rounds into the span.
    pub none: L::Mask,
    /// Where just one other does, and it lies strictly inside.
    pub one: L::Mask,
    /// There, about the value at 1 of a cubic with its roots at the ends divided out.
    pub last_value: L,
}

impl<L: Lanes> Signs<L> {
    /// From `heights` that are within an eighth of the true ones.
    ///
    /// Let the span reach `o` past 1, and let `v` be the unit roundoff of the format. A root past 1
    /// rounds into the span only if `s = (1 − t)/t` is within `o + v`. The curve over `t³` is
    /// `h₃ + 3h₂s + 3h₁s² + h₀s³`, and a lower degree has smaller weights. There the last height that
    /// is not zero outweighs the terms after it if it exceeds `3(o + v)` times their [`size`], as it
    /// does if what is given for it exceeds `8(o + v)` times that. The same holds at 0, with a far
    /// smaller `v`. There 2⁻¹²⁰ is asked for, which also keeps the power form in range.
    #[cfg_attr(optimised, inline(always))]
    pub fn of(asked: &Question, [h0, mut h1, mut h2, h3]: [L; 4]) -> Self {
        // The signs that the same curve has as a cubic.
        if asked.degree != Degree::Three {
            let (second, third) = if asked.degree == Degree::Two { (h0, h3) } else { (h3, h0) };
            (h1, h2) = (L::select(h1.is_zero(), second, h1), L::select(h2.is_zero(), third, h2));
        }
        let heights = [h0, h1, h2, h3];
        let [z0, z1, z2, z3] = mapped!(heights, |height| height.is_zero());
        let first = L::select(z0, L::select(z1, L::select(z2, h3, h2), h1), h0);
        let last = L::select(z3, L::select(z2, L::select(z1, h0, h1), h2), h3);
        let size = size(heights);
        let is_clear = is_moderate(size)
            & size.times(asked.clearances[0]).less(first.abs())
            & size.times(asked.clearances[1]).less(last.abs());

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
