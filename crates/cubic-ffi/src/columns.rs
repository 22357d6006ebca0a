//! How the arrays of a batch cross from C: checked, and never assumed to be initialised outputs.

use core::ffi::c_int;
use core::mem::MaybeUninit;
use core::slice;

use cubic_core::{Error, Float};

use super::status::{CUBIC_BAD_ARGUMENT, status};

/// An output column.
pub(crate) type Slots<'a, T> = &'a mut [MaybeUninit<T>];

/// Checks `N` inputs, three outputs and perhaps `counts`, and hands them to `solve` as slices.
/// Without `counts`, it gets an empty slice for them.
///
/// # Safety
///
/// Each pointer is null or has `n` elements.
#[inline(always)]
pub(crate) unsafe fn with_slices<T: Float, const N: usize>(
    n: usize,
    inputs: [*const T; N],
    outputs: [*mut T; 3],
    counts: Option<*mut i8>,
    solve: impl Fn([&[T]; N], [Slots<T>; 3], Slots<i8>) -> Result<(), Error>,
) -> c_int {
    if n == 0 {
        return 0;
    }
    let (read, written) = (inputs.map(<*const T>::addr), outputs.map(<*mut T>::addr));
    if !are_usable(n, size_of::<T>(), &read, written, counts.map(<*mut i8>::addr)) {
        return CUBIC_BAD_ARGUMENT;
    }
    let low_bits = read.iter().chain(&written).fold(0, |bits, start| bits | start);
    // SAFETY: none is null, each has `n` elements, and no output overlaps another array.
    let solved = unsafe {
        let counts = counts.map_or(&mut [][..], |at| slice::from_raw_parts_mut(at.cast(), n));
        if low_bits.is_multiple_of(align_of::<T>()) {
            solve(
                inputs.map(|column| slice::from_raw_parts(column, n)),
                outputs.map(|column| slice::from_raw_parts_mut(column.cast(), n)),
                counts,
            )
        } else {
            misaligned(n, inputs, outputs, counts, solve)
        }
    };
    solved.map_or_else(status, |()| 0)
}

/// Whether no array is null or impossibly long, and none that is written overlaps another.
#[inline(always)]
fn are_usable(
    n: usize,
    element: usize,
    read: &[usize],
    written: [usize; 3],
    counts: Option<usize>,
) -> bool {
    // `x` starts less than its own length before `y`, and before the end of `y`: one comparison.
    // Nothing here branches, so the comparisons run side by side.
    let bytes = n.wrapping_mul(element);
    let overlaps = |x: usize, length: usize, others: &[usize]| {
        let (last, reach) =
            (x.wrapping_add(length).wrapping_sub(1), length.wrapping_sub(1).wrapping_add(bytes));
        let meets = |any, &y: &usize| any | (last.wrapping_sub(y) < reach);
        read.iter().chain(others).fold(false, meets)
    };
    let clashes = |i: usize| overlaps(written[i], bytes, &written[i + 1..]);
    let has_null = read.iter().chain(&written).fold(false, |any, &start| any | (start == 0));
    !((n > isize::MAX as usize / element)
        | has_null
        | clashes(0)
        | clashes(1)
        | clashes(2)
        | counts.is_some_and(|counts| (counts == 0) | overlaps(counts, n, &written)))
}

/// Arrays that start in the middle of an element, as in a packed record, go through a copy.
///
/// # Safety
///
/// Each pointer has `n` elements.
#[cold]
unsafe fn misaligned<T: Float, const N: usize>(
    n: usize,
    inputs: [*const T; N],
    outputs: [*mut T; 3],
    counts: Slots<i8>,
    solve: impl Fn([&[T]; N], [Slots<T>; 3], Slots<i8>) -> Result<(), Error>,
) -> Result<(), Error> {
    const ROWS: usize = 8;
    let mut given = [[T::default(); ROWS]; N];
    let mut found = [[MaybeUninit::<T>::uninit(); ROWS]; 3];
    for start in (0..n).step_by(ROWS) {
        let rows = (n - start).min(ROWS);
        let bytes = rows * size_of::<T>();
        for (copy, column) in given.iter_mut().zip(inputs) {
            // SAFETY: these rows are within the caller's array and within the copy.
            unsafe { copy.as_mut_ptr().cast::<u8>().copy_from(column.add(start).cast(), bytes) };
        }
        solve(
            given.each_ref().map(|copy| copy.get(..rows).unwrap_or_default()),
            found.each_mut().map(|copy| copy.get_mut(..rows).unwrap_or_default()),
            counts.get_mut(start..start + rows).unwrap_or_default(),
        )?;
        for (copy, column) in found.iter().zip(outputs) {
            // SAFETY: likewise.
            unsafe { column.add(start).cast::<u8>().copy_from(copy.as_ptr().cast(), bytes) };
        }
    }
    Ok(())
}
