//! The exported functions, called as C would.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cubic_fuzz::boundary::run(bytes));
