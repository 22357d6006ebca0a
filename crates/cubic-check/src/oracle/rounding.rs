//! Rounding a number that is known only by comparisons.

use std::cmp::Ordering;

use super::Big;

/// `f64` or `f32`.
pub trait Precision: cubic_core::Float {
    /// The bits of +∞.
    const INFINITE_BITS: u64;
    /// The power of two at which the finite values would go on.
    const OVERFLOW: i64;
    /// The bits of a significand.
    const DIGITS: i64;
    /// The least positive value.
    const LEAST: f64;

    /// The nearest value.
    fn nearest(x: f64) -> Self;

    /// The same number.
    fn exact(self) -> f64;

    /// The bits of the magnitude.
    fn magnitude_bits(self) -> u64;

    /// The positive value with these bits.
    fn with_bits(bits: u64) -> Self;
}

macro_rules! precision {
    ($($float:ident)*) => {$(
        #[allow(clippy::unnecessary_cast, reason = "needed for one of the two types")]
        impl Precision for $float {
            const INFINITE_BITS: u64 = $float::INFINITY.to_bits() as u64;
            const OVERFLOW: i64 = $float::MAX_EXP as i64;
            const DIGITS: i64 = $float::MANTISSA_DIGITS as i64;
            const LEAST: f64 = $float::from_bits(1) as f64;

            fn nearest(x: f64) -> Self {
                x as Self
            }

            fn exact(self) -> f64 {
                self as f64
            }

            fn magnitude_bits(self) -> u64 {
                self.abs().to_bits() as u64
            }

            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as _)
            }
        }
    )*};
}
precision!(f32 f64);

/// A [`Precision`] as a value, whose numbers travel as `f64`.
///
/// Generic code is compiled in the crate that calls it, and in a fuzz target it gets coverage hooks
/// there. Code that takes a grid is compiled here, without them.
#[derive(Clone, Copy, Debug)]
pub enum Grid {
    Single,
    Double,
}

impl Grid {
    pub fn of<T: Precision>() -> Self {
        if T::DIGITS == i64::from(f32::MANTISSA_DIGITS) { Self::Single } else { Self::Double }
    }

    fn bits(self, x: f64) -> u64 {
        match self {
            Self::Single => f32::nearest(x).magnitude_bits(),
            Self::Double => x.magnitude_bits(),
        }
    }

    fn value(self, bits: u64) -> f64 {
        match self {
            Self::Single => f32::with_bits(bits).exact(),
            Self::Double => f64::with_bits(bits),
        }
    }

    /// Halfway from the finite magnitude with these bits to the next, with a sign.
    fn boundary(self, sign: f64, bits: u64) -> Big {
        let (x, next) = (self.value(bits), self.value(bits + 1));
        // Past the largest value, the spacing goes on as it was.
        let spacing = if next.is_finite() { next - x } else { x - self.value(bits - 1) };
        &Big::from(sign * x) + &Big::from(sign * spacing).shifted(-1)
    }

    /// The ends of the interval that rounds to `x`, if that is finite and not zero.
    pub fn ends(self, x: f64) -> Option<[Big; 2]> {
        (x.is_finite() && x != 0.0)
            .then(|| [self.bits(x) - 1, self.bits(x)].map(|bits| self.boundary(x.signum(), bits)))
    }

    /// [`round`], with any number of hints.
    pub fn round(self, hints: &[f64], compare: &dyn Fn(&Big) -> Ordering) -> f64 {
        let infinite = self.bits(f64::INFINITY);
        // Whether `sign·r` rounds to more than the positive value with these bits.
        let exceeds = |sign: f64, bits: u64| {
            bits < infinite
                && match compare(&self.boundary(sign, bits)) {
                    Ordering::Equal => bits % 2 == 1,
                    side => side.is_gt() == (sign > 0.0),
                }
        };
        for &hint in hints.iter().filter(|hint| hint.abs() > 0.0) {
            let (sign, bits) = (hint.signum(), self.bits(hint));
            if exceeds(sign, bits - 1) && !exceeds(sign, bits) {
                return sign * self.value(bits);
            }
        }
        let sign = if compare(&Big::default()).is_lt() { -1.0 } else { 1.0 };
        let (mut low, mut high) = (0, if exceeds(sign, 0) { infinite } else { 0 });
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if exceeds(sign, middle) { (middle + 1, high) } else { (low, middle) };
        }
        sign * self.value(low)
    }
}

/// The value nearest to `r`, ties to even, given `compare(x) = r.cmp(x)`. It keeps the sign of an
/// `r` that underflows. The hint only saves time: it is proved or dropped.
pub fn round<T: Precision>(hint: Option<T>, compare: impl Fn(&Big) -> Ordering) -> T {
    T::nearest(Grid::of::<T>().round(hint.map(T::exact).as_slice(), &compare))
}

/// Calls `find` with the grid of `T` and the hints in `f64`, and takes its results back to `T`.
pub fn on_grid<T: Precision>(hints: &[T], find: impl FnOnce(Grid, &[f64]) -> Vec<f64>) -> Vec<T> {
    let hints: Vec<_> = hints.iter().map(|hint| hint.exact()).collect();
    find(Grid::of::<T>(), &hints).into_iter().map(T::nearest).collect()
}
