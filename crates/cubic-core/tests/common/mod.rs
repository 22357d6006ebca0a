//! What the seeded tests share.

/// Divides the counts, for runs under an emulator or without optimisation.
pub fn share(count: usize) -> usize {
    let divisor =
        std::env::var("CUBIC_TEST_DIVISOR").map_or(1, |text| text.parse().expect("a number"));
    count.div_ceil(divisor)
}

/// Makes each function two tests, with `T` as `f64` and as `f32`.
macro_rules! in_both_precisions {
    ($(fn $name:ident() $body:block)*) => {
        in_both_precisions!(double f64: $($name $body)*);
        in_both_precisions!(single f32: $($name $body)*);
    };
    ($module:ident $float:ty: $($name:ident $body:block)*) => {
        mod $module {
            use super::*;

            type T = $float;
            $(#[test] fn $name() $body)*
        }
    };
}
pub(crate) use in_both_precisions;
