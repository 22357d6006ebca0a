//! Runs the solver's own steps on symbols, and writes what they did as Coq files.
//!
//! It compiles the source files of `cubic-core` themselves, so that crate needs no public hooks.

#![allow(unexpected_cfgs, reason = "the solver's build script declares them")]

mod definitions;
mod functions;
mod sample;
mod symbol;

#[path = "../../../crates/cubic-core/src/solve/model.rs"]
mod model;

#[allow(unused, clippy::all, reason = "only the accepting tests are traced")]
#[path = "../../../crates/cubic-core/src"]
mod solver {
    pub mod arith;
    pub mod error;
    pub mod roots;
    pub mod solve;
}

use std::path::PathBuf;
use std::{env, fs, io};

use self::definitions::Definitions;
use self::functions::trace;
use self::solver::{arith, error, roots, solve};

fn main() -> io::Result<()> {
    let folder =
        env::args_os().nth(1).ok_or_else(|| io::Error::other("name a folder to write to"))?;

    // A trace says nothing of number types that differ from the model.
    println!("The number types fit the model on: {}", model::check().join(", "));

    let lanes: [fn(bool) -> Definitions; 4] =
        [trace::<false, false>, trace::<true, false>, trace::<false, true>, trace::<true, true>];
    let settings: Vec<_> = lanes.into_iter().flat_map(|trace| [false, true].map(trace)).collect();
    let mut files = definitions::files(&settings);
    files.push(("TracedSample", sample::print()));
    for (name, text) in files {
        let path = PathBuf::from(&folder).join(name).with_extension("v");
        let text = format!("(* Written by cubic-trace from the Rust source. *)\n\n{text}");
        // A file that is the same keeps its date, so that `make` does not check it again.
        if fs::read_to_string(&path).ok().as_ref() != Some(&text) {
            fs::write(path, text)?;
        }
    }
    Ok(())
}
