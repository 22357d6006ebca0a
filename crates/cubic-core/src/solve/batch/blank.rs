//! Rows without data. Masked arrays are full of them, so they do not wait for a later pass.

use super::{Answers, EVERY_NUMBER, Group, NOT_FINITE, first, members};
use crate::arith::bundle::Bundle;
use crate::arith::element::Element;
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real};

/// With fewer rows than this unanswered, nobody looks for blanks. That saves drawn curves a twentieth.
pub const WORTH_A_LOOK: u32 = 12;

/// Answers the rows that are not finite, and those whose first four numbers all equal the fifth, or
/// zero if there is none. Returns both as bits.
#[cfg_attr(optimised, inline(always))]
pub fn answer<S: Isa, T: Element, const N: usize>(
    isa: S,
    group: &Group<T, N>,
    answers: &mut Answers<T>,
) -> u64 {
    apart!(isa, {
        let (mut bad, mut flat) = (0, 0);
        for at in Bundle::<S, T, 1>::starts(group.len) {
            let row = group.load::<S, 1>(isa, at);
            let zero = row[0].splat(0.0);
            let (level, mut is_flat, mut total) =
                (*row.get(4).unwrap_or(&zero), !zero.never(), zero);
            for number in row {
                // Times zero, only a finite number gives zero.
                (is_flat, total) = (is_flat & number.equals(level), number.mul_add(zero, total));
            }
            let is_bad = !total.is_zero();
            for column in &mut *answers.roots {
                zero.splat(f64::NAN).store_where(is_bad | is_flat, column, at);
            }
            (bad, flat) = (bad | is_bad.bits() << at, flat | is_flat.bits() << at);
        }
        for row in members((bad | flat) & first(group.len)) {
            answers.counts[row] = if bad >> row & 1 == 1 { NOT_FINITE } else { EVERY_NUMBER };
        }
        bad | flat
    })
}
