//! Many matrices, one in each lane.
//!
//! The first pass is the first rung. The second takes what it declines, and answers the rows that
//! are diagonal or nearly isotropic. Both work in `f64`, so that the two formats share their code.

use super::careful::less_isotropic;
use super::certify::Characteristic;
use super::estimate::{Spectrum, WEIGHTS};
use super::{Entries, fast, row_sums};
use crate::arith::bundle::{Column, Table, WidePair};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{Isa, Level, apart, dispatch};
use crate::arith::lanes::{Lanes, Real};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals};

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
    #[cfg_attr(optimised, inline(always))]
    fn alone(level: Level, [xx, xy, xz, yy, yz, zz]: Entries<T>) -> Result<Roots<T>, Error> {
        dispatch!(level, super::eigenvalues, [xx, xy, xz, yy], (yz, zz)).map(Roots::three)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 6>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let values = &mut answers.roots;
        if pass == 0 {
            let proved = apart!(isa, self.everyday(isa, group, values));
            // Without a fused multiply-add, the second pass is too long to pay for its code.
            Referrals::default().send(!proved, if S::FUSED { ISOTROPIC } else { ALONE })
        } else if S::FUSED {
            Referrals::default().send(!apart!(isa, self.isotropic(isa, group, values)), ALONE)
        } else {
            Referrals::default().send(u64::MAX, ALONE)
        }
    }
}

impl Eigenvalues {
    /// Returns as bits the rows that it answers.
    #[cfg_attr(optimised, inline(always))]
    fn everyday<S: Isa, T: Element>(
        &mut self,
        isa: S,
        group: &Group<T, 6>,
        values: &mut [Column<T>; 3],
    ) -> u64 {
        for at in WidePair::<S>::starts(group.len) {
            self.rows.store(load(isa, group, at), at);
        }
        let (holds, mut proved) = (self.brackets(isa, group.len), 0);
        for at in WidePair::<S>::starts(group.len) {
            let (found, is_proved) = self.rounded(isa, T::FORMAT, at);
            store(found, values, at);
            proved |= is_proved.bits() << at;
        }
        holds & proved
    }

    /// The same for diagonal rows, and for those that the first rung can solve once centred.
    #[cfg_attr(optimised, inline(always))]
    fn isotropic<S: Isa, T: Element>(
        &mut self,
        isa: S,
        group: &Group<T, 6>,
        values: &mut [Column<T>; 3],
    ) -> u64 {
        let (mut centred, mut diagonal) = (0, 0);
        for at in WidePair::<S>::starts(group.len) {
            let matrix @ [xx, xy, xz, yy, yz, zz] = load(isa, group, at);
            let (rest, is_centred) = less_isotropic(matrix);
            self.rows.store(rest, at);
            // An eigenvalue is then near enough to `xx` to be a normal number too.
            centred |= (is_centred & fast::is_in_range(T::FORMAT, xx.abs())).bits() << at;

            // Adding zero turns −0 into +0. Times zero, only a finite number gives zero.
            let zero = xx.splat(0.0);
            let (x, y, z) = (xx + zero, yy + zero, zz + zero);
            let (low, high) = (x.min(y), x.max(y));
            store([low.min(z), low.max(z).min(high), high.max(z)], values, at);
            let shear = xy.abs() + xz.abs() + yz.abs();
            diagonal |= (shear + (x + y + z) * zero).equals(zero).bits() << at;
        }
        if centred & !diagonal == 0 {
            return diagonal;
        }
        let (holds, mut proved) = (self.brackets(isa, group.len), 0);
        for at in WidePair::<S>::starts(group.len) {
            let [shift, xy, xz, _, yz, _] = load(isa, group, at);
            let has_shear = shift.splat(0.0).less(xy.abs() + xz.abs() + yz.abs());
            let (found, mut is_proved) = self.rounded(isa, Format::Double, at);
            for (value, column) in found.into_iter().zip(&mut *values) {
                let [low, high] = fast::widened([value; 2]);
                let (value, is_sure) = fast::rounded(T::FORMAT, [shift + low, shift + high]);
                let before = WidePair::load_wide(isa, column, at);
                WidePair::select(has_shear, value, before).store_wide(column, at);
                is_proved = is_proved & is_sure;
            }
            proved |= is_proved.bits() << at;
        }
        diagonal | (centred & holds & proved)
    }

    /// Replaces the first `len` rows by their brackets, and returns as bits those where all hold.
    #[cfg_attr(optimised, inline(always))]
    fn brackets<S: Isa>(&mut self, isa: S, len: usize) -> u64 {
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
                let (p, mut lanes) = (Characteristic::of(matrix, norm), u64::MAX);
                let ends = self.rows.0.as_chunks_mut().0;
                for ([lows, highs], [of_reach, of_gap]) in ends.iter_mut().zip(WEIGHTS) {
                    let weights = [norm.splat(of_reach), norm.splat(of_gap)];
                    let anchored = Spectrum { mean, reach, half_gap }.value(weights, p.anchor());
                    let ([low, high], holds) = fast::bracket(&p, zero_within, anchored);
                    low.store(lows, at);
                    high.store(highs, at);
                    lanes &= holds.bits();
                }
                all_hold |= lanes << at;
            }
            all_hold
        })
    }

    /// The eigenvalues, ascending, in the lanes of the mask whose brackets hold.
    #[cfg_attr(optimised, inline(always))]
    fn rounded<S: Isa>(
        &self,
        isa: S,
        format: Format,
        at: usize,
    ) -> ([WidePair<S>; 3], <WidePair<S> as Lanes>::Mask) {
        let [a, b, c, d, e, f] = self.rows.load(isa, at);
        let [first, middle, last] = [
            fast::rounded(format, [a, b]),
            fast::rounded(format, [c, d]),
            fast::rounded(format, [e, f]),
        ];
        let (values, differ) = fast::ascending([first.0, middle.0, last.0]);
        let is_in_range = fast::is_in_range(format, WidePair::load(isa, &self.estimates.0[0], at));
        (values, is_in_range & first.1 & middle.1 & last.1 & differ)
    }
}

#[cfg_attr(optimised, inline(always))]
fn load<S: Isa, T: Element>(isa: S, group: &Group<T, 6>, at: usize) -> Entries<WidePair<S>> {
    let [xx, xy, xz, yy, yz, zz] = group.columns;
    [
        WidePair::load_wide(isa, xx, at),
        WidePair::load_wide(isa, xy, at),
        WidePair::load_wide(isa, xz, at),
        WidePair::load_wide(isa, yy, at),
        WidePair::load_wide(isa, yz, at),
        WidePair::load_wide(isa, zz, at),
    ]
}

#[cfg_attr(optimised, inline(always))]
fn store<S: Isa, T: Element>(values: [WidePair<S>; 3], columns: &mut [Column<T>; 3], at: usize) {
    for (value, column) in values.into_iter().zip(columns) {
        value.store_wide(column, at);
    }
}
