//! From an exact comparison to a correctly rounded number.

use core::cmp::Ordering;

use crate::arith::exact::{Degree4, Exact, ONE, Term, Word, approximate, sum};
use crate::arith::format::{Format, Rank, is_even};
use crate::arith::wide::Wide;

/// The value of `format` nearest to a number `r`, given `compare(x) = r.cmp(x)`.
///
/// A hint that rounds correctly takes two comparisons. From any other the search gallops, in steps
/// that grow sixteenfold, and then bisects: at most 81 comparisons in all.
pub fn settle(format: Format, hint: Wide, compare: &dyn Fn(&Exact) -> Ordering) -> f64 {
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

/// `−numerator / (weight · denominator)`, correctly rounded, for a positive `weight`. The
/// denominator is not zero, and both have degree three at most.
pub fn minus_quotient(format: Format, numerator: &Exact, weight: i32, denominator: &Exact) -> f64 {
    let hint = -approximate(numerator) / (approximate(denominator) * f64::from(weight).into());
    let sign = -denominator.signum();
    settle(format, hint, &|x| {
        let excess: Degree4 =
            sum(&[Term(sign, ONE, numerator), Term(sign * weight, x, denominator)]);
        excess.sign()
    })
}
