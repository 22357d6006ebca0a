//! The bounds for coefficients that are not floats: their errors and their tails.

use core::array;

use super::*;
use crate::solve::ladder::careful::lower::Quadratic;
use crate::solve::steps::invariants::PRECISE_ERROR;
use crate::solve::steps::{certify, inexact};

measurements!(radii doubts quadratics);

/// `p` with errors, each a random share of its coefficient, up to `2^most`.
fn with_errors(rng: &mut Rng, p: Poly<f64>, most: i32) -> Poly<f64> {
    Poly { errors: Some(p.heads.map(|k| k.abs() * power_of_two(rng.i32(-110..=most)))), ..p }
}

/// The true coefficients, if each is off by all its error, in the direction of its sign.
fn moved(p: &Poly<f64>, signs: [f64; 4]) -> [Big; 4] {
    let (whole, errors) = (whole(p), p.errors.unwrap_or_default());
    array::from_fn(|i| &whole[i] + errors[i].copysign(signs[i]))
}

fn radii<S: Isa>(isa: S) {
    let (mut share, mut rng) = (Share("enclosure, with errors", 0.0), Rng::with_seed(2));
    for p in polynomials(150) {
        let p = with_errors(&mut rng, p, -55);
        for x in points(&p) {
            let lanes = p.scalar(isa);
            let Some((step, slope)) = certify::newton_without_trap(&lanes, Scalar(x, isa)) else {
                continue;
            };
            let (radius, true) = inexact::radius(&lanes, &step, slope) else { continue };
            // All four errors push the root the same way.
            for side in [-1.0, 1.0] {
                let q = ExactPoly::new(moved(&p, [side * x, side, side * x, side]));
                share.note_root(
                    [Big::from(x) - step.delta.0, radius.0.into()],
                    |x| q.at(x),
                    (p, x),
                );
            }
        }
    }
    share.report(0.45);
}

fn doubts<S: Isa>(isa: S) {
    let mut shares = shares(["discriminant, with errors", "c² − 4bd, with errors"]);
    let mut rng = Rng::with_seed(3);
    for p in polynomials(500) {
        // An error may exceed its coefficient.
        let p = with_errors(&mut rng, p, 2);
        let lanes = p.scalar(isa);
        let (cubic, quadratic) = inexact::doubts(lanes.heads, lanes.errors.unwrap());
        let near = discriminants(&whole(&p));
        let far = discriminants(&moved(&p, array::from_fn(|_| rng.f64() - 0.5)));
        for (i, doubt) in [cubic.0, quadratic.0].into_iter().enumerate() {
            // What underflows here is far below the doubt that a caller adds this to.
            shares[i].note(&far[i] - &near[i], doubt + power_of_two(-900), p);
        }
    }
    shares.into_iter().for_each(|share| share.report(0.45));
}

/// `b(x − r)²` in double words, moved by about as much as those lose.
fn quadratics<S: Isa>(isa: S) {
    let (mut share, mut rng) = (Share("c² − 4bd, with tails", 0.0), Rng::with_seed(4));
    let mut counted = 0;
    for _ in 0..2000 {
        let [high, low, r] = spread(Scalar(0.0, isa), array::from_fn(|_| 4.0 * rng.f64() - 2.0));
        let b = two_sum(high, low * Scalar(U, isa));
        let (c, d) = (b.times(-(r + r)), b.times(r).times(r));
        let nudge = d.high.0 * (rng.f64() - 0.5) * power_of_two(rng.i32(-108..-92));
        let tails = [0.0, b.low.0, c.low.0, d.low.0 + nudge];
        let p = Poly { tails: Some(tails), ..Poly::plain([0.0, b.high.0, c.high.0, d.high.0]) };

        let Quadratic { discriminant, has_none, has_two, .. } = Quadratic::count(&p.scalar(isa));
        let [_, exact] = discriminants(&whole(&p));
        assert!((!has_none || exact.sign() < 0) && (!has_two || exact.sign() > 0), "{p:?}");
        counted += usize::from(has_none || has_two);
        let doubt = (c.high.0 * c.high.0 + (4.0 * b.high.0 * d.high.0).abs()) * PRECISE_ERROR;
        share.note(exact - discriminant.0, doubt, p);
    }
    assert!((200..1800).contains(&counted), "{counted} of 2000 were counted");
    share.report(0.01);
}
