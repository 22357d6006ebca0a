//! The exact rung, for curves.

use super::line::Meeting;
use crate::arith::exact::{Degree1, Degree2, Exact, ONE, Word, sum, term};
use crate::arith::format::{Format, is_finite};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::ladder::exact::real::finish;

/// All the real roots of the curve with these four heights, whose coefficients have the room `$degree`.
macro_rules! roots {
    ($degree:ty as $coefficient:ty, $format:expr, $heights:expr, $found:expr) => {{
        let [h0, h1, h2, h3] = $heights;
        let a: $degree =
            sum([term(-1, ONE, h0), term(3, ONE, h1), term(-3, ONE, h2), term(1, ONE, h3)]);
        let b: $degree = sum([term(3, ONE, h0), term(-6, ONE, h1), term(3, ONE, h2)]);
        let c: $degree = sum([term(-3, ONE, h0), term(3, ONE, h1)]);
        let p: [$coefficient; 4] = [&a, &b, &c, h0];
        if p.iter().all(|k| k.is_zero()) {
            return Err(Error::EveryNumber);
        }
        Ok(finish($format, p, $found))
    }};
}

/// Against a level, given what the careful rung `found`.
#[cold]
pub fn at_level(
    format: Format,
    row @ [p0, p1, p2, p3, level]: [f64; 5],
    found: Option<&Candidates>,
) -> Result<Roots<f64>, Error> {
    if !row.into_iter().all(is_finite) {
        return Err(Error::NotFinite);
    }
    let heights = [&less(p0, level), &less(p1, level), &less(p2, level), &less(p3, level)];
    roots!(Degree1 as &Exact<1>, format, heights, found)
}

/// Against a line, likewise.
#[cold]
pub fn on_line(
    format: Format,
    Meeting { curve, line: line @ [from, to] }: &Meeting,
    found: Option<&Candidates>,
) -> Result<Roots<f64>, Error> {
    if !curve.iter().chain(line).all(|&&[x, y]| is_finite(x) && is_finite(y)) {
        return Err(Error::NotFinite);
    }
    if from == to {
        return Err(Error::BadLine);
    }
    let [&p0, &p1, &p2, &p3] = *curve;
    let (run, rise) = (&less(to[0], from[0]), &less(to[1], from[1]));
    let height = |[x, y]: [f64; 2]| -> Degree2 {
        sum([term(1, run, &less(y, from[1])), term(-1, rise, &less(x, from[0]))])
    };
    roots!(Degree2 as &Degree2, format, [&height(p0), &height(p1), &height(p2), &height(p3)], found)
}

#[inline(never)]
fn less(x: f64, y: f64) -> Degree1 {
    sum([term(1, ONE, &Word::from(x)), term(-1, ONE, &Word::from(y))])
}
