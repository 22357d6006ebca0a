//! A batch against single calls: on every backend, at any length and alignment.
#![no_main]

use cubic_check::verify;
use cubic_fuzz::{Equation, family};

/// A family, a number of rows, and a seed.
type Run = (u8, u8, u16);

// Runs of seeded rows fill the lanes and the queue, and each built row goes somewhere among them.
libfuzzer_sys::fuzz_target!(|input: (u8, [Run; 3], Vec<(u16, Equation)>)| {
    let (offset, runs, built) = input;
    let run = |(index, len, seed): Run| family(index).sample(len.into(), seed.into());
    let mut rows: Vec<_> = runs.into_iter().flat_map(run).collect();
    for (place, equation) in built {
        rows.insert(usize::from(place) % (rows.len() + 1), equation.coefficients());
    }
    verify::batch(&rows, usize::from(offset % 16));
    let singles: Vec<_> = rows.iter().map(|row| row.map(|k| k as f32)).collect();
    verify::batch(&singles, usize::from(offset % 16));
});
