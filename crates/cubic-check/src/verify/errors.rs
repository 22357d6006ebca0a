//! Roots for coefficients that have errors.

use cubic_core::{Cubic, Error};

use super::{exact, hints, roots_with_tolerance, same};
use crate::oracle::{self, Poly, Precision};

/// `roots_with_errors`.
pub fn roots_with_errors<T: Precision>(coefficients: [T; 4], errors: [T; 4]) {
    let (got, bound) = (Cubic::from(coefficients).roots_with_errors(errors), errors.map(T::exact));
    let right = if bound.iter().all(|e| (0.0..f64::INFINITY).contains(e)) {
        exact(coefficients).map(|p| oracle::roots_with_errors(&p, &Poly::new(bound), hints(&got)))
    } else {
        Err(Error::BadErrorBound)
    };
    same("roots with errors", (coefficients, errors), got, right);
}

/// `roots_with_errors` on both sides of each change in its answer, as `errors[which]` grows.
/// Returns how many changes it found.
pub fn errors_at_edges<T: Precision>(coefficients: [T; 4], errors: [T; 4], which: usize) -> usize {
    let with = |e| std::array::from_fn(|i| if i == which { e } else { errors[i] });
    edges(
        T::INFINITE_BITS - 1,
        |e| Cubic::from(coefficients).roots_with_errors(with(e)),
        |e| roots_with_errors(coefficients, with(e)),
    )
}

/// The same for `roots_with_tolerance`.
pub fn tolerance_at_edges<T: Precision>(coefficients: [T; 4]) -> usize {
    edges(
        T::nearest(1.0).magnitude_bits() - 1,
        |tolerance| Cubic::from(coefficients).roots_with_tolerance(tolerance),
        |tolerance| roots_with_tolerance(coefficients, tolerance),
    )
}

/// Bisects the floats from zero to the bits `last` for neighbours whose answers differ.
fn edges<T: Precision, A: PartialEq>(
    last: u64,
    answer: impl Fn(T) -> A,
    check: impl Fn(T),
) -> usize {
    let answer = |bits| answer(T::with_bits(bits));
    let (mut low, mut found, end) = (0, 0, answer(last));
    check(T::with_bits(last));
    loop {
        let (start, mut high) = (answer(low), last);
        if start == end {
            return found;
        }
        while low + 1 < high {
            let middle = low.midpoint(high);
            *if answer(middle) == start { &mut low } else { &mut high } = middle;
        }
        [low, high].map(T::with_bits).into_iter().for_each(&check);
        (low, found) = (high, found + 1);
    }
}
