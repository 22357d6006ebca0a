//! What is asked of a curve, apart from its numbers.

use crate::arith::{Format, power_of_two};
use crate::roots::Roots;

/// The degree of a curve. Each travels as four control points: a quadratic has its middle one twice,
/// and a straight line each of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Degree {
    One = 1,
    Two,
    Three,
}

/// The roots of a curve of this `degree` that round into the `span`.
#[derive(Clone, Copy, Debug)]
pub struct Question {
    pub format: Format,
    pub degree: Degree,
    pub span: [f64; 2],
    /// Whether the span holds all of `[0, 1]`.
    is_whole: bool,
    /// What share of the heights the first and the last that are not zero must have, for no root
    /// outside `[0, 1]` to round into the span. [`Signs::of`](super::signs::Signs::of) derives them.
    pub clearances: [f64; 2],
}

impl Question {
    /// Neither end of the span is NaN. The caller makes this, so that for a known span it is a constant.
    #[cfg_attr(optimised, inline(always))]
    pub fn new(format: Format, degree: Degree, span @ [low, high]: [f64; 2]) -> Self {
        let (before, after) = (-low.clamp(-1.0, 0.0), high.clamp(1.0, 2.0) - 1.0);
        let roundoff = power_of_two(-(format.precision() as i32));
        let clearances = [8.0 * before + power_of_two(-120), 8.0 * (after + roundoff)];
        Self { format, degree, span, is_whole: (low <= 0.0) & (1.0 <= high), clearances }
    }

    /// For a whole cubic curve.
    #[cfg_attr(optimised, inline(always))]
    pub fn cubic(format: Format) -> Self {
        Self::new(format, Degree::Three, [0.0, 1.0])
    }

    /// Those of the `roots` in `[0, 1]` that are asked for.
    #[cfg_attr(optimised, inline(always))]
    pub fn of_inner(&self, roots: Roots<f64>) -> Roots<f64> {
        if self.is_whole { roots } else { roots.within(self.span) }
    }
}
