//! What the second rung knows of the roots: how many, and each to within one rounding boundary.

use crate::arith::format::{Format, Rank};
use crate::roots::Roots;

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

    /// Adds a root `y · 2^scale`, where `y` rounded to 53 bits lies in `[low, high]`.
    ///
    /// The exact rung decides a doubt by one sign of `p`, which takes a boundary that no other root
    /// is on or near. So this declines if more than one boundary is in doubt, or one that another
    /// root is in doubt at, or the one between −0 and +0, on which a root may sit for certain.
    #[inline(never)]
    pub fn add(&mut self, low: f64, high: f64, scale: i32) -> Option<()> {
        let (rank, last) = (self.format.ranks(low, scale).0, self.format.ranks(high, scale).1);
        let root = Candidate { rank, is_doubtful: rank != last };
        if root.is_doubtful && (rank + 1 != last || last == 0 || self.roots.contains(&root)) {
            return None;
        }
        self.roots.insert(root, Candidate::lt);
        Some(())
    }

    /// The rounded roots, if none is in doubt.
    #[cfg_attr(optimised, inline(always))]
    pub fn certain(&self) -> Option<Roots<f64>> {
        let is_certain = self.roots.iter().all(|root| !root.is_doubtful);
        is_certain.then(|| self.roots.map_slots(|root| self.format.value(root.rank)))
    }
}
