//! The roots in an interval.
//!
//! Which roots lie inside is as good as random on real data. A test that could skip the solving
//! would cost more in mispredicted branches than it saves, so this solves, and filters without one.

pub mod batch;
mod few;
pub mod rare;
mod stages;

use crate::arith::format::Stored;
use crate::arith::isa::Isa;
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::ladder::after_fast;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::poly::{Poly, widen};

/// The correctly rounded roots that lie in `[low, high]`.
#[cfg_attr(optimised, inline(always))]
pub fn roots_between<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
    (low, high): (T, T),
) -> Result<Roots<T>, Error> {
    let (floats, low, high) = (widen(coefficients), low.widen(), high.widen());
    if let Some(counted) = Counted::new(isa, T::FORMAT, Poly::plain(floats)) {
        if counted.has_three() {
            if let Some(roots) = counted.real_roots(T::FORMAT) {
                return Ok(roots.between(|x| x < low, |x| x <= high).map_slots(T::narrow));
            }
        } else if let Some(x) = counted.one(T::FORMAT) {
            return Ok(Roots::first_of([T::narrow(x); 3], usize::from((low <= x) & (x <= high))));
        }
    }
    Ok(keep(after_fast(isa, T::FORMAT, floats)?, [low, high]).map_slots(T::narrow))
}

/// Those of the ascending `roots` in the interval. It compares bits, so that a subnormal root just
/// outside stays outside for a caller who flushes subnormals to zero.
#[cfg_attr(optimised, inline(always))]
pub fn keep(roots: Roots<f64>, [low, high]: [f64; 2]) -> Roots<f64> {
    let order = |x: f64| (x.abs().to_bits() as i64) * if x.is_sign_negative() { -1 } else { 1 };
    roots.between(|x| order(x) < order(low), |x| order(x) <= order(high))
}
