//! Many matrices, one in each lane.
//!
//! The first pass is the fast rung. The second takes what that declines, and answers the rows that
//! are diagonal or nearly isotropic. Both turn entries into brackets in `f64`, so that the two
//! formats share their code.

use super::certify::Characteristic;
use super::estimate::{Spectrum, WEIGHTS};
use super::scale::less_isotropic;
use super::{Entries, fast, row_sums};
use crate::arith::bundle::{Column, Table, WidePair};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{InstructionSet, Isa, apart};
use crate::arith::lanes::{Lanes, Real};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::batch::{self, ALONE, Answers, Group, Problem, Referrals, Rows};

/// The pass after the first.
const ISOTROPIC: usize = 1;

/// The problem of `Symmetric::eigenvalues`.
#[derive(Default)]
pub struct Eigenvalues {
    /// The entries of each row, and then in their place the ends of three brackets.
    rows: Table<f64, 6>,
    /// The norm of each row, and its [`Spectrum`].
    estimates: Table<f64, 4>,
}

impl<T: Element> Problem<T, 6> for Eigenvalues {
    // Without a fused multiply-add, the lanes are too long to pay for their code.
    const NEEDS_FUSING: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: Entries<T>) -> Result<Roots<T>, Error> {
        super::eigenvalues(set, row).map(Roots::three)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 6>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let (len, values) = (group.len, &mut answers.roots);
        let proved = apart!(isa, {
            for (copy, column) in self.rows.0.iter_mut().zip(group.columns) {
                for (slot, entry) in copy.iter_mut().zip(column) {
                    *slot = entry.widen();
                }
            }
            let holds = match pass {
                ISOTROPIC => self.isotropic(isa, T::FORMAT, len),
                _ => self.fast(isa, T::FORMAT, len),
            };
            if holds == 0 { 0 } else { holds & self.round(isa, len, values) }
        });
        Referrals::default().send(!proved, if pass == ISOTROPIC { ALONE } else { ISOTROPIC })
    }
}

/// Solves every row. All its callers share one copy.
#[inline(never)]
pub fn solve<T: Element>(set: InstructionSet, rows: Rows<T, 6>) {
    batch::solve::<Eigenvalues, _, _>(set, rows);
}

impl Eigenvalues {
    /// Replaces each row by three brackets, ascending. Returns as bits the rows in which they hold
    /// and do not meet, and so belong to three different eigenvalues.
    #[cfg_attr(optimised, inline(always))]
    fn fast<S: Isa>(&mut self, isa: S, format: Format, len: usize) -> u64 {
        apart!(isa, {
            for at in WidePair::<S>::starts(len) {
                let matrix: Entries<WidePair<S>> = self.rows.load(isa, at);
                let norm = row_sums(matrix).1;
                let Spectrum { mean, reach, half_gap } = Spectrum::of(matrix, norm);
                self.estimates.store([norm, mean, reach, half_gap], at);
            }
            let mut all_hold = 0;
            for at in WidePair::<S>::starts(len) {
                let matrix: Entries<WidePair<S>> = self.rows.load(isa, at);
                let [norm, mean, reach, half_gap] = self.estimates.load(isa, at);
                let zero_within = fast::zero_within((row_sums(matrix).0, norm));
                let p = Characteristic::of(matrix, norm);
                let mut anchored = [norm; 3];
                for (slot, [of_reach, of_gap]) in anchored.iter_mut().zip(WEIGHTS) {
                    let weights = [norm.splat(of_reach), norm.splat(of_gap)];
                    *slot = Spectrum { mean, reach, half_gap }.value(weights, p.anchor());
                }
                let [low, middle, high] = fast::ascending(anchored).0;
                let ([a, b], first) = fast::bracket(&p, zero_within, low);
                let ([c, d], second) = fast::bracket(&p, zero_within, middle);
                let ([e, f], third) = fast::bracket(&p, zero_within, high);
                self.rows.store([a, b, c, d, e, f], at);
                let is_sound = fast::is_in_range(format, norm) & b.less(c) & d.less(e);
                all_hold |= (is_sound & first & second & third).bits() << at;
            }
            all_hold
        })
    }

    /// The same for diagonal rows, and for those that the fast rung can solve once centred. Here
    /// the brackets may meet.
    #[cfg_attr(optimised, inline(always))]
    fn isotropic<S: Isa>(&mut self, isa: S, format: Format, len: usize) -> u64 {
        apart!(isa, {
            // Of each row: its shear, what it is centred by, and its diagonal in ascending order.
            let mut kept = Table::<f64, 5>::default();
            let (mut centred, mut diagonal) = (0, 0);
            for at in WidePair::<S>::starts(len) {
                let matrix @ [xx, xy, xz, yy, yz, zz]: Entries<WidePair<S>> =
                    self.rows.load(isa, at);
                let (rest, is_centred) = less_isotropic(matrix);
                self.rows.store(rest, at);
                // An eigenvalue is then near enough to `xx` to be a normal number too.
                centred |= (is_centred & fast::is_in_range(format, xx.abs())).bits() << at;

                // Adding zero turns −0 into +0. Times zero, only a finite number gives zero.
                let zero = xx.splat(0.0);
                let (x, y, z) = (xx + zero, yy + zero, zz + zero);
                let shear = xy.abs() + xz.abs() + yz.abs() + (x + y + z) * zero;
                diagonal |= shear.equals(zero).bits() << at;
                let (low, high) = (x.min(y), x.max(y));
                kept.store([shear, xx, low.min(z), low.max(z).min(high), high.max(z)], at);
            }
            centred &= !diagonal;
            if centred != 0 {
                centred &= self.fast(isa, Format::Double, len);
            }
            let [shears, shifts, sorted @ ..] = &kept.0;
            for ([lows, highs], exact) in self.rows.0.as_chunks_mut().0.iter_mut().zip(sorted) {
                for at in WidePair::<S>::starts(len) {
                    let (shift, exact) =
                        (WidePair::load(isa, shifts, at), WidePair::load(isa, exact, at));
                    let is_diagonal = WidePair::load(isa, shears, at).equals(shift.splat(0.0));
                    let [low, high] = fast::widened([
                        WidePair::load(isa, lows, at),
                        WidePair::load(isa, highs, at),
                    ]);
                    WidePair::select(is_diagonal, exact, shift + low).store(lows, at);
                    WidePair::select(is_diagonal, exact, shift + high).store(highs, at);
                }
            }
            diagonal | centred
        })
    }

    /// Rounds what lies in each bracket, and returns as bits the rows in which all three are sure.
    #[cfg_attr(optimised, inline(always))]
    fn round<S: Isa, T: Element>(&self, isa: S, len: usize, values: &mut [Column<T>; 3]) -> u64 {
        let mut all_sure = u64::MAX;
        for ([lows, highs], column) in self.rows.0.as_chunks().0.iter().zip(values) {
            let mut sure = 0;
            for at in WidePair::<S>::starts(len) {
                let ends = [WidePair::load(isa, lows, at), WidePair::load(isa, highs, at)];
                let (value, is_sure) = fast::rounded(T::FORMAT, ends);
                value.store_wide(column, at);
                sure |= is_sure.bits() << at;
            }
            all_sure &= sure;
        }
        all_sure
    }
}
