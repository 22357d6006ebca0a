//! Runs a pass in `f64` whatever the rows' type, so that one copy of it serves both.

use super::{Answers, Group, Referrals};
use crate::arith::bundle::{Column, Table};
use crate::arith::{Element, Isa, Stored};

pub(crate) trait Widen: Element {
    /// Gives `pass` the same rows in `f64`, and takes its answers.
    fn widened<S: Isa, const N: usize, const M: usize>(
        group: &Group<S, Self, N>,
        answers: &mut Answers<Self, M>,
        pass: impl FnOnce(&Group<S, f64, N>, &mut Answers<f64, M>) -> Referrals,
    ) -> Referrals;
}

impl Widen for f64 {
    #[cfg_attr(optimised, inline(always))]
    fn widened<S: Isa, const N: usize, const M: usize>(
        group: &Group<S, f64, N>,
        answers: &mut Answers<f64, M>,
        pass: impl FnOnce(&Group<S, f64, N>, &mut Answers<f64, M>) -> Referrals,
    ) -> Referrals {
        pass(group, answers)
    }
}

impl Widen for f32 {
    #[cfg_attr(optimised, inline(always))]
    fn widened<S: Isa, const N: usize, const M: usize>(
        group: &Group<S, f32, N>,
        answers: &mut Answers<f32, M>,
        pass: impl FnOnce(&Group<S, f64, N>, &mut Answers<f64, M>) -> Referrals,
    ) -> Referrals {
        let (mut given, mut found) = (Table::default(), Table::default());
        convert(group.columns, &mut given.0);
        let referrals = pass(
            &group.with(given.0.each_ref()),
            &mut Answers { roots: &mut found.0, counts: answers.counts, destination: None },
        );
        convert(&found.0, answers.roots);
        referrals
    }
}

/// Copies some columns into those of another type.
#[cfg_attr(optimised, inline(always))]
fn convert<'a, T: Stored + 'a, U: Stored>(
    from: impl IntoIterator<Item = &'a Column<T>>,
    to: &mut [Column<U>],
) {
    for (from, to) in from.into_iter().zip(to) {
        // Through arrays, so that the compiler moves whole registers.
        for (&values, slots) in from.as_chunks::<8>().0.iter().zip(to.as_chunks_mut().0) {
            *slots = values.map(|value| U::narrow(value.widen()));
        }
    }
}
