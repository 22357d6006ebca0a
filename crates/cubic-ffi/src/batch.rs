//! Many equations in one call.

use core::ffi::c_int;
use core::slice;

use cubic_core::{Float, batch};

use super::status::{CUBIC_BAD_ARGUMENT, status};

/// Solves `n` equations on the vector units. Row `i` gets what `cubic_real_roots` gives for
/// `a[i]`, `b[i]`, `c[i]` and `d[i]`: the count or status in `counts[i]`, and the roots in `x0[i]`,
/// `x1[i]` and `x2[i]`, with NaN in the slots left over. A bad row spoils no other.
///
/// Returns 0, or `CUBIC_BAD_ARGUMENT`, having written nothing, for a null pointer or an output that
/// overlaps another array. Inputs may overlap each other. Any alignment will do, and with `n` = 0
/// the pointers may be null. Unlike a single call, it may raise floating-point exceptions in lanes
/// whose results it discards, so call it with traps off.
///
/// # Safety
///
/// Each array has `n` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_real_roots_batch(
    n: usize,
    a: *const f64,
    b: *const f64,
    c: *const f64,
    d: *const f64,
    x0: *mut f64,
    x1: *mut f64,
    x2: *mut f64,
    counts: *mut i8,
) -> c_int {
    // SAFETY: the caller vouches for the arrays.
    unsafe { solve(n, [a, b, c, d], [x0, x1, x2], counts) }
}

/// `cubic_real_roots_batch` for `float`: row `i` gets what `cubic_real_rootsf` gives.
///
/// # Safety
///
/// Each array has `n` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cubic_real_roots_batchf(
    n: usize,
    a: *const f32,
    b: *const f32,
    c: *const f32,
    d: *const f32,
    x0: *mut f32,
    x1: *mut f32,
    x2: *mut f32,
    counts: *mut i8,
) -> c_int {
    // SAFETY: the caller vouches for the arrays.
    unsafe { solve(n, [a, b, c, d], [x0, x1, x2], counts) }
}

/// # Safety
///
/// Each pointer is null or has `n` elements.
#[inline(always)]
unsafe fn solve<T: Float>(
    n: usize,
    inputs: [*const T; 4],
    outputs: [*mut T; 3],
    counts: *mut i8,
) -> c_int {
    if n == 0 {
        return 0;
    }
    let ([a, b, c, d], [x0, x1, x2]) = (inputs.map(<*const T>::addr), outputs.map(<*mut T>::addr));
    let columns = [x0, x1, x2, a, b, c, d];
    if !are_usable(n, size_of::<T>(), columns, counts.addr()) {
        return CUBIC_BAD_ARGUMENT;
    }
    if !columns.into_iter().fold(0, |bits, start| bits | start).is_multiple_of(align_of::<T>()) {
        // SAFETY: none is null, and each has `n` elements.
        return unsafe { solve_misaligned(n, inputs, outputs, counts) };
    }
    // SAFETY: each is aligned, not null, and has `n` elements, and no output overlaps another array.
    let solved = unsafe {
        batch::real_roots(
            inputs.map(|column| slice::from_raw_parts(column, n)),
            outputs.map(|column| slice::from_raw_parts_mut(column, n)),
            slice::from_raw_parts_mut(counts, n),
        )
    };
    solved.map_or_else(status, |()| 0)
}

/// Whether no array is null or impossibly long, and neither `counts` nor one of the first three
/// `columns` overlaps another array.
#[inline(always)]
fn are_usable(n: usize, element: usize, columns: [usize; 7], counts: usize) -> bool {
    // `x` starts less than its own length before `y`, and before the end of `y`: one comparison.
    // Nothing here branches, so the comparisons run side by side.
    let bytes = n.wrapping_mul(element);
    let overlaps = |x: usize, length: usize, others: &[usize]| {
        let (last, reach) =
            (x.wrapping_add(length).wrapping_sub(1), length.wrapping_sub(1).wrapping_add(bytes));
        others.iter().fold(false, |any, &y| any | (last.wrapping_sub(y) < reach))
    };
    let clashes = |i: usize| overlaps(columns[i], bytes, &columns[i + 1..]);
    let has_null = columns.iter().fold(counts == 0, |any, &start| any | (start == 0));
    !((n > isize::MAX as usize / element)
        | has_null
        | clashes(0)
        | clashes(1)
        | clashes(2)
        | overlaps(counts, n, &columns))
}

/// Arrays that start in the middle of an element, as in a packed record, go through a copy.
///
/// # Safety
///
/// Each pointer has `n` elements.
#[cold]
unsafe fn solve_misaligned<T: Float>(
    n: usize,
    inputs: [*const T; 4],
    outputs: [*mut T; 3],
    counts: *mut i8,
) -> c_int {
    const ROWS: usize = 16;
    let (mut given, mut found) = ([[T::default(); ROWS]; 4], [[T::default(); ROWS]; 3]);
    let mut found_counts = [0; ROWS];
    for start in (0..n).step_by(ROWS) {
        let rows = (n - start).min(ROWS);
        let bytes = rows * size_of::<T>();
        // SAFETY: these rows are within the caller's arrays and within the copies, whose rows past
        // them hold valid numbers from the round before.
        unsafe {
            for (copy, column) in given.iter_mut().zip(inputs) {
                copy.as_mut_ptr().cast::<u8>().copy_from(column.add(start).cast(), bytes);
            }
            let aligned = found.each_mut().map(|copy| &mut copy[..]);
            if let Err(error) = batch::real_roots(
                given.each_ref().map(|copy| &copy[..]),
                aligned,
                &mut found_counts,
            ) {
                return status(error);
            }
            for (copy, column) in found.iter().zip(outputs) {
                column.add(start).cast::<u8>().copy_from(copy.as_ptr().cast(), bytes);
            }
            counts.add(start).copy_from(found_counts.as_ptr(), rows);
        }
    }
    0
}
