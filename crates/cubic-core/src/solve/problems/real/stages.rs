//! The three steps of the fast rung, as loops over a group of rows.
//!
//! A group is only a few registers, so a loop with a long chain of operations would leave the
//! processor waiting. Each step is therefore cut into short loops. The estimates are those of
//! [`estimate`], arranged for the fewest multiplications where a single call wants the shortest chain.
//! Together that saves about 7% with AVX-512.
//!
//! Only the invariants and the value of `p` need `f64`. The rest works in the rows' own type, so
//! that `f32` rows get twice the lanes.

use crate::arith::bundle::{Bundle, Column, Table, WidePair};
use crate::arith::element::Element;
use crate::arith::elementary::{
    inverse_cbrt_thriftily, rough_inverse_sqrt, rough_sqrt, trisect_thriftily,
};
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::solve::batch::Group;
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::poly::{Poly, Range, magnitudes};
use crate::solve::steps::{certify, estimate};

/// The invariants `h`, `m`, `g` and `D` of each row. Later steps use the first three for their own.
pub type Scratch<T> = Table<T, 4>;

/// The bundle that timed best.
type Quad<S, T> = Bundle<S, T, 4>;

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
fn load<S: Isa, T: Element, const K: usize>(
    isa: S,
    group: &Group<T, 4>,
    at: usize,
) -> [Bundle<S, T, K>; 4] {
    mapped!(group.columns, |column| Bundle::load(isa, column, at))
}

#[cfg_attr(optimised, inline(always))]
fn load_wide<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, at: usize) -> Poly<WidePair<S>> {
    Poly::plain(mapped!(group.columns, |column| WidePair::load_wide(isa, column, at)))
}

/// Step 1.
#[cfg_attr(optimised, inline(always))]
pub fn count<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, scratch: &mut Scratch<T>) -> Counts {
    let (mut counts, range) = (Counts::default(), Range::of_lanes(T::FORMAT));
    let one = load_wide(isa, group, 0).heads[0].splat(1.0);
    let (mut least, mut most) = (one, one);
    for at in WidePair::<S>::starts(group.len) {
        let poly = load_wide(isa, group, at);
        let bounded = invariants::quick(&poly);
        let Invariants { h, m, g, discriminant } = bounded.invariants;
        for (values, column) in [h, m, g, discriminant].into_iter().zip(&mut scratch.0) {
            values.store_wide(column, at);
        }
        counts.one |= bounded.has_one().bits() << at;
        counts.three |= bounded.has_three().bits() << at;
        let [a, b, c, d] = magnitudes(poly.heads);
        (least, most) = (least.min(a.min(d)), most.max(a.max(b).max(c.max(d))));
    }
    // As a rule the whole group is in range, and that takes one test. A NaN may hide the extremes of
    // other rows, but then its own row has no count.
    let is_counted = counts.one | counts.three == u64::MAX;
    if is_counted && !WidePair::<S>::any(!range.has_cubics([least, most, most, least])) {
        return Counts { in_range: u64::MAX, ..counts };
    }
    for at in WidePair::<S>::starts(group.len) {
        let heads @ [a, .., d] = load_wide(isa, group, at).heads;
        counts.in_range |= range.has_cubics(heads).bits() << at;
        counts.lower |= (a * d).is_zero().bits() << at;
    }
    Counts { one: counts.one & !counts.lower, three: counts.three & !counts.lower, ..counts }
}

/// Step 2 for three real roots.
#[cfg_attr(optimised, inline(always))]
pub fn estimate_three<S: Isa, T: Element>(
    isa: S,
    group: &Group<T, 4>,
    scratch: &Scratch<T>,
    roots: &mut [Column<T>; 3],
) {
    for at in Quad::<S, T>::starts(group.len) {
        let [h, _, g, _] = scratch.load::<S, 4>(isa, at);
        let inverse = rough_inverse_sqrt(h);
        let over_h = inverse * inverse;
        ((h * inverse).copysign(-g) * trisect_thriftily(g.abs() * inverse * over_h))
            .store(&mut roots[0], at);
        over_h.store(&mut roots[1], at);
    }
    for at in Quad::<S, T>::starts(group.len) {
        let ([a, b, ..], [h, m, _, discriminant]) =
            (load(isa, group, at), scratch.load::<S, 4>(isa, at));
        let [y, over_h] = mapped!([0, 1], |i| Quad::load(isa, &roots[i], at));
        let (a3, w) = (a + a + a, y.mul_add(y, -h).recip());
        // Of the two others, minus the sum and the difference.
        let sum = (a3 * y * (discriminant * w)).mul_add(w, m) * over_h;
        let gap = rough_sqrt(discriminant + discriminant + discriminant) * w;
        let found =
            estimate::ascending((y - b) / a3, [(sum + gap).times(-0.5), (sum - gap).times(-0.5)]);
        for (values, column) in found.into_iter().zip(&mut *roots) {
            values.store(column, at);
        }
    }
}

