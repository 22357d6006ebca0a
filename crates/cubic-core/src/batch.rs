//! Many cubics, curves or matrices at once, on the vector units.
//!
//! A batch is a table of columns: four of coefficients, three of roots, one of counts. Row `i` gets
//! the bits that [`Cubic::real_roots`](crate::Cubic::real_roots) gives for it. For data that lies in
//! rows, such as a `Vec<[f64; 4]>`, see [`rows`].
//!
//! ```
//! use cubic_core::batch;
//!
//! let (a, b, c, d) = ([1.0, 1.0, 0.0], [-6.0, 0.0, 0.0], [11.0, 0.0, 0.0], [-6.0, -8.0, 0.0]);
//! let (mut x0, mut x1, mut x2, mut counts) = ([0.0_f64; 3], [0.0; 3], [0.0; 3], [0; 3]);
//! batch::real_roots([&a, &b, &c, &d], [&mut x0, &mut x1, &mut x2], &mut counts)?;
//!
//! assert_eq!(counts, [3, 1, batch::EVERY_NUMBER]);
//! assert_eq!([x0[0], x1[0], x2[0]], [1.0, 2.0, 3.0]);
//! assert!(x0[1] == 2.0 && x1[1].is_nan());
//! # Ok::<(), cubic_core::Error>(())
//! ```

mod forms;
pub mod rows;

use self::forms::batches;
use crate::solve::batch::{self, Columns, Problem};
use crate::solve::problems::{bezier, matrix, real};
use crate::{Error, Symmetric};

/// The count of a row whose coefficients are all zero, or whose curve lies on its level.
pub const EVERY_NUMBER: i8 = batch::EVERY_NUMBER;

/// The count of a row with a NaN or infinite number.
pub const NOT_FINITE: i8 = batch::NOT_FINITE;

batches! {
    /// Solves every row of the columns `[a, b, c, d]`.
    ///
    /// `counts[i]` becomes the number of real roots of row `i`, or [`EVERY_NUMBER`] or [`NOT_FINITE`].
    /// The roots go to `roots[0][i]`, `roots[1][i]` and `roots[2][i]`, ascending, with NaN in the
    /// slots left over. A bad row spoils no other.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless all eight slices have one length. Nothing is written then.
    fn real_roots, par_real_roots, real_roots_batch(
        coefficients: [&[T]; 4],
        roots: [&mut [Slot<T>]; 3],
        counts: &mut [Slot<i8>],
    ) -> Columns<4, 3> for real::batch::RealRoots<Self> {
        Columns::new(coefficients, roots, Some(counts.into()))
    }

    /// Meets each curve of the columns `[p0, p1, p2, p3]` with its level: row `i` gets what
    /// [`Bezier::roots`](crate::Bezier::roots) gives, in the layout of [`real_roots`].
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless all nine slices have one length. Nothing is written then.
    ///
    /// ```
    /// # use cubic_core::batch;
    /// // One arch, against three scan lines.
    /// let (ends, inner, levels) = ([0.0; 3], [4.0; 3], [0.0, 3.0, 5.0]);
    /// let (mut t0, mut t1, mut t2, mut counts) = ([0.0; 3], [0.0; 3], [0.0; 3], [0; 3]);
    /// let control = [&ends[..], &inner, &inner, &ends];
    /// batch::bezier_roots(control, &levels, [&mut t0, &mut t1, &mut t2], &mut counts)?;
    ///
    /// assert_eq!(counts, [2, 2, 0]);
    /// assert_eq!([[t0[0], t1[0]], [t0[1], t1[1]]], [[0.0, 1.0], [0.5, 0.5]]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    fn bezier_roots, par_bezier_roots, bezier_roots_batch(
        control: [&[T]; 4],
        levels: &[T],
        roots: [&mut [Slot<T>]; 3],
        counts: &mut [Slot<i8>],
    ) -> Columns<5, 3> for bezier::batch::Curves {
        let [p0, p1, p2, p3] = control;
        Columns::new([p0, p1, p2, p3, levels], roots, Some(counts.into()))
    }

    /// The eigenvalues of many symmetric matrices, given as one slice for each entry.
    ///
    /// `values[0][i]`, `values[1][i]` and `values[2][i]` become what [`Symmetric::eigenvalues`] gives
    /// for row `i`, or three NaNs if one of its entries is NaN or infinite. A bad row spoils no other.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless all nine slices have one length. Nothing is written then.
    ///
    /// ```
    /// # use cubic_core::{Symmetric, batch};
    /// // Two plane stresses.
    /// let (xx, yy, xy, none) = (&[5.0, 7.0][..], &[5.0, 1.0][..], &[2.0, 4.0][..], &[0.0; 2][..]);
    /// let (mut least, mut middle, mut greatest) = ([0.0; 2], [0.0; 2], [0.0; 2]);
    /// let stresses = Symmetric { xx, yy, xy, xz: none, yz: none, zz: none };
    /// batch::eigenvalues(stresses, [&mut least, &mut middle, &mut greatest])?;
    /// assert_eq!([least, middle, greatest], [[0.0, -1.0], [3.0, 0.0], [7.0, 9.0]]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    fn eigenvalues, par_eigenvalues, eigenvalues_batch(
        matrices: Symmetric<&[T]>,
        values: [&mut [Slot<T>]; 3],
    ) -> Columns<6, 3> for matrix::batch::Eigenvalues {
        Columns::new(matrices.entries(), values, None)
    }

    /// The eigenvalues and eigenvectors of many symmetric matrices, given as one slice for each entry.
    ///
    /// `values[i]` and `vectors[i]` become the fields of what [`Symmetric::eigenvectors`] gives for row
    /// `i`, or twelve NaNs if one of its entries is NaN or infinite. A bad row spoils no other.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless all eight slices have one length. Nothing is written then.
    ///
    /// ```
    /// # use cubic_core::{Symmetric, batch};
    /// // The covariances of points in the planes 4y = 3z and x = 0.
    /// let (xx, yy, zz, yz, none) = (&[7.0, 0.0], &[9.0, 2.0], &[16.0, 1.0], &[12.0, 0.0], &[0.0; 2]);
    /// let covariances = Symmetric::<&[f64]> { xx, yy, zz, yz, xy: none, xz: none };
    /// let (mut values, mut vectors) = ([[0.0; 3]; 2], [[[0.0; 3]; 3]; 2]);
    /// batch::eigenvectors(covariances, &mut values, &mut vectors)?;
    /// assert_eq!(vectors.map(|[normal, ..]| normal), [[0.0, 0.8, -0.6], [1.0, 0.0, 0.0]]);
    /// # Ok::<(), cubic_core::Error>(())
    /// ```
    fn eigenvectors, par_eigenvectors, eigenvectors_batch(
        matrices: Symmetric<&[T]>,
        values: &mut [Slot<[T; 3]>],
        vectors: &mut [Slot<[[T; 3]; 3]>],
    ) -> Columns<6, 12> for matrix::vectors::batch::Eigenvectors {
        Columns::of_records(matrices.entries(), values.into(), vectors.into())
    }
}
