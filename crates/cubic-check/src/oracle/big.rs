//! Exact binary fractions of any size.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};

/// The number `integer · 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Big {
    integer: BigInt,
    exponent: i64,
}

impl From<f64> for Big {
    fn from(x: f64) -> Self {
        assert!(x.is_finite(), "{x} is not a number that the oracle can hold");
        let (fraction, exponent) = libm::frexp(x);
        let integer = libm::ldexp(fraction, 53) as i64;
        let zeros = integer.trailing_zeros() % 64;
        Self {
            integer: (integer >> zeros).into(),
            exponent: i64::from(exponent) - 53 + i64::from(zeros),
        }
    }
}

impl Big {
    /// −1, 0 or 1.
    pub fn sign(&self) -> i32 {
        match self.integer.sign() {
            Sign::Minus => -1,
            Sign::NoSign => 0,
            Sign::Plus => 1,
        }
    }

    /// The magnitude.
    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    /// Times 2ⁿ.
    pub fn shifted(mut self, n: i64) -> Self {
        self.exponent += n;
        self
    }

    /// `self · x + k`, in place: the oracle spends most of its time here.
    pub fn times_plus(mut self, x: &Self, k: &Self) -> Self {
        self.integer *= &x.integer;
        self.exponent += x.exponent;
        if k.sign() != 0 && self.exponent >= k.exponent {
            self.integer <<= self.exponent - k.exponent;
            (self.integer, self.exponent) = (self.integer + &k.integer, k.exponent);
        } else if k.sign() != 0 {
            self.integer += &k.integer << (k.exponent - self.exponent);
        }
        self
    }

    /// Bounds from below and above on `√(self² + other²)`, each within 2⁻⁴⁰ of it.
    pub fn modulus_bounds(&self, other: &Self) -> [Self; 2] {
        // The larger part is at least 1/2 in this unit, and a ratio errs by 2⁻⁵⁰ at most.
        let size = |x: &Self| (x.sign() != 0).then(|| x.integer.bits() as i64 + x.exponent);
        let log2 = size(self).max(size(other)).unwrap_or(0);
        let unit = Self { integer: 1.into(), exponent: log2 };
        let modulus = libm::hypot(self.ratio(&unit), other.ratio(&unit));
        [1.0 - 1e-13, 1.0 + 1e-13].map(|margin| Self::from(modulus * margin).shifted(log2))
    }

    /// `|self / other|`, to a dozen digits or more.
    pub fn ratio(&self, other: &Self) -> f64 {
        let leading = |x: &Self| {
            let dropped = x.integer.bits().saturating_sub(60);
            let top = (x.integer.magnitude() >> dropped).iter_u64_digits().next().unwrap_or(0);
            (top as f64, x.exponent + dropped as i64)
        };
        let ((x, m), (y, n)) = (leading(self), leading(other));
        if x == 0.0 { 0.0 } else { libm::ldexp(x / y, (m - n) as i32) }
    }
}

impl Add for &Big {
    type Output = Big;

    fn add(self, other: Self) -> Big {
        let (coarse, fine) =
            if self.exponent > other.exponent { (self, other) } else { (other, self) };
        match (coarse.sign(), fine.sign()) {
            (0, _) => fine.clone(),
            (_, 0) => coarse.clone(),
            _ => {
                let aligned = &coarse.integer << (coarse.exponent - fine.exponent);
                Big { integer: aligned + &fine.integer, exponent: fine.exponent }
            }
        }
    }
}

impl Neg for &Big {
    type Output = Big;

    fn neg(self) -> Big {
        Big { integer: -&self.integer, exponent: self.exponent }
    }
}

impl Sub for &Big {
    type Output = Big;

    fn sub(self, other: Self) -> Big {
        self + &-other
    }
}

impl Mul for &Big {
    type Output = Big;

    fn mul(self, other: Self) -> Big {
        Big { integer: &self.integer * &other.integer, exponent: self.exponent + other.exponent }
    }
}

/// Lets either operand be a value, and the second a float, so that a formula reads as it is written.
macro_rules! by_value {
    ($($trait:ident $method:ident),*) => {$(
        by_value!($trait $method: |x: Big, y: Big| (&x, &y));
        by_value!($trait $method: |x: Big, y: &Big| (&x, y));
        by_value!($trait $method: |x: &Big, y: Big| (x, &y));
        by_value!($trait $method: |x: Big, y: f64| (&x, &Big::from(y)));
        by_value!($trait $method: |x: &Big, y: f64| (x, &Big::from(y)));
    )*};
    ($trait:ident $method:ident: |$x:ident: $left:ty, $y:ident: $right:ty| ($first:expr, $second:expr)) => {
        impl $trait<$right> for $left {
            type Output = Big;

            fn $method(self, $y: $right) -> Big {
                let $x = self;
                $trait::$method($first, $second)
            }
        }
    };
}
by_value!(Add add, Sub sub, Mul mul);

impl PartialEq for Big {
    fn eq(&self, other: &Self) -> bool {
        (self - other).sign() == 0
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some((self - other).sign().cmp(&0))
    }
}
