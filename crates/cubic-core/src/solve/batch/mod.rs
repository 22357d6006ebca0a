//! Many rows of any [`Problem`], one in each lane.
//!
//! Different kinds of row take different formulas, and a lane cannot branch. So a problem has
//! several *passes*. The first takes each group of rows where it lies. It answers those that it can,
//! and refers each other row to a later pass, in whose queue it waits until there is a full group of
//! its kind. A row that no pass answers climbs the ladder alone.
//!
//! The functions here return `None` only if a column is shorter than the others, which [`Columns`]
//! rules out. It is how they index without a way to panic.

pub mod blank;
pub mod careful;
mod columns;
mod group;
mod output;
mod progress;
mod queue;
mod widen;

pub use self::columns::{Columns, EVERY_NUMBER, NOT_FINITE, padded};
pub(crate) use self::group::rows_where;
pub use self::group::{ALONE, Answers, Group, Referrals, first, members};
pub use self::output::Slots;
use self::progress::Progress;
use self::queue::Place;
pub(crate) use self::widen::Widen;
use crate::arith::bundle::COLUMN;
use crate::arith::{Element, InstructionSet, Isa, dispatch_batch};

/// Fewer rows than this are quicker alone.
const FEWEST_IN_LANES: usize = 3;

/// The rows are taken this many at a time, so that a [`Place`] can name each.
const SLAB: usize = 1 << Place::BITS;

/// Some rows, by their places.
type Places<'a> = &'a mut dyn Iterator<Item = usize>;

/// Something to solve for rows of `N` numbers, each of which gets `M` and a count. A value of it lasts
/// from one group to the next. It defines the first two methods, and perhaps the third.
pub trait Problem<T: Element, const N: usize, const M: usize = 3>: Default {
    /// The single call.
    fn alone(set: InstructionSet, row: [T; N]) -> ([T; M], i8);

    /// A pass: it answers or refers every row of `group`.
    fn pass<S: Isa>(&mut self, group: &Group<S, T, N>, answers: &mut Answers<T, M>) -> Referrals;

    /// Answers less than a group without the queues, if it has a way to. Returns the rows that it declines.
    fn few(_set: InstructionSet, _columns: &mut Columns<T, N, M>) -> Option<u64> {
        None
    }

    /// Solves every row.
    ///
    /// Without a fused multiply-add that is one at a time. Lanes of SSE2 would be nearly three times as
    /// quick for cubics, but add a sixth to everyone's build and library.
    #[cfg_attr(optimised, inline(always))]
    fn solve(set: InstructionSet, mut columns: Columns<T, N, M>) {
        let len = columns.len();
        let finished = if len < FEWEST_IN_LANES || matches!(set, InstructionSet::Portable) {
            Self::climb(set, &mut columns, &mut (0..len))
        } else if len < COLUMN
            && let Some(declined) = Self::few(set, &mut columns)
        {
            Self::climb(set, &mut columns, &mut members(declined))
        } else {
            Self::in_groups(set, &mut columns)
        };
        debug_assert!(finished.is_some());
    }

    /// Solves these rows alone.
    #[inline(never)]
    fn climb(set: InstructionSet, columns: &mut Columns<T, N, M>, rows: Places) -> Option<()> {
        for row in rows {
            let (numbers, count) = Self::alone(set, columns.get(row)?);
            columns.set(row, numbers, count)?;
        }
        Some(())
    }

    #[inline(never)]
    fn in_groups(set: InstructionSet, columns: &mut Columns<T, N, M>) -> Option<()> {
        for start in (0..columns.len()).step_by(SLAB) {
            let slab = &mut columns.part(start, SLAB.min(columns.len() - start))?;
            let (mut progress, mut places) = (Progress::START, [Place::MIN; COLUMN]);
            // The lanes' workspace and the ladder take turns on the stack.
            while !progress.is_finished(slab.len()) {
                let (progress, rows, found) = (&mut progress, &mut *slab, &mut places);
                let len = dispatch_batch!(
                    set,
                    |isa| progress.next_alone::<Self, _, T, N, M>(isa, rows, found),
                    else None::<usize>
                )?;
                Self::climb(set, slab, &mut places.iter().take(len).map(|&row| row.into()))?;
            }
        }
        Some(())
    }
}
