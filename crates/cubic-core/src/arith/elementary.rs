//! The irrational steps of the closed forms, as polynomials with no edge to their domain.
//!
//! They serve estimates only, so no proof rests on their accuracy. The tables are Chebyshev
//! interpolants, evaluated by Estrin's scheme to keep the chain of dependent operations short.

use super::lanes::Real;

/// `2·cos(acos(x/2)/3)` on `[0, 2]`, to a relative 2⁻³⁹.
const TRISECTION: [f64; 13] = [
    1.7320508075706968,
    0.16666666635836597,
    -0.024056252473035264,
    0.006172741026591307,
    -0.001948419002624832,
    0.0006837793985489226,
    -0.000253145581882807,
    9.362044406221723e-05,
    -3.202488159412109e-05,
    9.184431378494554e-06,
    -1.969102038438664e-06,
    2.70972561238083e-07,
    -1.758921283691632e-08,
];

/// The same to 2⁻⁴⁷.
const FINE_TRISECTION: [f64; 16] = [
    1.732050807568884,
    0.16666666666493699,
    -0.024056261142085013,
    0.006172838240533012,
    -0.0019489912097171234,
    0.0006858079968757,
    -0.0002578314856479557,
    0.00010101756409641175,
    -4.0237168050023964e-05,
    1.5694863562312268e-05,
    -5.669978417496683e-06,
    1.7693688430210292e-06,
    -4.4106354201558916e-07,
    8.010313637771722e-08,
    -9.257008917980133e-09,
    5.05422144017193e-10,
];

/// The same to 2⁻²³.
const SHORT_TRISECTION: [f64; 7] = [
    1.7320509868368235,
    0.16665781361572166,
    -0.023982583520772913,
    0.005933644204256687,
    -0.0015554415887324504,
    0.0003122212470159999,
    -3.1399222495659824e-05,
];

/// `(1 − e)^(−1/3)` on `[−0.104, 0.104]`, to a relative 2⁻⁴⁰.
const INVERSE_CBRT: [f64; 9] = [
    1.0,
    0.33333333329144865,
    0.22222222218311988,
    0.17283955776908647,
    0.1440329699790673,
    0.12481139195869086,
    0.11094269415021754,
    0.10249469879982574,
    0.09398886693242495,
];

/// The same to 2⁻²³.
const SHORT_INVERSE_CBRT: [f64; 5] =
    [1.0, 0.3333287197623757, 0.22221811987145712, 0.17454199582182894, 0.14554665941014017];

/// `k[0] + k[1]·x + k[2]·x² + k[3]·x³`.
#[cfg_attr(optimised, inline(always))]
fn four_terms<R: Real>(k: &[f64], x: R, x2: R) -> R {
    let low = x.mul_add(x.splat(k[1]), x.splat(k[0]));
    x.mul_add(x.splat(k[3]), x.splat(k[2])).mul_add(x2, low)
}

/// `2·cos(acos(x/2)/3)`, the largest root of `t³ − 3t = x`, for `x` in `[0, 2]` or a little outside.
#[cfg_attr(optimised, inline(always))]
pub fn trisect<R: Real>(x: R) -> R {
    let x2 = x * x;
    let x4 = x2 * x2;
    let k = &TRISECTION;
    let high = x4.mul_add(x.splat(k[12]), four_terms(&k[8..], x, x2));
    high.mul_add(x4 * x4, four_terms(&k[4..], x, x2).mul_add(x4, four_terms(k, x, x2)))
}

/// [`trisect`] with three more terms, in a chain of operations that is just as short.
#[cfg_attr(optimised, inline(always))]
pub fn trisect_finely<R: Real>(x: R) -> R {
    let (k, x2) = (&FINE_TRISECTION, x * x);
    let x4 = x2 * x2;
    let high = four_terms(&k[12..], x, x2).mul_add(x4, four_terms(&k[8..], x, x2));
    high.mul_add(x4 * x4, four_terms(&k[4..], x, x2).mul_add(x4, four_terms(k, x, x2)))
}

/// A guess at `x^(−1/3)`, and `e = 1 − x·guess³`.
#[cfg_attr(optimised, inline(always))]
fn cbrt_start<R: Real>(x: R) -> (R, R) {
    let guess = x.inverse_cbrt_guess();
    (guess, (-(x * guess)).mul_add(guess * guess, x.splat(1.0)))
}

