//! Lists of roots whose length differs from lane to lane.

use crate::arith::U;
use crate::arith::choose::Choose;
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::vector::Two;
use crate::roots::Roots;

/// Fills a slot that holds no root. It sorts last, and unlike a NaN it compares without a trap.
pub const ABSENT: f64 = f64::INFINITY;

/// In the lanes that are `proved`, every root that was asked for, correctly rounded.
#[derive(Clone, Copy)]
pub struct Found<L: Choose> {
    /// Ascending. Each is zero, [`ABSENT`], or a normal number.
    pub roots: [L; 3],
    pub proved: L::Mask,
}

impl<L: Choose> Found<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn declined(like: L) -> Self {
        Self { roots: [like.splat(ABSENT); 3], proved: like.never() }
    }

    /// From roots in any order.
    #[cfg_attr(optimised, inline(always))]
    pub fn sorted([x, y, z]: [L; 3], proved: L::Mask) -> Self {
        let (low, high) = (x.min(y), x.max(y));
        Self { roots: [z.min(low), z.max(low).min(high), z.max(high)], proved }
    }

    /// With the ascending `others` too. There must be no more than three in all.
    #[cfg_attr(optimised, inline(always))]
    pub fn merged(self, others: [L; 3]) -> Self {
        let ([x, y, z], [p, q, r]) = (self.roots, others);
        Self::sorted([x.min(r), y.min(q), z.min(p)], self.proved)
    }

    /// Rounded again, from `f64` to `format`, in which they must be normal too.
    ///
    /// That goes wrong only for a root that the first rounding put on a boundary of the second.
    /// Such a root is rounded away from zero here, while the float next nearer to zero is not.
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded(mut self, format: Format) -> Self {
        if format == Format::Single {
            for root in &mut self.roots {
                let nearer = root.times(1.0 - 2.0 * U);
                *root = root.to_24_bits();
                self.proved = self.proved & root.equals(nearer.to_24_bits());
            }
        }
        self
    }
}

impl<S: Isa> Found<Two<S>> {
    /// The answer of a single call.
    #[cfg_attr(optimised, inline(always))]
    pub fn single(self) -> Option<Roots<f64>> {
        let [x, y, z] = self.roots;
        let roots = [x.first(), y.first(), z.first()];
        let is_root = |i: usize| usize::from(roots[i] < ABSENT);
        Two::<S>::any(self.proved)
            .then_some(Roots::first_of(roots, is_root(0) + is_root(1) + is_root(2)))
    }
}
