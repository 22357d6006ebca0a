//! The tests of `roots_with_tolerance`, decided exactly at the true inflection and stationary
//! points.
//!
//! `S(x) = |a||x|³ + |b|x² + |c||x| + |d|`, and `h` and `g` are the
//! [invariants](crate::solve::steps::invariants).

use crate::arith::exact::{
    Degree1, Degree2, Degree3, Degree4, Degree5, Degree8, Exact, Number, ONE, Word, ZERO, sum, term,
};
use crate::arith::format::Format;
use crate::solve::ladder::exact::real::real_roots;
use crate::solve::ladder::exact::settle::minus_quotient;
use crate::solve::ladder::exact::{Coefficients, Hessian};

/// A repeated root that the tolerance admits.
#[derive(Clone, Copy, Debug)]
pub enum Repeat {
    /// Every root, at one point.
    Whole(f64),
    /// Two roots of a cubic, at its lower or its upper stationary point.
    Double { at: f64, is_upper: bool },
}

/// The repeated root of a quadratic or cubic, if it has one within `tolerance`.
#[cold]
pub fn repeat(format: Format, p: Coefficients, tolerance: &Word) -> Option<Repeat> {
    let [a, b, c, d] = p;
    if a.is_zero() {
        let touches = is_nearly_square(b, c, d, 4, tolerance);
        return touches.then(|| Repeat::Whole(minus_quotient(format, c, 2, b)));
    }
    let (h, g) = h_and_g(p);
    if is_nearly_square(a, b, c, 3, tolerance) && is_small_at_inflection(p, &g, tolerance) {
        return Some(Repeat::Whole(minus_quotient(format, b, 3, a)));
    }
    if h.sign().is_le() {
        return None;
    }
    // The point at which `|p|` is less has the first claim, or the lower one if they are level.
    let first = if g.is_zero() { -a.signum() } else { g.signum() };
    let sign =
        [first, -first].into_iter().find(|&s| is_small_at_stationary(p, &h, &g, s, tolerance))?;
    let is_upper = sign == a.signum();
    Some(Repeat::Double { at: stationary_point(format, p, is_upper)?, is_upper })
}

#[inline(never)]
fn h_and_g(p: Coefficients) -> (Degree2, Degree3) {
    let hessian = Hessian::of(p);
    let g = hessian.g(p);
    (hessian.h, g)
}

#[inline(never)]
fn stationary_point(format: Format, [a, b, c, _]: Coefficients, is_upper: bool) -> Option<f64> {
    let (a3, b2): (Degree1, Degree1) = (sum([term(3, ONE, a)]), sum([term(2, ONE, b)]));
    let slope: Coefficients = [ZERO, &a3, &b2, c];
    real_roots(format, slope).get(usize::from(is_upper)).copied()
}

/// Whether `|y² − n·xz| ≤ tolerance · (3y² + n|xz|)`.
///
/// With `n = 4` that is the test at the vertex of the quadratic `(x, y, z)`. With `n = 3` it is the
/// test on `p′` at the inflection point, which is the vertex of `(3a, 2b, c)`.
#[inline(never)]
fn is_nearly_square(x: &Exact<1>, y: &Exact<1>, z: &Exact<1>, n: i32, tolerance: &Word) -> bool {
    let value: Degree2 = sum([term(1, y, y), term(-n, x, z)]);
    let size: Degree2 = sum([term(3, y, y), term(n * x.signum() * z.signum(), x, z)]);
    is_within(&value, tolerance, &size)
}

/// At `−b/3a`, `27a²p = g` and `27a²S = 4|b|³ + 9|abc| + 27a²|d|`.
#[inline(never)]
fn is_small_at_inflection([a, b, c, d]: Coefficients, g: &Degree3, tolerance: &Word) -> bool {
    let inner: Degree2 = sum([term(4, b, b), term(9 * a.signum() * c.signum(), a, c)]);
    let aa: Degree2 = sum([term(1, a, a)]);
    let size: Degree3 = sum([term(b.signum(), b, &inner), term(27 * d.signum(), d, &aa)]);
    is_within(g, tolerance, &size)
}

fn is_within(value: &impl Number, tolerance: &Word, size: &impl Number) -> bool {
    let room: Degree4 = sum([term(1, tolerance, size), term(-value.signum(), ONE, value)]);
    room.sign().is_ge()
}

/// The test at `x = (r − b)/3a`, where `r = sign·√h`.
///
/// There `27a²p = g − 2hr`. With `s` the sign of `r − b`, and `e = 9|ac|`,
///
/// ```text
/// 27a²S = 3|b|(b² + h) − s·b(b² + 3h + e) + 27a²|d|  +  (s(3b² + h + e) − 6b|b|)·r.
/// ```
#[inline(never)]
fn is_small_at_stationary(
    p: Coefficients,
    h: &Degree2,
    g: &Degree3,
    sign: i32,
    tolerance: &Word,
) -> bool {
    let [a, b, c, d] = p;
    let (e, sb) = (9 * a.signum() * c.signum(), b.signum());
    let s = -surd_sign(b, ONE, -sign, h);
    let sign_of_p = surd_sign(g, h, -2 * sign, h);
    let rational: Degree4 = {
        let inner: Degree2 =
            sum([term(3 * sb - s, b, b), term(3 * (sb - s), ONE, h), term(-s * e, a, c)]);
        let aa: Degree2 = sum([term(1, a, a)]);
        let size: Degree3 = sum([term(1, b, &inner), term(27 * d.signum(), d, &aa)]);
        sum([term(1, tolerance, &size), term(-sign_of_p, ONE, g)])
    };
    let radical: Degree3 = {
        let size: Degree2 = sum([term(3 * s - 6 * sb, b, b), term(s, ONE, h), term(s * e, a, c)]);
        sum([term(1, tolerance, &size), term(2 * sign_of_p, ONE, h)])
    };
    surd_sign(&rational, &radical, sign, h) >= 0
}

/// The sign of `x + weight·y·√h`, for a positive `h`.
#[inline(never)]
fn surd_sign(
    x: &(impl Number + ?Sized),
    y: &(impl Number + ?Sized),
    weight: i32,
    h: &Degree2,
) -> i32 {
    let (left, right) = (x.signum(), y.signum() * weight.signum());
    if left * right >= 0 {
        return (left + right).signum();
    }
    let yh: Degree5 = sum([term(weight * weight, y, h)]);
    let excess: Degree8 = sum([term(1, x, x), term(-1, y, &yh)]);
    left * excess.signum()
}
