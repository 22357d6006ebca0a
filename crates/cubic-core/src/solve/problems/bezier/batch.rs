//! A batch of curves, each against its level.

use super::crossing;
use super::fast::inside;
use super::power::Scaled;
use super::signs::Signs;
use crate::arith::bundle::{Column, Table, WidePair};
use crate::arith::choose::Choose;
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{Isa, Level, dispatch};
use crate::arith::lanes::{Lanes, Real};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals};
use crate::solve::ladder::careful::found::{ABSENT, Found};
use crate::solve::problems::real::rare::{close_roots, count_present};
use crate::solve::steps::poly::{Poly, Range};

/// The pass that finds every real root of the power form, for curves that may turn back.
const WINDING: usize = 1;

/// The problem of `Bezier::roots`: the columns that one stage leaves for the next.
#[derive(Default)]
pub struct Curves {
    heads: Table<f64, 4>,
    tails: Table<f64, 4>,
    /// [`Signs::last_value`] for a row with one crossing, and then its estimate; or else zero.
    crossings: Table<f64, 1>,
}

/// As bits, what [`Signs`] says of the rows on the grid.
#[derive(Clone, Copy, Default)]
struct Kinds {
    none: u64,
    one: u64,
    has_no_ends: u64,
}

impl<T: Element> Problem<T, 5> for Curves {
    #[cfg_attr(optimised, inline(always))]
    fn alone(level: Level, [p0, p1, p2, p3, height]: [T; 5]) -> Result<Roots<T>, Error> {
        dispatch!(level, super::roots, [p0, p1, p2, p3], height)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 5>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let roots = &mut answers.roots;
        let Kinds { none, one, has_no_ends } = self.prepare(isa, group, roots);
        let (proved, winding) = if S::FUSED && pass == WINDING {
            (self.find_all(isa, group.len, roots), 0)
        } else {
            let crossed = if one == 0 { 0 } else { self.cross(isa, group.len, roots) };
            let proved = none | one & crossed;
            (proved, if S::FUSED { has_no_ends & !proved } else { 0 })
        };
        count_present(isa, group.len, answers);
        Referrals::default().send(winding, WINDING).send(!(proved | winding), ALONE)
    }
}

impl Curves {
    /// Finds the roots at the ends, and the power form of the rest.
    #[cfg_attr(optimised, inline(always))]
    fn prepare<S: Isa, T: Element>(
        &mut self,
        isa: S,
        group: &Group<T, 5>,
        roots: &mut [Column<T>; 3],
    ) -> Kinds {
        let (mut kinds, [p0, p1, p2, p3, level]) = (Kinds::default(), group.columns);
        for at in WidePair::<S>::starts(group.len) {
            let control = [
                WidePair::load_wide(isa, p0, at),
                WidePair::load_wide(isa, p1, at),
                WidePair::load_wide(isa, p2, at),
                WidePair::load_wide(isa, p3, at),
            ];
            let scaled = Scaled::new(control, WidePair::load_wide(isa, level, at));
            let signs = Signs::of(T::FORMAT, scaled.heights());
            kinds.none |= (scaled.is_on_grid & signs.none).bits() << at;
            kinds.one |= (scaled.is_on_grid & signs.one).bits() << at;
            kinds.has_no_ends |= (scaled.is_on_grid & !signs.has_ends()).bits() << at;
            store(signs.ends(), roots, at);
            WidePair::select(signs.one, signs.last_value, scaled.level.splat(0.0))
                .store(&mut self.crossings.0[0], at);

            let mut form = scaled.power_form();
            if WidePair::<S>::any(signs.one & signs.has_ends()) {
                form = form.divided(&signs);
            }
            let Poly { heads, tails } = form.poly();
            self.heads.store(heads, at);
            self.tails.store(tails.unwrap_or(heads), at);
        }
        kinds
    }

    /// Adds the root of each row that has one crossing, and returns the rows in which it is proved.
    #[cfg_attr(optimised, inline(always))]
    fn cross<S: Isa, T: Element>(&mut self, isa: S, len: usize, roots: &mut [Column<T>; 3]) -> u64 {
        for at in WidePair::<S>::starts(len) {
            let [last_value] = self.crossings.load::<S, 2>(isa, at);
            let estimate = crossing::estimate(self.heads.load(isa, at), last_value);
            self.crossings
                .store([WidePair::select(last_value.is_zero(), last_value, estimate)], at);
        }
        let mut proved = 0;
        for at in WidePair::<S>::starts(len) {
            let [estimate] = self.crossings.load::<S, 2>(isa, at);
            let p = Poly { heads: self.heads.load(isa, at), tails: Some(self.tails.load(isa, at)) };
            let (t, is_root) = crossing::rounded(&p, None, estimate);
            let (is_root, absent) = (is_root & !estimate.is_zero(), t.splat(ABSENT));
            let inner = [WidePair::select(is_root, t, absent), absent, absent];
            let found = Found { roots: inner, proved: is_root }.rounded(T::FORMAT);
            let ends = [
                WidePair::load_wide(isa, &roots[0], at),
                WidePair::load_wide(isa, &roots[1], at),
                WidePair::load_wide(isa, &roots[2], at),
            ];
            store(found.merged(ends), roots, at);
            proved |= found.proved.bits() << at;
        }
        proved
    }

    /// Finds the roots of rows that have none at an end, and returns the rows that are proved.
    #[cfg_attr(optimised, inline(always))]
    fn find_all<S: Isa, T: Element>(
        &mut self,
        isa: S,
        len: usize,
        roots: &mut [Column<T>; 3],
    ) -> u64 {
        let in_f64 = (Format::Double, Range::DOUBLE);
        let mut proved = close_roots(isa, in_f64, &mut self.heads, Some(&self.tails), len);
        for at in WidePair::<S>::starts(len) {
            let [x0, x1, x2, _] = self.heads.load::<S, 2>(isa, at);
            let found = inside(Found { roots: [x0, x1, x2], proved: !x0.never() }, T::FORMAT);
            store(found, roots, at);
            proved &= !((!found.proved).bits() << at);
        }
        proved
    }
}

#[cfg_attr(optimised, inline(always))]
fn store<S: Isa, T: Element>(found: Found<WidePair<S>>, roots: &mut [Column<T>; 3], at: usize) {
    for (root, column) in found.roots.into_iter().zip(roots) {
        root.store_wide(column, at);
    }
}
