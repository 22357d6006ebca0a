//! Different roots, however many and however close: the three steps again, with double-word
//! invariants where a lane needs them, and a second try from where the first one ends.
//!
//! The polynomial may have tails, and its coefficients an [`error`](inexact).

use super::found::{ABSENT, Found};
use super::lower;
use crate::arith::choose::Choose;
use crate::arith::format::is_zero;
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::vector::{Four, Two};
use crate::solve::steps::invariants::{self, Bounded, difference};
use crate::solve::steps::poly::{Poly, Range};
use crate::solve::steps::{estimate, inexact};

/// Unless `D` has lost 16 bits, the quick invariants make estimates that are good enough.
#[cfg_attr(optimised, inline(always))]
pub fn is_clear<L: Lanes>(quick: &Bounded<L>) -> L::Mask {
    quick.doubt.times(power_of_two(30)).less(quick.invariants.discriminant.abs())
}

/// The real roots of one cubic in `range`, or of one quadratic if `a` is zero. All its callers share
/// one copy.
#[cfg_attr(optimised, inline(always))]
pub fn alone<S: Isa>(isa: S, range: Range, p: &Poly<f64>, error: Option<f64>) -> Found<Two<S>> {
    // The compiler may start on the number in an `Option` before it tests for `None`. That number is
    // then whatever lay on the stack, and may trap. So an exact polynomial has an error of zero.
    let (is_inexact, error) = (error.is_some(), error.unwrap_or(0.0));
    apart!(isa, {
        let p = Poly { heads: p.heads, tails: Some(p.tails.unwrap_or_default()) };
        let two = Two::all(isa, 0.0);
        let (twice, error_twice) = (p.spread(two), is_inexact.then_some(two.splat(error)));
        if is_zero(p.heads[0]) {
            return quadratic(range, &twice, error_twice);
        }
        let Estimates { roots: [x0, x1, x2], has_one, has_three } =
            Estimates::of(range, &twice, error_twice);
        if !Two::<S>::any(has_one | has_three) {
            return Found::declined(two);
        }
        // The roots share one vector. A lone one fills it.
        let (x1, x2) = (Two::select(has_one, x0, x1).first(), Two::select(has_one, x0, x2).first());
        let x = Four::new(isa, [x0.first(), x1, x2, x2]);
        let error = is_inexact.then_some(x.splat(error));
        let (x, is_root) = twice_if_need_be(&p.spread(x), error, x, !x.never());
        if Four::<S>::any(!is_root) {
            return Found::declined(two);
        }
        let [x0, x1, x2, _] = x.to_array();
        let [x0, x1, x2, absent] = [two.splat(x0), two.splat(x1), two.splat(x2), two.splat(ABSENT)];
        Found {
            roots: [x0, Two::select(has_one, absent, x1), Two::select(has_one, absent, x2)],
            proved: has_one | (x0.less(x1) & x1.less(x2)),
        }
    })
}

/// The real roots of a cubic in `range` in each lane.
#[cfg_attr(optimised, inline(always))]
pub fn in_lanes<L: Choose>(range: Range, p: &Poly<L>) -> Found<L> {
    let Estimates { mut roots, has_one, has_three } = Estimates::of(range, p, None);
    let (mut is_wanted, mut previous) = (has_one | has_three, roots[0].splat(-ABSENT));
    let mut proved = is_wanted;
    // A loop, so that there is one copy of the certificate.
    for root in roots.iter_mut().take(if L::any(has_three) { 3 } else { 1 }) {
        let (x, is_root) = twice_if_need_be(p, None, *root, is_wanted);
        proved = proved & ((is_root & previous.less(x)) | !is_wanted);
        *root = L::select(is_wanted, x, x.splat(ABSENT));
        (is_wanted, previous) = (has_three, x);
    }
    Found { roots, proved }
}

/// The lanes in range whose count is proved, and estimates of that many roots.
struct Estimates<L: Lanes> {
    roots: [L; 3],
    has_one: L::Mask,
    has_three: L::Mask,
}

impl<L: Choose> Estimates<L> {
    #[cfg_attr(optimised, inline(always))]
    fn of(range: Range, p: &Poly<L>, error: Option<L>) -> Self {
        let ([a, b, ..], is_in_range) = (p.heads, range.has_cubics(p.heads));
        let mut bounded = invariants::quick(p);
        if L::any(is_in_range & !is_clear(&bounded)) {
            bounded = invariants::precise(p);
        }
        let Bounded { invariants: of, mut doubt } = bounded;
        if let Some(error) = error {
            doubt = doubt + inexact::cubic_doubt(p, error);
        }
        let has_one = is_in_range & doubt.less(-of.discriminant);
        let has_three = is_in_range & doubt.less(of.discriminant);
        let mut roots = [a.splat(ABSENT); 3];
        if L::any(has_three) {
            roots = estimate::three(a, b, &of);
        }
        if L::any(has_one) {
            roots[0] = L::select(has_one, estimate::one(a, b, &of), roots[0]);
        }
        Self { roots, has_one, has_three }
    }
}

/// The real roots of a quadratic in `range`. [`difference`] bounds the error of its discriminant.
#[cfg_attr(optimised, inline(always))]
fn quadratic<L: Choose>(range: Range, p: &Poly<L>, error: Option<L>) -> Found<L> {
    let [_, b, c, d] = p.doubles();
    let mut found = Found::declined(b.high);
    let is_in_range = range.has_quadratics([b.high, c.high, d.high]);
    let (discriminant, mut doubt) = difference([c, c, b.scaled(4.0), d]);
    if let Some(error) = error {
        doubt = doubt + inexact::quadratic_doubt(p, error);
    }
    found.proved = is_in_range & doubt.less(-discriminant.high);
    let has_two = is_in_range & doubt.less(discriminant.high);
    if L::any(has_two) {
        let (two, are_roots) = lower::two(p, error, discriminant.high);
        for (root, x) in found.roots.iter_mut().zip(two) {
            *root = L::select(has_two, x, *root);
        }
        found.proved = found.proved | (has_two & are_roots);
    }
    found
}

/// The certificate. If it declines a lane that `is_wanted`, its Newton step is a better estimate.
#[cfg_attr(optimised, inline(always))]
fn twice_if_need_be<L: Choose>(
    p: &Poly<L>,
    error: Option<L>,
    mut x: L,
    is_wanted: L::Mask,
) -> (L, L::Mask) {
    let (far, mut is_last) = (x.splat(Range::BEYOND_ROOTS), false);
    loop {
        let (root, is_root) = inexact::rounded(p, error, x);
        if is_last || !L::any(is_wanted & !is_root) {
            return (root, is_root);
        }
        // It stays where no value of `p` overflows.
        (x, is_last) = (root.min(far).max(-far), true);
    }
}
