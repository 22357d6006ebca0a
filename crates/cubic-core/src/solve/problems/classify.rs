//! What the exact invariants say of a polynomial, short of its roots.

use core::cmp::Ordering;

use crate::arith::exact::{Degree3, Degree4, Word, approximate, sum, term};
use crate::arith::{Format, Real, Soft, is_zero};
use crate::solve::ladder::exact::settle::minus_quotient;
use crate::solve::ladder::exact::{Hessian, slope_at, with_floats};
use crate::solve::steps::{horner, magnitudes};

/// The exact signs of the discriminant and of `h = b² − 3ac`.
pub fn signs(floats: [f64; 4]) -> (Ordering, Ordering) {
    with_floats(floats, |p| {
        let hessian = Hessian::of(p);
        (hessian.discriminant().sign(), hessian.h.sign())
    })
}

/// `−h/3a²`, `g/27a³` and `−b/3a`, each correctly rounded, for a nonzero `a`.
pub fn depressed(format: Format, floats: [f64; 4]) -> [f64; 3] {
    with_floats(floats, |p @ [a, b, ..]| {
        let hessian = Hessian::of(p);
        let square = Word::from(floats[0]).times(&floats[0].into());
        let minus_cube: Degree3 = sum([term(-1, a, &square)]);
        [
            minus_quotient::<Degree4>(format, &hessian.h, 3, &square),
            minus_quotient::<Degree4>(format, &hessian.g(p), 27, &minus_cube),
            minus_quotient::<Degree4>(format, b, 3, a),
        ]
    })
}

/// `S(x) / |x·p′(x)|`, where `S` is `p` in absolute values; or 0 at zero. Elsewhere `S` is positive.
pub fn condition_number(format: Format, floats: [f64; 4], x: f64) -> f64 {
    let size = horner(magnitudes(floats.map(Soft::from)), Soft::from(x).abs());
    let slope = with_floats(floats, |p| approximate(&slope_at(p, &Word::from(x))));
    if is_zero(x) {
        0.0
    } else if slope.is_zero() {
        f64::INFINITY
    } else {
        (size / (slope * x.into()).abs()).round(format)
    }
}
