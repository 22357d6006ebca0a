//! The last rung: exact arithmetic, which never declines.
//!
//! Each wanted number has an exact test of which side of a given point it lies on, and
//! [`settle`](settle::settle) turns such a test into the correct rounding. The closed forms, run on
//! rounded exact invariants, say where to look first.

pub mod real;
pub mod settle;

use crate::arith::exact::{
    Degree2, Degree3, Degree4, Exact, ONE, Term, Word, WordProduct, approximate, sum,
};
use crate::arith::wide::Wide;
use crate::solve::steps::invariants::Invariants;

/// `a`, `b`, `c` and `d`: numbers of [degree](crate::arith::exact) one.
pub type Coefficients<'a> = [&'a Exact; 4];

/// Calls `body` with finite floats as exact numbers.
#[cfg_attr(optimised, inline(always))]
pub fn with_floats<R>(floats: [f64; 4], body: impl FnOnce(Coefficients) -> R) -> R {
    let [a, b, c, d] = floats;
    body([&Word::from(a), &Word::from(b), &Word::from(c), &Word::from(d)])
}

/// The [invariants](crate::solve::steps::invariants) that the others derive from.
pub struct Hessian {
    pub h: Degree2,
    pub m: Degree2,
    pub k: Degree2,
}

impl Hessian {
    #[cfg_attr(optimised, inline(always))]
    pub fn of([a, b, c, d]: Coefficients) -> Self {
        Self {
            h: sum(&[Term(1, b, b), Term(-3, a, c)]),
            m: sum(&[Term(1, b, c), Term(-9, a, d)]),
            k: sum(&[Term(1, c, c), Term(-3, b, d)]),
        }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn g(&self, [a, b, ..]: Coefficients) -> Degree3 {
        sum(&[Term(2, b, &self.h), Term(-3, a, &self.m)])
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn discriminant(&self) -> Degree4 {
        sum(&[Term(4, &self.h, &self.k), Term(-1, &self.m, &self.m)])
    }
}

/// The invariants to 128 bits. Each has its true sign, and is zero only if it truly is.
#[inline(never)]
pub fn invariants(p: Coefficients) -> Invariants<Wide> {
    let hessian = &Hessian::of(p);
    Invariants {
        h: approximate(&hessian.h),
        m: approximate(&hessian.m),
        g: approximate(&hessian.g(p)),
        discriminant: approximate(&hessian.discriminant()),
    }
}

/// `p(x)`, for an `x` that is a [`Word`].
#[cfg_attr(optimised, inline(always))]
pub fn value_at([a, b, c, d]: Coefficients, x: &Exact) -> Degree4 {
    let square: WordProduct = sum(&[Term(1, x, x)]);
    let upper: Degree2 = sum(&[Term(1, x, a), Term(1, ONE, b)]);
    sum(&[Term(1, &square, &upper), Term(1, x, c), Term(1, ONE, d)])
}

/// `p′(x)`.
#[cfg_attr(optimised, inline(always))]
pub fn slope_at([a, b, c, _]: Coefficients, x: &Exact) -> Degree3 {
    let upper: Degree2 = sum(&[Term(3, x, a), Term(2, ONE, b)]);
    sum(&[Term(1, x, &upper), Term(1, ONE, c)])
}
