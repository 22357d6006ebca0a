//! Builds the C and C++ rivals that are there to be built, and sets a `cfg` for each.

use std::env;

fn main() {
    println!("cargo::rustc-check-cfg=cfg(gsl, boost, original)");
    println!("cargo::rerun-if-changed=native");
    println!("cargo::rerun-if-env-changed=CUBIC_ORIGINAL");
    let build = || {
        let mut build = cc::Build::new();
        build.opt_level(2).warnings(false).cargo_warnings(false);
        build
    };
    if build().file("native/gsl.c").try_compile("rival_gsl").is_ok() {
        println!("cargo::rustc-cfg=gsl\ncargo::rustc-link-lib=gsl\ncargo::rustc-link-lib=gslcblas");
    }
    if build().cpp(true).std("c++17").file("native/boost.cpp").try_compile("rival_boost").is_ok() {
        println!("cargo::rustc-cfg=boost");
    }
    if let Some(source) = env::var_os("CUBIC_ORIGINAL") {
        // A relative path is from the root of the workspace.
        let source = std::path::Path::new("..").join(source);
        assert!(source.is_file(), "CUBIC_ORIGINAL names no file: {}", source.display());
        println!("cargo::rerun-if-changed={}", source.display());
        build().define("solvecubic", "rival_original").file(source).compile("rival_original");
        println!("cargo::rustc-cfg=original");
    }
}
