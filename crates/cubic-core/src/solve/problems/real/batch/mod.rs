//! The real roots of a batch of cubics.
//!
//! Three real roots take other formulas than one, and twice the work. So the first pass solves a
//! group as if all its rows were of the more common kind, and refers the rest. Only where neither is
//! rare does it pay to put every row through both estimates.

mod few;
mod stages;
mod units;

use self::stages::{Counts, Scratch, Stages};
use self::units::Balanced;
use crate::arith::bundle::Bundle;
use crate::arith::{Element, InstructionSet, Isa, dispatch};
use crate::solve::batch::careful::{self, Case};
use crate::solve::batch::{
    ALONE, Answers, Columns, Group, Problem, Referrals, Widen, blank, padded,
};
use crate::solve::steps::widen;

// The passes after the first.
const ODD_UNITS: usize = 1;
const ONE: usize = 2;
const THREE: usize = 3;
const LOWER: usize = 4;
const REPEAT: usize = 5;
const CLOSE: usize = 6;

/// The problem of `Cubic::real_roots`.
#[derive(Default)]
pub struct RealRoots<T: Element> {
    scratch: Scratch<T>,
    /// Whether most rows of the last group were in odd units, as those of the next then will be.
    are_odd: bool,
}

/// Which rows a pass solves.
#[derive(Clone, Copy, PartialEq)]
enum Plan {
    One,
    Three,
    Both,
}

impl Plan {
    /// The quickest for so many rows of each kind. The more lanes a register has, the less a second
    /// estimate costs beside a queue. The limits are those that timed best.
    #[cfg_attr(optimised, inline(always))]
    fn cheapest(lanes: usize, one: usize, three: usize) -> Self {
        let (few_three, few_one) = if lanes >= 16 { (2, 1) } else { (6, 2) };
        if 16 * three <= few_three * (one + three) {
            Self::One
        } else if 16 * one <= few_one * (one + three) {
            Self::Three
        } else {
            Self::Both
        }
    }

    /// Estimates and certifies, and returns the rows that are proved. Those of `one` have one root.
    #[cfg_attr(optimised, inline(always))]
    fn follow<S: Isa, T: Element>(self, mut stages: Stages<S, T>, one: u64) -> u64 {
        if self != Self::One {
            stages.estimate_three();
        }
        if self != Self::Three {
            stages.estimate_one(self == Self::Both);
        }
        if self == Self::One { stages.certify_one() } else { stages.certify_three(one) }
    }
}

impl<T: Widen> Problem<T, 4> for RealRoots<T> {
    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: [T; 4]) -> ([T; 3], i8) {
        padded(&super::roots(widen(row), set, T::FORMAT))
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(&mut self, group: &Group<S, T, 4>, answers: &mut Answers<T>) -> Referrals {
        // The passes for everyday rows look for odd units only if they have reason to.
        let is_suspect = self.are_odd || !matches!(group.pass, 0 | ONE | THREE);
        let odd = if is_suspect { group.size(units::odd(group)) } else { 0 };
        if group.pass == 0 {
            self.are_odd = 2 * odd > group.len;
        }
        let (mut balanced, mut exact, mut scaled) = (None, u64::MAX, *group);
        let mut table;
        if odd != 0 {
            table = Balanced::default();
            exact = units::balance(group, &mut table);
            let [columns @ .., _] = table.0.each_ref();
            (scaled.columns, scaled.pass, balanced) =
                (columns, group.pass.max(ODD_UNITS), Some(&table));
        }
        let referrals = match group.pass {
            LOWER | REPEAT | CLOSE => T::widened(&scaled, answers, careful),
            _ => self.fast(&scaled, answers),
        };
        let Some(balanced) = balanced else { return referrals };
        let lost = !exact | units::restore(&group.with([&balanced.0[4]]), answers.roots);
        referrals.without(lost).send(lost, ALONE)
    }

    #[cfg_attr(optimised, inline(always))]
    fn few(set: InstructionSet, columns: &mut Columns<T, 4>) -> Option<u64> {
        dispatch!(set, |isa| few::solve(isa, columns.part(0, columns.len())?), else None)
    }
}

#[cfg_attr(optimised, inline(always))]
fn careful<S: Isa>(group: &Group<S, f64, 4>, answers: &mut Answers<f64>) -> Referrals {
    let (case, next) = match group.pass {
        LOWER => (Case::Lower, ALONE),
        REPEAT => (Case::Repeat, CLOSE),
        _ => (Case::Close(None), ALONE),
    };
    let proved = careful::solve(case, group, answers.roots);
    careful::count_present(group.isa, group.len, answers);
    Referrals::default().send(!proved, next)
}

impl<T: Element> RealRoots<T> {
    #[cfg_attr(optimised, inline(always))]
    fn fast<S: Isa>(&mut self, group: &Group<S, T, 4>, answers: &mut Answers<T>) -> Referrals {
        let Group { isa, pass, .. } = *group;
        let Counts { one, three, lower, in_range } = stages::count(group, &mut self.scratch);
        // Out of range a count may be wrong, and change once the row is scaled. No row may go back.
        let one = if pass == THREE { 0 } else { one };
        let size = |rows| group.size(rows);
        let plan = match pass {
            ONE => Plan::One,
            THREE => Plan::Three,
            _ => Plan::cheapest(Bundle::<S, T, 1>::LEN, size(one), size(three)),
        };
        let here = match plan {
            Plan::One => one,
            Plan::Three => three,
            Plan::Both => one | three,
        };
        let may_have_blanks = pass <= ODD_UNITS && size(!(one | three)) >= blank::WORTH_A_LOOK;
        answers.count(isa, u64::MAX, !one);
        let destination =
            if pass == 0 && !may_have_blanks { answers.destination.take() } else { None };
        let stages =
            Stages { group, scratch: &mut self.scratch, estimates: answers.roots, destination };
        let proved = if here == 0 { 0 } else { in_range & plan.follow(stages, one & here) };
        let referrals = Referrals::default().send(one & !here, ONE).send(three & !here, THREE);
        let left = !(one | three) | here & !proved;
        // With this branch the queues need not wait for the certificate. It saves everyday cubics 2%.
        if left == 0 {
            return referrals;
        }
        let referrals = referrals
            .send(lower, LOWER)
            .send(!(one | three | lower), REPEAT)
            .send(here & !proved, CLOSE);
        if pass > ODD_UNITS || size(left) < blank::WORTH_A_LOOK {
            return referrals;
        }
        let blanks = if may_have_blanks { blank::answer(group, answers) } else { 0 };
        let odd = if pass == 0 { units::odd(group) & !blanks } else { 0 };
        self.are_odd |= 2 * size(odd) > group.len;
        referrals.without(blanks | odd).send(odd, ODD_UNITS)
    }
}
