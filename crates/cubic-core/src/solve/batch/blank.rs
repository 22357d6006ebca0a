//! Rows without data. Masked arrays are full of them, so they do not wait for a later pass.

use super::{Answers, EVERY_NUMBER, Group, NOT_FINITE, first, members};
use crate::arith::{Element, Isa, Lanes, Real, apart};

/// With fewer rows than this unanswered, nobody looks for blanks. That saves drawn curves a twentieth.
pub const WORTH_A_LOOK: usize = 12;

/// Answers the rows that are not finite, and those whose first four numbers all equal the fifth, or
/// zero if there is none. Returns both as bits.
#[cfg_attr(optimised, inline(always))]
pub fn answer<S: Isa, T: Element, const N: usize>(
    group: &Group<S, T, N>,
    answers: &mut Answers<T>,
) -> u64 {
    apart!(group.isa, {
        let (mut bad, mut flat) = (0, 0);
        for at in group.starts::<1>() {
            let row = group.load::<1>(at);
            let level = *row.get(4).unwrap_or(&row[0].splat(0.0));
            let (is_bad, mut is_flat) = (is_bad(row), !level.never());
            for number in row {
                is_flat = is_flat & number.equals(level);
            }
            for column in &mut *answers.roots {
                level.splat(f64::NAN).store_where(is_bad | is_flat, column, at);
            }
            (bad, flat) = (bad | is_bad.bits() << at, flat | is_flat.bits() << at);
        }
        for row in members((bad | flat) & first(group.len)) {
            answers.counts[row] = if bad >> row & 1 == 1 { NOT_FINITE } else { EVERY_NUMBER };
        }
        bad | flat
    })
}

/// The lanes with a number that is not finite. Times zero, only a finite one gives zero.
#[cfg_attr(optimised, inline(always))]
pub fn is_bad<L: Lanes, const N: usize>(row: [L; N]) -> L::Mask {
    let mut total = row[0].splat(0.0);
    for number in row {
        total = number.mul_add(number.splat(0.0), total);
    }
    !total.is_zero()
}
