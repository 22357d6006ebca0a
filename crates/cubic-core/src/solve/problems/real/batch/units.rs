//! Rows in odd units. Scaling `x` and `p` by powers of two brings them into range, in lanes.

use crate::arith::bundle::{Bundle, Column, Table};
use crate::arith::element::Element;
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::solve::batch::Group;
use crate::solve::steps::poly::Range;

/// Four columns of coefficients, and the power of two that turns their roots into the ones sought.
pub type Balanced<T> = Table<T, 5>;

/// As bits, the rows with a coefficient too large for the lanes, or an outer one too small.
#[cfg_attr(optimised, inline(always))]
pub fn odd<S: Isa, T: Element>(isa: S, group: &Group<T, 4>) -> u64 {
    apart!(isa, {
        let mut odd = 0;
        for at in Bundle::<S, T, 1>::starts(group.len) {
            let [a, b, c, d] = group.load::<S, 1>(isa, at);
            let largest = a.abs().max(b.abs()).max(c.abs().max(d.abs()));
            let [a, d] = mapped!([a, d], |k| Bundle::select(k.is_zero(), largest, k));
            odd |= (!(Range::of_lanes(T::FORMAT).has_cubics([a, b, c, d]) | largest.is_zero()))
                .bits()
                << at;
        }
        odd
    })
}

/// Brings the first and last coefficients to about 1; or if either is zero, the largest. Returns as
/// bits the rows in which that is exact, as undoing it shows.
#[cfg_attr(optimised, inline(always))]
pub fn balance<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, balanced: &mut Balanced<T>) -> u64 {
    apart!(isa, {
        let mut exact = 0;
        for at in Bundle::<S, T, 1>::starts(group.len) {
            let [a, b, c, d] = group.load::<S, 1>(isa, at);
            let [of_a, of_d] = mapped!([a, d], |k| k.abs().inverse_cbrt_guess().inverse_binade());
            let is_lower = a.is_zero() | d.is_zero();
            let scale = Bundle::select(is_lower, a.splat(1.0), of_d * of_a.inverse_binade());
            let largest = a.abs().max(b.abs()).max(c.abs().max(d.abs()));
            let unit = Bundle::select(is_lower, largest, d).inverse_binade();
            let scaled = [
                a * scale * scale * scale * unit,
                b * scale * scale * unit,
                c * scale * unit,
                d * unit,
            ];

            let (less, size) = (scale.inverse_binade(), unit.inverse_binade());
            let [p, q, r, s] = mapped!(scaled, |k| k * size);
            let is_exact = (p * less * less * less).equals(a)
                & (q * less * less).equals(b)
                & (r * less).equals(c)
                & s.equals(d);
            exact |= is_exact.bits() << at;
            balanced.store([scaled[0], scaled[1], scaled[2], scaled[3], scale], at);
        }
        exact
    })
}

/// Turns the `roots` of balanced rows into those sought. Returns as bits the rows in which that is
/// exact: a rounded root that is a float at the new scale is the right rounding there too.
#[cfg_attr(optimised, inline(always))]
pub fn restore<S: Isa, T: Element>(
    isa: S,
    balanced: &Balanced<T>,
    roots: &mut [Column<T>; 3],
    len: usize,
) -> u64 {
    apart!(isa, {
        let mut inexact = 0;
        for at in Bundle::<S, T, 1>::starts(len) {
            let scale = Bundle::<S, T, 1>::load(isa, &balanced.0[4], at);
            for column in &mut *roots {
                let root = Bundle::load(isa, column, at);
                (root * scale).store(column, at);
                let again = root * scale * scale.inverse_binade();
                inexact |= (again.less(root) | root.less(again)).bits() << at;
            }
        }
        !inexact
    })
}
