//! The roots in a range, with one that the errors may have pushed out put back on its end.

use super::{Errors, exact};
use crate::arith::{
    Format, PORTABLE, Portable, Real, Two, U, is_finite, mapped, power_of_two, spread,
};
use crate::roots::Roots;
use crate::solve::steps::{horner, magnitudes};

/// Both ends, side by side.
type R = Two<Portable>;

/// The ends, with zero for any that is not *near*; and the masks of the near ends and the infinite ones.
///
/// No term of an ordinary polynomial overflows at a near end, so a caller who traps may end a range at
/// the largest float.
#[cfg_attr(optimised, inline(always))]
fn near_ends(span: [f64; 2]) -> (R, [<R as Real>::Mask; 2]) {
    let ends = R::new(PORTABLE, span);
    let is_near = ends.abs().less(ends.splat(power_of_two(250)));
    (R::select(is_near, ends, ends.splat(0.0)), [is_near, ends.splat(f64::MAX).less(ends.abs())])
}

/// If each finite end is *clear*, whether `p` has opposite signs at two finite ones. A clear end has
/// `|p| > E`, given that `E` is at most `covering` times `S`, and no root rounds to it.
///
/// Horner's rule errs by `6u(1 + 3u)` of `S`, and underflow adds a few times `2⁻¹⁰²²(1 + x²)`. If `p`
/// overflows, so does `S`. With `v` the unit of the format, a root that rounds to `x` is within `vX` of it,
/// where `X = |x| + 2⁻¹²⁶`. Then `|p(x)| ≤ 3.01v·S(X)`.
#[cfg_attr(optimised, inline(always))]
pub fn is_crossed(format: Format, floats: [f64; 4], covering: f64, span: [f64; 2]) -> Option<bool> {
    let (x, [is_near, is_infinite]) = near_ends(span);
    let (p, v) = (spread(x, floats), power_of_two(-(format.precision() as i32)));
    let floor = x.mul_add(x, x.splat(1.0)).times(power_of_two(-1000));
    let bound = horner(magnitudes(p), x.abs() + x.splat(power_of_two(-126)))
        .mul_add(x.splat(covering * (1.0 + 16.0 * U) + (8.0 * U + 4.0 * v)), floor);
    let value = horner(p, x);
    (R::bits(is_infinite | (is_near & bound.less(value.abs()))) == 0b11)
        .then(|| matches!(R::bits(value.less(x.splat(0.0))), 0b01 | 0b10))
}

/// As bits, the ends that are infinite or proved to have `|p| > E`, and those proved to have `|p| < E`.
///
/// `p` errs as above, and `E` by `8u` of itself. Underflow adds a few times 2⁻¹⁰²² to a coefficient.
/// An overflow leaves the end in doubt.
#[cfg_attr(optimised, inline(always))]
pub fn compare(floats: [f64; 4], errors: &Errors, span: [f64; 2]) -> [u32; 2] {
    let (x, [is_near, is_infinite]) = near_ends(span);
    let p = spread(x, floats);
    let margins =
        mapped!(magnitudes(p), |k| k.mul_add(x.splat(8.0 * U), x.splat(power_of_two(-1000))));
    let bounds = mapped!(magnitudes(spread(x, errors.sizes)), |size| size.times(errors.scale));
    let (value, margin, error) =
        (horner(p, x).abs(), horner(margins, x.abs()), horner(bounds, x.abs()));
    let doubt = error.mul_add(x.splat(16.0 * U), margin);
    let is_sure = is_near & (value + error).less(x.splat(f64::MAX));
    [
        R::bits(is_infinite | (is_sure & (error + doubt).less(value))),
        R::bits(is_sure & (value + doubt).less(error)),
    ]
}

/// Those of the ascending `roots` that lie in the `span`, and those that move onto its ends.
pub fn between(
    floats: [f64; 4],
    errors: &Errors,
    roots: &Roots<f64>,
    span @ [low, high]: [f64; 2],
) -> Roots<f64> {
    let mut found = roots.within(span);
    if found.len() == roots.len() || errors.are_zero() {
        return found;
    }
    let below = part(roots, f64::MIN, low.next_down());
    let above = part(roots, high.next_up(), f64::MAX);
    let (inside, [large, small]) = (found, compare(floats, errors, span));
    for (bit, end, beyond, rival) in
        [(1, low, below.last(), inside.first()), (2, high, above.first(), inside.last())]
    {
        if let Some(&root) = beyond
            && large & bit == 0
            && rival.is_none_or(|&rival| !is_finite(rival) || is_nearer(end, root, rival))
            && (small & bit != 0 || exact::is_small_at(floats, errors, end))
        {
            for _ in part(roots, root, root) {
                found.insert_value(end + 0.0);
            }
        }
    }
    found
}

/// One copy of the filter, for its rarer uses.
#[inline(never)]
fn part(roots: &Roots<f64>, low: f64, high: f64) -> Roots<f64> {
    roots.within([low, high])
}

/// Whether `root` is nearer to `end` than `rival` is, on its other side.
#[cfg_attr(optimised, inline(always))]
fn is_nearer(end: f64, root: f64, rival: f64) -> bool {
    // Neither rounding, overflow nor flushing can reverse so plain an order.
    let [own, other] = mapped!([root, rival], |x| (x - end).abs());
    let is_less = |x: f64, y: f64| x + power_of_two(-1000) < 0.5 * y.min(f64::MAX);
    is_less(own, other) || (!is_less(other, own) && exact::is_nearer(end, root, rival))
}
