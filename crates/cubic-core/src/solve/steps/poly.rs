//! The polynomial as the floating-point rungs see it, and the range in which their bounds hold.

use crate::arith::{
    DoubleWord, Format, Isa, Lanes, Real, Scalar, Stored, each, is_finite, is_zero, mapped,
    power_of_two, spread,
};
use crate::error::Error;

/// `p(x) = a x³ + b x² + c x + d`.
#[derive(Clone, Copy, Debug)]
pub struct Poly<L> {
    /// `a`, `b`, `c` and `d`, or their leading parts.
    pub heads: [L; 4],
    /// What each coefficient has beyond its head, at most `u` of it. Where this is `None` for the
    /// compiler to see, tails cost nothing.
    pub tails: Option<[L; 4]>,
    /// The most by which each true coefficient differs from its head and tail, unless all are
    /// exact. Only [`inexact`](super::inexact) allows for these.
    pub errors: Option<[L; 4]>,
}

impl<L> Poly<L> {
    #[cfg_attr(optimised, inline(always))]
    pub fn plain(heads: [L; 4]) -> Self {
        Self { heads, tails: None, errors: None }
    }
}

impl Poly<f64> {
    /// Whether the heads are the whole of it.
    #[cfg_attr(optimised, inline(always))]
    pub fn is_plain(&self) -> bool {
        let [tails, errors] = mapped!([self.tails, self.errors], |rest| rest.unwrap_or_default());
        tails.into_iter().chain(errors).fold(0, |any, k| any | size(k)) == 0
    }

    /// The same polynomial in every lane of the type of `like`.
    #[cfg_attr(optimised, inline(always))]
    pub fn spread<R: Real>(&self, like: R) -> Poly<R> {
        let mut lanes = Poly::plain(spread(like, self.heads));
        if let Some(tails) = self.tails {
            lanes.tails = Some(spread(like, tails));
        }
        if let Some(errors) = self.errors {
            lanes.errors = Some(spread(like, errors));
        }
        lanes
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn scalar<S: Isa>(&self, isa: S) -> Poly<Scalar<S>> {
        self.spread(Scalar(0.0, isa))
    }
}

impl<L: Lanes> Poly<L> {
    /// The coefficients whole.
    #[cfg_attr(optimised, inline(always))]
    pub fn doubles(&self) -> [DoubleWord<L>; 4] {
        let tails = self.tails.unwrap_or([self.heads[0].splat(0.0); 4]);
        each!(|i| DoubleWord { high: self.heads[i], low: tails[i] })
    }
}

/// Whether the polynomial has a finite list of roots.
#[inline]
pub fn check<const N: usize>(coefficients: [f64; N]) -> Result<(), Error> {
    if !coefficients.into_iter().all(is_finite) {
        Err(Error::NotFinite)
    } else if coefficients.into_iter().all(is_zero) {
        Err(Error::EveryNumber)
    } else {
        Ok(())
    }
}

/// The degree of a nonzero polynomial.
#[inline]
pub fn degree(coefficients: [f64; 4]) -> usize {
    3 - coefficients[..3].iter().take_while(|&&k| is_zero(k)).count()
}

#[cfg_attr(optimised, inline(always))]
pub fn widen<T: Stored, const N: usize>(numbers: [T; N]) -> [f64; N] {
    mapped!(numbers, |number| number.widen())
}

/// `k[0]·x³ + k[1]·x² + k[2]·x + k[3]`, within `6u(1 + 3u)` of the same in absolute values.
#[cfg_attr(optimised, inline(always))]
pub fn horner<R: Real>([a, b, c, d]: [R; 4], x: R) -> R {
    a.mul_add(x, b).mul_add(x, c).mul_add(x, d)
}

/// Each in absolute value.
#[cfg_attr(optimised, inline(always))]
pub fn magnitudes<R: Real>([a, b, c, d]: [R; 4]) -> [R; 4] {
    [a.abs(), b.abs(), c.abs(), d.abs()]
}

/// The lanes in which numbers of this `size` are far from both ends of the floats. They can be scaled, and
/// compared with a share of it down to 2⁻¹²⁰, which is still a normal number.
#[cfg_attr(optimised, inline(always))]
pub fn is_moderate<R: Real>(size: R) -> R::Mask {
    size.splat(power_of_two(-900)).less(size) & size.less(size.splat(power_of_two(1000)))
}

/// A polynomial is *in range* if all its coefficients are below `most`, and the first and last are
/// at least `least`. The middle ones may be as small as they like, or zero.
///
/// By Cauchy's bound every root then lies between `least / 2·most` and its reciprocal in modulus.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    least: f64,
    most: f64,
}

