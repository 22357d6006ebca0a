//! No NaN, and all else that needs no oracle.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cubic_fuzz::quick::run(bytes));
