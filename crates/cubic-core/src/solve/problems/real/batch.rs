//! The real roots of a batch of cubics.
//!
//! Three real roots take other formulas than one, and twice the work. So the first pass solves a
//! group as if all its rows were of the more common kind, and refers the rest. Only where neither is
//! rare does it pay to put every row through both estimates.

use super::stages::{self, Counts, Scratch};
use super::units::{self, Balanced};
use crate::arith::bundle::{COLUMN, Table};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{InstructionSet, Isa, apart};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::batch::careful::{self, Case};
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals, Rows, blank, first};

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
    /// The quickest for so many rows of each kind. The limits are those that timed best.
    #[cfg_attr(optimised, inline(always))]
    fn cheapest(format: Format, one: u32, three: u32) -> Self {
        let (few_three, few_one) = if format == Format::Single { (4, 1) } else { (6, 2) };
        if 16 * three <= few_three * (one + three) {
            Self::One
        } else if 16 * one <= few_one * (one + three) {
            Self::Three
        } else {
            Self::Both
        }
    }
}

impl<T: Element> Problem<T, 4> for RealRoots<T> {
    const HAS_FEW: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: [T; 4]) -> Result<Roots<T>, Error> {
        super::roots(set, row)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        // The first pass looks for odd units only if it has reason to.
        let odd =
            if pass == 0 && !self.are_odd { 0 } else { units::odd(isa, group) & first(group.len) };
        if pass == 0 {
            self.are_odd = 2 * odd.count_ones() as usize > group.len;
        }
        if odd == 0 {
            return self.in_range(isa, pass, group, answers);
        }
        apart!(isa, {
            let mut balanced = Balanced::default();
            let exact = units::balance(isa, group, &mut balanced);
            let [columns @ .., _] = balanced.0.each_ref();
            let referrals = self.in_range(
                isa,
                pass.max(ODD_UNITS),
                &Group { columns, len: group.len },
                answers,
            );
            let lost = !(exact & units::restore(isa, &balanced, &mut answers.roots, group.len));
            referrals.without(lost).send(lost, ALONE)
        })
    }

    #[cfg_attr(optimised, inline(always))]
    fn few<S: Isa>(isa: S, rows: Rows<T, 4>) -> Option<u64> {
        super::few::solve(isa, rows)
    }
}

/// The pass for close roots needs a fused multiply-add.
#[cfg_attr(optimised, inline(always))]
const fn last_resort<S: Isa>() -> usize {
    if S::FUSED { CLOSE } else { ALONE }
}

impl<T: Element> RealRoots<T> {
    /// A pass, on rows that are not scaled any further.
    #[cfg_attr(optimised, inline(always))]
    fn in_range<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        apart!(
            isa,
            match pass {
                LOWER | REPEAT | CLOSE => self.careful(isa, pass, group, answers),
                _ => self.fast(isa, pass, group, answers),
            }
        )
    }

    #[cfg_attr(optimised, inline(always))]
    fn careful<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let (case, next) = match pass {
            LOWER => (Case::Lower, ALONE),
            REPEAT => (Case::Repeat, last_resort::<S>()),
            _ => (Case::Close(None), ALONE),
        };
        let mut own;
        let rows = match T::as_wide(&mut self.scratch) {
            Some(spare) => spare,
            None => {
                own = Table::default();
                &mut own
            }
        };
        careful::convert(isa, group.columns, &mut rows.0, group.len);
        let proved = careful::solve(isa, T::FORMAT, case, rows, group.len);
        careful::convert(isa, &rows.0, &mut answers.roots, group.len);
        careful::count_present(isa, group.len, answers);
        Referrals::default().send(!proved, next)
    }

    #[cfg_attr(optimised, inline(always))]
    fn fast<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let Counts { one, three, lower } = count(isa, group, &mut self.scratch);
        let size = |rows: u64| (rows & first(group.len)).count_ones();
        let plan = match pass {
            ONE => Plan::One,
            THREE => Plan::Three,
            _ => Plan::cheapest(T::FORMAT, size(one), size(three)),
        };
        let here = match plan {
            Plan::One => one,
            Plan::Three => three,
            Plan::Both => one | three,
        };
        let proved = if here == 0 { 0 } else { self.finish(isa, plan, one, group, answers) };
        let referrals = Referrals::default()
            .send(one & !here, ONE)
            .send(three & !here, THREE)
            .send(lower, LOWER)
            .send(!(one | three | lower), REPEAT)
            .send(here & !proved, last_resort::<S>());
        if pass > ODD_UNITS || size(!(one | three) | here & !proved) < blank::WORTH_A_LOOK {
            return referrals;
        }
        let blanks = blank::answer(isa, group, answers);
        let odd = if pass == 0 { units::odd(isa, group) & !blanks } else { 0 };
        self.are_odd |= 2 * size(odd) as usize > group.len;
        referrals.without(blanks | odd).send(odd, ODD_UNITS)
    }

    /// Estimates and certifies, and returns the rows that are proved. Those of `one` have one root.
    #[cfg_attr(optimised, inline(always))]
    fn finish<S: Isa>(
        &self,
        isa: S,
        plan: Plan,
        one: u64,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> u64 {
        let (Answers { roots, counts }, scratch) = (&mut *answers, &self.scratch);
        if plan == Plan::One {
            let ([x0, x1, x2], nan) = (roots, [T::narrow(f64::NAN); COLUMN]);
            (*x1, *x2, *counts) = (nan, nan, [1; COLUMN]);
            return apart!(isa, stages::finish_one(isa, group, scratch, x0));
        }
        let is_mixed = plan == Plan::Both;
        let (lowest, all) = apart!(isa, stages::finish_three(isa, group, scratch, is_mixed, roots));
        answers.count(u64::MAX, !one);
        all | lowest & one
    }
}

#[cfg_attr(optimised, inline(always))]
fn count<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, scratch: &mut Scratch<T>) -> Counts {
    apart!(isa, stages::count(isa, group, scratch))
}
