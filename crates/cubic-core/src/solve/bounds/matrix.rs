//! The bounds on eigenvalues and eigenvectors, from good estimates and from bad ones.

use cubic_check::matrices::{self, DEGENERATE, EVERYDAY, mixture};
use cubic_check::oracle::matrix as exact;

use super::*;
use crate::Symmetric;
use crate::solve::problems::matrix::certify::Characteristic;
use crate::solve::problems::matrix::close::{self, Gap};
use crate::solve::problems::matrix::vectors::formulas::is_everyday;
use crate::solve::problems::matrix::{
    Entries, careful, fast, graded, is_diagonal, row_sums, vectors,
};
use crate::solve::steps::Bracket;

measurements!(fast_rung_bounds fast_rung_claims close_pairs graded_bounds rungs);

/// How far from an eigenvalue an estimate is put, as a share of the norm or of the eigenvalue.
const OFFSETS: [f64; 12] =
    [0.0, 1e-30, -1e-20, 9.0 * U, -1e-14, 1e-12, -1e-9, 1e-6, -1e-3, 0.02, -0.3, 1.1];

fn sample(count: usize) -> Vec<Entries<f64>> {
    mixture(cubic_check::share(count).max(count / 5), 1)
        .into_iter()
        .filter(|&matrix| !is_diagonal(matrix))
        .collect()
}

/// Matrices as the careful rung has them, with their polynomials and right eigenvalues.
pub fn prepared(count: usize) -> impl Iterator<Item = (Entries<f64>, ExactPoly, [f64; 3])> {
    sample(count).into_iter().map(|matrix| {
        let scaled = spread(Scalar(0.0, PORTABLE), vectors::rescaled(matrix));
        let matrix = vectors::rescaled(careful::centred(scaled).0.map(|x| x.0));
        let p = exact::characteristic(matrix);
        let values = oracle::real_roots(&p, &symmetric(matrix).eigenvalues().unwrap());
        (matrix, p, values.try_into().unwrap())
    })
}

fn symmetric<T>([xx, xy, xz, yy, yz, zz]: Entries<T>) -> Symmetric<T> {
    Symmetric { xx, xy, xz, yy, yz, zz }
}

pub fn characteristic<S: Isa>(isa: S, matrix: Entries<f64>) -> Characteristic<Scalar<S>> {
    let matrix = spread(Scalar(0.0, isa), matrix);
    Characteristic::of(matrix, row_sums(matrix).1)
}

fn fast_rung_bounds<S: Isa>(isa: S) {
    let [mut values, mut slopes, mut enclosures] =
        shares(["matrix p", "matrix p′", "matrix enclosure"]);
    for (matrix, exact, eigenvalues) in prepared(100) {
        let p = characteristic(isa, matrix);
        let norm = p.norm.0;
        for x in eigenvalues.into_iter().flat_map(|x| OFFSETS.map(|offset| x + norm * offset)) {
            let (x, (value, slope)) = p.evaluate(p.anchor() + p.norm.splat(x));
            if !p.is_near(x) {
                continue;
            }
            let (at, input) = (Big::from(x.0), (matrix, x.0));
            let bound = 3.0 * U * value.0.abs() + 3300.0 * U * U * norm * norm * norm;
            values.note(exact.at(&at) - value.0, bound, input);
            slopes.note(exact.derivative().at(&at) - slope.0, 250.0 * U * norm * norm, input);

            let step = p.newton(x, (value, slope));
            if step.is_valid() {
                enclosures.note_root(ball(step), |x| exact.at(x), input);
            }
        }
    }
    values.report(0.02);
    slopes.report(0.2);
    enclosures.report(0.05);
}

/// Whatever the estimate, what the certificate accepts is a correctly rounded eigenvalue.
fn fast_rung_claims<S: Isa>(isa: S) {
    let mut accepted = 0;
    for (matrix, exact, doubles) in prepared(200) {
        let p = characteristic(isa, matrix);
        let zero_within = fast::zero_within(row_sums(spread(p.norm, matrix)));
        let singles = oracle::real_roots(&exact, &doubles.map(|x| x as f32));
        let singles = [0, 1, 2].map(|i| f64::from(singles[i]));
        for (format, right) in [(Format::Double, doubles), (Format::Single, singles)] {
            let offsets = OFFSETS.into_iter().chain([-7.0, 100.0, -1e17, 1e40]);
            for x in offsets.flat_map(|offset| doubles.map(|x| x + p.norm.0 * offset)) {
                let anchored = p.anchor() + p.norm.splat(x);
                if let (value, true) =
                    fast::rounded(format, fast::bracket(&p, zero_within, anchored))
                {
                    assert!(right.contains(&value.0), "{format:?} from {x:e} for {matrix:?}");
                    accepted += 1;
                }
            }
        }
    }
    assert!(accepted > 1000);
}

/// How many of the `brackets` are narrow, by the `lane` of their ends. All must hold.
#[track_caller]
pub fn holds<L>(
    brackets: [Bracket<L>; 3],
    lane: fn(L) -> f64,
    right: [f64; 3],
    input: impl Debug,
) -> usize {
    let ends = brackets.map(|Bracket { low, high }| lane(low)..=lane(high));
    for (ends, value) in ends.iter().zip(right) {
        assert!(ends.contains(&value), "{ends:?} misses {value:e} for {input:?}");
    }
    ends.iter().filter(|ends| ends.end() - ends.start() < 16.0).count()
}

/// The same for those that the method for small eigenvalues finds from the estimates `x`.
#[track_caller]
pub fn graded_holds<S: Isa>(isa: S, matrix: Entries<f64>, x: [f64; 3], right: [f64; 3]) -> usize {
    let lanes = spread(Two::all(isa, 0.0), matrix);
    let (p, all) = (graded::characteristic(lanes), [!lanes[0].never(); 3]);
    holds(graded::brackets(lanes, &p, spread(lanes[0], x), all), Two::first, right, (matrix, x))
}

