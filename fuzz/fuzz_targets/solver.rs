//! The Rust interface against the exact oracle.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cubic_fuzz::solver::run(bytes));
