//! Different roots, however many and however close, of a polynomial in range of any degree.
//!
//! These are the three steps again, with double-word invariants where a lane needs them, and a
//! second try from where the first one ends. The polynomial may have tails and errors.

use super::found::{Brackets, Found};
use super::lower::Quadratic;
use crate::arith::{Four, Isa, Lanes, Real, Two, mapped, spread};
use crate::solve::steps::inexact::Certified;
use crate::solve::steps::invariants::{self, Bounded};
use crate::solve::steps::{ABSENT, Bracket, Poly, Range, estimate, inexact};

/// A count of the real roots, and estimates of that many.
#[derive(Clone, Copy)]
pub struct Estimates<L: Lanes> {
    /// Ascending.
    pub roots: [L; 3],
    /// The lanes that have at least one root, two, and three.
    pub has: [L::Mask; 3],
    /// The lanes in which that is proved.
    pub is_counted: L::Mask,
}

impl<L: Lanes> Estimates<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn of(p: &Poly<L>) -> Self {
        let ([a, b, c, d], range) = (p.heads, Range::DOUBLE);
        let mut found = Self { roots: [a; 3], has: [a.never(); 3], is_counted: a.never() };
        let [ea, eb, ec, ed] = p.errors.unwrap_or([a.splat(0.0); 4]);

        let is_cubic = range.has_cubics(p.heads);
        if L::any(is_cubic) {
            let Bounded { invariants: of, mut doubt } = invariants::for_estimates(p, is_cubic);
            // If `a` is below its error, the true degree may be lower. The count is then still an
            // upper bound, and the certificates must find that many. As a threshold for a sign,
            // `doubt` has room for the sum: see `inexact::doubts`.
            if L::any(!(ea + eb + ec + ed).is_zero()) {
                doubt = doubt + inexact::doubts(p.heads, [ea, eb, ec, ed]).0;
            }
            let has_one = is_cubic & doubt.less(-of.discriminant);
            let has_three = is_cubic & doubt.less(of.discriminant);
            if L::any(has_three) {
                found.add(has_three, estimate::three_restored(p.heads, estimate::three(a, b, &of)));
            }
            if L::any(has_one) {
                found.add(has_one, [estimate::one_restored(p.heads, estimate::one(a, b, &of))]);
            }
        }

        // A zero with an error does not prove that the degree is lower.
        let is_lower = a.is_zero() & ea.is_zero() & range.has_lower([b, c, d]);
        if L::any(is_lower) {
            let (is_quadratic, is_linear) =
                (is_lower & !b.is_zero(), is_lower & b.is_zero() & eb.is_zero());
            let Quadratic { discriminant, has_none, has_two, .. } = Quadratic::count(p);
            found.add(is_quadratic & has_none, []);
            if L::any(is_quadratic & has_two) {
                found.add(is_quadratic & has_two, estimate::two([b, c, d], discriminant));
            }
            if L::any(is_linear & !c.is_zero()) {
                found.add(is_linear & !c.is_zero(), [-d / c]);
            }
        }
        found
    }

    /// The `lanes` have just `N` roots.
    #[cfg_attr(optimised, inline(always))]
    fn add<const N: usize>(&mut self, lanes: L::Mask, roots: [L; N]) {
        for (i, root) in roots.into_iter().enumerate() {
            (self.roots[i], self.has[i]) =
                (L::select(lanes, root, self.roots[i]), self.has[i] | lanes);
        }
        self.is_counted = self.is_counted | lanes;
    }

    /// Brackets that hold and do not meet belong to different roots, and so to all of them.
    #[cfg_attr(optimised, inline(always))]
    fn with(&self, found: [Bracket<L>; 3], holds: L::Mask) -> Brackets<L> {
        let ([x, y, z], [_, has_two, has_three]) = (found, self.has);
        let are_apart = (x.high.less(y.low) | !has_two) & (y.high.less(z.low) | !has_three);
        let absent = Bracket::at(x.low.splat(ABSENT));
        let each = mapped!([0, 1, 2], |i| Bracket::select(self.has[i], found[i], absent));
        Brackets { each, holds: self.is_counted & holds & are_apart }
    }

    /// Proves the roots of the polynomial in each lane, one root after another.
    #[cfg_attr(optimised, inline(always))]
    pub fn in_lanes(&self, p: &Poly<L>) -> Brackets<L> {
        let (mut found, mut all_hold) = ([Bracket::at(p.heads[0]); 3], self.is_counted);
        // A loop, so that there is one copy of the certificate.
        for ((slot, &x), &is_wanted) in found.iter_mut().zip(&self.roots).zip(&self.has) {
            if !L::any(is_wanted) {
                break;
            }
            let (bracket, holds, _) = twice_if_need_be(p, x, is_wanted);
            (*slot, all_hold) = (bracket, all_hold & (holds | !is_wanted));
        }
        self.with(found, all_hold)
    }
}

impl<S: Isa> Estimates<Two<S>> {
    /// Proves the roots of one polynomial, side by side in one vector.
    #[cfg_attr(optimised, inline(always))]
    pub fn alone(&self, isa: S, p: &Poly<f64>) -> Brackets<Two<S>> {
        let ([x0, x1, x2], [has_one, has_two, has_three]) = (self.roots, self.has);
        if !Two::<S>::any(has_one) {
            return Found { proved: self.is_counted, ..Found::declined(x0) }.brackets();
        }
        // The spare lanes repeat an estimate, so that they raise no exception of their own.
        let (x1, x2) =
            (Two::select(has_two, x1, x0).first(), Two::select(has_three, x2, x0).first());
        let x = Four::new(isa, [x0.first(), x1, x2, x2]);
        let (Bracket { low, high }, holds, _) = twice_if_need_be(&p.spread(x), x, !x.never());
        if Four::<S>::any(!holds) {
            return Found::declined(x0).brackets();
        }
        let (lows, highs) = (spread(x0, low.to_array::<4>()), spread(x0, high.to_array::<4>()));
        self.with(mapped!([0, 1, 2], |i| Bracket { low: lows[i], high: highs[i] }), self.is_counted)
    }
}

/// [`inexact::bracket`]. If it leaves a lane that `is_wanted` open, its Newton step is a better estimate.
#[cfg_attr(optimised, inline(always))]
pub fn twice_if_need_be<L: Lanes>(p: &Poly<L>, mut x: L, is_wanted: L::Mask) -> Certified<L> {
    let (far, mut is_last) = (x.splat(Range::BEYOND_ROOTS), false);
    loop {
        let (bracket @ Bracket { low, high }, holds, slope) = inexact::bracket(p, x);
        if is_last || !L::any(is_wanted & !(holds & low.equals(high))) {
            return (bracket, holds, slope);
        }
        // It stays where no value of `p` overflows.
        (x, is_last) = ((low + high).times(0.5).min(far).max(-far), true);
    }
}
