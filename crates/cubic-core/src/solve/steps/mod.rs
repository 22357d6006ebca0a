//! The steps that every floating-point rung is made of, each written once for any number of lanes.

mod bracket;
pub mod certify;
pub mod estimate;
pub mod inexact;
pub mod invariants;
mod poly;

pub(crate) use self::bracket::{ABSENT, Bracket};
pub(crate) use self::poly::{Poly, Range, check, degree, horner, is_moderate, magnitudes, widen};
