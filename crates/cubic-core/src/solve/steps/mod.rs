//! The steps that every floating-point rung is made of, each written once for any number of lanes.

pub mod bracket;
pub mod certify;
pub mod estimate;
pub mod inexact;
pub mod invariants;
pub mod poly;
