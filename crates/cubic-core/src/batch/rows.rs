//! The batches of the [parent module](super), for data that lies in rows.
//!
//! Each function takes an iterator of rows, and yields for each what the single call returns. It
//! solves a block at a time, so it reads up to a few hundred rows ahead of the one that it yields.
//! Nothing is allocated: the iterator holds the block, of under 20 KB. Columns are quicker.
//!
//! ```
//! use cubic_core::{Error, batch};
//!
//! let table = vec![[1.0, -6.0, 11.0, -6.0], [1.0, 0.0, 0.0, -8.0], [0.0; 4]];
//! let answers: Vec<_> = batch::rows::real_roots(table.iter().copied()).collect();
//!
//! assert_eq!(answers[0]?, [1.0, 2.0, 3.0]);
//! assert_eq!(answers[1]?, [2.0]);
//! assert_eq!(answers[2], Err(Error::EveryNumber));
//! # Ok::<(), Error>(())
//! ```

use core::ops::Range;

use super::{EVERY_NUMBER, NOT_FINITE};
use crate::{Bezier, Cubic, Eigen, Error, Float, Roots, Symmetric};

/// [`Cubic::real_roots`] of each row, which may be a [`Cubic`] or an array `[a, b, c, d]`.
pub fn real_roots<T: Float>(
    cubics: impl IntoIterator<Item: Into<Cubic<T>>>,
) -> impl Iterator<Item = Result<Roots<T>, Error>> {
    let rows = cubics.into_iter().map(|cubic| cubic.into().coefficients());
    in_columns(rows, super::real_roots).map(counted)
}

/// [`Bezier::roots`] of each `(curve, level)`. A curve may be a [`Bezier`] or an array
/// `[p0, p1, p2, p3]`.
///
/// ```
/// # use cubic_core::{Bezier, batch};
/// let arch = Bezier::new(0.0, 4.0, 4.0, 0.0);
/// let mut crossings = batch::rows::bezier_roots([0.0, 3.0].map(|level| (arch, level)));
/// assert_eq!(crossings.next().unwrap()?, [0.0, 1.0]);
/// assert_eq!(crossings.next().unwrap()?, [0.5, 0.5]);
/// # Ok::<(), cubic_core::Error>(())
/// ```
pub fn bezier_roots<T: Float>(
    curves: impl IntoIterator<Item = (impl Into<Bezier<T>>, T)>,
) -> impl Iterator<Item = Result<Roots<T>, Error>> {
    let rows = curves.into_iter().map(|(curve, level)| {
        let Bezier { p0, p1, p2, p3 } = curve.into();
        [p0, p1, p2, p3, level]
    });
    in_columns(rows, |[p0, p1, p2, p3, levels], roots, counts| {
        super::bezier_roots([p0, p1, p2, p3], levels, roots, counts)
    })
    .map(counted)
}

/// [`Symmetric::eigenvalues`] of each matrix.
///
/// ```
/// # use cubic_core::{Symmetric, batch};
/// let shears = (1..=1000).map(|i| Symmetric { xy: f64::from(i), ..Symmetric::default() });
/// assert_eq!(batch::rows::eigenvalues(shears).last(), Some(Ok([-1000.0, 0.0, 1000.0])));
/// ```
pub fn eigenvalues<T: Float>(
    matrices: impl IntoIterator<Item = Symmetric<T>>,
) -> impl Iterator<Item = Result<[T; 3], Error>> {
    let rows = matrices.into_iter().map(Symmetric::entries);
    in_columns(rows, |[xx, xy, xz, yy, yz, zz], values, _| {
        super::eigenvalues(Symmetric { xx, xy, xz, yy, yz, zz }, values)
    })
    .map(|(values, _)| if values[0].widen().is_nan() { Err(Error::NotFinite) } else { Ok(values) })
}

/// [`Symmetric::eigenvectors`] of each matrix.
///
/// ```
/// # use cubic_core::{Symmetric, batch};
/// let shears = (1..=1000).map(|i| Symmetric { xy: f64::from(i), ..Symmetric::default() });
/// assert!(batch::rows::eigenvectors(shears).flatten().all(|it| it.vectors[1] == [0.0, 0.0, 1.0]));
/// ```
pub fn eigenvectors<T: Float>(
    matrices: impl IntoIterator<Item = Symmetric<T>>,
) -> impl Iterator<Item = Result<Eigen<T>, Error>> {
    const ROWS: usize = BLOCK / 2;
    Blocks::<_, _, _, _, T, 6, ROWS>::new(
        matrices.into_iter().map(Symmetric::entries),
        ([[T::default(); 3]; ROWS], [[[T::default(); 3]; 3]; ROWS]),
        |[xx, xy, xz, yy, yz, zz], (values, vectors)| {
            let matrices = Symmetric { xx, xy, xz, yy, yz, zz };
            super::eigenvectors(matrices, &mut values[..xx.len()], &mut vectors[..xx.len()])
        },
        |(values, vectors), row| Eigen { values: values[row], vectors: vectors[row] },
    )
    .map(|found| if found.values[0].widen().is_nan() { Err(Error::NotFinite) } else { Ok(found) })
}

