//! The first rung for many cubics, one in each lane.

use super::fast::ascending;
use super::poly::{Poly, Range};
use super::{after_fast, certify, estimate, invariants, widen};
use crate::arith::format::Stored;
use crate::arith::isa::{Isa, Level, dispatch};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::Widest;
use crate::error::Error;
use crate::roots::Roots;

pub const EVERY_NUMBER: i8 = -1;
pub const NOT_FINITE: i8 = -2;

/// The columns of a batch, all of one length.
pub struct Rows<'a, T> {
    coefficients: [&'a [T]; 4],
    roots: [&'a mut [T]; 3],
    counts: &'a mut [i8],
}

impl<'a, T: Stored> Rows<'a, T> {
    pub fn new(
        coefficients: [&'a [T]; 4],
        roots: [&'a mut [T]; 3],
        counts: &'a mut [i8],
    ) -> Result<Self, Error> {
        Ok(Self { coefficients, roots, counts })
    }
    #[inline(always)]
    fn row(&self, i: usize) -> [T; 4] {
        self.coefficients.map(|column| column.get(i).copied().unwrap_or_default())
    }

    #[inline(always)]
    fn set(&mut self, i: usize, answer: Result<Roots<T>, Error>) {
        let (roots, count) = match answer {
            Ok(roots) => (roots, roots.len() as i8),
            Err(Error::EveryNumber) => (Roots::default(), EVERY_NUMBER),
            Err(_) => (Roots::default(), NOT_FINITE),
        };
        for (k, column) in self.roots.iter_mut().enumerate() {
            if let Some(slot) = column.get_mut(i) {
                *slot = roots.get(k).copied().unwrap_or(T::narrow(f64::NAN));
            }
        }
        if let Some(slot) = self.counts.get_mut(i) {
            *slot = count;
        }
    }
}

pub fn solve<T: Stored>(level: Level, rows: &mut Rows<T>) {
    let n = rows.counts.len();
    for i in 0..n {
        let k = rows.row(i);
        let answer = dispatch!(level, |isa| super::real_roots(isa, k));
        rows.set(i, answer);
    }
}
