//! The bounds for curves: the heights above a line, the discriminant, the power form and the certificate.

use core::array::from_fn;

use super::*;
use crate::Bezier;
use crate::solve::problems::bezier::fast::DOUBT;
use crate::solve::problems::bezier::heights::{Heights, size};
use crate::solve::problems::bezier::line::{Meeting, Points};
use crate::solve::problems::bezier::power::PowerForm;
use crate::solve::problems::bezier::question::{Degree, Question};
use crate::solve::problems::bezier::signs::Signs;
use crate::solve::problems::bezier::{certify, estimate::invariants, level};

measurements!(line_heights discriminants power_forms certificates hostile_estimates);

fn uniform<const N: usize>(rng: &mut Rng) -> [f64; N] {
    from_fn(|_| (2.0 * rng.f64() - 1.0) * 0.9)
}

/// The further the line's first point is, the more of each height cancels.
fn line_heights<S: Isa>(isa: S) {
    let mut shares = shares(["rough height", "precise height"]);
    let (rng, mut tally) = (&mut Rng::with_seed(1), Tally::default());
    for _ in 0..5000 {
        let (curve, [from, to]): ([_; 4], [[f64; 2]; 2]) =
            (from_fn(|_| uniform(rng)), from_fn(|_| uniform(rng)));
        let from = from.map(|k| k * power_of_two(rng.i32(16..22)));
        let points = Points::of(isa, &Meeting { curve: curve.each_ref(), line: [&from, &to] });
        let Some(rough) = tally.pass(points.rough()) else { continue };
        let (precise, less) = (points.precise(), |x: f64, y: f64| Big::from(x) - y);
        let [plain, high, low] =
            [rough.heights, precise.high, precise.low].map(Four::to_array::<4>);
        let (run, rise, input) = (less(to[0], from[0]), less(to[1], from[1]), (curve, from, to));
        for (i, [x, y]) in curve.into_iter().enumerate() {
            let exact = &run * less(y, from[1]) - &rise * less(x, from[0]);
            assert_eq!((rough.above >> i & 1) as i32 - (rough.below >> i & 1) as i32, exact.sign());
            shares[0].note(&exact - plain[i], rough.size * power_of_two(-33), input);
            shares[1].note(exact - high[i] - low[i], rough.size * power_of_two(-84), input);
        }
    }
    tally.require_both();
    shares.into_iter().for_each(|share| share.report(0.03));
}

/// Each height is off by all that a rough one may be.
fn discriminants<S: Isa>(isa: S) {
    let (mut share, rng) = (Share("discriminant of a curve", 0.0), &mut Rng::with_seed(2));
    for _ in 0..3000 {
        let heights: [f64; 4] = uniform(rng);
        let size: f64 = heights.iter().map(|h| h.abs()).sum();
        let error = size * power_of_two(-33);
        let [h0, h1, h2, h3] = &heights.map(|h| Big::from(h) + error.copysign(rng.f64() - 0.5));
        let (h, m, k) = (h2 * h2 - h3 * h1, h2 * h1 - h3 * h0, h1 * h1 - h2 * h0);
        let found = invariants(spread(Scalar(0.0, isa), heights)).discriminant.0;
        share.note(h * k * 4.0 - &m * &m - found, DOUBT * size.powi(4), heights);
    }
    share.report(0.005);
}

/// The heights of a curve above its level, and exactly the power form that they are scaled for.
fn exactly<S: Isa>(isa: S, row @ [.., at]: [f64; 5]) -> (Heights<Scalar<S>>, [Big; 4]) {
    let heights = level::heights(spread(Scalar(0.0, isa), row));
    let unit = size(heights.highs).inverse_binade().0;
    let [y0, y1, y2, y3] = &from_fn(|i| (Big::from(row[i]) - at) * unit);
    (heights, [y3 - y0 + (y1 - y2) * 3.0, (y0 - y1 * 2.0 + y2) * 3.0, (y1 - y0) * 3.0, y0.clone()])
}

