//! The three steps of the fast rung, as loops over a group of rows.
//!
//! A group is only a few registers, so a loop with a long chain of operations would leave the
//! processor waiting. Each step is therefore cut into short loops. The estimates are those of
//! [`estimate`], arranged for the fewest multiplications where a single call wants the shortest chain.
//! Together that saves about 7% with AVX-512.
//!
//! Only the invariants and the value of `p` need `f64`. The rest works in the rows' own type, so
//! that `f32` rows get twice the lanes.

use crate::arith::bundle::{Bundle, Column, Masks, Table, Widened, load, store};
use crate::arith::elementary::{
    inverse_cbrt_thriftily, rough_sqrt, rough_sqrt_and_recip, trisect_thriftily,
};
use crate::arith::{Element, Format, Isa, Lanes, Real, each, mapped};
use crate::solve::batch::{Group, Slots, first};
use crate::solve::steps::certify::{Inverted, Values};
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::{Poly, Range, certify, estimate};

/// The invariants `h`, `m`, `g` and `D` of each row; and later, the values of `p` and `1/p′` at each estimate.
pub type Scratch<T> = Table<T, 6>;

/// The bundle that timed best.
type Quad<S, T> = Bundle<S, T, 4>;
type One<S, T> = Bundle<S, T, 1>;

/// As bits, the rows with one real root, with three, with `ad = 0`, and in range. A count is proved
/// only for rows in range.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub one: u64,
    pub three: u64,
    pub lower: u64,
    pub in_range: u64,
}

#[cfg_attr(optimised, inline(always))]
fn load_widened<S: Isa, T: Element>(group: &Group<S, T, 4>, at: usize) -> Poly<Widened<S>> {
    Poly::plain(mapped!(group.columns, |column| Widened::load_widened(group.isa, column, at)))
}

/// Step 1.
#[cfg_attr(optimised, inline(always))]
pub fn count<S: Isa, T: Element>(group: &Group<S, T, 4>, scratch: &mut Scratch<T>) -> Counts {
    let (mut counts, range) = (Counts::default(), Range::of_lanes(T::FORMAT));
    for at in group.starts::<1>() {
        let heads = group.load(at);
        let (invariants, one, three) = if T::FORMAT == Format::Double {
            kinds(&Poly::plain(heads))
        } else {
            let (invariants, one, three) = kinds(&load_widened(group, at));
            (mapped!(invariants, |wide| wide.narrowed()), one, three)
        };
        let _: [(); 4] = each!(|i| invariants[i].store(&mut scratch.0[i], at));
        (counts.one, counts.three) = (counts.one | one << at, counts.three | three << at);
        counts.in_range |= range.has_cubics(heads).bits() << at;
    }
    // A row with `ad = 0` is not in range.
    if counts.in_range == u64::MAX {
        return counts;
    }
    for at in group.starts::<4>() {
        let [a, .., d] = group.load::<4>(at);
        counts.lower |= (a.is_zero() | d.is_zero()).bits() << at;
    }
    Counts { one: counts.one & !counts.lower, three: counts.three & !counts.lower, ..counts }
}

/// The columns of [`Scratch`], and as bits the lanes with one real root and with three.
#[cfg_attr(optimised, inline(always))]
fn kinds<S: Isa, T: Element, const K: usize>(
    p: &Poly<Bundle<S, T, K>>,
) -> ([Bundle<S, T, K>; 4], u64, u64) {
    let bounded = invariants::quick(p);
    let Invariants { h, m, g, discriminant } = bounded.invariants;
    ([h, m, g, discriminant], bounded.has_one().bits(), bounded.has_three().bits())
}

/// Steps 2 and 3, for a group that is counted.
pub struct Stages<'a, S, T> {
    pub group: &'a Group<'a, S, T, 4>,
    pub scratch: &'a mut Scratch<T>,
    /// The roots replace these, unless they have a destination.
    pub estimates: &'a mut [Column<T>; 3],
    /// It may not be aligned, so estimates would be slow there.
    pub destination: Option<[Slots<'a, T>; 3]>,
}

