//! The caller's columns.

use crate::arith::format::Stored;
use crate::error::Error;
use crate::roots::Roots;

/// The count of the zero polynomial.
pub const EVERY_NUMBER: i8 = -1;
/// The count of a row with a NaN or infinite coefficient.
pub const NOT_FINITE: i8 = -2;

/// The columns of a batch, all of one length.
pub struct Rows<'a, T> {
    pub(super) coefficients: [&'a [T]; 4],
    pub(super) roots: [&'a mut [T]; 3],
    pub(super) counts: &'a mut [i8],
}

impl<'a, T: Stored> Rows<'a, T> {
    #[cfg_attr(optimised, inline(always))]
    pub fn new(
        coefficients: [&'a [T]; 4],
        roots: [&'a mut [T]; 3],
        counts: &'a mut [i8],
    ) -> Result<Self, Error> {
        let fits = |column: &[T]| column.len() == counts.len();
        if coefficients.into_iter().all(fits) && roots.iter().all(|column| fits(column)) {
            Ok(Self { coefficients, roots, counts })
        } else {
            Err(Error::LengthMismatch)
        }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn len(&self) -> usize {
        self.counts.len()
    }

    /// The same rows, in a form that the compiler can keep in registers and knows one length for.
    #[cfg_attr(optimised, inline(always))]
    pub fn reborrow(&mut self) -> Option<Rows<'_, T>> {
        let [x0, x1, x2] = &mut self.roots;
        Rows::new(self.coefficients, [x0, x1, x2], self.counts).ok()
    }

    /// The rows before `middle`, and the rest.
    #[cfg(feature = "rayon")]
    pub fn split_at(self, middle: usize) -> (Self, Self) {
        let [a, b, c, d] = self.coefficients.map(|column| column.split_at(middle));
        let [x0, x1, x2] = self.roots.map(|column| column.split_at_mut(middle));
        let counts = self.counts.split_at_mut(middle);
        (
            Self {
                coefficients: [a.0, b.0, c.0, d.0],
                roots: [x0.0, x1.0, x2.0],
                counts: counts.0,
            },
            Self {
                coefficients: [a.1, b.1, c.1, d.1],
                roots: [x0.1, x1.1, x2.1],
                counts: counts.1,
            },
        )
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn get(&self, row: usize) -> Option<[T; 4]> {
        let [a, b, c, d] = self.coefficients;
        Some([*a.get(row)?, *b.get(row)?, *c.get(row)?, *d.get(row)?])
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn set(&mut self, row: usize, [x0, x1, x2]: [T; 3], count: i8) -> Option<()> {
        *self.roots[0].get_mut(row)? = x0;
        *self.roots[1].get_mut(row)? = x1;
        *self.roots[2].get_mut(row)? = x2;
        *self.counts.get_mut(row)? = count;
        Some(())
    }

    /// Writes the answer of a single call.
    #[cfg_attr(optimised, inline(always))]
    pub fn set_answer(&mut self, row: usize, answer: &Result<Roots<T>, Error>) -> Option<()> {
        let nan = T::narrow(f64::NAN);
        match answer.as_deref() {
            Ok(&[x]) => self.set(row, [x, nan, nan], 1),
            Ok(&[x, y, z]) => self.set(row, [x, y, z], 3),
            Ok(&[x, y]) => self.set(row, [x, y, nan], 2),
            Ok(_) => self.set(row, [nan; 3], 0),
            Err(Error::EveryNumber) => self.set(row, [nan; 3], EVERY_NUMBER),
            Err(_) => self.set(row, [nan; 3], NOT_FINITE),
        }
    }
}
