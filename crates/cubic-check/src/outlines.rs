//! Seeded curves like those of fonts and icons, and scan lines and slanted lines to meet them.
//!
//! Drawn outlines are nothing like random curves. Their points lie on a grid. Most curves run one
//! way from end to end, a designer puts points at the extremes so that many start or end flat, and
//! some are exact parabolas or straight.

use fastrand::Rng;

use crate::families::between;

/// The four control points of a curve.
pub type Curve = [[f64; 2]; 4];

/// What an outline was drawn for.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// Whole numbers, in a square of 1,000.
    Font,
    /// Thousandths, in a square of 24, each point found by adding a rounded step to the first.
    Icon,
}

/// Where a scan line lies.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    /// Anywhere within the heights of the control points.
    Anywhere,
    /// At the whole number nearest to that.
    Grid,
    /// At the height of an end.
    Vertex,
}

/// Every source with every level.
pub const LOADS: [(Source, Level); 6] = [
    (Source::Font, Level::Anywhere),
    (Source::Font, Level::Grid),
    (Source::Font, Level::Vertex),
    (Source::Icon, Level::Anywhere),
    (Source::Icon, Level::Grid),
    (Source::Icon, Level::Vertex),
];

/// One coordinate of the control points, in whole units from the first.
fn offsets(rng: &mut Rng, reach: f64, wander: f64) -> [f64; 4] {
    let size = libm::exp2(between(rng, 1.0, libm::log2(reach)));
    let size = if rng.bool() { size } else { -size };
    let mut steps = [(); 3].map(|()| libm::round(size * between(rng, 0.3, 1.0)));
    if rng.f64() < wander {
        let turned = rng.u32(..3) as usize;
        steps[turned] = libm::round(steps[turned] * between(rng, -1.5, 0.0));
    }
    match rng.u32(..100) {
        0..25 => steps[0] = 0.0,
        25..50 => steps[2] = 0.0,
        50..52 => (steps[0], steps[2]) = (0.0, 0.0),
        // A parabola, an arch that is one too, and a straight line.
        52 => steps[2] = 2.0 * steps[1] - steps[0],
        53 => (steps[1], steps[2]) = (0.0, -steps[0]),
        54 => steps = [steps[0]; 3],
        _ => {}
    }
    [0.0, steps[0], steps[0] + steps[1], steps[0] + steps[1] + steps[2]]
}

/// One coordinate of a curve, which is not constant.
fn coordinate(rng: &mut Rng, source: Source) -> [f64; 4] {
    loop {
        let values = match source {
            Source::Font => {
                let start = f64::from(rng.i32(-250..750));
                offsets(rng, 150.0, 0.03).map(|offset| start + offset)
            }
            Source::Icon => {
                let start = [(); 3].map(|()| f64::from(rng.i32(0..8000)) / 1000.0);
                let start = start[0] + start[1] + start[2];
                offsets(rng, 4000.0, 0.15).map(|offset| start + offset / 1000.0)
            }
        };
        if values != [values[0]; 4] {
            return values;
        }
    }
}

/// A curve in the plane.
pub fn curve(rng: &mut Rng, source: Source) -> Curve {
    let (x, y) = (coordinate(rng, source), coordinate(rng, source));
    [0, 1, 2, 3].map(|i| [x[i], y[i]])
}

/// The heights of a curve's control points, and of a scan line.
pub fn scan(rng: &mut Rng, (source, level): (Source, Level)) -> ([f64; 4], f64) {
    let heights = coordinate(rng, source);
    let [low, high] = [f64::min, f64::max].map(|pick| heights.into_iter().fold(heights[0], pick));
    let level = match level {
        Level::Anywhere => between(rng, low, high),
        Level::Grid => libm::round(between(rng, low, high)),
        Level::Vertex => heights[if rng.bool() { 0 } else { 3 }],
    };
    (heights, level)
}

/// [`scan`] of any load.
pub fn any_scan(rng: &mut Rng) -> ([f64; 4], f64) {
    let load = LOADS[rng.u32(..LOADS.len() as u32) as usize];
    scan(rng, load)
}

/// How a slanted line meets a curve.
#[derive(Clone, Copy, Debug)]
pub enum Slant {
    /// Through a rounded point of it.
    Crossing,
    /// Through an end.
    End,
    /// Through two of its control points.
    Chord,
    /// Along its rounded tangent at some point.
    Tangent,
}

/// Every way.
pub const SLANTS: [Slant; 4] = [Slant::Crossing, Slant::End, Slant::Chord, Slant::Tangent];

/// A curve, and two points of a line. They may coincide.
pub fn curve_and_line(rng: &mut Rng, slant: Slant) -> (Curve, [[f64; 2]; 2]) {
    let source = if rng.bool() { Source::Font } else { Source::Icon };
    let points @ [p0, p1, p2, p3] = curve(rng, source);
    let t = if rng.u32(..8) == 0 { 0.5 } else { rng.f64() };
    let mix = |p: [f64; 2], q: [f64; 2]| [0, 1].map(|i| p[i] + t * (q[i] - p[i]));
    let tangent = [mix(mix(p0, p1), mix(p1, p2)), mix(mix(p1, p2), mix(p2, p3))];
    let far = [(); 2].map(|()| between(rng, -100.0, 900.0));
    let line = match slant {
        Slant::Crossing => [mix(tangent[0], tangent[1]), far],
        Slant::End => [if rng.bool() { p0 } else { p3 }, far],
        Slant::Chord => [p0, points[rng.u32(1..4) as usize]],
        Slant::Tangent => tangent,
    };
    (points, if rng.bool() { line } else { [line[1], line[0]] })
}
