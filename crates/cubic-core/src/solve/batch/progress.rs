//! Takes the rows of a slab through the passes.
//!
//! The loop here is compiled once for each problem. Only the passes, and the two small steps that
//! need wide stores or bit instructions, are compiled for each instruction set.

use core::array;

use super::group::{ALONE, Answers, Group, PASSES, Referrals, first, members};
use super::queue::{Place, Queue};
use super::{FEWEST_IN_LANES, Problem, Rows};
use crate::arith::bundle::{COLUMN, Column, Table};
use crate::arith::element::Element;
use crate::arith::isa::{InstructionSet, Isa, widest};

/// The rows that have no answer yet.
pub struct Progress {
    /// The first that no pass has seen.
    start: usize,
    /// Those that wait for each pass, and for the ladder.
    queues: [Queue; PASSES + 1],
}

/// Where the rows of a group lie.
#[derive(Clone, Copy)]
enum Places<'a> {
    From(usize),
    At(&'a Column<Place>),
}

impl Progress {
    pub const START: Self = Self { start: 0, queues: [Queue::EMPTY; PASSES + 1] };

    /// Whether all of a slab of `len` rows have their answers.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_finished(&self, len: usize) -> bool {
        self.start == len && self.queues.iter().all(|queue| queue.len() == 0)
    }

    /// Runs the passes until a group of rows must climb the ladder, or no other is left. Returns
    /// their places and their number.
    #[inline(never)]
    pub fn next_alone<P: Problem<T, N>, T: Element, const N: usize>(
        &mut self,
        set: InstructionSet,
        rows: &mut Rows<T, N>,
    ) -> Option<(Column<Place>, usize)> {
        // One by one: in a tuple, a debug build would keep two copies of each.
        let mut problem = P::default();
        let mut answers = Answers::default();
        let mut gathered = Table::<T, N>::default();
        loop {
            // The last full queue goes first, so that each has room for what an earlier pass refers
            // to it. Then come new rows, and at the end the queues are emptied in order.
            let full = self.queues.iter().rposition(|queue| queue.len() >= COLUMN);
            if full.is_none() && self.start < rows.len() {
                // The odd rows come first, so that what the lanes write past them is overwritten.
                let (start, len) = (self.start, (rows.len() - self.start - 1) % COLUMN + 1);
                self.start += len;
                let referrals = match rows.columns(start) {
                    Some(columns) => {
                        rows.prefetch(start, self.start);
                        let group = Group { columns, len };
                        let referrals = run(set, &mut problem, 0, &group, &mut answers);
                        rows.set_columns(set, start, &answers)?;
                        referrals
                    }
                    // Less than a group in all: the first pass needs a copy, like any other.
                    None => Referrals::default().send(u64::MAX, 0),
                };
                self.refer(set, &referrals, Places::From(start), len)?;
                continue;
            }
            let waiting = || self.queues.iter().position(|queue| queue.len() > 0);
            let pass = full.or_else(waiting).unwrap_or(ALONE);
            let (places, len) = self.queues.get_mut(pass)?.pop()?;
            if pass == ALONE {
                return Some((places, len));
            }
            let mut referrals = Referrals::default().send(u64::MAX, ALONE);
            if len >= FEWEST_IN_LANES {
                rows.gather(places.get(..len)?, &mut gathered)?;
                let group = Group { columns: array::from_fn(|i| &gathered.0[i]), len };
                referrals = run(set, &mut problem, pass, &group, &mut answers);
                // A row that is referred on gets a wrong answer here, and the right one later.
                rows.scatter(places.get(..len)?, &answers)?;
            }
            self.refer(set, &referrals, Places::At(&places), len)?;
        }
    }

    /// Hands on the first `len` rows of a group.
    #[cfg_attr(optimised, inline(always))]
    fn refer(
        &mut self,
        set: InstructionSet,
        to: &Referrals,
        places: Places,
        len: usize,
    ) -> Option<()> {
        let wanted = first(len);
        widest!(set, |isa| {
            for pass in members(to.passes) {
                let (queue, mask) = (self.queues.get_mut(pass)?, to.rows.get(pass)? & wanted);
                match places {
                    Places::From(start) => queue.push_from(start as Place, mask)?,
                    Places::At(places) => queue.push_of(places, mask)?,
                }
            }
            Some(())
        })
    }
}

#[cfg_attr(optimised, inline(always))]
fn run<P: Problem<T, N>, T: Element, const N: usize>(
    set: InstructionSet,
    problem: &mut P,
    pass: usize,
    group: &Group<T, N>,
    answers: &mut Answers<T>,
) -> Referrals {
    widest!(set, |isa| match P::NEEDS_FUSING && !isa.fuses() {
        // It never comes to this, which spares a copy.
        true => Referrals::default().send(u64::MAX, ALONE),
        false => problem.pass(isa, pass, group, answers),
    })
}
