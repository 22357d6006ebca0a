//! The real roots of a batch of cubics. Those of one cubic are the [ladder](crate::solve::ladder).

pub mod short;
pub mod stages;
