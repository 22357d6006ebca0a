//! The tests for a repeated root, decided exactly at the true inflection and stationary points.
//!
//! `h` and `g` are the [invariants](crate::solve::steps::invariants). An error is a product of two
//! floats, and so a number of degree two. Functions stay out of line so that their buffers are never
//! on the stack together.

use super::careful::Possible;
use super::{Errors, Repeat};
use crate::arith::exact::{
    Degree1, Degree2, Degree3, Degree4, Degree5, Degree6, Degree10, Exact, Number, ONE, Word,
    approximate, sum, term,
};
use crate::arith::{Format, Real};
use crate::solve::ladder::exact::settle::{minus_quotient, settle};
use crate::solve::ladder::exact::{Coefficients, Hessian, Polynomial, value_at, with_floats};

/// The repeated root of a quadratic or cubic, if the errors admit one of those still `possible`.
#[cold]
pub fn repeat(
    format: Format,
    floats: [f64; 4],
    errors: &Errors,
    possible: Possible,
) -> Option<Repeat> {
    let [s0, s1, s2, s3] = errors.sizes;
    let error = |size| product(errors.scale, size);
    let errors: [&Exact<2>; 4] = [&error(s0), &error(s1), &error(s2), &error(s3)];
    with_floats(floats, |p @ [a, b, c, _]| {
        let (h, g) = &h_and_g(p);
        // The gap around a stationary point of side 1, a minimum, is where `p` is negative.
        let is_joined = |side: i32| !is_parted(p, errors, -side);
        if a.is_zero() {
            let vertex = Points { degree: 2, leading: b, next: c, h, g, errors };
            let touches = possible.double && vertex.is_small_at(0) && is_joined(b.signum());
            return touches.then(|| Repeat::Whole(vertex.middle(format)));
        }
        let points = Points { degree: 3, leading: a, next: b, h, g, errors };
        let has_turns = h.sign().is_gt();
        // The point at which `|p|` is less has the first claim, or the lower one if they are level.
        let first = if g.is_zero() { -a.signum() } else { g.signum() };
        // A minimum above zero, or a maximum below it, is where a complex pair stands.
        let has_pair = has_turns && points.sign_at(first) == first;
        if has_pair && !points.is_small_at(first) {
            return None;
        }
        let is_flat = possible.triple && points.is_flat_at_inflection() && points.is_small_at(0);
        if is_flat && is_joined(1) && is_joined(-1) {
            return Some(Repeat::Whole(points.middle(format)));
        }
        if !(possible.double && has_turns) {
            return None;
        }
        let side = [first, -first].into_iter().find(|&side| has_pair || is_joined(side))?;
        let at = stationary_point(format, p, h, side);
        Some(Repeat::Double { at, is_upper: side == a.signum(), third: None })
    })
}

/// Whether `|p| ≤ E` at the float `x`.
#[cold]
pub fn is_small_at(floats: [f64; 4], errors: &Errors, x: f64) -> bool {
    #[inline(never)]
    fn value(floats: [f64; 4], x: f64) -> Degree4 {
        with_floats(floats, |p| value_at(p, &x.into()))
    }
    let (p, size) = (&value(floats, x), &value(errors.sizes.map(f64::abs), x.abs()));
    let room: Degree5 = sum([term(1, &Word::from(errors.scale), size), term(-p.signum(), ONE, p)]);
    room.sign().is_ge()
}

/// Whether `|root − end| < |rival − end|`.
#[cold]
pub fn is_nearer(end: f64, root: f64, rival: f64) -> bool {
    let [end, root, rival] = &[end, root, rival].map(Word::from);
    let [own, other]: [Degree1; 2] =
        [root, rival].map(|x| sum([term(1, ONE, x), term(-1, ONE, end)]));
    let excess: Degree1 = sum([term(other.signum(), ONE, &other), term(-own.signum(), ONE, &own)]);
    excess.sign().is_gt()
}

