//! Takes the rows of a slab through the passes.

use super::group::{ALONE, Answers, Group, PASSES, Referrals, first};
use super::queue::{Place, Queue};
use super::{FEWEST_IN_LANES, Problem, Rows};
use crate::arith::bundle::{COLUMN, Column, Table};
use crate::arith::element::Element;
use crate::arith::isa::{Isa, apart};

/// The rows that have no answer yet.
pub struct Progress {
    /// The first that no pass has seen.
    start: usize,
    /// Those that wait for each pass, and for the ladder.
    queues: [Queue; PASSES + 1],
}

/// What the passes work in.
struct Workspace<P, T, const N: usize> {
    problem: P,
    gathered: Table<T, N>,
    answers: Answers<T>,
}

impl Progress {
    pub const START: Self = Self { start: 0, queues: [Queue::EMPTY; PASSES + 1] };

    /// Runs the passes until a group of rows must climb the ladder, and returns their places and
    /// their number; or `None` once every row has its answer.
    #[cfg_attr(optimised, inline(always))]
    pub fn next_alone<P: Problem<T, N>, S: Isa, T: Element, const N: usize>(
        &mut self,
        isa: S,
        rows: &mut Rows<T, N>,
    ) -> Option<(Column<Place>, usize)> {
        if self.start == rows.len() && self.queues.iter().all(|queue| queue.len() == 0) {
            return None;
        }
        apart!(isa, {
            let mut work = Workspace {
                problem: P::default(),
                gathered: Table::default(),
                answers: Answers::default(),
            };
            loop {
                // The last full queue goes first, so that each has room for what an earlier pass
                // refers to it. At the end they are emptied in order.
                let pass = match self.queues.iter().rposition(|queue| queue.len() >= COLUMN) {
                    Some(full) => full,
                    None if self.start < rows.len() => {
                        self.in_place(isa, &mut work, rows)?;
                        continue;
                    }
                    None => self.queues.iter().position(|queue| queue.len() > 0)?,
                };
                let (places, len) = self.queues.get_mut(pass)?.pop()?;
                if pass == ALONE {
                    return Some((places, len));
                }
                let referrals = if len < FEWEST_IN_LANES {
                    Referrals::default().send(u64::MAX, ALONE)
                } else {
                    work.gather_and_pass(isa, pass, rows, places.get(..len)?)?
                };
                self.refer(referrals, len, |i| places[i % COLUMN])?;
            }
        })
    }

    /// The first pass, for the next group.
    #[cfg_attr(optimised, inline(always))]
    fn in_place<P: Problem<T, N>, S: Isa, T: Element, const N: usize>(
        &mut self,
        isa: S,
        work: &mut Workspace<P, T, N>,
        rows: &mut Rows<T, N>,
    ) -> Option<()> {
        // The odd rows come first, so that what the lanes write past them is overwritten.
        let (start, len) = (self.start, (rows.len() - self.start - 1) % COLUMN + 1);
        self.start += len;
        let referrals = match rows.columns(start) {
            Some(columns) => {
                let group = Group { columns, len };
                let referrals = work.problem.pass(isa, 0, &group, &mut work.answers);
                rows.set_columns(start, &work.answers)?;
                referrals
            }
            // Less than a group in all: the first pass needs a copy, like any other.
            None => Referrals::default().send(u64::MAX, 0),
        };
        self.refer(referrals, len, |i| (start + i) as Place)
    }

    /// Hands on the first `len` rows of a group, of which row `i` lies at `place(i)`.
    #[cfg_attr(optimised, inline(always))]
    fn refer(
        &mut self,
        Referrals(masks): Referrals,
        len: usize,
        place: impl Fn(usize) -> Place,
    ) -> Option<()> {
        for (queue, mask) in self.queues.iter_mut().zip(masks) {
            queue.push(mask & first(len), &place)?;
        }
        Some(())
    }
}

impl<P: Problem<T, N>, T: Element, const N: usize> Workspace<P, T, N> {
    #[cfg_attr(optimised, inline(always))]
    fn gather_and_pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        rows: &mut Rows<T, N>,
        places: &[Place],
    ) -> Option<Referrals> {
        apart!(isa, {
            let mut rows = rows.part(0, rows.len())?;
            for (i, &place) in places.iter().enumerate().take(COLUMN) {
                for (column, value) in self.gathered.0.iter_mut().zip(rows.get(place.into())?) {
                    column[i] = value;
                }
            }
            let group = Group { columns: self.gathered.0.each_ref(), len: places.len() };
            let referrals = self.problem.pass(isa, pass, &group, &mut self.answers);
            // A row that is referred on gets a wrong answer here, and the right one later.
            let Answers { roots: [x0, x1, x2], counts } = &self.answers;
            for (i, &place) in places.iter().enumerate().take(COLUMN) {
                rows.set(place.into(), [x0[i], x1[i], x2[i]], counts[i])?;
            }
            Some(referrals)
        })
    }
}
