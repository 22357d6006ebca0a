//! What a pass is given, and what it hands back. Sets of rows are masks, with row `i` as bit `i`.

use crate::arith::bundle::{COLUMN, Column};
use crate::arith::format::Stored;

/// The most passes that a problem may have.
pub const PASSES: usize = 7;
/// Stands for the pass after the last: the ladder, a row at a time.
pub const ALONE: usize = PASSES;

/// Up to [`COLUMN`] rows. The lanes also work on some rows past `len`, for nothing.
#[derive(Clone, Copy)]
pub struct Group<'a, T, const N: usize> {
    pub columns: [&'a Column<T>; N],
    pub len: usize,
}

/// The roots of a group, ascending with NaN in the slots left over, and their counts.
#[repr(C, align(64))]
pub struct Answers<T> {
    pub roots: [Column<T>; 3],
    pub counts: Column<i8>,
}

impl<T: Stored> Default for Answers<T> {
    #[cfg_attr(optimised, inline(always))]
    fn default() -> Self {
        Self { roots: [[T::default(); COLUMN]; 3], counts: [0; COLUMN] }
    }
}

impl<T: Stored> Answers<T> {
    /// Sets the counts from the rows in which they are odd, and at least two.
    #[cfg_attr(optimised, inline(always))]
    pub fn count(&mut self, odd: u64, two: u64) {
        /// Bit `i` as byte `i`: each byte keeps its own bit of a copy, and carries it to the top.
        #[cfg_attr(optimised, inline(always))]
        fn spread(bits: u8) -> u64 {
            const EACH: u64 = 0x0101_0101_0101_0101;
            (((u64::from(bits) * EACH) & 0x8040_2010_0804_0201) + 0x7f * EACH) >> 7 & EACH
        }
        let bits = odd.to_le_bytes().into_iter().zip(two.to_le_bytes());
        for (counts, (odd, two)) in self.counts.as_chunks_mut::<8>().0.iter_mut().zip(bits) {
            *counts = (spread(odd) + 2 * spread(two)).to_le_bytes().map(|count| count as i8);
        }
    }
}

/// The rows that a pass has not answered, by the later pass that is to take them.
#[derive(Clone, Copy, Default)]
pub struct Referrals {
    pub(super) rows: [u64; PASSES + 1],
    /// As bits, the passes that get any.
    pub(super) passes: u64,
}

impl Referrals {
    /// Sends `rows` to `pass`, or to [`ALONE`]. No row may be sent to two.
    #[cfg_attr(optimised, inline(always))]
    pub fn send(mut self, rows: u64, pass: usize) -> Self {
        self.rows[pass] |= rows;
        self.passes |= u64::from(rows != 0) << pass;
        self
    }

    /// Takes `rows` back from whichever passes they were sent to.
    #[cfg_attr(optimised, inline(always))]
    pub fn without(mut self, rows: u64) -> Self {
        self.rows.iter_mut().for_each(|sent| *sent &= !rows);
        self
    }
}

/// The mask of the first `n` rows of a group.
#[cfg_attr(optimised, inline(always))]
pub fn first(n: usize) -> u64 {
    u64::MAX.checked_shr((COLUMN - n) as u32).unwrap_or(0)
}

/// The rows in a mask.
#[cfg_attr(optimised, inline(always))]
pub fn members(mut mask: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let row = (mask != 0).then(|| mask.trailing_zeros() as usize % COLUMN);
        mask &= mask.wrapping_sub(1);
        row
    })
}
