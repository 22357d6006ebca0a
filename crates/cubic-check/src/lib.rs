//! What the tests, fuzzers and benchmarks share. It is not published.
//!
//! - [`oracle`] finds the right answers in big integers. It uses nothing of the solver: neither its
//!   code nor its formulas.
//! - [`families`], [`matrices`], [`outlines`], [`planted`] and [`structured`] make inputs.
//! - [`verify`] holds the solver to the oracle, and panics with the input if they differ.

pub mod families;
pub mod matrices;
pub mod oracle;
pub mod outlines;
pub mod planted;
pub mod structured;
pub mod verify;

/// A count of inputs, over `CUBIC_TEST_DIVISOR` if that is set, as it is under an emulator.
pub fn share(count: usize) -> usize {
    let divisor = std::env::var("CUBIC_TEST_DIVISOR");
    count.div_ceil(divisor.map_or(1, |text| text.parse().expect("a number")))
}

/// A table of rows, as the columns that a batch takes.
pub fn columns<T: Copy, const N: usize>(rows: &[[T; N]]) -> [Vec<T>; N] {
    std::array::from_fn(|i| rows.iter().map(|row| row[i]).collect())
}
