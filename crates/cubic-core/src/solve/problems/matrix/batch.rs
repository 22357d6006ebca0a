//! Many matrices, one in each lane.
//!
//! The first pass is the fast rung, and also answers the rows that are diagonal or not finite. The
//! second is the careful rung.

use super::certify::Characteristic;
use super::{Entries, careful, eigenvalues, estimate, fast, row_sums};
use crate::arith::bundle::{Bundle, Column, load, store};
use crate::arith::{InstructionSet, Isa, Lanes, Real, apart, mapped};
use crate::roots::Roots;
use crate::solve::batch::careful::stored;
use crate::solve::batch::{
    ALONE, Answers, Group, Problem, Referrals, Widen, blank, padded, rows_where,
};
use crate::solve::steps::estimate::ascending;
use crate::solve::steps::widen;

/// The pass after the first.
pub const CAREFUL: usize = 1;

/// The problem of `Symmetric::eigenvalues`.
#[derive(Default)]
pub struct Eigenvalues;

impl<T: Widen> Problem<T, 6> for Eigenvalues {
    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: Entries<T>) -> ([T; 3], i8) {
        padded(&eigenvalues(widen(row), set, T::FORMAT).map(Roots::three))
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(&mut self, group: &Group<S, T, 6>, answers: &mut Answers<T>) -> Referrals {
        T::widened(group, answers, |group, answers| {
            Referrals::default().send(!solve(group, answers.roots), next(group.pass))
        })
    }
}

/// Where a `pass` sends the rows whose eigenvalues it does not find.
#[cfg_attr(optimised, inline(always))]
pub fn next(pass: usize) -> usize {
    if pass == CAREFUL { ALONE } else { CAREFUL }
}

/// The entries of a group.
pub type Matrices<'a, S> = Group<'a, S, f64, 6>;
/// Its eigenvalues.
pub type Values = [Column<f64>; 3];

/// Finds the `values`, and like each stage below returns the rows in which they are proved.
#[cfg_attr(optimised, inline(always))]
pub fn solve<S: Isa>(group: &Matrices<S>, values: &mut Values) -> u64 {
    if group.pass == CAREFUL {
        return carefully(group, values);
    }
    let proved = quickly(group, values);
    if group.size(!proved) == 0 { proved } else { proved | trivially(group, values) }
}

#[cfg_attr(optimised, inline(always))]
fn quickly<S: Isa>(group: &Matrices<S>, values: &mut Values) -> u64 {
    apart!(group.isa, {
        for at in group.starts::<2>() {
            let matrix = group.load::<2>(at);
            store(estimate::spectrum(matrix, row_sums(matrix).1), values, at);
        }
        let (format, mut proved) = (group.format, 0);
        for at in group.starts::<2>() {
            let matrix = group.load::<2>(at);
            let sums @ (_, norm) = row_sums(matrix);
            let (p, zero_within) = (Characteristic::of(matrix, norm), fast::zero_within(sums));
            let anchored = estimate::values(load(group.isa, values, at), p.anchor());
            let [(x, is_x), (y, is_y), (z, is_z)] =
                mapped!(anchored, |x| fast::rounded(format, fast::bracket(&p, zero_within, x)));
            let (found, differ) = fast::ascending([x, y, z]);
            store(found, values, at);
            proved |= (fast::is_in_range(format, norm) & differ & is_x & is_y & is_z).bits() << at;
        }
        proved
    })
}

/// The rows that are diagonal, and those that are not finite. Masked data is full of both.
#[cfg_attr(optimised, inline(always))]
fn trivially<S: Isa>(group: &Matrices<S>, values: &mut Values) -> u64 {
    rows_where!(group, 1, |matrix @ [xx, xy, xz, yy, yz, zz], at| {
        let (is_bad, is_diagonal) =
            (blank::is_bad(matrix), (xy.abs() + xz.abs() + yz.abs()).is_zero());
        // Adding +0 turns −0 into +0.
        let [x, y, z] = mapped!([xx, yy, zz], |entry| entry + xx.splat(0.0));
        let (found, sorted) = (load(group.isa, values, at), ascending(z, [x.min(y), x.max(y)]));
        let found = mapped!([0, 1, 2], |i| Bundle::select(is_diagonal, sorted[i], found[i]));
        store(mapped!(found, |x| Bundle::select(is_bad, x.splat(f64::NAN), x)), values, at);
        is_bad | is_diagonal
    })
}

#[cfg_attr(optimised, inline(always))]
fn carefully<S: Isa>(group: &Matrices<S>, values: &mut Values) -> u64 {
    let format = group.format;
    rows_where!(group, 1, |matrix, at| {
        let mut brackets = careful::brackets(format, matrix, careful::is_in_range(matrix), None);
        let mut found = brackets.rounded(format);
        if Bundle::<S, f64, 1>::any(!found.proved) {
            careful::settle_ties(format, matrix, &mut brackets);
            found = brackets.rounded(format);
        }
        stored(found, values, at)
    })
}
