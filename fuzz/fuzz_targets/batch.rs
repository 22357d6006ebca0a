//! Batches against single calls.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cubic_fuzz::batch::run(bytes));
