//! A choice of instruction set.

use core::fmt;

use crate::arith::{InstructionSet, mapped};
use crate::solve::problems::bezier::{self, question::Question};
use crate::solve::problems::{matrix, real};
use crate::solve::steps::widen;
use crate::{Bezier, Cubic, Eigen, Error, Float, Roots, Symmetric};

/// An instruction set that this processor has.
///
/// Every backend gives the same bits, and the rest of the crate uses the [best](Self::best) one by
/// itself. Name one only to test or time it, or to keep a thread off the widest vector unit.
///
/// ```
/// # use cubic_core::{Backend, Cubic};
/// let cubic = Cubic::new(1.0, 0.0, -1.0, -1.0);
/// assert!(Backend::available().all(|backend| backend.real_roots(cubic) == cubic.real_roots()));
/// ```
#[derive(Clone, Copy)]
pub struct Backend(pub(crate) InstructionSet);

impl Backend {
    /// The fastest one. On x86-64 the processor is asked at run time, with or without `std`. In an
    /// SGX enclave, and with no operating system, the compile-time target features decide.
    #[inline]
    pub fn best() -> Self {
        Self(InstructionSet::best())
    }

    /// All of them, fastest first. The last needs only what the whole target has, and never fuses.
    pub fn available() -> impl Iterator<Item = Self> {
        InstructionSet::available().map(Self)
    }

    /// `"avx512"`, `"avx2"`, `"neon"` or `"portable"`. Later versions may add others.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// [`Cubic::real_roots`] on this backend.
    ///
    /// # Errors
    ///
    /// As that has.
    #[inline]
    pub fn real_roots<T: Float>(self, cubic: Cubic<T>) -> Result<Roots<T>, Error> {
        T::of_reals(real::roots(cubic.floats(), self.0, T::FORMAT))
    }

    /// [`Symmetric::eigenvalues`] on this backend.
    ///
    /// # Errors
    ///
    /// As that has.
    #[inline]
    pub fn eigenvalues<T: Float>(self, matrix: Symmetric<T>) -> Result<[T; 3], Error> {
        let values = matrix::eigenvalues(widen(matrix.entries()), self.0, T::FORMAT)?;
        Ok(mapped!(values, |value| T::narrow(value)))
    }

    /// [`Symmetric::eigenvectors`] on this backend.
    ///
    /// # Errors
    ///
    /// As that has.
    #[inline]
    pub fn eigenvectors<T: Float>(self, matrix: Symmetric<T>) -> Result<Eigen<T>, Error> {
        let found = matrix::vectors::eigenvectors(widen(matrix.entries()), self.0, T::FORMAT)?;
        let [values, vectors @ ..] = mapped!(found, |three| mapped!(three, |x| T::narrow(x)));
        Ok(Eigen { values, vectors })
    }

    /// [`Bezier::roots`] on this backend.
    ///
    /// # Errors
    ///
    /// As that has.
    #[inline]
    pub fn bezier_roots<T: Float>(self, curve: Bezier<T>, level: T) -> Result<Roots<T>, Error> {
        let row = widen([curve.p0, curve.p1, curve.p2, curve.p3, level]);
        T::of_reals(bezier::at_level(row, self.0, &Question::cubic(T::FORMAT)))
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Backend").field(&self.name()).finish()
    }
}
