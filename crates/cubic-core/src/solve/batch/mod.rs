//! Many rows of any [`Problem`], one in each lane.
//!
//! Different kinds of row take different formulas, and a lane cannot branch. So a problem has
//! several *passes*. The first takes each group of rows where it lies. It answers those that it can,
//! and refers each other row to a later pass, in whose queue it waits until there is a full group of
//! its kind. A row that no pass answers climbs the ladder alone.
//!
//! The functions here return `None` only if a column is shorter than the others, which [`Rows`]
//! rules out. It is how they index without a way to panic.

mod group;
mod queue;
mod rows;

pub use self::group::{ALONE, Answers, Group, Referrals, first};
use self::group::{PASSES, members};
use self::queue::{Place, Queue};
pub use self::rows::{EVERY_NUMBER, NOT_FINITE, Rows};
use crate::arith::bundle::{COLUMN, Table};
use crate::arith::element::Element;
use crate::arith::isa::{Isa, Level, apart};
use crate::error::Error;
use crate::roots::Roots;

/// Fewer rows than this are quicker alone.
const FEWEST_IN_LANES: usize = 3;

/// The rows are taken this many at a time, so that a [`Place`] can name each.
const SLAB: usize = 1 << Place::BITS;

/// Something to solve for rows of `N` numbers. A value of it lasts from one group to the next.
pub trait Problem<T: Element, const N: usize>: Default {
    /// Whether it has [`Self::few`].
    const HAS_FEW: bool = false;

    /// The single call.
    fn alone(level: Level, row: [T; N]) -> Result<Roots<T>, Error>;

    /// Pass number `pass`: it answers or refers every row of `group`. It is inlined in two places,
    /// so it should keep its work [`apart`].
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, N>,
        answers: &mut Answers<T>,
    ) -> Referrals;

    /// Answers less than a group without the queues, and returns the rows that it declines.
    fn few<S: Isa>(_isa: S, _rows: Rows<T, N>) -> Option<u64> {
        None
    }
}

/// Solves every row.
#[cfg_attr(optimised, inline(always))]
pub fn solve<P: Problem<T, N>, T: Element, const N: usize>(level: Level, mut rows: Rows<T, N>) {
    let finished = match level {
        _ if rows.len() < FEWEST_IN_LANES => one_by_one::<P, T, N>(level, &mut rows),
        #[cfg(target_feature = "sse2")]
        Level::Portable if P::HAS_FEW && rows.len() < COLUMN => {
            one_by_one::<P, T, N>(level, &mut rows)
        }
        #[cfg(target_feature = "sse2")]
        Level::Portable => in_groups::<P, _, T, N>(crate::arith::isa::SSE2, level, rows),
        #[cfg(not(target_feature = "sse2"))]
        Level::Portable => one_by_one::<P, T, N>(level, &mut rows),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx512(wide, narrow) => in_lanes::<P, _, _, T, N>(wide, narrow, level, rows),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx2(isa) => in_lanes::<P, _, _, T, N>(isa, isa, level, rows),
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        Level::Neon(isa) => in_lanes::<P, _, _, T, N>(isa, isa, level, rows),
    };
    debug_assert!(finished.is_some());
}

#[cfg_attr(optimised, inline(always))]
fn one_by_one<P: Problem<T, N>, T: Element, const N: usize>(
    level: Level,
    rows: &mut Rows<T, N>,
) -> Option<()> {
    for row in 0..rows.len() {
        rows.set_answer(row, &P::alone(level, rows.get(row)?))?;
    }
    Some(())
}

/// Solves alone the row `place(i)` for each member `i` of a mask.
#[inline(never)]
fn climb<P: Problem<T, N>, T: Element, const N: usize>(
    level: Level,
    rows: &mut Rows<T, N>,
    mask: u64,
    place: &dyn Fn(usize) -> Place,
) -> Option<()> {
    members(mask).map(place).try_for_each(|row| {
        let answer = P::alone(level, rows.get(row.into())?);
        rows.set_answer(row.into(), &answer)
    })
}

#[cfg_attr(optimised, inline(always))]
fn in_lanes<P: Problem<T, N>, Wide: Isa, Narrow: Isa, T: Element, const N: usize>(
    wide: Wide,
    narrow: Narrow,
    level: Level,
    mut rows: Rows<T, N>,
) -> Option<()> {
    if !P::HAS_FEW || rows.len() >= COLUMN {
        return in_groups::<P, _, T, N>(wide, level, rows);
    }
    let rows = &mut rows;
    apart!(narrow, {
        match P::few(narrow, rows.part(0, rows.len())?)? {
            0 => Some(()),
            declined => climb::<P, T, N>(level, rows, declined, &|row| row as Place),
        }
    })
}

