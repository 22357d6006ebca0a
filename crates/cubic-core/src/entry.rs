//! Where the generic face meets the solver.
//!
//! A generic function is compiled in the crate that calls it, with that crate's optimisation. The
//! functions here are not generic, so the solver is compiled once, in this crate, and `build.rs`
//! knows how. They take numbers one by one, which keeps them in registers.

use num_complex::Complex;

use crate::arith::format::Stored;
use crate::arith::isa::{Level, dispatch};
use crate::solve::batch::{self, Rows};
use crate::solve::{ladder, problems};
use crate::{Error, Roots};

/// Declares each function in [`Sealed`], and defines it for both types.
macro_rules! entries {
    ($(fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block)*) => {
        /// What the crate needs of a [`Float`](crate::Float).
        pub(crate) trait Sealed: Stored {
            $(fn $name($($argument: $type),*) $(-> $result)?;)*
        }
        impl Sealed for f32 {
            $(fn $name($($argument: $type),*) $(-> $result)? $body)*
        }
        impl Sealed for f64 {
            $(fn $name($($argument: $type),*) $(-> $result)? $body)*
        }
    };
}

type Answer<T> = Result<Roots<T>, Error>;

entries! {
    fn real_roots(level: Level, a: Self, b: Self, c: Self, d: Self) -> Answer<Self> {
        dispatch!(level, ladder::real_roots, [a, b, c, d], ())
    }

    fn all_roots(a: Self, b: Self, c: Self, d: Self) -> Answer<Complex<Self>> {
        dispatch!(Level::best(), problems::pair::all_roots, [a, b, c, d], ())
    }

    fn roots_between(a: Self, b: Self, c: Self, d: Self, ends: (Self, Self)) -> Answer<Self> {
        dispatch!(Level::best(), problems::interval::roots_between, [a, b, c, d], ends)
    }

    fn merged_roots(floats: [f64; 4], tolerance: f64, roots: Roots<f64>) -> Roots<f64> {
        dispatch!(Level::best(), problems::tolerance::merge, floats, (Self::FORMAT, tolerance, roots))
    }

    fn bezier_roots(p0: Self, p1: Self, p2: Self, p3: Self, level: Self) -> Answer<Self> {
        dispatch!(Level::best(), problems::bezier::roots, [p0, p1, p2, p3], level)
    }

    fn real_roots_batch(level: Level, rows: Rows<Self>) {
        batch::solve(level, rows);
    }
}
