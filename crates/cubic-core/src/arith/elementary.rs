//! The two transcendental steps of the closed forms, as polynomials with no edge to their domain.
//!
//! They serve estimates only, so no proof rests on their accuracy. Both are Chebyshev interpolants,
//! evaluated by Estrin's scheme to keep the chain of dependent operations short.

use super::lanes::Real;

/// `2·cos(acos(x)/3)` on `[0, 1]`, to a relative 2⁻³⁹.
const TRISECTION: [f64; 13] = [
    1.7320508075706968,
    0.33333333271673193,
    -0.09622500989214106,
    0.04938192821273046,
    -0.031174704041997313,
    0.021880940753565524,
    -0.016201317240499648,
    0.011983416839963805,
    -0.008198369688095,
    0.004702428865789212,
    -0.002016360487361192,
    0.000554951805415594,
    -7.204541578000925e-05,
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

/// `k[0] + k[1]·x + k[2]·x² + k[3]·x³`.
#[inline(always)]
fn four_terms<R: Real>(k: &[f64], x: R, x2: R) -> R {
    let low = x.mul_add(x.splat(k[1]), x.splat(k[0]));
    x.mul_add(x.splat(k[3]), x.splat(k[2])).mul_add(x2, low)
}

/// `2·cos(acos(x)/3)` for `x` in `[0, 1]`, or a little outside.
#[inline(always)]
pub fn trisect<R: Real>(x: R) -> R {
    let (k, x2) = (&TRISECTION, x * x);
    let x4 = x2 * x2;
    let low = four_terms(&k[4..], x, x2).mul_add(x4, four_terms(k, x, x2));
    let high = x4.mul_add(x.splat(k[12]), four_terms(&k[8..], x, x2));
    high.mul_add(x4 * x4, low)
}

/// Two factors whose product is `x^(−1/3)`, for a positive `x`. The first is ready much sooner.
#[inline(always)]
pub fn inverse_cbrt<R: Real>(x: R) -> (R, R) {
    let guess = x.inverse_cbrt_guess();
    let e = (-(x * guess)).mul_add(guess * guess, x.splat(1.0));
    let (k, e2) = (&INVERSE_CBRT, e * e);
    let e4 = e2 * e2;
    let high = e4.mul_add(e.splat(k[8]), four_terms(&k[4..], e, e2));
    (guess, high.mul_add(e4, four_terms(k, e, e2)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{isa::PORTABLE, power_of_two, scalar::Scalar};

    #[test]
    fn trisection_is_as_accurate_as_stated() {
        for x in (0..=10_000).map(|i| f64::from(i) / 10_000.0) {
            let ratio = trisect(Scalar(x, PORTABLE)).0 / (2.0 * libm::cos(libm::acos(x) / 3.0));
            assert!((ratio - 1.0).abs() < power_of_two(-39), "at {x}");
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
