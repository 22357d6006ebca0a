//! The batch functions: any length and alignment, null pointers and overlapping arrays.

use std::array::from_fn;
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

/// A batch function, taking the length, the inputs, the outputs and the counts.
pub type Call<'a, T, const N: usize, const M: usize> =
    &'a dyn Fn(usize, [*mut T; N], [*mut T; M], *mut i8) -> c_int;

/// The elements that each output has for a row, and whether there are counts too.
pub type Outputs<const M: usize> = ([usize; M], bool);
pub const ROOTS: Outputs<3> = ([1; 3], true);
pub const VALUES: Outputs<3> = ([1; 3], false);
pub const VECTORS: Outputs<2> = ([3, 9], false);

/// Calls it on a table made of two rows, whose right answers are given, one output after another.
pub fn check<T: Precision, const N: usize, const M: usize>(
    layout: Layout,
    rows: [[T; N]; 2],
    right: [Result<Vec<T>, Error>; 2],
    (widths, has_counts): Outputs<M>,
    call: Call<T, N, M>,
) {
    report::detail(layout);
    let (len, kind) =
        (layout.len.value(), |row: usize| usize::from(layout.pattern >> (row % 16) & 1));
    let skew =
        |array: usize| usize::from(layout.skew.0 >> array & 1) * usize::from(layout.skew.1 % 8);
    let column = |i: usize| (0..len).map(|row| rows[kind(row)][i]).collect::<Vec<_>>();
    let mut inputs: [_; N] = from_fn(|i| Buffer::holding(&column(i), skew(M + i)));
    let mut outputs: [_; M] = from_fn(|i| Buffer::<T>::new(len * widths[i], skew(i)));
    let mut counts = Buffer::<i8>::new(len, 0);

    let bytes = len * size_of::<T>();
    let mut arrays: Vec<(*mut u8, usize)> = outputs
        .iter_mut()
        .zip(widths)
        .map(|(x, width)| (x.pointer().cast(), bytes * width))
        .collect();
    arrays.extend(has_counts.then(|| (counts.pointer().cast(), len)));
    let first_input = arrays.len();
    arrays.extend(inputs.iter_mut().map(|array| (array.pointer().cast(), bytes)));
    let n = layout.mistake.map_or(len, |mistake| mistake.make(len, &mut arrays, first_input));
    let status = call(
        n,
        from_fn(|i| arrays[first_input + i].0.cast()),
        from_fn(|i| arrays[i].0.cast()),
        arrays[M].0.cast(),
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
    let outputs: Vec<_> =
        outputs.into_iter().zip(widths).map(|(x, width)| x.written(len * width)).collect();
    let counts = counts.written(if has_counts { len } else { 0 });
    let right = right.each_ref().map(|right| {
        let (count, roots) = outcome(right.as_deref());
        let slots = (0..widths.iter().sum()).map(|i: usize| roots.get(i).map(bits));
        (has_counts.then_some(count), slots.collect::<Vec<_>>())
    });
    for row in 0..len {
        let roots: Vec<_> =
            outputs.iter().zip(widths).flat_map(|(x, width)| &x[row * width..][..width]).collect();
        let got = roots.iter().map(|x| (!x.exact().is_nan()).then(|| bits(x))).collect();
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
