//! The tables of how often each contestant is right.

use cubic_check::families::{EVERYDAY, Family, HARD, between};
use cubic_check::oracle;
use cubic_check::structured::{glyph_parabola, raised};
use cubic_check::verify::spans::solve_line;
use cubic_check::verify::{method_error, right_complex_roots, right_roots};
use cubic_core::Cubic;
use cubic_core::methods::Method;
use fastrand::Rng;
use kurbo::{CubicBez, Line, PathSeg, QuadBez};

use crate::common::labels;
use crate::common::solvers::{SOLVERS, Solver};
use crate::{heading, row};

/// The percentage of cubics with the right count and every root within a relative `slack`.
pub fn share_right(solve: Solver, families: &[Family], slack: f64) -> f64 {
    let is_right = |k @ [a, b, c, d]: [f64; 4]| {
        let mut slots = [0.0; 3];
        let count = solve(a, b, c, d, &mut slots);
        let Ok(right) = right_roots(k) else { return count <= 0 };
        let got = &mut slots[..count.max(0) as usize];
        got.sort_by(f64::total_cmp);
        got.len() == right.len()
            && got.iter().zip(right).all(|(&x, y)| x == y || (x - y).abs() < slack * y.abs())
    };
    let rows: Vec<_> = families.iter().flat_map(|family| family.sample(4000, 1)).collect();
    100.0 * rows.iter().filter(|&&row| is_right(row)).count() as f64 / rows.len() as f64
}

/// One cubic among enough copies of itself to go through the vector loop.
#[cfg(libmvec)]
extern "C" fn by_libmvec(a: f64, b: f64, c: f64, d: f64, slots: &mut [f64; 3]) -> i32 {
    let (given, mut roots, mut counts) = ([a, b, c, d].map(|k| [k; 64]), [[0.0; 64]; 3], [0; 64]);
    let (inputs, outputs) =
        (given.each_ref().map(|k| &k[..]), roots.each_mut().map(|x| &mut x[..]));
    crate::common::solvers::by_libmvec(inputs, outputs, &mut counts).expect("one length");
    *slots = roots.map(|column| column[0]);
    counts[0].into()
}

pub fn shares_right() {
    let vectorised: &[(&str, Solver)] = &[
        #[cfg(libmvec)]
        ("libmvec", by_libmvec),
    ];
    let solvers = [SOLVERS, vectorised].concat();
    heading(solvers.iter().map(|solver| solver.0));
    for (name, families) in [("Everyday", EVERYDAY), ("Hard", HARD)] {
        for (test, slack) in [("correctly rounded", 0.0), ("to 9 digits", 1e-9)] {
            let shares = solvers.iter().map(|solver| share_right(solver.1, families, slack));
            row(&format!("{name}, {test}"), shares.map(|share| format!("{share:.1}%")));
        }
    }
}

/// The share of the crossings of glyph parabolas for which a contestant has no `t` within 10⁻⁶.
pub fn glyphs() {
    heading(["crossings", "cubic", "kurbo"]);
    for (degree, form) in [(3, "Stored as cubics"), (2, "Stored as quadratics")] {
        for (slope, lines) in [(0.0, "scan lines"), (0.7, "slanted lines")] {
            let (mut rng, mut crossings, mut missed) = (Rng::with_seed(1), 0, [0; 2]);
            for _ in 0..20_000 {
                let (curve, line) = glyph_and_line(&mut rng, degree, slope);
                let Ok(ours) = solve_line(&curve, line, [0.0, 1.0]) else { continue };
                let found = [ours.to_vec(), by_kurbo(&curve, line)];
                let right = oracle::real_roots(&oracle::line_form(&curve, line), &ours);
                for t in right.into_iter().filter(|t| (0.0..=1.0).contains(t)) {
                    crossings += 1;
                    for (missed, found) in missed.iter_mut().zip(&found) {
                        *missed += u32::from(!found.iter().any(|s| (s - t).abs() <= 1e-6));
                    }
                }
            }
            let [ours, theirs] =
                missed.map(|n| format!("{:.1}%", 100.0 * f64::from(n) / f64::from(crossings)));
            row(&format!("{form}, {lines}"), [crossings.to_string(), ours, theirs]);
        }
    }
}

/// The line passes through a point of the chord, and reaches far beyond the glyph on both sides.
fn glyph_and_line(rng: &mut Rng, degree: usize, slope: f64) -> (Vec<[f64; 2]>, [[f64; 2]; 2]) {
    let parabola @ [start, _, end] = glyph_parabola(rng);
    let share = between(rng, 0.0, 1.0);
    let [x, y] = [0, 1].map(|i| start[i] + share * (end[i] - start[i]));
    let [xs, ys] = [0, 1].map(|i| raised(parabola.map(|point| point[i])));
    let cubic = xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect();
    let curve = if degree == 3 { cubic } else { parabola.into() };
    (curve, [-1000.0, 1000.0].map(|run| [x + run, y + slope * run]))
}

fn by_kurbo(curve: &[[f64; 2]], [from, to]: [[f64; 2]; 2]) -> Vec<f64> {
    let point = |i: usize| (curve[i][0], curve[i][1]);
    let piece = match curve.len() {
        3 => PathSeg::Quad(QuadBez::new(point(0), point(1), point(2))),
        _ => PathSeg::Cubic(CubicBez::new(point(0), point(1), point(2), point(3))),
    };
    let line = Line::new((from[0], from[1]), (to[0], to[1]));
    piece.intersect_line(line).iter().map(|crossing| crossing.segment_t).collect()
}

/// The median and the worst error, in units of 2⁻⁵² times the largest root.
pub fn errors_of_methods() {
    heading(Method::ALL);
    for family in [EVERYDAY[0], EVERYDAY[1], EVERYDAY[3], HARD[2], HARD[3]] {
        let cases: Vec<_> = family
            .stream(1)
            .take(10_000)
            .map(|k| (Cubic::from(k), right_complex_roots(k).expect("roots")))
            .collect();
        let summary = |&method: &Method| {
            let error = |(cubic, right): &(Cubic, Vec<_>)| {
                method_error(&cubic.roots_by_method(method).expect("roots"), right) / f64::EPSILON
            };
            let mut errors: Vec<_> = cases.iter().map(error).collect();
            errors.sort_by(f64::total_cmp);
            let short = |x: f64| if x < 100.0 { format!("{x:.1}") } else { format!("{x:.0e}") };
            format!("{} / {}", short(errors[errors.len() / 2]), short(errors[errors.len() - 1]))
        };
        row(&labels::family(family.name), Method::ALL.iter().map(summary));
    }
}
