//! Bézier curves, and what they meet.

use arbitrary::Arbitrary;
use cubic_check::oracle::Precision;
use cubic_check::outlines::{self, LOADS, SLANTS};
use cubic_check::structured::{MEETINGS, SCANS};
use cubic_check::verify::spans::each_degree;
use cubic_check::{families, planted};
use fastrand::Rng;
use libm::ldexp;

use super::{Equation, Number, Power, nudged, rounded, structured};
use crate::report;

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Heights {
    /// Any control values, and a level.
    Any(Equation, Number),
    /// With the level at a control value.
    Through(Equation, u8),
    /// A level, and above it the curve whose power form is three times this cubic.
    Like(Equation, Number),
    /// A seeded outline and its scan line.
    Outline(u32),
    /// The first row of a structured load.
    Structured(u8, u32),
    /// Heights above the level, each so many halvings smaller than a number.
    Graded([(Number, u8); 4], Option<Number>),
}

/// The control values of a curve and a level, perhaps nudged by a few floats, perhaps scaled.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Scan {
    heights: Heights,
    nudge: Option<[i8; 4]>,
    scale: Option<Power>,
}

impl Scan {
    /// `p0` to `p3`, and the level.
    pub fn numbers(self) -> [f64; 5] {
        let (control, level) = match self.heights {
            Heights::Any(control, level) => (control.coefficients(), level.value()),
            Heights::Through(control, point) => {
                let control = control.coefficients();
                (control, control[usize::from(point % 4)])
            }
            Heights::Like(cubic, level) => {
                let [a, b, c, d] = cubic.coefficients();
                let heights = [0.0, c, 2.0 * c + b, 3.0 * (a + b + c)];
                (heights.map(|height| height + 3.0 * d + level.value()), level.value())
            }
            Heights::Outline(seed) => outlines::any_scan(&mut Rng::with_seed(seed.into())),
            Heights::Structured(index, seed) => {
                let [control @ .., level] = structured(SCANS, index, 1, seed.into())[0];
                (control, level)
            }
            Heights::Graded(heights, level) => {
                let level = level.map_or(0.0, Number::value);
                (
                    heights.map(|(x, halvings)| level + ldexp(x.value(), -i32::from(halvings / 2))),
                    level,
                )
            }
        };
        let steps = self.nudge.unwrap_or_default().map(|step| step / 32);
        let [p0, p1, p2, p3] = planted::nudged(control, steps);
        [p0, p1, p2, p3, level].map(|x| ldexp(x, self.scale.map_or(0, Power::value)))
    }
}

/// Seeded rows for a batch: one load of outlines, random curves, any family's numbers, or one
/// structured load.
pub fn scans(kind: u8, len: usize, seed: u64) -> Vec<[f64; 5]> {
    if kind >= 192 {
        return structured(SCANS, kind, len, seed);
    }
    let (mut rng, mut cubics) =
        (Rng::with_seed(seed), super::cubics(kind / 8, len, seed).into_iter());
    let mut draw = || match kind % 8 {
        6 => families::curve_and_level(&mut rng),
        7 => (cubics.next().expect("one for each row"), 0.0),
        load => outlines::scan(&mut rng, LOADS[usize::from(load)]),
    };
    (0..len).map(|_| draw()).map(|([p0, p1, p2, p3], level)| [p0, p1, p2, p3, level]).collect()
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Points {
    Any([[Number; 2]; 6]),
    /// On a grid of five by five, where ends, tangents and whole curves often lie on the line.
    Grid([[u8; 2]; 6]),
    /// A curve and its level, with these for the curve's `x`, sheared by a slope.
    Sheared(Scan, [Number; 4], Number),
    /// A seeded outline, and a line that meets it in one of the ways.
    Outline(u8, u32),
    /// The first row of a structured load.
    Structured(u8, u32),
}

/// A curve and a line.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Crossing {
    points: Points,
    /// Moves the line's first point this many doublings away, so that more of each height cancels.
    reach: Option<u8>,
    /// Moves one coordinate by some floats.
    nudge: Option<(u8, i8)>,
    /// For `x` and for `y`.
    scale: Option<[Power; 2]>,
}

impl Crossing {
    /// The control points and the two points of the line, reported.
    pub fn points<T: Precision>(self) -> ([[T; 2]; 4], [[T; 2]; 2]) {
        let mut points = match self.points {
            Points::Any(points) => points.map(|point| point.map(Number::value)),
            Points::Grid(points) => points.map(|point| point.map(|k| f64::from(k % 5) - 2.0)),
            Points::Sheared(scan, x, slope) => {
                let ([p0, p1, p2, p3, level], [x0, x1, x2, x3]) =
                    (scan.numbers(), x.map(Number::value));
                [[x0, p0], [x1, p1], [x2, p2], [x3, p3], [0.0, level], [1.0, level]]
                    .map(|[x, y]| [x, y + slope.value() * x])
            }
            Points::Outline(slant, seed) => {
                let slant = SLANTS[usize::from(slant) % SLANTS.len()];
                let ([p0, p1, p2, p3], [from, to]) =
                    outlines::curve_and_line(&mut Rng::with_seed(seed.into()), slant);
                [p0, p1, p2, p3, from, to]
            }
            Points::Structured(index, seed) => {
                let row = structured(MEETINGS, index, 1, seed.into())[0];
                std::array::from_fn(|i| [row[2 * i], row[2 * i + 1]])
            }
        };
        if let (Some(reach), [.., from, to]) = (self.reach, &mut points) {
            *from = [0, 1].map(|i| to[i] + ldexp(from[i] - to[i], (reach % 64).into()));
        }
        if let Some((place, steps)) = self.nudge {
            let k = &mut points.as_flattened_mut()[usize::from(place % 12)];
            *k = nudged(*k, steps);
        }
        let scale = self.scale.map_or([0; 2], |powers| powers.map(Power::value));
        let [x, y] = [0, 1].map(|i| points.map(|point| ldexp(point[i], scale[i])));
        let x: [T; 6] = rounded("x of p0 to p3, from, to", x);
        let y: [T; 6] = rounded("y of p0 to p3, from, to", y);
        ([0, 1, 2, 3].map(|i| [x[i], y[i]]), [4, 5].map(|i| [x[i], y[i]]))
    }
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Range {
    Any([Number; 2]),
    /// `[0, 1]`, and two to the minus this beyond each end.
    Slack([u8; 2]),
}

/// A degree, and a range of `t`.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Span {
    degree: u8,
    range: Range,
}

impl Span {
    /// As many of a cubic's control values as the degree needs. Its ends stay.
    pub fn control<P: Copy>(self, cubic: [P; 4]) -> Vec<P> {
        let control = each_degree(cubic)[usize::from(self.degree % 3)].clone();
        report::detail(("degree", control.len() - 1));
        control
    }

    /// `low` and `high`, reported.
    pub fn range<T: Precision>(self) -> [T; 2] {
        let slack = |bits: u8| ldexp(1.0, -i32::from(bits % 64));
        let ends = match self.range {
            Range::Any(ends) => ends.map(Number::value),
            Range::Slack([before, after]) => [-slack(before), 1.0 + slack(after)],
        };
        rounded("low, high", ends)
    }
}
