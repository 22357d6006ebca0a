//! NumPy's memory, as columns with any step.
//!
//! Nothing here makes a reference to it, as operands may overlap, and other threads may run.

use std::array;
use std::ffi::c_char;
use std::marker::PhantomData;

/// The arguments of one call of a loop.
pub struct Operands {
    /// Where each operand starts: the inputs, then the result.
    pub starts: *const *mut c_char,
    /// In bytes: from row to row in each operand, then along each axis in the signature.
    pub steps: *const isize,
    pub rows: isize,
}

impl Operands {
    /// The `T` that lies `offset` bytes into each row of an operand.
    ///
    /// # Safety
    ///
    /// There must be such an operand, with a `T` there.
    pub unsafe fn column<T>(&self, operand: usize, offset: isize) -> Column<T> {
        // SAFETY: both tables have an entry for each operand.
        let (start, step) = unsafe { (*self.starts.add(operand), self.step(operand)) };
        Column { start: start.wrapping_offset(offset), step, holds: PhantomData }
    }

    /// # Safety
    ///
    /// `index` must be less than the number of operands and axes together.
    pub unsafe fn step(&self, index: usize) -> isize {
        // SAFETY: as above.
        unsafe { *self.steps.add(index) }
    }

    /// The rows of some columns of these operands.
    pub fn read<T, const N: usize>(&self, columns: [Column<T>; N]) -> impl Iterator<Item = [T; N]> {
        // SAFETY: each column has so many rows.
        (0..self.rows).map(move |row| array::from_fn(|i| unsafe { columns[i].at(row).read() }))
    }

    /// Fills the rows of some columns of the result.
    pub fn write<T, const N: usize>(
        &self,
        columns: [Column<T>; N],
        answers: &mut impl Iterator<Item = [T; N]>,
    ) {
        for (row, answer) in (0..self.rows).zip(answers) {
            for (column, value) in columns.iter().zip(answer) {
                // SAFETY: each column has so many rows.
                unsafe { column.at(row).write(value) };
            }
        }
    }
}

/// One `T` from each row of an operand. NumPy has aligned it, and put it in native byte order.
pub struct Column<T> {
    start: *mut c_char,
    step: isize,
    holds: PhantomData<T>,
}

impl<T> Column<T> {
    fn at(&self, row: isize) -> *mut T {
        self.start.wrapping_offset(row * self.step).cast()
    }
}