/// Whether `t·p > E` somewhere between the ends of the row, for a sign `t`. The caller tests the
/// point where a pair stands, and for a cubic with no stationary points, that `|p′| ≤ E′` there.
///
/// Write `q(z) = t·p(±z) = αz³ + βz² + γz + δ`, for `z ≥ 0`. At the ends of the row `E − q` is not
/// negative. So if it is negative between them, it is so at 0, or at a local minimum with `z > 0`.
/// What remains is to tell whether such a point, at which `q > 0`, is *inside* the row.
///
/// - **At 0.** Beyond the row `p″` has the sign of `p`, and `p′` that of `a`. Inside, one has not.
/// - **At a minimum**, `q′ = E′ ≥ 0`. If `α < 0`, that puts it between the stationary points, and so
///   inside. Otherwise it is inside just if `q″ < 0` there, which needs `β < 0`. And that is enough.
///   For a cubic, the inflection point is then positive, and at it `(E − q)′ ≥ 0` and
///   `(E − q)″ = E″ ≥ 0`. So `E − q` has no minimum past it.
#[inline(never)]
fn is_parted(p @ [a, b, c, d]: Coefficients, errors: [&Exact<2>; 4], t: i32) -> bool {
    let bends_back = t * b.signum() < 0;
    let zero_is_inside = bends_back || a.signum() * c.signum() < 0;
    if zero_is_inside && exceeds(t, d, errors[3]) {
        return true;
    }
    [t, -t].into_iter().any(|odd| (bends_back || odd * a.signum() < 0) && dips(p, errors, odd, t))
}

/// Whether `sign·k > error`.
#[inline(never)]
fn exceeds(sign: i32, k: &Exact<1>, error: &Exact<2>) -> bool {
    less(error, sign, k).sign().is_lt()
}

/// `error − sign·k`.
#[cfg_attr(optimised, inline(always))]
fn less(error: &Exact<2>, sign: i32, k: &Exact<1>) -> Degree2 {
    sum([term(1, ONE, error), term(-sign, ONE, k)])
}

/// Whether `E − q` has a negative local minimum at some `z > 0`, where `q` is `p` with its odd and
/// its even terms multiplied by these signs.
#[inline(never)]
fn dips([a, b, c, d]: Coefficients, [e0, e1, e2, e3]: [&Exact<2>; 4], odd: i32, even: i32) -> bool {
    let room = [&less(e0, odd, a), &less(e1, even, b), &less(e2, odd, c), &less(e3, even, d)];
    // From here on the letters are those of `E − q`. Its minimum is at `(√h − b)/3a = −c/(√h + b)`.
    let [a, b, c, _] = room.signs();
    let is_positive = if a > 0 { b < 0 || c < 0 } else { b > 0 && c < 0 };
    is_positive && has_negative_minimum(room, &hessian_of(room))
}

#[inline(never)]
fn hessian_of(p: [&Degree2; 4]) -> Hessian<'_, [&Degree2; 4]> {
    Hessian::of(p)
}

/// At the minimum, `27a²` times the value is `g − 2h√h`, and `g² − 4h³ = −9a²D`. For `a = 0`, both `h`
/// and `g` are positive, and `D` has the sign of the quadratic's discriminant.
#[inline(never)]
fn has_negative_minimum<'a>(p: [&'a Degree2; 4], hessian: &Hessian<'a, [&'a Degree2; 4]>) -> bool {
    hessian.h.sign().is_gt()
        && (hessian.g(p).sign().is_le() || hessian.discriminant().sign().is_gt())
}

#[inline(never)]
fn product(scale: f64, size: f64) -> Exact<2, [u64; 5]> {
    Word::from(scale).times(&size.abs().into())
}

/// The invariants; or for a quadratic, zero and the `g = 2b(4bd − c²)` that [`Points`] needs.
#[inline(never)]
fn h_and_g(p @ [a, b, c, d]: Coefficients) -> (Degree2, Degree3) {
    if a.is_zero() {
        let height: Degree2 = sum([term(4, b, d), term(-1, c, c)]);
        return (sum([]), sum([term(2, b, &height)]));
    }
    let hessian = Hessian::of(p);
    let g = hessian.g(p);
    (hessian.h, g)
}

/// `(side·√h − b)/3a`, correctly rounded.
#[inline(never)]
fn stationary_point(format: Format, [a, b, c, _]: Coefficients, h: &Degree2, side: i32) -> f64 {
    let (root, rounded_b) = (approximate(h).sqrt().times(side.into()), approximate(b));
    // Of two forms, take the one that does not cancel.
    let hint = if side == b.signum() {
        -approximate(c) / (root + rounded_b)
    } else {
        (root - rounded_b) / approximate(a).times(3.0)
    };
    settle(format, hint, &|x| {
        let minus_y: Degree2 = sum([term(-3, x, a), term(-1, ONE, b)]);
        (surd_sign(&minus_y, ONE, side, h) * a.signum()).cmp(&0)
    })
}

