//! A batch of curves, each against its level.

use super::heights::size;
use super::power::{PowerForm, ROUNDING};
use super::question::{Degree, Question};
use super::signs::Signs;
use super::{certify, estimate, level};
use crate::arith::bundle::{Table, Widened, align_frame, load, store};
use crate::arith::{InstructionSet, Isa, Lanes, Real, apart, mapped};
use crate::solve::batch::careful::{self, Case};
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals, Widen, blank, padded};
use crate::solve::ladder::careful::Found;
use crate::solve::steps::{ABSENT, widen};

/// The pass after the first.
const CAREFUL: usize = 1;

/// The problem of `Bezier::roots`: the columns that one stage leaves for the next.
#[derive(Default)]
pub struct Curves {
    /// In the first pass, the coarse and the fine parts of the power form.
    heads: Table<f64, 4>,
    tails: Table<f64, 4>,
    /// In the first pass, [`Signs::last_value`] for a row with one crossing, and then its estimate; or else
    /// zero. In the second, the largest error of three coefficients, and that of the last. Four columns
    /// would pass the limit on stack.
    notes: Table<f64, 2>,
}

impl<T: Widen> Problem<T, 5> for Curves {
    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: [T; 5]) -> ([T; 3], i8) {
        padded(&super::at_level(widen(row), set, &Question::cubic(T::FORMAT)))
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(&mut self, group: &Group<S, T, 5>, answers: &mut Answers<T>) -> Referrals {
        T::widened(group, answers, |group, answers| self.in_stages(group, answers))
    }
}

/// The control values and the level.
type Rows<'a, S> = Group<'a, S, f64, 5>;

impl Curves {
    #[cfg_attr(optimised, inline(always))]
    fn in_stages<S: Isa>(&mut self, group: &Rows<S>, answers: &mut Answers<f64>) -> Referrals {
        let is_careful = group.pass == CAREFUL;
        let (done, open) = self.prepare_apart(group, answers);
        let found = match (open, is_careful) {
            (0, _) => 0,
            (_, false) => self.fast(group, answers),
            (_, true) => self.careful(group, answers),
        };
        careful::count_present(group.isa, group.len, answers);
        let mut left = !(done | open & found);
        if !is_careful && group.size(left) >= blank::WORTH_A_LOOK {
            left &= !blank::answer(group, answers);
        }
        Referrals::default().send(left, if is_careful { ALONE } else { CAREFUL })
    }

    /// In a frame of its own, which takes turns on the stack with the careful rung's. The compiler
    /// would inline an [`apart!`] that has one caller with the same instruction set.
    #[inline(never)]
    fn prepare_apart<S: Isa>(&mut self, group: &Rows<S>, answers: &mut Answers<f64>) -> (u64, u64) {
        apart!(group.isa, self.prepare(group, answers))
    }

    /// Finds the roots at the ends, and the power form of the rest. Returns as bits the rows that
    /// have no other root, and those whose others this pass may find.
    #[cfg_attr(optimised, inline(always))]
    fn prepare<S: Isa>(&mut self, group: &Rows<S>, answers: &mut Answers<f64>) -> (u64, u64) {
        let (asked, is_careful) = (&Question::cubic(group.format), group.pass == CAREFUL);
        // With AVX2 much of this stage is on the stack, and this saves the batch a twentieth.
        align_frame();
        let (mut done, mut open) = (0, 0);
        for at in group.starts::<2>() {
            let heights = level::heights(group.load::<2>(at));
            let signs = Signs::of(asked, heights.highs);
            store(signs.ends().roots, answers.roots, at);

            let (mut is_open, mut is_on_grid) =
                (heights.is_sound & signs.one, signs.last_value.never());
            if is_careful {
                is_open = heights.are_usable() & !(signs.at_start[2] | signs.at_end[2]);
                is_on_grid = heights.are_on_grid();
            } else {
                done |= (heights.is_sound & signs.none).bits() << at;
                let value = signs.last_value * size(heights.highs).inverse_binade();
                Widened::select(is_open, value, value.splat(0.0)).store(&mut self.notes.0[0], at);
            }
            open |= is_open.bits() << at;

            let mut form = heights.power_form(Degree::Three, is_on_grid);
            if Widened::<S>::any(is_open & signs.has_ends()) {
                form = form.divided(&signs);
            }
            if is_careful {
                [form.coarse, form.fine] = form.words();
                let [a, b, c, d] = form.errors;
                store([a.max(b).max(c), d], &mut self.notes.0, at);
            }
            store(form.coarse, &mut self.heads.0, at);
            store(form.fine, &mut self.tails.0, at);
        }
        (done, open)
    }

    /// Adds the root of each row that has one crossing, and returns the rows in which it is proved.
    #[cfg_attr(optimised, inline(always))]
    fn fast<S: Isa>(&mut self, group: &Rows<S>, answers: &mut Answers<f64>) -> u64 {
        let Group { isa, format, .. } = *group;
        apart!(isa, {
            for at in group.starts::<2>() {
                let last_value = Widened::load(isa, &self.notes.0[0], at);
                let estimate = estimate::by_iteration(load(isa, &self.heads.0, at), last_value);
                Widened::select(last_value.is_zero(), last_value, estimate)
                    .store(&mut self.notes.0[0], at);
            }
            let mut proved = 0;
            for at in group.starts::<2>() {
                let estimate = Widened::load(isa, &self.notes.0[0], at);
                let (coarse, fine) = (load(isa, &self.heads.0, at), load(isa, &self.tails.0, at));
                let form = PowerForm { coarse, fine, errors: [estimate.splat(ROUNDING); 4] };
                // No root is accepted from the estimate 0.
                let found = certify::rounded(format, &form, estimate);
                let (t, is_root) = found.unwrap_or((estimate, estimate.never()));
                let mut inner = Found::declined(t);
                inner.roots[0] = Widened::select(is_root, t, inner.roots[0]);
                store(inner.merged(load(isa, answers.roots, at)).roots, answers.roots, at);
                proved |= is_root.bits() << at;
            }
            proved
        })
    }

    /// Finds all the other real roots, and keeps those that lie inside. Returns the rows that are proved.
    #[cfg_attr(optimised, inline(always))]
    fn careful<S: Isa>(&self, group: &Rows<S>, answers: &mut Answers<f64>) -> u64 {
        let case =
            Case::Close(Some([self.tails.0.each_ref(), [0, 0, 0, 1].map(|i| &self.notes.0[i])]));
        let proved = careful::solve(case, &group.with(self.heads.0.each_ref()), answers.roots);
        apart!(group.isa, {
            for at in group.starts::<2>() {
                let inner = mapped!(load(group.isa, answers.roots, at), |t| {
                    Widened::select(t.is_negative() | t.splat(1.0).less(t), t.splat(ABSENT), t)
                });
                // Those roots took the place of the ones at the ends, which are cheap to find again.
                let heights = level::heights(group.load(at));
                let ends = Signs::of(&Question::cubic(group.format), heights.highs).ends();
                let all = Found::sorted(inner, ends.proved).merged(ends.roots);
                store(all.roots, answers.roots, at);
            }
        });
        proved
    }
}
