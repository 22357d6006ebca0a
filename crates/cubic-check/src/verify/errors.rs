//! Roots for coefficients that have errors.

use std::fmt::Debug;

use cubic_core::{Cubic, Error, Roots};

use super::{exact, hints, same};
use crate::oracle::{self, Big, Poly, Precision};

/// `roots_with_errors`.
pub fn roots_with_errors<T: Precision>(coefficients: [T; 4], errors: [T; 4]) {
    let (got, sizes) = (Cubic::from(coefficients).roots_with_errors(errors), errors.map(T::exact));
    let bound = match sizes.iter().all(|e| (0.0..f64::INFINITY).contains(e)) {
        true => Ok(Poly::new(sizes)),
        false => Err(Error::BadErrorBound),
    };
    let problem = bound.and_then(|bound| Ok((exact(coefficients)?, bound)));
    follows_rule("roots with errors", coefficients, errors, problem, got);
}

/// `roots_with_tolerance`.
pub fn roots_with_tolerance<T: Precision>(coefficients: [T; 4], tolerance: T) {
    let got = Cubic::from(coefficients).roots_with_tolerance(tolerance);
    let with_bound = |p: Poly| (p.clone(), p.map(|_, k| &k.abs() * tolerance.exact()));
    let problem = match (0.0..1.0).contains(&tolerance.exact()) {
        true => exact(coefficients).map(with_bound),
        false => Err(Error::BadTolerance),
    };
    follows_rule("roots with tolerance", coefficients, tolerance, problem, got);
}

/// `problem` is the polynomial and the bound on its errors, or what is wrong with the arguments.
fn follows_rule<T: Precision>(
    what: &str,
    coefficients: [T; 4],
    doubt: impl Debug,
    problem: Result<(Poly, Poly), Error>,
    got: Result<Roots<T>, Error>,
) {
    if let (Ok((_, bound)), Ok(got)) = (&problem, &got) {
        keeps_pinned_roots(coefficients, bound, got);
    }
    let right = problem.map(|(p, bound)| oracle::roots_with_errors(&p, &bound, hints(&got)));
    same(what, (coefficients, doubt), got, right);
}

/// Whatever the rule: a root that every polynomial within the `bound` has, singly, is still in the
/// `answer`. Returns how many such roots it found.
pub fn keeps_pinned_roots<T: Precision>(coefficients: [T; 4], bound: &Poly, answer: &[T]) -> usize {
    let p = Poly::new(coefficients.map(T::exact));
    let is_pinned = |root: &T| {
        let (size, x) = (root.exact().abs(), root.exact());
        // Each of these reaches past the floats beside the root, so the true root is within it.
        let mut reaches =
            [0.25, 1e-3, 1e-6].into_iter().flat_map(|k| [k * size, k * size.max(1.0)]);
        size.is_finite() && reaches.any(|reach| reach > T::LEAST && pins(&p, bound, x, reach))
    };
    let roots = Cubic::from(coefficients).real_roots().unwrap_or_default();
    let pinned: Vec<_> = roots.into_iter().filter(is_pinned).collect();
    assert!(
        pinned.iter().all(|root| answer.contains(root)),
        "{coefficients:?} within {bound:?} must keep {pinned:?}, but has {answer:?}"
    );
    pinned.len()
}

/// Whether every polynomial within `bound` of `p` is monotone and changes sign within `reach` of `x`.
fn pins(p: &Poly, bound: &Poly, x: f64, reach: f64) -> bool {
    let (x, reach) = (Big::from(x), Big::from(reach));
    let ends = [&x - &reach, &x + &reach];
    let sure_sign =
        |x: &Big| Some(p.at(x)).filter(|y| y.abs() > bound.at(&x.abs())).map(|y| y.sign());
    if sure_sign(&ends[0]).zip(sure_sign(&ends[1])).is_none_or(|(left, right)| left == right) {
        return false;
    }
    // `p″` is linear, so its size is greatest at an end.
    let (slope, doubt) = (p.derivative(), bound.derivative().at(&(&x.abs() + &reach)));
    let least_slope =
        |end: &Big| &slope.at(&x).abs() - &(&slope.derivative().at(end).abs() * &reach);
    ends.iter().all(|end| least_slope(end) > doubt)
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
