//! `include/cubic.h` is what cbindgen makes of the source.

use std::path::Path;
use std::{env, fs};

fn generate(package: &Path) -> String {
    let mut config = cbindgen::Config::from_file(package.join("cbindgen.toml")).unwrap();
    config.after_includes = Some(format!(
        "\n#define CUBIC_VERSION_MAJOR {}\n#define CUBIC_VERSION_MINOR {}\n\
         #define CUBIC_VERSION_PATCH {}\n#define CUBIC_VERSION \"{}\"",
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
        env!("CARGO_PKG_VERSION"),
    ));
    let builder = cbindgen::Builder::new().with_config(config).with_src(package.join("src/lib.rs"));
    let mut bytes = Vec::new();
    builder.generate().unwrap().write(&mut bytes);

    // Two things that cbindgen has no option for: Rust's heading, and a bare negative in a macro.
    let text = String::from_utf8(bytes).unwrap().replace(" * # Safety\n *\n * ", " * @pre ");
    let bracket = |line: &str| match line.split_once(" -") {
        Some((name, number)) if line.starts_with("#define") => format!("{name} (-{number})\n"),
        _ => format!("{line}\n"),
    };
    text.lines().map(bracket).collect()
}

#[test]
fn the_header_is_not_stale() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (path, fresh) = (package.join("../../include/cubic.h"), generate(package));
    if env::var_os("CUBIC_WRITE_HEADER").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    let committed = fs::read_to_string(path).unwrap();
    assert!(committed.lines().eq(fresh.lines()), "stale: run this test with CUBIC_WRITE_HEADER=1");
}
