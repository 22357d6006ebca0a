//! Rows in odd units. Scaling `x` and `p` by powers of two brings them into range, in lanes.

use crate::arith::bundle::{Bundle, Column, Table, store};
use crate::arith::{Element, Isa, Lanes, Real, mapped};
use crate::solve::batch::{Group, rows_where};
use crate::solve::steps::Range;

/// Four columns of coefficients, and the power of two that turns their roots into the ones sought.
pub type Balanced<T> = Table<T, 5>;

/// As bits, the rows with a coefficient too large for the lanes, or an outer one too small.
#[cfg_attr(optimised, inline(always))]
pub fn odd<S: Isa, T: Element>(group: &Group<S, T, 4>) -> u64 {
    rows_where!(group, 1, |row @ [a, b, c, d], _| {
        let [a, d] = mapped!([a, d], |k| Bundle::select(k.is_zero(), largest(row), k));
        !(Range::of_lanes(T::FORMAT).has_cubics([a, b, c, d]) | largest(row).is_zero())
    })
}

#[cfg_attr(optimised, inline(always))]
fn largest<R: Real>([a, b, c, d]: [R; 4]) -> R {
    a.abs().max(b.abs()).max(c.abs().max(d.abs()))
}

/// Brings the first and last coefficients to about 1; or if either is zero, the largest. Returns as
/// bits the rows in which that is exact, as undoing it shows.
#[cfg_attr(optimised, inline(always))]
pub fn balance<S: Isa, T: Element>(group: &Group<S, T, 4>, balanced: &mut Balanced<T>) -> u64 {
    rows_where!(group, 1, |row @ [a, b, c, d], at| {
        let [of_a, of_d] = mapped!([a, d], |k| k.abs().inverse_cbrt_guess().inverse_binade());
        let is_lower = a.is_zero() | d.is_zero();
        let scale = Bundle::select(is_lower, a.splat(1.0), of_d * of_a.inverse_binade());
        let unit = Bundle::select(is_lower, largest(row), d).inverse_binade();
        let scaled @ [p, q, r, s] = mapped!(stretched(row, scale), |k| k * unit);
        store([p, q, r, s, scale], &mut balanced.0, at);

        let scaled = mapped!(scaled, |k| k * unit.inverse_binade());
        let [p, q, r, s] = stretched(scaled, scale.inverse_binade());
        p.equals(a) & q.equals(b) & r.equals(c) & s.equals(d)
    })
}

/// `p(scale·x)`.
#[cfg_attr(optimised, inline(always))]
fn stretched<R: Real>([a, b, c, d]: [R; 4], scale: R) -> [R; 4] {
    [a * scale * scale * scale, b * scale * scale, c * scale, d]
}

/// Turns the `roots` of balanced rows into those sought, by their `scales`. Returns as bits the rows in which
/// that is not exact: a rounded root that is a float at the new scale is the right rounding there too.
#[cfg_attr(optimised, inline(always))]
pub fn restore<S: Isa, T: Element>(scales: &Group<S, T, 1>, roots: &mut [Column<T>; 3]) -> u64 {
    rows_where!(scales, 1, |[scale], at| {
        let mut is_inexact = scale.never();
        for column in &mut *roots {
            let root = Bundle::load(scales.isa, column, at);
            (root * scale).store(column, at);
            let again = root * scale * scale.inverse_binade();
            is_inexact = is_inexact | again.less(root) | root.less(again);
        }
        is_inexact
    })
}