/// Step 2 for one. If `is_mixed`, the rows that have three keep their estimate.
#[cfg_attr(optimised, inline(always))]
pub fn estimate_one<S: Isa, T: Element>(
    isa: S,
    group: &Group<T, 4>,
    scratch: &mut Scratch<T>,
    is_mixed: bool,
    roots: &mut Column<T>,
) {
    // `T` takes the place of `m`, and `T^(−1/3)` with the sign of `y` that of `g`.
    for at in Quad::<S, T>::starts(group.len) {
        let ([a, ..], [_, _, g, discriminant]) =
            (load(isa, group, at), scratch.load::<S, 4>(isa, at));
        (a + a + a)
            .abs()
            .mul_add(rough_sqrt(-discriminant), g.abs())
            .times(0.5)
            .store(&mut scratch.0[1], at);
    }
    for at in Quad::<S, T>::starts(group.len) {
        let [_, t, g, _] = scratch.load::<S, 4>(isa, at);
        inverse_cbrt_thriftily(t).copysign(-g).store(&mut scratch.0[2], at);
    }
    for at in Quad::<S, T>::starts(group.len) {
        let ([a, b, ..], [h, t, r, discriminant]) =
            (load(isa, group, at), scratch.load::<S, 4>(isa, at));
        let mut x = t.mul_add(r.abs(), h).mul_add(r, -b) / (a + a + a);
        if is_mixed {
            x = Quad::select(has_one(discriminant), x, Quad::load(isa, roots, at));
        }
        x.store(roots, at);
    }
}

/// Step 3: replaces `N` columns of estimates by roots, `K` registers of each at a time. Returns as
/// bits the rows in which the first is proved if they are in range, and those in which all are.
/// `work` has two columns for each, for the value and the slope.
#[cfg_attr(optimised, inline(always))]
pub fn certify<S: Isa, T: Element, const N: usize, const K: usize>(
    isa: S,
    group: &Group<T, 4>,
    work: &mut [Column<T>],
    roots: &mut [Column<T>; N],
) -> (u64, u64) {
    let work = work.as_chunks_mut().0;
    if T::FORMAT == Format::Double {
        for at in Bundle::<S, T, K>::starts(group.len) {
            let p = Poly::plain(load::<S, T, K>(isa, group, at));
            for (column, [values, slopes]) in roots.iter().zip(&mut *work) {
                let (value, slope) = certify::evaluate(&p, Bundle::load(isa, column, at));
                value.store(values, at);
                slope.store(slopes, at);
            }
        }
    } else {
        for at in WidePair::<S>::starts(group.len) {
            let p = load_wide(isa, group, at);
            for (column, [values, slopes]) in roots.iter().zip(&mut *work) {
                let (value, slope) =
                    certify::evaluate_plainly(&p, WidePair::load_wide(isa, column, at));
                value.store_wide(values, at);
                slope.store_wide(slopes, at);
            }
        }
    }
    let mut proved = [0; N];
    for at in Bundle::<S, T, K>::starts(group.len) {
        let p = Poly::plain(load::<S, T, K>(isa, group, at));
        for ((column, [values, slopes]), rows) in roots.iter_mut().zip(&*work).zip(&mut proved) {
            let [x, value, slope] =
                mapped!([&*column, values, slopes], |column| Bundle::load(isa, column, at));
            let (root, is_proved) = rounded(&p, x, (value, slope));
            root.store(column, at);
            *rows |= is_proved.bits() << at;
        }
    }
    (proved[0], proved.into_iter().fold(u64::MAX, |all, rows| all & rows))
}

#[cfg_attr(optimised, inline(always))]
fn rounded<L: Lanes>(p: &Poly<L>, x: L, values: (L, L)) -> (L, L::Mask) {
    if !L::SHORT {
        return certify::newton(p, x, values).rounded();
    }
    let (root, is_proved) = certify::single_newton(p, x, values).rounded_to_single();
    // The certificate counts on a `P` that overflows being infinite. Under directed rounding it may
    // stop at the largest float instead.
    (root, is_proved & values.0.abs().less(x.splat(f32::MAX.into())))
}

/// As bits, the rows whose three roots differ.
#[cfg_attr(optimised, inline(always))]
pub fn differ<S: Isa, T: Element>(isa: S, roots: &[Column<T>; 3], len: usize) -> u64 {
    let mut differ = 0;
    for at in Quad::<S, T>::starts(len) {
        let [low, middle, high] =
            mapped!(roots.each_ref(), |column| Quad::<S, T>::load(isa, column, at));
        differ |= (low.less(middle) & middle.less(high)).bits() << at;
    }
    differ
}

/// Gives the rows with one real root NaN for the others.
#[cfg_attr(optimised, inline(always))]
pub fn clear_others<S: Isa, T: Element>(
    isa: S,
    scratch: &Scratch<T>,
    roots: &mut [Column<T>; 3],
    len: usize,
) {
    for at in Quad::<S, T>::starts(len) {
        let is_alone = has_one(Quad::<S, T>::load(isa, &scratch.0[3], at));
        for column in &mut roots[1..] {
            let x = Quad::load(isa, column, at);
            Quad::select(is_alone, x.splat(f64::NAN), x).store(column, at);
        }
    }
}

/// By the sign bit of `D`, which is all that may be left of it in `f32`.
#[cfg_attr(optimised, inline(always))]
fn has_one<L: Lanes>(discriminant: L) -> L::Mask {
    discriminant.splat(1.0).copysign(discriminant).less(discriminant.splat(0.0))
}