/// Two factors whose product is `x^(−1/3)`, for a positive `x`. The first is ready much sooner.
#[cfg_attr(optimised, inline(always))]
pub fn inverse_cbrt<R: Real>(x: R) -> (R, R) {
    let ((guess, e), k) = (cbrt_start(x), &INVERSE_CBRT);
    let e2 = e * e;
    let e4 = e2 * e2;
    let high = e4.mul_add(e.splat(k[8]), four_terms(&k[4..], e, e2));
    (guess, high.mul_add(e4, four_terms(k, e, e2)))
}

/// A polynomial of even degree as two chains, of its even and its odd terms. That takes two operations fewer than
/// Estrin's scheme, but longer.
#[cfg_attr(optimised, inline(always))]
fn in_two_chains<R: Real>(k: &[f64], x: R) -> R {
    let (x2, mut even, mut odd) = (x * x, x.splat(k[k.len() - 1]), x.splat(k[k.len() - 2]));
    for i in (1..k.len() / 2).rev() {
        (even, odd) = (even.mul_add(x2, x.splat(k[2 * i])), odd.mul_add(x2, x.splat(k[2 * i - 1])));
    }
    odd.mul_add(x, even.mul_add(x2, x.splat(k[0])))
}

/// [`trisect`] in the fewest operations.
#[cfg_attr(optimised, inline(always))]
pub fn trisect_thriftily<R: Real>(x: R) -> R {
    in_two_chains(if R::SHORT { &SHORT_TRISECTION } else { &TRISECTION }, x)
}

/// The product of the factors of [`inverse_cbrt`], likewise.
#[cfg_attr(optimised, inline(always))]
pub fn inverse_cbrt_thriftily<R: Real>(x: R) -> R {
    let (guess, e) = cbrt_start(x);
    guess * in_two_chains(if R::SHORT { &SHORT_INVERSE_CBRT } else { &INVERSE_CBRT }, e)
}

/// With `e = 1 − x·guess²`, below 2⁻¹³: `start · (1 + e/2 + 3e²/8)`, which leaves 2⁻⁴⁰.
#[cfg_attr(optimised, inline(always))]
fn corrected<R: Real>(x: R, guess: R, start: R) -> R {
    let e = (-(x * guess)).mul_add(guess, x.splat(1.0));
    (start * e).mul_add(e.mul_add(e.splat(0.375), e.splat(0.5)), start)
}

/// `√x`, to 40 bits at least.
#[cfg_attr(optimised, inline(always))]
pub fn rough_sqrt<R: Real>(x: R) -> R {
    match x.inverse_sqrt_guess() {
        Some(guess) => corrected(x, guess, x * guess),
        None => x.sqrt(),
    }
}

/// `√x` and `1/x`, to 39 bits at least.
#[cfg_attr(optimised, inline(always))]
pub fn rough_sqrt_and_recip<R: Real>(x: R) -> (R, R) {
    match x.inverse_sqrt_guess() {
        Some(guess) => {
            let inverse = corrected(x, guess, guess);
            (x * inverse, inverse * inverse)
        }
        None => (x.sqrt(), x.recip()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{isa::PORTABLE, power_of_two, scalar::Scalar};

    #[test]
    fn trisection_is_as_accurate_as_stated() {
        for x in (0..=10_000).map(|i| f64::from(i) / 10_000.0) {
            let (at, right) = (Scalar(2.0 * x, PORTABLE), 2.0 * libm::cos(libm::acos(x) / 3.0));
            assert!((trisect(at).0 / right - 1.0).abs() < power_of_two(-39), "at {x}");
            assert!((trisect_finely(at).0 / right - 1.0).abs() < power_of_two(-47), "at {x}");
        }
    }

    #[test]
    fn inverse_cube_root_is_as_accurate_as_stated() {
        for binade in [-1022, -300, 0, 301, 1020] {
            for x in (0..7000).map(|i| (1.0 + f64::from(i) / 1000.0) * power_of_two(binade)) {
                let (guess, correction) = inverse_cbrt(Scalar(x, PORTABLE));
                assert!((1.0 - x * guess.0 * guess.0 * guess.0).abs() <= 0.104, "at {x}");
                let ratio = guess.0 * correction.0 * libm::cbrt(x);
                assert!((ratio - 1.0).abs() < power_of_two(-40), "at {x}");
            }
        }
    }
}