impl Range {
    /// Roots lie within 2^±257, so no term of `p` at a root exceeds 2⁹⁰⁰. Each error bound shows
    /// that it dwarfs whatever underflows.
    pub const DOUBLE: Self = Self { least: power_of_two(-128), most: power_of_two(128) };
    /// Roots lie within 2^±121, so they round to normal numbers of `f32` too.
    pub const SINGLE: Self = Self { least: power_of_two(-60), most: power_of_two(60) };
    /// For lanes of `f32`: neither the invariants nor `p′` at a root overflow it.
    pub const SHORT_LANES: Self = Self { least: power_of_two(-60), most: power_of_two(30) };
    /// For a polynomial whose derivative must be in range too.
    pub const WITH_SLOPE: Self = Self { least: power_of_two(-126), most: power_of_two(126) };
    /// Beyond every root of a polynomial in range.
    pub const BEYOND_ROOTS: f64 = power_of_two(260);

    #[cfg_attr(optimised, inline(always))]
    pub const fn of(format: Format) -> Self {
        match format {
            Format::Single => Self::SINGLE,
            Format::Double => Self::DOUBLE,
        }
    }

    /// For a batch that works in lanes of that format.
    #[cfg_attr(optimised, inline(always))]
    pub const fn of_lanes(format: Format) -> Self {
        match format {
            Format::Single => Self::SHORT_LANES,
            Format::Double => Self::DOUBLE,
        }
    }

    /// Whether `least ≤ |x| < most`. It compares bits, so that a NaN raises no exception.
    #[cfg_attr(optimised, inline(always))]
    pub fn holds(self, x: f64) -> bool {
        size(x).wrapping_sub(size(self.least)) < size(self.most) - size(self.least)
    }

    /// [`Self::holds`] for each lane, but not for `least` itself.
    #[cfg_attr(optimised, inline(always))]
    pub fn holds_each<L: Lanes>(self, x: L) -> L::Mask {
        x.splat(self.least).less(x.abs()) & x.abs().less(x.splat(self.most))
    }

    /// Whether `|x| < most`.
    #[cfg_attr(optimised, inline(always))]
    pub fn caps(self, x: f64) -> bool {
        size(x) < size(self.most)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn has_cubic(self, [a, b, c, d]: [f64; 4]) -> bool {
        self.holds(a) && self.caps(b) && self.caps(c) && self.holds(d)
    }

    /// [`Self::has_cubic`] for each lane, but for a NaN, which may pass. It then spoils the
    /// discriminant, and is declined there.
    #[cfg_attr(optimised, inline(always))]
    pub fn has_cubics<L: Lanes>(self, coefficients: [L; 4]) -> L::Mask {
        let [a, b, c, d] = magnitudes(coefficients);
        a.splat(self.least).less(a.min(d)) & a.max(b).max(c.max(d)).less(a.splat(self.most))
    }

    /// The same for `b x² + c x + d` of any degree, but no NaN passes.
    #[cfg_attr(optimised, inline(always))]
    pub fn has_lower<L: Lanes>(self, [b, c, d]: [L; 3]) -> L::Mask {
        let first = L::select(b.is_zero(), L::select(c.is_zero(), d, c), b);
        self.holds_each(first) & c.abs().less(c.splat(self.most)) & self.holds_each(d)
    }
}

#[cfg_attr(optimised, inline(always))]
fn size(x: f64) -> u64 {
    x.to_bits() << 1
}
