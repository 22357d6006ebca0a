//! The roots in an interval. Signs at its ends say which are inside before any is computed.

use crate::arith::format::{Format, Stored};
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::Two;
use crate::arith::{U, power_of_two};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::after_fast;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::poly::{Poly, Range, horner, magnitudes, widen};

/// The correctly rounded roots that lie in `[low, high]`.
#[cfg_attr(optimised, inline(always))]
pub fn roots_between<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
    (low, high): (T, T),
) -> Result<Roots<T>, Error> {
    let (floats, ends) = (widen(coefficients), [low.widen(), high.widen()]);
    let roots = match fast(isa, T::FORMAT, Poly::plain(floats), ends) {
        Some(roots) => roots,
        None => keep(after_fast(isa, T::FORMAT, floats)?, ends),
    };
    Ok(roots.map_slots(T::narrow))
}

/// Those of `roots` in the interval. It compares bits, so that a subnormal root just outside stays
/// outside for a caller who flushes subnormals to zero.
#[inline]
pub fn keep(roots: Roots<f64>, [low, high]: [f64; 2]) -> Roots<f64> {
    let order = |x: f64| (x.abs().to_bits() as i64) * if x.is_sign_negative() { -1 } else { 1 };
    let (mut inside, wanted) = (Roots::default(), order(low)..=order(high));
    roots.into_iter().filter(|&x| wanted.contains(&order(x))).for_each(|x| inside.push(x));
    inside
}

/// The first rung.
#[cfg_attr(optimised, inline(always))]
pub fn fast<S: Isa>(isa: S, format: Format, poly: Poly<f64>, ends: [f64; 2]) -> Option<Roots<f64>> {
    let counted = Counted::new(isa, format, poly)?;
    let below = roots_below(&counted, format, ends);
    if let Some([first, end]) = below
        && first == end
    {
        return Some(Roots::default());
    }
    if !counted.has_three() {
        let root = counted.one(format)?;
        return Some(Roots::first_of(
            [root; 3],
            usize::from((ends[0] <= root) & (root <= ends[1])),
        ));
    }
    // The three share one vector, so those outside cost nothing, and need no proof.
    let (roots @ [x0, x1, x2], proved) = counted.three(format);
    let [first, end] = below.unwrap_or([0, 3]);
    let wanted = (1 << end) - (1 << first);
    let inside = |x: f64| u32::from((ends[0] <= x) & (x <= ends[1]));
    let inside = inside(x0) | inside(x1) << 1 | inside(x2) << 2;
    // As many different roots as the interval has, and all in it, are its roots.
    let found = if below.is_some() { proved & inside } else { proved };
    if found & wanted != wanted || !(x0 < x1 && x1 < x2) {
        return None;
    }
    if below.is_none() {
        return Some(keep(Roots::three(roots), ends));
    }
    let at = |i: u32| roots[i.min(2) as usize];
    Some(Roots::first_of([at(first), at(first + 1), roots[2]], (end - first) as usize))
}

/// How many real roots lie below each end, if no root is near enough to round onto one.
///
/// With one real root the sign of `p` tells. With three, Descartes' rule on `p`, `p′`, `p″` and `a`
/// is exact. Horner's rule and the tails make each err by `8u` of the same in absolute values,
/// which for `p` is `S ≥ |d|`, far above any underflow. A root that rounds onto an end is within a
/// relative `v` of it, the unit roundoff of the format, so there `|p| ≤ 3vS`. The margin is twice
/// the sum of these.
#[cfg_attr(optimised, inline(always))]
pub fn roots_below<S: Isa>(
    counted: &Counted<S>,
    format: Format,
    ends: [f64; 2],
) -> Option<[u32; 2]> {
    let far = Two::all(counted.isa, Range::BEYOND_ROOTS);
    let x = Two::new(counted.isa, ends).min(far).max(-far);
    let coefficients = counted.poly.spread(x).heads;
    let (values, sizes) =
        (derivatives(coefficients, x), derivatives(magnitudes(coefficients), x.abs()));
    let margin = x.splat(16.0 * U + 6.0 * power_of_two(-(format.precision() as i32)));
    // The derivatives have no `d` to outweigh an underflow, so they get this instead.
    let floor = x.splat(power_of_two(-700));
    // Bit 0 is the low end and bit 1 the high.
    let (mut sure, mut negative) = ([0; 3], [0; 3]);
    for i in 0..3 {
        sure[i] = Two::<S>::bits(sizes[i].mul_add(margin, floor).less(values[i].abs()));
        negative[i] = Two::<S>::bits(values[i].less(x.splat(0.0)));
    }
    let ([value, slope, curvature], leading) =
        (negative, 0b11 * u32::from(counted.poly.heads[0].is_sign_negative()));
    if !counted.has_three() {
        let above = value ^ leading;
        return (sure[0] == 0b11).then_some([1 - (above & 1), 1 - (above >> 1)]);
    }
    let changes = [value ^ slope, slope ^ curvature, curvature ^ leading];
    let above = |end: u32| changes.iter().map(|bits| bits >> end & 1).sum::<u32>();
    (sure[0] & sure[1] & sure[2] == 0b11).then(|| [3 - above(0), 3 - above(1)])
}

/// `p`, `p′` and `p″/2`.
#[cfg_attr(optimised, inline(always))]
fn derivatives<R: Real>([a, b, c, d]: [R; 4], x: R) -> [R; 3] {
    let a3 = a.times(3.0);
    [horner([a, b, c, d], x), a3.mul_add(x, b + b).mul_add(x, c), a3.mul_add(x, b)]
}
