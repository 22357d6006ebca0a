//! What a pass is given, and what it hands back. Sets of rows are masks, with row `i` as bit `i`.

use fearless_simd::{Select, SimdBase, SimdMask, i8x64, mask8x64};

use super::output::Slots;
use crate::arith::bundle::{Bundle, COLUMN, Column};
use crate::arith::{Element, Format, Isa, mapped};

/// The most passes that a problem may have.
pub const PASSES: usize = 7;
/// Stands for the pass after the last: the ladder, a row at a time.
pub const ALONE: usize = PASSES;

/// Up to [`COLUMN`] rows, in one pass. The lanes also work on some rows past `len`, for nothing.
#[derive(Clone, Copy)]
pub struct Group<'a, S, T, const N: usize> {
    pub isa: S,
    /// The number of the pass.
    pub pass: usize,
    /// What the answers are rounded to. It may be shorter than `T`.
    pub format: Format,
    pub columns: [&'a Column<T>; N],
    pub len: usize,
}

impl<S: Isa, T: Element, const N: usize> Group<'_, S, T, N> {
    /// The same rows, with other numbers.
    #[cfg_attr(optimised, inline(always))]
    pub fn with<'a, U, const M: usize>(&self, columns: [&'a Column<U>; M]) -> Group<'a, S, U, M> {
        Group { isa: self.isa, pass: self.pass, format: self.format, columns, len: self.len }
    }

    /// The bundle of each column that starts at `start`.
    #[cfg_attr(optimised, inline(always))]
    pub fn load<const K: usize>(&self, start: usize) -> [Bundle<S, T, K>; N] {
        mapped!(self.columns, |column| Bundle::load(self.isa, column, start))
    }

    /// Where each bundle of `K` registers starts.
    #[cfg_attr(optimised, inline(always))]
    pub fn starts<const K: usize>(&self) -> impl Iterator<Item = usize> + use<S, T, N, K> {
        Bundle::<S, T, K>::starts(self.len)
    }

    /// How many of these `rows` are in the group.
    #[cfg_attr(optimised, inline(always))]
    pub fn size(&self, rows: u64) -> usize {
        (rows & first(self.len)).count_ones() as usize
    }
}

/// Evaluates `$body` on each bundle of `$k` registers of a group, given its numbers and its start. Returns
/// the rows of the masks that it gives. The loop is a function [`apart!`](crate::arith::apart).
macro_rules! rows_where {
    ($group:ident, $k:literal, |$numbers:pat_param, $at:pat_param| $body:expr) => {
        $crate::arith::apart!($group.isa, {
            let mut rows = 0;
            for at in $group.starts::<$k>() {
                let ($numbers, $at) = ($group.load::<$k>(at), at);
                rows |= $body.bits() << at;
            }
            rows
        })
    };
}
pub(crate) use rows_where;

/// The roots of a group, ascending with NaN in the slots left over, and their counts. Any further
/// columns follow those three.
pub struct Answers<'a, T, const M: usize = 3> {
    pub roots: &'a mut [Column<T>; M],
    pub counts: &'a mut Column<i8>,
    /// The caller's own columns, if the rows lie together and `roots` has yet to be copied there. A pass that
    /// will write its roots once and not read them may take these: that saves everyday cubics a twentieth.
    pub destination: Option<[Slots<'a, T>; 3]>,
}

impl<T: Element, const M: usize> Answers<'_, T, M> {
    /// Sets the counts from the rows in which they are odd, and at least two.
    #[cfg_attr(optimised, inline(always))]
    pub fn count<S: Isa>(&mut self, isa: S, odd: u64, two: u64) {
        let [zero, one] = mapped!([0, 1], |count| i8x64::splat(isa, count));
        let [odd, two] =
            mapped!([odd, two], |rows| mask8x64::from_bitmask(isa, rows).select(one, zero));
        (odd + two + two).store_slice(self.counts);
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

    /// Whether any of the first `len` rows is sent nowhere.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn answers_any(&self, len: usize) -> bool {
        self.rows.iter().fold(first(len), |answered, sent| answered & !sent) != 0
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
