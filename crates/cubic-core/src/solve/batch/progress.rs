//! Takes the rows of a slab through the passes.

use super::group::{ALONE, Answers, Group, PASSES, first, members};
use super::queue::{Place, Queue};
use super::{Columns, FEWEST_IN_LANES, Problem};
use crate::arith::bundle::{COLUMN, Column, Table};
use crate::arith::{Element, Isa};

/// The rows that have no answer yet.
pub struct Progress {
    /// The first that no pass has seen.
    start: usize,
    /// Those that wait for each pass, and for the ladder.
    queues: [Queue; PASSES + 1],
    /// As bits, the queues that hold a whole group.
    full: u32,
}

impl Progress {
    pub const START: Self = Self { start: 0, queues: [Queue::EMPTY; PASSES + 1], full: 0 };

    /// Whether all of a slab of `len` rows have their answers.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_finished(&self, len: usize) -> bool {
        self.start == len && self.queues.iter().all(|queue| queue.len() == 0)
    }

    /// Runs the passes until a group of rows must climb the ladder, or no other is left. Returns
    /// their number, and leaves their `places`.
    #[cfg_attr(optimised, inline(always))]
    pub fn next_alone<P: Problem<T, N, M>, S: Isa, T: Element, const N: usize, const M: usize>(
        &mut self,
        isa: S,
        rows: &mut Columns<T, N, M>,
        places: &mut Column<Place>,
    ) -> Option<usize> {
        // One by one: in a tuple, a debug build would keep two copies of each.
        let mut problem = P::default();
        let mut roots = Table::<T, M>::default();
        let mut counts = [0; COLUMN];
        let mut gathered = Table::<T, N>::default();
        let rows = &mut rows.part(0, rows.len())?;
        loop {
            // The last full queue goes first, so that each has room for what an earlier pass refers
            // to it. Then come new rows, and at the end the queues are emptied in order.
            let is_new = self.full == 0 && self.start < rows.len();
            let (start, mut pass) = (self.start, 0);
            let (columns, len) = if is_new {
                // The odd rows come first, so that what the lanes write past them is overwritten.
                let len = (rows.len() - start - 1) % COLUMN + 1;
                self.start += len;
                let Some(columns) = rows.columns(start) else {
                    // Less than a group in all: the first pass needs a copy, like any other.
                    self.queues[0].push_from(start as Place, first(len))?;
                    continue;
                };
                (columns, len)
            } else {
                let waiting =
                    || self.queues.iter().position(|queue| queue.len() > 0).unwrap_or(ALONE);
                pass = self.full.checked_ilog2().map_or_else(waiting, |last| last as usize);
                self.full &= !(1 << pass);
                let len = self.queues.get_mut(pass)?.pop(places)?;
                if pass == ALONE || len < FEWEST_IN_LANES {
                    return Some(len);
                }
                rows.gather(places.get(..len)?, &mut gathered)?;
                (gathered.0.each_ref(), len)
            };
            // Records are written a row at a time, wherever they lie.
            let is_together = is_new && M == 3;
            if is_new && !is_together {
                *places = core::array::from_fn(|i| (start + i) as Place);
            }
            let destination = if is_together { rows.slots(start) } else { None };
            let mut answers = Answers { roots: &mut roots.0, counts: &mut counts, destination };
            let group = Group { isa, pass, format: T::FORMAT, columns, len };
            let referrals = problem.pass(&group, &mut answers);
            // A row that is referred on gets a wrong answer here, and the right one later.
            if is_together {
                if let Some(destination) = answers.destination {
                    for (slots, column) in destination.into_iter().zip(answers.roots) {
                        slots.set_all(column);
                    }
                }
                rows.set_counts(start, &counts)?;
            } else if M == 3 || referrals.answers_any(len) {
                rows.scatter(places.get(..len)?, &roots, &counts)?;
            }
            for next in members(referrals.passes) {
                debug_assert!(next > pass, "the queue of pass {next} may be full");
                let (queue, mask) =
                    (self.queues.get_mut(next)?, referrals.rows.get(next)? & first(len));
                if is_together {
                    queue.push_from(start as Place, mask)?
                } else {
                    queue.push_of(places, mask)?
                }
                self.full |= u32::from(queue.len() >= COLUMN) << next;
            }
        }
    }
}
