//! Proves a repeated root in floating point, when the coefficients are short enough for that.
//!
//! Each nonzero coefficient must lie within 2^±128. Every value below is then a multiple of 2⁻⁷²⁰,
//! so nothing underflows and the error-free operations are exact.

use crate::arith::double::{two_product, two_sum};
use crate::arith::isa::Isa;
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;

/// Whether `wx = yz`.
#[cfg_attr(optimised, inline(always))]
pub fn same_product<S: Isa>([w, x, y, z]: [Scalar<S>; 4]) -> bool {
    let (left, right) = (two_product(w, x), two_product(y, z));
    left.high == right.high && left.low == right.low
}

/// Whether `b x² + c x + d` is a square, times a constant.
#[cfg_attr(optimised, inline(always))]
pub fn quadratic<S: Isa>(b: Scalar<S>, c: Scalar<S>, d: Scalar<S>) -> bool {
    same_product([c, c, b.times(4.0), d])
}

/// The [invariants](crate::solve::steps::invariants) `h`, `m` and `k`, if they and `3a` are floats and `D = 0`.
#[cfg_attr(optimised, inline(always))]
pub fn cubic<S: Isa>([a, b, c, d]: [Scalar<S>; 4]) -> Option<[f64; 3]> {
    let (a3, d3) = (tripled(a)?, tripled(d)?);
    let h = difference([b, b, a3, c])?;
    let m = difference([b, c, a3, d3])?;
    let k = difference([c, c, d3, b])?;
    same_product([h.times(4.0), k, m, m]).then_some([h.0, m.0, k.0])
}

#[cfg_attr(optimised, inline(always))]
fn tripled<S: Isa>(x: Scalar<S>) -> Option<Scalar<S>> {
    let triple = two_sum(x + x, x);
    (triple.low.0 == 0.0).then_some(triple.high)
}

/// `wx − yz`, if no step of it rounds.
#[cfg_attr(optimised, inline(always))]
fn difference<S: Isa>([w, x, y, z]: [Scalar<S>; 4]) -> Option<Scalar<S>> {
    let (left, right) = (two_product(w, x), two_product(y, z));
    let total = left.high - right.high;
    // One of these undoes the difference without rounding. Unlike two-sum, that holds in any mode.
    let is_exact = left.high - total == right.high && total + right.high == left.high;
    (is_exact && (left.low.abs() + right.low.abs()).0 == 0.0).then_some(total)
}
