//! What a careful rung knows of the roots: how many, and each to within one rounding boundary.

use super::found::Brackets;
use crate::arith::{Format, Isa, Rank, Real, Two, apart};
use crate::roots::{Answer, Roots};
use crate::solve::steps::{ABSENT, Bracket};

/// How far a careful rung has come.
#[derive(Clone, Copy, Debug)]
pub enum Verdict {
    Proved(Roots<f64>),
    /// An exact sign decides each doubt.
    InDoubt(Candidates),
    Declined,
}

impl Verdict {
    /// The roots: from the `exact` rung if need be, which is given what is known of them.
    #[cfg_attr(optimised, inline(always))]
    pub fn or_else(&self, exact: impl FnOnce(Option<&Candidates>) -> Answer<f64>) -> Answer<f64> {
        exact(match self {
            Self::Proved(roots) => return Ok(*roots),
            Self::InDoubt(candidates) => Some(candidates),
            Self::Declined => None,
        })
    }
}

/// A root that rounds to the value `rank`, or if `is_doubtful` to that or the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Candidate {
    pub rank: Rank,
    pub is_doubtful: bool,
}

/// Every real root, ascending, with repeats.
#[derive(Clone, Copy, Debug)]
pub struct Candidates {
    pub format: Format,
    pub roots: Roots<Candidate>,
}

impl Candidates {
    #[cfg_attr(optimised, inline(always))]
    pub fn new(format: Format) -> Self {
        Self { format, roots: Roots::default() }
    }

    /// Adds a root `y · 2^scale`, where `y` rounded to 53 bits lies in the bracket. Unless its ends
    /// are one float, `y` must lie strictly between the numbers that they are roundings of, as a
    /// certificate has it; so only a bracket of `[0, 0]` can stand for a root that is exactly zero.
    ///
    /// The exact rung decides a doubt by one sign of `p`, which takes a boundary that no other root
    /// is on or near. So this declines if more than one boundary is in doubt, or one that another
    /// root is in doubt at, or the one between −0 and +0, on which a root may sit for certain.
    #[inline(never)]
    pub fn add(&mut self, Bracket { low, high }: Bracket<f64>, scale: i32) -> Option<()> {
        let (rank, last) = (self.format.ranks(low, scale).0, self.format.ranks(high, scale).1);
        let root = Candidate { rank, is_doubtful: rank != last };
        if root.is_doubtful && (rank + 1 != last || last == 0 || self.roots.contains(&root)) {
            return None;
        }
        self.roots.insert(root, Candidate::lt);
        Some(())
    }

    /// With the roots in these `brackets`, times `2^scale`.
    #[cfg_attr(optimised, inline(always))]
    pub fn with<S: Isa>(&mut self, isa: S, brackets: &Brackets<Two<S>>, scale: i32) -> Verdict {
        apart!(isa, {
            if !Two::<S>::any(brackets.holds) {
                return Verdict::Declined;
            }
            // As a rule there is nothing to scale or to sort. That saves a line across an arch a tenth.
            if scale == 0
                && self.roots.is_empty()
                && let Some(roots) = brackets.rounded(self.format).single()
            {
                return Verdict::Proved(roots);
            }
            for Bracket { low, high } in brackets.each {
                let bracket = Bracket { low: low.first(), high: high.first() };
                if bracket.low < ABSENT && self.add(bracket, scale).is_none() {
                    return Verdict::Declined;
                }
            }
            self.verdict()
        })
    }

    /// Once every root is added.
    #[inline(never)]
    pub fn verdict(&self) -> Verdict {
        if self.roots.iter().any(|root| root.is_doubtful) {
            return Verdict::InDoubt(*self);
        }
        Verdict::Proved(self.roots.map_slots(|root| self.format.value(root.rank)))
    }
}
