//! What a caller asks. Each problem keeps its own exact part beside it.

/// Defines the way into a problem, whose first argument is an array of up to eight floats.
///
/// Its body is not generic. So it is compiled once, in this crate and with its optimisation, and not by
/// every caller. It takes the format as a value, and the floats in registers.
macro_rules! way_in {
    (
        $(#[$doc:meta])*
        pub fn $name:ident($row:ident: $floats:ty $(, $other:ident: $type:ty)* $(,)?) -> $output:ty
        $body:block
    ) => {
        $(#[$doc])*
        #[cfg_attr(optimised, inline(always))]
        pub fn $name($row: $floats $(, $other: $type)*) -> $output {
            use crate::arith::{from_pairs, in_pairs};
            type Pair = (f64, f64);
            fn solve(p: Pair, q: Pair, r: Pair, s: Pair $(, $other: $type)*) -> $output {
                let $row: $floats = from_pairs([p, q, r, s]);
                $body
            }
            let [p, q, r, s] = in_pairs($row);
            solve(p, q, r, s $(, $other)*)
        }
    };
}

pub mod all_roots;
pub mod bezier;
pub mod classify;
pub mod complex;
pub mod matrix;
pub mod real;
pub mod tolerance;
