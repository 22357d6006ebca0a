//! Eigenvalues that lie exactly on a rounding boundary.
//!
//! Symmetry puts them there: `p ± t` is an eigenvalue of any matrix with `p` twice on its diagonal and
//! `t` between, and that sum is often halfway between two floats. No bracket can round such a value.
//! But the matrix less that boundary is exactly singular.

use super::{Entries, graded};
use crate::arith::{Format, Lanes, Thrice, mapped, power_of_two, two_product, two_sum};
use crate::solve::steps::Bracket;

/// Above this a float, and half its last place, are multiples of the least normal number. So no sum of
/// those, nor what it loses, can be flushed to zero.
const LEAST: f64 = power_of_two(-960);

/// The lanes in which the middle of a bracket, whose ends are one float or neighbours, is an
/// eigenvalue at least once, and twice. `unit` brings the norm of the matrix to about 1.
///
/// The determinant is linear in each entry of the diagonal. So one of them need not be a float, if
/// the minor of the other two is zero.
#[cfg_attr(optimised, inline(always))]
pub fn multiplicity<L: Thrice>(matrix: Entries<L>, unit: L, ends: Bracket<L>) -> [L::Mask; 2] {
    let Bracket { low, high } = ends;
    let ([xx, xy, xz, yy, yz, zz], half) = (matrix, (high - low).times(0.5));
    let [(xx, is_x), (yy, is_y), (zz, is_z)] = mapped!([xx, yy, zz], |entry| {
        let first = two_sum(entry, -low);
        let rest = two_sum(first.low, -half);
        let whole = two_sum(first.high, rest.high);
        (whole.high, (rest.low.abs() + whole.low.abs()).is_zero())
    });
    let less = [xx, xy, xz, yy, yz, zz];
    let scaled @ [xx, xy, xz, yy, yz, zz] = mapped!(less, |entry| entry * unit);
    let [of_x, of_y, of_z] = mapped!([[yy, zz, yz], [zz, xx, xz], [xx, yy, xy]], |[p, q, r]| {
        let (left, right) = (two_product(p, q), two_product(r, r));
        left.high.equals(right.high) & left.low.equals(right.low)
    });
    let are_floats = is_x & is_y & is_z;
    let is_known = are_floats | (is_y & is_z & of_x) | (is_z & is_x & of_y) | (is_x & is_y & of_z);
    let [once, twice] = graded::zeros(&graded::characteristic(scaled));
    let mut is_exact = graded::has_no_speck(less, unit);
    for term in [low, matrix[0], matrix[3], matrix[5]] {
        is_exact = is_exact & (term.is_zero() | term.splat(LEAST).less(term.abs()));
    }
    [is_exact & is_known & once, is_exact & are_floats & twice]
}

/// That middle in `format`, with a tie going to the even float, in the lanes of the mask. In `f32` it
/// must be normal, and not be rounded twice.
#[cfg_attr(optimised, inline(always))]
pub fn rounded<L: Lanes>(format: Format, Bracket { low, high }: Bracket<L>) -> (L, L::Mask) {
    let middle = low + (high - low).times(0.5);
    if format == Format::Double {
        return (middle, !low.never());
    }
    // Beside this, floats are as far apart as those of `f32` are at the middle.
    let anchor = middle.inverse_binade().inverse_binade().times(1.5 * power_of_two(29));
    ((middle + anchor) - anchor, low.equals(high) & low.splat(power_of_two(-126)).less(low.abs()))
}
