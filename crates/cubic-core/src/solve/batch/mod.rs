//! Many cubics, one in each lane.
//!
//! Three real roots take other formulas than one, and twice the work. So a group of rows is solved
//! in place as if all were of the more common kind, while those of the other kind wait in a queue
//! until they fill a group of their own. A row that the lanes decline climbs the ladder alone.
//!
//! The functions here return `None` only if a column is shorter than the others, which [`Rows`]
//! rules out. It is how they index without a way to panic.

mod rows;

pub use self::rows::{EVERY_NUMBER, NOT_FINITE, Rows};
use crate::arith::bundle::{COLUMN, Column};
use crate::arith::element::Element;
use crate::arith::isa::{Isa, Level, dispatch};
use crate::solve::ladder;
use crate::solve::problems::real::short;
use crate::solve::problems::real::stages::{self, Group, Kinds, Scratch};

/// Fewer rows than this are quicker alone.
const FEWEST_IN_LANES: usize = 3;

/// Evaluates `$body` in a function of its own, compiled for `$isa`.
macro_rules! apart {
    ($isa:expr, $body:expr) => {
        $isa.enter(
            [(); 4],
            (),
            #[cfg_attr(optimised, inline(always))]
            move |_, _, ()| $body,
        )
    };
}

/// Solves every row.
#[cfg_attr(optimised, inline(always))]
pub fn solve<T: Element>(level: Level, rows: Rows<T>) {
    let finished = match level {
        Level::Portable => one_by_one(level, rows),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx512(wide, narrow) => in_lanes(wide, narrow, level, rows),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx2(isa) => in_lanes(isa, isa, level, rows),
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        Level::Neon(isa) => in_lanes(isa, isa, level, rows),
    };
    debug_assert!(finished.is_some());
}

#[cfg_attr(optimised, inline(always))]
fn one_by_one<T: Element>(level: Level, mut rows: Rows<T>) -> Option<()> {
    for row in 0..rows.len() {
        alone(level, &mut rows, row)?;
    }
    Some(())
}

#[cfg_attr(optimised, inline(always))]
fn alone<T: Element>(level: Level, rows: &mut Rows<T>, row: usize) -> Option<()> {
    let answer = dispatch!(level, ladder::real_roots, rows.get(row)?, ());
    rows.set_answer(row, &answer)
}

/// All the memory that a batch needs: the queue, and the scratch columns.
#[repr(C, align(64))]
struct Workspace<T> {
    scratch: Scratch<T>,
    coefficients: [Column<T>; 4],
    roots: [Column<T>; 3],
    /// Where each queued row came from.
    origins: Column<usize>,
}

#[cfg_attr(optimised, inline(always))]
fn in_lanes<S: Isa, N: Isa, T: Element>(
    isa: S,
    narrow: N,
    level: Level,
    mut rows: Rows<T>,
) -> Option<()> {
    if rows.len() < FEWEST_IN_LANES {
        return one_by_one(level, rows);
    }
    // Only this copy goes to memory, so that those few stay in registers.
    let rows = &mut rows.reborrow()?;
    if rows.len() < COLUMN { in_fours(narrow, level, rows) } else { in_groups(isa, level, rows) }
}

#[cfg_attr(optimised, inline(always))]
fn in_fours<S: Isa, T: Element>(isa: S, level: Level, rows: &mut Rows<T>) -> Option<()> {
    apart!(isa, {
        let declined = short::solve(isa, rows.reborrow()?)?;
        climb(level, rows, declined, &|row| row)
    })
}

#[cfg_attr(optimised, inline(always))]
fn in_groups<S: Isa, T: Element>(isa: S, level: Level, rows: &mut Rows<T>) -> Option<()> {
    apart!(isa, {
        let mut work = Workspace {
            scratch: Scratch::default(),
            coefficients: [[T::default(); COLUMN]; 4],
            roots: [[T::default(); COLUMN]; 3],
            origins: [0; COLUMN],
        };
        let queued = work.in_place(isa, level, rows)?;
        work.flush(isa, level, rows, queued)
    })
}