#[inline]
fn counted<T: Float>((slots, count): ([T; 3], i8)) -> Result<Roots<T>, Error> {
    match count {
        EVERY_NUMBER => Err(Error::EveryNumber),
        NOT_FINITE => Err(Error::NotFinite),
        _ => Ok(Roots::first_of(slots, count as usize)),
    }
}

/// The rows in a block: enough that the rarer kinds of row still fill their vectors.
const BLOCK: usize = 256;

/// Yields the three slots and the count that the batch `solve` writes for each of `rows`.
///
/// The Python package wants just those, and takes a fifth longer to make them again from [`Roots`].
#[doc(hidden)]
#[inline]
pub fn in_columns<T: Float, const N: usize>(
    rows: impl Iterator<Item = [T; N]>,
    solve: impl Fn([&[T]; N], [&mut [T]; 3], &mut [i8]) -> Result<(), Error>,
) -> impl Iterator<Item = ([T; 3], i8)> {
    Blocks::<_, _, _, _, T, N, BLOCK>::new(
        rows,
        ([[T::default(); BLOCK]; 3], [0; BLOCK]),
        move |inputs, (slots, counts)| {
            let len = inputs[0].len();
            solve(inputs, slots.each_mut().map(|column| &mut column[..len]), &mut counts[..len])
        },
        |([x0, x1, x2], counts), row| ([x0[row], x1[row], x2[row]], counts[row]),
    )
}

/// Takes `rows` in blocks of `LEN`, has `solve` fill the `outputs`, and yields what `read` finds
/// there for each row.
struct Blocks<I, O, F, R, T, const N: usize, const LEN: usize> {
    /// Until they have ended.
    rows: Option<I>,
    inputs: [[T; LEN]; N],
    outputs: O,
    solve: F,
    read: R,
    /// The rows of this block that have not been yielded.
    left: Range<usize>,
}

impl<I, O, F, R, A, T: Float, const N: usize, const LEN: usize> Blocks<I, O, F, R, T, N, LEN>
where
    I: Iterator<Item = [T; N]>,
    F: Fn([&[T]; N], &mut O) -> Result<(), Error>,
    R: Fn(&O, usize) -> A,
{
    #[inline]
    fn new(rows: I, outputs: O, solve: F, read: R) -> Self {
        let inputs = [[T::default(); LEN]; N];
        Self { rows: Some(rows), inputs, outputs, solve, read, left: 0..0 }
    }

    /// Solves the next block, which is empty if there are no more rows.
    #[inline(never)]
    fn refill(&mut self) {
        let mut len = 0;
        // Taken out, the iterator stays in registers.
        if let Some(mut rows) = self.rows.take() {
            for (i, row) in (0..LEN).zip(&mut rows) {
                for (column, value) in self.inputs.iter_mut().zip(row) {
                    column[i] = value;
                }
                len = i + 1;
            }
            self.rows = (len == LEN).then_some(rows);
        }

        let solved =
            (self.solve)(self.inputs.each_ref().map(|column| &column[..len]), &mut self.outputs);
        debug_assert!(solved.is_ok(), "the columns have one length");
        self.left = 0..len;
    }
}

impl<I, O, F, R, A, T: Float, const N: usize, const LEN: usize> Iterator
    for Blocks<I, O, F, R, T, N, LEN>
where
    I: Iterator<Item = [T; N]>,
    F: Fn([&[T]; N], &mut O) -> Result<(), Error>,
    R: Fn(&O, usize) -> A,
{
    type Item = A;

    #[inline]
    fn next(&mut self) -> Option<A> {
        if self.left.is_empty() {
            self.refill();
        }
        self.left.next().map(|row| (self.read)(&self.outputs, row % LEN))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let ((least, most), left) =
            (self.rows.as_ref().map_or((0, Some(0)), I::size_hint), self.left.len());
        (least.saturating_add(left), most.and_then(|most| most.checked_add(left)))
    }
}
