//! What the tests, fuzzers and benchmarks share. It is not published.
//!
//! - [`oracle`] finds the right answers in big integers. It uses nothing of the solver: neither its
//!   code nor its formulas.
//! - [`families`], [`outlines`] and [`planted`] make inputs.
//! - [`verify`] holds the solver to the oracle, and panics with the input if they differ.

pub mod families;
pub mod matrices;
pub mod oracle;
pub mod outlines;
pub mod planted;
pub mod verify;
