//! Builds the C and C++ rivals that are there to be built, and sets a `cfg` for each.
//!
//! Each is a shared library. Linked statically, it would get Rust's `cbrt` and `fma` in place of
//! the system's, and so neither the speed nor the answers that its users get.

use std::env;
use std::path::Path;

fn main() {
    let folder = env::var("OUT_DIR").expect("cargo sets it");
    println!("cargo::rustc-check-cfg=cfg(gsl, boost, libmvec, original)");
    println!("cargo::rerun-if-changed=native");
    println!("cargo::rerun-if-env-changed=CUBIC_ORIGINAL");
    if env::var_os("CARGO_CFG_UNIX").is_none() {
        return;
    }
    println!("cargo::rustc-link-search={folder}\ncargo::rustc-link-arg=-Wl,-rpath,{folder}");

    let build = |name: &str, source: &Path, options: &[&str]| {
        let is_cpp = source.extension().is_some_and(|extension| extension == "cpp");
        let mut compiler = cc::Build::new().cpp(is_cpp).opt_level(2).get_compiler().to_command();
        compiler.arg(source).args(["-shared", "-o", &format!("{folder}/librival_{name}.so")]);
        let is_built =
            compiler.args(options).arg("-lm").output().is_ok_and(|output| output.status.success());
        if is_built {
            println!("cargo::rustc-cfg={name}\ncargo::rustc-link-lib=rival_{name}");
        }
        is_built
    };
    build("gsl", Path::new("native/gsl.c"), &["-lgsl", "-lgslcblas"]);
    build("boost", Path::new("native/boost.cpp"), &["-std=c++17"]);
    let for_speed = ["-O3", "-march=native", "-mprefer-vector-width=512", "-fopenmp-simd"];
    let freedoms = ["-fno-math-errno", "-fno-trapping-math", "-Wl,--no-undefined", "-lmvec"];
    build("libmvec", Path::new("native/textbook.c"), &[for_speed, freedoms].concat());
    if let Some(source) = env::var_os("CUBIC_ORIGINAL") {
        // A relative path is from the root of the workspace.
        let source = Path::new("..").join(source);
        println!("cargo::rerun-if-changed={}", source.display());
        let is_built = build("original", &source, &["-Dsolvecubic=rival_original"]);
        assert!(is_built, "cannot compile {}, which CUBIC_ORIGINAL names", source.display());
    }
}
