//! The three steps of the fast rung, each as a loop over a group of rows.
//!
//! Only the invariants and the value of `p` need `f64`. The rest works in the rows' own type, so
//! that `f32` rows get twice the lanes. The sizes of the bundles are those that timed best.

use crate::arith::bundle::{Bundle, Column, Masks, Table, WidePair, each};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::solve::batch::Group;
use crate::solve::steps::certify;
use crate::solve::steps::estimate;
use crate::solve::steps::invariants::{self, Invariants};
use crate::solve::steps::poly::{Poly, Range};

/// The invariants `h`, `m`, `g` and `D` of each row.
pub type Scratch<T> = Table<T, 4>;

/// As bits, the rows with one real root, with three, and with `ad = 0`. A count is proved only for
/// rows in range, which the last step checks.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub one: u64,
    pub three: u64,
    pub lower: u64,
}

#[cfg_attr(optimised, inline(always))]
fn load<S: Isa, T: Element, const K: usize>(
    isa: S,
    columns: [&Column<T>; 4],
    at: usize,
) -> [Bundle<S, T, K>; 4] {
    mapped!(columns, |column| Bundle::load(isa, column, at))
}

#[cfg_attr(optimised, inline(always))]
fn load_wide<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, at: usize) -> Poly<WidePair<S>> {
    Poly::plain(mapped!(group.columns, |column| WidePair::load_wide(isa, column, at)))
}

/// Step 1.
#[cfg_attr(optimised, inline(always))]
pub fn count<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, scratch: &mut Scratch<T>) -> Counts {
    let mut counts = Counts::default();
    for at in WidePair::<S>::starts(group.len) {
        let poly = load_wide(isa, group, at);
        let bounded = invariants::quick(&poly);
        let Invariants { h, m, g, discriminant } = bounded.invariants;
        for (values, column) in [h, m, g, discriminant].into_iter().zip(&mut scratch.0) {
            values.store_wide(column, at);
        }
        counts.one |= bounded.has_one().bits() << at;
        counts.three |= bounded.has_three().bits() << at;
        counts.lower |= (poly.heads[0] * poly.heads[3]).is_zero().bits() << at;
    }
    Counts { one: counts.one & !counts.lower, three: counts.three & !counts.lower, ..counts }
}

/// What an estimate starts from: `a`, `b` and the invariants.
type Start<R> = ([R; 2], Invariants<R>);

#[cfg_attr(optimised, inline(always))]
fn start<S: Isa, T: Element, const K: usize>(
    isa: S,
    group: &Group<T, 4>,
    scratch: &Scratch<T>,
    at: usize,
) -> Start<Bundle<S, T, K>> {
    let [a, b, ..] = load(isa, group.columns, at);
    let [h, m, g, discriminant] = scratch.load(isa, at);
    ([a, b], Invariants { h, m, g, discriminant })
}

/// Steps 2 and 3 for one real root. Returns as bits the rows in range that have a root proved.
#[cfg_attr(optimised, inline(always))]
pub fn finish_one<S: Isa, T: Element>(
    isa: S,
    group: &Group<T, 4>,
    scratch: &Scratch<T>,
    roots: &mut Column<T>,
) -> u64 {
    const K: usize = 4;
    for at in Bundle::<S, T, K>::starts(group.len) {
        let ([a, b], of) = start::<S, T, K>(isa, group, scratch, at);
        estimate::one(a, b, &of).store(roots, at);
    }
    let mut proved = 0;
    for at in Bundle::<S, T, K>::starts(group.len) {
        let coefficients = load::<S, T, K>(isa, group.columns, at);
        let places = each!(|i| (&*roots, at + i * Bundle::<S, T, 1>::LEN));
        let (root, is_proved) = round(isa, group, coefficients, places);
        root.store(roots, at);
        proved |= (is_proved & Range::of_lanes(T::FORMAT).has_cubics(coefficients)).bits() << at;
    }
    proved
}

