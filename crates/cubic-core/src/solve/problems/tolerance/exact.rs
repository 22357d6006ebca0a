//! The tests of `roots_with_tolerance`, decided exactly at the true inflection and stationary
//! points.
//!
//! `S(x) = |a||x|³ + |b|x² + |c||x| + |d|`, and `h` and `g` are the
//! [invariants](crate::solve::steps::invariants).

use crate::arith::exact::{
    Degree1, Degree2, Degree3, Degree4, Degree5, Degree8, Exact, ONE, Term, ZERO, sum,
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
pub fn repeat(format: Format, p: Coefficients, tolerance: &Exact) -> Option<Repeat> {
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
    let (a3, b2): (Degree1, Degree1) = (sum(&[Term(3, ONE, a)]), sum(&[Term(2, ONE, b)]));
    real_roots(format, [ZERO, &a3, &b2, c]).get(usize::from(is_upper)).copied()
}

/// Whether `|y² − n·xz| ≤ tolerance · (3y² + n|xz|)`.
///
/// With `n = 4` that is the test at the vertex of the quadratic `(x, y, z)`. With `n = 3` it is the
/// test on `p′` at the inflection point, which is the vertex of `(3a, 2b, c)`.
#[inline(never)]
fn is_nearly_square(x: &Exact, y: &Exact, z: &Exact, n: i32, tolerance: &Exact) -> bool {
    let value: Degree2 = sum(&[Term(1, y, y), Term(-n, x, z)]);
    let size: Degree2 = sum(&[Term(3, y, y), Term(n * x.signum() * z.signum(), x, z)]);
    is_within(&value, tolerance, &size)
}

/// At `−b/3a`, `27a²p = g` and `27a²S = 4|b|³ + 9|abc| + 27a²|d|`.
#[inline(never)]
fn is_small_at_inflection([a, b, c, d]: Coefficients, g: &Exact, tolerance: &Exact) -> bool {
    let inner: Degree2 = sum(&[Term(4, b, b), Term(9 * a.signum() * c.signum(), a, c)]);
    let aa: Degree2 = sum(&[Term(1, a, a)]);
    let size: Degree3 = sum(&[Term(b.signum(), b, &inner), Term(27 * d.signum(), d, &aa)]);
    is_within(g, tolerance, &size)
}

fn is_within(value: &Exact, tolerance: &Exact, size: &Exact) -> bool {
    let room: Degree4 = sum(&[Term(1, tolerance, size), Term(-value.signum(), ONE, value)]);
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
    h: &Exact,
    g: &Exact,
    sign: i32,
    tolerance: &Exact,
) -> bool {
    let [a, b, c, d] = p;
    let (e, sb) = (9 * a.signum() * c.signum(), b.signum());
    let s = -surd_sign(b, ONE, -sign, h);
    let sign_of_p = surd_sign(g, h, -2 * sign, h);
    let rational: Degree4 = {
        let inner: Degree2 =
            sum(&[Term(3 * sb - s, b, b), Term(3 * (sb - s), ONE, h), Term(-s * e, a, c)]);
        let aa: Degree2 = sum(&[Term(1, a, a)]);
        let size: Degree3 = sum(&[Term(1, b, &inner), Term(27 * d.signum(), d, &aa)]);
        sum(&[Term(1, tolerance, &size), Term(-sign_of_p, ONE, g)])
    };
    let radical: Degree3 = {
        let size: Degree2 = sum(&[Term(3 * s - 6 * sb, b, b), Term(s, ONE, h), Term(s * e, a, c)]);
        sum(&[Term(1, tolerance, &size), Term(2 * sign_of_p, ONE, h)])
    };
    surd_sign(&rational, &radical, sign, h) >= 0
}

/// The sign of `x + weight·y·√h`, for a positive `h`.
#[inline(never)]
fn surd_sign(x: &Exact, y: &Exact, weight: i32, h: &Exact) -> i32 {
    let (left, right) = (x.signum(), y.signum() * weight.signum());
    if left * right >= 0 {
        return (left + right).signum();
    }
    let yh: Degree5 = sum(&[Term(weight * weight, y, h)]);
    let excess: Degree8 = sum(&[Term(1, x, x), Term(-1, y, &yh)]);
    left * excess.signum()
}
