//! The first rung for many matrices, one in each lane.

use super::certify::Characteristic;
use super::estimate::{Spectrum, WEIGHTS};
use super::{Entries, fast, row_sums};
use crate::arith::bundle::{COLUMN, Column, WidePair};
use crate::arith::element::Element;
use crate::arith::isa::{Isa, Level, dispatch};
use crate::arith::lanes::Real;

/// The norm of each row, and its [`Spectrum`].
#[repr(align(64))]
struct Scratch([Column<f64>; 4]);

#[cfg_attr(optimised, inline(always))]
fn load<S: Isa, T: Element>(
    isa: S,
    [xx, xy, xz, yy, yz, zz]: Entries<&Column<T>>,
    at: usize,
) -> Entries<WidePair<S>> {
    [
        WidePair::load_wide(isa, xx, at),
        WidePair::load_wide(isa, xy, at),
        WidePair::load_wide(isa, xz, at),
        WidePair::load_wide(isa, yy, at),
        WidePair::load_wide(isa, yz, at),
        WidePair::load_wide(isa, zz, at),
    ]
}

/// Solves the first `len` rows, and perhaps some more. Returns as bits those that it proves.
#[cfg_attr(optimised, inline(always))]
fn group<S: Isa, T: Element>(
    isa: S,
    entries: Entries<&Column<T>>,
    len: usize,
    values: [&mut Column<T>; 3],
    Scratch([norms, means, reaches, half_gaps]): &mut Scratch,
) -> u64 {
    for at in WidePair::<S>::starts(len) {
        let matrix = load(isa, entries, at);
        let norm = row_sums(matrix).1;
        let Spectrum { mean, reach, half_gap } = Spectrum::of(matrix, norm);
        norm.store(norms, at);
        mean.store(means, at);
        reach.store(reaches, at);
        half_gap.store(half_gaps, at);
    }
    let mut proved = 0;
    for at in WidePair::<S>::starts(len) {
        let (matrix, norm) = (load(isa, entries, at), WidePair::load(isa, norms, at));
        let zero_within = fast::zero_within((row_sums(matrix).0, norm));
        let p = Characteristic::of(matrix, norm);
        let spectrum = Spectrum {
            mean: WidePair::load(isa, means, at),
            reach: WidePair::load(isa, reaches, at),
            half_gap: WidePair::load(isa, half_gaps, at),
        };
        let (mut found, mut holds) = ([norm; 3], fast::is_in_range(T::FORMAT, norm));
        for (slot, [of_reach, of_gap]) in found.iter_mut().zip(WEIGHTS) {
            let anchored = spectrum.value([norm.splat(of_reach), norm.splat(of_gap)], p.anchor());
            let (value, is_proved) = fast::rounded(T::FORMAT, &p, zero_within, anchored);
            (*slot, holds) = (value, holds & is_proved);
        }
        let ([low, middle, high], differ) = fast::ascending(found);
        low.store_wide(values[0], at);
        middle.store_wide(values[1], at);
        high.store_wide(values[2], at);
        proved |= (holds & differ).bits() << at;
    }
    proved
}

/// Solves every row. The columns have one length.
#[cfg_attr(optimised, inline(always))]
pub fn solve<T: Element>(level: Level, entries: Entries<&[T]>, values: [&mut [T]; 3]) {
    let rows = &mut Rows { level, entries, values };
    let finished = match level {
        Level::Portable => (0..entries[0].len()).try_for_each(|row| rows.alone(row)),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx512(isa, _) => rows.in_lanes(isa),
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        Level::Avx2(isa) => rows.in_lanes(isa),
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        Level::Neon(isa) => rows.in_lanes(isa),
    };
    debug_assert!(finished.is_some());
}

struct Rows<'a, T> {
    level: Level,
    entries: Entries<&'a [T]>,
    values: [&'a mut [T]; 3],
}

impl<T: Element> Rows<'_, T> {
    #[inline(never)]
    fn alone(&mut self, row: usize) -> Option<()> {
        let [xx, xy, xz, yy, yz, zz] = self.entries.map(|column| column.get(row).copied());
        let answer = dispatch!(self.level, super::eigenvalues, [xx?, xy?, xz?, yy?], (yz?, zz?));
        for (column, value) in
            self.values.iter_mut().zip(answer.unwrap_or([T::narrow(f64::NAN); 3]))
        {
            *column.get_mut(row)? = value;
        }
        Some(())
    }

    #[cfg_attr(optimised, inline(always))]
    fn in_lanes<S: Isa>(&mut self, isa: S) -> Option<()> {
        let total = self.entries[0].len();
        if total < COLUMN {
            return (0..total).try_for_each(|row| self.alone(row));
        }
        let scratch = &mut Scratch([[0.0; COLUMN]; 4]);
        let (mut start, mut len) = (0, (total - 1) % COLUMN + 1);
        while start < total {
            let [xx, xy, xz, yy, yz, zz] =
                self.entries.map(|whole| whole.get(start..)?.first_chunk());
            let [x0, x1, x2] =
                self.values.each_mut().map(|whole| whole.get_mut(start..)?.first_chunk_mut());
            let (entries, values) = ([xx?, xy?, xz?, yy?, yz?, zz?], [x0?, x1?, x2?]);
            let proved = isa.enter(
                [(); 4],
                (),
                #[cfg_attr(optimised, inline(always))]
                |isa, _, ()| group(isa, entries, len, values, scratch),
            );
            let mut left = !proved & (u64::MAX >> (COLUMN - len));
            while left != 0 {
                self.alone(start + left.trailing_zeros() as usize)?;
                left &= left - 1;
            }
            (start, len) = (start + len, COLUMN);
        }
        Some(())
    }
}
