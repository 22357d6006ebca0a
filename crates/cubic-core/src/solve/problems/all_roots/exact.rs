//! The conjugate pair `re ± i·im` of a real polynomial, exactly.

use core::cmp::Ordering;

use num_complex::Complex;

use crate::arith::exact::{
    Degree2, Degree3, Degree4, Degree5, Degree6, Degree10, Exact, ONE, Word, approximate, sum, term,
};
use crate::arith::{Format, Real, Soft};
use crate::solve::ladder::exact::real::hints;
use crate::solve::ladder::exact::settle::{minus_quotient, settle};
use crate::solve::ladder::exact::{Coefficients, Hessian, Polynomial, invariants};
use crate::solve::steps::estimate;

/// The root with positive imaginary part, of a quadratic or cubic that has one.
#[cold]
pub fn upper_root(format: Format, p: Coefficients) -> Complex<f64> {
    match as_quadratic(p) {
        Some([b, c, d]) => {
            Complex::new(minus_quotient::<Degree4>(format, c, 2, b), quadratic_im(format, b, c, d))
        }
        None => {
            let hint = hint(p);
            Complex::new(cubic_re(format, p, 1, hint.re), cubic_im(format, p, hint.im))
        }
    }
}

/// The `p` and `q` of the factor `x² + px + q` that has the pair as its roots.
pub fn quadratic_factor(format: Format, p: Coefficients) -> [f64; 2] {
    if let Some([b, c, d]) = as_quadratic(p) {
        let minus_b: Degree2 = sum([term(-1, ONE, b)]);
        return [c, d].map(|k| minus_quotient::<Degree4>(format, k, 1, &minus_b));
    }
    // The products of two roots are the roots of `a²q³ − acq² + bdq − d²`. One is real.
    let ([a, b, c, d], Complex { re, im }) = (p, hint(p));
    let norm = settle(format, re * re + im * im, &|q| {
        let aq: Degree2 = sum([term(1, q, a)]);
        let (aq_c, bq_d): (Degree2, Degree2) =
            (sum([term(1, ONE, &aq), term(-1, ONE, c)]), sum([term(1, q, b), term(-1, ONE, d)]));
        let aqq: Degree3 = sum([term(1, q, &aq)]);
        let value: Degree5 = sum([term(1, &aqq, &aq_c), term(1, d, &bq_d)]);
        value.sign().reverse()
    });
    [cubic_re(format, p, -2, re), norm]
}

/// The quadratic that has the pair, if it takes no division to find.
fn as_quadratic([a, b, c, d]: Coefficients<'_>) -> Option<[&Exact<1>; 3]> {
    if a.is_zero() { Some([b, c, d]) } else { d.is_zero().then_some([a, b, c]) }
}

/// `im = √(4bd − c²) / 2|b|`.
#[inline(never)]
fn quadratic_im(format: Format, b: &Exact<1>, c: &Exact<1>, d: &Exact<1>) -> f64 {
    let square: Degree2 = sum([term(4, b, d), term(-1, c, c)]);
    let hint = approximate(&square).sqrt() / approximate(b).abs().times(2.0);
    settle_positive(format, hint, &|y| {
        let by: Degree2 = sum([term(1, y, b)]);
        let excess: Degree4 = sum([term(1, ONE, &square), term(-4, &by, &by)]);
        excess.sign()
    })
}

/// With `r` the real root, `−2a·re = ar + b = (bc − ad)/(ar² + c)`. The last form cancels only if
/// the pair is near `−r`, and then the middle one does not.
#[inline(never)]
fn hint(p: Coefficients) -> Complex<Soft> {
    let (of, rounded @ [a, b, c, _]) = (invariants(p), p.approximate());
    let (real, y) = hints(rounded, &of);
    let [r, ..] = real.padded();
    let numerator: Degree2 = sum([term(1, p[1], p[2]), term(-1, p[0], p[3])]);
    let denominator = (a * r).mul_add(r, c);
    let e = if denominator.abs().times(2.0) > c.abs() {
        approximate(&numerator) / denominator
    } else {
        a.mul_add(r, b)
    };
    Complex::new(e / a.times(-2.0), estimate::half_gap(&of, y))
}

/// `multiple · re`, for a `multiple` of 1 or −2.
///
/// The sums `s` of two roots are the roots of `(as + b)(s(as + b) + c) − ad`. Only `2·re` is real.
#[inline(never)]
fn cubic_re(format: Format, [a, b, c, d]: Coefficients, multiple: i32, hint: Soft) -> f64 {
    let to_sum = 2 / multiple;
    settle(format, hint.times(multiple.into()), &|x| {
        let e: Degree2 = sum([term(to_sum, x, a), term(1, ONE, b)]);
        let f: Degree3 = sum([term(to_sum, x, &e), term(1, ONE, c)]);
        let value: Degree5 = sum([term(1, &e, &f), term(-1, a, d)]);
        0.cmp(&(value.signum() * to_sum))
    })
}

/// The squared differences `w` of two roots are the roots of `W(w) = 3w(a²w − h)² − D`.
///
/// One is `−4·im²`, and `W` is negative below it. The other two are not real, unless the real root
/// equals `re`: then `W` touches zero at `−im²`, and there alone `3a²w = h`.
#[inline(never)]
fn cubic_im(format: Format, p: Coefficients, hint: Soft) -> f64 {
    let hessian = Hessian::of(p);
    let (h, discriminant) = (&hessian.h, hessian.discriminant());
    settle_positive(format, hint, &|y| {
        let ay: Degree2 = sum([term(1, y, p[0])]);
        // `h − a²w` or `h − 3a²w`, at `w = −4y²`.
        let shifted = |times: i32| -> Degree4 { sum([term(4 * times, &ay, &ay), term(1, ONE, h)]) };
        let square = y.times(y);
        let v = shifted(1);
        let side = {
            let weighted: Degree6 = sum([term(1, &square, &v)]);
            let value: Degree10 = sum([term(-12, &v, &weighted), term(-1, ONE, &discriminant)]);
            value.sign()
        };
        if side.is_eq() && shifted(3).is_zero() { Ordering::Greater } else { side }
    })
}

/// [`settle`] for a positive number, whose `compare` knows only positive points.
fn settle_positive(format: Format, hint: Soft, compare: &dyn Fn(&Word) -> Ordering) -> f64 {
    settle(format, hint, &|y| if y.sign().is_gt() { compare(y) } else { Ordering::Greater })
}