impl<T: Element> Workspace<T> {
    /// Goes through at least [`COLUMN`] rows, and returns how many it leaves in the queue.
    #[cfg_attr(optimised, inline(always))]
    fn in_place<S: Isa>(&mut self, isa: S, level: Level, rows: &mut Rows<T>) -> Option<usize> {
        // The odd rows come first, so that what the lanes write past them is overwritten.
        let (mut start, mut len) = (0, (rows.len() - 1) % COLUMN + 1);
        let (mut has_three, mut queued) = (false, 0);
        while start < rows.len() {
            let [a, b, c, d] = rows.coefficients;
            let group = Group {
                coefficients: [
                    column(a, start)?,
                    column(b, start)?,
                    column(c, start)?,
                    column(d, start)?,
                ],
                len,
            };
            let Kinds { one, three } = count(isa, &group, &mut self.scratch);
            // Only a clear majority changes the kind, so that the queue seldom holds both.
            let other = if has_three { one } else { three };
            has_three ^= 8 * other.count_ones() as usize > 5 * len;
            let (here, later) = if has_three { (three, one) } else { (one, three) };

            let [x0, x1, x2] = &mut rows.roots;
            let [x0, x1, x2] =
                [column_mut(x0, start)?, column_mut(x1, start)?, column_mut(x2, start)?];
            let proved = if has_three {
                finish_three(isa, &group, &self.scratch, [x0, x1, x2])
            } else {
                (*x1, *x2) = ([T::narrow(f64::NAN); COLUMN], [T::narrow(f64::NAN); COLUMN]);
                finish_one(isa, &group, &self.scratch, x0)
            };
            *column_mut(rows.counts, start)? = [if has_three { 3 } else { 1 }; COLUMN];

            for row in members(later & first(len)) {
                for (queue, column) in self.coefficients.iter_mut().zip(group.coefficients) {
                    queue[queued] = column[row];
                }
                self.origins[queued] = start + row;
                queued = (queued + 1) % COLUMN;
                if queued == 0 {
                    self.flush(isa, level, rows, COLUMN)?;
                }
            }
            climb(level, rows, !(here & proved | later) & first(len), &|row| start + row)?;
            (start, len) = (start + len, COLUMN);
        }
        Some(queued)
    }

    /// Solves the first `len` rows of the queue.
    #[cfg_attr(optimised, inline(always))]
    fn flush<S: Isa>(
        &mut self,
        isa: S,
        level: Level,
        rows: &mut Rows<T>,
        len: usize,
    ) -> Option<()> {
        apart!(isa, {
            let group = Group { coefficients: self.coefficients.each_ref(), len };
            let (kinds, mut left) = (count(isa, &group, &mut self.scratch), first(len));
            let ([x0, x1, x2], nan) = (&mut self.roots, T::narrow(f64::NAN));
            let mut out = rows.reborrow()?;
            if (kinds.one & left).count_ones() as usize >= FEWEST_IN_LANES {
                let proved = finish_one(isa, &group, &self.scratch, x0) & kinds.one & left;
                members(proved).try_for_each(|i| out.set(self.origins[i], [x0[i], nan, nan], 1))?;
                left ^= proved;
            }
            if (kinds.three & left).count_ones() as usize >= FEWEST_IN_LANES {
                let proved =
                    finish_three(isa, &group, &self.scratch, [x0, x1, x2]) & kinds.three & left;
                members(proved)
                    .try_for_each(|i| out.set(self.origins[i], [x0[i], x1[i], x2[i]], 3))?;
                left ^= proved;
            }
            climb(level, rows, left, &|i| self.origins[i % COLUMN])
        })
    }
}

/// Solves alone the row `origin(i)` for each member `i` of a mask.
#[cfg_attr(optimised, inline(always))]
fn climb<T: Element>(
    level: Level,
    rows: &mut Rows<T>,
    mask: u64,
    origin: &dyn Fn(usize) -> usize,
) -> Option<()> {
    #[cold]
    fn each<T: Element>(
        level: Level,
        rows: &mut Rows<T>,
        mask: u64,
        origin: &dyn Fn(usize) -> usize,
    ) -> Option<()> {
        members(mask).try_for_each(|i| alone(level, rows, origin(i)))
    }
    if mask == 0 { Some(()) } else { each(level, rows, mask, origin) }
}

#[cfg_attr(optimised, inline(always))]
fn count<S: Isa, T: Element>(isa: S, group: &Group<T>, scratch: &mut Scratch<T>) -> Kinds {
    apart!(isa, stages::count(isa, group, scratch))
}

#[cfg_attr(optimised, inline(always))]
fn finish_one<S: Isa, T: Element>(
    isa: S,
    group: &Group<T>,
    scratch: &Scratch<T>,
    roots: &mut Column<T>,
) -> u64 {
    apart!(isa, stages::finish_one(isa, group, scratch, roots))
}

#[cfg_attr(optimised, inline(always))]
fn finish_three<S: Isa, T: Element>(
    isa: S,
    group: &Group<T>,
    scratch: &Scratch<T>,
    roots: [&mut Column<T>; 3],
) -> u64 {
    apart!(isa, stages::finish_three(isa, group, scratch, roots))
}

#[cfg_attr(optimised, inline(always))]
fn column<T>(whole: &[T], start: usize) -> Option<&Column<T>> {
    whole.get(start..)?.first_chunk()
}

#[cfg_attr(optimised, inline(always))]
fn column_mut<T>(whole: &mut [T], start: usize) -> Option<&mut Column<T>> {
    whole.get_mut(start..)?.first_chunk_mut()
}

/// The mask of the first `n` rows of a group.
#[cfg_attr(optimised, inline(always))]
fn first(n: usize) -> u64 {
    u64::MAX.checked_shr((COLUMN - n) as u32).unwrap_or(0)
}

/// The rows in a mask.
#[cfg_attr(optimised, inline(always))]
fn members(mut mask: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let row = (mask != 0).then(|| mask.trailing_zeros() as usize % COLUMN);
        mask &= mask.wrapping_sub(1);
        row
    })
}
