//! The exact rung: exact arithmetic, which never declines.
//!
//! Each wanted number has an exact test of which side of a given point it lies on, and
//! [`settle`](settle::settle) turns such a test into the correct rounding. The closed forms, run on
//! rounded exact invariants, say where to look first.

pub mod real;
pub mod settle;

use crate::arith::Soft;
use crate::arith::exact::{
    Degree1, Degree2, Degree3, Degree4, Degree5, Degree6, Degree8, Exact, Number, ONE, Room, Word,
    approximate, sum, term,
};
use crate::solve::steps::invariants::Invariants;

/// References to exact coefficients, and the rooms for what is made of them.
///
/// The rooms follow from the coefficients' [degrees](crate::arith::exact). Code that uses one that
/// is too small does not compile.
pub trait Polynomial<'a>: Copy {
    type A: Number + ?Sized + 'a;
    type B: Number + ?Sized + 'a;
    type C: Number + ?Sized + 'a;
    type D: Number + ?Sized + 'a;

    /// For `ax + b`, where `x` is a [`Word`].
    type Linear: Room;
    /// For `p′(x)`.
    type Slope: Room;
    /// For `p(x)`.
    type Value: Room;
    // For the invariants of these names.
    type H: Room;
    type M: Room;
    type K: Room;
    type G: Room;
    type Discriminant: Room;

    fn coefficients(self) -> (&'a Self::A, &'a Self::B, &'a Self::C, &'a Self::D);

    #[cfg_attr(optimised, inline(always))]
    fn signs(self) -> [i32; 4] {
        let (a, b, c, d) = self.coefficients();
        [a.signum(), b.signum(), c.signum(), d.signum()]
    }

    /// The leading 128 bits of each.
    #[cfg_attr(optimised, inline(always))]
    fn approximate(self) -> [Soft; 4] {
        let (a, b, c, d) = self.coefficients();
        [approximate(a), approximate(b), approximate(c), approximate(d)]
    }
}

macro_rules! polynomial {
    (
        $type:ty: $a:ty, $b:ty, $c:ty, $d:ty;
        $($room:ident = $degree:ty),*
    ) => {
        impl<'a> Polynomial<'a> for $type {
            type A = $a;
            type B = $b;
            type C = $c;
            type D = $d;
            $(type $room = $degree;)*

            #[cfg_attr(optimised, inline(always))]
            fn coefficients(self) -> (&'a $a, &'a $b, &'a $c, &'a $d) {
                self.into()
            }
        }
    };
}

/// `a`, `b`, `c` and `d` as floats, or sums of them.
pub type Coefficients<'a> = [&'a Exact<1>; 4];

polynomial! {
    Coefficients<'a>: Exact<1>, Exact<1>, Exact<1>, Exact<1>;
    Linear = Degree2, Slope = Degree3, Value = Degree4,
    H = Degree2, M = Degree2, K = Degree2, G = Degree3, Discriminant = Degree4
}

// Sums of products of two floats, as where a curve meets a line.
polynomial! {
    [&'a Degree2; 4]: Degree2, Degree2, Degree2, Degree2;
    Linear = Degree3, Slope = Degree4, Value = Degree5,
    H = Degree4, M = Degree4, K = Degree4, G = Degree6, Discriminant = Degree8
}

// The characteristic polynomial of a matrix of floats.
polynomial! {
    (&'a Exact<0>, &'a Degree1, &'a Degree2, &'a Degree3): Exact<0>, Degree1, Degree2, Degree3;
    Linear = Degree1, Slope = Degree2, Value = Degree3,
    H = Degree2, M = Degree3, K = Degree4, G = Degree3, Discriminant = Degree6
}

/// Calls `body` with finite floats as exact numbers.
#[cfg_attr(optimised, inline(always))]
pub fn with_floats<R>(floats: [f64; 4], body: impl FnOnce(Coefficients) -> R) -> R {
    let [a, b, c, d] = floats;
    body([&Word::from(a), &Word::from(b), &Word::from(c), &Word::from(d)])
}

/// The [invariants](crate::solve::steps::invariants) that the others derive from.
pub struct Hessian<'a, P: Polynomial<'a>> {
    pub h: P::H,
    pub m: P::M,
    pub k: P::K,
}

impl<'a, P: Polynomial<'a>> Hessian<'a, P> {
    #[cfg_attr(optimised, inline(always))]
    pub fn of(p: P) -> Self {
        let (a, b, c, d) = p.coefficients();
        Self {
            h: sum([term(1, b, b), term(-3, a, c)]),
            m: sum([term(1, b, c), term(-9, a, d)]),
            k: sum([term(1, c, c), term(-3, b, d)]),
        }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn g(&self, p: P) -> P::G {
        let (a, b, ..) = p.coefficients();
        sum([term(2, b, &self.h), term(-3, a, &self.m)])
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn discriminant(&self) -> P::Discriminant {
        sum([term(4, &self.h, &self.k), term(-1, &self.m, &self.m)])
    }
}

/// The invariants to 128 bits. Each has its true sign, and is zero only if it truly is.
#[inline(never)]
pub fn invariants<'a>(p: impl Polynomial<'a>) -> Invariants<Soft> {
    let hessian = &Hessian::of(p);
    let g = approximate(&hessian.g(p));
    let discriminant = approximate(&hessian.discriminant());
    Invariants { h: approximate(&hessian.h), m: approximate(&hessian.m), g, discriminant }
}

/// `p(x)`.
#[cfg_attr(optimised, inline(always))]
pub fn value_at<'a, P: Polynomial<'a>>(p: P, x: &Word) -> P::Value {
    let (a, b, c, d) = p.coefficients();
    let upper: P::Linear = sum([term(1, x, a), term(1, ONE, b)]);
    sum([term(1, &x.times(x), &upper), term(1, x, c), term(1, ONE, d)])
}

/// `p′(x)`.
#[cfg_attr(optimised, inline(always))]
pub fn slope_at<'a, P: Polynomial<'a>>(p: P, x: &Word) -> P::Slope {
    let (a, b, c, _) = p.coefficients();
    let upper: P::Linear = sum([term(3, x, a), term(2, ONE, b)]);
    sum([term(1, x, &upper), term(1, ONE, c)])
}
