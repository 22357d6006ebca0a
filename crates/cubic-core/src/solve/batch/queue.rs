//! Rows that wait for a pass.

use crate::arith::bundle::{COLUMN, Column};

/// The place of a row in its slab.
pub type Place = u16;

/// How many places [`Queue::push`] writes at a time.
const STRIDE: usize = 8;

/// It holds less than a group before rows are pushed, and so less than two after.
pub struct Queue {
    places: [Place; 2 * COLUMN + STRIDE],
    len: usize,
}

impl Queue {
    pub const EMPTY: Self = Self { places: [0; 2 * COLUMN + STRIDE], len: 0 };

    #[cfg_attr(optimised, inline(always))]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Appends `place(i)` for each member `i` of `mask`.
    ///
    /// It writes some places too many, which spares the processor guessing where the loop ends.
    #[cfg_attr(optimised, inline(always))]
    pub fn push(&mut self, mut mask: u64, place: impl Fn(usize) -> Place) -> Option<()> {
        let mut at = self.len;
        self.len += mask.count_ones() as usize;
        while mask != 0 {
            for slot in self.places.get_mut(at..)?.first_chunk_mut::<STRIDE>()? {
                *slot = place(mask.trailing_zeros() as usize % COLUMN);
                mask &= mask.wrapping_sub(1);
            }
            at += STRIDE;
        }
        Some(())
    }

    /// Takes out up to a group, and says how many.
    #[cfg_attr(optimised, inline(always))]
    pub fn pop(&mut self) -> Option<(Column<Place>, usize)> {
        let len = self.len.min(COLUMN);
        self.len -= len;
        Some((*self.places.get(self.len..)?.first_chunk()?, len))
    }
}
