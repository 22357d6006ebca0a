//! The bounds for complex coefficients.

use cubic_check::families::EVERYDAY;

use super::*;
use crate::solve::problems::complex::{fast, number::Z};

/// From `count` rows of each family, with the next row as the imaginary parts.
fn cubics(count: usize, seed: u64) -> Vec<[Complex<f64>; 4]> {
    let rows: Vec<_> = EVERYDAY.iter().flat_map(|family| family.sample(count, seed)).collect();
    rows.windows(2).map(|k| [0, 1, 2, 3].map(|i| Complex::new(k[0][i], k[1][i]))).collect()
}

fn lanes(z: Complex<f64>) -> Z<Scalar<Portable>> {
    Z { re: Scalar(z.re, PORTABLE), im: Scalar(z.im, PORTABLE) }
}

#[test]
fn evaluation() {
    let mut share = Share("complex p", 0.0);
    for k in cubics(400, 1) {
        for z in Cubic::from(k).complex_roots().unwrap() {
            let got = fast::evaluate(k.map(lanes), lanes(z));
            let [re, im] = k.iter().fold([Big::default(), Big::default()], |[re, im], k| {
                [&re * z.re - &im * z.im + k.re, re * z.im + im * z.re + k.im]
            });
            let size = k.iter().fold(0.0, |total, k| total * z.re.hypot(z.im) + k.re.hypot(k.im));
            let bound = 2.0 * U * got.re.0.hypot(got.im.0) + 128.0 * U * U * size;
            share.note((re - got.re.0).abs() + (im - got.im.0).abs(), bound, (k, z));
        }
    }
    share.report(0.005);
}

/// Here the solver's own roots stand in for the oracle, which other tests hold them to.
#[test]
fn hostile_estimates() {
    let (rng, mut tally) = (&mut Rng::with_seed(5), Tally::default());
    for k in cubics(100, 5) {
        let roots = Cubic::from(k).complex_roots().unwrap();
        let slope = Cubic::from([Complex::default(), k[0] * 3.0, k[1] * 2.0, k[2]]);
        for mark in roots.into_iter().chain(slope.complex_roots().unwrap()) {
            for _ in 0..60 {
                let z = Complex::new(estimate(rng, &[mark.re]), estimate(rng, &[mark.im]));
                let Some(got) = tally.pass(fast::polish(k.map(lanes), lanes(z))) else { continue };
                let reach = got.bound().times(power_of_two(-50));
                assert!(roots.iter().any(|&x| (got - lanes(x)).bound() <= reach), "{k:?}, {z:?}");
            }
        }
    }
    tally.require_both();
}
