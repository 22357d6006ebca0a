//! Seeded input with the exact structure that real data has: symmetry, zeros, ties, noise where a
//! zero was meant, odd units, and rows without data.
//!
//! A [`Load`] is drawn for one precision, so that its structure is as exact in `f32` as in `f64`. The
//! first load of each list has no structure, for comparison.

mod cubics;
mod curves;
mod matrices;

use fastrand::Rng;
use libm::{exp10, ldexp};

pub use self::cubics::CUBICS;
pub use self::curves::{MEETINGS, SCANS, glyph_parabola, meeting, raised};
pub use self::matrices::MATRICES;
use crate::families::{between, pick, sign};
use crate::oracle::Precision;

/// One kind of row of `N` numbers.
#[derive(Clone, Copy)]
pub struct Load<const N: usize> {
    /// What it is, in words.
    pub name: &'static str,
    draw: fn(&mut Source) -> [f64; N],
}

impl<const N: usize> Load<N> {
    const fn new(name: &'static str, draw: fn(&mut Source) -> [f64; N]) -> Self {
        Self { name, draw }
    }

    /// `count` rows.
    pub fn sample<T: Precision>(self, count: usize, seed: u64) -> Vec<[T; N]> {
        let mut source = Source::new(seed, T::DIGITS as i32);
        (0..count).map(|_| (self.draw)(&mut source).map(T::nearest)).collect()
    }
}

/// `count` rows of each load, one load after another.
pub fn mixture<T: Precision, const N: usize>(
    loads: &[Load<N>],
    count: usize,
    seed: u64,
) -> Vec<[T; N]> {
    loads.iter().zip(seed << 8..).flat_map(|(load, seed)| load.sample(count, seed)).collect()
}

/// Tables for a batch, each of `count` rows or so: every load alone, the same in another unit, and
/// all of them in runs and shuffled. `in_unit` converts a row, given a factor.
pub fn tables<T: Precision, const N: usize>(
    loads: &[Load<N>],
    count: usize,
    seed: u64,
    in_unit: fn([f64; N], f64) -> [f64; N],
) -> Vec<Vec<[T; N]>> {
    let (mut source, mut tables) = (Source::new(seed, T::DIGITS as i32), Vec::new());
    for (load, seed) in loads.iter().zip(seed << 8..) {
        let rows = load.sample::<T>(count + source.rng.u32(..64) as usize, seed);
        // A power of two keeps the structure exact, and any other unit all but keeps it.
        let unit = source.unit();
        let unit = pick(&mut source.rng, &[unit, ldexp(1.0, libm::ilogb(unit))]);
        let converted = rows.iter().map(|row| in_unit(row.map(T::exact), unit).map(T::nearest));
        tables.extend([converted.collect(), rows]);
    }
    let mut mixed: Vec<_> = tables.iter().flat_map(|rows| &rows[..count / 4]).copied().collect();
    tables.push(mixed.clone());
    source.rng.shuffle(&mut mixed);
    tables.push(mixed);
    tables
}

/// Every number of a row times a unit.
pub fn times<const N: usize>(row: [f64; N], unit: f64) -> [f64; N] {
    row.map(|x| x * unit)
}

/// The cubic whose roots are those of this one times the cube root of a unit, or about that.
pub fn stretched([a, b, c, d]: [f64; 4], unit: f64) -> [f64; 4] {
    let factor = ldexp(1.0, libm::ilogb(unit) / 3);
    [a, b * factor, c * factor * factor, d * factor * factor * factor]
}

/// Random numbers for a format of so many digits.
struct Source {
    rng: Rng,
    seed: u64,
    digits: i32,
}

impl Source {
    fn new(seed: u64, digits: i32) -> Self {
        Self { rng: Rng::with_seed(seed), seed, digits }
    }

    /// The source as it began, so that it gives the same row again.
    fn rewound(&self) -> Self {
        Self::new(self.seed, self.digits)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        pick(&mut self.rng, choices)
    }

    /// The first in `f64`, the second in `f32`.
    fn by_format<T>(&self, double: T, single: T) -> T {
        if self.digits == 53 { double } else { single }
    }

    fn rounded(&self, x: f64) -> f64 {
        self.by_format(x, (x as f32).into())
    }

    /// Numbers of the format, in `[low, high]`.
    fn within<const N: usize>(&mut self, low: f64, high: f64) -> [f64; N] {
        [(); N].map(|()| {
            let x = between(&mut self.rng, low, high);
            self.rounded(x)
        })
    }

    /// The same in `[−1, 1]`.
    fn any<const N: usize>(&mut self) -> [f64; N] {
        self.within(-1.0, 1.0)
    }

    /// Numbers in `[−1, 1]` on so coarse a grid that short sums of products of `factors` are exact.
    fn short<const N: usize>(&mut self, factors: i32) -> [f64; N] {
        let bits = (self.digits - 3) / factors;
        [(); N].map(|()| ldexp(self.rng.i64(-1 << bits..=1 << bits) as f64, -bits))
    }

    fn whole<const N: usize>(&mut self, most: i32) -> [f64; N] {
        [(); N].map(|()| self.rng.i32(-most..=most).into())
    }

    /// What a computation on numbers near 1 leaves of a zero: from a last digit to a thousand.
    fn noise(&mut self) -> f64 {
        let size = self.rng.i32(0..10) - self.digits;
        ldexp(between(&mut self.rng, -1.0, 1.0), size)
    }

    /// A power of ten far from 1.
    fn unit(&mut self) -> f64 {
        let decades = self.by_format([15, 30, 40, 57, 100, 250], [6, 9, 12, 18, 21, 30]);
        exp10(sign(&mut self.rng) * f64::from(self.pick(&decades)))
    }

    /// What files hold where there is no measurement. The last is netCDF's default.
    fn no_data<const N: usize>(&mut self) -> [f64; N] {
        [self.pick(&[f64::NAN, 0.0, -9999.0, 1e20, ldexp(15.0, 119)]); N]
    }

    /// One time in four no data, and otherwise this row.
    fn or_gap<const N: usize>(&mut self, row: [f64; N]) -> [f64; N] {
        if self.rng.u8(..4) == 0 { self.no_data() } else { row }
    }
}