#[cfg_attr(optimised, inline(always))]
fn in_groups<P: Problem<T, N>, S: Isa, T: Element, const N: usize>(
    isa: S,
    level: Level,
    mut rows: Rows<T, N>,
) -> Option<()> {
    let rows = &mut rows;
    apart!(isa, {
        let mut engine = Engine {
            isa,
            level,
            problem: P::default(),
            answers: Answers::default(),
            queues: [Queue::EMPTY; PASSES],
        };
        for start in (0..rows.len()).step_by(SLAB) {
            engine.slab(&mut rows.part(start, SLAB.min(rows.len() - start))?)?;
        }
        Some(())
    })
}

/// All that a batch keeps between passes.
struct Engine<S, P, T, const N: usize> {
    isa: S,
    level: Level,
    problem: P,
    answers: Answers<T>,
    queues: [Queue; PASSES],
}

impl<S: Isa, P: Problem<T, N>, T: Element, const N: usize> Engine<S, P, T, N> {
    #[cfg_attr(optimised, inline(always))]
    fn slab(&mut self, rows: &mut Rows<T, N>) -> Option<()> {
        // The odd rows come first, so that what the lanes write past them is overwritten.
        let (mut start, mut len) = (0, (rows.len() - 1) % COLUMN + 1);
        while start < rows.len() {
            let referrals = match rows.columns(start) {
                Some(columns) => {
                    let group = Group { columns, len };
                    let referrals = self.problem.pass(self.isa, 0, &group, &mut self.answers);
                    rows.set_columns(start, &self.answers)?;
                    referrals
                }
                // Less than a group in all: the first pass needs a copy, like any other.
                None => Referrals::default().send(u64::MAX, 0),
            };
            self.refer(rows, referrals, len, |i| (start + i) as Place)?;
            self.run_full_queues(rows)?;
            (start, len) = (start + len, COLUMN);
        }
        for pass in 0..PASSES {
            if self.queues[pass].len() > 0 {
                self.run(rows, pass)?;
                self.run_full_queues(rows)?;
            }
        }
        Some(())
    }

    /// The last pass goes first, so that each queue has room for what an earlier one refers to it.
    #[cfg_attr(optimised, inline(always))]
    fn run_full_queues(&mut self, rows: &mut Rows<T, N>) -> Option<()> {
        while let Some(pass) = self.queues.iter().rposition(|queue| queue.len() >= COLUMN) {
            self.run(rows, pass)?;
        }
        Some(())
    }

    /// Puts a group from the queue of `pass` through it.
    #[cfg_attr(optimised, inline(always))]
    fn run(&mut self, rows: &mut Rows<T, N>, pass: usize) -> Option<()> {
        apart!(self.isa, {
            let (places, len) = self.queues.get_mut(pass)?.pop()?;
            let referrals = if len < FEWEST_IN_LANES {
                Referrals::default().send(u64::MAX, ALONE)
            } else {
                self.copy_and_pass(rows, pass, places.get(..len)?)?
            };
            self.refer(rows, referrals, len, |i| places[i % COLUMN])
        })
    }

    /// It has a frame of its own, which is gone before a row climbs the ladder.
    #[cfg_attr(optimised, inline(always))]
    fn copy_and_pass(
        &mut self,
        rows: &mut Rows<T, N>,
        pass: usize,
        places: &[Place],
    ) -> Option<Referrals> {
        apart!(self.isa, {
            let mut rows = rows.part(0, rows.len())?;
            let mut gathered = Table::<T, N>::default();
            for (i, &place) in places.iter().enumerate().take(COLUMN) {
                for (column, value) in gathered.0.iter_mut().zip(rows.get(place.into())?) {
                    column[i] = value;
                }
            }
            let group = Group { columns: gathered.0.each_ref(), len: places.len() };
            let referrals = self.problem.pass(self.isa, pass, &group, &mut self.answers);
            // A row that is referred on gets a wrong answer here, and the right one later.
            let Answers { roots: [x0, x1, x2], counts } = &self.answers;
            for (i, &place) in places.iter().enumerate().take(COLUMN) {
                rows.set(place.into(), [x0[i], x1[i], x2[i]], counts[i])?;
            }
            Some(referrals)
        })
    }

    /// Hands on the first `len` rows of a group, of which row `i` lies at `place(i)`.
    #[cfg_attr(optimised, inline(always))]
    fn refer(
        &mut self,
        rows: &mut Rows<T, N>,
        Referrals(masks): Referrals,
        len: usize,
        place: impl Fn(usize) -> Place,
    ) -> Option<()> {
        for (queue, mask) in self.queues.iter_mut().zip(masks) {
            queue.push(mask & first(len), &place)?;
        }
        match masks[ALONE] & first(len) {
            0 => Some(()),
            declined => climb::<P, T, N>(self.level, rows, declined, &place),
        }
    }
}
