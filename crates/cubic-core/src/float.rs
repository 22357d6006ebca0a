//! The number types that the solver takes.

use core::fmt::{Debug, Display, LowerExp};

use crate::entry::Sealed;

/// `f64` or `f32`. No other type can implement it.
#[expect(private_bounds, reason = "this seals the trait")]
pub trait Float:
    Copy + Default + PartialOrd + Debug + Display + LowerExp + Send + Sync + 'static + Sealed
{
}

impl Float for f32 {}

impl Float for f64 {}