/// The points `x = (r − next)/(degree·leading)`, where `r = side·√h`: a cubic's stationary points for
/// sides ±1, and for side 0 its inflection point, or a quadratic's vertex.
///
/// With `A = degree·|leading|`, at each of them `A³|p| = |leading·(g − 2hr)|`.
struct Points<'a> {
    degree: i32,
    leading: &'a Exact<1>,
    next: &'a Exact<1>,
    h: &'a Degree2,
    g: &'a Degree3,
    errors: [&'a Exact<2>; 4],
}

impl Points<'_> {
    /// The point of side 0, correctly rounded.
    #[inline(never)]
    fn middle(&self, format: Format) -> f64 {
        minus_quotient::<Degree4>(format, self.next, self.degree, self.leading)
    }

    /// Whether `|p′| ≤ E′` at `−b/3a`, that is `|ah| ≤ e₀b² + 2e₁|ab| + 3e₂a²`.
    #[inline(never)]
    fn is_flat_at_inflection(&self) -> bool {
        let Self { leading: a, next: b, h, errors: [e0, e1, e2, _], .. } = *self;
        let (sa, sb) = (a.signum(), b.signum());
        let with_b: Degree3 = sum([term(sb, e0, b), term(2 * sa, e1, a)]);
        let with_a: Degree3 = sum([term(3 * sa, e2, a), term(-h.signum(), ONE, h)]);
        let room: Degree4 = sum([term(sb, b, &with_b), term(sa, a, &with_a)]);
        room.sign().is_ge()
    }

    /// The sign of `g − 2hr`, which for a cubic is that of `p`.
    fn sign_at(&self, side: i32) -> i32 {
        surd_sign(self.g, self.h, -2 * side, self.h)
    }

    /// Whether `|p| ≤ E` at one of the points.
    #[inline(never)]
    fn is_small_at(&self, side: i32) -> bool {
        let sign_of_x = -surd_sign(self.next, ONE, -side, self.h);
        let (rational, radical) = &self.room(side, sign_of_x, self.sign_at(side));
        surd_sign(rational, radical, side, self.h) >= 0
    }

    /// `A³(E − |p|)`, as `rational + radical·r`, where `s` is the sign of `r − next` and `t` that of
    /// `g − 2hr`.
    ///
    /// With `n = next`, `A|x| = s(r − n)`, whose square is `n² + r² − 2nr`. So
    ///
    /// ```text
    /// A³E = (n² + r² − 2nr)·(e₁A − s·e₀n + s·e₀r) + A²·(e₃A − s·e₂n + s·e₂r).
    /// ```
    #[inline(never)]
    fn room(&self, side: i32, s: i32, t: i32) -> (Degree5, Degree4) {
        let Self { degree, leading, next: n, h, g, errors: [e0, e1, e2, e3] } = *self;
        let (to_a, t) = (degree * leading.signum(), t * leading.signum());
        // `r² = side²·h`.
        let square: Degree2 = sum([term(1, n, n), term(side * side, ONE, h)]);
        let a_squared: Degree2 = sum([term(degree * degree, leading, leading)]);
        let upper: Degree3 = sum([term(to_a, e1, leading), term(-s, e0, n)]);
        let lower: Degree3 = sum([term(to_a, e3, leading), term(-s, e2, n)]);
        let cross: Degree3 = sum([term(-2 * side * side, n, h)]);
        let rational = [
            term(1, &square, &upper),
            term(s, e0, &cross),
            term(1, &a_squared, &lower),
            term(-t, leading, g),
        ];
        let radical = [
            term(s, e0, &square),
            term(-2, n, &upper),
            term(s, e2, &a_squared),
            term(2 * t, leading, h),
        ];
        (sum(rational), sum(radical))
    }
}

/// The sign of `x + weight·y·√h`, for a positive `h` or a weight of zero.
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
    let yh: Degree6 = sum([term(weight * weight, y, h)]);
    let excess: Degree10 = sum([term(1, x, x), term(-1, y, &yh)]);
    left * excess.signum()
}