/// The same for three different roots, or if `is_mixed` for as many as the sign of `D` says.
/// Returns the rows in range whose first root is proved, and those whose three are.
#[cfg_attr(optimised, inline(always))]
pub fn finish_three<S: Isa, T: Element>(
    isa: S,
    group: &Group<T, 4>,
    scratch: &Scratch<T>,
    is_mixed: bool,
    [x0, x1, x2]: &mut [Column<T>; 3],
) -> (u64, u64) {
    let mut roots = [x0, x1, x2];
    for at in Bundle::<S, T, 2>::starts(group.len) {
        let ([a, b], of) = start::<S, T, 2>(isa, group, scratch, at);
        for (values, column) in estimate::three(a, b, &of).into_iter().zip(&mut roots) {
            values.store(column, at);
        }
    }
    if is_mixed {
        for at in Bundle::<S, T, 4>::starts(group.len) {
            let ([a, b], of) = start::<S, T, 4>(isa, group, scratch, at);
            let (one, lowest) = (estimate::one(a, b, &of), Bundle::load(isa, roots[0], at));
            Bundle::select(has_one(of.discriminant), one, lowest).store(roots[0], at);
        }
    }
    let (mut lowest, mut all) = (0, 0);
    for at in Bundle::<S, T, 1>::starts(group.len) {
        // One register of rows, once for each of its roots.
        let [a, b, c, d] = load::<S, T, 1>(isa, group.columns, at);
        let thrice = mapped!([a, b, c, d], |k| Bundle::join([k; 3]));
        let (found, is_proved) =
            round(isa, group, thrice, [(roots[0], at), (roots[1], at), (roots[2], at)]);
        let [low, middle, high] = found.split();
        let (is_alone, nan) = (has_one(Bundle::load(isa, &scratch.0[3], at)), a.splat(f64::NAN));
        low.store(roots[0], at);
        Bundle::select(is_alone, nan, middle).store(roots[1], at);
        Bundle::select(is_alone, nan, high).store(roots[2], at);

        // The bits of the three registers lie one after another.
        let (is_proved, width) = (is_proved.bits(), Bundle::<S, T, 1>::LEN);
        let is_low = is_proved & Range::of_lanes(T::FORMAT).has_cubics([a, b, c, d]).bits();
        let differ = (low.less(middle) & middle.less(high)).bits();
        lowest |= is_low << at;
        all |= (is_low & is_proved >> width & is_proved >> (2 * width) & differ) << at;
    }
    (lowest, all)
}

/// By the sign bit of `D`, which is all that may be left of it in `f32`.
#[cfg_attr(optimised, inline(always))]
fn has_one<L: Lanes>(discriminant: L) -> L::Mask {
    discriminant.splat(1.0).copysign(discriminant).less(discriminant.splat(0.0))
}

/// The certificate for `K` registers of estimates, each given by its column and first row.
#[cfg_attr(optimised, inline(always))]
fn round<S: Isa, T: Element, const K: usize>(
    isa: S,
    group: &Group<T, 4>,
    coefficients: [Bundle<S, T, K>; 4],
    places: [(&Column<T>, usize); K],
) -> (Bundle<S, T, K>, Masks<S, T, K>) {
    let poly = Poly::plain(coefficients);
    let x = Bundle::join(each!(|i| Bundle::load(isa, places[i].0, places[i].1)));
    if T::FORMAT == Format::Double {
        return certify::rounded(T::FORMAT, &poly, x);
    }
    let both = each!(|i| {
        let (estimates, at) = places[i];
        let (value, slope) = certify::evaluate_plainly(
            &load_wide(isa, group, at),
            WidePair::load_wide(isa, estimates, at),
        );
        (value.narrow(isa), slope.narrow(isa))
    });
    let values = (Bundle::join(each!(|i| both[i].0)), Bundle::join(each!(|i| both[i].1)));
    let (root, is_proved) = certify::single_newton(&poly, x, values).rounded_to_single();
    // The certificate counts on a `P` that overflows being infinite. Under directed rounding it may
    // stop at the largest float instead.
    (root, is_proved & values.0.abs().less(x.splat(f32::MAX.into())))
}
