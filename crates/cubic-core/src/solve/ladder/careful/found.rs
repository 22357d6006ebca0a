//! Lists of roots whose length differs from lane to lane.

use crate::arith::{Format, Isa, Lanes, Real, Two, mapped};
use crate::roots::Roots;
use crate::solve::steps::estimate::ascending;
use crate::solve::steps::{ABSENT, Bracket};

/// In the lanes where it `holds`, a bracket for every root, ascending, and [`ABSENT`] for the rest.
#[derive(Clone, Copy)]
pub struct Brackets<L: Lanes> {
    pub each: [Bracket<L>; 3],
    pub holds: L::Mask,
}

impl<L: Lanes> Brackets<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn rounded(self, format: Format) -> Found<L> {
        let [x, y, z] = mapped!(self.each, |bracket| bracket.rounded(format));
        Found { roots: [x.0, y.0, z.0], proved: self.holds & x.1 & y.1 & z.1 }
    }
}

/// In the lanes that are `proved`, every root that was asked for, correctly rounded.
#[derive(Clone, Copy)]
pub struct Found<L: Lanes> {
    /// Ascending. Each is zero, [`ABSENT`], or a normal number.
    pub roots: [L; 3],
    pub proved: L::Mask,
}

impl<L: Lanes> Found<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn declined(like: L) -> Self {
        Self { roots: [like.splat(ABSENT); 3], proved: like.never() }
    }

    /// From roots in any order.
    #[cfg_attr(optimised, inline(always))]
    pub fn sorted([x, y, z]: [L; 3], proved: L::Mask) -> Self {
        Self { roots: ascending(z, [x.min(y), x.max(y)]), proved }
    }

    /// With the ascending `others` too. There must be no more than three in all.
    #[cfg_attr(optimised, inline(always))]
    pub fn merged(self, others: [L; 3]) -> Self {
        let ([x, y, z], [p, q, r]) = (self.roots, others);
        Self::sorted([x.min(r), y.min(q), z.min(p)], self.proved)
    }

    /// For roots that were rounded to `f64`.
    #[cfg_attr(optimised, inline(always))]
    pub fn brackets(self) -> Brackets<L> {
        Brackets { each: mapped!(self.roots, |root| Bracket::at(root)), holds: self.proved }
    }
}

impl<S: Isa> Found<Two<S>> {
    /// The answer of a single call.
    #[cfg_attr(optimised, inline(always))]
    pub fn single(self) -> Option<Roots<f64>> {
        let roots = mapped!(self.roots, |root| root.first());
        let is_root = |i: usize| usize::from(roots[i] < ABSENT);
        Two::<S>::any(self.proved)
            .then_some(Roots::first_of(roots, is_root(0) + is_root(1) + is_root(2)))
    }
}
