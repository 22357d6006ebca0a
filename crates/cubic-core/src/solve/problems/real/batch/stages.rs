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
use crate::arith::{Element, Format, Isa, Lanes, Real, mapped};
use crate::solve::batch::{Group, Slots, first};
use crate::solve::steps::certify::Inverted;
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::{Poly, Range, certify, estimate};

/// The invariants `h`, `m`, `g` and `D` of each row. Later steps use the columns for their own ends.
pub type Scratch<T> = Table<T, 4>;

/// Room for the values of `p` and `1/p′` at a column of estimates.
pub type Values<T> = [Column<T>; 2];

/// Where the estimates are made. The roots replace them, unless they have a destination: that may not
/// be aligned, so estimates would be slow there.
pub struct RootColumns<'a, 'b, T> {
    pub estimates: &'a mut [Column<T>; 3],
    pub destination: Option<[Slots<'b, T>; 3]>,
}

impl<T: Element> RootColumns<'_, '_, T> {
    #[cfg_attr(optimised, inline(always))]
    fn set<S: Isa, const K: usize>(&mut self, roots: [Bundle<S, T, K>; 3], at: usize) {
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
        scratch.store(invariants, at);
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

/// Step 2 for three real roots.
#[cfg_attr(optimised, inline(always))]
pub fn estimate_three<S: Isa, T: Element>(
    group: &Group<S, T, 4>,
    scratch: &Scratch<T>,
    roots: &mut [Column<T>; 3],
) {
    for at in group.starts::<4>() {
        let [h, _, g, _] = scratch.load::<S, 4>(group.isa, at);
        let (root, over_h) = rough_sqrt_and_recip(h);
        (root.copysign(g) * trisect_thriftily(g.abs() * over_h * over_h * root))
            .store(&mut roots[0], at);
        over_h.times(-0.5).store(&mut roots[1], at);
    }
    for at in group.starts::<4>() {
        let [a, b, ..] = group.load::<4>(at);
        let [h, m, _, discriminant] = scratch.load(group.isa, at);
        let [minus_y, factor, _] = load(group.isa, roots, at);
        let (minus_a3, slope) = (a.times(-3.0), minus_y.mul_add(minus_y, -h));
        // One division serves for two, which saves 3% with AVX2.
        let over_both = (minus_a3 * slope).recip();
        let w = minus_a3 * over_both;
        // The two others lie `reach·w` to either side of `centre`.
        let centre = (minus_a3 * minus_y * (discriminant * w)).mul_add(w, m) * factor;
        let reach = rough_sqrt(discriminant.times(0.75));
        let others = [(-reach).mul_add(w, centre), reach.mul_add(w, centre)];
        store(estimate::ascending((minus_y + b) * slope * over_both, others), roots, at);
    }
}

/// Step 2 for one. If `is_mixed`, the rows that have three keep their estimate.
#[cfg_attr(optimised, inline(always))]
pub fn estimate_one<S: Isa, T: Element>(
    group: &Group<S, T, 4>,
    scratch: &mut Scratch<T>,
    is_mixed: bool,
    roots: &mut Column<T>,
) {
    // `T` takes the place of `m`.
    for at in group.starts::<4>() {
        let ([a, ..], [_, _, g, discriminant]) = (group.load::<4>(at), scratch.load(group.isa, at));
        let twice = a.times(3.0).abs().mul_add(rough_sqrt(-discriminant), g.abs());
        twice.times(0.5).store(&mut scratch.0[1], at);
    }
    for at in group.starts::<4>() {
        let [a, b, ..] = group.load::<4>(at);
        let [h, t, g, discriminant] = scratch.load(group.isa, at);
        let (minus_third, r) = (a.times(-3.0).recip(), inverse_cbrt_thriftily(t));
        let x = t.mul_add(r, h).mul_add(r.copysign(g), b) * minus_third;
        if is_mixed { x.store_where(has_one(discriminant), roots, at) } else { x.store(roots, at) }
    }
}

/// Step 3 for one root. Returns as bits the rows in which it is proved, if they are in range.
#[cfg_attr(optimised, inline(always))]
pub fn certify_one<S: Isa, T: Element>(
    group: &Group<S, T, 4>,
    values: &mut Values<T>,
    mut roots: RootColumns<T>,
) -> u64 {
    if T::FORMAT == Format::Double {
        for at in group.starts::<4>() {
            let x = Quad::load(group.isa, &roots.estimates[0], at);
            keep(certify::evaluate(&Poly::plain(group.load(at)), x), values, at);
        }
    } else {
        evaluate_plainly(group, [&roots.estimates[0]], [values]);
    }
    let mut proved = 0;
    for at in group.starts::<4>() {
        let found = group.with([&roots.estimates[0], &values[0], &values[1]]).load::<4>(at);
        let (root, is_proved) = rounded(group.load(at), found);
        let nan = root.splat(f64::NAN);
        roots.set([root, nan, nan], at);
        proved |= is_proved << at;
    }
    proved
}

/// The same for three different roots, side by side. The rows of `one` have only the first.
#[cfg_attr(optimised, inline(always))]
pub fn certify_three<S: Isa, T: Element>(
    group: &Group<S, T, 4>,
    [x, y, z]: [&mut Values<T>; 3],
    one: u64,
    mut roots: RootColumns<T>,
) -> u64 {
    if T::FORMAT == Format::Double {
        for at in group.starts::<1>() {
            let p = Poly::plain(mapped!(group.load(at), |k| Bundle::join([k; 3])));
            let estimates = load(group.isa, roots.estimates, at);
            let (value, slope) = certify::evaluate(&p, Bundle::join(estimates));
            let (value, slope) = (value.split(), slope.split());
            keep((value[0], slope[0]), x, at);
            keep((value[1], slope[1]), y, at);
            keep((value[2], slope[2]), z, at);
        }
    } else {
        evaluate_plainly(group, roots.estimates.each_ref(), [x, y, z]);
    }
    let (mut proved, len) = (0, One::<S, T>::LEN);
    for at in group.starts::<1>() {
        let heads = mapped!(group.load(at), |k| Bundle::join([k; 3]));
        let columns = [roots.estimates.each_ref(), [&x[0], &y[0], &z[0]], [&x[1], &y[1], &z[1]]];
        let found = mapped!(columns, |three| Bundle::join(group.with(three).load(at)));
        let (found, each) = rounded(heads, found);
        let [low, middle, high] = found.split();
        let others =
            each >> len & each >> (2 * len) & (low.less(middle) & middle.less(high)).bits();
        proved |= (each & (others | one >> at) & first(len)) << at;
        let (is_alone, nan) = (Masks::from_bits(group.isa, one >> at), low.splat(f64::NAN));
        let [middle, high] = mapped!([middle, high], |x| One::select(is_alone, nan, x));
        roots.set([low, middle, high], at);
    }
    proved
}

/// The first half of the certificate for `f32`.
#[cfg_attr(optimised, inline(always))]
fn evaluate_plainly<S: Isa, T: Element, const N: usize>(
    group: &Group<S, T, 4>,
    estimates: [&Column<T>; N],
    mut found: [&mut Values<T>; N],
) {
    for at in Widened::<S>::starts(group.len) {
        let p = load_widened(group, at);
        for (column, values) in estimates.iter().zip(&mut found) {
            let (value, slope) =
                certify::evaluate_plainly(&p, Widened::load_widened(group.isa, column, at));
            keep((value.narrowed(), slope.narrowed()), values, at);
        }
    }
}

/// Ends the first half with the division. At the start of the second, everything would wait for it:
/// that costs a batch with three roots 5%.
#[cfg_attr(optimised, inline(always))]
fn keep<S: Isa, T: Element, const K: usize>(
    found: (Bundle<S, T, K>, Bundle<S, T, K>),
    [values, reciprocals]: &mut Values<T>,
    at: usize,
) {
    let Inverted { value, reciprocal } = certify::inverted(found);
    value.store(values, at);
    reciprocal.store(reciprocals, at);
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