/// A simple root to hundreds of bits, by Newton's method from its rounding.
fn refined(p: &ExactPoly, x: f64) -> Big {
    (0..10).fold(x.into(), |x, _| {
        let (value, slope) = (p.at(&x), p.derivative().at(&x));
        x - value.ratio(&slope) * f64::from(value.sign() * slope.sign())
    })
}

fn close_pairs<S: Isa>(isa: S) {
    let (mut sums, mut gaps) = (Share("close pair, sum", 0.0), Share("close pair, gap", 0.0));
    for (matrix, p, values @ [low, middle, high]) in prepared(200) {
        let (lanes, reach) = (spread(Scalar(0.0, isa), matrix), high - low);
        let isolated = if high - middle > middle - low { high } else { low };
        for centre in OFFSETS.map(|offset| Scalar(middle + reach * offset, isa)) {
            let (found, true) = Gap::of(lanes, centre) else { continue };
            let input = (matrix, centre.0);
            holds(close::brackets(lanes, centre).0, |x| x.0, values, input);

            // The pair are the roots of `p` over its isolated factor: `x² + bx + c`.
            let (root, k) = (refined(&p, isolated), p.coefficients());
            let b = &k[2] + &root;
            let c = &k[1] + &b * root;
            sums.note(&b + 2.0 * centre.0 + found.sum.0, found.slack.0 / 4.0, input);
            gaps.note(&b * &b - c * 4.0 - found.gap_squared.0, (found.slack * found.size).0, input);
        }
    }
    sums.report(0.3);
    gaps.report(0.1);
}

fn graded_bounds<S: Isa>(isa: S) {
    let (mut share, mut accepted) = (Share("anchored coefficients", 0.0), 0);
    for (matrix, p, values) in prepared(200) {
        let poly = graded::characteristic(spread(Two::all(isa, 0.0), matrix));
        let Poly { heads, tails: Some(tails), errors: Some(errors) } = poly else { unreachable!() };
        for i in 1..4 {
            let [head, tail, error] = [heads[i], tails[i], errors[i]].map(Two::first);
            assert!(tail.abs() <= U * head.abs(), "a long tail for {matrix:?}");
            share.note(&p.coefficients()[3 - i] - head - tail, 1.000_001 * error, matrix);
        }
        for (is_zero, value) in graded::places_of_zeros(&poly).into_iter().zip(values) {
            assert!(value == 0.0 || !Two::<S>::any(is_zero), "{value:e} for {matrix:?}");
        }
        // Also with each estimate in the wrong place.
        for (offset, turn) in OFFSETS.into_iter().flat_map(|x| [0, 1, 2].map(|turn| (x, turn))) {
            let estimates = [0, 1, 2].map(|i| values[(i + turn) % 3] * (1.0 + offset));
            accepted += graded_holds(isa, matrix, estimates, values);
        }
    }
    share.report(0.5);
    assert!(accepted > 1000);
}

/// A bound that is too wide gives right answers slowly, which no other test would notice.
fn rungs<S: Isa>(isa: S) {
    const COUNT: usize = 5000;
    for (place, family) in matrices::all().enumerate() {
        for format in [Format::Double, Format::Single] {
            let (mut past_first, mut past_second) = (0, 0);
            for mut matrix in family.sample(COUNT, 1) {
                if format == Format::Single {
                    matrix = matrix.map(|x| f64::from((x as f32).clamp(f32::MIN, f32::MAX)));
                }
                if !is_diagonal(matrix)
                    && apart!(isa, fast::eigenvalues(isa, format, matrix).is_err())
                {
                    past_first += 1;
                    past_second += apart!(isa, {
                        let lanes = spread(Two::all(isa, 0.0), matrix);
                        let mut found =
                            careful::brackets(format, lanes, careful::is_in_range(lanes), None);
                        careful::settle_ties(format, lanes, &mut found);
                        usize::from(found.rounded(format).single().is_none())
                    });
                }
            }
            let name = family.name;
            println!("{name:<24} {format:?}: of {COUNT}, {past_first} and {past_second} climb");
            assert!(place >= EVERYDAY.len() || past_first < COUNT / 200, "{name}");
            let is_wild = place >= EVERYDAY.len() + DEGENERATE.len();
            assert!(is_wild || past_second < COUNT / 500, "{name}");
        }
    }
}

/// The 128-bit vectors are all but never needed, so here they are called for directly.
#[test]
fn residuals() {
    let [mut skewness, mut plain, mut wide] =
        shares(["vectors, skewness", "vectors, residual", "vectors, 128-bit residual"]);
    for (matrix, _, values) in prepared(300) {
        assert!(is_everyday(spread(Scalar(0.0, PORTABLE), values)), "{matrix:?}");
        let unit = U * values[2].max(-values[0]);
        let basis = vectors::in_lanes(PORTABLE, matrix, values).expect("small residuals");
        for (share, basis, limit) in
            [(&mut plain, basis, 25.0), (&mut wide, vectors::in_128_bits(matrix, values), 17.0)]
        {
            let residual = exact::residual(matrix, &values.map(Big::from), basis);
            share.note(residual, limit * unit, matrix);
            skewness.note(exact::skewness(basis), 15.0 * U, matrix);
        }
        // A wrong eigenvalue must fail the test.
        for i in 0..3 {
            let mut wrong = values;
            wrong[i] += 64.0 * unit;
            assert!(vectors::in_lanes(PORTABLE, matrix, wrong).is_none(), "{matrix:?}");
        }
    }
    [skewness, plain, wide].into_iter().for_each(|share| share.report(0.05));
}
