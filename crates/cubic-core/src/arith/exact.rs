//! Exact sums of products of floats, in bounded buffers on the stack.
//!
//! A float, or a rounding boundary between two floats, is a multiple of 2⁻¹⁰⁷⁵ below 2¹⁰²⁴. Call a
//! sum of products of up to `n` of them, with modest integer weights, a number of *degree* `n`. It
//! is a multiple of 2^(−1088 n) below 2^(1088 n), so it fits `34 n` limbs. The types below reserve
//! that; the work done follows the limbs in use, which for everyday numbers are few.

use core::cmp::Ordering;

use super::format::Dyadic;
use super::wide::Wide;

/// The number `±limbs[..len] · 2^(64 · exponent)`, least significant limb first.
///
/// The top limb in use is not zero. A reference to any size coerces to `&Exact`.
#[derive(Debug)]
pub struct Exact<Limbs: ?Sized = [u64]> {
    negative: bool,
    exponent: i32,
    len: usize,
    limbs: Limbs,
}

/// A number with room for `N` limbs.
pub type Room<const N: usize> = Exact<[u64; N]>;

/// The limbs of a number of this degree, one for a factor of [`ONE`], and one for carries and sign.
const fn limbs(degree: usize) -> usize {
    34 * degree + 2
}

pub type Degree1 = Room<{ limbs(1) }>;
pub type Degree2 = Room<{ limbs(2) }>;
pub type Degree3 = Room<{ limbs(3) }>;
pub type Degree4 = Room<{ limbs(4) }>;
pub type Degree5 = Room<{ limbs(5) }>;
pub type Degree6 = Room<{ limbs(6) }>;
pub type Degree8 = Room<{ limbs(8) }>;
pub type Degree10 = Room<{ limbs(10) }>;
/// One float or boundary.
pub type Word = Room<2>;
/// The product of two [`Word`]s.
pub type WordProduct = Room<5>;

pub const ONE: &Exact = &Exact { negative: false, exponent: 0, len: 1, limbs: [1] };
pub const ZERO: &Exact = &Exact { negative: false, exponent: 0, len: 0, limbs: [] };

/// The product `weight · x · y`, with `|weight| < 2¹⁶`.
#[derive(Clone, Copy)]
pub struct Term<'a>(pub i32, pub &'a Exact, pub &'a Exact);

impl From<Dyadic> for Word {
    #[inline]
    fn from(x: Dyadic) -> Self {
        let shifted = u128::from(x.significand) << (x.exponent & 63);
        let (low, high) = (shifted as u64, (shifted >> 64) as u64);
        let (limbs, skipped) = if low == 0 { ([high, 0], 1) } else { ([low, high], 0) };
        let len = usize::from(limbs[0] != 0) + usize::from(limbs[1] != 0);
        Self { negative: x.negative, exponent: (x.exponent >> 6) + skipped, len, limbs }
    }
}

impl From<f64> for Word {
    #[inline]
    fn from(x: f64) -> Self {
        Dyadic::of(x).into()
    }
}

/// The sum of `terms`. The caller picks the room by the degree of the result.
#[cfg_attr(optimised, inline(always))]
pub fn sum<const N: usize>(terms: &[Term]) -> Room<N> {
    let mut total = Exact { negative: false, exponent: 0, len: 0, limbs: [0; N] };
    Exact::add_up(&mut total, terms);
    total
}

impl<Limbs: ?Sized> Exact<Limbs> {
    /// −1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i32 {
        match self.len {
            0 => 0,
            _ => 1 - 2 * i32::from(self.negative),
        }
    }

    #[inline]
    pub fn sign(&self) -> Ordering {
        self.signum().cmp(&0)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.len == 0
    }
}

impl Exact {
    #[inline]
    fn used(&self) -> &[u64] {
        self.limbs.get(..self.len).unwrap_or_default()
    }

    /// Sets a zeroed number to the sum of `terms`.
    fn add_up(&mut self, terms: &[Term]) {
        let nonzero = || terms.iter().filter(|Term(_, x, y)| !x.is_zero() && !y.is_zero());
        let (mut bottom, mut top) = (i32::MAX, i32::MIN);
        for Term(_, x, y) in nonzero() {
            bottom = bottom.min(x.exponent + y.exponent);
            top = top.max(x.exponent + y.exponent + (x.len + y.len) as i32 + 1);
        }
        if top < bottom {
            return;
        }
        let width = (top - bottom) as usize;
        debug_assert!(width <= self.limbs.len(), "the room is too small for the degree");
        let total = self.limbs.get_mut(..width).unwrap_or_default();

        // Accumulate in two's complement. The weights leave the top bit of the top limb free.
        for &Term(weight, x, y) in nonzero() {
            let place = total.get_mut((x.exponent + y.exponent - bottom) as usize..);
            let (place, factor) = (place.unwrap_or_default(), weight.unsigned_abs().into());
            if (weight < 0) ^ x.negative ^ y.negative {
                accumulate::<true>(place, factor, x.used(), y.used());
            } else {
                accumulate::<false>(place, factor, x.used(), y.used());
            }
        }
        self.negative = total.last().is_some_and(|top| top >> 63 == 1);
        if self.negative {
            let mut carry = true;
            for limb in &mut *total {
                (*limb, carry) = (!*limb).overflowing_add(carry.into());
            }
        }
        self.exponent = bottom;
        self.len = total.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    }
}

/// Adds `factor · x · y` to `total`, or subtracts it, modulo the length of `total`.
#[cfg_attr(optimised, inline(always))]
fn accumulate<const SUBTRACT: bool>(total: &mut [u64], factor: u64, x: &[u64], y: &[u64]) {
    let apply = |limb: &mut u64, amount: u64| {
        let carried;
        (*limb, carried) =
            if SUBTRACT { limb.overflowing_sub(amount) } else { limb.overflowing_add(amount) };
        u64::from(carried)
    };
    // One row for each limb of `factor · x`, which is one limb longer than `x`.
    let mut scaled = 0_u128;
    for row in 0..x.len() + 1 {
        let limb = x.get(row).copied().unwrap_or(0);
        scaled = u128::from(limb) * u128::from(factor) + (scaled >> 64);
        if scaled as u64 == 0 {
            continue;
        }
        let mut limbs = total.iter_mut().skip(row);
        let mut carry = 0;
        for (&other, limb) in y.iter().zip(&mut limbs) {
            let product = u128::from(scaled as u64) * u128::from(other) + u128::from(carry);
            // The product is at most 2¹²⁸ − 2⁶⁴, and then its low half is zero: no overflow.
            carry = (product >> 64) as u64 + apply(limb, product as u64);
        }
        for limb in limbs {
            carry = apply(limb, carry);
            if carry == 0 {
                break;
            }
        }
    }
}

/// The leading 128 bits of `x`.
#[inline(never)]
pub fn approximate(x: &Exact) -> Wide {
    let mut limbs = x.used().iter().rev().copied();
    let mut next = || limbs.next().unwrap_or(0);
    let (first, second, third) = (next(), next(), next());
    let shift = first.leading_zeros() & 63;
    let leading = (u128::from(first) << 64 | u128::from(second)) << shift;
    let exponent = 64 * (x.exponent + x.len as i32 - 2) - shift as i32;
    Wide::new(x.negative, leading | u128::from(third) << shift >> 64, exponent)
}
