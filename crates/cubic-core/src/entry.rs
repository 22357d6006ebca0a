//! Where the generic face meets the solver.
//!
//! A generic function is compiled in the crate that calls it, with that crate's optimisation. The
//! functions here are not generic, so the solver is compiled once, in this crate, and `build.rs`
//! knows how. They take numbers one by one, which keeps them in registers.

use num_complex::Complex;

use crate::arith::format::Stored;
use crate::arith::isa::{Level, dispatch};
use crate::solve::batch::{self, Problem, Rows};
use crate::solve::problems::tolerance::{self, Errors, filter::Possible};
use crate::solve::problems::{self, bezier::Curves, real::batch::RealRoots};
use crate::solve::steps::poly::widen;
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
/// Two entries of a matrix.
type Two<T> = (T, T);

entries! {
    fn real_roots(level: Level, a: Self, b: Self, c: Self, d: Self) -> Answer<Self> {
        RealRoots::alone(level, [a, b, c, d])
    }

    fn all_roots(a: Self, b: Self, c: Self, d: Self) -> Answer<Complex<Self>> {
        dispatch!(Level::best(), problems::pair::all_roots, [a, b, c, d], ())
    }

    fn roots_between(a: Self, b: Self, c: Self, d: Self, ends: (Self, Self)) -> Answer<Self> {
        dispatch!(Level::best(), problems::real::roots_between, [a, b, c, d], ends)
    }

    fn roots_with_errors(
        a: Self, b: Self, c: Self, d: Self, covering: f64, errors: &Errors,
    ) -> Answer<Self> {
        // `covering` is a relative tolerance that admits whatever `errors` do. The quick tests go
        // first, so that the solver can write straight to the caller.
        let (level, floats) = (Level::best(), widen([a, b, c, d]));
        if tolerance::screen::is_separated(floats, covering) {
            return Self::real_roots(level, a, b, c, d);
        }
        let possible = dispatch!(level, tolerance::filter::possible, floats, errors);
        if possible == Possible::NONE {
            return Self::real_roots(level, a, b, c, d);
        }
        let roots = Self::real_roots(level, a, b, c, d)?.map_slots(Self::widen);
        Ok(tolerance::merge(Self::FORMAT, floats, errors, possible, roots).map_slots(Self::narrow))
    }

    fn bezier_roots(on: Level, p0: Self, p1: Self, p2: Self, p3: Self, level: Self) -> Answer<Self> {
        Curves::alone(on, [p0, p1, p2, p3, level])
    }

    fn eigenvalues(level: Level, a: Two<Self>, b: Two<Self>, c: Two<Self>) -> Result<[Self; 3], Error> {
        problems::matrix::eigenvalues_on(level, [a.0, a.1, b.0, b.1, c.0, c.1])
    }

    fn eigenvalues_batch(level: Level, rows: Rows<Self, 6>) {
        batch::solve::<problems::matrix::batch::Eigenvalues, _, _>(level, rows);
    }

    fn line_roots(meeting: &problems::bezier::line::Meeting) -> Answer<f64> {
        dispatch!(Level::best(), problems::bezier::line::roots, [(); 4], (Self::FORMAT, meeting))
    }

    fn bezier_roots_batch(level: Level, rows: Rows<Self, 5>) {
        batch::solve::<Curves, _, _>(level, rows);
    }

    fn real_roots_batch(level: Level, rows: Rows<Self, 4>) {
        batch::solve::<RealRoots<Self>, _, _>(level, rows);
    }
}

/// Those of `f32` are these, rounded.
pub fn eigenvectors(
    level: Level,
    a: Two<f64>,
    b: Two<f64>,
    c: Two<f64>,
) -> Result<([f64; 3], [[f64; 3]; 3]), Error> {
    dispatch!(level, problems::matrix::vectors::eigenvectors, [a.0, a.1, b.0, b.1], c)
}
