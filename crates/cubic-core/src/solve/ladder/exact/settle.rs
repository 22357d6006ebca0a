//! From an exact comparison to a correctly rounded number.

use core::cmp::Ordering;

use crate::arith::exact::{Digits, Number, ONE, Room, Word, approximate, sum, term};
use crate::arith::{Format, Rank, Soft, is_even};

/// The value of `format` nearest to a number `r`, given `compare(x) = r.cmp(x)`.
///
/// A hint that rounds correctly takes two comparisons. From any other the search gallops, in steps
/// that grow sixteenfold, and then bisects: at most 81 comparisons in all.
#[inline(never)]
pub fn settle(format: Format, hint: Soft, compare: &dyn Fn(&Word) -> Ordering) -> f64 {
    let rounds_above = |rank: Rank| match compare(&Word::from(format.boundary_above(rank))) {
        Ordering::Equal => is_even(rank + 1),
        side => side.is_gt(),
    };
    let (mut low, mut high) = (!format.infinity(), format.infinity());
    let (mut probe, mut step) = (format.nearest(hint.leading()).0.min(high - 1), 1_i64);
    while low < high {
        // Once a step leaves the bracket, this and every later probe is its middle.
        if !(low..high).contains(&probe) {
            (probe, step) = (low + (high.abs_diff(low) / 2) as Rank, 0);
        }
        if rounds_above(probe) {
            (low, probe) = (probe + 1, probe.saturating_add(step));
        } else {
            (high, probe) = (probe, probe.saturating_sub(step));
        }
        step = step.saturating_mul(16);
    }
    format.value(low)
}

/// `−numerator / (weight · denominator)`, correctly rounded, for a positive `weight` and a denominator
/// that is not zero. `R` holds the numerator, and a float times the denominator.
#[inline(never)]
pub fn minus_quotient<R: Room>(
    format: Format,
    numerator: &(impl Number + ?Sized),
    weight: i32,
    denominator: &(impl Number + ?Sized),
) -> f64 {
    let sign = -denominator.signum();
    settle(format, quotient_hint(numerator, weight, denominator), &|x| {
        let excess: R = sum([term(sign, ONE, numerator), term(sign * weight, x, denominator)]);
        excess.sign()
    })
}

#[inline(never)]
fn quotient_hint(numerator: &Digits, weight: i32, denominator: &Digits) -> Soft {
    -approximate(numerator) / (approximate(denominator) * f64::from(weight).into())
}
