//! Tells the source whether it is being optimised, and whether its tests have the oracle.
//!
//! The solver forces inlining, to be compiled for the instruction set that was chosen at run time.
//! Without optimisation that gains nothing, and costs most of a megabyte of stack, as every
//! temporary of every inlined function gets a slot of its own.
//!
//! The oracle is not published, so the packaged crate leaves out the tests that need it.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(optimised, has_oracle)");
    if std::env::var_os("OPT_LEVEL").is_none_or(|level| level != "0") {
        println!("cargo::rustc-cfg=optimised");
    }
    if std::path::Path::new("../cubic-check/Cargo.toml").exists() {
        println!("cargo::rustc-cfg=has_oracle");
    }
}
