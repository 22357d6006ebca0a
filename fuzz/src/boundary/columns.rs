//! The batch functions: any length and alignment, null pointers and overlapping arrays.

use std::ffi::c_int;
use std::ptr::null_mut;

use arbitrary::Arbitrary;
use cubic_check::oracle::Precision;
use cubic_core::Error;

use super::buffer::Buffer;
use super::{BAD_ARGUMENT, outcome};
use crate::input::Length;
use crate::report;

/// How a batch lies in memory.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Layout {
    len: Length,
    /// Row `i` is the second of two if bit `i % 16` is set.
    pattern: u16,
    /// Which arrays are misaligned, as bits, and by how many bytes.
    skew: (u16, u8),
    mistake: Option<Mistake>,
}

/// Arrays are numbered from the outputs to the inputs.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Mistake {
    Null(u8),
    /// One output starts at some byte of another array, or ends there.
    Overlap {
        output: u8,
        other: u8,
        byte: u16,
        ends_there: bool,
    },
    EndlessLength,
}

/// A batch function, taking the length, the inputs, the three outputs and the counts.
pub type Call<'a, T, const N: usize> =
    &'a dyn Fn(usize, [*mut T; N], [*mut T; 3], *mut i8) -> c_int;

/// Calls it on a table made of two rows, whose right answers are given.
pub fn check<T: Precision, const N: usize>(
    layout: Layout,
    rows: [[T; N]; 2],
    right: [Result<Vec<T>, Error>; 2],
    has_counts: bool,
    call: Call<T, N>,
) {
    report::detail(layout);
    let (len, kind) =
        (layout.len.value(), |row: usize| usize::from(layout.pattern >> (row % 16) & 1));
    let skew =
        |array: usize| usize::from(layout.skew.0 >> array & 1) * usize::from(layout.skew.1 % 8);
    let column = |i: usize| (0..len).map(|row| rows[kind(row)][i]).collect::<Vec<_>>();
    let mut inputs: [_; N] = std::array::from_fn(|i| Buffer::holding(&column(i), skew(3 + i)));
    let mut outputs = [0, 1, 2].map(|i| Buffer::<T>::new(len, skew(i)));
    let mut counts = Buffer::<i8>::new(len, 0);

    let bytes = len * size_of::<T>();
    let mut arrays: Vec<(*mut u8, usize)> =
        outputs.iter_mut().map(|array| (array.pointer().cast(), bytes)).collect();
    arrays.extend(has_counts.then(|| (counts.pointer().cast(), len)));
    let first_input = arrays.len();
    arrays.extend(inputs.iter_mut().map(|array| (array.pointer().cast(), bytes)));
    let n = layout.mistake.map_or(len, |mistake| mistake.make(len, &mut arrays, first_input));
    let status = call(
        n,
        std::array::from_fn(|i| arrays[first_input + i].0.cast()),
        [0, 1, 2].map(|i| arrays[i].0.cast()),
        arrays[3].0.cast(),
    );

    let is_refused = layout.mistake.is_some() && n > 0;
    assert_eq!(status, if is_refused { BAD_ARGUMENT } else { 0 }, "the status of {layout:?}");
    let bits = |x: &T| x.exact().to_bits();
    for (i, input) in inputs.into_iter().enumerate() {
        assert!(
            input.written(len).iter().map(bits).eq(column(i).iter().map(bits)),
            "an input changed"
        );
    }
    let len = if is_refused { 0 } else { len };
    let outputs = outputs.map(|output| output.written(len));
    let counts = counts.written(if has_counts { len } else { 0 });
    let right = right.each_ref().map(|right| {
        let (count, roots) = outcome(right.as_deref());
        (has_counts.then_some(count), [0, 1, 2].map(|i| roots.get(i).map(bits)))
    });
    for row in 0..len {
        let roots = outputs.each_ref().map(|output| output[row]);
        let got = roots.map(|x| (!x.exact().is_nan()).then(|| bits(&x)));
        let count = counts.get(row).map(|&count| c_int::from(count));
        assert!(
            (count, got) == right[kind(row)],
            "row {row} of a batch, {:?}, got {count:?} and {roots:?}",
            rows[kind(row)]
        );
    }
}

impl Mistake {
    /// Spoils the arrays, each a start and a size in bytes, and returns the length to pass.
    fn make(self, len: usize, arrays: &mut [(*mut u8, usize)], outputs: usize) -> usize {
        let count = arrays.len();
        match self {
            Self::Null(array) => arrays[usize::from(array) % count].0 = null_mut(),
            Self::Overlap { output, other, byte, ends_there } => {
                let output = usize::from(output) % outputs;
                let (start, size) = arrays[(output + 1 + usize::from(other) % (count - 1)) % count];
                let before = if ends_there { arrays[output].1.saturating_sub(1) } else { 0 };
                arrays[output].0 =
                    start.wrapping_add(usize::from(byte) % size.max(1)).wrapping_sub(before);
            }
            Self::EndlessLength => return usize::MAX >> (len % 3),
        }
        len
    }
}
