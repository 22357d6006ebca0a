//! The operations that the solver asks of a number type, so that each step is written once.

use core::mem::MaybeUninit;
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

/// A mask, with all of Boolean algebra.
pub trait Logic: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {}

impl<M: Copy + BitAnd<Output = M> + BitOr<Output = M> + Not<Output = M>> Logic for M {}

/// Rounded real arithmetic: enough to estimate a root.
pub trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// Whether it has only the 24 bits of `f32`, so that shorter polynomials will do.
    const SHORT: bool;

    /// One truth value for each lane. A comparison with NaN is false.
    type Mask: Logic;

    fn less(self, other: Self) -> Self::Mask;

    /// `yes` in the lanes where `mask` holds, and `no` in the others.
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;

    /// Whether `mask` holds in some lane.
    fn any(mask: Self::Mask) -> bool;

    /// The constant `value`. `self` only witnesses that the processor has this type.
    fn splat(self, value: f64) -> Self;

    /// `self · factor + addend`, **fused or not**. Every bound in the crate allows for two
    /// roundings: an error of `u` times the product plus `u` times the result.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    fn abs(self) -> Self;

    fn sqrt(self) -> Self;

    /// The lesser of the two; either, if one is NaN.
    fn min(self, other: Self) -> Self;

    /// The greater of the two; either, if one is NaN.
    fn max(self, other: Self) -> Self;

    /// The magnitude of `self` with the sign of `sign`.
    fn copysign(self, sign: Self) -> Self;

    /// An `r` with `|1 − self·r³| ≤ 0.11`, for a positive normal `self`.
    fn inverse_cbrt_guess(self) -> Self;

    #[cfg_attr(optimised, inline(always))]
    fn recip(self) -> Self {
        self.splat(1.0) / self
    }

    /// `1/√self` to 14 bits, where one instruction gives that and the square root is slow.
    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess(self) -> Option<Self> {
        None
    }

    #[cfg_attr(optimised, inline(always))]
    fn times(self, constant: f64) -> Self {
        self * self.splat(constant)
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_negative(self) -> Self::Mask {
        self.less(self.splat(0.0))
    }
}

/// One or more floats, each rounded to nearest: enough to prove a root.
///
/// They are `f64` wherever a bound speaks of `u`.
pub trait Lanes: Real {
    /// Whether [`Real::mul_add`] rounds once.
    const FUSED: bool;

    /// Whether these are the lanes of a single call, whose caller may trap a division by zero.
    const MAY_TRAP: bool;

    fn equals(self, other: Self) -> Self::Mask;

    /// The nearest number of 24 bits. A tie goes away from zero, and the exponent is not limited.
    fn to_24_bits(self) -> Self;

    /// `2^−⌊log₂|self|⌋`. In `f64` that is 2¹⁰²³ below the normal numbers, and 0 from 2¹⁰²³ on.
    fn inverse_binade(self) -> Self;

    #[cfg_attr(optimised, inline(always))]
    fn is_zero(self) -> Self::Mask {
        self.equals(self.splat(0.0))
    }

    /// The mask that holds in no lane.
    #[cfg_attr(optimised, inline(always))]
    fn never(self) -> Self::Mask {
        self.splat(1.0).is_zero()
    }
}

/// A closure that, unlike a plain one, is sure to be inlined.
macro_rules! inlined {
    ($($closure:tt)*) => { { #[cfg_attr(optimised, inline(always))] $($closure)* } };
}

/// The array of `$value` for each index `$i`, by such a closure.
macro_rules! each {
    (|$i:pat_param| $value:expr) => {
        $crate::arith::by_index($crate::arith::inlined!(|$i: usize| $value))
    };
}

/// Likewise `$value` for each `$item` of an array.
macro_rules! mapped {
    ($array:expr, |$item:pat_param| $value:expr) => {
        $crate::arith::map($array, $crate::arith::inlined!(|$item| $value))
    };
}

/// The array of `$value` for each index `$i` below `$len`, with neither a loop, as even `[x; N]` has, nor a
/// closure. One function may hold thousands of these. To unroll loops would double the time of a build,
/// and closures in the operations of bundles would add a fifth.
macro_rules! written_out {
    ($len:ident, |$i:pat_param| $value:expr) => {
        $crate::arith::written_out!($len, |$i| $value, 0 1 2 3 4 5 6 7 8 9 10 11)
    };
    ($len:ident, |$i:pat_param| $value:expr, $($place:literal)*) => {{
        const { assert!($len <= [$($place),*].len()) };
        let mut array = [const { core::mem::MaybeUninit::uninit() }; $len];
        $(if const { $place < $len } {
            let $i = const { $place % $len };
            array[const { $place % $len }] = core::mem::MaybeUninit::new($value);
        })*
        #[allow(unsafe_code)]
        // SAFETY: each element has been written.
        unsafe { $crate::arith::Written { slots: array }.whole }
    }};
}

/// An array that is written by its slots, and read whole.
#[repr(C)]
pub union Written<T: Copy, const N: usize> {
    pub slots: [MaybeUninit<T>; N],
    pub whole: [T; N],
}

#[cfg_attr(optimised, inline(always))]
pub fn by_index<T: Copy, const N: usize>(mut value: impl FnMut(usize) -> T) -> [T; N] {
    written_out!(N, |i| value(i))
}

#[cfg_attr(optimised, inline(always))]
pub fn map<T: Copy, U: Copy, const N: usize>(array: [T; N], mut f: impl FnMut(T) -> U) -> [U; N] {
    // Written out here, it would make an optimised debug build take two thirds longer.
    each!(|i| f(array[i]))
}

/// Each number in every lane of the type of `like`.
#[cfg_attr(optimised, inline(always))]
pub fn spread<R: Real, const N: usize>(like: R, numbers: [f64; N]) -> [R; N] {
    mapped!(numbers, |number| like.splat(number))
}

/// Implements operators of `core::ops` for a type with these generic parameters, each by one expression.
macro_rules! operators {
    ([$($generics:tt)*] $type:ty; $trait:ident::$method:ident |$x:ident $(, $y:ident)?| $value:expr; $($rest:tt)*) => {
        impl<$($generics)*> core::ops::$trait for $type {
            type Output = Self;

            #[cfg_attr(optimised, inline(always))]
            fn $method(self $(, $y: Self)?) -> Self {
                let $x = self;
                $value
            }
        }

        $crate::arith::operators!([$($generics)*] $type; $($rest)*);
    };
    ($generics:tt $type:ty;) => {};
}

/// Gives a pair of a value and its instruction set the operators of that value.
macro_rules! forward_operators {
    ($($type:tt)*) => {
        $crate::arith::operators! {
            $($type)*;
            Add::add |x, y| Self(x.0 + y.0, x.1);
            Sub::sub |x, y| Self(x.0 - y.0, x.1);
            Mul::mul |x, y| Self(x.0 * y.0, x.1);
            Div::div |x, y| Self(x.0 / y.0, x.1);
            Neg::neg |x| Self(-x.0, x.1);
        }
    };
}

/// Likewise these methods.
macro_rules! forward_methods {
    ($($method:ident($($argument:ident)?))*) => {$(
        #[cfg_attr(optimised, inline(always))]
        fn $method(self $(, $argument: Self)?) -> Self {
            Self(self.0.$method($($argument.0)?), self.1)
        }
    )*};
}
pub(crate) use {
    each, forward_methods, forward_operators, inlined, mapped, operators, written_out,
};