/// Cubic curves, with as many as two roots at the end to divide out.
fn power_forms<S: Isa>(isa: S) {
    let (mut share, mut rng) = (Share("power form, off the grid", 0.0), Rng::with_seed(5));
    let mut on_grid = 0;
    for turn in 0..3000 {
        let mut row: [f64; 5] = from_fn(|_| rng.f64().exp() - 1.5);
        row[4] *= power_of_two(-rng.i32(0..80));
        let (ends, at) = (turn % 3, row[4]);
        row[4 - ends..].fill(at);

        let (heights, mut exact) = exactly(isa, row);
        let signs = Signs::of(&Question::cubic(Format::Double), heights.highs);
        let form = heights.power_form(Degree::Three, heights.are_on_grid());
        let form = form.divided(&signs);
        let [heads, tails] = form.words();
        on_grid += usize::from(heights.are_on_grid());

        for _ in 0..ends {
            let [a, b, c, _] = exact;
            exact = [Big::default(), a.clone(), &a + &b, a + b + c];
        }
        for (i, right) in exact.iter().enumerate() {
            let error = right - heads[i].0 - tails[i].0;
            match form.errors[i].0 {
                0.0 => assert_eq!(error.sign(), 0, "coefficient {i} of {row:?} is not exact"),
                bound => share.note(error, bound, row),
            }
        }
    }
    assert!((1000..2000).contains(&on_grid), "{on_grid} of 3000 were on the grid");
    share.report(0.01);
}

/// A curve, often with one height that outweighs the others, as its power form in floats and exactly; and
/// its roots on the whole line.
fn curve<S: Isa>(isa: S, rng: &mut Rng) -> (PowerForm<Scalar<S>>, ExactPoly, Vec<f64>) {
    let row @ [control @ .., at] = uniform::<5>(rng).map(|x| x * power_of_two(-3 * rng.i32(0..3)));
    let (heights, exact) = exactly(isa, row);
    let hints = Bezier::from(control).roots_between(at, f64::NEG_INFINITY, f64::INFINITY).unwrap();
    let roots = oracle::real_roots(&ExactPoly::new(exact.clone()), &hints);
    (heights.power_form(Degree::Three, false), ExactPoly::new(exact), roots)
}

fn certificates<S: Isa>(isa: S) {
    const OFFSETS: [f64; 6] = [0.0, 3e-13, -1e-11, 1e-8, -1e-5, 1e-3];
    let [mut of_value, mut of_slope, mut enclosure] =
        shares(["curve's p", "curve's p′", "enclosure, of a curve"]);
    let rng = &mut Rng::with_seed(3);
    for _ in 0..400 {
        let (form, exact, roots) = curve(isa, rng);
        let p = ExactPoly::new((0..4).map(|i| Big::from(form.coarse[i].0) + form.fine[i].0));
        let points = roots.iter().flat_map(|root| OFFSETS.map(|offset| root + offset));
        for t in points.filter(|t| (0.0..=1.0).contains(t)) {
            let values @ (Scalar(value, _), slope) = certify::evaluate(&form, Scalar(t, isa));
            let (at, input) = (&Big::from(t), (&p, t));
            of_value.note(p.at(at) - value, 3.1 * U * value.abs() + power_of_two(-91), input);
            of_slope.note(p.derivative().at(at) - slope.0, 1.4 * power_of_two(-42), input);
            let step = certify::newton(Scalar(t, isa), values);
            for side in [-1.0, 1.0].into_iter().filter(|_| certify::holds(&step)) {
                enclosure.note_root(ball(step), |x| exact.at(x) + side * power_of_two(-82), input);
            }
        }
    }
    of_value.report(0.1);
    of_slope.report(0.05);
    enclosure.report(0.15);
}

/// No estimate may give a wrong root, or one outside the curve.
fn hostile_estimates<S: Isa>(isa: S) {
    let (rng, mut tally) = (&mut Rng::with_seed(4), Tally::default());
    for _ in 0..400 {
        let (form, _, roots) = curve(isa, rng);
        for _ in 0..200 {
            let t = estimate(rng, &roots);
            let found = certify::rounded(Format::Double, &form, Scalar(t, isa));
            let Some((Scalar(x, _), _)) = tally.pass(found.filter(|found| found.1)) else {
                continue;
            };
            assert!(roots.contains(&x) && (0.0..=1.0).contains(&x), "{roots:?} from {t:e}");
        }
    }
    tally.require_both();
}
