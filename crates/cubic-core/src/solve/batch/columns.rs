//! The caller's columns.

use super::output::{Output, Slots};
use super::queue::Place;
use crate::arith::bundle::{COLUMN, Column, Table};
use crate::arith::{Stored, each, mapped};
use crate::error::Error;
use crate::roots::Answer;

/// The count of the zero polynomial.
pub const EVERY_NUMBER: i8 = -1;
/// The count of a row with a NaN or infinite number.
pub const NOT_FINITE: i8 = -2;

/// `N` columns of input, and for each of their rows room for `M` numbers and perhaps a count.
pub struct Columns<'a, T, const N: usize, const M: usize = 3> {
    inputs: [&'a [T]; N],
    outputs: [Output<'a, T>; 3],
    counts: Option<Output<'a, i8>>,
}

impl<'a, T: Stored, const N: usize> Columns<'a, T, N> {
    /// With a column for each of three roots.
    #[cfg_attr(optimised, inline(always))]
    pub fn new(
        inputs: [&'a [T]; N],
        [x0, x1, x2]: [impl Into<Output<'a, T>>; 3],
        counts: Option<Output<'a, i8>>,
    ) -> Result<Self, Error> {
        Self { inputs, outputs: [x0.into(), x1.into(), x2.into()], counts }.checked()
    }
}

impl<'a, T: Stored, const N: usize> Columns<'a, T, N, 12> {
    /// With two records for each row: its three roots, and nine more numbers.
    #[cfg_attr(optimised, inline(always))]
    pub fn of_records(
        inputs: [&'a [T]; N],
        roots: Output<'a, [T; 3]>,
        more: Output<'a, [[T; 3]; 3]>,
    ) -> Result<Self, Error> {
        let outputs = [roots.flattened(), more.flattened().flattened(), Output::default()];
        Self { inputs, outputs, counts: None }.checked()
    }
}

impl<'a, T: Stored, const N: usize, const M: usize> Columns<'a, T, N, M> {
    /// How many numbers of a row each output takes.
    const WIDTHS: [usize; 3] = if M == 3 { [1; 3] } else { [3, M - 3, 0] };

    #[cfg_attr(optimised, inline(always))]
    fn checked(self) -> Result<Self, Error> {
        let len = self.len();
        let fit = self.inputs.iter().all(|column| column.len() == len)
            && self
                .outputs
                .iter()
                .zip(Self::WIDTHS)
                .all(|(output, width)| len.checked_mul(width) == Some(output.len()))
            && self.counts.as_ref().is_none_or(|column| column.len() == len);
        if fit { Ok(self) } else { Err(Error::LengthMismatch) }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn len(&self) -> usize {
        self.inputs[0].len()
    }

    /// `len` rows from `start`, in a form that the compiler can keep in registers and knows one
    /// length for.
    #[cfg_attr(optimised, inline(always))]
    pub fn part(&mut self, start: usize, len: usize) -> Option<Columns<'_, T, N, M>> {
        let (mut inputs, [x, y, z], [p, q, r]) = (self.inputs, &mut self.outputs, Self::WIDTHS);
        for column in &mut inputs {
            *column = column.get(start..)?.get(..len)?;
        }
        let counts = match &mut self.counts {
            Some(counts) => Some(counts.part(start, len)?),
            None => None,
        };
        let outputs =
            [x.part(start * p, len * p)?, y.part(start * q, len * q)?, z.part(start * r, len * r)?];
        Some(Columns { inputs, outputs, counts })
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn get(&self, row: usize) -> Option<[T; N]> {
        let mut values = [T::default(); N];
        for (value, column) in values.iter_mut().zip(self.inputs) {
            *value = *column.get(row)?;
        }
        Some(values)
    }

    /// The inputs of [`COLUMN`] rows from `start`.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn columns(&self, start: usize) -> Option<[&'a Column<T>; N]> {
        let mut columns = [self.inputs.first()?.first_chunk::<COLUMN>()?; N];
        for (column, whole) in columns.iter_mut().zip(self.inputs) {
            *column = whole.get(start..)?.first_chunk()?;
        }
        Some(columns)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn set(&mut self, row: usize, numbers: [T; M], count: i8) -> Option<()> {
        let ([x, y, z], [p, q, r]) = (&mut self.outputs, Self::WIDTHS);
        x.set(row * p, &numbers[..p])?;
        y.set(row * q, &numbers[p..p + q])?;
        z.set(row * r, &numbers[p + q..])?;
        self.counts.as_mut().map_or(Some(()), |counts| counts.set(row, &[count]))
    }

    /// Where the roots of [`COLUMN`] rows from `start` go, if each has a column.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn slots(&mut self, start: usize) -> Option<[Slots<'_, T>; 3]> {
        let [x0, x1, x2] = &mut self.outputs;
        Some([x0.slots(start)?, x1.slots(start)?, x2.slots(start)?])
    }

    /// Writes their counts.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn set_counts(&mut self, start: usize, counts: &Column<i8>) -> Option<()> {
        if let Some(column) = &mut self.counts {
            column.slots(start)?.set_all(counts);
        }
        Some(())
    }

    /// Copies the inputs of the rows at `places`.
    #[inline(never)]
    pub(super) fn gather(&mut self, places: &[Place], table: &mut Table<T, N>) -> Option<()> {
        let rows = self.part(0, self.len())?;
        for (i, &place) in places.iter().enumerate().take(COLUMN) {
            for (column, value) in table.0.iter_mut().zip(rows.get(place.into())?) {
                column[i] = value;
            }
        }
        Some(())
    }

    /// Writes the answers of the rows at `places`.
    #[inline(never)]
    pub(super) fn scatter(
        &mut self,
        places: &[Place],
        roots: &Table<T, M>,
        counts: &Column<i8>,
    ) -> Option<()> {
        let mut rows = self.part(0, self.len())?;
        for (i, &place) in places.iter().enumerate().take(COLUMN) {
            rows.set(place.into(), each!(|k| roots.0[k][i]), counts[i])?;
        }
        Some(())
    }

    /// Solves them on the threads of the current pool.
    #[cfg(feature = "rayon")]
    pub fn share(self, solve: fn(crate::arith::InstructionSet, Self))
    where
        T: Send + Sync,
    {
        /// Tens of microseconds of work: enough to pay for handing it to another thread.
        const GRAIN: usize = 8192;
        if self.len() < 2 * GRAIN {
            return solve(crate::arith::InstructionSet::best(), self);
        }
        let middle = (self.len() / 2).next_multiple_of(COLUMN);
        let (inputs, [x, y, z], [p, q, r]) =
            (self.inputs.map(|k| k.split_at(middle)), self.outputs, Self::WIDTHS);
        let (x, y, z) = (x.split_at(middle * p), y.split_at(middle * q), z.split_at(middle * r));
        let counts = self.counts.map(|column| column.split_at(middle)).unzip();
        let first =
            Self { inputs: inputs.map(|k| k.0), outputs: [x.0, y.0, z.0], counts: counts.0 };
        let second =
            Self { inputs: inputs.map(|k| k.1), outputs: [x.1, y.1, z.1], counts: counts.1 };
        rayon::join(|| first.share(solve), || second.share(solve));
    }
}

/// The answer of a single call, as a row of a batch has it.
#[cfg_attr(optimised, inline(always))]
pub fn padded<T: Stored>(answer: &Answer<f64>) -> ([T; 3], i8) {
    const NAN: f64 = f64::NAN;
    let (roots, count) = match answer.as_deref() {
        Ok(&[x]) => ([x, NAN, NAN], 1),
        Ok(&[x, y, z]) => ([x, y, z], 3),
        Ok(&[x, y]) => ([x, y, NAN], 2),
        Ok(_) => ([NAN; 3], 0),
        Err(Error::EveryNumber) => ([NAN; 3], EVERY_NUMBER),
        Err(_) => ([NAN; 3], NOT_FINITE),
    };
    (mapped!(roots, |root| T::narrow(root)), count)
}
