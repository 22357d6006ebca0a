//! The number types that the solver takes.

use core::fmt::{Debug, Display, LowerExp};

use crate::arith::format::Stored;
use crate::arith::isa::Level;
use crate::solve::batch::{self, Rows};

/// `f64` or `f32`. No other type can implement it.
#[expect(private_bounds, reason = "this seals the trait")]
pub trait Float:
    Copy + Default + PartialOrd + Debug + Display + LowerExp + Send + Sync + 'static + Sealed
{
}

/// What the crate needs of a [`Float`]. The batch comes by way of a method, because as a supertrait
/// its bounds would hand the vector crate's operators to callers, and so make them interface.
pub(crate) trait Sealed: Stored {
    fn solve_batch(level: Level, rows: Rows<Self>);
}

macro_rules! float {
    ($($type:ty)*) => {$(
        impl Float for $type {}

        impl Sealed for $type {
            #[inline(always)]
            fn solve_batch(level: Level, rows: Rows<Self>) {
                batch::solve(level, rows);
            }
        }
    )*};
}
float!(f32 f64);
