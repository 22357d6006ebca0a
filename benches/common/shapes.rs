//! The comparisons on curves and matrices.

use std::rc::Rc;

use cubic_check::families::{curve_and_level, power_form};
use cubic_check::matrices::{self, symmetric};
use cubic_check::outlines::{self, LOADS, SLANTS};
use cubic_core::{Bezier, batch};
use fastrand::Rng;

use super::runners::{Rows, Runner, batches, each};
use super::{ROWS, Race};

/// The control values of a curve, and a level.
type Scans = Rc<[[f64; 5]]>;

fn draw<T>(mut one: impl FnMut(&mut Rng) -> T) -> Rc<[T]> {
    let mut rng = Rng::with_seed(1);
    (0..ROWS).map(|_| one(&mut rng)).collect()
}

fn scans(one: impl Fn(&mut Rng) -> ([f64; 4], f64)) -> Scans {
    draw(|rng| {
        let ([p0, p1, p2, p3], level) = one(rng);
        [p0, p1, p2, p3, level]
    })
}

fn by_load(runners: impl Fn(&Scans) -> Vec<Runner>) -> Vec<Race> {
    let race = |load @ (source, level)| {
        let input = format!("{source:?}, {level:?}").to_lowercase();
        Race { input, rows: ROWS, runners: runners(&scans(|rng| outlines::scan(rng, load))) }
    };
    LOADS.map(race).into()
}

/// Outlines against scan lines, in the rounded power form that any other solver needs.
pub fn in_power_form(runners: fn(&Rows) -> Vec<Runner>) -> Vec<Race> {
    let rounded = |&[control @ .., level]: &[f64; 5]| power_form(control, level);
    by_load(|scans| runners(&scans.iter().map(rounded).collect()))
}

/// The same from the control values, and then random curves.
pub fn beziers() -> Vec<Race> {
    let runners = |scans: &Scans| {
        vec![
            each("cubic", scans, |[control @ .., level]| Bezier::from(control).roots(level)),
            batches::<f64, 5>("batch", scans, ROWS, |[control @ .., levels], roots, counts| {
                batch::bezier_roots(control, levels, roots, counts)
            }),
            each("polycool", scans, |[control @ .., level]| {
                let [a, b, c, d] = power_form(control, level);
                polycool::Cubic::new([d, c, b, a]).roots_between(0.0, 1.0, 1e-14)
            }),
        ]
    };
    let mut races = by_load(runners);
    let runners = runners(&scans(curve_and_level));
    races.push(Race { input: "random curves".into(), rows: ROWS, runners });
    races
}

/// Slanted lines, beside the same curves with their heights rounded beforehand.
pub fn lines() -> Vec<Race> {
    let race = |slant| {
        let rows = draw(|rng| outlines::curve_and_line(rng, slant));
        let heights = |&(curve, [from, to]): &(outlines::Curve, [[f64; 2]; 2])| {
            curve
                .map(|[x, y]| (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]))
        };
        let runners = vec![
            each("line_roots", &rows, |(curve, [from, to])| {
                Bezier::from(curve).line_roots(from, to)
            }),
            each("level", &rows.iter().map(heights).collect(), |p| Bezier::from(p).roots(0.0)),
        ];
        Race { input: format!("{slant:?}").to_lowercase(), rows: ROWS, runners }
    };
    SLANTS.map(race).into()
}

/// Symmetric matrices.
pub fn matrices() -> Vec<Race> {
    let race = |family: &matrices::Family| {
        let rows: Rc<[_]> = family.sample(ROWS, 1).into();
        let runners = vec![
            each("eigenvalues", &rows, |row| symmetric(row).eigenvalues()),
            batches::<f64, 6>("batch", &rows, ROWS, |columns, values, _| {
                batch::eigenvalues(symmetric(columns), values)
            }),
            each("eigenvectors", &rows, |row| symmetric(row).eigenvectors()),
        ];
        Race { input: family.name.into(), rows: ROWS, runners }
    };
    matrices::EVERYDAY.iter().chain(matrices::DEGENERATE).map(race).collect()
}
