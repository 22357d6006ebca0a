//! The number types that the solver takes.

use core::fmt::{Debug, Display, LowerExp};

use num_complex::Complex;

use crate::arith::Stored;
#[cfg(not(feature = "batch"))]
use crate::arith::Stored as Batched;
#[cfg(feature = "batch")]
use crate::batch::Batched;
use crate::roots::Answer;

/// `f64` or `f32`. No other type can implement it.
#[expect(private_bounds, reason = "this seals the trait")]
pub trait Float:
    Copy + Default + PartialOrd + Debug + Display + LowerExp + Send + Sync + 'static + Sealed
{
}

impl Float for f32 {}

impl Float for f64 {}

/// The solver rounds to either format, but answers in `f64`. These convert its answers. For `f64` they
/// make no copy, whose wide loads would wait for the solver's stores.
pub(crate) trait Sealed: Stored + Batched {
    fn of_reals(answer: Answer<f64>) -> Answer<Self>;

    fn of_complexes(answer: Answer<Complex<f64>>) -> Answer<Complex<Self>>;
}

impl Sealed for f32 {
    #[inline]
    fn of_reals(answer: Answer<f64>) -> Answer<Self> {
        answer.map(|roots| roots.map_slots(Self::narrow))
    }

    #[inline]
    fn of_complexes(answer: Answer<Complex<f64>>) -> Answer<Complex<Self>> {
        answer.map(|roots| roots.map_slots(|z| Complex::new(z.re as f32, z.im as f32)))
    }
}

impl Sealed for f64 {
    #[inline]
    fn of_reals(answer: Answer<f64>) -> Answer<Self> {
        answer
    }

    #[inline]
    fn of_complexes(answer: Answer<Complex<f64>>) -> Answer<Complex<Self>> {
        answer
    }
}
