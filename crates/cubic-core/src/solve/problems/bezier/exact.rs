//! The last rung, for curves.

use super::UNIT_INTERVAL;
use crate::arith::exact::{Degree1, Degree2, Exact, ONE, Word, sum, term};
use crate::arith::format::Format;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::candidates::Candidates;
use crate::solve::ladder::exact::real::finish;
use crate::solve::problems::real::keep;

/// The roots of the curve with these four heights, whose coefficients have the room `$degree`.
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
        Ok(keep(finish($format, p, $found), UNIT_INTERVAL))
    }};
}

/// Against a level, given what the second rung `found`.
#[cold]
pub fn at_level(
    format: Format,
    control: [f64; 4],
    level: f64,
    found: Option<&Candidates>,
) -> Result<Roots<f64>, Error> {
    let [p0, p1, p2, p3] = control;
    let heights = [&less(p0, level), &less(p1, level), &less(p2, level), &less(p3, level)];
    roots!(Degree1 as &Exact<1>, format, heights, found)
}

/// Against the line through two different points.
#[cold]
pub fn on_line(
    format: Format,
    [p0, p1, p2, p3]: [[f64; 2]; 4],
    [from, to]: [[f64; 2]; 2],
) -> Result<Roots<f64>, Error> {
    let (run, rise) = (&less(to[0], from[0]), &less(to[1], from[1]));
    let height = |[x, y]: [f64; 2]| -> Degree2 {
        sum([term(1, run, &less(y, from[1])), term(-1, rise, &less(x, from[0]))])
    };
    roots!(Degree2 as &Degree2, format, [&height(p0), &height(p1), &height(p2), &height(p3)], None)
}

#[inline(never)]
fn less(x: f64, y: f64) -> Degree1 {
    sum([term(1, ONE, &Word::from(x)), term(-1, ONE, &Word::from(y))])
}