impl<S: Isa, T: Element> Stages<'_, S, T> {
    /// Step 2 for three real roots.
    #[cfg_attr(optimised, inline(always))]
    pub fn estimate_three(&mut self) {
        let Self { group, scratch, estimates, .. } = self;
        for at in group.starts::<4>() {
            let [h, _, g, ..] = load::<S, T, 4, 6>(group.isa, &scratch.0, at);
            let (root, over_h) = rough_sqrt_and_recip(h);
            let minus_y = root.copysign(g) * trisect_thriftily(g.abs() * over_h * over_h * root);
            minus_y.store(&mut estimates[0], at);
            over_h.times(-0.5).store(&mut estimates[1], at);
        }
        for at in group.starts::<4>() {
            let [a, b, ..] = group.load::<4>(at);
            let [h, m, _, discriminant, ..] = load(group.isa, &scratch.0, at);
            let [minus_y, factor, _] = load(group.isa, estimates, at);
            let (minus_a3, slope) = (a.times(-3.0), minus_y.mul_add(minus_y, -h));
            // One division serves for two, which saves 3% with AVX2.
            let over_both = (minus_a3 * slope).recip();
            let w = minus_a3 * over_both;
            // The two others lie `reach·w` to either side of `centre`.
            let centre = (minus_a3 * minus_y * (discriminant * w)).mul_add(w, m) * factor;
            let reach = rough_sqrt(discriminant.times(0.75));
            let others = [(-reach).mul_add(w, centre), reach.mul_add(w, centre)];
            store(estimate::ascending((minus_y + b) * slope * over_both, others), estimates, at);
        }
    }

    /// Step 2 for one. If `is_mixed`, the rows that have three keep their estimate.
    #[cfg_attr(optimised, inline(always))]
    pub fn estimate_one(&mut self, is_mixed: bool) {
        let Self { group, scratch, estimates: [out, ..], .. } = self;
        // `T` takes the place of `m`.
        for at in group.starts::<4>() {
            let [_, _, g, discriminant, ..] = load(group.isa, &scratch.0, at);
            let a3 = group.load::<4>(at)[0].times(3.0).abs();
            a3.mul_add(rough_sqrt(-discriminant), g.abs()).times(0.5).store(&mut scratch.0[1], at);
        }
        for at in group.starts::<4>() {
            let [a, b, ..] = group.load::<4>(at);
            let [h, t, g, discriminant, ..] = load(group.isa, &scratch.0, at);
            let (minus_third, r) = (a.times(-3.0).recip(), inverse_cbrt_thriftily(t));
            let x = t.mul_add(r, h).mul_add(r.copysign(g), b) * minus_third;
            if is_mixed { x.store_where(has_one(discriminant), out, at) } else { x.store(out, at) }
        }
    }

    /// Step 3 for one root. Returns as bits the rows in which it is proved, if they are in range.
    #[cfg_attr(optimised, inline(always))]
    pub fn certify_one(&mut self) -> u64 {
        let (group, mut proved) = (self.group, 0);
        if T::FORMAT == Format::Double {
            for at in group.starts::<4>() {
                let x = Quad::load(group.isa, &self.estimates[0], at);
                self.keep(0, certify::evaluate(&Poly::plain(group.load(at)), x), at);
            }
        } else {
            self.evaluate_plainly::<1>();
        }
        for at in group.starts::<4>() {
            let (root, is_proved) = rounded(group.load::<4>(at), self.kept(0, at));
            self.set([root, root.splat(f64::NAN), root.splat(f64::NAN)], at);
            proved |= is_proved << at;
        }
        proved
    }

    /// The same for three different roots, side by side. The rows of `one` have only the first.
    #[cfg_attr(optimised, inline(always))]
    pub fn certify_three(&mut self, one: u64) -> u64 {
        let (group, mut proved, len) = (self.group, 0, One::<S, T>::LEN);
        if T::FORMAT == Format::Double {
            for at in group.starts::<1>() {
                let p = Poly::plain(mapped!(group.load(at), |k| Bundle::join([k; 3])));
                let x = Bundle::join(load(group.isa, self.estimates, at));
                let (value, slope) = certify::evaluate(&p, x);
                let _: [(); 3] = each!(|i| self.keep(i, (value.split()[i], slope.split()[i]), at));
            }
        } else {
            self.evaluate_plainly::<3>();
        }
        for at in group.starts::<1>() {
            let heads = mapped!(group.load(at), |k| Bundle::join([k; 3]));
            let kept = each!(|k| Bundle::join(each!(|i| self.kept(i, at)[k])));
            let (found, each) = rounded(heads, kept);
            let [low, middle, high] = found.split();
            let differ = (low.less(middle) & middle.less(high)).bits();
            let others = each >> len & each >> (2 * len) & differ;
            proved |= (each & (others | one >> at) & first(len)) << at;
            let (is_alone, nan) = (Masks::from_bits(group.isa, one >> at), low.splat(f64::NAN));
            let [middle, high] = mapped!([middle, high], |x| One::select(is_alone, nan, x));
            self.set([low, middle, high], at);
        }
        proved
    }

    /// The first half of the certificate for `f32`, at `N` estimates.
    #[cfg_attr(optimised, inline(always))]
    fn evaluate_plainly<const N: usize>(&mut self) {
        for at in Widened::<S>::starts(self.group.len) {
            let p = load_widened(self.group, at);
            for i in 0..N {
                let x = Widened::load_widened(self.group.isa, &self.estimates[i], at);
                let (value, slope) = certify::evaluate_plainly(&p, x);
                self.keep(i, (value.narrowed(), slope.narrowed()), at);
            }
        }
    }

    /// Ends the first half for estimate `i` with the division. At the start of the second, everything
    /// would wait for it: that costs a batch with three roots 5%.
    #[cfg_attr(optimised, inline(always))]
    fn keep<const K: usize>(&mut self, i: usize, found: Values<Bundle<S, T, K>>, at: usize) {
        let Inverted { value, reciprocal } = certify::inverted(found);
        value.store(&mut self.scratch.0[2 * i], at);
        reciprocal.store(&mut self.scratch.0[2 * i + 1], at);
    }

    /// That estimate, and what was kept.
    #[cfg_attr(optimised, inline(always))]
    fn kept<const K: usize>(&self, i: usize, at: usize) -> [Bundle<S, T, K>; 3] {
        let scratch = &self.scratch.0;
        self.group.with([&self.estimates[i], &scratch[2 * i], &scratch[2 * i + 1]]).load(at)
    }

    #[cfg_attr(optimised, inline(always))]
    fn set<const K: usize>(&mut self, roots: [Bundle<S, T, K>; 3], at: usize) {
        // A choice of address: a branch would cut the loop in two.
        mapped!([0, 1, 2], |i| {
            let mut slots = match &mut self.destination {
                Some(slots) => slots[i].again(),
                None => Slots::from(&mut self.estimates[i]),
            };
            slots.set(roots[i], at);
        });
    }
}

/// The second half: the roots, and the lanes in which they are proved. Those are bits, since masks
/// would go through memory.
#[cfg_attr(optimised, inline(always))]
fn rounded<S: Isa, T: Element, const K: usize>(
    heads: [Bundle<S, T, K>; 4],
    [x, value, reciprocal]: [Bundle<S, T, K>; 3],
) -> (Bundle<S, T, K>, u64) {
    let (p, values) = (Poly::plain(heads), Inverted { value, reciprocal });
    let (root, is_proved) = match T::FORMAT {
        Format::Double => certify::newton(&p, x, values).rounded(),
        Format::Single => certify::single_newton(&p, x, values).rounded_to_single(),
    };
    (root, is_proved.bits())
}

/// By the sign bit of `D`, which is all that may be left of it in `f32`.
#[cfg_attr(optimised, inline(always))]
fn has_one<L: Lanes>(discriminant: L) -> L::Mask {
    discriminant.splat(1.0).copysign(discriminant).less(discriminant.splat(0.0))
}
