//! Where a cubic Bézier curve meets a level or a line, for the control values as they are given.
//!
//! The [`signs`] of the control points' heights give the roots at the ends, and nearly always say
//! that one more lies between, or none. That [`crossing`] is estimated and certified on the
//! [`power`] form. A curve that may turn back has all its real roots found, as any cubic has.

mod batch;
pub mod crossing;
mod exact;
pub mod fast;
pub mod line;
mod plain;
pub mod power;
pub mod signs;

pub use self::batch::Curves;
use self::fast::{Curve, Heights, first_lane};
use self::plain::Glance;
use self::power::Scaled;
use super::real;
use crate::arith::choose::Choose;
use crate::arith::double::two_sum;
use crate::arith::format::{Format, Stored, is_finite};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::vector::{Four, Two};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::careful::{self, candidates::Candidates};
use crate::solve::steps::poly::{Poly, check, widen};

const UNIT_INTERVAL: [f64; 2] = [0.0, 1.0];

/// The correctly rounded parameters in `[0, 1]` at which the curve equals `level`.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa, T: Stored>(isa: S, control: [T; 4], level: T) -> Result<Roots<T>, Error> {
    let (control, level) = (widen(control), level.widen());
    let (values, levels) = (Four::new(isa, control), Four::all(isa, level));
    match plain::glance(isa, T::FORMAT, values - levels, values.equals(levels)) {
        Glance::OneSide(ends) => return Ok(ends.map_slots(T::narrow)),
        Glance::Crossing(estimate) => {
            let scaled = scaled(isa, control, level);
            if Two::<S>::any(scaled.is_on_grid)
                && let Some(root) =
                    plain::finish(T::FORMAT, &scaled.power_form().poly(), None, estimate)
            {
                return Ok(root.map_slots(T::narrow));
            }
        }
        Glance::Unclear => {}
    }
    by_signs(isa, control, T::FORMAT, level).map(|roots| roots.map_slots(T::narrow))
}

/// The ladder for what the short way declines. Its callers share one copy.
#[cfg_attr(optimised, inline(always))]
fn by_signs<S: Isa>(
    isa: S,
    control: [f64; 4],
    format: Format,
    level: f64,
) -> Result<Roots<f64>, Error> {
    enter!(isa, first, control, (format, level))
}

#[cfg_attr(optimised, inline(always))]
fn first<S: Isa>(
    isa: S,
    control: [f64; 4],
    (format, level): (Format, f64),
) -> Result<Roots<f64>, Error> {
    let scaled = scaled(isa, control, level);
    if Two::<S>::any(scaled.is_on_grid) {
        let curve = Curve { heights: scaled.heights(), form: scaled.power_form(), error: None };
        if let Some(roots) = fast::roots(isa, format, curve) {
            return Ok(roots);
        }
    }
    enter!(isa, slow, control, (format, level))
}

#[cfg_attr(optimised, inline(always))]
fn scaled<S: Isa>(isa: S, control: [f64; 4], level: f64) -> Scaled<Two<S>> {
    let level = Two::all(isa, level);
    Scaled::new(Poly::plain(control).spread(level).heads, level)
}

#[cfg_attr(optimised, inline(always))]
fn slow<S: Isa>(
    isa: S,
    control: [f64; 4],
    (format, level): (Format, f64),
) -> Result<Roots<f64>, Error> {
    if !(control.into_iter().all(is_finite) && is_finite(level)) {
        return Err(Error::NotFinite);
    }
    let scaled = scaled(isa, control, level);
    if !Two::<S>::any(scaled.is_on_grid) {
        // The heights are exact, unless scaling made a value underflow.
        let [p0, p1, p2, p3] = scaled.control;
        let values = Four::new(isa, [p0.first(), p1.first(), p2.first(), p3.first()]);
        let heights = Heights {
            values: two_sum(values, values.splat(-scaled.level.first())),
            error: values.splat(power_of_two(-1000)),
            is_zero: Four::new(isa, control).equals(values.splat(level)),
        };
        return heights
            .roots(isa, format)
            .map_or_else(|| exact::at_level(format, control, level, None), Ok);
    }
    let (poly, mut candidates) = (first_lane(&scaled.power_form().poly()), Candidates::new(format));
    check(poly.heads)?;
    let found = careful::real_roots(isa, &poly, &mut candidates).map(|()| &candidates);
    match found.and_then(Candidates::certain) {
        Some(roots) => Ok(real::keep(roots, UNIT_INTERVAL)),
        None => exact::at_level(format, control, level, found),
    }
}
