//! Cubic equations, with **the exact number of roots and every root correctly rounded**, for all
//! finite input, faster than the textbook formulas.
//!
//! ```
//! use cubic_core::Cubic;
//!
//! // x³ − 6x² + 11x − 6
//! assert_eq!(Cubic::new(1.0, -6.0, 11.0, -6.0).real_roots()?, [1.0, 2.0, 3.0]);
//! # Ok::<(), cubic_core::Error>(())
//! ```
//!
//! | For | Use |
//! | --- | --- |
//! | Real roots | [`Cubic::real_roots`] |
//! | A repeated root once | [`Cubic::distinct_roots`] |
//! | Roots in an interval | [`Cubic::roots_between`] |
//! | A Bézier curve against a level or a line | [`Bezier::roots`], [`Bezier::line_roots`]; and the same of [`QuadraticBezier`] and [`LinearBezier`] |
//! | The same beyond its ends, or on a part of it | [`Bezier::roots_between`], [`Bezier::line_roots_between`] |
//! | Tangency, with inexact coefficients | [`Cubic::roots_with_tolerance`], [`Cubic::roots_with_errors`], [`Cubic::condition_number`] |
//! | The same in a range, with no root lost at its ends | [`Cubic::roots_with_tolerance_between`], [`Cubic::roots_with_errors_between`] |
//! | Eigenvalues and vectors of a symmetric 3×3 matrix | [`Symmetric::eigenvalues`], [`Symmetric::eigenvectors`] |
//! | Many equations, curves or matrices at once | [`batch`] for columns, [`batch::rows`] for rows |
//! | Complex roots | [`Cubic::all_roots`] |
//! | Complex coefficients | [`Cubic::complex_roots`] |
//! | Factors and classification | [`Cubic::factor`], [`Cubic::depressed`], [`Cubic::discriminant_sign`], [`Cubic::region`] |
//! | The published closed forms, for study | [`methods`] |
//!
//! # The guarantee
//!
//! The coefficients are taken as the exact numbers they are, and each root is the `f64` or `f32`
//! nearest to the true one, ties to even. So the answer has the same bits on every processor. A root
//! too large for the type is ±∞. One too small is a subnormal, or a zero with the root's sign; a
//! root that is exactly zero is +0. Finite input never gives NaN. No solver allocates, panics or
//! runs unbounded.
//!
//! It assumes IEEE 754 arithmetic that rounds to nearest, as all Rust code does.
//!
//! # Debug builds
//!
//! Unoptimised, a call is over 100 times slower. To optimise this crate alone, put
//! `opt-level = 3` under `[profile.dev.package.cubic-core]` in your workspace's `Cargo.toml`. With
//! `debug = false` and `incremental = false` beside it, that builds a third sooner.
//!
//! # Features
//!
//! - `batch` (default) adds the module of that name. Without it the crate builds in half the time.
//! - `std` (default) links the standard library. Without it the crate is `no_std`, gives the same
//!   answers, and still chooses the instruction set [at run time](Backend::best).
//! - `rayon` adds a parallel form of each batch, such as `batch::par_real_roots`.

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(
    not(all(
        feature = "batch",
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon")
        )
    )),
    allow(unused, rustdoc::broken_intra_doc_links, reason = "no batch is solved in lanes")
)]

#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("the x87 unit rounds twice, which breaks the error bounds: enable SSE2");

mod arith;
mod backend;
#[cfg(feature = "batch")]
pub mod batch;
mod bezier;
mod classify;
mod cubic;
mod display;
mod error;
mod factor;
mod float;
pub mod methods;
mod roots;
mod solve;
mod symmetric;
mod tolerance;

#[doc(hidden)]
pub use arith::environment::in_default_environment;
pub use backend::Backend;
pub use bezier::{Bezier, LinearBezier, QuadraticBezier};
pub use classify::{Depressed, Region};
pub use cubic::Cubic;
pub use error::Error;
pub use factor::{Factors, QuadraticFactor};
pub use float::Float;
pub use num_complex::Complex;
pub use roots::{IntoIter, Roots};
pub use symmetric::{Eigen, Symmetric};
