//! The exact rung, for curves.

use super::question::{Degree, Question};
use crate::arith::exact::{Degree1, Degree2, Exact, ONE, Word, sum, term};
use crate::arith::is_finite;
use crate::error::Error;
use crate::roots::Answer;
use crate::solve::ladder::careful::Candidates;
use crate::solve::ladder::exact::real::finish;

/// The weight of each height in `a`, `b` and `c`.
fn weights(degree: Degree) -> [[i32; 4]; 3] {
    match degree {
        Degree::One => [[0; 4], [0; 4], [-1, 0, 0, 1]],
        Degree::Two => [[0; 4], [1, -2, 0, 1], [-2, 2, 0, 0]],
        Degree::Three => [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 3, 0, 0]],
    }
}

/// All the real roots of the curve with these four heights, whose coefficients have the room `$room`.
macro_rules! roots {
    ($room:ty as $coefficient:ty, $asked:expr, $heights:expr, $found:expr) => {{
        let ([h0, h1, h2, h3], [of_a, of_b, of_c]) = ($heights, weights($asked.degree));
        let weighted = |[w, x, y, z]: [i32; 4]| -> $room {
            sum([term(w, ONE, h0), term(x, ONE, h1), term(y, ONE, h2), term(z, ONE, h3)])
        };
        let (a, b, c) = (weighted(of_a), weighted(of_b), weighted(of_c));
        let p: [$coefficient; 4] = [&a, &b, &c, h0];
        if p.iter().all(|k| k.is_zero()) {
            return Err(Error::EveryNumber);
        }
        Ok(finish($asked.format, p, $found))
    }};
}

/// Against a level, given what the careful rung `found`.
#[cold]
pub fn at_level(asked: &Question, row: [f64; 5], found: Option<&Candidates>) -> Answer<f64> {
    let [p0, p1, p2, p3, level] = row;
    if !row.into_iter().all(is_finite) {
        return Err(Error::NotFinite);
    }
    if [p0, p1, p2, p3].into_iter().all(|value| value.to_bits() == level.to_bits()) {
        return Err(Error::EveryNumber);
    }
    let heights = [&less(p0, level), &less(p1, level), &less(p2, level), &less(p3, level)];
    roots!(Degree1 as &Exact<1>, asked, heights, found)
}

/// Against a line, likewise, for points that have been [checked](super::line::check).
#[cold]
pub fn on_line(
    asked: &Question,
    points: &[[f64; 2]; 6],
    found: Option<&Candidates>,
) -> Answer<f64> {
    let [p0, p1, p2, p3, from, to] = *points;
    let (run, rise) = (&less(to[0], from[0]), &less(to[1], from[1]));
    let height = |[x, y]: [f64; 2]| -> Degree2 {
        sum([term(1, run, &less(y, from[1])), term(-1, rise, &less(x, from[0]))])
    };
    roots!(Degree2 as &Degree2, asked, [&height(p0), &height(p1), &height(p2), &height(p3)], found)
}

#[inline(never)]
fn less(x: f64, y: f64) -> Degree1 {
    sum([term(1, ONE, &Word::from(x)), term(-1, ONE, &Word::from(y))])
}
