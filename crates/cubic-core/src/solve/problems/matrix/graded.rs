//! Eigenvalues far smaller than the norm, as those of a matrix that is singular but for rounding.
//!
//! They rest on the last digits of `m` and `d`. So these are [anchored](crate::arith::Anchored) sums,
//! which as a rule are exact. Then comes the cubic's own certificate. The norm is below 8 here.

use super::Entries;
use crate::arith::{Anchored, DoubleWord, Lanes, Real, Thrice, mapped, power_of_two, two_sum};
use crate::solve::ladder::careful::close::twice_if_need_be;
use crate::solve::steps::{Bracket, Poly};

/// Beyond every eigenvalue.
pub const FAR: f64 = 8.0;

/// More than underflow can add to the error of a coefficient, in scaling the entries or here.
const UNDERFLOW: f64 = power_of_two(-860);

/// The lanes in which each entry is zero, or at least 2⁻²⁵⁰ once it is multiplied by `unit`. A
/// product of three is then a multiple of 2⁻⁹⁰⁶, so that nothing underflows.
#[cfg_attr(optimised, inline(always))]
pub fn has_no_speck<L: Lanes>(matrix: Entries<L>, unit: L) -> L::Mask {
    let mut holds = !unit.never();
    for entry in matrix {
        holds = holds & (entry.is_zero() | unit.splat(power_of_two(-250)).less(entry.abs() * unit));
    }
    holds
}

/// `p`, with its errors but for underflow. Each axis takes a third of the terms.
#[cfg_attr(optimised, inline(always))]
pub fn characteristic<L: Thrice>([xx, xy, xz, yy, yz, zz]: Entries<L>) -> Poly<L> {
    let zero = xx.splat(0.0);
    let (own, next, last) = (L::join([xx, yy, zz]), L::join([yy, zz, xx]), L::join([zz, xx, yy]));
    let across = L::join([yz, xz, xy]);
    let [x, y, z] =
        mapped!([[-xx, -(xy + xy)], [yy, xz], [zz, yz]], |[x, y]| L::join([x, y, zero]));

    let mut m = Anchored::<_, 3>::new(L::total((next * last).abs() + across * across).thrice());
    m.add_product(next, last);
    m.add_product(-across, across);
    let size = L::total((across * across * own).abs() + (x * y * z).abs());
    let mut minus_d = Anchored::<_, 4>::new(size.thrice());
    minus_d.add_triple(across, across, own);
    minus_d.add_triple(x, y, z);
    let (c, c_error) = m.words().sum_of_thirds::<L>().rounded();
    let (d, d_error) = minus_d.words().sum_of_thirds::<L>().rounded();

    let partial = two_sum(-xx, -yy);
    let high = two_sum(partial.high, -zz);
    let DoubleWord { high: low, low: b_error } = two_sum(partial.low, high.low);
    let b = two_sum(high.high, low);
    Poly {
        heads: [xx.splat(1.0), b.high, c.high, d.high],
        tails: Some([zero, b.low, c.low, d.low]),
        errors: Some([zero, b_error.abs(), c_error, d_error]),
    }
}

/// The lanes in which zero is an eigenvalue at least once, and twice, if nothing has underflowed.
#[cfg_attr(optimised, inline(always))]
pub fn zeros<L: Lanes>(p: &Poly<L>) -> [L::Mask; 2] {
    let ([.., c, d], [.., c_error, d_error]) = (p.heads, p.errors.unwrap_or(p.heads));
    let once = (d.abs() + d_error).is_zero();
    [once, once & (c.abs() + c_error).is_zero()]
}

/// Which of the ascending eigenvalues those zeros are. The signs of `m` and `t` say so: where
/// `m ≥ 0` no two have opposite signs, so that `t` does not cancel.
#[cfg_attr(optimised, inline(always))]
pub fn places_of_zeros<L: Lanes>(p: &Poly<L>) -> [L::Mask; 3] {
    let ([_, b, c, _], [.., c_error, _], [once, twice]) =
        (p.heads, p.errors.unwrap_or(p.heads), zeros(p));
    let is_outer = twice | (once & (c_error + c_error).less(c));
    let is_middle = twice | (once & (c_error + c_error).less(-c));
    [is_outer & b.is_negative(), is_middle, is_outer & !b.is_negative()]
}

/// The ascending eigenvalues, each accurate relative to itself, from `rough` ones that are accurate
/// relative to the largest. Dividing that out, from the constant end, leaves a quadratic.
#[cfg_attr(optimised, inline(always))]
pub fn estimates<L: Lanes>(p: &Poly<L>, rough @ [low, _, high]: [L; 3]) -> [L; 3] {
    let ([.., c, d], is_positive) = (p.heads, (-low).less(high));
    let largest = L::select(is_positive, high, low);
    let reciprocal = largest.recip();
    let product = -d * reciprocal;
    let half_sum = (c - product) * reciprocal.times(0.5);
    let larger = half_sum + half_sum.mul_add(half_sum, -product).abs().sqrt().copysign(half_sum);
    let smaller = product / (larger + larger.splat(power_of_two(-500)).copysign(larger));
    let (first, second) = (smaller.min(larger), smaller.max(larger));
    let orders = [[first, low], [second, first], [high, second]];
    let fine = mapped!(orders, |[x, y]| L::select(is_positive, x, y));
    // Two that are close and not small have better estimates already.
    let small = largest.abs().times(power_of_two(-12));
    mapped!([0, 1, 2], |i| L::select(rough[i].abs().less(small), fine[i], rough[i]))
}

/// Brackets around the ascending eigenvalues, from estimates of those that are `wanted`, or else
/// out to [`FAR`].
///
/// Only at the middle eigenvalue does `p` fall. Where it rises, the diagonal tells the other two
/// apart, as it lies between them.
#[cfg_attr(optimised, inline(always))]
pub fn brackets<L: Thrice>(
    [xx, _, _, yy, _, zz]: Entries<L>,
    p: &Poly<L>,
    estimates: [L; 3],
    wanted: [L::Mask; 3],
) -> [Bracket<L>; 3] {
    let (one, far) = (xx.splat(1.0), xx.splat(FAR));
    // The others stand aside: at a repeated eigenvalue, `p` is flat.
    let x = L::join(mapped!([0, 1, 2], |i| L::select(wanted[i], estimates[i], far)));
    let p = Poly {
        heads: mapped!(p.heads, |k| k.thrice()),
        tails: Some(mapped!(p.tails.unwrap_or(p.heads), |k| k.thrice())),
        errors: Some(mapped!(p.errors.unwrap_or(p.heads), |k| (k + k.splat(UNDERFLOW)).thrice())),
    };
    let (ends, holds, slope) = twice_if_need_be(&p, x, x.less(far.thrice()));
    let is_placed = (slope * L::join([-one, one, -one])).is_negative()
        & ends.high.less(L::join([xx.max(yy).max(zz), far, far]))
        & L::join([-far, -far, xx.min(yy).min(zz)]).less(ends.low);
    split::<L>(ends, holds & is_placed)
}

/// Three brackets from their lanes. One that does not hold reaches out to [`FAR`].
#[cfg_attr(optimised, inline(always))]
pub fn split<L: Thrice>(
    ends: Bracket<L::Three>,
    holds: <L::Three as Real>::Mask,
) -> [Bracket<L>; 3] {
    let far = ends.low.splat(FAR);
    let Bracket { low, high } = Bracket::select(holds, ends, Bracket { low: -far, high: far });
    let (lows, highs) = (L::split(low), L::split(high));
    mapped!([0, 1, 2], |i| Bracket { low: lows[i], high: highs[i] })
}
